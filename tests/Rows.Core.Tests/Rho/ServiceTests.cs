using Rows.Syntax;
using Rows.Typing;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Core.Tests;

/// <summary>Each judgement alone, on open terms.</summary>
public sealed class ServiceTests
{
    private static readonly RowsEngine Rows = new();

    private static readonly RhoContext Open = RhoContext.Empty
        .WithTypeVariable("r", RowKind(Star)).WithTypeVariable("s", RowKind(Star))
        .WithGiven(Type("<age : Int> +[N] r ~ s")).WithGiven(Type("All Ord s"))
        .WithVariable("pet", Type("Pi s"));

    [Fact]
    public void ABuiltTermGoesThroughEveryStage()
    {
        var term = Record(Field("name", "a")).Select("name");
        var typed = Rows.Infer(term).Value;
        Assert.Equal(("String", "Select"), (typed.Type.ToString(), typed.Derivation.Rule));
        Assert.Equal("String", Rows.Fw.Check(typed.Translate().Value).Value.Definitions[^1].Type.ToString());
        Assert.Equal("\"a\"", Rows.Evaluate(term).Value.ToString());
    }

    [Fact]
    public void AnOpenTermElaboratesToAFunctionOfItsContext()
    {
        var typed = Rows.Infer("pet.age", Open).Value;
        Assert.Equal("Int", typed.Type.ToString());
        Assert.IsType<FwType.Forall>(Rows.Fw.Check(typed.Translate().Value).Value.Definitions[^1].Type);
    }

    [Theory]
    [InlineData("r <=[N] s", "ConcatContainR")]
    [InlineData("r <= s", "ContainDecay")]
    [InlineData("r + <age : Int> ~ s", "ConcatSwap")]
    [InlineData("Lift List r <=[N] Lift List s", "LiftContain")]
    [InlineData("All Ord r", "AllContain")]
    [InlineData("Eq (List Int)", "TCInst")]
    public void EntailmentSaysByWhatEvidence(string constraint, string rule)
    {
        var proof = Rows.Rho.Entail(Type(constraint), Open).Value;
        Assert.Equal(rule, proof.Derivation.Rule);
        Assert.Empty(Rows.Fw.Check(proof.Translate().Value).Diagnostics);
    }

    [Fact]
    public void EntailmentFillsInAHole() =>
        Assert.Equal("<age : Int> <= s", Rows.Rho.Entail(Type("<age : _> <= s"), Open).Value.ToString());

    [Theory]
    [InlineData("s <= r", "ROW0308")]
    [InlineData("r +[N] <age : Int> ~ s", "ROW0308")]
    [InlineData("Int", "ROW0201")]
    [InlineData("t <= s", "ROW0202")]
    public void WhatDoesNotFollowIsADiagnostic(string constraint, string code) =>
        Assert.Equal(code, Assert.Single(Rows.Rho.Entail(Type(constraint), Open).Diagnostics).Code);

    [Theory]
    [InlineData("Lift List r", "Row *")]
    [InlineData("Functor", "(* -> *) -> Constraint")]
    [InlineData("<a : Option>", "Row (* -> *)")]
    public void KindsAreInferred(string type, string kind) =>
        Assert.Equal(kind, Rows.Rho.KindOf(Type(type), Open).Value.ToString());

    [Theory]
    [InlineData("Labels <a : Int>", "Pi[N] <a : Pi[N] <>>")]
    [InlineData("Lift List (Lift Option r)", @"Lift (\a. List (Option a)) r")]
    [InlineData(@"Lift (\x. x) r", "r")]
    [InlineData("All Eq (Lift List r)", @"All (\a. Eq (List a)) r")]
    public void TypesAreNormalised(string type, string normal)
    {
        Assert.Equal(normal, Rows.Rho.Normalize(Type(type), Open).Value.ToString());
        Assert.True(Rows.Rho.AreEquivalent(Type(type), Type(normal), Open).Value);
        Assert.Empty(Rows.Fw.Check(Rows.Rho.Translate(Type(type), Open).Value).Diagnostics);
    }

    [Fact]
    public void ReorderingIsSubtypingAndNotEquivalence()
    {
        var (ab, ba) = (Type("Pi <a : Int, b : Bool>"), Type("Pi <b : Bool, a : Int>"));
        Assert.False(Rows.Rho.AreEquivalent(ab, ba).Value);
        Assert.Empty(Rows.Fw.Check(Rows.Rho.Subsume(ab, ba).Value.Translate().Value).Diagnostics);
        Assert.False(Rows.Rho.Subsume(ab, Type("Pi[N] <a : Int, b : Bool>")).Succeeded);
    }

    [Fact]
    public void ATermCanUseACheckedProgram()
    {
        var program =
            Rows.Check("newtype Id = Int  def unused : Int = error \"never\"  def next x = Id (unId x + 1)").Value;
        Assert.Equal("Id 2", Rows.Evaluate("next (Id 1)", program.Context).Value.ToString());
    }

    [Fact]
    public void WithoutThePreludeALabelIsUnitAndAnOperatorIsRefused()
    {
        var bare = new RowsEngine(new RowsOptions { Prelude = false });
        Assert.Equal("def main : Prod {} = ()", bare.Infer("#a").Value.Translate().Value.ToString());
        Assert.Equal("#a", bare.Evaluate("#a").Value.ToString());
        Assert.Equal("ROW0318", Assert.Single(bare.Infer("1 + 1").Diagnostics).Code);
    }

    [Fact]
    public void TableNeedsRowsOfSeveralFields()
    {
        var minimal = new RowsEngine(new RowsOptions { Theory = RowTheory.Minimal });
        Assert.Equal("ROW0214", Assert.Single(minimal.Check("import Table").Diagnostics).Code);
    }

    [Fact]
    public void ABuiltCaseMayNotGoOnAfterElse()
    {
        var term = new RhoTerm.Case(Variant(Field("a", 1)), [Else("_", _ => 0), When("a", "n", n => n)]);
        Assert.Equal("ROW0320", Assert.Single(Rows.Infer(term).Diagnostics).Code);
    }

    [Fact]
    public void AHostsSpanReachesTheDiagnostic()
    {
        var host = new SourceFile("print(pet->agee)", "host.src");
        var term = Lam(("pet", Type("Pi <age : Int>")), pet => pet.Select("agee").At(host.Span(6, 9)));
        Assert.Equal(host.Span(6, 9), Assert.Single(Rows.Infer(term).Diagnostics).Span);
    }

    [Fact]
    public void TheSoundDefinitionsOfAFaultyProgramAreRecovered()
    {
        var result = Rows.Check("def a = 1  def b = nope  def c = b + 1  def d = [a]");
        Assert.Equal("ROW0302", Assert.Single(result.Diagnostics).Code);
        Assert.Equal(["a : Int", "d : List Int"], result.Recovered!.Definitions.Select(found => found.ToString()));
        Assert.Throws<InvalidOperationException>(() => result.Recovered.Translate().Value);
    }

    [Theory]
    [InlineData("{f = not}")]
    [InlineData("1.0 / 0.0")]
    public void WhatHasNoJsonSaysSo(string term) => Assert.False(Rows.Evaluate(term).Value.ToJson().Succeeded);

    private static RhoType Type(string text) => RhoParser.ParseType(text).Value;
}
