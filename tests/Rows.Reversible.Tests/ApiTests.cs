using System.Globalization;
using static Rows.Reversible.ReversibleBuilder;

namespace Rows.Reversible.Tests;

public sealed class ApiTests
{
    private static readonly ReversibleChecker Checker = new();
    private static readonly ReversibleLanguage Language = new();
    private static readonly ReversibleType Bit = Sum(UnitType, UnitType);

    [Fact]
    public void TheManualsExampleRuns()
    {
        var checker = new ReversibleChecker();
        var swap = Case("x", "y", (x, y) => (Pair(x, y), Pair(y, x)));

        Assert.Equal("a * b -> b * a", checker.Infer(swap).Value.ToString());
        Assert.Equal("inl unit, unit", checker.Evaluate(swap.Apply(Pair(Unit, Inl(Unit)))).Value[0].ToString());
        Assert.Equal("y, x => x, y", checker.Invert(swap).Value.ToString());
        Assert.True(checker.Report(swap).Value.IsBijection);
    }

    [Fact]
    public void BuildersMakeWhatTheParserDoes()
    {
        var nat = TypeVar("nat");
        var built = ProgramOf(
            Alias("nat", Rec("X", x => Sum(UnitType, x))),
            Term(
                "f",
                Arrow(nat, nat),
                Trace(Product(nat, Bit), Case("n", n => (Inr(n), Inr(Fold(nat, Inr(n))))).Or(Empty))),
            Term("g", Var("f").Then(Id.Dagger())),
            Expr("a", Pair(Unit, Unit, Inl(Unit))),
            Expr("b", nat, Id.Apply(Var("g")).Apply(Fold(nat, Inl(Unit)))));
        var parsed = ReversibleParser.ParseProgram("""
            type nat = rec X. (I + X)
            term f : nat -> nat = trace[nat * (I + I)] (inr n => inr fold[nat] inr n | empty)
            term g = f ; ~id
            expr a = unit, unit, inl unit
            expr b : nat = id @ g @ fold[nat] inl unit
            """);
        Assert.Equal(parsed.Value, built);
        Assert.Equal(
            ["f : nat -> nat", "g : nat -> nat", "a : I * I * (I + a)", "b : nat"],
            Checker.Check(built).Value.Definitions.Select(definition => $"{definition.Name} : {definition.Type}"));
    }

    [Fact]
    public void BindersDoNotCapture()
    {
        var curried = Case("x", outer => (outer, Case("x", inner => (inner, Pair(outer, inner)))));
        Assert.Equal("x => (x1 => x, x1)", curried.ToString());
        Assert.Equal("x, x1 => x1, x", Case("x", "x", (a, b) => (Pair(a, b), Pair(b, a))).ToString());
        Assert.Equal("rec X. rec X1. (X + X1)", Rec("X", a => Rec("X", b => Sum(a, b))).ToString());
    }

    [Fact]
    public void ACaseBindsTheNamesOfItsPattern()
    {
        var open = Parse("x, y => y, z, x");
        Assert.Equal(["z"], open.FreeVariables());
        Assert.Equal(Parse("x1, y => y, x, x1"), open.Substitute("z", Var("x")));
        Assert.True(open.AlphaEquals(Parse("y, x => x, z, y")));
        Assert.False(open.AlphaEquals(Parse("y, x => y, z, x")));
        Assert.Equal(["x", "z"], ((ReversibleTerm.Case)open with { Pattern = Var("y") }).FreeVariables());
        Assert.Equal(Parse("fold[I] unit"), Parse("fold[t] unit").Substitute("t", UnitType));
    }

    [Fact]
    public void AnOpenTermUsesUpItsContext()
    {
        var context = ReversibleContext.Empty.WithTypeVariable("a")
            .WithVariable("x", TypeVar("a")).WithVariable("y", Bit);
        Assert.Equal("(I + I) * (a + b)", Checker.Infer(Parse("y, inl x"), context).Value.ToString());
        Assert.Equal("ROW1011", CodeOf(Checker.Infer(Parse("x"), context)));
        Assert.Equal("ROW1010", CodeOf(Checker.Infer(Parse("x, y, x"), context)));
        Assert.Equal("ROW1020", CodeOf(Checker.Check(Parse("x, y"), Product(Bit, Bit), context)));
        Assert.Equal("ROW1030", CodeOf(Checker.Evaluate(Parse("x, y"), context)));
    }

    [Fact]
    public void TypesAreEquivalentUpToAliasesAndRenaming()
    {
        var context = Checker.Check(ProgramOf(Alias("nat", Rec("X", x => Sum(UnitType, x))))).Value.Context;
        Assert.True(Checker.AreEquivalent(TypeVar("nat"), Rec("Y", y => Sum(UnitType, y)), context).Value);
        Assert.False(Checker.AreEquivalent(TypeVar("nat"), Sum(UnitType, TypeVar("nat")), context).Value);
        Assert.Equal("ROW1005", CodeOf(Checker.AreEquivalent(TypeVar("nat"), UnitType)));
    }

    [Fact]
    public void AnInferredTypeCapturesNoDeclaredName()
    {
        const string Text = "type a = I  term t = fold[rec X. (a * rec a. (a + X))] (x, y) => y, x";
        var program = Checker.Check(ReversibleParser.ParseProgram(Text).Value).Value;
        Assert.Empty(Checker.Check(Var("t"), program.Definitions[0].Type, program.Context).Diagnostics);
    }

    [Theory]
    [InlineData("inl x => x | inr unit => unit", "x => inl x | unit => inr unit")]
    [InlineData("x => inl x ; id ; ~(y => inr y)", "y => inr y ; (id ; inl x => x)")]
    [InlineData("trace[I] (inr unit => inl unit | empty)", "trace[I] (inl unit => inr unit | empty)")]
    [InlineData("unit => (x => x)", "~(unit => (x => x))")]
    public void InversionPushesTheDaggerIn(string function, string inverse) =>
        Assert.Equal(inverse, Checker.Invert(Parse(function)).Value.ToString());

    [Fact]
    public void OnlyAFunctionHasAnInverseOrAReport()
    {
        Assert.Equal("ROW1032", CodeOf(Checker.Invert(Unit)));
        Assert.Equal("ROW1032", CodeOf(Checker.Report(Inl(Id))));
        Assert.False(Checker.Report(Empty, type: Arrow(Bit, Bit)).Value.Forwards!.IsExhaustive);
    }

    [Fact]
    public void AReportListsThePartsOfOtherFunctions()
    {
        var report = Checker.Report(Parse("x => inl x ; trace[I] (inr y => inr y | inl unit => inl unit)")).Value;
        Assert.Null(report.Forwards);
        Assert.False(report.IsBijection);
        Assert.Equal(
            [("x => inl x", false), ("inr y => inr y | inl unit => inl unit", true)],
            report.Parts.Select(part => (part.Function.ToString(), part.IsBijection)));
    }

    [Fact]
    public void ACopiedVariableIsShownAtEachUse()
    {
        var error =
            Assert.Single(Language.Check(new Request("term t = item =>\n item,\n  item,\n   item")).Diagnostics);
        var places = error.Notes.Select(note => note.Span).Append(error.Span).Where(span => span.File is not null);
        Assert.Equal("'item' is used 3 times", error.Message);
        Assert.Equal([(2, 2), (3, 3), (4, 4)], places.Select(span => (span.Line, span.Column)).Order());
    }

    [Fact]
    public void ADroppedVariableIsShownWhereItIsBound()
    {
        var error = Assert.Single(Language.Check(new Request("term t = a, other => a")).Diagnostics);
        Assert.Equal(("'other' is never used", 13, 5), (error.Message, error.Span.Column, error.Span.Length));
    }

    [Fact]
    public void ALongTypeIsCutShortInAMessage()
    {
        var wide = Enumerable.Repeat(UnitType, 100).Aggregate(ReversibleBuilder.Product);
        var error = Assert.Single(Checker.Check(Unit, wide).Diagnostics);
        Assert.Matches(@"^this has the type I, but … \* …( \* I){12} is expected$", error.Message);
    }

    [Fact]
    public void EachFaultIsReportedOnceAndWhatFollowsIsNot()
    {
        var result = Language.Check(new Request("""
            type t = I +
            term a : t = unit
            term b = (unit
            term c = b => unit
            term d = x => x, x
            expr e = d @ a, c
            term f = d, nowhere
            """));
        Assert.Equal(
            [("ROW0102", 2), ("ROW0102", 4), ("ROW1010", 5), ("ROW1004", 7)],
            result.Diagnostics.Select(d => (d.Code, d.Span.Line)));
    }

    [Fact]
    public void ARunGoesOnAfterAFailure()
    {
        var request = new Request("expr a = id  expr b = inl unit | inr unit  expr c = empty");
        Assert.Equal("b = inl unit | inr unit\nc = empty\n", Language.Run(request).Recovered);
        Assert.Equal("ROW1031", CodeOf(Language.Run(request)));
        Assert.Equal("", Language.Run(request with { Json = true }).Recovered);
    }

    [Fact]
    public void OneProgramServesManyThreadsAndCultures()
    {
        var source = Repository.Read("examples/arithmetic.omn");
        var context = Checker.Check(ReversibleParser.ParseProgram(source).Value).Value.Context;
        var outputs = new string[16];
        var threads = outputs.Select((_, i) => new Thread(() =>
        {
            CultureInfo.CurrentCulture = new CultureInfo(i % 2 == 0 ? "tr-TR" : "de-DE");
            outputs[i] = Output();
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.All(outputs, output => Assert.Equal(Output(), output));

        string Output() => Checker.Evaluate(Var("difference"), context).Value[0]
            + Checker.Report(Var("add"), context).Value.Parts[0].Backwards!.Overlap?.ToString()
            + Checker.Infer(Var("subtract"), context) + Language.Check(new Request(source));
    }

    private static ReversibleTerm Parse(string text) => ReversibleParser.ParseTerm(text).Value;

    private static string CodeOf<T>(Result<T> result) => Assert.Single(result.Diagnostics).Code;
}
