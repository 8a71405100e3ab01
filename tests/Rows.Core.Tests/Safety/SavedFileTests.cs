using System.Text;
using System.Text.RegularExpressions;

namespace Rows.Core.Tests;

public sealed class SavedFileTests
{
    private static readonly Dictionary<string, string> Programs = new()
    {
        [".rho"] = "-- Größe\ndef café = {é = \"ü\"}\ndef main = café.é\n",
        [".rw"] = "-- Größe\npostulate Été : *\npostulate café : Été\ndef main = {é = café}.é\n",
        [".fw"] = "-- Größe\ntype Été = Int\ndef café : Été = 1\ndef main : Été = café\n",
        [".ix"] = "-- Größe\npostulate café : Nat\ndef main : Nat = Suc café\n",
        [".omn"] = "// Größe\ntype été = I + I\nterm café : été = inl unit\nexpr main = café\n",
        [".grd"] = "-- Größe\ndef café = inl unit\ndef main = café\n",
        [".dtt"] = "-- Größe\ncategory Été\ndef café (x : Été) : |- hom(x, x) = refl\n",
    };

    public static TheoryData<string> Extensions => Calculus.Extensions;

    [Theory]
    [MemberData(nameof(Extensions))]
    public void EveryCommandGivesTheSameHoweverTheFileWasSaved(string extension)
    {
        var (calculus, text) = (Calculus.For(extension), Programs[extension]);
        Assert.Contains("é", calculus.Language.Check(new Request(text))!.Value, StringComparison.Ordinal);

        var clean = Report(Encoding.UTF8.GetBytes(text));
        Assert.All(Saved(text), bytes => Assert.Equal(clean, Report(bytes)));

        // An accent that is saved apart from its letter takes a column of its own.
        string Report(byte[] bytes) =>
            Regex.Replace(calculus.Report(SourceFile.Decode(bytes, "a").Value), @"a\((\d+),\d+\)", "line $1");
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void ACurlyQuoteIsNamed(string extension) => Assert.Contains(
        "curly quote",
        Calculus.For(extension).Language.Check(new Request(Programs[extension].Replace("café", "café’")))!.ToString(),
        StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Extensions))]
    public void AnEmptyFileChecks(string extension) =>
        Assert.Equal("", Calculus.For(extension).Language.Check(new Request(""))!.Value);

    private static byte[][] Saved(string text)
    {
        var half = text.LastIndexOf('\n', text.Length - 2);
        string[] typed =
        [
            text.Replace("\n", "\r\n"),
            text.Replace('\n', '\r'),
            text.TrimEnd().Replace(' ', '\t'),
            text.Replace(' ', '\u00A0'),
            text.Normalize(NormalizationForm.FormD).Replace("u\u0308", "ü"),
            text[..half] + text[half..].Normalize(NormalizationForm.FormD),
        ];
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        return
        [
            .. typed.Select(Encoding.UTF8.GetBytes),
            .. encodings.Select(byte[] (encoding) => [.. encoding.Preamble, .. encoding.GetBytes(text)]),
            Encoding.Unicode.GetBytes(text),
        ];
    }
}
