namespace Rows;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>The program is accepted, but is probably not what was meant.</summary>
    Warning,

    /// <summary>The program is refused, or its run has failed.</summary>
    Error,
}
