using System.Text;
using Rows.Cli;

namespace Rows.Core.Tests;

/// <summary>What <c>rows run</c> did with a program and an input. Paths are shown without their folder.</summary>
internal sealed record ToolRun(int Status, string Output, string Errors)
{
    public static ToolRun Json(string program, string data, string name = "data.json", params string[] options) =>
        Of(program, Encoding.UTF8.GetBytes(data), name, ["--json", .. options]);

    /// <summary>The name <c>-</c> gives the data as standard input.</summary>
    public static ToolRun Of(string program, byte[] data, string name, params string[] options)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var prefix = folder.FullName + Path.DirectorySeparatorChar;
            File.WriteAllText(prefix + "main.rho", program);
            File.WriteAllBytes(prefix + name, data);
            using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
            var status = CommandLine.Run(
                ["run", prefix + "main.rho", "--input", name == "-" ? name : prefix + name, .. options],
                new Terminal(output, errors, Colour: false) { OpenInput = () => new MemoryStream(data) });
            return new(
                status, output.ToString().Trim(), errors.ToString().Replace(prefix, "", StringComparison.Ordinal));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public void Prints(string output) => Assert.Equal(new ToolRun(0, output, ""), this);

    public void Refuses(string words, int status = 1)
    {
        Assert.Contains(words, Errors, StringComparison.Ordinal);
        Assert.Equal((status, ""), (Status, Output));
    }

    public void Warns(string words, string output)
    {
        Assert.Contains(words, Errors, StringComparison.Ordinal);
        Assert.Equal((0, output), (Status, Output));
    }
}
