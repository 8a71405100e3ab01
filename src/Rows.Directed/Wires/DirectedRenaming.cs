namespace Rows.Directed;

/// <summary>
/// <c>Ψ ⊢ ρ : Ψ′</c>: a bijection from the ends of <see cref="Target"/> to those of <see cref="Source"/>, which keeps
/// variances and categories. Renamings that the calculus equates are equal.
/// </summary>
public sealed record DirectedRenaming
{
    internal DirectedRenaming(IEnumerable<(WireEnd End, string Category, string Name)> bindings)
    {
        var all = bindings.ToList();
        Target = DirectedVariables.From(all.Select(one => KeyValuePair.Create(one.End, one.Category)));
        Source = DirectedVariables.From(
            all.Select(one => KeyValuePair.Create(one.End with { Name = one.Name }, one.Category)));
        Images = all.ToImmutableSortedDictionary(one => one.End, one => one.Name, WireEnd.Order);
    }

    /// <summary><c>·</c></summary>
    public static DirectedRenaming Empty { get; } = new([]);

    /// <summary>Ψ: the new ends.</summary>
    public DirectedVariables Source { get; }

    /// <summary>Ψ′: the ends that are renamed.</summary>
    public DirectedVariables Target { get; }

    /// <summary>The new name of each end of <see cref="Target"/>.</summary>
    public ImmutableSortedDictionary<WireEnd, string> Images { get; }

    private IEnumerable<(WireEnd End, string Category, string Name)> Bindings =>
        Images.Select(image => (image.Key, Target.Ends[image.Key], image.Value));

    /// <summary><c>x/yᵛ</c>, which gives <paramref name="end"/> a new name.</summary>
    public static DirectedRenaming Of(WireEnd end, string category, string name) => new([(end, category, name)]);

    /// <summary><c>1</c></summary>
    public static DirectedRenaming Identity(DirectedVariables variables)
    {
        Guard.IsNotNull(variables);
        return new(variables.Ends.Select(end => (end.Key, end.Value, end.Key.Name)));
    }

    /// <summary><c>ρ₁, ρ₂</c></summary>
    /// <exception cref="ArgumentException">The sources or the targets cannot be combined.</exception>
    public DirectedRenaming Combine(DirectedRenaming other)
    {
        Guard.IsNotNull(other);
        return new(Bindings.Concat(other.Bindings));
    }

    /// <summary><c>ρ*</c></summary>
    public DirectedRenaming Flip() => new(Bindings.Select(one => one with { End = one.End.Flip() }));

    /// <summary><c>ρ⁻¹</c></summary>
    public DirectedRenaming Inverse() =>
        new(Bindings.Select(one => (one.End with { Name = one.Name }, one.Category, one.End.Name)));

    /// <summary>
    /// <c>ρ[ρ′]</c>: this renaming, and then <paramref name="next"/>, whose target is this one's source.
    /// </summary>
    public DirectedRenaming Then(DirectedRenaming next)
    {
        Guard.IsNotNull(next);
        Guard.IsTrue(next.Target == Source, nameof(next), "Its target must be the source of this renaming.");
        return new(Bindings.Select(one => one with { Name = next.Images[one.End with { Name = one.Name }] }));
    }

    /// <summary>The one way to write this as <c>ρ₁, ρ₂</c> where the target of ρ₁ is <paramref name="part"/>.</summary>
    public (DirectedRenaming Part, DirectedRenaming Others) Split(DirectedVariables part)
    {
        Guard.IsNotNull(part);
        Guard.IsTrue(Target.Includes(part), nameof(part), "It must be a part of the target.");
        var sides = Bindings.ToLookup(one => part.Ends.ContainsKey(one.End));
        return (new(sides[true]), new(sides[false]));
    }

    /// <summary>The same map as a substitution, which can be applied to the types of a context.</summary>
    public DirectedSubstitution ToSubstitution(DirectedContext context)
    {
        Guard.IsNotNull(context);
        return new(context, Bindings.Select(one => new DirectedSubstitution.Binding(
            one.End,
            one.Category,
            new DirectedObject.Var(one.Name),
            DirectedVariables.Of(one.End with { Name = one.Name }, one.Category))));
    }

    /// <summary>Whether two renamings have the same target, and agree on it.</summary>
    public bool Equals(DirectedRenaming? other) => other is not null && Bindings.SequenceEqual(other.Bindings);

    /// <inheritdoc/>
    public override int GetHashCode() => Bindings.Aggregate(0, HashCode.Combine);

    /// <summary><c>x/y+, z/y-</c></summary>
    public override string ToString() =>
        Images.IsEmpty ? "·" : string.Join(", ", Images.Select(image => $"{image.Value}/{image.Key}"));
}
