namespace Rows;

/// <summary>Thrown where a value is demanded of a program that has errors.</summary>
public sealed class RowsException : Exception
{
    internal RowsException(ImmutableArray<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>What is wrong with the program.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The budget of the run that failed, where that run's fault had to pass through a host's code.</summary>
    internal Budget? Run { get; init; }
}
