using System.Globalization;
using Rows.Syntax;
using Rows.Target;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Core.Tests;

public sealed class RobustnessTests
{
    private static readonly RowsEngine Rows = new();

    private static readonly RowsEngine Tight = new(new RowsOptions
    {
        Limits = new Limits { TypeSize = 100_000, SolverSteps = 1_000_000, EvaluationSteps = 1_000_000, OutputSize = 100_000 },
    });

    [Theory]
    [InlineData("def d0 x = {a = x, b = x}", "def d{1} x = d{0} (d{0} x)", "", "TypeSize")]
    [InlineData("def d0 = 1", "def d{1} = {{a = d{0}, b = d{0}}}", "", "TypeSize")]
    [InlineData("type T0 = Int", "type T{1} = T{0} -> T{0}", "", "TypeSize")]
    [InlineData("type T0 a = a", "type T{1} a = T{0} (T{0} a)", "", "SolverSteps")]
    [InlineData("def d0 = \"ab\"", "def d{1} = d{0} ^ d{0}", "def main = d40", "limit")]
    [InlineData("newtype T = List T  def d0 = T []", "def d{1} = T [d{0}, d{0}]", "def main = d40", "OutputSize")]
    [InlineData(@"def f : List Int -> Int = \xs. f (1 :: xs)", "", "def main = f []", "EvaluationSteps")]
    [InlineData(
        "class K a { k : a }  instance (K (List a), K (Option a)) => K a { k = k }", "", "def main = k + 1", "limit")]
    public void ABlowUpEndsInOneLimit(string first, string next, string last, string limit)
    {
        var steps = Enumerable.Range(0, 40).Select(i => string.Format(CultureInfo.InvariantCulture, next, i, i + 1));
        var result = Tight.Check(string.Join('\n', [first, .. steps, last])).Then(program => Tight.Evaluate(program))
            .Then(value => value.ToJson());
        Assert.Contains(limit, result.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void GivensThatLiftInACycleEnd() => Assert.Equal("ROW0308", Assert.Single(Rows.Check(
        @"def f : forall r s. (Lift List r <= r, s + Lift Option r ~ r, All Eq s) => Pi s -> Pi r -> Bool = \_ x. x == x").Diagnostics).Code);

    [Fact]
    public void MalformedTreesAreRefused()
    {
        Assert.ThrowsAny<ArgumentException>(() => Rows.Infer(new RhoTerm.List(default)));
        Assert.ThrowsAny<ArgumentException>(() => Rows.Infer(new RhoTerm.App(null!, 1)));
        Assert.ThrowsAny<ArgumentException>(() => Rows.Infer(new RhoTerm.Binary((RhoOperator)99, 1, 2)));
        Assert.ThrowsAny<ArgumentException>(() => Rows.Check(new RhoProgram([null!])));
        Assert.ThrowsAny<ArgumentException>(() => Rows.Infer((RhoTerm)null!));

        var shared =
            Enumerable.Range(0, 40).Aggregate((RhoTerm)1, (term, _) => new RhoTerm.Binary(RhoOperator.Add, term, term));
        Assert.Contains("SourceSize", Assert.Single(Rows.Infer(shared).Diagnostics).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("a b\n")]
    [InlineData("letrec")]
    [InlineData("Int'")]
    [InlineData("9")]
    public void OddNamesTranslateToTextThatChecks(string name)
    {
        var identity = new RhoTerm.Lam(new RhoBinder(name, null), new RhoTerm.Var(name));
        var variable = new RhoType.Var(name);
        var program = new RhoProgram(
        [
            new RhoDecl.Newtype(name, [new RhoTypeBinder(name, null)], variable),
            new RhoDecl.Def(
                name,
                new RhoScheme([new RhoTypeBinder(name, null)], [], new RhoType.Arrow(variable, variable)),
                identity),
            new RhoDecl.Def("main", null, new RhoTerm.App(new RhoTerm.Var(name), 1)),
        ]);
        var translation = Rows.Check(program).Value.Translate().Value.Print();
        Assert.Equal("1", new FwLanguage().Run(new Request(translation)).Value);
    }

    [Fact]
    public void ATermIsNotRunUnderAPolymorphicVariable() => Assert.Throws<ArgumentException>(() => Rows.Evaluate(
        "1", Typing.RhoContext.Empty.WithVariable("id", RhoParser.ParseScheme("forall a. a -> a").Value)));

    [Fact]
    public void CancellationStopsARunAndLeavesTheEngineSound()
    {
        var endless = new RowsEngine(new RowsOptions { Limits = new Limits { EvaluationSteps = long.MaxValue } });
        var program = endless.Check(@"def f : Int -> Int = \n. f n  def main = f 0").Value;
        var stopped = new CancellationToken(canceled: true);
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.ThrowsAny<OperationCanceledException>(() => endless.Check("def a = 1", stopped));
        Assert.ThrowsAny<OperationCanceledException>(() => endless.Infer(Var("not"), null, stopped));
        Assert.ThrowsAny<OperationCanceledException>(() => program.Translate(stopped).Value);
        Assert.ThrowsAny<OperationCanceledException>(() => endless.Evaluate(program, soon.Token));
        Assert.Equal("2", endless.Evaluate("1 + 1").Value.ToString());
    }

    [Fact]
    public void OneEngineAndOneProgramServeSixteenThreadsInAnyCulture()
    {
        var (rows, source) = (new RowsEngine(), Repository.Read("examples/sales.rho"));
        var shared = rows.Check(source).Value;
        string Report() => string.Join(
            '\n',
            shared.Translate().Value,
            rows.Evaluate(shared),
            rows.Evaluate("show {I = 1.5, i = -1000000}"),
            rows.Check("def f = {ITEM = 1}.item"));

        var reports = new string[16];
        using var start = new Barrier(reports.Length);
        var threads = Enumerable.Range(0, reports.Length).Select(i => new Thread(() =>
        {
            CultureInfo.CurrentCulture = new CultureInfo(i % 2 == 0 ? "de-DE" : "tr-TR");
            start.SignalAndWait();
            reports[i] = Report();
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        Assert.Equal(Report(), Assert.Single(reports.Distinct()));
    }

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() =>
        Assert.InRange(Fuzzer.Run(new RhoLanguage(), 1500, new FwLanguage()), 10, int.MaxValue);
}
