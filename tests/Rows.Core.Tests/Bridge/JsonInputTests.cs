using System.Text.Json;
using Rows.Syntax;

namespace Rows.Core.Tests.Bridge;

public sealed class JsonInputTests
{
    private static readonly RowsEngine Engine = new RowsEngine(new() { Limits = new() { Nesting = 1_000 } })
        .WithType<decimal>().WithType<DateTime>().WithType<Guid>()
        .WithType<Uri>().WithDeclarations("newtype Rose = List Rose  newtype Loop = Option Loop  newtype Void = Void");

    [Theory]
    [InlineData("Pi <a : Int, b : List (Option Float)>", """{"a":-1,"b":[1.5,null]}""")]
    [InlineData("List (Sigma <on : Bool, off : Lab #x>)", """[{"off":"x"},{"on":true}]""")]
    [InlineData("Rose", "[[],[[]]]")]
    [InlineData("Pi <d : Decimal, t : DateTime>", """{"d":1.10,"t":"2020-01-02T03:04:05.0000000Z"}""")]
    [InlineData("Guid", "\"00000000-0000-0000-0000-000000000001\"")]
    [InlineData("Int", "9007199254740993")]
    [InlineData("List String", """["a\ud800","\udc00\"\n"]""")]
    public void WhatIsReadIsWrittenTheSame(string type, string json) =>
        Assert.Equal(json, Read(type, json).Value.ToJson().Value);

    [Theory]
    [InlineData(
        "Pi <a : Int, b : Option Int, c : Float>",
        """{"c": 1, "other": [], "a": 2e3}""",
        "{a = 2000, b = None, c = 1.0}")]
    [InlineData("Sigma <on : Unit, off : Unit>", "\"off\"", "[off = {}]")]
    [InlineData("Pi <café : Int>", """{"cafe\u0301": 1}""", "{café = 1}")]
    [InlineData("""Pi <"cafe\u0301" : Int>""", """{"café": 1}""", """{"cafe\u0301" = 1}""")]
    [InlineData("Sigma <é : Lab #ö>", """{"e\u0301": "o\u0308"}""", "[é = #ö]")]
    [InlineData("String", """ "\b\f\/\\\t\u00e9\r" """, "\"\\u0008\\u000c/\\\\\\té\\r\"")]
    [InlineData("Option (Option Int)", "1", "Some (Some 1)")]
    public void JsonIsReadAsPeopleWriteIt(string type, string json, string value) =>
        Assert.Equal(value, Read(type, json).ToString());

    [Theory]
    [InlineData(
        "Pi <pets : List (Pi <age : Int>)>",
        """{"pets": [{"age": 1}, {"age": "2"}]}""",
        "ROW0811",
        "at $.pets[1].age: expected Int, but found \"2\"")]
    [InlineData("Pi <\"a b\" : Int>", """{"a b": 1.5}""", "ROW0811", "at $[\"a b\"]: expected Int, but found 1.5")]
    [InlineData("Int", "9223372036854775808", "ROW0811", "expected Int")]
    [InlineData("Int", "1.00000000000000000000000000000000001", "ROW0811", "expected Int")]
    [InlineData("Float", "1e999", "ROW0811", "expected Float")]
    [InlineData("String", "null", "ROW0811", "found null")]
    [InlineData("Guid", "\"x\"", "ROW0811", "expected Guid")]
    [InlineData("Sigma <a : Int, b : Int>", """{"a": 1, "b": 2}""", "ROW0811", "found an object")]
    [InlineData("Sigma <a : Int>", "\"a\"", "ROW0811", "at $.a: expected Int")]
    [InlineData("Pi <weight : Int>", """{"wieght": 1}""", "ROW0812", "the object has the key 'wieght'")]
    [InlineData("Pi <a : Int>", """{"a": 1, "a": 2}""", "ROW0813", "'a'")]
    [InlineData("Sigma <left : Int>", """{"lfet": 1}""", "ROW0814", "did you mean 'left'")]
    [InlineData("List (Int -> Int)", "[1]", "ROW0815", "at $[0]")]
    [InlineData("Uri", "\"a\"", "ROW0815", "Uri")]
    [InlineData("Decimal", "0.12345678901234567890123456789012", "ROW0811", "more digits than a Decimal holds")]
    [InlineData("Pi <\"é\" : Int>", """{"é": 1, "e\u0301": 2}""", "ROW0813", "too often")]
    [InlineData("List", "[]", "ROW0201", "kind")]
    [InlineData("Loop", "1", "ROW0001", "Nesting")]
    [InlineData("Void", "1", "ROW0001", "Nesting")]
    [InlineData("List (Pi <weight : Option Int>)", """[{"wieght": 1}, {"wieght": 1}]""", "ROW0851", "'wieght'")]
    public void AMismatchNamesItsPath(string type, string json, string code, string words)
    {
        var found = Assert.Single(Read(type, json).Diagnostics);
        Assert.Equal(code, found.Code);
        Assert.Contains(words, found.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnElementThatIsNotUtf8IsRefused() => Assert.Equal(
        "ROW0810",
        Engine.FromJson(JsonElement.Parse([(byte)'"', 0xE9, (byte)'"']), RhoBuilder.Con("String")).Diagnostics[0].Code);

    [Fact]
    public void AFunctionIsAppliedToAnElement()
    {
        var total = Engine.Evaluate(@"\xs. sum (map (\x. x.n) xs)").Value;
        Assert.Equal(3, total.Apply(JsonElement.Parse("""[{"n": 1}, {"n": 2, "m": 0}]""")).Value.AsInt());
        Assert.Throws<ArgumentException>(() => total.Apply(default));
    }

    private static Result<RhoValue> Read(string type, string json) =>
        Engine.FromJson(JsonElement.Parse(json), RhoParser.ParseType(type).Value);
}
