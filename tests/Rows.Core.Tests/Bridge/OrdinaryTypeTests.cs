using System.Net;
using Microsoft.Extensions.Primitives;
using Microsoft.FSharp.Core;
using static Rows.Core.Tests.Compiling.BackEnds;

namespace Rows.Core.Tests.Bridge;

public sealed class OrdinaryTypeTests
{
    private static readonly RowsEngine Engine = new();

    [Theory]
    [InlineData(@"\c. case c of { Redirect _ -> true, else _ -> false }")]
    [InlineData(@"\c. case c of { Found _ -> true, else _ -> false }")]
    [InlineData(@"def isRedirect c = case c of { Redirect _ -> true, else _ -> false }  def main c = isRedirect c")]
    public void AnEnumsValueMatchesEachOfItsNames(string source) => OnBoth<Func<HttpStatusCode, bool>>(
        source, test => Assert.True(test(HttpStatusCode.Redirect) && !test(HttpStatusCode.OK)));

    [Fact]
    public void ASecondNameMatchesInModulesAndInEvaluation()
    {
        const string Test = "case c of { Redirect _ -> true, else _ -> false }";
        var engine = Engine.WithFunction("status", (int code) => (HttpStatusCode)code)
            .WithModule("Http", "def moved c = " + Test);
        var moved = engine.Compile<Func<HttpStatusCode, bool>>("import Http  def main c = moved c");
        Assert.True(moved(HttpStatusCode.Found));
        engine = Engine.WithFunction("status", (int code) => (HttpStatusCode)code);
        Assert.Equal("true", engine.Evaluate("let c = status 302 in " + Test).ToString());
        Assert.Equal("true", engine.Evaluate(engine.Check("def c = status 302  def main = " + Test).Value).ToString());
        Assert.Equal("\"Found\"", engine.Evaluate("tagName (status 302)").ToString());
    }

    [Fact]
    public void AProgramThatWritesTwoNamesOfOneValueIsWarned()
    {
        var made = Engine.TryCompile<Func<HttpStatusCode, int>>(
            @"\c. case c of { Redirect _ -> 1, Found _ -> 2, else _ -> 0 }");
        Assert.Equal((2, "ROW0853"), (made.Value(HttpStatusCode.Redirect), Assert.Single(made.Diagnostics).Code));
    }

    [Fact]
    public void EnumsAreOrderedByTheirNumbers()
    {
        OnBoth<Func<Colour, Colour, bool>>(
            @"\x y. x < y", less => Assert.True(less(Colour.Blue, Colour.Red) && !less(Colour.Blue, Colour.Green)));
        OnBoth<Func<Colour, bool>>(@"\x. x >= inj [Blue = {}]", test => Assert.False(test(Colour.Green)));
        OnBoth<Func<(Colour, int)[], int[]>>(
            @"\t. getColumn (tsort t #Item1 true) #Item2",
            sort => Assert.Equal([2, 1], sort([(Colour.Red, 1), (Colour.Green, 2)])));
        var engine = Engine.WithValue("red", Colour.Red).WithValue("green", Colour.Green);
        Assert.Equal("true", engine.Evaluate("green < red").ToString());
    }

    [Fact]
    public void AnOrderThatTheProgramOrTheHostGivesToAnEnumIsKept()
    {
        var byName = Engine.Compile<Func<Colour, Colour, bool>>(
            @"instance Ord Colour { compare = \x y. compare (tagName x) (tagName y) }  def main x y = x < y");
        Assert.True(byName(Colour.Blue, Colour.Green));
        var engine = Engine.WithInstance<Colour>("Ord", ("compare", (Colour x, Colour y) => y - x));
        Assert.True(engine.Compile<Func<Colour, Colour, bool>>(@"\x y. x < y")(Colour.Red, Colour.Green));
    }

    [Fact]
    public void AnEmptyListInAStructIsNoNull()
    {
        OnBoth<Func<StringValues, int>>(
            "length", length => Assert.Equal([0, 0], [length(StringValues.Empty), length(default)]));
        OnBoth<Func<StringValues, StringValues>>(
            "reverse", reverse => Assert.Equal("b,a", reverse(new(["a", "b"])).ToString()));
    }

    [Fact]
    public void MaybeNullIsAnOption() =>
        OnBoth<Func<Lenient, string>>(@"\x. fromOption ""none"" x.Nick", nick => Assert.Equal("none", nick(new())));

    [Fact]
    public void TheItemsOfATupleHaveTheirNamesOrTheirNumbers()
    {
        var seen = new Sighting((1, 2), "a");
        OnBoth<Func<Sighting, int>>(@"\s. s.Cell.Column", column => Assert.Equal(2, column(seen)));
        OnBoth<Func<Sighting, int>>(@"\s. s.Cell.Item2", column => Assert.Equal(2, column(seen)));
        OnBoth<Func<Sighting, Sighting>>(
            @"\s. {Name = s.Name, Cell = {Column = s.Cell.Row, Row = s.Cell.Column}}",
            flip => Assert.Equal((2, 1), flip(seen).Cell));

        static (int Least, int Most) Bounds(int[] numbers) => (numbers.Min(), numbers.Max());
        var engine = Engine.WithFunction("bounds", Bounds);
        OnBoth<Func<int[], int>>(@"\xs. (bounds xs).Most", most => Assert.Equal(5, most([5, 2])), engine);
        Assert.Equal("2", engine.Evaluate("(bounds [5, 2]).Least").ToString());
    }

    [Fact]
    public void ALongTupleHasItsEighthItem()
    {
        var nine = (1, 2, 3, 4, 5, 6, 7, 8, "9");
        OnBoth<Func<(int, int, int, int, int, int, int, int, string), string>>(
            @"\t. show t.Item8 ^ t.Item9", last => Assert.Equal("89", last(nine)));
        OnBoth<Func<(int, int, int, int, int, int, int, int, string), int>>(
            @"\t. t.Rest.Item1", eighth => Assert.Equal(8, eighth(nine)));
        OnBoth<Func<(int, int, int, int, int, int, int, int, string)>>(
            "{" + string.Concat(Enumerable.Range(1, 8).Select(i => $"Item{i} = {i}, ")) + "Item9 = \"9\"}",
            make => Assert.Equal(nine, make()));
    }

    [Fact]
    public void FSharpOptionsAreOptions()
    {
        OnBoth<Func<FSharpOption<int>?, FSharpValueOption<int>>>(@"fmap (\n. n + 1)", next =>
        {
            Assert.Equal(2, next(FSharpOption<int>.Some(1)).Value);
            Assert.True(next(FSharpOption<int>.None).IsNone);
        });
        OnBoth<Func<FSharpValueOption<FSharpOption<Pet>>, FSharpOption<string>?>>(
            @"\x. bind x (fmap (\p. p.Name))",
            name => Assert.Equal(("a", null), (name(FSharpOption<Pet>.Some(new("a", 1, 1)))!.Value, name(default))));
    }

    [Fact]
    public void AProgramThatTakesAnOptionForItsContentStillChecks()
    {
        OnBoth<Func<Lenient, int>>(@"\x. strLength x.Nick", length => Assert.Equal(1, length(new() { Nick = "a" })));
        OnBoth<Func<FSharpOption<int>, int>>(@"\x. x.Value", value => Assert.Equal(1, value(new(1))));
    }

    [Fact]
    public void AComputedPropertyOfItsOwnTypeIsLeftOutUnlessItIsAskedFor()
    {
        OnBoth<Func<Vector, string>>("show", show => Assert.Equal("{X = 1, Y = 2}", show(new(1, 2))));
        OnBoth<Func<Vector, Vector>>(@"\v. {X = v.Y, Y = v.X}", flip => Assert.Equal(new(2, 1), flip(new(1, 2))));
        Assert.Equal(-1, Engine.Compile<Func<Vector, int>>(@"\v. (unVector (unVector v).Negated).X")(new(1, 2)));
    }

    [Fact]
    public void AListTypeMayHaveSeveralConstructorsThatTakeItems() =>
        OnBoth<Func<int, TwoWays>>("range", range => Assert.Equal([0, 1], range(2)));

    [Fact]
    public void FallingBackToTheEvaluatorGivesAWarningWithTheReason()
    {
        var made = Engine.TryCompile<Func<int, int>>(@"\n. (if n > 0 then \x. x + 1 else \x. x) n");
        var warning = Assert.Single(made.Diagnostics);
        Assert.Equal((Severity.Warning, "ROW0852", 2), (warning.Severity, warning.Code, made.Value(1)));
        Assert.Contains("because a function", warning.Message, StringComparison.Ordinal);
        Assert.Empty(Engine.TryCompile<Func<int, int>>(@"\n. n + 1").Diagnostics);
    }
}
