using System.IO.Compression;
using System.Text;
using Rows.Cli;

namespace Rows.Core.Tests;

public sealed class InputFormatTests
{
    private const string Names = @"def main = map (\p. p.name)";

    [Theory]
    [InlineData("data.json", """[{"name": "é"}, {"name": "b"}]""")]
    [InlineData("data.json", "// pets\r[{\"name\": \"\\u00e9\", /* a cat */},\r {\"name\": \"b\"},]")]
    [InlineData("data.json", "{\"name\": \"é\"}\n{\"name\": \"b\"}")]
    [InlineData("data.JSONL", "{\"name\": \"é\"}\r\n  \r\n{\n  \"name\": \"b\"\n}\n")]
    [InlineData("data.txt", """[{"name": "é"}, {"name": "b"}]""")]
    [InlineData("data.txt", "name\tage\né\t1\nb\t2\n")]
    [InlineData("-", """[{"name": "é"}, {"name": "b"}]""")]
    [InlineData("-", "{\"name\": \"é\"}\n{\"name\": \"b\"}\n")]
    [InlineData("-", "\"name\",\"age\"\né,1\nb,2\n")]
    public void TheSameDataIsReadInEveryFormatAndEncoding(string name, string text) => Assert.All(
        [[], Encoding.UTF8.GetPreamble(), Encoding.Unicode.GetPreamble()],
        (byte[] mark) =>
        {
            var encoding = mark.Length == 2 ? Encoding.Unicode : Encoding.UTF8;
            ToolRun.Of(Names, [.. mark, .. encoding.GetBytes(text)], name, "--json").Prints("""["é","b"]""");
        });

    [Theory]
    [InlineData("data.jsonl", "", "[]")]
    [InlineData("data.ndjson", """{"name": 1}""", "[1]")]
    [InlineData("-", """{"name": 1}""", "[1]")]
    public void JsonLinesAreAListHoweverFewTheyAre(string name, string text, string output) =>
        ToolRun.Json(Names, text, name).Prints(output);

    [Fact]
    public void TheFormatCanBeNamed()
    {
        ToolRun.Json(Names, "name\nRex\n", "-", "--input-format", "csv").Prints("""["Rex"]""");
        ToolRun.Json("def main x = x", "[1]", "data.json", "--input-format", "jsonl").Prints("[[1]]");
        ToolRun.Json(Names, """{"name": 1}""", "-", "--input-format", "json").Refuses("but found an object");
        Assert.Equal(2, ToolRun.Json(Names, "[]", "-", "--input-format", "xml").Status);
    }

    [Theory]
    [InlineData("", "(1,1)", "it holds no value")]
    [InlineData("[] []", "(1,4)", "a second value starts on the same line")]
    [InlineData("[{\"name\": \"é\",\n  age: 1}]", "(2,3)", "expected a key in double quotes")]
    [InlineData("[{'name': 1}]", "(1,3)", "a string needs straight double quotes")]
    [InlineData("[“a”]", "(1,2)", "a string needs straight double quotes")]
    [InlineData("[1\n 2]", "(2,2)", "expected ',' or ']'")]
    [InlineData("{\"a\": 1]", "(1,8)", "expected ',' or '}'")]
    [InlineData("[1,,2]", "(1,4)", "expected a value")]
    [InlineData("{\"a\" 1}", "(1,6)", "expected ':'")]
    [InlineData("[{\"a\": [1, 2]", "(1,14)", "it ends before the closing '}'")]
    [InlineData("[1,", "(1,4)", "it ends before the closing ']'")]
    [InlineData("[\"a\n\"]", "(1,2)", "this string is not closed on its line")]
    [InlineData("[\"é\tb\"]", "(1,4)", "a tab or other control character")]
    [InlineData("[\"C:\\data\"]", "(1,5)", "this is no escape")]
    [InlineData("[1, /* x */ NaN]", "(1,13)", "JSON has no number NaN")]
    [InlineData("{\"a\": True}", "(1,7)", "found True, but JSON has only true, false and null")]
    [InlineData("[007]", "(1,2)", "007 is not a number as JSON writes one")]
    [InlineData("[Rex]", "(1,2)", "the text Rex needs double quotes")]
    [InlineData("[1] /* x", "(1,5)", "this comment is not closed")]
    [InlineData("# pets\n[]", "(1,1)", "a comment starts with //")]
    [InlineData("```json\n[]\n```", "(1,1)", "remove this Markdown code fence")]
    [InlineData("{},\n{}", "(1,3)", "values on separate lines take no comma")]
    [InlineData("<pets/>", "(1,1)", "it looks like XML or HTML")]
    [InlineData("[😀]", "(1,2)", "expected a value")]
    public void WhatIsNotJsonGetsItsLineAndItsCause(string text, string place, string cause) =>
        ToolRun.Json(Names, text).Refuses($"data.json{place}: error ROW0810: this is not valid JSON: {cause}");

    [Theory]
    [InlineData("data.xlsx", "PK\u0003\u0004\u00ff", "data.xlsx(1,1): error ROW0891: this is a workbook")]
    [InlineData("-", "\u001f\u008b\u0008", "stdin(1,1): error ROW0891: this is compressed with gzip")]
    public void AnotherFormatIsNamed(string name, string bytes, string words) =>
        ToolRun.Of(Names, Encoding.Latin1.GetBytes(bytes), name).Refuses(words, status: 2);

    [Fact]
    public void OtherTextIsNotTakenForATable() => ToolRun.Json(Names, "- name: Rex\n", "data.yaml")
        .Refuses("data.yaml(1,1): error ROW0891: this is text whose first line is not JSON");

    [Fact]
    public void ALegacyCodePageIsNotGuessed() => ToolRun.Of(Names, Encoding.Latin1.GetBytes("name\nZoë\n"), "data.csv")
        .Refuses("data.csv(2,3): error ROW0002: the byte 0xEB is not UTF-8", status: 2);

    [Fact]
    public void AMismatchIsShownOnItsLine() => ToolRun
        .Json(@"def main = map (\p. p.age + 1)", "{\"é\": 1, \"age\": 1}\n{\"é\": 1, \"age\": true}", "data.jsonl")
        .Refuses("data.jsonl(2,17): error ROW0811: at $[1].age: expected Int, but found true");

    [Fact]
    public void APipeIsReadToItsEndButNotPastTheLimit()
    {
        static ArraySegment<byte> Read(int size, int limit)
        {
            using var packed = new MemoryStream();
            using (var pack = new GZipStream(packed, CompressionLevel.Fastest, true))
            {
                pack.Write([.. Enumerable.Range(0, size).Select(i => (byte)i)]);
            }

            packed.Position = 0;
            using var pipe = new GZipStream(packed, CompressionMode.Decompress);
            return FileBytes.Read(pipe, new Limits { SourceSize = limit });
        }

        Assert.Equal(Enumerable.Range(0, 300_000).Select(i => (byte)i), Read(300_000, limit: 100_000));
        Assert.Contains("SourceSize", Assert.Throws<IOException>(() => Read(500_000, limit: 100_000)).Message);
    }
}
