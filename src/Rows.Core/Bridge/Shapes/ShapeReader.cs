using System.Diagnostics.CodeAnalysis;

namespace Rows.Bridge;

/// <summary>Reads the shapes of .NET types. A type has one shape, whichever type it was reached from.</summary>
/// <param name="known">The shapes that were read before.</param>
/// <param name="name">Gives a name, not yet in use, to an opaque or recursive type.</param>
/// <param name="view">The labels that are shown, and their order.</param>
/// <param name="budget">The limits.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class ShapeReader(
    ImmutableDictionary<HostType, HostShape> known, Func<Type, string> name, ShapeView view, Budget budget)
{
    // A class such as Nest<T>, with a Nest<List<T>> in it, leads to ever larger types.
    private const int DeepestArguments = 24;

    // The checker counts a type as a tree. That of classes which each hold the next one twice grows exponentially.
    private const int LargestUnfolded = 1_000;

    private readonly Dictionary<HostShape, long> _sizes = [];
    private readonly Dictionary<HostType, Outline?> _outlines = [];

    /// <summary>The shapes that were not known before.</summary>
    public OrderedDictionary<HostType, HostShape> Added { get; } = [];

    public HostShape Read(HostType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, type);
        }

        type = type.Showing(view.Shows);
        if (known.TryGetValue(type, out var shape) || Added.TryGetValue(type, out shape))
        {
            return shape;
        }

        if (type.MayFold)
        {
            return Folded(type, Read(type with { MayFold = false }));
        }

        if (OutlineOf(type) is not { } outline)
        {
            return ReadAsOpaque(type);
        }

        var isOption = type.IsNullable || FSharpOption.Of(type.Type) is not null;
        if (isOption || HostType.IsFramework(type.Type) || !HoldsItself(type))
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

    // A newtype has the instances of its content, so a program that does not look into one cannot tell it is there.
    private HostShape Folded(HostType type, HostShape content) => SizeOf(content) <= LargestUnfolded
        ? content
        : Added.GetValueOrDefault(type)
            ?? (Added[type] = new HostShape.Newtype(type.Type, name(type.Type)) { Content = content, IsFold = true });

    private long SizeOf(HostShape shape) => shape switch
    {
        HostShape.Named => 1,
        _ when _sizes.TryGetValue(shape, out var size) => size,
        _ when StackGuard.IsLow => StackGuard.Continue(SizeOf, shape),
        _ => _sizes[shape] = Math.Min(1 + shape.Parts.Sum(SizeOf), int.MaxValue),
    };

    private Outline? OutlineOf(HostType type)
    {
        budget.SolverStep();
        if (!_outlines.TryGetValue(type, out var outline))
        {
            var isOpaque = !type.IsNullable && known.GetValueOrDefault(HostType.Of(type.Type)) is HostShape.Opaque;
            _outlines[type] = outline = isOpaque ? null
                : type.Depth <= DeepestArguments ? Outline.Of(type, view)
                : throw new Fault(BridgeErrors.EverLarger(type.Type));
        }

        return outline;
    }

    private bool HoldsItself(HostType type)
    {
        var (seen, pending) = (new HashSet<HostType>(), new Stack<HostType>([type]));
        while (!seen.Contains(type) && pending.TryPop(out var next))
        {
            foreach (var part in (OutlineOf(next)?.Parts ?? []).Select(part => part.Showing(view.Shows))
                .Where(part => !known.ContainsKey(part) && seen.Add(part)))
            {
                pending.Push(part);
            }
        }

        return seen.Contains(type);
    }
}
