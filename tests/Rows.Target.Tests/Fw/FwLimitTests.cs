using Rows.Syntax;
using static Rows.Syntax.FwBuilder;

namespace Rows.Target.Tests.Fw;

public class FwLimitTests
{
    private static readonly FwLanguage Language = new();

    [Fact]
    public void DeepTypesAndValuesAreReadBackAndPrinted() => SmallThread.Run(() =>
    {
        var term = FwParser.ParseTerm(Deep.Expand("«(»1«,)»", Deep.Depth)).Value;
        var type = FwParser.ParseType(Deep.Expand("«Prod {»Int«}»", Deep.Depth)).Value;
        Assert.Equal(type, new FwChecker().Infer(term).Value);
        var value = new FwEvaluator().Evaluate(term).Value;
        Assert.Equal(Deep.Expand("«[»1«]»", Deep.Depth), value.ToJson().Value);
        Assert.Equal(Deep.Expand("«(»1«,)»", Deep.Depth), value.ToText().Value);
    });

    [Fact]
    public void TheInnermostTypeVariableOfANameIsFoundAtAnyDistance()
    {
        for (var gap = 0; gap < 40; gap++)
        {
            var type = Deep.Expand(@"(\(a : *). (\(a : *). «(\(b¤ : *). »a«) String») Int) Bool", gap);
            Assert.Empty(Language.Check(new Request($"def main : {type} = 1")).Diagnostics);
            Assert.NotEmpty(Language.Check(new Request($"def main : {type} = true")).Diagnostics);
        }
    }

    [Fact]
    public void DeepRecursionRuns() => SmallThread.Run(() => Assert.Equal("100000", Run(
        @"letrec f : Int -> Int = \(n : Int). if intEq n 0 then 0 else intAdd 1 (f (intSub n 1)) in f 100000",
        Limits.Default)));

    [Theory]
    [InlineData("f (intSub n 1)")]
    [InlineData("let m = intSub n 1 in case inj[0] {Int} m of {f}")]
    [InlineData(@"case inj[0] {Int} n of {\(m : Int). f (intSub m 1)}")]
    [InlineData("option @Int @Int 0 f (Some @Int (intSub n 1))")]
    [InlineData(@"(\@(a : *). f (intSub n 1)) @Int")]
    [InlineData(@"let g = (\(a : Int) (b : Int). f (intSub a b)) n in g 1")]
    public void TailCallsUseNoDepth(string call) => Assert.Equal(
        "7",
        Run(
            $@"letrec f : Int -> Int = \(n : Int). if intEq n 0 then 7 else {call} in f 10000",
            new Limits { CallDepth = 3 }));

    [Theory]
    [InlineData("Int", "0", "f x", "EvaluationSteps")]
    [InlineData("Int", "0", "intAdd 1 (f x)", "CallDepth")]
    [InlineData("String", "\"a\"", "f (strAppend x x)", "ValueSize")]
    [InlineData("List Int", "[@Int]", "f (cons @Int 1 x)", "ValueSize")]
    [InlineData("Int -> Int", "(intAdd 1)", @"f (\(n : Int). x n)", "ValueSize")]
    [InlineData("Tree", "(Tree [@Tree])", "f (Tree [@Tree x, x])", "ValueSize")]
    public void AnEndlessRunPassesALimit(string type, string start, string body, string limit)
    {
        var limits = new Limits { EvaluationSteps = 3_000_000, CallDepth = 1000, ValueSize = 10_000 };
        Assert.Contains(
            $"limit {limit} =", Run($@"letrec f : ({type}) -> Int = \(x : {type}). {body} in f {start}", limits));
    }

    [Fact]
    public void GarbageDoesNotCountAgainstTheLimit() => Assert.Equal("0", Run(
        @"letrec f : Int -> Int = \(n : Int). if intEq n 0 then 0 else f (intSub n 1, n, n, n, n, n).0 in f 400000",
        new Limits { ValueSize = 10 }));

    [Fact]
    public void ALoopOnNumbersAllocatesNothing()
    {
        static long Bytes(int rounds) => Deep.Allocated(() => Assert.Equal("0", Run(
            $"""
            letrec f : Int -> Float -> Int = \(n : Int) (x : Float).
              if intEq n 0 then 0 else f (intSub n 1) (floatAdd x 1.0) in f {rounds} 0.0
            """,
            Limits.Default)));
        Assert.InRange(Bytes(10) - Bytes(100_000), -1000, long.MaxValue);
    }

    [Fact]
    public void ARunCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        var stop = FwEvaluation.Value.Of(new FwEvaluation.UnaryFunction((n, _) =>
        {
            source.Cancel();
            return n;
        }));
        var term = FwParser.ParseTerm(@"letrec f : Int -> Int = \(n : Int). f n in f (stop 0)").Value;
        var context = FwContext.Empty.WithVariable("stop", Arrow(IntType, IntType), stop);
        Assert.Throws<OperationCanceledException>(() => new FwEvaluator().Evaluate(term, context, source.Token));
        Assert.Throws<OperationCanceledException>(() => new FwChecker().Infer(term, context, source.Token));
    }

    [Fact]
    public void AliasesThatDoubleAreComparedOnceAndShownByName()
    {
        static string Doubling(string name) =>
            $"type {name}0 = Int " + Lines(1, 60, i => $"type {name}{i} = Prod {{{name}{i - 1}, {name}{i - 1}}}");
        var aliases = Doubling("A") + Doubling("B");
        Assert.Equal(
            "f : A60 -> B60\n", Language.Check(new Request(aliases + @"def f : A60 -> B60 = \(x : A60). x")).Value);
        var refusal = Language.Check(new Request(aliases + @"def f : A60 -> B59 = \(x : A60). x"));
        Assert.Equal("expected the type 'B59', but found 'A60'", Assert.Single(refusal.Diagnostics).Message);
    }

    [Fact]
    public void TypeFunctionsThatDoublePassALimit()
    {
        var aliases = @"type F0 = \(a : *). a -> a " + Lines(1, 60, i => $@"type F{i} = \(a : *). F{i - 1} (F{i - 1} a)");
        var request = new Request(aliases + "type T = F60 Int") { Limits = new Limits { TypeSize = 100_000 } };
        Assert.Contains("TypeSize", Assert.Single(Language.Check(request).Diagnostics).Message);
    }

    [Fact]
    public void AValueThatDoublesIsCheckedButTooLargeToWrite()
    {
        var limits = new Limits { TypeSize = 100_000, OutputSize = 100_000 };
        var term = FwParser.ParseTerm(Deep.Expand(@"(\@(a : *) (x : a). «let x = (x, x) in »x) @Int 1", 60)).Value;
        var value = new FwEvaluator(limits).Evaluate(term).Value;
        Assert.Contains("TypeSize", new FwChecker(limits).Infer(term).ToString());
        Assert.Contains("ROW0411", new FwChecker(limits).Check(term, IntType).ToString());
        Assert.Contains("OutputSize", value.ToString());
        Assert.Contains("OutputSize", value.ToJson().ToString());
    }

    [Fact]
    public void ATreeThatIsSharedBeyondCountingPassesALimit()
    {
        var term = Enumerable.Range(0, 40).Aggregate(Int(1), (inner, _) => Tuple(inner, inner));
        Assert.Contains("SourceSize", new FwEvaluator().Evaluate(term).ToString());
    }

    [Theory]
    [InlineData("R")]
    [InlineData("Map Same R")]
    [InlineData("Copy")]
    [InlineData("Map Same Copy")]
    public void AWideRecordThatIsReadEverywhereCostsItsWidth(string row)
    {
        // Steps are limited for each declaration, and every read is in the same one.
        long Bytes(int width)
        {
            var (fields, whole) = (Types(Enumerable.Repeat(IntType, width)), FwParser.ParseType(row).Value);
            var reads = Enumerable.Range(0, width).Select(i => Var("get").Instantiate(whole)
                .Apply(new FwTerm.IndexMap(Star, [IntType], TypeVar("R"), [i]), Var("record")));
            var get = TypeLam("r", ListKind(Star), r => Lam("ev", FwEvidence.Contain(Star, Types(IntType), r), ev =>
                Lam("x", Prod(r), x => ev.Project(0).Instantiate(Fun("a", Star, a => a)).Apply(x).Project(0))));
            var text = ProgramOf(
                Alias("R", fields),
                Alias("Copy", fields),
                Alias("Same", Fun("a", Star, a => a)),
                Def("record", Prod(TypeVar("R")), Tuple(Enumerable.Range(0, width).Select(i => Int(i)))),
                Def("main", IntType, new FwTerm.Let("get", get, Tuple(reads).Project(width - 1)))).Print();
            var request =
                new Request(text) { Limits = new Limits { SolverSteps = 400 * width, EvaluationSteps = 10 * width } };
            return Deep.Allocated(() => Assert.Equal($"{width - 1}", Language.Run(request).Value));
        }

        Assert.InRange(Bytes(2000), 0, 15 * Bytes(200));
    }

    private static string Run(string term, Limits limits) =>
        Language.Run(new Request($"newtype Tree = List Tree  def main : Int = {term}") { Limits = limits }).ToString();

    private static string Lines(int first, int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(first, count).Select(i => line(i) + "\n"));
}
