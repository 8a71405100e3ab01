using Rows.Syntax;
using Rows.Typing;

namespace Rows.Core.Tests;

public sealed class RwCheckerTests
{
    private const string Postulates = """
        postulate A : *
        postulate F : * -> *
        postulate a : A
        def id : forall t. t -> t = \x. x

        """;

    private static readonly RowsEngine Rows = new();

    private static readonly RwContext Context = Rows.Rw.Check(Postulates).Value.Context
        .WithTypeVariable("r", RwParser.ParseKind("Row *").Value)
        .WithTypeVariable("s", RwParser.ParseKind("Row *").Value)
        .WithTypeVariable("h", RwParser.ParseKind("Row (* -> *)").Value)
        .WithGiven(Type("<x : A> + r ~ s"))
        .WithVariable("p", Type("Pi s"));

    [Theory]
    [InlineData("(->) A", "* -> *")]
    [InlineData("F r", "Row *")]
    [InlineData("h A", "Row *")]
    [InlineData("Sigma h", "* -> *")]
    [InlineData("#x |> r", "Row *")]
    [InlineData("r <= s", "Constraint")]
    [InlineData(@"\l. Lab l", "Label -> *")]
    public void InfersKinds(string type, string kind) =>
        Assert.Equal(kind, Rows.Rw.KindOf(Type(type), Context).Value.ToString());

    [Theory]
    [InlineData("F <y : A, x : F A>", "<x : F (F A), y : F A>")]
    [InlineData(@"\t. F t", "F")]
    [InlineData(@"(\t. t) r", "r")]
    [InlineData("F (F r)", @"(\a. F (F a)) r")]
    [InlineData(@"(\f. f A) h", "h A")]
    [InlineData("Pi h A", "Pi (h A)")]
    public void Normalises(string type, string normal) =>
        Assert.Equal(normal, Rows.Rw.Normalize(Type(type), Context).Value.ToString());

    [Theory]
    [InlineData("F (Pi <x : A>)", "F (Sigma <x : A>)", true)]
    [InlineData("<y : Pi <x : A>> <= r", "<y : #x |> A> <= r", true)]
    [InlineData("Pi <x : F>", "#x |> F", true)]
    [InlineData("Pi r", "Sigma r", false)]
    [InlineData("F r", "r", false)]
    public void DecidesEquivalence(string left, string right, bool equivalent) =>
        Assert.Equal(equivalent, Rows.Rw.AreEquivalent(Type(left), Type(right), Context).Value);

    [Theory]
    [InlineData("<x : _> <= F s", "<x : F A> <= F s", "N-≲LIFT")]
    [InlineData("r + <x : A> ~ _", "r + <x : A> ~ s", "ConcatSwap")]
    [InlineData("r <= s", "r <= s", "N-⊙≲R")]
    public void EvidenceIsATermOfIx(string predicate, string proved, string rule)
    {
        var proof = Rows.Rw.Entail(Type(predicate), Context).Value;

        Assert.Equal((proved, rule), (proof.ToString(), proof.Derivation.Rule));
        Assert.Empty(Rows.Ix.Check(proof.Translate().Value).Diagnostics);
    }

    [Fact]
    public void AnOpenTermTranslatesWithWhatItUses()
    {
        var typed = Rows.Rw.Infer(Term("id p.x"), Context).Value;
        var names = Rows.Ix.Check(typed.Translate().Value).Value.Definitions.Select(found => found.Name).ToList();

        Assert.Equal("A", typed.ToString());
        Assert.Contains("id", names);
        Assert.DoesNotContain("a", names);
        Assert.DoesNotContain("fold", names);
    }

    [Theory]
    [InlineData("p.y", "ROW0308")]
    [InlineData("q", "ROW0610")]
    public void RefusesAnOpenTerm(string term, string code) =>
        Assert.Equal(code, Assert.Single(Rows.Rw.Infer(Term(term), Context).Diagnostics).Code);

    [Theory]
    [InlineData("A", null)]
    [InlineData("r <= s", "F")]
    public void AContextMustBeWellFormed(string given, string? type)
    {
        var context = Context.WithGiven(Type(given)).WithVariable("x", Type(type ?? "A"));

        Assert.Equal("ROW0601", Assert.Single(Rows.Rw.Infer(Term("a"), context).Diagnostics).Code);
    }

    [Theory]
    [InlineData(@"def f : F (Pi <x : A>) -> F (#x |> A) = \v. v", "abstract type constructor")]
    [InlineData(
        @"def f : forall r. <y : Pi <x : A>> <= r => Pi r -> A = \p. let g : <y : #x |> A> <= r => A = a in g",
        "predicate")]
    [InlineData(@"def f : (<y : Pi <x : A>> <= <> => A) -> <y : #x |> A> <= <> => A = \g. g", "predicate")]
    public void ACastThatIxLacksChecksButDoesNotTranslate(string definition, string where)
    {
        var fault = Assert.Single(Rows.Rw.Check(Postulates + definition).Value.Translate().Diagnostics);

        Assert.Equal(("ROW0620", 5), (fault.Code, fault.Span.Line));
        Assert.Contains(where, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ExplainsUnderTheNotesNames()
    {
        static IEnumerable<string> Rules(Derivation proof) => proof.Premises.SelectMany(Rules).Prepend(proof.Rule);

        var typed = Rows.Rw.Infer(Term("id p.x"), Context).Value;

        Assert.Equal(
            ["T-→E", "T-∀E", "T-VAR", "T-▹E", "T-≡", "T-ΠE", "T-VAR", "N-⊙≲L", "N-AX", "T-SING"], Rules(
                typed.Derivation));
    }

    [Fact]
    public void ShowsAValueAsATerm()
    {
        var context = Rows.Rw.Check(Postulates).Value.Context;
        var value = Rows.Evaluate(
            Term("{f = id, l = #x |> a, v = (inj (#y |> #z) : Sigma <x : A, y : Lab #z>)}"), context).Value;

        Assert.Equal("{f = <function>, l = #x |> a, v = inj (#y |> #z)}", value.ToString());
        Assert.Equal("ROW0630", Assert.Single(value.ToJson().Diagnostics).Code);
    }

    [Fact]
    public void GoesOnAfterAFaultAndReportsItOnce()
    {
        var result = Rows.Rw.Check(Postulates + """
            def broken = (
            def user = broken
            def wrong : A = id
            def fine = wrong
            """);

        Assert.Equal(2, result.Diagnostics.Length);
        Assert.Equal(["id", "fine"], result.Recovered!.Definitions.Select(found => found.Name));
        Assert.Throws<InvalidOperationException>(() => result.Recovered.Translate());
    }

    [Fact]
    public void RowsAreSortedByTheTheorysKeys()
    {
        var rows = new RowsEngine(new RowsOptions { Theory = new Caseless() });

        Assert.Equal("{a = #p, B = #q}", rows.Evaluate(Term("{B = #q} ++ {a = {X = #p}.x}")).Value.ToString());
    }

    [Fact]
    public void RefusesNullAndHeedsCancellation()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<ArgumentNullException>(() => Rows.Rw.Infer(null!));
        Assert.Throws<OperationCanceledException>(() => Rows.Rw.Infer(Term("a"), Context, cancelled));
        Assert.Throws<OperationCanceledException>(() => Rows.Rw.Infer(Term("a"), Context).Value.Translate(cancelled));
    }

    private static RwType Type(string text) => RwParser.ParseType(text).Value;

    private static RwTerm Term(string text) => RwParser.ParseTerm(text).Value;

    private sealed class Caseless : IRowTheory
    {
        public string Name => "caseless";

        public bool AllowsSwap => true;

        public string KeyOf(string label) => label.ToUpperInvariant();

        public bool IsValid(RowKeys row) => RowTheory.Simple.IsValid(row);

        public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) => RowTheory.Simple.Permute(source, target);

        public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) =>
            RowTheory.Simple.Locate(part, whole, side);

        public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) => RowTheory.Simple.Combine(left, right);

        public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
            RowTheory.Simple.Subtract(part, whole, side);
    }
}
