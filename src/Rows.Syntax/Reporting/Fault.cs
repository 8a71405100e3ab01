namespace Rows;

/// <summary>Abandons the declaration or the run in hand. It never leaves a public method.</summary>
internal sealed class Fault(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;

    /// <summary>Whether a limit was passed, rather than a rule broken.</summary>
    public bool IsLimit => Diagnostic.Code == TextErrors.LimitCode;
}
