using Rows.Syntax;

namespace Rows.Directed;

/// <summary>
/// <c>Ψ ⊢ θ : Ψ′</c>: an object for each end of <see cref="Target"/>. Between them the objects use each end of
/// <see cref="Source"/> once. Substitutions that the calculus equates are equal.
/// </summary>
public sealed record DirectedSubstitution
{
    private readonly ImmutableArray<Binding> _bindings;

    internal DirectedSubstitution(DirectedContext context, IEnumerable<Binding> bindings)
    {
        Context = context;
        _bindings = [.. bindings.OrderBy(one => one.End, WireEnd.Order)];
        Target = DirectedVariables.From(_bindings.Select(one => KeyValuePair.Create(one.End, one.Category)));
        Source = DirectedVariables.From(_bindings.SelectMany(one => one.Uses.Ends));
        Images = _bindings.ToImmutableSortedDictionary(one => one.End, one => one.Image, WireEnd.Order);
    }

    /// <summary>Ψ: the ends that the objects use.</summary>
    public DirectedVariables Source { get; }

    /// <summary>Ψ′: the ends that are replaced.</summary>
    public DirectedVariables Target { get; }

    /// <summary>The object for each end of <see cref="Target"/>.</summary>
    public ImmutableSortedDictionary<WireEnd, DirectedObject> Images { get; }

    /// <summary>The declarations that give the variance of each place.</summary>
    internal DirectedContext Context { get; }

    /// <summary>
    /// <c>a/xᵛ</c>, if <paramref name="image"/> is an object of the category. Its variables are the source.
    /// </summary>
    public static Result<DirectedSubstitution> Of(
        WireEnd end,
        string category,
        DirectedObject image,
        DirectedContext context,
        Limits? limits = null,
        CancellationToken cancellation = default)
    {
        Guard.IsNotNull(context);
        var target = DirectedVariables.Of(end, category);
        return Run(image, budget => From(context, target, _ => image, budget), limits, cancellation);
    }

    /// <summary><c>1</c>, which is <c>·</c> where there are no variables.</summary>
    public static DirectedSubstitution Identity(DirectedVariables variables, DirectedContext context) =>
        DirectedRenaming.Identity(variables).ToSubstitution(context);

    /// <summary><c>θ₁, θ₂</c></summary>
    /// <exception cref="ArgumentException">The sources or the targets cannot be combined.</exception>
    public DirectedSubstitution Combine(DirectedSubstitution other) =>
        new(Shared(other), _bindings.Concat(other._bindings));

    /// <summary><c>θ*</c></summary>
    public DirectedSubstitution Flip() =>
        new(Context, _bindings.Select(one => one with { End = one.End.Flip(), Uses = one.Uses.Flip() }));

    /// <summary>
    /// <c>θ[θ′]</c>: this substitution, and then <paramref name="next"/>, whose target is this one's source.
    /// </summary>
    public Result<DirectedSubstitution> Then(
        DirectedSubstitution next, Limits? limits = null, CancellationToken cancellation = default)
    {
        var context = Shared(next);
        Guard.IsTrue(next.Target == Source, nameof(next), "Its target must be the source of this substitution.");
        var budget = new Budget(limits ?? Limits.Default, cancellation);
        var map = EndMap.Of(next.Images, context, budget);

        // (a/yᵛ)[θ′] = a[θ′ᵛ]/yᵛ
        return Result.Catch(() => From(context, Target, end => map.Apply(Images[end], end.Variance), budget));
    }

    /// <summary>The one way to write this as <c>θ₁, θ₂</c> where the target of θ₁ is <paramref name="part"/>.</summary>
    public (DirectedSubstitution Part, DirectedSubstitution Others) Split(DirectedVariables part)
    {
        Guard.IsNotNull(part);
        Guard.IsTrue(Target.Includes(part), nameof(part), "It must be a part of the target.");
        var sides = _bindings.ToLookup(one => part.Ends.ContainsKey(one.End));
        return (new(Context, sides[true]), new(Context, sides[false]));
    }

    /// <summary><c>a[θ]</c>. An end outside <see cref="Target"/> stays as it is.</summary>
    public Result<DirectedObject> Apply(
        DirectedObject term, Limits? limits = null, CancellationToken cancellation = default) =>
        Run(term, budget => Map(budget).Apply(term, Variance.Covariant), limits, cancellation);

    /// <summary><c>M[θ]</c>, without capture. An end outside <see cref="Target"/> stays as it is.</summary>
    public Result<DirectedType> Apply(
        DirectedType type, Limits? limits = null, CancellationToken cancellation = default) =>
        Run(type, budget => Map(budget).Apply(type, Variance.Covariant), limits, cancellation);

    /// <summary>Whether two substitutions have the same target, and agree on it.</summary>
    public bool Equals(DirectedSubstitution? other) => other is not null && _bindings.SequenceEqual(other._bindings);

    /// <inheritdoc/>
    public override int GetHashCode() => _bindings.Aggregate(0, HashCode.Combine);

    /// <summary><c>F(x)/y+, z/y-</c></summary>
    public override string ToString() =>
        Images.IsEmpty ? "·" : string.Join(", ", Images.Select(image => $"{image.Value}/{image.Key}"));

    // Ψᵛ ⊢ a : A   ⟹   Ψ ⊢ a/xᵛ : (xᵛ : A)
    internal static DirectedSubstitution From(
        DirectedContext context, DirectedVariables target, Func<WireEnd, DirectedObject> imageOf, Budget budget) => new(
        context,
        from end in target.Ends
        let image = imageOf(end.Key)
        select new Binding(
            end.Key, end.Value, image, new Formation(context, budget).EndsOf(image, end.Value, end.Key.Variance)));

    private static Result<T> Run<T>(Node tree, Func<Budget, T> work, Limits? limits, CancellationToken cancellation) =>
        DirectedChecker.Run(limits ?? Limits.Default, [tree], work, cancellation);

    private EndMap Map(Budget budget) => EndMap.Of(Images, Context, budget);

    private DirectedContext Shared(DirectedSubstitution other)
    {
        Guard.IsNotNull(other);
        var larger = Context.Extends(other.Context) ? Context : other.Context;
        Guard.IsTrue(larger.Extends(Context), nameof(other), "One of the two contexts must extend the other.");
        return larger;
    }

    /// <summary>The object for one end, and the ends that it uses.</summary>
    internal sealed record Binding(WireEnd End, string Category, DirectedObject Image, DirectedVariables Uses);
}
