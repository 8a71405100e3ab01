using Rows.Syntax;
using Rows.Target.FwEvaluation;
using static Rows.Syntax.FwBuilder;

namespace Rows.Target.Tests.Fw;

public class FwCheckerTests
{
    private static readonly FwChecker Checker = new();
    private static readonly FwEvaluator Evaluator = new();

    [Theory]
    [InlineData(@"\@(b : *) (x : (\(c : *). c) b). (x, 1)", "forall (b : *). b -> Prod {b, Int}")]
    [InlineData(@"\@(b : *) (x : b) @(b : *) (y : b). x", "forall (b : *). b -> forall (b1 : *). b1 -> b")]
    [InlineData(@"\(x : a) @(a : *). x", "a -> forall (a1 : *). a")]
    [InlineData(@"(\@(g : * -> *) (x : Prod (Map g r)). x) @(\(b : *). b)", "Prod r -> Prod r")]
    [InlineData("option @a", "forall (b : *). b -> (a -> b) -> Option a -> b")]
    public void AnOpenTermHasThisType(string term, string type) =>
        Assert.Equal(type, Checker.Infer(FwParser.ParseTerm(term).Value, OpenTypes.Context).Value.ToString());

    [Fact]
    public void AKindIsInferred() =>
        Assert.Equal(
            "[* -> *] -> [*]",
            Checker.KindOf(Fun("t", ListKind(Arrow(Star, Star)), t => Map(TypeVar("h"), t)), OpenTypes.Context)
                .ToString());

    [Fact]
    public void ListsOfDifferentKindsDiffer() =>
        Assert.False(Checker.AreEquivalent(Types(), Types(Arrow(Star, Star))).Value);

    [Fact]
    public void AContextIsChecked()
    {
        Assert.Contains("ROW0401", Checker.Infer(Int(1), FwContext.Empty.WithVariable("x", TypeVar("a"))).ToString());
        Assert.Contains("ROW0404", Checker.Infer(Int(1), OpenTypes.Context.WithTypeVariable("a", Star)).ToString());
    }

    [Fact]
    public void EachFaultIsReportedOnceAndWhatFollowsFromItIsNot()
    {
        var result = new FwLanguage().Check(new Request("""
            type A = Nowhere
            type B = )
            newtype C = (
            def a : A = 1
            def b : B = 1
            def c : Int = unC (C 1)
            def d : Int = ]
            def e : Int = true
            def f : Int = intAdd a d
            def g : Bool = e
            """));
        Assert.Equal([1, 2, 4, 7, 8, 10], result.Diagnostics.Select(found => found.Span.Line));
    }

    [Fact]
    public void WhatWasRecoveredFromASyntaxErrorIsNotAccepted() =>
        Assert.Null(Checker.Check("def a : Int = )  def main : Int = a").Recovered);

    [Fact]
    public void AMalformedTreeIsAWrongArgument()
    {
        Assert.Throws<ArgumentException>(() => Checker.Check(new FwProgram(default)));
        Assert.Throws<ArgumentException>(() => Checker.Check(ProgramOf(Def("x", IntType, new FwTerm.Tuple(default)))));
        Assert.Throws<ArgumentException>(() => Checker.Check(ProgramOf(Alias(null!, IntType))));
        Assert.Throws<ArgumentException>(() => Checker.Check(ProgramOf(new FwDecl.Newtype("T", default, IntType))));
        Assert.Throws<ArgumentException>(() => Checker.Infer(Tuple(Int(1), null!)));
    }

    [Fact]
    public void AnAssumedVariableHasNoValue()
    {
        var context = FwContext.Empty.WithVariable("x", IntType).WithDeclaration(Def("y", IntType, Int(2)));
        Assert.Equal("2", Evaluator.Evaluate(If(Bool(false), Var("x"), Var("y")), context).ToString());
        Assert.Contains("ROW0505", Evaluator.Evaluate(Var("x"), context).ToString());
    }

    [Fact]
    public void AValuePrintsAsText() => Assert.Equal(
        """((), (1.0,), inj[0] (Some "a"), [None], <function>, <function>)""",
        Run("""((), (1.0,), inj[0] {Option String} (Some @String "a"), [@(Option Int) None @Int], intAdd 1, None)""")
            .ToString());

    [Theory]
    [InlineData("(intAdd,)", "ROW0506")]
    [InlineData(@"\@(a : *). [@a]", "ROW0506")]
    [InlineData("floatDiv 1.0 0.0", "ROW0507")]
    public void SomeValuesAreNotJson(string term, string code) =>
        Assert.Equal(code, Assert.Single(Run(term).ToJson().Diagnostics).Code);

    [Fact]
    public void AnErrorInCodeWithNoSpanPointsAtItsCaller()
    {
        var library = FwContext.Empty.WithDeclaration(
            Def("inverse", Arrow(IntType, IntType), Lam("n", IntType, n => Var("div").Apply(Int(1), n))));
        var error =
            Assert.Single(Evaluator.Evaluate(FwParser.ParseTerm("(inverse 1, inverse 0)").Value, library).Diagnostics);
        Assert.Equal(("ROW0503", 13), (error.Code, error.Span.Column));
    }

    [Fact]
    public void AHostAddsTypesAndFunctionsAndAppliesValuesFromManyThreads()
    {
        var twice =
            Value.Of(new UnaryFunction((meters, _) => Value.Of(new Meters(2 * ((Meters)meters.Reference!).Length))));
        var meters = TypeVar("Meters");
        var context =
            FwContext.Empty.WithTypeVariable("Meters", Star).WithVariable("twice", Arrow(meters, meters), twice);
        var program = Checker.Check(FwParser.ParseProgram("""
            def n : Int = intAdd 1 2
            def main : Meters -> Prod {Meters, Int} = \(m : Meters). (twice (twice m), n)
            """).Value, context).Value;
        Parallel.For(0, 64, i =>
        {
            var function = Evaluator.Evaluate(program).Value.Value;
            var result = Machine.Run(
                new Budget(Limits.Default, default), machine => machine.Apply(0, function, Value.Of(new Meters(i))));
            Assert.Equal($"[\"{4 * i} m\",3]", new FwValue(result, Limits.Default).ToJson().Value);
        });
    }

    [Fact]
    public void TheExampleRuns() =>
        Assert.Equal(
            "\"hello, Rex\"", new FwLanguage().Run(new Request(Repository.Read("examples/evidence.fw"))).Value);

    [Fact]
    public void TheManualsExampleGivesWhatItSays()
    {
        var twice = TypeLam("a", Star, a => Lam("x", a, x => Tuple(x, x)));
        Assert.Equal("forall (a : *). a -> Prod {a, a}", new FwChecker().Infer(twice).Value.ToString());
        var pair = new FwEvaluator().Evaluate(twice.Instantiate(IntType).Apply(Int(1))).Value;
        Assert.Equal("[1,1]", pair.ToJson().Value);
    }

    private static FwValue Run(string term) => Evaluator.Evaluate(FwParser.ParseTerm(term).Value).Value;

    private sealed class Meters(int length) : HeapValue
    {
        public int Length { get; } = length;

        public override string ToString() => $"{Length} m";
    }
}
