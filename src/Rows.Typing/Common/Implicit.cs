using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>
/// What a scheme abstracts over, or is instantiated with: a type, or else the evidence of a constraint.
/// </summary>
internal readonly record struct Implicit(Ty? Type, Evidence? Evidence)
{
    public static ImmutableArray<Implicit> Of(IReadOnlyList<Ty> types, IReadOnlyList<Evidence> evidence)
    {
        var all = ImmutableArray.CreateBuilder<Implicit>(types.Count + evidence.Count);
        for (var i = 0; i < all.Capacity; i++)
        {
            all.Add(i < types.Count ? new(types[i], null) : new(null, evidence[i - types.Count]));
        }

        return all.MoveToImmutable();
    }
}
