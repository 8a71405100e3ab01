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
    public static (int Status, string Text) RunOn(string source, params string[] arguments) =>
        RunOn(source, [], arguments);

    /// <summary>The same, with files of data that the arguments may name.</summary>
    public static (int Status, string Text) RunOn(
        string source, Dictionary<string, string> data, params string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var prefix = folder.FullName + Path.DirectorySeparatorChar;
            var files = new Dictionary<string, string>(data) { [arguments[1]] = source };
            foreach (var (name, content) in files)
            {
                File.WriteAllText(prefix + name, content);
            }

            var (status, text) = Run([.. arguments.Select(word => files.ContainsKey(word) ? prefix + word : word)]);
            return (status, text.Replace(prefix, "", StringComparison.Ordinal));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
