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
    /// <summary>Opens standard input.</summary>
    public Func<Stream> OpenInput { get; init; } = static () => Stream.Null;

    /// <summary>Runs a command and flushes its output. A full disk or a closed output ends it with one line.</summary>
    public int Writing(Func<int> command)
    {
        try
        {
            var status = command();
            Errors.Flush();
            Output.Flush();
            return status;
        }
        catch (Exception failure) when (IsOutputFailure(failure))
        {
            try
            {
                Refuse($"cannot write the output: {failure.GetBaseException().Message}");
                Errors.Flush();
            }
            catch (Exception second) when (IsOutputFailure(second))
            {
                // Standard error has failed too, and only the status can tell.
            }

            return (int)Status.WrongCall;
        }
    }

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
        Errors.WriteLine($"rows: {DiagnosticRenderer.Visible(problem)}");
        return Status.WrongCall;
    }

    // Whatever reads a file reports its own failures, so these come from writing.
    private static bool IsOutputFailure(Exception failure) => failure is IOException or UnauthorizedAccessException;
}
