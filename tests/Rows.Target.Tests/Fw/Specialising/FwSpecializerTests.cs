using Rows.Syntax;

namespace Rows.Target.Tests.Fw.Specialising;

public class FwSpecializerTests
{
    private const string Foldl = """
        def foldl : forall (a : *) (b : *). (b -> a -> b) -> b -> List a -> b =
          letrec go : forall (a : *) (b : *). (b -> a -> b) -> b -> List a -> b =
            \@(a : *) @(b : *) (f : b -> a -> b) (acc : b) (xs : List a).
              if isEmpty @a xs then acc else go @a @b f (f acc (listHead @a xs)) (listTail @a xs)
          in go

        """;

    public static TheoryData<string> Accepted =>
        [.. CaseFile.All(".fw").Where(test => !test.Directives.ContainsKey("--!")).Select(test => test.Id)];

    [Theory]
    [MemberData(nameof(Accepted))]
    public void CaseKeepsItsOutcomeWithAnyFuel(string id)
    {
        var program = Check(CaseFile.Get(id).Source);
        foreach (var name in program.Definitions.Select(definition => definition.Name).Distinct())
        {
            foreach (var fuel in (int[])[0, 7, 40, 20_000])
            {
                var residue = new FwSpecializer { Fuel = fuel }.Specialize(program, name).Value;
                Assert.Equal(Outcome(program, name), Outcome(residue, name));
            }
        }
    }

    [Theory]
    [InlineData(@"(\@(a : *) (x : a). (x, x).1) @Int (intAdd 1 2)", "3")]
    [InlineData(@"\(p : Prod {Int, Bool}). let q = (p.1, p.0) in q.1", @"\(p : Prod {Int, Bool}). p.0")]
    [InlineData(@"\(n : Int). case inj[1] {Bool, Int} n of {\(b : Bool). 0, \(m : Int). m}", @"\(n : Int). n")]
    [InlineData(@"\(n : Int). option @Int @Int 0 (intAdd 1) (Some @Int n)", @"\(n : Int). intAdd 1 n")]
    [InlineData(@"\(n : Int). (\(m : Int). (m, m)) (intMul n n)", @"\(n : Int). let m = intMul n n in (m, m)")]
    [InlineData(@"\(n : Int). (div 1 n, 2).1", @"\(n : Int). let x = div 1 n in 2")]
    [InlineData(@"\(b : Bool). if b then div 1 0 else 2", @"\(b : Bool). if b then div 1 0 else 2")]
    [InlineData(
        @"\(n : Int). (\(x : Int) (y : Int). intSub y x) (div 1 n) (mod 1 n)",
        @"\(n : Int). let x = div 1 n in let y = mod 1 n in intSub y x")]
    [InlineData(
        @"\(n : Int). let m = intMul n n in let f = \(k : Int). intAdd m k in (f, f)",
        @"\(n : Int). let m = intMul n n in let f = \(k : Int). intAdd m k in (f, f)")]
    public void TermBecomes(string term, string expected)
    {
        var residue = new FwSpecializer().Specialize(FwParser.ParseTerm(term).Value).Value;
        Assert.True(residue.AlphaEquals(FwParser.ParseTerm(expected).Value), residue.ToString());
    }

    [Fact]
    public void RecursiveFunctionGetsAMonomorphicCopyWithItsCallbackBuiltIn()
    {
        var residue =
            Body(Foldl + @"def main : List Int -> Int = foldl @Int @Int (\(s : Int) (x : Int). intAdd s x) 0");
        var expected = FwParser.ParseTerm("""
            \(xs : List Int). letrec go : Int -> List Int -> Int = \(acc : Int) (ys : List Int).
              let done = isEmpty @Int ys in if done then acc else
              let y = listHead @Int ys in let sum = intAdd acc y in let rest = listTail @Int ys in go sum rest
            in go 0 xs
            """).Value;
        Assert.True(residue.AlphaEquals(expected), residue.ToString());
    }

    [Theory]
    [InlineData(
        """
        def main : Int = letrec f : forall (a : *). Int -> a -> Int = \@(a : *) (n : Int) (x : a).
          if intEq n 0 then 0 else intAdd 1 (f @(Prod {a, a}) (intSub n 1) (x, x)) in f @Int 30 0
        """,
        "30")]
    [InlineData(
        """
        def main : Int = letrec f : Int -> (Int -> Int) -> Int = \(n : Int) (k : Int -> Int).
          if intEq n 0 then k 0 else f (intSub n 1) (\(r : Int). k (intAdd r n)) in f 100 (\(r : Int). r)
        """,
        "5050")]
    [InlineData(
        """
        newtype Self = Self -> Int -> Int
        def step : Self -> Int -> Int = \(s : Self) (n : Int). if intEq n 0 then 7 else unSelf s s (intSub n 1)
        def main : Int = step (Self step) 1000
        """,
        "7")]
    [InlineData(
        """
        newtype Stream = Prod {Int, Prod {} -> Stream}
        def from : Int -> Stream =
          letrec go : Int -> Stream = \(n : Int). Stream (n, \(_ : Prod {}). go (intAdd n 1)) in go
        def main : Int = (unStream ((unStream (from 4)).1 ())).0
        """,
        "5")]
    public void UnfoldingThatCouldGoOnForEverEnds(string program, string value) =>
        Assert.Equal(value, Outcome(new FwSpecializer().Specialize(Check(program)).Value, "main"));

    [Fact]
    public void FuelBoundsCodeThatDoublesAtEachDefinition()
    {
        var program = "def f : Int -> Int = intAdd 1\n"
            + string.Concat(Enumerable.Repeat("def f : Int -> Int = \\(x : Int). f (f x)\n", 14))
            + "def main : Int -> Int = f";
        var residue = new FwSpecializer { Fuel = 1000 }.Specialize(Check(program)).Value.Definitions.Single().Body;
        Assert.InRange(residue.Summary.Size, 100, 3000);
        Assert.Equal("16384", new FwEvaluator().Evaluate(new FwTerm.App(residue, new FwTerm.Int(0))).Value.ToString());
    }

    [Fact]
    public void InputThatPassesALimitComesBackAsItIs()
    {
        var program = Check("type T0 = Int\n"
            + string.Concat(Enumerable.Range(0, 40).Select(i => $"type T{i + 1} = Prod {{T{i}, T{i}}}\n"))
            + @"def main : T40 -> T40 = \(x : T40). x");
        Assert.Same(program, new FwSpecializer().Specialize(program).Value);
    }

    [Fact]
    public void ContextGivesItsValuesButNotItsWork()
    {
        var context = FwParser.ParseProgram("""
            def double : Int -> Int = \(x : Int). intAdd x x
            def ratio : Int = div 1 n
            """).Value.Declarations.Aggregate(
                FwContext.Empty.WithVariable("n", FwBuilder.IntType), (grown, next) => grown.WithDeclaration(next));
        var residue = new FwSpecializer().Specialize(FwParser.ParseTerm("double ratio").Value, context).Value;
        Assert.Equal("intAdd ratio ratio", residue.ToString());
    }

    [Fact]
    public void PrimitiveThatTheContextHidesIsNotConfusedWithItsNamesake()
    {
        var context = FwContext.Empty
            .WithDeclaration(
                FwParser.ParseProgram("def half : Int -> Int = \\(x : Int). div x 2").Value.Declarations[0])
            .WithVariable("div", FwBuilder.IntType);
        var term = FwParser.ParseTerm("half div").Value;
        Assert.Equal(term, new FwSpecializer().Specialize(term, context).Value);
    }

    [Fact]
    public void BadInputGetsDiagnostics()
    {
        Assert.False(new FwSpecializer().Specialize(FwParser.ParseTerm("intAdd true").Value).Succeeded);
        Assert.Contains("mian", new FwSpecializer().Specialize(Check("def main : Int = 1"), "mian").ToString());
        Assert.Throws<ArgumentOutOfRangeException>(() => new FwSpecializer { Fuel = -1 });
        Assert.Throws<OperationCanceledException>(
            () => new FwSpecializer().Specialize(Check("def main : Int = 1"), "main", new CancellationToken(true)));
    }

    [Theory]
    [InlineData("(intAdd 1 ", "n", ")")]
    [InlineData("(", "n", ",)")]
    [InlineData("(if intEq n 0 then 0 else ", "n", ")")]
    [InlineData(@"(\(y : Int). ", "n", ")")]
    public void DeepTermGoesThroughOnASmallStack(string open, string middle, string close) => SmallThread.Run(() =>
    {
        const int Depth = 20_000;
        var body =
            string.Concat(Enumerable.Repeat(open, Depth)) + middle + string.Concat(Enumerable.Repeat(close, Depth));
        var term = FwParser.ParseTerm($@"\(n : Int). {body}").Value;
        var residue = new FwSpecializer().Specialize(term).Value;
        Assert.NotSame(term, residue);
        Assert.InRange(residue.Summary.Size, Depth, 20 * Depth);
    });

    private static CheckedFwProgram Check(SourceFile source) =>
        new FwChecker().Check(FwParser.ParseProgram(source).Value).Value;

    private static FwTerm Body(string program) =>
        new FwSpecializer().Specialize(Check(program)).Value.Definitions.Single().Body;

    // Where a limit is met depends on how the work is arranged, so only its code is compared. Whether a
    // Λ prints as a function depends on whether a λ comes straight after it.
    private static string Outcome(CheckedFwProgram program, string name)
    {
        var result = new FwEvaluator(new Limits { EvaluationSteps = 20_000_000 }).Evaluate(program, name);
        return result.Diagnostics is [{ Code: TextErrors.LimitCode }] ? TextErrors.LimitCode : result.ToString();
    }
}
