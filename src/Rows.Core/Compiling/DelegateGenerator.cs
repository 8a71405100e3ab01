using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Rows.Bridge;
using Rows.Syntax;
using Start = System.Func<Rows.Compiling.Meter, System.ValueTuple, System.ValueTuple>;

namespace Rows.Compiling;

/// <summary>Makes a delegate by specialising a program and emitting what is left as expression trees.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class DelegateGenerator(DelegateRequest request, CancellationToken cancellation)
{
    /// <summary>Why <see cref="TryGenerate"/> gave no delegate.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>The delegate, or null where the evaluator must serve. Then none of the program has been run.</summary>
    public Result<Delegate>? TryGenerate()
    {
        try
        {
            return RuntimeFeature.IsDynamicCodeCompiled
                ? Generate()
                : throw new NotEmitted("this runtime compiles no code");
        }
        catch (NotEmitted refusal)
        {
            Obstacle = refusal.Message;
            return null;
        }
        catch (Fault fault)
        {
            return Result.Failure<Delegate>(fault.Diagnostic.OrAt(request.Span));
        }
    }

    /// <summary>The delegate, or the error that evaluating the program's definitions ends in.</summary>
    /// <exception cref="NotEmitted">The evaluator must serve.</exception>
    public Result<Delegate> Generate()
    {
        var residue = request.Specialised.Residue ?? throw NotEmitted.LongResidue();
        var emission = new Emission(request, new Storages(request, cancellation), cancellation);
        var (start, function, scope) = TopLevel(residue, emission);
        var entry = Entry(function, scope, emission);
        emission.CompileMethods();
        try
        {
            if (start is not null)
            {
                Meter.Run(emission.Sites, start.Compile(), default, cancellation);
            }
        }
        catch (RowsException failure) when (emission.Sites.HasRaised(failure))
        {
            return Result.Of<Delegate>(null, failure.Diagnostics);
        }

        return Result.Success(entry.Compile());
    }

    // What the definitions compute is computed once, as the evaluator does, and kept in cells.
    private static (Expression<Start>? Start, FwTerm Function, Scope Scope) TopLevel(FwTerm term, Emission emission)
    {
        var (routine, meter) = (new Routine(emission), Expression.Parameter(typeof(Meter)));
        var metering = new Metering(routine, meter);
        var (terms, scope, computes) = (new TermEmitter(routine, metering), Scope.Empty, false);
        routine.CallingHost(scope.Site, () =>
        {
            while (term is not FwTerm.Lam)
            {
                computes |= term is FwTerm.Let;
                (scope, term) = term switch
                {
                    FwTerm.LetRec let => (terms.Functions.Define(let, scope), let.Body),
                    FwTerm.Let let => (scope.Bind(let.Name, Global(terms.Value(let.Value, scope), routine)), let.Body),
                    _ => throw new UnreachableException(),
                };
            }

            return term;
        }, isOutermost: true);
        var nothing = Expression.Parameter(typeof(ValueTuple));
        return (computes ? Expression.Lambda<Start>(metering.Finish(nothing), meter, nothing) : null, term, scope);
    }

    private static Meaning.Data Global(Operand value, Routine routine)
    {
        ImmutableArray<Expression> cells = [.. value.Leaves.Select(leaf => Emission.Cell(leaf.Type).Content)];
        routine.Assign(cells, value.Leaves);
        return new Meaning.Data(value with { Leaves = cells, View = null, Known = [] }, IsGlobal: true);
    }

    private LambdaExpression Entry(FwTerm function, Scope scope, Emission emission)
    {
        var shape = request.Shape;
        var parameters =
            Array.ConvertAll(shape.Invoke.GetParameters(), item => Expression.Parameter(item.ParameterType));
        if (!emission.HostMayRun)
        {
            return Expression.Lambda(shape.Type, Call(function, scope, emission, parameters, meter: null), parameters);
        }

        // The host may call the delegate again from within, so the call goes through the meter.
        var arguments = Packing.Pack(parameters);
        var (meter, packed) = (Expression.Parameter(typeof(Meter)), Expression.Parameter(arguments.Type));
        var hosts = Packing.Unpack(packed, Array.ConvertAll(parameters, item => item.Type));
        var inner = Expression.Lambda(Call(function, scope, emission, [.. hosts], meter), meter, packed);
        var (box, code) = Emission.Cell(inner.Type);
        emission.Define(box, inner);
        var run = Expression.Call(
            typeof(Meter),
            nameof(Meter.Run),
            [packed.Type, inner.ReturnType],
            [Expression.Constant(emission.Sites), code, arguments, Expression.Default(typeof(CancellationToken))]);
        return Expression.Lambda(shape.Type, run, parameters);
    }

    private BlockExpression Call(
        FwTerm function, Scope scope, Emission emission, Expression[] hosts, ParameterExpression? meter)
    {
        var (shape, routine) = (request.Shape, new Routine(emission));
        var metering = new Metering(routine, meter);
        var terms = new TermEmitter(routine, metering);
        return metering.Finish(routine.CallingHost(scope.Site, () =>
        {
            foreach (var (i, parameter) in shape.Parameters.Index())
            {
                (var name, _, function) = (FwTerm.Lam)function;
                var host = shape.TakesNothing ? Expression.Empty() : hosts[i];
                scope = scope.Bind(name, terms.Host.Reader.Read(host, parameter, scope.Site, key: name));
            }

            return terms.Host.Writer.Write(terms.Body(function, scope), shape.Result, scope.Site);
        }, isOutermost: true));
    }
}
