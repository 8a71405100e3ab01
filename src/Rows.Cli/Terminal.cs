namespace Rows.Cli;

/// <summary>The exit status of the tool. A higher one wins when several files are checked.</summary>
internal enum Status
{
    Success = 0,
    ProgramFault = 1,
    WrongCall = 2,
}

/// <summary>Where reports go.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Errors, bool Colour)
{
    public Status Report(Result<string> result)
    {
        foreach (var diagnostic in result.Diagnostics)
        {
            Errors.WriteLine(DiagnosticRenderer.Render(diagnostic, Colour));
        }

        if (result.Recovered is { Length: > 0 } text)
        {
            Output.WriteLine(text.AsSpan().TrimEnd('\n'));
        }

        return result.Succeeded ? Status.Success : Status.ProgramFault;
    }

    public Status Refuse(string problem)
    {
        Errors.WriteLine($"rows: {problem}");
        return Status.WrongCall;
    }
}
