namespace Rows.Bridge;

/// <summary>The host's object that a text stands for, or else null and, if it is known, the cause.</summary>
internal readonly record struct Parsed(object? Host, string? Cause = null)
{
    public static Parsed Refused(string cause) => new(null, cause);
}
