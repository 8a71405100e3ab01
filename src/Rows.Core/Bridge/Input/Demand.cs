namespace Rows.Bridge;

/// <summary>
/// What a program needs to know of the values of a type variable, or of the unnamed fields of a row variable. Even an
/// empty demand asks whether they are ever null or missing.
/// </summary>
internal sealed class Demand
{
    /// <summary>The classes that the type must be an instance of.</summary>
    public HashSet<string> Classes { get; } = [];

    /// <summary>Whether the checker will match the type against another, so that it must be spelt out.</summary>
    public bool IsMatched { get; set; }

    /// <summary>Whether the values are looked at. If not, the program can only pass them on.</summary>
    public bool IsRead => IsMatched || Classes.Count > 0;
}
