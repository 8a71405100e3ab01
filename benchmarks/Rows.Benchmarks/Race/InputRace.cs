using System.Text;
using System.Text.Json;
using static System.FormattableString;

namespace Rows.Benchmarks;

/// <summary>Races <c>rows run --input</c> against a process that only parses the same JSON as a document.</summary>
internal static class InputRace
{
    /// <summary>The argument that makes this program the peer.</summary>
    public const string Peer = "parse-json";

    private const int Bytes = 99_000_000;

    private static readonly (string Name, string Main)[] Programs =
    [
        ("sum a field", @"def main t = sum (map (\p. p.age) t)"),
        ("filter, and write half", @"def main t = filter (\p. p.age > 9) t"),
        ("read every field", """
            type Owner = Pi <name : String, city : String>
            type Pet = Pi <id : Int, name : String, age : Int, weight : Float, tags : List String, owner : Owner>
            def main (t : List Pet) = length t
            """),
    ];

    public static void Run(string rows)
    {
        var folder = Directory.CreateTempSubdirectory("rows-race").FullName;
        File.WriteAllText(Path.Combine(folder, "pets.json"), Pets());
        var peer = new Contestant("JsonDocument", [Environment.ProcessPath!, Peer, "pets.json"]);
        Console.WriteLine("| Program | `rows` | Peer | Ratio | `rows` memory | Peer memory |");
        Console.WriteLine("|---|---|---|---|---|---|");
        foreach (var (name, main) in Programs)
        {
            var ours = new Contestant("rows", [rows, "run", "--json", "--input", "pets.json"], "main.rho", main);
            Console.WriteLine($"| {name} | {Race.Compare(folder, ours, peer)} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    public static void Parse(string path)
    {
        using var document = JsonDocument.Parse(File.ReadAllBytes(path));
        Console.WriteLine(document.RootElement.GetArrayLength());
    }

    private static string Pets()
    {
        var text = new StringBuilder("[");
        for (var i = 0; text.Length < Bytes; i++)
        {
            text.Append(i == 0 ? "" : ",\n")
                .Append(Invariant($$"""{"id": {{i}}, "name": "pet number {{i}}", "age": {{i % 19}}, """))
                .Append(Invariant($$""" "weight": {{i % 4001 / 100.0}}, "tags": ["a", "bc"], """))
                .Append(Invariant($$$""" "owner": {"name": "owner {{{i % 1000}}}", "city": "Leeds"}}"""));
        }

        return text.Append(']').ToString();
    }
}
