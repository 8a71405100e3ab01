using Rows.Syntax;

using static Rows.Syntax.RwBuilder;

using Ix = Rows.Syntax.IxBuilder;

namespace Rows.Core.Tests;

public sealed class RwExampleTests
{
    private static readonly RowsEngine Rows = new();

    // ∀ρ : R⋆, ℓ : L, τ : ⋆. {ℓ ▹ τ} ≲ ρ ⇒ ⌊ℓ⌋ → Πρ → τ
    private static readonly RwType Selection = Forall(("r", RowKind(Star)), r =>
        Forall(("l", LabelKind), ("t", Star), (l, t) => Given([Row(Field(l, t)).Within(r)], Arrow(Lab(l), Pi(r), t))));

    public static TheoryData<string, string> Values => new()
    {
        { "selection", """{"coat":"grey","name":"bob"}""" },
        { "equality", """{"otherCase":{"no":{}},"otherContent":{"no":{}},"same":{"yes":{}}}""" },
        {
            "mapping",
            """{"lists":{"age":"single Int twelve","name":"single Text bob"},"shown":{"many":"""
                + "\"mapList Int Text show (single Int twelve)\",\"one\":\"show twelve\"}}"
        },
        { "duality", """{"reflected":"times two two","reified":"disc two"}""" },
    };

    [Theory]
    [MemberData(nameof(Values))]
    public void AnExampleRunsThroughIxToItsValue(string name, string json)
    {
        var program = Rows.Rw.Check(Repository.Read($"examples/{name}.rw"));

        Assert.Empty(program.Diagnostics);
        Assert.Equal(json, Rows.Evaluate(program.Value).Value.ToJson().Value);
    }

    [Fact]
    public void TheNotesExampleTranslatesToItsNormalForm()
    {
        var translation = Rows.Ix.Check(Rows.Rw.Translate(Selection).Value).Value;

        Assert.True(Rows.Ix.AreEquivalent(Ix.Var("main"), NormalForm(t => t), translation.Context).Value);
        Assert.False(Rows.Ix.AreEquivalent(Ix.Var("main"), NormalForm(_ => Ix.Top), translation.Context).Value);
    }

    [Fact]
    public void SelectionHasThatNormalFormForItsTypeInIx()
    {
        var select = Rows.Rw.Check(Lam("l", "x", (l, x) => x.Prj().Unlabel(l)), Selection).Value;
        var translation = Rows.Ix.Check(select.Translate().Value).Value;

        Assert.Empty(Rows.Ix.Check(Ix.Var("main"), NormalForm(t => t), translation.Context).Diagnostics);
    }

    // The note's, with the final → τ that it loses.
    private static IxTerm NormalForm(Func<IxTerm, IxTerm> result) =>
        Ix.Pi("r", Ix.Sigma("n", Ix.Nat, n => Ix.Arrow(Ix.Ix(n), Ix.Star)), r =>
        Ix.Pi("l", Ix.Top, _ =>
        Ix.Pi("t", Ix.Star, t =>
        Ix.Arrow(
            Ix.Arrow(Ix.Ix(Ix.Numeral(1)), Ix.Sigma("j", Ix.Ix(Ix.Fst(r)), j => Ix.Eq(t, Ix.Apply(Ix.Snd(r), j)))),
            Ix.Arrow(Ix.Top, Ix.Arrow(Ix.Pi("i", Ix.Ix(Ix.Fst(r)), i => Ix.Apply(Ix.Snd(r), i)), result(t)))))));
}
