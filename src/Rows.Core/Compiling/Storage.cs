using System.Diagnostics.CodeAnalysis;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>
/// How generated code holds the values of a type: as a flat run of scalars, its leaves, each in a variable of its own.
/// A product is its fields side by side, and a sum is a tag and then every case's payload, so neither is allocated.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Storage
{
    // Past these, copying leaves costs more than the evaluator's pointers, and .NET's generic types nest too deeply.
    private const int MostLeaves = 1024;
    private const int MostLevels = 32;

    private readonly int[] _offsets;

    private Storage(IEnumerable<Type> own, ImmutableArray<Storage> parts, bool holdsParts = true)
    {
        List<Type> leaves = [.. own];
        _offsets = new int[parts.Length];
        for (var i = 0; holdsParts && i < parts.Length && leaves.Count <= MostLeaves; i++)
        {
            _offsets[i] = leaves.Count;
            leaves.AddRange(parts[i].Leaves);
        }

        (Leaves, Parts) = ([.. leaves], parts);
        Levels = 1 + parts.Select(part => part.Levels).DefaultIfEmpty().Max();
        if (Leaves.Length > MostLeaves || Levels > MostLevels)
        {
            throw NotEmitted.LargeType();
        }
    }

    public static Storage Unit { get; } = Product([]);

    public ImmutableArray<Type> Leaves { get; }

    /// <summary>A product's fields, a sum's cases, a list's element, or the arguments that a function holds.</summary>
    public ImmutableArray<Storage> Parts { get; }

    /// <summary>The shape of the delegate in the first leaf, if this is a host's function.</summary>
    public HostShape.Function? Function { get; private init; }

    /// <summary>Whether its type does not settle it: two functions of one type may be different delegates.</summary>
    public bool HoldsFunction => Function is not null || Parts.Any(part => part.HoldsFunction);

    /// <summary>The one .NET type that holds all the leaves.</summary>
    public Type Packed => field ??= Packing.TypeOf(Leaves);

    private int Levels { get; }

    public static Storage Scalar(Type type) => new([type], []);

    public static Storage Product(IEnumerable<Storage> fields) => new([], [.. fields]);

    public static Storage Sum(IEnumerable<Storage> cases) => new([typeof(int)], [.. cases]);

    public static Storage Option(Storage content) => Sum([Unit, content]);

    public static Storage List(Storage element) =>
        new([typeof(Link<>).MakeGenericType(element.Packed)], [element], holdsParts: false);

    public static Storage Delegate(HostShape.Function shape, IEnumerable<Storage> given) =>
        new([shape.Type], [.. given]) { Function = shape };

    /// <summary>Where the leaves of a part start.</summary>
    public int OffsetOf(int part) => _offsets[part];
}
