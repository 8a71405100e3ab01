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

    [Fact]
    public void AClosedPipeIsOneLineAndStatus2()
    {
        using var tool = Start("def main x = range (x + 1)", "--input", "-");
        tool.StandardOutput.Close();
        tool.StandardInput.Write("100000");
        tool.StandardInput.Close();

        // Windows' console stream does not report it.
        Assert.Equal(
            OperatingSystem.IsWindows() ? (0, "", "") : (2, "", "rows: cannot write the output: Broken pipe\n"),
            Finish(tool, ""));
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
        var errors = tool.StandardError.ReadToEnd();
        tool.WaitForExit();
        return (tool.ExitCode, output, errors);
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

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left on device");
    }
}
