using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Rows.Bridge;

namespace Rows.Compiling;

internal enum StorageKind
{
    Scalar,
    Product,
    Sum,
    Option,
    List,
    Delegate,
}

/// <summary>
/// How generated code holds the values of a type: as a short run of scalars, its leaves, each in a variable of its own.
/// A product is its fields side by side, and a sum is a tag and then leaves that its cases share, so neither is
/// allocated unless it is wide. If the host has a type of the same structure, the last leaf is the
/// <see cref="HostObject"/> that a value is, and the others count only while that is null.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Storage
{
    // Leaves are copied at each call and each link, and every copy takes room in the frame. More go in a box.
    private const int MostLeaves = 32;

    // Past this, .NET's generic types nest too deeply.
    private const int MostListLevels = 32;

    private static readonly ConditionalWeakTable<Type, Storage> Scalars = [];

    private readonly Type? _own;
    private readonly int _listLevels;

    private Storage(StorageKind kind, ImmutableArray<Storage> parts, Type? own)
    {
        (Kind, Parts, _own) = (kind, parts, own);
        HoldsFunction = kind == StorageKind.Delegate || parts.Any(part => part.HoldsFunction);
        _listLevels =
            (kind == StorageKind.List ? 1 : 0) + parts.Select(part => part._listLevels).DefaultIfEmpty().Max();
        if (_listLevels > MostListLevels)
        {
            throw NotEmitted.LargeType();
        }
    }

    public StorageKind Kind { get; }

    /// <summary>A product's fields, a sum's cases, a list's element, or the arguments that a function holds.</summary>
    public ImmutableArray<Storage> Parts { get; }

    /// <summary>The host's types that come in with this structure. All are known before the leaves are.</summary>
    public List<HostShape> Sources { get; } = [];

    /// <summary>The shape of the delegate in the first leaf, if this is a host's function.</summary>
    public HostShape.Function? Function { get; private init; }

    /// <summary>Whether its type does not settle it: two functions of one type may be different delegates.</summary>
    public bool HoldsFunction { get; }

    public ImmutableArray<Type> Leaves => Laid.Leaves;

    /// <summary>
    /// The leaf that holds the parts, if they are too many to lie side by side: an array with a box for each field of a
    /// product, or the box of a sum's payload.
    /// </summary>
    public int? Box => Laid.Box;

    /// <summary>The one .NET type that holds all the leaves.</summary>
    public Type Packed => field ??= Packing.TypeOf(Leaves);

    /// <summary>About the memory that a value takes, without that of its parts' own boxes.</summary>
    public long Bytes => RuntimeHelpers.SizeOf(Packed.TypeHandle)
        + (Box is null || Kind != StorageKind.Product ? 0 : (long)Parts.Length * LiveData.BytesPerNode);

    private Layout Laid => field ??= StackGuard.IsLow ? StackGuard.Continue(Lay) : Lay();

    public static Storage Scalar(Type type) => Scalars.GetValue(type, leaf => new(StorageKind.Scalar, [], leaf));

    /// <summary>A new storage. <see cref="Storages"/> keeps one for each structure.</summary>
    public static Storage Of(StorageKind kind, ImmutableArray<Storage> parts) =>
        new(kind, parts, kind is StorageKind.Sum or StorageKind.Option ? typeof(int) : null);

    public static Storage Delegate(HostShape.Function shape, IEnumerable<Storage> given) =>
        new(StorageKind.Delegate, [.. given], shape.Type) { Function = shape };

    /// <summary>The leaves that a part's own lie in, unless the parts are in a box.</summary>
    public ImmutableArray<int> PlacesOf(int part) => Laid.Places[part];

    private Layout Lay()
    {
        List<Type> leaves = Kind == StorageKind.List
            ? [typeof(Link<>).MakeGenericType(Parts[0].Packed)]
            : _own is null ? [] : [_own];
        var (own, isChoice) = (leaves.Count, Kind is StorageKind.Sum or StorageKind.Option);
        List<ImmutableArray<int>> places = [];
        foreach (var part in Kind == StorageKind.List ? [] : Parts)
        {
            List<int> taken = [];
            foreach (var type in part.Leaves)
            {
                var shared = Enumerable.Range(own, isChoice ? leaves.Count - own : 0)
                    .FirstOrDefault(place => leaves[place] == type && !taken.Contains(place), leaves.Count);
                leaves.AddRange(shared == leaves.Count ? [type] : []);
                taken.Add(shared);
            }

            places.Add([.. taken]);
        }

        var isBoxed = leaves.Count > MostLeaves && Kind != StorageKind.Delegate;
        leaves = isBoxed ? [.. leaves[..own], isChoice ? typeof(object) : typeof(object[])] : leaves;
        return new([.. leaves, .. Sources is [] ? [] : (Type[])[typeof(HostObject)]], places, isBoxed ? own : null);
    }

    private sealed record Layout(ImmutableArray<Type> Leaves, List<ImmutableArray<int>> Places, int? Box);
}
