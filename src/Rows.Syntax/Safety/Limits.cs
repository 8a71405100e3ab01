namespace Rows;

/// <summary>How much work one call may do. Passing a limit gives a diagnostic with its name and value.</summary>
public sealed record Limits
{
    /// <summary>Limits that lie well above real use.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The characters in a source file, and the nodes in a tree, shared ones counted at each use.</summary>
    public int SourceSize { get; init => field = Positive(value); } = 100_000_000;

    /// <summary>The depth of a tree.</summary>
    public int Nesting { get; init => field = Positive(value); } = 500_000;

    /// <summary>The nodes in a type that checking computes.</summary>
    public int TypeSize { get; init => field = Positive(value); } = 10_000_000;

    /// <summary>The steps of unification, constraint solving and type comparison for one declaration.</summary>
    public long SolverSteps { get; init => field = Positive(value); } = 50_000_000;

    /// <summary>
    /// The constraints that an inferred type may have beyond those of the largest function that its definition calls,
    /// and one for each node of that definition.
    /// </summary>
    public int ContextGrowth { get; init => field = Positive(value); } = 10_000;

    /// <summary>
    /// The instances that may be used one within another while the constraint that they prove gets no smaller.
    /// </summary>
    public int InstanceDepth { get; init => field = Positive(value); } = 200;

    /// <summary>The calls in progress at once during evaluation. Tail calls do not count.</summary>
    public int CallDepth { get; init => field = Positive(value); } = 500_000;

    /// <summary>The steps of one evaluation or normalisation.</summary>
    public long EvaluationSteps { get; init => field = Positive(value); } = 500_000_000;

    /// <summary>
    /// The size of one value: a text's characters, a list's items, a normal form's nodes. A run may also keep no more
    /// alive than about 32 bytes for each, or 32 MB if that is more, and no more than a quarter of the heap's limit.
    /// </summary>
    public int ValueSize { get; init => field = Positive(value); } = 20_000_000;

    /// <summary>The characters in one printed result.</summary>
    public int OutputSize { get; init => field = Positive(value); } = 100_000_000;

    /// <summary>For the translation of an admitted tree, whose types and evidence nest deeper than it does.</summary>
    internal Limits ForTranslation() => this with { Nesting = (int)Math.Min(8L * Nesting, int.MaxValue) };

    private static T Positive<T>(T value)
        where T : System.Numerics.INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
