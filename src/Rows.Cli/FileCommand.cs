using Rows.Directed;
using Rows.Graded;
using Rows.Reversible;
using Rows.Target;

namespace Rows.Cli;

/// <summary>Reads a file, and hands it to the calculus that its extension names.</summary>
internal sealed class FileCommand(string verb, Terminal terminal)
{
    private static readonly string[] Extensions = [".rho", ".fw", ".rw", ".ix", ".omn", ".grd", ".dtt"];

    public Status Run(string path, string? inputPath, Func<Language, Request, Result<string>?> command)
    {
        if (Read(path) is not { } file)
        {
            return Status.WrongCall;
        }

        if (LanguageOf(Path.GetExtension(path).ToLowerInvariant()) is not { } language)
        {
            return terminal.Refuse($"{path}: the extension must be one of {string.Join(' ', Extensions)}");
        }

        if (inputPath is not null && !language.TakesInput)
        {
            return terminal.Refuse($"{path}: '--input' does not apply to {language.Extension} files");
        }

        var input = inputPath is null ? null : Read(inputPath);
        if (inputPath is not null && input is null)
        {
            return Status.WrongCall;
        }

        return command(language, new Request(file) { Input = input }) is { } result
            ? terminal.Report(result)
            : terminal.Refuse($"{path}: '{verb}' does not apply to {language.Extension} files");
    }

    // Each arm is a call of its own, so that only the assembly that is needed gets loaded.
    private static Language? LanguageOf(string extension) => extension switch
    {
        ".rho" => Make(static () => new RhoLanguage()),
        ".fw" => Make(static () => new FwLanguage()),
        ".rw" => Make(static () => new RwLanguage()),
        ".ix" => Make(static () => new IxLanguage()),
        ".omn" => Make(static () => new ReversibleLanguage()),
        ".grd" => Make(static () => new GradedLanguage()),
        ".dtt" => Make(static () => new DirectedLanguage()),
        _ => null,
    };

    private static Language Make(Func<Language> make) => make();

    private SourceFile? Read(string path)
    {
        try
        {
            var decoded = SourceFile.Decode(File.ReadAllBytes(path), path);
            terminal.Report(decoded.Select(_ => ""));
            return decoded.Recovered;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            terminal.Refuse(failure switch
            {
                _ when Directory.Exists(path) => $"{path} is a folder, not a file",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => $"{path}: no such file",
                _ => $"{path}: {failure.Message}",
            });
            return null;
        }
    }
}
