using System.Runtime.CompilerServices;

namespace Rows.Typing;

/// <summary>
/// Structural equality of types. Two large types that were written apart may meet at thousands of places, so a costly
/// answer is remembered, in a weak table beside the types.
/// </summary>
internal static class TypeEquality
{
    // Comparing fewer nodes again is cheaper than remembering the answer.
    private const int CheapestRemembered = 64;

    private static readonly ConditionalWeakTable<Ty, Ty> Representatives = [];

    public static bool Holds(Ty a, Ty b) => Compare(a, b) >= 0;

    /// <summary>How many nodes comparing the two again would visit, or -1 if they differ.</summary>
    private static int Compare(Ty a, Ty b)
    {
        var isLarge = a.Size >= CheapestRemembered;
        if (a == b || (isLarge && Representative(a) == Representative(b)))
        {
            return 1;
        }

        if (isLarge && StackGuard.IsLow)
        {
            return StackGuard.Continue(Compare, a, b);
        }

        if (a.GetHashCode() != b.GetHashCode() || !a.SameHead(b))
        {
            return -1;
        }

        var cost = 1;
        for (var i = 0; i < a.Parts.Length; i++)
        {
            var part = Compare(a.Parts[i], b.Parts[i]);
            if (part < 0)
            {
                return -1;
            }

            cost += part;
        }

        return cost < CheapestRemembered ? cost : Remember(a, b);
    }

    private static Ty Representative(Ty type) => Representatives.TryGetValue(type, out var known) ? known : type;

    private static int Remember(Ty a, Ty b)
    {
        var representative = Representatives.TryGetValue(a, out var known) ? known : Representative(b);
        Representatives.AddOrUpdate(a, representative);
        Representatives.AddOrUpdate(b, representative);
        return 1;
    }
}
