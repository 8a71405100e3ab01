using System.Diagnostics.CodeAnalysis;

namespace Rows.Bridge;

/// <summary>Reads the shapes of .NET types. A type has one shape, whichever type it was reached from.</summary>
/// <param name="known">The shapes that were read before.</param>
/// <param name="name">Gives a name, not yet in use, to an opaque or recursive type.</param>
/// <param name="budget">The limits.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class ShapeReader(
    ImmutableDictionary<HostType, HostShape> known, Func<Type, string> name, Budget budget)
{
    // A class such as Nest<T>, with a Nest<List<T>> in it, leads to ever larger types.
    private const int DeepestArguments = 24;

    private readonly Dictionary<HostType, Outline?> _outlines = [];

    /// <summary>The shapes that were not known before.</summary>
    public OrderedDictionary<HostType, HostShape> Added { get; } = [];

    public HostShape Read(HostType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, type);
        }

        if (known.TryGetValue(type, out var shape) || Added.TryGetValue(type, out shape))
        {
            return shape;
        }

        if (OutlineOf(type) is not { } outline)
        {
            return ReadAsOpaque(type);
        }

        if (type.IsNullable || HostMembers.IsFramework(type.Type) || !HoldsItself(type))
        {
            return Added[type] = outline.Assemble(Read);
        }

        var newtype = new HostShape.Newtype(type.Type, name(type.Type));
        Added[type] = newtype;
        newtype.Content = outline.Assemble(Read);
        return newtype;
    }

    /// <summary>An opaque type has no parts, so the annotations on its arguments do not make another type.</summary>
    public HostShape ReadAsOpaque(HostType type)
    {
        var plain = HostType.Of(type.Type);
        return known.GetValueOrDefault(plain) ?? Added.GetValueOrDefault(plain)
            ?? (Added[plain] = new HostShape.Opaque(type.Type, name(type.Type)));
    }

    private Outline? OutlineOf(HostType type)
    {
        budget.SolverStep();
        if (!_outlines.TryGetValue(type, out var outline))
        {
            var isOpaque = !type.IsNullable && known.GetValueOrDefault(HostType.Of(type.Type)) is HostShape.Opaque;
            _outlines[type] = outline = isOpaque ? null
                : type.Depth <= DeepestArguments ? Outline.Of(type)
                : throw new Fault(BridgeErrors.EverLarger(type.Type));
        }

        return outline;
    }

    private bool HoldsItself(HostType type)
    {
        var (seen, pending) = (new HashSet<HostType>(), new Stack<HostType>([type]));
        while (!seen.Contains(type) && pending.TryPop(out var next))
        {
            foreach (var part in (OutlineOf(next)?.Parts ?? [])
                .Where(part => !known.ContainsKey(part) && seen.Add(part)))
            {
                pending.Push(part);
            }
        }

        return seen.Contains(type);
    }
}
