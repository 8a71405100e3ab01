using System.Diagnostics.CodeAnalysis;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;

namespace Rows.Compiling;

/// <summary>Finds the storage of the types in a residue, which are normal forms, and of the host's types.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Storages
{
    private readonly DelegateRequest _request;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<Structure, Storage> _structures = [];
    private readonly Dictionary<FwType, Storage> _types = [];
    private readonly Dictionary<HostShape, Storage> _shapes = [];
    private readonly Dictionary<FwTerm, Storage> _results = [];
    private readonly ImmutableHashSet<string> _newtypes;

    public Storages(DelegateRequest request, CancellationToken cancellation)
    {
        (_request, _cancellation) = (request, cancellation);
        _newtypes = [.. request.Specialised.Program.Declarations.OfType<FwDecl.Newtype>().Select(found => found.Name)];
        foreach (var shape in request.Linked.Boundary.Entering
            .Where(shape => shape is HostShape.Record or HostShape.Hierarchy or HostShape.List))
        {
            Of(shape).Sources.Add(shape);
        }
    }

    /// <summary>A value of a program's newtype is a box, since the type may hold itself.</summary>
    public static Storage Boxed { get; } = Storage.Scalar(typeof(object));

    public bool IsWrapper(string name) => _newtypes.Contains(name);

    public bool IsUnwrapper(string name) => _newtypes.Any(newtype => FwDecl.Unwrapper(newtype) == name);

    public Storage Product(IEnumerable<Storage> fields) => Of(StorageKind.Product, fields);

    public Storage Option(Storage content) => Of(StorageKind.Option, [Product([]), content]);

    public Storage List(Storage element) => Of(StorageKind.List, [element]);

    public Operand Tuple(ImmutableArray<Operand> items) =>
        Operand.Tuple(Product(items.Select(item => item.Storage)), items);

    public Storage Of(FwType type) => StackGuard.IsLow
        ? StackGuard.Continue<FwType, Storage>(Of, type)
        : _types.GetValueOrDefault(type) ?? (_types[type] = Read(type));

    public Storage Of(HostShape shape) => StackGuard.IsLow
        ? StackGuard.Continue<HostShape, Storage>(Of, shape)
        : _shapes.GetValueOrDefault(shape) ?? (_shapes[shape] = Read(shape));

    /// <summary>The storage of what a newtype holds, given its unwrapper at some types.</summary>
    public Storage ContentOf(FwTerm unwrapper) => _results.GetValueOrDefault(unwrapper) ?? (_results[unwrapper] =
        new FwChecker(_request.Limits).Infer(unwrapper, _request.Specialised.Types, _cancellation).Recovered
            is FwType.Arrow arrow
            ? Of(arrow.Codomain)
            : throw NotEmitted.LargeType());

    private static FwType HeadOf(FwType type)
    {
        while (type is FwType.App app)
        {
            type = app.Function;
        }

        return type;
    }

    private Storage Read(FwType type) => type switch
    {
        FwType.Var("Int") => Storage.Scalar(typeof(long)),
        FwType.Var("Float") => Storage.Scalar(typeof(double)),
        FwType.Var("Bool") => Storage.Scalar(typeof(bool)),
        FwType.Var("String") => Storage.Scalar(typeof(Text)),
        FwType.Var(var name) when _request.Types.TryGetValue(name, out var shape) => Of(shape),
        FwType.App(FwType.Var("List"), var element) => List(Of(element)),
        FwType.App(FwType.Var("Option"), var content) => Option(Of(content)),
        FwType.Prod(FwType.List(var fields, _)) => Product(fields.Select(Of)),
        FwType.Sum(FwType.List(var cases, _)) => Of(StorageKind.Sum, cases.Select(Of)),
        _ when HeadOf(type) is FwType.Var(var name) && _newtypes.Contains(name) => Boxed,
        _ => throw NotEmitted.FunctionAsData(),
    };

    private Storage Read(HostShape shape) => shape switch
    {
        HostShape.Unit => Product([]),
        HostShape.Int => Storage.Scalar(typeof(long)),
        HostShape.Float => Storage.Scalar(typeof(double)),
        HostShape.Text => Storage.Scalar(typeof(Text)),
        HostShape.Bool or HostShape.Opaque => Storage.Scalar(shape.Type),
        HostShape.Record => Product(shape.Parts.Select(Of)),
        HostShape.Enum choice => Of(StorageKind.Sum, choice.Cases.Select(_ => Product([]))),
        HostShape.Hierarchy => Of(StorageKind.Sum, shape.Parts.Select(Of)),
        HostShape.Option option => Option(Of(option.Content)),
        HostShape.List list => List(Of(list.Element)),
        HostShape.Function function => Storage.Delegate(function, []),
        _ => Storage.Scalar(typeof(HostObject)),
    };

    private Storage Of(StorageKind kind, IEnumerable<Storage> parts) =>
        new Structure(kind, [.. parts]) is var key && _structures.TryGetValue(key, out var known)
            ? known
            : _structures[key] = Storage.Of(kind, key.Parts);

    private sealed record Structure(StorageKind Kind, ImmutableArray<Storage> Parts)
    {
        public bool Equals(Structure? other) => Kind == other?.Kind && Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate((int)Kind, HashCode.Combine);
    }
}
