using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>What the methods of one delegate share while they are generated.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Emission(DelegateRequest request, Storages storages, CancellationToken cancellation)
{
    // The JIT cannot be cancelled, and stops optimising a method long before it has this many.
    private const int MostStatements = 40_000;

    private readonly List<(IStrongBox Box, LambdaExpression Code)> _methods = [];
    private readonly Dictionary<Storage, Expression> _listReaders = [];
    private int _statements;

    public DelegateRequest Request => request;

    public Limits Limits => request.Limits;

    public Storages Storages => storages;

    public Sites Sites { get; } = new(request.Span, request.Limits);

    public TailCalls TailCalls { get; } = new();

    public Boundary Boundary => request.Linked.Boundary;

    /// <inheritdoc cref="Boundary.HostMayRun"/>
    public bool HostMayRun => Boundary.HostMayRun;

    /// <summary>A cell that lives as long as the delegate, and the expression for its content.</summary>
    public static (IStrongBox Box, Expression Content) Cell(Type type)
    {
        var box = (IStrongBox)Activator.CreateInstance(typeof(StrongBox<>).MakeGenericType(type))!;
        return (box, Expression.Field(Expression.Constant(box), nameof(StrongBox<>.Value)));
    }

    public void Count(int statements)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_statements += statements) > MostStatements)
        {
            throw NotEmitted.LongResidue();
        }
    }

    public void Define(IStrongBox box, LambdaExpression code) => _methods.Add((box, code));

    /// <summary>The method that converts the host's lists of a storage, which is emitted once.</summary>
    public Expression ListReader(Storage list, Func<Storage, LambdaExpression> emit)
    {
        if (!_listReaders.TryGetValue(list, out var reader))
        {
            var code = emit(list);
            (var box, reader) = Cell(code.Type);
            Define(box, code);
            _listReaders[list] = reader;
        }

        return reader;
    }

    public void CompileMethods()
    {
        foreach (var (box, code) in _methods)
        {
            cancellation.ThrowIfCancellationRequested();
            box.Value = code.Compile();
        }
    }
}
