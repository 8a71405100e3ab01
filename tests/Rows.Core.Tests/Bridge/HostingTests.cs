using System.Text;

namespace Rows.Core.Tests.Bridge;

public sealed class HostingTests
{
    private static readonly RowsEngine Engine = new();

    [Fact]
    public void AFunctionIsCurriedAndTakesRecordsInAnyOrder()
    {
        var engine = Engine.WithFunction("feed", (int meals, Pet pet) => pet with { Weight = pet.Weight + meals });
        Assert.Equal(
            """[{Name = "a", Age = 1, Weight = 2.5}]""",
            engine.Evaluate("""map (feed 2) [{Weight = 0.5, Name = "a", Age = 1}]""").ToString());
        Assert.Equal(3, engine.Compile<Func<Pet, double>>(@"\p. (feed 1 p).Weight")(new("a", 1, 2)));
        Assert.Equal("ROW0302", Assert.Single(Engine.Evaluate("feed").Diagnostics).Code);
    }

    [Fact]
    public void AFunctionsNullableAnnotationsAreRead()
    {
        static string? Find(string key, string? other) => key == "a" ? "found" : other;
        var engine = Engine.WithFunction("find", Find);
        Assert.Equal("String -> Option String -> Option String", engine.Infer("find").ToString());
        Assert.Equal("""[Some "found", None]""", engine.Evaluate("""[find "a" None, find "b" None]""").ToString());
    }

    [Fact]
    public void CallsOfTheHostHappenOnceEachAndInOrder()
    {
        List<int> heard = [];
        var twice = Engine.WithFunction("say", (int n) => heard.Add(n))
            .Compile<Func<int, int>>(@"\n. let unused = {a = say n, b = say (n + 1)} in n");
        Assert.Equal([1, 5], [twice(1), twice(5)]);
        Assert.Equal([1, 2, 5, 6], heard);
    }

    [Fact]
    public void AValueIsAConstantAndMayHideThePrelude() =>
        Assert.Equal("3", Engine.WithValue("map", new Pet("a", 3, 1)).Evaluate("map.Age").ToString());

    [Fact]
    public void ATypeCanBeNamed()
    {
        var engine = Engine.WithType<Pet>().WithType<decimal>("Money").WithType<Chain>("Links").WithValue("fee", 1.50m);
        Assert.Equal("Pet -> Int", engine.Infer(@"\(p : Pet). p.Age").ToString());
        Assert.Equal("Money", engine.Infer("fee").ToString());
        Assert.Equal("Links -> Int", engine.Infer(@"\c. (unLinks c).Item").ToString());
        Assert.Equal(1.50m, engine.Evaluate("fee").Value.AsOpaque<decimal>());
        Assert.Equal("""{"fee":1.50}""", engine.Evaluate("{fee = fee}").Value.ToJson().Value);
        Assert.Equal("ROW0208", Assert.Throws<RowsException>(() => engine.WithType<Owner>("Pet")).Diagnostics[0].Code);
    }

    [Fact]
    public void AnOpaqueObjectComesBackItselfEvenIfItIsCyclic()
    {
        var ring = new Ring();
        ring.Next = ring;
        Assert.Same(ring, Engine.WithOpaqueType<Ring>().Compile<Func<Ring[], Ring>>(@"\xs. index xs 0")([ring]));
        Assert.Equal(
            "ROW0807", Assert.Throws<RowsException>(
                () => Engine.WithType<Ring>().WithOpaqueType<Ring>("R")).Diagnostics[0].Code);
        Assert.Throws<RowsException>(() => Engine.WithOpaqueType<bool>());
    }

    [Fact]
    public void AnInstanceIsMadeOfDelegates()
    {
        var engine = Engine.WithInstance<decimal>(
            "Num", ("add", decimal.Add), ("sub", decimal.Subtract), ("mul", decimal.Multiply), (
                "negate", decimal.Negate));
        Assert.Equal(-0.19m, engine.Compile<Func<decimal, decimal, decimal>>(@"\x y. x * x - y")(0.1m, 0.2m));
        Assert.Equal(
            "ROW0211", Assert.Throws<RowsException>(
                () => Engine.WithInstance<decimal>("Num", ("add", decimal.Add))).Diagnostics[0].Code);
        var sized = Engine.WithDeclarations("class Sized a { size : a -> Int }");
        Assert.Throws<RowsException>(() => sized.WithInstance<Guid>("Sized", ("size", (Guid id) => "wrong")));
        Assert.Equal(
            3,
            sized.WithInstance<Pet>("Sized", ("size", (Pet pet) => pet.Age))
                .Compile<Func<Pet, int>>("size")(new("a", 3, 1)));
    }

    [Fact]
    public void AModuleIsInScopeOnceItIsImported()
    {
        var engine = Engine.WithFunction("upper", (string text) => text.ToUpperInvariant())
            .WithModule("Names", "type Loud = String  def shout x = (upper x.Name : Loud)");
        Assert.Equal("REX", engine.Compile<Func<Pet, string>>("import Names  def main = shout")(new("Rex", 1, 1)));
        Assert.Equal("ROW0302", Assert.Single(engine.Evaluate("shout").Diagnostics).Code);
        Assert.Throws<RowsException>(() => Engine.WithModule("Bad", "def x = y"));
        Assert.Throws<ArgumentException>(() => Engine.WithModule("Table", ""));
    }

    [Theory]
    [InlineData("")]
    [InlineData("two words")]
    [InlineData("let")]
    [InlineData("_")]
    public void ANameMustBeOneThatAProgramCanWrite(string name) =>
        Assert.Throws<ArgumentException>(() => Engine.WithValue(name, 1));

    [Fact]
    public void AHostExceptionKeepsItsIdentityAndGainsTheSpanOfTheCall()
    {
        foreach (var run in new Action<RowsEngine>[]
        {
            engine => engine.Evaluate("let n = 1 in\n  2 + apply (\\k.\n fail k) n"),
            engine => engine.Compile<Func<int, int>>("\\n.\n  2 + apply (\\k.\n fail k) n")(1),
        })
        {
            var failure = new InvalidDataException("no");
            var engine = Engine.WithFunction("fail", int (int _) => throw failure)
                .WithFunction("apply", (Func<int, int> f, int n) => f(n));
            Assert.Same(failure, Assert.Throws<InvalidDataException>(() => run(engine)));
            Assert.Equal((3, 2), (failure.CallSpan()?.Line, failure.CallSpan()?.Column));
        }

        Assert.Null(new InvalidDataException().CallSpan());
    }

    [Fact]
    public void AFaultInACallbackIsTheProgramsDiagnostic()
    {
        var engine = Engine.WithFunction("apply", (Func<int, int> f) => f(0));
        var error = Assert.Single(engine.Evaluate(@"apply (\n. div 1 n)").Diagnostics);
        Assert.Contains("zero", error.Message, StringComparison.Ordinal);
        Assert.Equal(12, error.Span.Column);
    }

    [Fact]
    public void AFunctionThatLiesGivesADiagnostic() => Assert.Equal(
        "ROW0803",
        Assert.Single(
            Engine.WithFunction("name", string (int _) => null!).Evaluate("strLength (name 1)").Diagnostics).Code);

    [Theory]
    [InlineData(@"def loop : Int -> Int = \n. later loop n  def main = loop 0", "CallDepth")]
    [InlineData(@"def main = often (\n. sum (range 100))", "EvaluationSteps")]
    public void LimitsCountThroughTheHost(string source, string limit) => SmallThread.Run(() =>
    {
        var engine = new RowsEngine(new() { Limits = new() { CallDepth = 2_000, EvaluationSteps = 200_000 } })
            .WithFunction("later", Func<int, int> (Func<int, int> f) => n => f(n))
            .WithFunction("often", (Func<int, int> f) => Enumerable.Range(0, 10_000).Max(f));
        var error = Assert.Single(engine.Check(source).Then(program => engine.Evaluate(program)).Diagnostics);
        Assert.Contains(limit, error.Message, StringComparison.Ordinal);
    });

    [Fact]
    public void AFrameworkClassIsOpaque()
    {
        var engine = Engine.WithFunction("append", (StringBuilder text, string more) => text.Append(more));
        var builder = new StringBuilder("a");
        Assert.Same(builder, engine.Compile<Func<StringBuilder, StringBuilder>>(@"\b. append b ""b""")(builder));
        Assert.Equal("ab", builder.ToString());
    }
}
