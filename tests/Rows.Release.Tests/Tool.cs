using Rows.Cli;

namespace Rows.Release.Tests;

/// <summary>Runs the <c>rows</c> command in this process.</summary>
internal static class Tool
{
    /// <summary>The exit status, and all that was printed.</summary>
    public static (int Status, string Text) Run(params string[] arguments)
    {
        using var text = new StringWriter { NewLine = "\n" };
        return (CommandLine.Run(arguments, new Terminal(text, text, Colour: false)), text.ToString());
    }

    /// <summary>Runs a command whose second argument names a file that would hold <paramref name="source"/>.</summary>
    public static (int Status, string Text) RunOn(string source, params string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var file = Path.Combine(folder.FullName, arguments[1]);
            File.WriteAllText(file, source);
            var (status, text) = Run([arguments[0], file, .. arguments[2..]]);
            return (status, text.Replace(file, arguments[1], StringComparison.Ordinal));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
