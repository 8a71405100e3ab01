using System.Text.Json;
using Rows.Cli;
using Rows.Syntax;

namespace Rows.Core.Tests.Bridge;

public sealed class JsonInputTests : IDisposable
{
    private const string Names = @"def main : List (Pi <name : String, age : Int>) -> List String = map (\p. p.name)";

    private const string Same = @"def main : forall a. a -> a = \x. x";

    private const string Heavy =
        @"def main : forall r. <kg : Float> <= r => List (Pi r) -> List (Pi r) = filter (\p. p.kg > 2.0)";

    private static readonly RowsEngine Engine = new RowsEngine(new() { Limits = new() { Nesting = 1_000 } })
        .WithType<decimal>().WithType<DateTime>().WithType<Guid>()
        .WithType<Uri>().WithDeclarations("newtype Rose = List Rose  newtype Loop = Option Loop  newtype Void = Void");

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("Pi <a : Int, b : List (Option Float)>", """{"a":-1,"b":[1.5,null]}""")]
    [InlineData("List (Sigma <on : Bool, off : Lab #x>)", """[{"off":"x"},{"on":true}]""")]
    [InlineData("Rose", "[[],[[]]]")]
    [InlineData("Pi <d : Decimal, t : DateTime>", """{"d":1.10,"t":"2020-01-02T03:04:05.0000000Z"}""")]
    [InlineData("Guid", "\"00000000-0000-0000-0000-000000000001\"")]
    [InlineData("Int", "9007199254740993")]
    public void WhatIsReadIsWrittenTheSame(string type, string json) =>
        Assert.Equal(json, Read(type, json).Value.ToJson().Value);

    [Theory]
    [InlineData(
        "Pi <a : Int, b : Option Int, c : Float>",
        """{"c": 1, "other": [], "a": 2e3}""",
        "{a = 2000, b = None, c = 1.0}")]
    [InlineData("Sigma <on : Unit, off : Unit>", "\"off\"", "[off = {}]")]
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
    [InlineData("String", "\"\\ud800\"", "ROW0810", "not valid JSON")]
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
    public void AFunctionIsAppliedToAnElement()
    {
        var total = Engine.Evaluate(@"\xs. sum (map (\x. x.n) xs)").Value;
        Assert.Equal(3, total.Apply(JsonElement.Parse("""[{"n": 1}, {"n": 2, "m": 0}]""")).Value.AsInt());
        Assert.Throws<ArgumentException>(() => total.Apply(default));
    }

    [Theory]
    [InlineData(Names, """[{"name": "é", "age": 1}]""", 0, "[\"é\"]")]
    [InlineData("def main = length", """[{}, {"a": 1}, {"b": null}]""", 0, "3")]
    [InlineData(
        Names,
        "[{\"name\": \"é\", \"age\": 1},\n {\"name\": \"é\", \"age\": true}]",
        1,
        "data.json(2,23): error ROW0811: at $[1].age")]
    [InlineData(Names, "[{\"name\": \"é\",\n  age: 1}]", 1, "data.json(2,3): error ROW0810")]
    [InlineData(Names, "", 1, "data.json(1,1): error ROW0810")]
    [InlineData(Names, "[] []", 1, "data.json(1,4): error ROW0810")]
    [InlineData("def main = 1", "1", 1, "main.rho(1,5): error ROW0816")]
    [InlineData(Names, null, 2, "data.json: no such file")]
    public void TheToolAppliesMainToAFile(string program, string? json, int status, string words)
    {
        var (found, text) = Run("main.rho", program, json);
        Assert.Contains(words, text, StringComparison.Ordinal);
        Assert.Equal(status, found);
    }

    [Theory]
    [InlineData(Same, """[{"a": 1, "b": "x"}, {"a": 1.5, "c": [true]}]""", """[{"a":1.0,"b":"x","c":null},""")]
    [InlineData(Same, """{"a": null, "b": [], "c": [null, {}]}""", """{"a":null,"b":[],"c":[null,{}]}""")]
    [InlineData(Same, """[1, "two"]""", "data.json(1,5): error ROW0811: at $[1]: expected Int")]
    [InlineData(Same, """{"a": 1, "a": 2}""", "error ROW0813")]
    [InlineData(Heavy, """[{"id": 1, "kg": 3}, {"id": 2, "kg": 1}]""", """[{"id":1,"kg":3.0}]""")]
    [InlineData(Heavy, "[]", "[]")]
    [InlineData(Heavy, """[{"id": 1}]""", "main.rho(1,5): error ROW0301: this record has no field 'kg'")]
    [InlineData(@"def main : forall r. All Show r => Pi[N] r -> String = show", """{"b": 1, "a": 2}""", "b = 1, a")]
    [InlineData(@"def main : forall a. List a = []", "1", "error ROW0816")]
    public void APolymorphicMainIsUsedAtTheTypeOfItsInput(string program, string json, string words) =>
        Assert.Contains(words, Run("main.rho", program, json).Text, StringComparison.Ordinal);

    [Fact]
    public void OnlyRhoTakesAnInput() => Assert.Equal(2, Run("main.fw", "def main : Int = 1", "1").Status);

    [Fact]
    public void DeepInputIsReadOnASmallStack() => SmallThread.Run(() =>
    {
        var json = new string('[', 100_000) + new string(']', 100_000);
        Assert.Equal((0, json), Run("main.rho", "newtype Rose = List Rose  def main (r : Rose) = r", json));
        json = new string('[', 10_000) + new string(']', 10_000);
        Assert.Equal((0, json), Run("main.rho", Same, json));
    });

    private static Result<RhoValue> Read(string type, string json) =>
        Engine.FromJson(JsonElement.Parse(json), RhoParser.ParseType(type).Value);

    private (int Status, string Text) Run(string name, string program, string? json)
    {
        var (file, data) = (Path.Combine(_folder.FullName, name), Path.Combine(_folder.FullName, "data.json"));
        File.WriteAllText(file, program);
        if (json is not null)
        {
            File.WriteAllText(data, json);
        }

        using var text = new StringWriter();
        var status = CommandLine.Run(["run", file, "--json", "--input", data], new Terminal(text, text, Colour: false));
        return (status, text.ToString().Trim());
    }
}
