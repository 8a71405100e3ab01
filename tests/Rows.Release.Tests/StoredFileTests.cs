namespace Rows.Release.Tests;

/// <summary>What users stored under an earlier release still checks, and runs to the same value.</summary>
public sealed class StoredFileTests
{
    public static TheoryData<string> Files =>
        [.. Repository.Files("tests/stored", "*").Where(path => Path.GetExtension(path) is not (".json" or ".md"))];

    [Theory]
    [MemberData(nameof(Files))]
    public void AStoredFileMeansWhatItDid(string file)
    {
        var path = Repository.PathOf(file);
        var (status, listing) = Tool.Run("check", path);
        Assert.True(status == 0, listing);
        if (File.Exists(path + ".json"))
        {
            Assert.Equal((0, File.ReadAllText(path + ".json")), Tool.Run("run", path, "--json"));
        }
    }
}
