using System.Text.Json;
using System.Text.Json.Serialization;
using Rows.Syntax;
using Rows.Typing;
using Ten = (int, int, int, int, int, int, int, int, int, int);

namespace Rows.Core.Tests.Bridge;

/// <summary>A host's data under the theories that sort rows, whether the host or the program chooses one.</summary>
public sealed class UnorderedBridgeTests
{
    private const string Pets = """[{"name":"Rex","kg":12.50,"age":3},{"age":1,"name":"Tib","kg":4,"chip":"x"}]""";

    private static readonly Pet Rex = new("Rex", 3, 12.5);
    private static readonly Pet Tib = new("Tib", 1, 4);

    private delegate (int Width, int Height) Turn((int Width, int Height) size);

    public static TheoryData<string, bool> Ways { get; } = new()
    {
        { "unordered", false }, { "unordered", true }, { "unordered-scoped", false }, { "unordered-scoped", true },
    };

    [Theory]
    [MemberData(nameof(Ways))]
    public void RecordsKeepEachFieldInItsPlace(string theory, bool byLine)
    {
        var way = new Way(theory, byLine);
        way.OnBoth<Func<Span, Span>>(
            "def main s = {To = s.To + 1, From = s.From * 10}", f => Assert.Equal(new Span(3, 10), f(new(2, 1))));
        way.OnBoth<Func<Span, Range>>("def main s = s", f => Assert.Equal(new Range(1, 2), f(new(2, 1))));
        way.OnBoth<Func<Pet, PetSummary>>("def main p = prj p", f => Assert.Equal(new(3, "Rex"), f(Rex)));
        way.OnBoth<Func<PetSummary, Pet>>(
            "def main p = {Weight = 12.5} ++ p", f => Assert.Equal(Rex, f(new(3, "Rex"))));
        way.OnBoth<Func<Span, string>>("def main = show", f => Assert.Equal("{From = 1, To = 2}", f(new(2, 1))));
        way.OnBoth<Func<Span, Span, bool>>("def main a b = a < b", f => Assert.True(f(new(2, 1), new(1, 2))));
        way.OnBoth<Func<int, Dog>>(
            """def main n = {Tricks = n, Name = "Rex", IsClever = false}""",
            f => Assert.Equal(("Rex", 4), (f(4).Name, f(4).Tricks)));
        way.OnBoth<Func<Owner, Owner>>(
            """
            def main (o : Owner) = {Name = fromOption "" o.Nickname, Nickname = Some o.Name, Floor = o.Floor,
              Favourite = index o.Pets 0, Pets = [o.Favourite, {Age = 1, Weight = 4.0, Name = "Tib"}]}
            """,
            f => Assert.Equivalent(
                new Owner("Al", Tib, [Rex, Tib], "Alan", 2), f(new("Alan", Rex, [Tib], "Al", 2)), strict: true));
        var extend = way.Compile<Func<Route, Route>>(
            "def main r = Route {To = (unRoute r).To + 1, From = (unRoute r).From, Next = Some r}");
        Assert.Equal(new Route(3, 1, new(2, 1, null)), extend(new(2, 1, null)));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void TuplesKeepEachItemInItsPlace(string theory, bool byLine)
    {
        var way = new Way(theory, byLine);
        way.OnBoth<Turn>("def main s = {Width = s.Height, Height = -s.Width}", f => Assert.Equal((2, -1), f((1, 2))));
        way.OnBoth<Turn>("def main s = {Item2 = s.Item1, Item1 = 7}", f => Assert.Equal((7, 1), f((1, 2))));
        way.OnBoth<Func<Ten, Ten>>(
            """
            def main t = {Item1 = t.Item10, Item2 = t.Item2, Item3 = 3, Item4 = 4, Item5 = 5, Item6 = 6, Item7 = 7,
              Item8 = t.Item8, Item9 = 9, Item10 = t.Item1}
            """,
            f => Assert.Equal((10, 2, 3, 4, 5, 6, 7, 8, 9, 1), f((1, 2, 3, 4, 5, 6, 7, 8, 9, 10))));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void EnumsAndUnionsKeepTheirCases(string theory, bool byLine)
    {
        var way = new Way(theory, byLine);
        way.OnBoth<Func<Colour, Colour>>(
            "def main c = case c of { Red u -> inj [Green = u], Green u -> inj [Blue = u], Blue _ -> c }",
            f => Assert.Equal((Colour.Green, Colour.Blue), (f(Colour.Red), f(Colour.Green))));
        way.OnBoth<Func<Colour, Colour, bool>>("def main a b = a < b", f => Assert.True(f(Colour.Green, Colour.Blue)));
        way.OnBoth<Func<Move, Move>>(
            """
            def main m = case m of {
              Walk w -> inj [Fly = {To = w.To, From = 0.0}], Fly f -> inj [Walk = {From = f.From, To = 9.0}] }
            """,
            f => Assert.Equal<Move>([new Fly(2, 0), new Walk(9, 1)], [f(new Walk(2, 1)), f(new Fly(2, 1))]));
        way.OnBoth<Func<System.Net.HttpStatusCode, bool>>(
            """def main s = tagName s == "Redirect" && labelName #Redirect != "" """,
            f => Assert.True(f(System.Net.HttpStatusCode.Found)));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void EqualityIsATypesOwnWhereItsRowHidesData(string theory, bool byLine)
    {
        var way = new Way(theory, byLine);
        way.OnBoth<Func<Tagged, Tagged, bool>>("def main a b = a == b", f => Assert.False(f(new(), new())));
        way.OnBoth<Func<Span, Range, bool>>("def main a b = a == b", f => Assert.True(f(new(2, 1), new(1, 2))));
        way.OnBoth<Func<Tagged[], int>>(
            "import Table  def main t = nrows (distinct t)", f => Assert.Equal(2, f([new(), new()])));
        var same = way.Compile<Func<Route, Route, string>>("def main a b = show (a == b) ^ show a");
        Assert.Equal("true{From = 1, Next = None, To = 2}", same(new(2, 1, null), new(2, 1, null)));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void TablesOfObjectsAreSortedAndCut(string theory, bool byLine) =>
        new Way(theory, byLine).OnBoth<Func<IEnumerable<Pet>, List<PetSummary>>>(
            "import Table  def main t = dropColumn (tsort t #Age true) #Weight",
            f => Assert.Equal([new(1, "Tib"), new(3, "Rex")], f([Rex, Tib])));

    [Theory]
    [MemberData(nameof(Ways))]
    public void WhatTheHostAddsIsSeenInTheProgramsTheory(string theory, bool byLine)
    {
        var way = new Way(theory, byLine).With(engine => engine
            .WithType<Span>()
            .WithValue("unit", new Span(1, 0))
            .WithFunction("shift", (Span s, Func<Span, int> by) => new Range(s.From + by(s), s.To + by(s)))
            .WithDeclarations("class Long a { long : a -> Int }  def far : Span = {To = 9, From = 5}")
            .WithInstance<Span>("Long", ("long", (Span s) => s.To - s.From))
            .WithModule("Spans", @"def moved = shift far (\s. s.To)"));
        const string Main = "{moved = moved, long = long far, to = unit.To}";
        Assert.Equal(
            "{long = 4, moved = {From = 14, To = 18}, to = 1}", way.Run($"import Spans  def main = {Main}").ToString());
        var shifted = way.Compile<Func<Span, Span>>(@"import Spans  def main s = shift moved (\_. long s)");
        Assert.Equal(new(20, 16), shifted(new(3, 1)));
        way.OnBoth<Func<Span, Span>>(
            "def main s = {From = long s, To = 1 + far.To}", f => Assert.Equal(new(10, 2), f(new(3, 1))));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void AProgramGetsTheViewThatItAsksFor(string theory, bool byLine)
    {
        var way = new Way(theory, byLine).With(engine => engine
            .WithFunction("turn", new Turn(size => (size.Height, size.Width)))
            .WithValue("colours", new[] { Colour.Red, Colour.Blue, Colour.Green }));
        const string Named = "def main = (turn {Width = 1, Height = 2}).Width";
        Assert.Equal("2", way.Run(Named).ToString());
        Assert.True(way.Engine.Check(RhoParser.ParseProgram(way.Text(Named)).Value).Succeeded);
        Assert.Equal(
            """["Green", "Blue", "Red"]""", way.Run("def main = map tagName (sortBy compare colours)").ToString());

        // A fault is reported as itself, whichever views were tried.
        var context = way.Check("def one = 1").Context;
        Assert.All(
            [
                way.Engine.Check(way.Text("def main = nothing")).Diagnostics,
                way.Engine.Infer("nothing", context).Diagnostics,
            ],
            found => Assert.Contains("'nothing'", Assert.Single(found).Message, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void JsonFollowsNamesAndConverters(string theory, bool byLine)
    {
        var options = new JsonSerializerOptions
        {
            Converters = { new JsonStringEnumConverter(), new SpanConverter(), new RouteConverter() },
        };
        var trip = new Trip(7, new Span(2, 1), Colour.Red, new Route(4, 3, null), new Walk(6, 5));
        var way = new Way(theory, byLine, options).With(engine => engine.WithType<Trip>().WithValue("trip", trip));
        const string Json =
            """{"Colour":"Red","Move":{"$type":"walk","To":6,"From":5},"Route":"3/4","Span":"1-2","no":7}""";
        var (context, input) = (way.Check("def one = 1").Context, JsonElement.Parse(Json));
        var read = way.Engine.FromJson(input, RhoBuilder.Con("Trip"), context).Value;
        Assert.All(
            [way.Run("def main = trip"), way.Engine.Evaluate("trip", context).Value, read],
            value => Assert.Equal(Json, value.ToJson().Value));
        Assert.Equal(way.Run("def main = trip").ToString(), read.ToString());
        Assert.Equal("\"3/4\"", way.Run("def main = trip.Route").ToJson().Value);
        Assert.Equal("\"1-2\"", way.Run("def main = {To = 2, From = 1}").ToJson().Value);
        Assert.Equal(
            "[1,3,7]",
            way.Run("def main (t : Trip) = [t.Span.From, (unRoute t.Route).From, t.Ticket]")
                .Apply(input).Value.ToJson().Value);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void OfTwoTypesInDifferentOrdersTheOneThatIsMentionedIsMeant(string theory, bool byLine)
    {
        var way = new Way(theory, byLine, new() { Converters = { new SpanConverter() } })
            .With(engine => engine.WithValue("span", new Span(2, 1)).WithValue("range", new Range(1, 2)));
        Assert.Equal("\"1-2\"", way.Run("def main = span").ToJson().Value);
        Assert.Equal("""{"From":1,"To":2}""", way.Run("def main = range").ToJson().Value);
    }

    [Fact]
    public void AnEngineRunsAProgramOfATheoryThatItsAdditionsDoNotSuit()
    {
        var program = new Way("unordered", ByLine: true).Check("def main = {y = 1, x = 2}");
        var engine = new RowsEngine().WithDeclarations("theory scoped\ndef pair = {a = 1} ++ {a = 2}");
        Assert.Equal("""{"x":2,"y":1}""", engine.Evaluate(program).Value.ToJson().Value);
    }

    [Fact]
    public void AModuleOfAnotherTheoryStopsOnlyThoseWhoImportIt()
    {
        var engine = new RowsEngine()
            .WithModule("Points", "theory unordered\ndef point = {y = 1, x = 2}")
            .WithModule("Pairs", "theory unordered-scoped\ndef pair = {a = 1} ++ {a = 2}");
        var way = new Way("unordered", ByLine: true) { Engine = engine };
        Assert.Equal("{x = 2, y = 1}", way.Run("import Points  def main = point").ToString());
        Assert.Equal("ROW0214", Assert.Single(engine.Check(way.Text("import Pairs")).Diagnostics).Code);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void TheToolReadsJson(string theory, bool byLine) => Assert.All(
        [
            ("t", Pets),
            (@"map (\p. p.name) (tsort t #kg true)", """["Tib","Rex"]"""),
            (@"map (\p. p.kg + p.age) t", "[15.5,5.0]"),
            (@"filter (\p. p.age > 2) t", """[{"name":"Rex","kg":12.50,"age":3}]"""),
            ("header t", """["age","chip","kg","name"]"""),
            ("dropColumn t #kg", """[{"age":3,"name":"Rex"},{"age":1,"chip":"x","name":"Tib"}]"""),
            ("selectColumns t #{name, kg}", """[{"kg":12.50,"name":"Rex"},{"kg":4,"name":"Tib"}]"""),
            ("dropna t", """[{"age":1,"chip":"x","kg":4,"name":"Tib"}]"""),
            ("""getColumn (fillna t #chip "") #chip""", """["","x"]"""),
            ("count t #age", """[{"count":1,"value":3},{"count":1,"value":1}]"""),
            ("renameColumn (take 1 t) #age #years", """[{"kg":12.50,"name":"Rex","years":3}]"""),
            (@"map (\p. p ++ {b = p.age}) (take 1 t)", """[{"age":3,"b":3,"kg":12.50,"name":"Rex"}]"""),
            ("show (index t 0)", """ "{age = 3, chip = None, kg = 12.5, name = \"Rex\"}" """.Trim()),
            ("(t : List (Pi <name : String, age : Int>))", """[{"age":3,"name":"Rex"},{"age":1,"name":"Tib"}]"""),
        ],
        ((string Body, string Output) item) =>
            new Way(theory, byLine).Tool($"import Table  def main t = {item.Body}", Pets).Prints(item.Output));

    [Theory]
    [MemberData(nameof(Ways))]
    public void TheToolReadsVariantsNewtypesAndTables(string theory, bool byLine)
    {
        var way = new Way(theory, byLine);
        way.Tool(@"def main = map (\v. case v of { z n -> [n], b _ -> [] })", """[{"z": 1.0}, "b"]""")
            .Prints("[[1.0],[]]");
        way.Tool("def main = map tagName", """[{"z": 1}, "b", {"m": 2}]""").Prints("""["z","b","m"]""");
        way.Tool(
            @"newtype T a = Pi <v : a, kids : List (T a)>  def main t = map (\k. (unT k).v) (unT t).kids",
            """{"v": 1, "kids": [{"v": {"y": 1.0, "x": 2}, "kids": []}]}""").Prints("""[{"y":1.0,"x":2}]""");
        way.Tool(
            "import Table  def main x = leftJoin x.b x.a #{id}",
            """{"b": [{"n": 1.0, "id": 1}, {"id": 2, "n": "x"}], "a": [{"m": [0.50], "id": 2}]}""")
            .Prints("""[{"id":1,"m":null,"n":1.0},{"id":2,"m":[0.50],"n":"x"}]""");
        const string Table = "Zip,Name,Age\n01234,Rex,3\n75001,Tib,1\n";
        way.Tool("import Table  def main t = tsort t #age true", Table, "data.csv")
            .Prints("""[{"Zip":"75001","Name":"Tib","Age":1},{"Zip":"01234","Name":"Rex","Age":3}]""");
        way.Tool(@"def main = map (\p. {z = p.zip, a = p.age + 1})", Table, "data.csv")
            .Prints("""[{"a":4,"z":"01234"},{"a":2,"z":"75001"}]""");
        way.Tool("import Table  def main t = dropColumn t #Name", Table, "data.csv")
            .Prints("""[{"Age":3,"Zip":"01234"},{"Age":1,"Zip":"75001"}]""");
    }

    // The first program has the objects as sort keys, and the second, which shows one, as records.
    [Theory]
    [MemberData(nameof(Ways))]
    public void ObjectsAreComparedInTheOrderOfTheirLabels(string theory, bool byLine) => Assert.All(
        ["sortBy compare t", """filter (\x. show x != "") (sortBy compare t)"""],
        body => new Way(theory, byLine)
            .Tool(
                $"def main t = {body}",
                """[{"b":1,"a":2},{"b":2,"a":1},{"ab":0},{"b":9},{"c":{"y":1,"x":2}},{"c":{"y":2,"x":1}}]""")
            .Prints("""[{"c":{"y":2,"x":1}},{"c":{"y":1,"x":2}},{"b":9},{"ab":0},{"b":2,"a":1},{"b":1,"a":2}]"""));

    public sealed record Span(int To, int From);

    public sealed record Range(int From, int To);

    public sealed record Route(int To, int From, Route? Next);

    [JsonDerivedType(typeof(Walk), "walk")]
    [JsonDerivedType(typeof(Fly), "fly")]
    public abstract record Move;

    public sealed record Walk(double To, double From) : Move;

    public sealed record Fly(double To, double From) : Move;

    internal sealed record Trip(
        [property: JsonPropertyName("no")] int Ticket, Span Span, Colour Colour, Route Route, Move Move);

    /// <summary>One way to choose a theory: by the program's first line, or else by the host's options.</summary>
    private sealed record Way(string Theory, bool ByLine, JsonSerializerOptions? Json = null)
    {
        public RowsEngine Engine { get; init; } =
            new(new() { ChosenTheory = ByLine ? null : RowTheory.Named(Theory), JsonOptions = Json });

        public Way With(Func<RowsEngine, RowsEngine> add) => this with { Engine = add(Engine) };

        public string Text(string program) => ByLine ? $"theory {Theory}\n{program}" : program;

        public CheckedRhoProgram Check(string program) => Engine.Check(Text(program)).Value;

        public RhoValue Run(string program) => Engine.Evaluate(Check(program)).Value;

        public ToolRun Tool(string program, string data, string name = "data.json") =>
            ToolRun.Json(Text(program), data, name, ByLine ? [] : ["--theory", Theory]);

        public TDelegate Compile<TDelegate>(string program)
            where TDelegate : Delegate => Engine.Compile<TDelegate>(Text(program));

        public void OnBoth<TDelegate>(string program, Action<TDelegate> test)
            where TDelegate : Delegate
        {
            test(Compile<TDelegate>(program));
            Compiling.BackEnds.OnBoth(program, test, Engine.Under(RowTheory.Named(Theory)!).Value);
        }
    }

    private abstract class PairConverter<T>(char mark, Func<int, int, T> make, Func<T, (int From, int To)> take)
        : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString() is [var from, _, var to] ? make(from - '0', to - '0') : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(FormattableString.Invariant($"{take(value).From}{mark}{take(value).To}"));
    }

    private sealed class SpanConverter() : PairConverter<Span>('-', (from, to) => new(to, from), s => (s.From, s.To));

    private sealed class RouteConverter()
        : PairConverter<Route>('/', (from, to) => new(to, from, null), r => (r.From, r.To));
}
