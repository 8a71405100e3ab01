using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using Rows.Bridge;
using Rows.Cli;

namespace Rows.Core.Tests;

/// <summary>Seeded properties of the tool's input, each against a plain way of getting the answer.</summary>
public sealed class InputPropertyTests
{
    private static readonly string[] Texts = ["", "x", "é", "a b", "1", "\\n\\\"", "true"];
    private static readonly string[] Cells =
        ["", "x", " é ", "a,b", "a;b", "\"", "a\"\"b", "l\r\nm", "\n", "t\tu", "1,5"];

    private static Budget Budget => new(Limits.Default, default);

    [Fact]
    public void WhatIsPassedOnIsKeptAndWhatIsComparedIsComparedExactly()
    {
        var random = new Random(1);
        for (var round = 0; round < 25; round++)
        {
            var rows = Enumerable.Range(0, random.Next(6))
                .Select(_ => (Key: Number(random), Before: Members(random, "abc", 2), After: Members(random, "xyz", 2)))
                .ToList();
            var sorted = Table(rows.OrderBy(row => Scaled(row.Key)));
            ToolRun.Json("import Table  def main t = tsort t #k true", Table(rows)).Prints(sorted);
            var rebuilt = ToolRun.Json(
                "import Table  def main t = renameColumn (renameColumn t #k #m) #m #k", Table(rows));
            Assert.True(JsonElement.DeepEquals(JsonElement.Parse(Table(rows)), JsonElement.Parse(rebuilt.Output)));
        }
    }

    [Fact]
    public void ObjectsAreOrderedAsTheirRecordsAre()
    {
        var random = new Random(5);
        string Some(params string[] members) => $"{{{string.Join(',', members.Where(_ => random.Next(3) > 0))}}}";
        string Any(params string[] choices) => choices[random.Next(choices.Length)];
        for (var round = 0; round < 5; round++)
        {
            var objects = Enumerable.Range(0, 150).Select(_ => Some(
                $"\"s\":{Any("null", "\"\"", "\"a\"", "\"a\\u0000\"", "\"a\\u0000b\"", "\"ab\"")}",
                "\"o\":" + Some($"\"b\":{Any("true", "false")}", $"\"l\":{Any("[]", "[1]", "[1,null]", "[1,-2]")}"),
                $"\"n\":{Any("-1", "-1.5", "1", "1.0", "1.5", "10")}"));
            var json = $"[{string.Join(',', objects)}]";

            // Showing a value needs its record type.
            var records = ToolRun.Json(@"def main = sortBy (\x y. compare x y + 0 * strLength (show x))", json);
            ToolRun.Json("def main = sortBy compare", json).Prints(records.Output);
        }
    }

    [Fact]
    public void SortKeysCompareAsTheirNumbersDo()
    {
        var random = new Random(2);
        for (var round = 0; round < 20_000; round++)
        {
            var (left, right) = (Number(random), Number(random));
            var order = string.CompareOrdinal(JsonNumbers.SortKey(left), JsonNumbers.SortKey(right));
            Assert.Equal((left, right, Scaled(left).CompareTo(Scaled(right))), (left, right, Math.Sign(order)));
        }
    }

    [Fact]
    public void SpoiltJsonIsRefusedExactlyWhenTheSerializerRefusesIt()
    {
        var random = new Random(3);
        var options =
            new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        for (var round = 0; round < 3_000; round++)
        {
            var text = Spoilt(Value(random, 3), "[]{}\",:\\/*e-0' \té", random);
            var parsed = Parse(text, InputFormat.Json);
            var isJson = Record.Exception(() => JsonDocument.Parse(text, options).Dispose()) is null;
            Assert.Equal((text, isJson), (text, parsed.Succeeded));
            Assert.All(
                parsed.Diagnostics, found => Assert.Equal(("ROW0810", text), (found.Code, found.Span.File?.Text)));
        }
    }

    [Fact]
    public void ATableGivesBackItsCellsAndASpoiltOneNeverThrows()
    {
        var random = new Random(4);
        for (var round = 0; round < 1_000; round++)
        {
            var (separator, lineEnd) = (",;\t"[random.Next(3)], random.GetItems(["\n", "\r\n", "\r"], 1)[0]);
            var rows = Enumerable.Range(0, random.Next(4))
                .Select(_ => random.GetItems(Cells, 2).Prepend("row").ToArray())
                .ToList();
            string Quoted(string cell) => cell.AsSpan().ContainsAny($"{separator}\"\r\n ") || random.Next(4) == 0
                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cell;
            var text = string.Concat(
                rows.Prepend(["a", "b", "c"]).Select(row => string.Join(separator, row.Select(Quoted)) + lineEnd));

            var json = Parse(text, InputFormat.Csv).Value;
            List<string> found = [];
            foreach (var row in json.Items(json.Root(isListWanted: true)))
            {
                foreach (var key in json.Keys(row))
                {
                    var written = text.Substring(json.SpanOf(key + 1).Start, json.SpanOf(key + 1).Length);
                    found.Add(json.Cells!.TextOf(key + 1));
                    Assert.Equal(found[^1].Replace("\"", ""), written.Replace("\"", ""));
                }
            }

            Assert.Equal(rows.SelectMany(row => row), found);
            Assert.All(
                Parse(Spoilt(text, ",;\t\"\r\n 1.", random), InputFormat.Csv).Diagnostics,
                refusal => Assert.Equal("ROW0890", refusal.Code));
        }
    }

    private static string Table(IEnumerable<(string Key, List<string> Before, List<string> After)> rows)
    {
        var members = rows.Select(row => string.Join(',', [.. row.Before, $"\"k\":{row.Key}", .. row.After]));
        return $"[{string.Join(',', members.Select(each => $"{{{each}}}"))}]";
    }

    private static Result<JsonTree> Parse(string text, InputFormat format) =>
        InputFile.Parse(new JsonSource(Encoding.UTF8.GetBytes(text), "data"), "data", format, Budget);

    private static string Spoilt(string text, string alphabet, Random random)
    {
        var at = random.Next(text.Length);
        var put = alphabet[random.Next(alphabet.Length)].ToString();
        return random.Next(4) switch
        {
            0 => text.Remove(at, 1),
            1 => text.Insert(at, put),
            2 => text.Remove(at, 1).Insert(at, put),
            _ => text[..at],
        };
    }

    // Few digits, so that equal numbers and long common prefixes are likely.
    private static string Number(Random random)
    {
        string Digits(int most) => new(random.GetItems<char>("0019", 1 + random.Next(random.Next(3) == 0 ? most : 2)));
        return (random.Next(3) == 0 ? "-" : "") + BigInteger.Parse(Digits(22), CultureInfo.InvariantCulture)
            + (random.Next(2) == 0 ? "" : "." + Digits(22))
            + (random.Next(4) > 0 ? "" : random.GetItems(["e1", "E+2", "e-1", "e-02"], 1)[0]);
    }

    // The number times 10^30, which is whole.
    private static BigInteger Scaled(string number)
    {
        var parts = number.Split('e', 'E');
        var exponent = 30 + (parts is [_, var written] ? int.Parse(written, CultureInfo.InvariantCulture) : 0);
        return BigInteger.Parse($"{parts[0]}e{exponent}", NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    private static List<string> Members(Random random, string keys, int depth) =>
        [.. keys.Where(_ => random.Next(2) == 0).OrderBy(_ => random.Next())
            .Select(key => $"\"{key}\":{Value(random, depth)}")];

    private static string Value(Random random, int depth) => random.Next(depth == 0 ? 3 : 6) switch
    {
        0 => Number(random),
        1 => $"\"{Texts[random.Next(Texts.Length)]}\"",
        2 => random.GetItems(["null", "true", "false"], 1)[0],
        3 => $"[{string.Join(',', Enumerable.Range(0, random.Next(4)).Select(_ => Value(random, depth - 1)))}]",
        _ => $"{{{string.Join(',', Members(random, "abk", depth - 1))}}}",
    };
}
