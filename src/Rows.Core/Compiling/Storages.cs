using System.Diagnostics.CodeAnalysis;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;

namespace Rows.Compiling;

/// <summary>Finds the storage of the types in a residue, which are normal forms, and of the host's types.</summary>
/// <param name="request">The host's types.</param>
/// <param name="context">The program's context, with its own types.</param>
/// <param name="cancellation">Stops the work.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Storages(DelegateRequest request, FwContext context, CancellationToken cancellation)
{
    private readonly Dictionary<FwType, Storage> _types = [];
    private readonly Dictionary<HostShape, Storage> _shapes = [];
    private readonly Dictionary<FwTerm, Storage> _results = [];

    private readonly ImmutableHashSet<string> _newtypes =
        [.. context.Entries.Select(
            entry => ((entry as FwContext.Declared)?.Declaration as FwDecl.Newtype)?.Name).OfType<string>()];

    /// <summary>A value of a program's newtype is a box, since the type may hold itself.</summary>
    public static Storage Boxed { get; } = Storage.Scalar(typeof(object));

    public bool IsWrapper(string name) => _newtypes.Contains(name);

    public bool IsUnwrapper(string name) => _newtypes.Any(newtype => FwDecl.Unwrapper(newtype) == name);

    public Storage Of(FwType type) => StackGuard.IsLow
        ? StackGuard.Continue<FwType, Storage>(Of, type)
        : _types.GetValueOrDefault(type) ?? (_types[type] = Read(type));

    public Storage Of(HostShape shape) => StackGuard.IsLow
        ? StackGuard.Continue<HostShape, Storage>(Of, shape)
        : _shapes.GetValueOrDefault(shape) ?? (_shapes[shape] = Read(shape));

    /// <summary>The storage of what a newtype holds, given its unwrapper at some types.</summary>
    public Storage ContentOf(FwTerm unwrapper) => _results.GetValueOrDefault(unwrapper) ?? (_results[unwrapper] =
        new FwChecker(request.Limits).Infer(unwrapper, context, cancellation).Recovered is FwType.Arrow arrow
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
        FwType.Var("String") => Storage.Scalar(typeof(string)),
        FwType.Var(var name) when request.Types.TryGetValue(name, out var shape) => Of(shape),
        FwType.App(FwType.Var("List"), var element) => Storage.List(Of(element)),
        FwType.App(FwType.Var("Option"), var content) => Storage.Option(Of(content)),
        FwType.Prod(FwType.List(var fields, _)) => Storage.Product(fields.Select(Of)),
        FwType.Sum(FwType.List(var cases, _)) => Storage.Sum(cases.Select(Of)),
        _ when HeadOf(type) is FwType.Var(var name) && _newtypes.Contains(name) => Boxed,
        _ => throw NotEmitted.FunctionAsData(),
    };

    private Storage Read(HostShape shape) => shape switch
    {
        HostShape.Unit => Storage.Unit,
        HostShape.Int => Storage.Scalar(typeof(long)),
        HostShape.Float => Storage.Scalar(typeof(double)),
        HostShape.Bool or HostShape.Text or HostShape.Opaque => Storage.Scalar(shape.Type),
        HostShape.Record => Storage.Product(shape.Parts.Select(Of)),
        HostShape.Enum choice => Storage.Sum(choice.Cases.Select(_ => Storage.Unit)),
        HostShape.Hierarchy => Storage.Sum(shape.Parts.Select(Of)),
        HostShape.Option option => Storage.Option(Of(option.Content)),
        HostShape.List list => Storage.List(Of(list.Element)),
        HostShape.Function function => Storage.Delegate(function, []),
        _ => throw new NotEmitted("a recursive type of the host"),
    };
}
