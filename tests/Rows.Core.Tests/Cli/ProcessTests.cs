using System.Diagnostics;
using Rows.Cli;

namespace Rows.Core.Tests;

/// <summary>What only a process of its own can show: its standard streams and its globalization mode.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void NamesAndKeysMatchInInvariantGlobalizationMode()
    {
        using var tool = Start("def main x = [x.café, x.cre\u0300me, x.한]", "--json", "--input", "-");
        tool.StandardInput.Write("""{"cafe\u0301": 1, "cr\u00e8me": 2, "\u1112\u1161\u11ab": 3}""");
        tool.StandardInput.Close();
        Assert.Equal((0, "[1,2,3]\n", ""), Finish(tool, tool.StandardOutput.ReadToEnd()));
    }

    [UnixTheory]
    [InlineData("1")]
    [InlineData("100000")]
    public void AClosedPipeIsOneLineAndStatus2(string size)
    {
        using var tool = Start("def main x = range x", "--input", "-");
        tool.StandardOutput.Close();
        tool.StandardInput.Write(size);
        tool.StandardInput.Close();
        Assert.Equal((2, "", "rows: cannot write the output: Broken pipe\n"), Finish(tool, ""));
    }

    [UnixTheory]
    [InlineData("<&-", "rows: stdin: it is closed\n")]
    [InlineData(">&-", "rows: cannot write the output: it is closed\n")]
    public void AStreamThatIsClosedFromTheStartIsOneLineAndStatus2(string redirection, string line)
    {
        string[] arguments = [typeof(Terminal).Assembly.Location, "run", Save("def main x = x"), "--input", "-"];
        using var tool = Process.Start(
            new ProcessStartInfo("sh", ["-c", $"echo 1 | dotnet \"$@\" {redirection}", "sh", .. arguments])
            {
                RedirectStandardError = true,
            })!;
        Assert.Equal((2, "", line), Finish(tool, ""));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("--help")]
    public void AFullDiskIsOneLineAndStatus2(string command)
    {
        using var errors = new StringWriter { NewLine = "\n" };
        var full = new StreamWriter(new FullDisk());
        Assert.Equal(2, CommandLine.Run([command, Save("def main = 1")], new Terminal(full, errors, Colour: false)));
        Assert.Equal("rows: cannot write the output: No space left on device\n", errors.ToString());
    }

    [Fact]
    public void TheStatusIs2EvenIfNothingCanBeSaid()
    {
        var full = new StreamWriter(new FullDisk());
        Assert.Equal(2, CommandLine.Run(["run", Save("def main = x")], new Terminal(full, full, Colour: false)));
    }

    private static (int, string, string) Finish(Process tool, string output)
    {
        if (!tool.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            tool.Kill(entireProcessTree: true);
            Assert.Fail("The tool did not end.");
        }

        return (tool.ExitCode, output, tool.StandardError.ReadToEnd());
    }

    private string Save(string program)
    {
        var path = Path.Combine(_folder.FullName, "main.rho");
        File.WriteAllText(path, program);
        return path;
    }

    private Process Start(string program, params string[] options) => Process.Start(
        new ProcessStartInfo("dotnet", [typeof(Terminal).Assembly.Location, "run", Save(program), .. options])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        })!;

    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs Unix's streams." : null;
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left on device");
    }
}
