using System.Globalization;

namespace Rows.Core.Tests.Bridge;

public sealed class ConversionFaultTests
{
    private static readonly RowsEngine Engine = new();
    private static readonly RowsEngine Small = new(new() { Limits = new() { Nesting = 1_000, ValueSize = 1_000 } });

    [Fact]
    public void NarrowNumbersAreCheckedOnTheWayBack()
    {
        var twice = Engine.Compile<Func<int, int>>(@"\n. n * 4 - n * 2");
        Assert.Equal(int.MinValue, twice(int.MinValue / 2));
        AssertFault("ROW0804", "2147483648", () => twice(1 << 30));
        AssertFault("ROW0804", "-1", () => Engine.Compile<Func<byte, byte>>(@"\n. n - 1")(0));
        AssertFault(
            "ROW0804",
            "Point[][1].X",
            () => Engine.Compile<Func<int[], Point[]>>(@"map (\n. {X = n, Y = 0.0})")([1, 40_000]));
        var square = Engine.Compile<Func<float, float>>(@"\x. x * x");
        AssertFault("ROW0804", "Single", () => square(1e30f));
        Assert.Equal(float.PositiveInfinity, square(float.NegativeInfinity));
    }

    [Fact]
    public void ANullThatIsNoOptionNamesItsPath()
    {
        var pet = new Pet("a", 1, 1);
        var show = Engine.Compile<Func<Owner, string>>("show");
        AssertFault(
            "ROW0803", "Owner.Pets[1].Name", () => show(new("b", pet, [pet, pet with { Name = null! }], null, null)));
        AssertFault("ROW0803", "Owner is null", () => show(null!));
        AssertFault("ROW0803", "is null", () => Engine.Compile<Func<ImmutableArray<int>, int>>("sum")(default));
    }

    [Fact]
    public void AnEnumsNumberMustBeOneOfItsCases() =>
        AssertFault("ROW0805", "is 7", () => Engine.Compile<Func<Colour, string>>("tagName")((Colour)7));

    [Fact]
    public void ACyclicObjectEndsInADiagnostic()
    {
        var ring = new Ring { Next = new Ring() };
        ring.Next.Next = ring;
        AssertFault("ROW0806", "Ring.Next.Next", () => Engine.Compile<Func<Ring, string>>("show")(ring));
        var team = new Team("a", [], null);
        team.Members.Add(new("b", team, null));
        AssertFault("ROW0806", "Team.Members[0].Leads", () => Engine.Compile<Func<Team, Team, bool>>("eq")(team, team));
    }

    [Fact]
    public void AnEndlessObjectEndsAtALimit()
    {
        AssertFault("ROW0001", "Nesting", () => Small.Compile<Func<Endless, string>>("show")(new()));
        AssertFault(
            "ROW0001",
            "ValueSize",
            () => Small.Compile<Func<IEnumerable<int>, int>>("sum")(Enumerable.InfiniteSequence(0, 1)));
    }

    [Fact]
    public void AnObjectThatIsSharedIsConvertedOnce()
    {
        var tree = Enumerable.Range(0, 40)
            .Aggregate<int, Tree<int>>(new Tree<int>.Leaf(1), (half, _) => new Tree<int>.Fork(half, half));
        Assert.Equal("Fork", Engine.Compile<Func<Tree<int>, string>>(@"\t. tagName (unTree t)")(tree));
    }

    [Fact]
    public void ADeepObjectCrossesBothWaysOnASmallStack() => SmallThread.Run(() =>
    {
        var chain = Enumerable.Range(1, 100_000).Aggregate(new Chain(0, null), (rest, item) => new Chain(item, rest));
        var copy = Engine.Compile<Func<Chain, Chain>>(@"\c. Chain (unChain c)")(chain);
        Assert.True(Engine.Compile<Func<Chain, Chain, bool>>("eq")(chain, copy));
    });

    [Fact]
    public void OneDelegateServesManyThreadsFromItsFirstCall()
    {
        var show = new RowsEngine().Compile<Func<Chain, string>>("show");
        var shown = new string[16];
        var threads = Enumerable.Range(0, 16).Select(i => new Thread(() => shown[i] = show(new(i, null)))).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.Equal(Enumerable.Range(0, 16).Select(i => $"{{Item = {i}, Next = None}}"), shown);
    }

    [Fact]
    public void TextDoesNotDependOnTheCulture() => SmallThread.Run(() =>
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        Assert.Equal("[1.5]", Engine.Compile<Func<decimal[], string>>("show")([1.5m]));
    });

    [Fact]
    public void CompilingCanBeCancelledAndChecksItsArguments()
    {
        Assert.Throws<OperationCanceledException>(() => Engine.Compile<Func<Pet, string>>("show", new(canceled: true)));
        Assert.Throws<ArgumentNullException>(() => Engine.Compile<Func<int>>((string)null!));
        Assert.Throws<ArgumentNullException>(() => Engine.Compile<Func<int>>((SourceFile)null!));
        Assert.Throws<ArgumentNullException>(() => Engine.Compile<Func<int>>((Syntax.RhoTerm)null!));
    }

    private static void AssertFault(string code, string words, Func<object> call)
    {
        var error = Assert.Single(Assert.Throws<RowsException>(call).Diagnostics);
        Assert.Equal(code, error.Code);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }
}
