namespace Rows.Directed;

/// <summary>
/// A context Ψ of category variables: a set of ends, each with its category. A variable has one end, or else both in
/// one category. Contexts are a partial commutative monoid under <see cref="Combine"/>.
/// </summary>
public sealed record DirectedVariables
{
    private DirectedVariables(ImmutableSortedDictionary<WireEnd, string> ends) => Ends = ends;

    /// <summary><c>·</c></summary>
    public static DirectedVariables Empty { get; } =
        new(ImmutableSortedDictionary.Create<WireEnd, string>(WireEnd.Order));

    /// <summary>Each end, with its category.</summary>
    public ImmutableSortedDictionary<WireEnd, string> Ends { get; }

    /// <summary>Whether every variable has both ends, as those of a sequent do.</summary>
    public bool IsComplete => Ends.Keys.All(end => Ends.ContainsKey(end.Flip()));

    /// <summary>Each variable once, with its category.</summary>
    internal IEnumerable<DirectedWire> Wires =>
        Ends.DistinctBy(end => end.Key.Name).Select(end => new DirectedWire(end.Key.Name, end.Value));

    /// <summary>The context of one end.</summary>
    public static DirectedVariables Of(WireEnd end, string category) => From([new(end, category)]);

    /// <summary>Whether each variable that is in both contexts has one category, and opposite variances.</summary>
    public bool CanCombine(DirectedVariables other)
    {
        Guard.IsNotNull(other);
        return other.Ends.All(end => Admits(Ends, end.Key, end.Value));
    }

    /// <summary><c>Ψ₁, Ψ₂</c></summary>
    /// <exception cref="ArgumentException">The two cannot be combined.</exception>
    public DirectedVariables Combine(DirectedVariables other)
    {
        Guard.IsNotNull(other);
        return Add(other.Ends);
    }

    /// <summary><c>Ψ*</c>: every variance reversed.</summary>
    public DirectedVariables Flip() => From(Ends.Select(end => KeyValuePair.Create(end.Key.Flip(), end.Value)));

    /// <summary>Whether two contexts have the same ends in the same categories.</summary>
    public bool Equals(DirectedVariables? other) => other is not null && Ends.SequenceEqual(other.Ends);

    /// <inheritdoc/>
    public override int GetHashCode() => Ends.Aggregate(0, (hash, end) => HashCode.Combine(hash, end.Key, end.Value));

    /// <summary><c>x+ : A, y- : B</c></summary>
    public override string ToString() =>
        Ends.IsEmpty ? "·" : string.Join(", ", Ends.Select(end => $"{end.Key} : {end.Value}"));

    internal static DirectedVariables From(IEnumerable<KeyValuePair<WireEnd, string>> ends) => Empty.Add(ends);

    /// <summary>Both ends of each wire.</summary>
    internal static DirectedVariables Complete(IEnumerable<DirectedWire> wires) => From(
        from wire in wires
        from variance in Enum.GetValues<Variance>()
        select KeyValuePair.Create(new WireEnd(wire.Name, variance), wire.Category));

    internal bool Includes(DirectedVariables part) => part.Ends.All(Ends.Contains);

    private static bool Admits(IReadOnlyDictionary<WireEnd, string> ends, WireEnd end, string category) =>
        !ends.ContainsKey(end) && ends.GetValueOrDefault(end.Flip(), category) == category;

    private DirectedVariables Add(IEnumerable<KeyValuePair<WireEnd, string>> ends)
    {
        var all = Ends.ToBuilder();
        foreach (var (end, category) in ends)
        {
            Guard.IsNotNullOrEmpty(end.Name);
            Guard.IsNotNullOrEmpty(category);
            Guard.IsTrue(Enum.IsDefined(end.Variance), nameof(end));
            if (!Admits(all, end, category))
            {
                ThrowHelper.ThrowArgumentException(
                    $"'{end.Name}' would occur twice at one variance, or in two categories.");
            }

            all.Add(end, category);
        }

        return new(all.ToImmutable());
    }
}
