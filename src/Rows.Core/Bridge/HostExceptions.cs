namespace Rows;

/// <summary>
/// An exception from a host's function, getter or constructor passes through a program as the same object, with its
/// stack trace. It gains the place of the call.
/// </summary>
public static class HostExceptions
{
    private const string Key = "Rows.CallSpan";

    /// <summary>The innermost call in a program that an exception came from, or null if it came through none.</summary>
    public static SourceSpan? CallSpan(this Exception exception)
    {
        Guard.IsNotNull(exception);
        return exception.Data[Key] as SourceSpan?;
    }

    /// <summary>Notes the place of a call. It gives false, so that as a filter it lets the exception go by.</summary>
    internal static bool Mark(Exception exception, SourceSpan span)
    {
        if (exception is not (Fault or RowsException { Run: not null }) && span.File is not null
            && !exception.Data.Contains(Key))
        {
            exception.Data[Key] = span;
        }

        return false;
    }
}
