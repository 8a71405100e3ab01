using System.Text;
using Rows.Cli;

namespace Rows.Core.Tests;

public sealed class CommandLineTests : IDisposable
{
    private const string Program = "-- Größe\ndef café = {name = \"é\"}\ndef main = café.name\n";

    private readonly string _folder = Directory.CreateTempSubdirectory("rows é ").FullName;

    public static TheoryData<byte[]> Saved =>
    [
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Program)],
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Program)],
        [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Program)],
        Encoding.Unicode.GetBytes(Program),
        Encoding.UTF8.GetBytes(Program.Replace("\n", "\r\n")),
        Encoding.UTF8.GetBytes(Program.Replace('\n', '\r')),
        Encoding.UTF8.GetBytes(Program.TrimEnd().Replace(' ', '\t')),
        Encoding.UTF8.GetBytes(Program.Replace(' ', '\u00A0')),
        Encoding.UTF8.GetBytes(Program.Replace("def café", "def cafe\u0301")),
    ];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void CheckListsEachDefinition() =>
        Assert.Equal((0, "café : Pi[N] <name : String>\nmain : String\n", ""), Rows("check", Save("a.rho", Program)));

    [Fact]
    public void CheckListsTypesWithTails() => Assert.Equal(
        (0, "name : forall r a. Pi <name : a | r> -> a\n", ""),
        Rows("check", "--tails", Save("a.rho", "def name pet = pet.name")));

    [Fact]
    public void TheOptionMustAgreeWithAFilesTheory()
    {
        var file = Save("a.rho", "theory unordered-scoped\ndef main = {b = 1, a = 2, b = 3}");
        Assert.Equal((0, "{a = 2, b = 1, b = 3}\n", ""), Rows("run", file));
        Assert.Equal(Rows("run", file), Rows("run", file, "--theory", "unordered-scoped"));
        Assert.Contains("ROW0233", Rows("run", file, "--theory", "simple").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void RunPrintsTextOrJson()
    {
        var file = Save("a.rho", "def main = {a = Some (-1), \"b c\" = [k = #l]}");
        Assert.Equal((0, "{a = Some (-1), \"b c\" = [k = #l]}\n", ""), Rows("run", file));
        Assert.Equal((0, """{"a":-1,"b c":{"k":"l"}}""" + "\n", ""), Rows("run", file, "--json"));
    }

    [Fact]
    public void ATranslationChecksAndRuns()
    {
        var translation = Save("a.fw", Rows("translate", Save("a.rho", Program)).Output);
        Assert.Equal((0, "\"é\"\n", ""), Rows("run", translation));
    }

    [Fact]
    public void AFaultIsReportedInMSBuildsForm()
    {
        var file = Save("pets.rho", "def pet = {weight = 2}\ndef main = pet.wieght\n");
        var report = $"""
            {file}(2,16): error ROW0301: this record has no field 'wieght'
              2 | def main = pet.wieght
                |                ^^^^^^
              = did you mean 'weight'?
              = its only field is 'weight'

            """;
        Assert.Equal((1, "", report), Rows("check", file));
    }

    [Fact]
    public void TheWorstStatusOfSeveralFilesWins() =>
        Assert.Equal(1, Rows("check", Save("a.rho", "def a = b"), Save("b.rho", Program)).Status);

    [Fact]
    public void TheTheoryIsPassedOn()
    {
        var file = Save("a.rho", "def main = {x = 1, x = 2}.x");
        Assert.Equal((0, "1\n", ""), Rows("run", file, "--theory", "scoped"));
        Assert.Equal(1, Rows("run", file).Status);
    }

    [Theory]
    [MemberData(nameof(Saved))]
    public void AFileGivesTheSameResultHoweverItWasSaved(byte[] bytes)
    {
        var file = Save("Saved As.RHO", "");
        File.WriteAllBytes(file, bytes);
        Assert.Equal((0, "\"é\"\n", ""), Rows("run", file));
    }

    [Fact]
    public void ALegacyCodePageAndCurlyQuotesAreNamed()
    {
        var file = Save("a.rho", "def main = “a”");
        Assert.Contains("curly quote", Rows("run", file).Errors, StringComparison.Ordinal);
        File.WriteAllBytes(file, Encoding.Latin1.GetBytes(Program));
        Assert.Contains(
            "(1,6): error ROW0002: the byte 0xF6 is not UTF-8", Rows("run", file).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, "does not define 'main'", "run", "empty.rho")]
    [InlineData(2, "no such file", "check", "missing.rho")]
    [InlineData(2, "is a folder", "check", ".")]
    [InlineData(2, "the extension must be", "check", "notes.txt")]
    [InlineData(2, "does not apply to .fw", "translate", "empty.fw")]
    [InlineData(2, "--help", "compile", "empty.rho")]
    public void AnUnusableFileOrCallGetsOneLine(int status, string problem, string verb, string name)
    {
        Array.ForEach(["empty.rho", "empty.fw", "notes.txt"], file => Save(file, ""));
        var (actual, _, errors) = Rows(verb, Path.Combine(_folder, name));
        Assert.Equal(status, actual);
        Assert.Contains(problem, Assert.Single(errors.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    private static (int Status, string Output, string Errors) Rows(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        return (
            CommandLine.Run(arguments, new Terminal(output, errors, Colour: false)),
            output.ToString(),
            errors.ToString());
    }

    private string Save(string name, string text)
    {
        File.WriteAllText(Path.Combine(_folder, name), text);
        return Path.Combine(_folder, name);
    }
}
