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
    private readonly Option<string> _input = new("--input")
    {
        Description = "Apply main to this JSON file, read at the type of its argument.",
        HelpName = "DATA.json",
    };

    private CommandLine(Terminal terminal)
    {
        _terminal = terminal;
        _theory.AcceptOnlyFromAmong("simple", "scoped", "minimal", "unordered", "unordered-scoped");
    }

    public static int Run(string[] arguments, Terminal terminal) => new CommandLine(terminal).Run(arguments);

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
        var command = new Command("run", "Print the value of main.") { _file, json, _input };
        return Acting(
            command, (parsed, language, request) => language.Run(request with { Json = parsed.GetValue(json) }));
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
        (int)new FileCommand(parsed.CommandResult.Command.Name, _terminal).Run(
            path,
            parsed.GetValue(_input),
            (language, request) => act(language, request with { Theory = parsed.GetValue(_theory) }));
}
