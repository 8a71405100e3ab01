using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;
using Start = System.Func<Rows.Compiling.Meter, System.ValueTuple, System.ValueTuple>;

namespace Rows.Compiling;

/// <summary>Makes a delegate by specialising a program and emitting what is left as expression trees.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class DelegateGenerator(DelegateRequest request, CancellationToken cancellation)
{
    // A deeper program would not fit in a method, so no time goes into specialising it.
    private const int MostNesting = 10_000;

    private readonly FwChecker _checker = new(request.Limits);

    /// <summary>The program's context, with the types that the program declares.</summary>
    private readonly FwContext _types =
        request.Linked.Program.Program.Declarations.Where(found => found is not FwDecl.Def)
        .Aggregate(request.Linked.Context, (context, declaration) => context.WithDeclaration(declaration));

    /// <summary>The delegate, or null where the evaluator must serve. Then none of the program has been run.</summary>
    public Result<Delegate>? TryGenerate()
    {
        try
        {
            return RuntimeFeature.IsDynamicCodeCompiled ? Generate() : null;
        }
        catch (NotEmitted)
        {
            return null;
        }
    }

    /// <summary>The delegate, or the error that evaluating the program's definitions ends in.</summary>
    /// <exception cref="NotEmitted">The evaluator must serve.</exception>
    public Result<Delegate> Generate()
    {
        var emission = new Emission(request, new Storages(request, _types, cancellation), cancellation);
        var (start, function, scope) = TopLevel(Specialise(), emission);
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

    // Passing main its arguments lets one that computes a function, as `show` does, reduce like any other.
    private FwTerm Specialise()
    {
        var program = request.Linked.Program;
        if (program.Program.Summary.Depth > MostNesting)
        {
            throw NotEmitted.LongResidue();
        }

        var main = program.Definitions.Last(definition => definition.Name == Named.Main).Written;
        var type = _checker.Normalize(main.Type, _types, cancellation).Recovered ?? throw NotEmitted.LargeType();
        var applied = main with { Body = Applied(new FwTerm.Var(main.Name), type, request.Shape.Parameters.Length) };
        var upToMain = program.Program.Declarations.TakeWhile(declaration => !ReferenceEquals(declaration, main));
        var residue = _checker.Check(new FwProgram([.. upToMain, main, applied]), program.Outer, cancellation)
            .Then(whole => new FwSpecializer(request.Limits).Specialize(whole, main.Name, cancellation));
        return residue.Recovered?.Definitions is [var only] ? only.Body : throw NotEmitted.LongResidue();
    }

    private static FwTerm Applied(FwTerm function, FwType type, int parameters)
    {
        var name = "x" + Literals.Integer(parameters);
        return parameters > 0 && type is FwType.Arrow(var domain, var codomain)
            ? new FwTerm.Lam(
                name, domain, Applied(new FwTerm.App(function, new FwTerm.Var(name)), codomain, parameters - 1))
            : function;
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
        });
        var nothing = Expression.Parameter(typeof(ValueTuple));
        return (computes ? Expression.Lambda<Start>(metering.Finish(nothing), meter, nothing) : null, term, scope);
    }

    private static Meaning.Data Global(Operand value, Routine routine)
    {
        ImmutableArray<Expression> cells = [.. value.Leaves.Select(leaf => Emission.Cell(leaf.Type).Content)];
        routine.Assign(cells, value.Leaves);
        return new Meaning.Data(value with { Leaves = cells }, IsGlobal: true);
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
                scope = scope.Bind(name, terms.Host.Reader.Read(host, parameter, scope.Site));
            }

            return terms.Host.Writer.Write(terms.Body(function, scope), shape.Result, scope.Site);
        }));
    }
}
