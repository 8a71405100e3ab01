using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Rows.Syntax;

namespace Rows.Core.Tests.Bridge;

/// <summary>A host's types as JSON. Where it has a say, .NET's serializer is the judge.</summary>
public sealed class HostJsonTests
{
    private static readonly RowsEngine Plain = new();

    private static readonly RowsEngine Dates = Plain
        .WithType<DateTime>().WithType<DateTimeOffset>().WithType<DateOnly>().WithType<TimeOnly>().WithType<TimeSpan>()
        .WithType<Dictionary<string, DateTime>>("Diary");

    private static readonly Order Sample = new(
        7, "Rex", null, Size.ExtraLarge, new Money(250), [new Line(2, 1.5)], new() { ["GiftWrap"] = 1 }, 0, Size.Small);

    public enum Size
    {
        Small,
        ExtraLarge,
    }

    public static TheoryData<string> OptionNames => [.. Options.Keys];

    private static Dictionary<string, JsonSerializerOptions> Options { get; } = new()
    {
        ["web"] = new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } },
        ["snake"] = new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new MoneyConverter() },
        },
        ["indented"] = new()
        {
            WriteIndented = true,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
            Converters = { new JsonStringEnumConverter() },
        },
        ["strings"] = new()
        {
            NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
            Converters = { new JsonStringEnumConverter() },
        },
    };

    [Theory]
    [MemberData(nameof(OptionNames))]
    public void AHostsTypeIsWrittenAndReadAsItsSerializerDoes(string name)
    {
        var engine = new RowsEngine(new() { JsonOptions = Options[name] })
            .WithType<Order>().WithValue("sample", Sample);
        var expected = JsonSerializer.Serialize(Sample, Options[name]);
        Assert.Equal(expected, engine.Evaluate("sample").Value.ToJson().Value);
        Assert.Equal(expected, Read(engine, "Order", expected).Value.ToJson().Value);
        var total = engine.Evaluate(@"\(o : Order). o.Total.Cents + o.Id").Value;
        Assert.Equal(257, total.Apply(JsonElement.Parse(expected)).Value.AsInt());
    }

    [Theory]
    [InlineData("""{"qty": 2, "UnitPrice": 1.5}""")]
    [InlineData("""{"UnitPrice": 1.5, "Quantity": 2}""")]
    public void APropertysNameIsFollowedWithNoOptions(string json)
    {
        var line = Read(Plain.WithType<Line>(), "Line", json).Value;
        Assert.Equal((2, """{"qty":2,"UnitPrice":1.5}"""), (line["Quantity"].AsInt(), line.ToJson().Value));
    }

    [Fact]
    public void ARecursiveTypeAndAPolymorphicOneAreFollowedToo()
    {
        var web = new RowsEngine(new() { JsonOptions = JsonSerializerOptions.Web }).WithType<Figure>().WithType<Node>();
        const string Chain = """{"v":1,"next":{"v":2,"next":null}}""", Round = """{"$type":"circle","radius":1.5}""";
        Assert.Equal(Chain, Read(web, "Node", Chain).Value.ToJson().Value);
        var figure = Read(web, "Figure", Round).Value;
        Assert.Equal(("Circle", Round), (figure.Label, figure.ToJson().Value));
    }

    [Fact]
    public void AProgramsOwnRecordsFollowTheOptions()
    {
        var web = new RowsEngine(new() { JsonOptions = JsonSerializerOptions.Web });
        var older = web.Evaluate(@"\p. {NewAge = p.Age + 1}").Value;
        Assert.Equal("""{"newAge":4}""", older.Apply(JsonElement.Parse("""{"AGE": "3"}""")).Value.ToJson().Value);
        var strict = new RowsEngine(new() { JsonOptions = JsonSerializerOptions.Strict });
        Assert.Equal("ROW0895", Read(strict, "Pi <a : Int>", """{"a": 1, "b": 2}""").Diagnostics[0].Code);
    }

    [Fact]
    public void OfTwoTypesWithTheSameFieldsTheOneThatIsMentionedIsMeant()
    {
        var engine = Plain.WithType<Left>().WithType<Right>().WithValue("right", new Right(1));
        Assert.Equal("""{"right_id":1}""", engine.Evaluate("right").Value.ToJson().Value);
        Assert.Equal("""{"left_id":1}""", Read(engine, "Left", """{"left_id": 1}""").Value.ToJson().Value);
        Assert.Equal("""{"Id":"a"}""", engine.Evaluate("{Id = \"a\"}").Value.ToJson().Value);
        var either = engine.Evaluate("{Id = 1}").Value.ToJson();
        Assert.Equal(("""{"Id":1}""", "ROW0893"), (either.Value, Assert.Single(either.Diagnostics).Code));
    }

    [Theory]
    [InlineData("DateTime", "\"2024-01-02T03:04:05+02:00\"", "2024-01-02T01:04:05.0000000Z")]
    [InlineData("DateTime", "\"2024-01-02 03:04\"", "2024-01-02T03:04:00.0000000")]
    [InlineData("DateTime", "\"2024/01/02\"", "2024-01-02T00:00:00.0000000")]
    [InlineData("DateTime", "\"01/31/2024 3 PM\"", "2024-01-31T15:00:00.0000000")]
    [InlineData("DateTime", "\"Tue, 02 Jan 2024 03:04:05 GMT\"", "2024-01-02T03:04:05.0000000Z")]
    [InlineData("DateTimeOffset", "\"2024-01-02T03:04:05\"", "2024-01-02T03:04:05.0000000+00:00")]
    [InlineData("DateTimeOffset", "\"2024-01-02T03:04:05.1234-0500\"", "2024-01-02T03:04:05.1234000-05:00")]
    [InlineData("DateOnly", "\"2 Jan 2024\"", "2024-01-02")]
    [InlineData("TimeOnly", "\"1:30 PM\"", "13:30:00.0000000")]
    [InlineData("TimeSpan", "\"-2.01:30:00.5\"", "-2.01:30:00.5000000")]
    public void ADateMeansOneThing(string type, string json, string text) =>
        Assert.Equal($"\"{text}\"", Read(Dates, type, json).Value.ToJson().Value);

    [Theory]
    [InlineData("DateTime", "1.5", "no year")]
    [InlineData("DateTime", "2024.5", "not a whole date")]
    [InlineData("DateTime", "\"01/02/2024\"", "either way round")]
    [InlineData("DateTime", "\"31.01.2024\"", "the day before the month")]
    [InlineData("DateTime", "\"10:30:00.2024\"", "no date")]
    [InlineData("DateTime", "\"Jan 5\"", "no year")]
    [InlineData("DateTimeOffset", "\"10:30+0100\"", "no date")]
    [InlineData("DateOnly", "\"01-02-03\"", "no year")]
    [InlineData("DateOnly", "\"2024-01-02T10:00:00\"", "time of day would be lost")]
    [InlineData("TimeOnly", "\"2024-01-02T10:00:00\"", "date would be lost")]
    [InlineData("TimeOnly", "\"10:00Z\"", "offset would be lost")]
    [InlineData("TimeSpan", "5", "units are not certain")]
    [InlineData("TimeSpan", "\"25:00:00\"", "units are not certain")]
    [InlineData("Diary", """{"a": "01/02/2024"}""", "either way round")]
    public void AnAmbiguousDateIsRefusedWithItsCause(string type, string json, string cause)
    {
        var refusal = Assert.Single(Read(Dates, type, json).Diagnostics);
        Assert.Equal("ROW0811", refusal.Code);
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ASetOrADictionaryIsItsContent()
    {
        RoundTrip(new SortedSet<string> { "b", "é" }, """["b","é"]""");
        RoundTrip<IReadOnlyDictionary<string, Line>>(
            new Dictionary<string, Line> { ["a"] = new(1, 0.5) }, """{"a":{"qty":1,"UnitPrice":0.5}}""");
        RoundTrip(
            new Dictionary<int, (Size, decimal)> { [1] = (Size.Small, 1.10m) },
            """{"1":{"Item1":"Small","Item2":1.10}}""");
        RoundTrip(JsonElement.Parse("""{"a": [1.50]}"""), """{"a":[1.50]}""");
        RoundTrip(JsonNode.Parse("[1, null]")!, "[1,null]");
        Assert.Equal("""["\ud800"]""", Write(new HashSet<string> { "\ud800" }).Value);
        Assert.Equal("[1]", Write<object>(new HashSet<int> { 1 }).Value);
        Assert.Equal("ROW0811", Read(Dates, "Diary", """{"a": "2024-01-01", "a": "2024-01-02"}""").Diagnostics[0].Code);

        static void RoundTrip<T>(T host, string json)
        {
            Assert.Equal(json, Write(host).Value);
            Assert.Equal(json, Read(Plain.WithType<T>("T"), "T", json).Value.ToJson().Value);
        }
    }

    [Fact]
    public void WhatHasNoJsonIsRefused()
    {
        Dictionary<string, object> cyclic = [];
        cyclic["self"] = cyclic;
        Assert.Equal("ROW0894", Assert.Single(Write(cyclic).Diagnostics).Code);
        Assert.All(
            [
                Write(new object()),
                Write(new HashSet<Animal> { new Dog("Rex", 3) }),
                Write(new HashSet<System.Numerics.BigInteger> { 1 }),
            ],
            (Result<string> written) => Assert.Equal("ROW0894", Assert.Single(written.Diagnostics).Code));
    }

    private static Result<RhoValue> Read(RowsEngine engine, string type, string json) =>
        engine.FromJson(JsonElement.Parse(json), RhoParser.ParseType(type).Value);

    private static Result<string> Write<T>(T host) => Plain.WithValue("host", host).Evaluate("host").Value.ToJson();

    public record Animal(string Name);

    public sealed record Dog(string Name, int Tricks) : Animal(Name);

    [JsonDerivedType(typeof(Circle), "circle")]
    [JsonDerivedType(typeof(Square), "square")]
    public abstract record Figure;

    public sealed record Circle(double Radius) : Figure;

    public sealed record Square(double Side) : Figure;

    public sealed record Node([property: JsonPropertyName("v")] int Value, Node? Next);

    public sealed record Left([property: JsonPropertyName("left_id")] int Id);

    public sealed record Right([property: JsonPropertyName("right_id")] int Id);

    public sealed record Line([property: JsonPropertyName("qty")] int Quantity, double UnitPrice);

    public sealed record Money(long Cents);

    public sealed record Order(
        [property: JsonPropertyName("order_no")] int Id,
        string CustomerName,
        string? Note,
        Size Size,
        Money Total,
        Line[] Lines,
        Dictionary<string, int> Extras,
        [property: JsonIgnore] int Secret,
        [property: JsonConverter(typeof(JsonNumberEnumConverter<Size>))] Size? Box);

    private sealed class MoneyConverter : JsonConverter<Money>
    {
        public override Money Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(long.Parse(reader.GetString()!.TrimEnd('c'), CultureInfo.InvariantCulture));

        public override void Write(Utf8JsonWriter writer, Money value, JsonSerializerOptions options) =>
            writer.WriteStringValue(FormattableString.Invariant($"{value.Cents}c"));
    }
}
