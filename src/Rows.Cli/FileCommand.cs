using Rows.Directed;
using Rows.Graded;
using Rows.Reversible;
using Rows.Target;

namespace Rows.Cli;

/// <summary>Reads a file, and hands it to the calculus that its extension names.</summary>
internal sealed class FileCommand(string verb, string? theory, Terminal terminal)
{
    private const string StandardInput = "-";

    private static readonly string[] Extensions = [".rho", ".fw", ".rw", ".ix", ".omn", ".grd", ".dtt"];

    public Status Run(string path, Func<Language, Request, Result<string>?> command) =>
        Open(path, (language, request) => command(language, request) is { } result
            ? terminal.Report(result)
            : terminal.Refuse($"{path}: '{verb}' does not apply to {language.Extension} files"));

    /// <summary>Runs a program on an input, which is a file or standard input.</summary>
    public Status Apply(string path, bool asJson, string inputPath, InputFormat? format) =>
        Open(path, (language, request) => language is RhoLanguage
            ? Apply(request with { Json = asJson }, inputPath, format)
            : terminal.Refuse($"{path}: '--input' does not apply to {language.Extension} files"));

    private Status Apply(Request request, string inputPath, InputFormat? format)
    {
        var name = inputPath == StandardInput ? "stdin" : inputPath;
        if (Read(name, inputPath == StandardInput ? terminal.OpenInput : () => File.OpenRead(name)) is not { } bytes)
        {
            return Status.WrongCall;
        }

        var source = InputFile.Decode(bytes, name);
        if (!source.Succeeded)
        {
            return Unreadable(source);
        }

        // The input is indexed while the program is checked.
        var input = Task.Run(() => InputFile.Parse(source.Value, name, format, request.NewBudget()));
        return terminal.Report(RhoLanguage.Apply(request, input.GetAwaiter().GetResult));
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

    private Status Open(string path, Func<Language, Request, Status> command)
    {
        if (Read(path, () => File.OpenRead(path)) is not { } bytes)
        {
            return Status.WrongCall;
        }

        var decoded = SourceFile.Decode(bytes, path);
        if (!decoded.Succeeded)
        {
            return Unreadable(decoded);
        }

        return LanguageOf(Path.GetExtension(path).ToLowerInvariant()) is { } language
            ? command(language, new Request(decoded.Value) { Theory = theory })
            : terminal.Refuse($"{path}: the extension must be one of {string.Join(' ', Extensions)}");
    }

    private Status Unreadable<T>(Result<T> failure)
    {
        terminal.Report(failure.Select(_ => ""));
        return Status.WrongCall;
    }

    private ArraySegment<byte>? Read(string path, Func<Stream> open)
    {
        try
        {
            using var stream = open();
            return FileBytes.Read(stream, Limits.Default);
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
