using System.CommandLine;

namespace Rows.Cli;

/// <summary>The commands and options of the tool.</summary>
internal sealed class CommandLine
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file =
        new("FILE") { Description = "The program. Its extension picks the calculus." };
    private readonly Option<string> _theory =
        new("--theory") { Description = "The row theory (default: the file's, or simple).", Recursive = true };

    private CommandLine(Terminal terminal)
    {
        _terminal = terminal;
        _theory.AcceptOnlyFromAmong("simple", "scoped", "minimal", "unordered", "unordered-scoped");
    }

    public static int Run(string[] arguments, Terminal terminal) =>
        terminal.Writing(() => new CommandLine(terminal).Run(arguments));

    private int Run(string[] arguments)
    {
        var root = new RootCommand("Checks, runs and translates programs with extensible records and variants.")
        {
            _theory, Check(), Evaluate(), Translate(), Explain(),
        };
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            return (int)_terminal.Refuse($"{parsed.Errors[0].Message} See 'rows --help'.");
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = _terminal.Output,
            Error = _terminal.Errors,
            EnableDefaultExceptionHandler = false,
        });
    }

    private Command Check()
    {
        var files = new Argument<string[]>("FILE") { Description = "The programs.", Arity = ArgumentArity.OneOrMore };
        var tails = new Option<bool>("--tails") { Description = "Print open rows of .rho files as <x : a | r>." };
        var command = new Command("check", "Print the type of each definition.") { files, tails };
        command.SetAction(parsed => parsed.GetRequiredValue(files).Max(path =>
            Run(parsed, path, (language, request) => language.Check(request with { Tails = parsed.GetValue(tails) }))));
        return command;
    }

    private Command Evaluate()
    {
        var json = new Option<bool>("--json") { Description = "Print the value as JSON." };
        var input = new Option<string>("--input")
        {
            Description = "Apply main to this JSON, JSON Lines, CSV or TSV file, or with - to standard input.",
            HelpName = "DATA",
        };
        var format = new Option<InputFormat?>("--input-format")
        {
            Description = "The format of the input (default: by its extension, or else by its text).",
        };
        format.AcceptOnlyFromAmong("json", "jsonl", "csv", "tsv");
        var command = new Command("run", "Print the value of main.") { _file, json, input, format };
        command.SetAction(parsed =>
        {
            var (path, asJson) = (parsed.GetRequiredValue(_file), parsed.GetValue(json));
            return parsed.GetValue(input) is { } data
                ? (int)For(parsed).Apply(path, asJson, data, parsed.GetValue(format))
                : parsed.GetValue(format) is not null ? (int)_terminal.Refuse("'--input-format' needs '--input'")
                : Run(parsed, path, (language, request) => language.Run(request with { Json = asJson }));
        });
        return command;
    }

    private Command Translate() => Acting(
        new Command("translate", "Print a .rho program as .fw, or a .rw program as .ix.") { _file },
        (_, language, request) => language.Translate(request));

    private Command Explain()
    {
        var name = new Argument<string>("NAME") { Description = "The definition to explain." };
        var format =
            new Option<ExplainFormat>("--format") { Description = "The form of the derivation (default: text)." };
        format.AcceptOnlyFromAmong("text", "latex", "html");
        var command = new Command("explain", "Print the derivation of a definition.") { _file, name, format };
        return Acting(
            command, (parsed, language, request) => language.Explain(
                request, parsed.GetRequiredValue(name), parsed.GetValue(format)));
    }

    private Command Acting(Command command, Func<ParseResult, Language, Request, Result<string>?> act)
    {
        command.SetAction(
            parsed =>
                Run(parsed, parsed.GetRequiredValue(_file), (language, request) => act(parsed, language, request)));
        return command;
    }

    private int Run(ParseResult parsed, string path, Func<Language, Request, Result<string>?> act) =>
        (int)For(parsed).Run(path, act);

    private FileCommand For(ParseResult parsed) =>
        new(parsed.CommandResult.Command.Name, parsed.GetValue(_theory), _terminal);
}
