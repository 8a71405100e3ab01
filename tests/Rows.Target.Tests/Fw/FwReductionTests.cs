using Rows.Syntax;
using static Rows.Syntax.FwBuilder;

namespace Rows.Target.Tests.Fw;

public class FwReductionTests
{
    private static readonly FwChecker Checker = new();
    private static readonly FwReduction Reduction = new();
    private static readonly FwEvaluator Evaluator = new();

    private static readonly FwContext WithBox =
        FwContext.Empty.WithDeclaration(Newtype("Box", [("a", Star)], TypeVar("a")));

    [Theory]
    [InlineData("f Int")]
    [InlineData(@"\(b : *). f b", "f")]
    [InlineData(@"\(g : * -> *). h (\(b : *). g (g b))")]
    [InlineData(@"\(b : *). (\(c : *). b) b", @"\(b : *). b")]
    [InlineData(@"(\(b : *). forall (a : *). b) a", "forall (a1 : *). a")]
    [InlineData("Map f {a, Int}", "{f a, f Int}")]
    [InlineData(@"Map (\(b : *). f) {}", "({} : [* -> *])")]
    [InlineData(@"Map (\(b : *). b) r", "r")]
    [InlineData("Map f (Map h s)", @"Map (\(a : * -> *). f (h a)) s")]
    [InlineData(@"Map (\(b : *). b) {a}", @"{(\(b : *). b) a}", "{a}")]
    [InlineData("Prod (Map f {}) -> Sum (Map f {})", "Prod {} -> Sum (Map f {})", "Prod (Map f {}) -> Sum {}")]
    public void ATypeHasTheseReducts(string type, params string[] reducts) => Assert.Equal(
        reducts,
        Reduction.Reducts(FwParser.ParseType(type).Value, OpenTypes.Context).Value.Select(reduct => reduct.ToString()));

    [Fact]
    public void AnAliasUnfolds()
    {
        var context = FwContext.Empty.WithDeclaration(Alias("N", IntType));
        var reduct = Assert.Single(Reduction.Reducts(FwParser.ParseType("forall (Int : *). N").Value, context).Value);
        Assert.Equal("forall (Int1 : *). Int", reduct.ToString());
    }

    [Fact]
    public void AnIllKindedTypeIsNotReduced() =>
        Assert.Contains("ROW0403", Reduction.Reducts(IntType.Apply(IntType)).ToString());

    [Theory]
    [InlineData("(intAdd 1, Some @Int 1, None @Int, Box @Int 1, unBox @Int, [@Int 1], inj[0] {Int} 1)", null)]
    [InlineData(@"\@(a : *). intAdd 1 2", null)]
    [InlineData("(intAdd (intAdd 1 2)) (intAdd 3 4)", "intAdd 3 (intAdd 3 4)")]
    [InlineData(@"(\(x : Int). x) (intAdd 1 2)", @"(\(x : Int). x) 3")]
    [InlineData(@"(\(x : Int). (x, x)) 1", "(1, 1)")]
    [InlineData(@"(\@(a : *) (x : a). x) @Int", @"\(x : Int). x")]
    [InlineData("(None,).0 @Int", "None @Int")]
    [InlineData("(1, (2,).0, (3,).0)", "(1, 2, (3,).0)")]
    [InlineData("((1,),).0.0", "(1,).0")]
    [InlineData("inj[0] {Int} (1,).0", "inj[0] {Int} 1")]
    [InlineData("case (inj[0] {Int} 1,).0 of {(intShow,).0}", "case inj[0] {Int} 1 of {(intShow,).0}")]
    [InlineData("case inj[0] {Int, Int} 1 of {intShow, (intShow,).0}", "case inj[0] {Int, Int} 1 of {intShow, intShow}")]
    [InlineData("case inj[1] {Int, Int} 1 of {intAdd 1, intAdd 2}", "intAdd 2 1")]
    [InlineData("let x = 1 in (x,)", "(1,)")]
    [InlineData(@"letrec f : T = \(x : Int). f in f", @"\(x : Int). letrec f : T = \(x : Int). f in f")]
    [InlineData("if false then 1 else 2", "2")]
    [InlineData("unBox @Int (Box @Int 1)", "1")]
    public void ATermTakesThisStep(string term, string? next) =>
        Assert.Equal(next, Reduction.Step(FwParser.ParseTerm(term).Value, WithBox).Value?.ToString());

    [Theory]
    [InlineData("x")]
    [InlineData("1 2")]
    [InlineData("1 @Int")]
    [InlineData("(1,).1")]
    [InlineData("case 1 of {}")]
    [InlineData("if 1 then 2 else 3")]
    [InlineData("intAdd 1 2.0")]
    [InlineData("Some @Int 1 2")]
    [InlineData("unBox @Int (Some @Int 1)")]
    public void AnIllTypedTermIsStuck(string term) =>
        Assert.Equal("ROW0508", Assert.Single(Reduction.Step(FwParser.ParseTerm(term).Value, WithBox).Diagnostics).Code);

    [Fact]
    public void EndlessReductionPassesALimit() => Assert.Contains(
        "EvaluationSteps",
        new FwReduction(new Limits { EvaluationSteps = 1000 })
            .Evaluate(FwParser.ParseTerm(@"letrec f : Int -> Int = \(n : Int). f n in f 0").Value).ToString());

    [Theory]
    [MemberData(nameof(RunnableCases))]
    public void ACaseReducesToItsOutcome(string id)
    {
        var program = FwParser.ParseProgram(CaseFile.Get(id).Source).Value;
        var context = program.Declarations.Where(declaration => declaration is not FwDecl.Def)
            .Aggregate(FwContext.Empty, (outer, declaration) => outer.WithDeclaration(declaration));
        var term = program.Declarations.OfType<FwDecl.Def>().Reverse().SkipWhile(def => def.Name != "main")
            .Aggregate(Var("main"), (body, def) => new FwTerm.Let(def.Name, def.Body, body));
        static string Outcome(Result<FwValue> run) => run.Succeeded ? run.Value.ToString() : run.Diagnostics[0].Message;
        Assert.Equal(
            Outcome(Evaluator.Evaluate(Checker.Check(program).Value)),
            Outcome(Reduction.Evaluate(term, context).Then(value => Evaluator.Evaluate(value, context))));
    }

    public static TheoryData<string> RunnableCases => [.. CaseFile.All(".fw")
        .Where(found => found.Directives.ContainsKey("-->") || found.Directives.ContainsKey("--fails"))
        .Where(found => found.Lines.Any(line => line.StartsWith("def main", StringComparison.Ordinal)))
        .Select(found => found.Id)];
}
