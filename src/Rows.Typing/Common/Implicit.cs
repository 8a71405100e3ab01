namespace Rows.Typing;

/// <summary>
/// What a scheme abstracts over, or is instantiated with: a type, or else the evidence of a constraint.
/// </summary>
internal readonly record struct Implicit(Ty? Type, Evidence? Evidence)
{
    public static ImmutableArray<Implicit> Of(IEnumerable<Ty> types, IEnumerable<Evidence> evidence) =>
        [.. types.Select(type => new Implicit(type, null)), .. evidence.Select(proof => new Implicit(null, proof))];
}
