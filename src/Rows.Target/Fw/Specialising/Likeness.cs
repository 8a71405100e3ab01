using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>
/// Tells when one copy of a function can serve two calls. Types, functions, evidence and dictionaries are built into a
/// copy, so they must be the same; plain data is passed to it.
/// </summary>
internal sealed class Likeness(TypeEquivalence types, Fuel fuel)
{
    private readonly Dictionary<Partial, int> _heights = [];

    /// <summary>Whether a copy takes this argument at run time. It has no need to take <c>()</c>.</summary>
    public bool IsPassed(Argument argument) =>
        argument.Value is { } value and not Partial.Tuple { Items: [] } && HeightOf(value) == 0;

    /// <summary>How deeply a call's functions hold one another. Calls that get lower cannot go on for ever.</summary>
    public int HeightOf(Call call) => Argument.Values(call.Arguments).Append(call.Function).Max(HeightOf);

    public bool Holds(Call a, Call b)
    {
        HashSet<(Partial, Partial)> assumed = [];
        return a.Arguments.Zip(b.Arguments).All(pair =>
                IsPassed(pair.First) ? IsPassed(pair.Second) : Same(pair.First, pair.Second, assumed))
            && Same(a.Function, b.Function, assumed);
    }

    // 0 and -0 are equal as numbers, but do not behave alike.
    private static bool SameAtom(FwTerm a, FwTerm b) => a is FwTerm.Float(var x) && b is FwTerm.Float(var y)
        ? BitConverter.DoubleToInt64Bits(x) == BitConverter.DoubleToInt64Bits(y)
        : a.Equals(b);

    private int HeightOf(Partial value)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue<Partial, int>(HeightOf, value);
        }

        if (value is Partial.Atom)
        {
            return 0;
        }

        if (_heights.TryGetValue(value, out var known))
        {
            return known;
        }

        // Every cycle passes through a function, so a value that is met again within itself holds one.
        _heights[value] = 1;
        var parts = value.Parts.Select(HeightOf).DefaultIfEmpty().Max();
        var isFunction = value is Partial.Closure or Partial.Waiting or Partial.Constant { IsFunction: true };
        return _heights[value] = isFunction || parts > 0 ? parts + 1 : 0;
    }

    private bool Same(Argument a, Argument b, HashSet<(Partial, Partial)> assumed) =>
        a.Value is null ? types.Holds(a.Type!, b.Type!) : Same(a.Value, b.Value!, assumed);

    private bool Same(ImmutableList<Argument> a, ImmutableList<Argument> b, HashSet<(Partial, Partial)> assumed) =>
        a.Count == b.Count && a.Zip(b).All(pair => Same(pair.First, pair.Second, assumed));

    // A pair that has been met is assumed alike, which ends the walk of a cycle and visits shared parts once.
    private bool Same(Partial a, Partial b, HashSet<(Partial, Partial)> assumed)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(() => Same(a, b, assumed));
        }

        fuel.Burn();
        return a == b || !assumed.Add((a, b)) || (a, b) switch
        {
            (Partial.Atom x, Partial.Atom y) => SameAtom(x.Term, y.Term),
            (Partial.Tuple, Partial.Tuple) => SameParts(),
            (Partial.Injection x, Partial.Injection y) => x.Index == y.Index && SameParts(),
            (Partial.Closure x, Partial.Closure y) =>
                ReferenceEquals(x.Code, y.Code) && x.Types.Zip(y.Types, types.Holds).All(same => same) && SameParts(),
            (Partial.Waiting { Call: var x }, Partial.Waiting { Call: var y }) =>
                Same(x.Function, y.Function, assumed) && Same(x.Arguments, y.Arguments, assumed),
            (Partial.Constant x, Partial.Constant y) => x.Head == y.Head && Same(x.Arguments, y.Arguments, assumed),
            _ => false,
        };

        bool SameParts() =>
            a.Parts.Count() == b.Parts.Count()
                && a.Parts.Zip(b.Parts).All(pair => Same(pair.First, pair.Second, assumed));
    }
}
