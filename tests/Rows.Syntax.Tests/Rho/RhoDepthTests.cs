using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Rho;

public sealed class RhoDepthTests
{
    private const int Deep = 100_000;

    // Far more than a small stack holds, and quick enough to try on every form.
    private const int Deepish = 5_000;

    [Theory]
    [InlineData(Deep, "def f = ", "[", "x", "]")]
    [InlineData(Deep, "def f = ", "x + ", "x", "")]
    [InlineData(Deepish, "def f = ", "(", "x", ")")]
    [InlineData(Deepish, "def f = ", "x :: ", "x", "")]
    [InlineData(Deepish, "def f = ", "", "x", " x")]
    [InlineData(Deepish, "def f = ", "", "x", ".a")]
    [InlineData(Deepish, "def f = ", "- ", "x", "")]
    [InlineData(Deepish, "def f = ", @"\y. ", "x", "")]
    [InlineData(Deepish, "def f ", "y @a ", "= x", "")]
    [InlineData(Deepish, "def f = ", "let y = x in ", "y", "")]
    [InlineData(Deepish, "def f = ", "if x then x else ", "x", "")]
    [InlineData(Deepish, "def f = ", "{a = ", "x", "}")]
    [InlineData(Deepish, "def f = ", "[(", "x", ") = x]")]
    [InlineData(Deepish, "def f = ", "case x of {a y -> ", "y", "}")]
    [InlineData(Deepish, "def f = ", "(", "x", " : forall a. a)")]
    [InlineData(Deepish, "type T = ", "(", "a", ")")]
    [InlineData(Deepish, "type T = ", "a -> ", "a", "")]
    [InlineData(Deepish, "type T = ", "", "a", " a")]
    [InlineData(Deepish, "type T = ", "Pi <x : ", "a", ">")]
    [InlineData(Deepish, "type T = ", @"(\a. ", "a", ")")]
    public void DeepTextRoundTripsOnASmallStack(int depth, string head, string open, string core, string close) =>
        SmallThread.Run(() =>
        {
            var program = Program(head + Repeat(open, depth) + core + Repeat(close, depth));
            var text = program.Print();
            Assert.True(text.Length < 200L * depth, "The indentation must stop growing.");
            Assert.True(program.Equals(Program(text)));
        });

    [Theory]
    [InlineData("Row ", "")]
    [InlineData("* -> ", "")]
    [InlineData("(", " -> *)")]
    public void SoDoesADeepKind(string open, string close) => SmallThread.Run(() =>
    {
        var kind = RhoParser.ParseKind(Repeat(open, Deepish) + "*" + Repeat(close, Deepish)).Value;
        Assert.True(kind.Equals(RhoParser.ParseKind(kind.Print()).Value));
    });

    [Fact]
    public void EveryTreeAlgorithmTakesADeepTree() => SmallThread.Run(() =>
    {
        static RhoTerm Nest(string bound, string free) => Enumerable.Range(0, Deep)
            .Aggregate((RhoTerm)new RhoTerm.Var(free), (body, _) => new RhoTerm.Lam(bound, body));

        var term = Nest("x", "y");
        Assert.Equal(["y"], term.FreeVariables());
        Assert.True(term.Substitute("y", new RhoTerm.Var("z")).AlphaEquals(Nest("w", "z")));
        Assert.True(Nest("x", "z") == term.Rewrite(part => part is RhoTerm.Var ? Term("z") : part));
    });

    [Fact]
    public void AnErrorDeepInsideIsReportedOnce() => SmallThread.Run(() =>
    {
        var result = RhoParser.ParseProgram("def a = " + Repeat("(", Deepish) + "\ndef b = 1");
        Assert.Equal(2, Assert.Single(result.Diagnostics).Span.Line);
        Assert.Equal(Program("def b = 1"), result.Recovered);
    });

    [Theory]
    [InlineData("def f = ", "[(", "x", ") = x]")]
    [InlineData("def f = ", "[(", "x", ")]")]
    [InlineData("def f : ", "(", "a", ") -> a")]
    [InlineData("", "def f = {a = x. ", "", "")]
    [InlineData("", "class K (a ", "", "")]
    public void ParsingAllocatesInProportionToTheText(string head, string open, string core, string close)
    {
        long Bytes(int count)
        {
            var text = head + Repeat(open, count) + core + Repeat(close, count);
            var before = GC.GetAllocatedBytesForCurrentThread();
            RhoParser.ParseWithStandIns(text);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Bytes(160), 1, 6 * Bytes(40));
    }
}
