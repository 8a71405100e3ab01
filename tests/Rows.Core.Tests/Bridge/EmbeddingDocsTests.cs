using System.Text.Json;

namespace Rows.Core.Tests.Bridge;

/// <summary>The samples of the page, each with a writer in the place of the console.</summary>
public sealed class EmbeddingDocsTests
{
    private static readonly DocsPage Page = new("docs/embedding.md");

    [Fact]
    public void EachSampleIsCodeOfTheTests() => Page.AssertQuotes("tests/Rows.Core.Tests/Bridge");

    [Fact]
    public void EachSamplePrintsWhatThePageSays()
    {
        Action<RowsEngine, TextWriter>[] samples =
            [Compiling, Refusing, Tables, Registering, ReadingResults, ReadingJson, Throwing];
        Assert.Equal(Page.Blocks("text"), samples.Select(sample =>
        {
            using var console = new StringWriter { NewLine = "\n" };
            sample(new RowsEngine(), console);
            return console.ToString();
        }));
    }

    private static void Compiling(RowsEngine rows, TextWriter Console)
    {
        var (rex, max) = (new Pet("Rex", 3, 12.5), new Pet("Max", 3, 8));
        var same = rows.Compile<Func<Pet, Pet, bool>>(@"\x y. x == y");
        var summary = rows.Compile<Func<Pet, PetSummary>>(@"\x. prj x");
        var differences = rows.Compile<Func<Pet, Pet, string[]>>("""
            def main : forall r. All Eq r => Pi r -> Pi r -> List String = \x y. reverse (
              ind (\_. List String) r (\l found. if x.(l) == y.(l) then found else labelName l :: found) [])
            """);

        Console.WriteLine(same(rex, max));
        Console.WriteLine(summary(rex));
        Console.WriteLine(string.Join(", ", differences(rex, max)));
    }

    private static void Refusing(RowsEngine rows, TextWriter Console)
    {
        var weigh = rows.TryCompile<Func<Pet, double>>(@"\pet. pet.Wieght");
        Console.WriteLine(weigh.Diagnostics[0].Message);
    }

    private static void Tables(RowsEngine rows, TextWriter Console)
    {
        var byAge = rows.Compile<Func<IEnumerable<Pet>, IEnumerable<PetSummary>>>(
            @"\pets. dropColumn (tsort pets #Age true) #Weight");
        Console.WriteLine(byAge([new("Rex", 3, 12.5), new("Tib", 1, 4)]).First());
    }

    private static void Registering(RowsEngine rows, TextWriter Console)
    {
        var shop = rows
            .WithType<decimal>("Money")
            .WithFunction("money", (long cents) => cents / 100m)
            .WithInstance<decimal>(
                "Num", ("add", decimal.Add), ("sub", decimal.Subtract), ("mul", decimal.Multiply), (
                    "negate", decimal.Negate))
            .WithModule("Prices", "def total : List Money -> Money = foldl add (money 0)");

        var bill =
            shop.Compile<Func<decimal[], string>>("import Prices  def main items = show (total items + money 499)");
        Console.WriteLine(bill([0.10m, 0.20m]));
    }

    private static void ReadingResults(RowsEngine rows, TextWriter Console)
    {
        var value = rows.Evaluate("""{name = "Rex", tricks = [Some 2, None]}""").Value;
        Console.WriteLine(value["tricks"].Items[0].Content.AsInt());
        Console.WriteLine(value.ToJson().Value);
    }

    private static void ReadingJson(RowsEngine rows, TextWriter Console)
    {
        var ages = rows.Evaluate(@"\pets. sum (map (\pet. pet.age) pets)").Value;
        Console.WriteLine(ages.Apply(JsonElement.Parse("""[{"age": 3, "name": "Rex"}, {"age": 1}]""")).Value);
        Console.WriteLine(ages.Apply(JsonElement.Parse("""[{"age": 3}, {"age": "one"}]""")).Diagnostics[0].Message);
    }

    private static void Throwing(RowsEngine rows, TextWriter Console)
    {
        var parse = rows.WithFunction("parse", (string text) => Guid.Parse(text))
            .Compile<Func<string, Guid>>(new SourceFile(@"\text. parse text", "ids.rho"));
        try
        {
            parse("none");
        }
        catch (FormatException failure)
        {
            Console.WriteLine(failure.CallSpan());
        }
    }
}
