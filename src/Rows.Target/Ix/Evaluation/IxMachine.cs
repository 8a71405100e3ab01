using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>
/// Evaluates to weak head normal form, by need: a Krivine machine with update frames. It never recurses, and a
/// function takes all the arguments that are waiting for it at once, with no closure in between.
/// A fault leaves it, and every thunk that it was working on, unusable.
/// </summary>
internal sealed class IxMachine(Budget budget)
{
    // A thunk, a cell of an environment or a stuck application, with its share of the numbers and parts that it holds.
    private const int BytesPerCell = 64;

    private readonly IxMeter _meter = new(budget);
    private readonly IxStack<Argument> _arguments = new(budget);
    private readonly IxStack<Frame> _frames = new(budget);

    // Top-level values are cached here and not in the program, which so stays immutable and never grows.
    private readonly Dictionary<IxCode.Global, IxVal> _globals = [];

    // The arguments below this height belong to the frames that are waiting.
    private int _floor;

    public Budget Budget { get; } = budget;

    private IxShortcuts Shortcuts => field ??= new IxShortcuts(_meter);

    private int Waiting => _arguments.Count - _floor;

    private bool HasArgument => _arguments.Count > _floor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IxVal Force(IxVal value) => value is not IxVal.Thunk thunk ? value
        : thunk.Result is { } result and not IxVal.Thunk ? result
        : Run(thunk);

    /// <summary>Strips every <c>Suc</c> or <c>FSuc</c> from a value, and counts them.</summary>
    public (long Count, IxVal Base) StripSuccessors(IxVal value)
    {
        var count = 0L;
        while ((value = Force(value)) is IxVal.Data { Former: IxFormer.Suc or IxFormer.FSuc } successor)
        {
            Budget.EvaluationStep();
            count++;
            value = successor.Parts[0];
        }

        return (count, value);
    }

    /// <summary>The number or index that a value is, unless it is stuck or too large for a machine integer.</summary>
    public long? NumberOf(IxVal value) =>
        StripSuccessors(value) is (var count, IxVal.Number rest) && rest.Value <= long.MaxValue - count
            ? rest.Value + count
            : null;

    /// <summary>Counts towards <see cref="LiveData"/>: lazy evaluation can pile up gigabytes of thunks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Made<T>(T made, int cells = 1)
        where T : class
    {
        Budget.Made(made, cells * BytesPerCell);
        return made;
    }

    private IxVal Construct(IxCode.Construct code, IxEnvironment environment)
    {
        var parts = IxSuspend.Each(code.Parts, environment);
        return code.Former is IxFormer.Suc or IxFormer.FSuc
            && ((parts[0] as IxVal.Thunk)?.Result ?? parts[0]) is IxVal.Number { Value: < long.MaxValue } known
            ? new IxVal.Number(known.Value + 1, known.IsIndex)
            : Made(new IxVal.Data(code.Former, parts), cells: 2 + parts.Length);
    }

    private IxVal.Quantified Quantify(IxCode.Quantified code, IxEnvironment environment)
    {
        var domain = IxSuspend.Code(code.Domain, environment);
        IxVal.Quantified type = code.IsDependent
            ? new(code.Quantifier, code.Name, domain, argument => IxSuspend.Code(code.Body, environment.With(argument)))
            : new(code.Quantifier, domain, IxSuspend.Code(code.Body, environment.With(IxVal.Unknown)));
        return Made(type, cells: 4);
    }

    // The two loops are compiled with full optimisation at once: a short process ends before tiering reaches them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IxVal Run(IxVal value)
    {
        while (true)
        {
            _meter.Step();
            if (value is IxVal.Thunk thunk)
            {
                value = thunk.Result ?? Enter(thunk);
            }
            else if (HasArgument)
            {
                value = value is not IxVal.Closure closure ? ApplyStuck(value)
                    : closure.Lambda.Shifted is null ? Evaluate(closure.Lambda, closure.Environment)
                    : ApplyShift(closure);
            }
            else if (_frames.Count > 0)
            {
                value = Return(value);
            }
            else
            {
                _meter.Report();
                return value;
            }
        }
    }

    /// <summary>Runs code until it yields a value, which may be a thunk and may have arguments waiting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IxVal Evaluate(IxCode code, IxEnvironment environment)
    {
        while (true)
        {
            _meter.Step();
            switch (code)
            {
                case IxCode.Apply application:
                    PushArguments(application.Arguments, environment);
                    code = application.Function;
                    break;
                case IxCode.Local variable:
                    return environment[variable];
                case IxCode.Lambda choice when choice.Returned < choice.Arity && Waiting >= choice.Arity:
                    // λx̄. xᵢ needs no environment. The identity, constant functions and encoded data are of this form.
                    return _arguments.Pop(choice.Arity, choice.Returned).Value;
                case IxCode.Lambda:
                    // β:  (λx. M) N ⟶ M[N/x]
                    var outer = environment;
                    for (; code is IxCode.Lambda lambda; code = lambda.Body)
                    {
                        if (!HasArgument)
                        {
                            return Close(lambda, environment, outer);
                        }

                        var argument = _arguments.Pop().Value;
                        environment = Made(environment.With(lambda.UsesOnce ? argument : IxVal.Share(argument)));
                    }

                    break;
                case IxCode.Eliminate elimination:
                    Await(new Frame(null, elimination, environment, _floor));
                    code = elimination.Subject;
                    break;
                default:
                    return Introduce(code, environment);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PushArguments(IxCode[] arguments, IxEnvironment environment)
    {
        _meter.Step(arguments.Length);
        for (var i = arguments.Length - 1; i >= 0; i--)
        {
            _arguments.Push(new Argument(arguments[i] switch
            {
                IxCode.Local variable => environment[variable],
                IxCode.Constant constant => constant.Value,
                var code => Made(new IxVal.Thunk(code, environment)),
            }));
        }
    }

    private IxVal Introduce(IxCode code, IxEnvironment environment) => code switch
    {
        IxCode.Global global => _globals.TryGetValue(global, out var known) ? known : _globals[global] = Unfold(global),
        IxCode.Constant constant => constant.Value,
        IxCode.Construct data => Construct(data, environment),
        IxCode.Quantified type => Quantify(type, environment),
        _ => throw new UnreachableException(),
    };

    private static IxVal Unfold(IxCode.Global global) => global switch
    {
        { Body: { } body } => IxSuspend.Code(body, IxEnvironment.Empty),
        { IsPostulate: true, Type: { } type } =>
            new IxVal.Variable(IxSuspend.Code(type, IxEnvironment.Empty)) { Postulate = global },
        _ => throw new Fault(IxErrors.FollowsFromEarlierError),
    };

    // A partial application may be called many times, so the arguments that it holds must be marked as shared.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static IxVal.Closure Close(IxCode.Lambda rest, IxEnvironment environment, IxEnvironment outer)
    {
        for (var cell = environment; cell != outer; cell = cell.Outer)
        {
            IxVal.Share(cell.Value);
        }

        return new IxVal.Closure(rest, environment);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxVal Enter(IxVal.Thunk thunk)
    {
        var (code, environment) = (thunk.Code!, thunk.Environment);
        if (thunk.IsShared)
        {
            AwaitResult(thunk);
        }

        // A thunk that turns out to be needed again keeps its result the second time.
        thunk.IsShared = true;
        return Evaluate(code, environment);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AwaitResult(IxVal.Thunk thunk)
    {
        thunk.Release();
        if (!HasArgument && _frames.Count > 0 && _frames.Top.Thunk is { } waiting)
        {
            // A tail call: the thunk that is already waiting will get the same value, so one frame serves both.
            thunk.Result = waiting;
        }
        else
        {
            Await(new Frame(thunk, null, IxEnvironment.Empty, _floor));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Await(Frame frame)
    {
        _frames.Push(frame);
        _floor = _arguments.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxVal Return(IxVal value)
    {
        var frame = _frames.Pop();
        _floor = frame.Floor;
        return frame.Thunk is { } thunk
            ? thunk.Result = value
            : Eliminate(frame.Elimination!, frame.Environment, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxVal ApplyStuck(IxVal function)
    {
        RequireStuck(function);
        while (HasArgument)
        {
            function = Made(new IxVal.StuckApply(function, _arguments.Pop().Value));
        }

        return function;
    }

    private IxVal ApplyShift(IxVal.Closure closure)
    {
        if (Shortcuts.UpShifts(closure, _arguments.Top.Value) is not { } call)
        {
            return Evaluate(closure.Lambda, closure.Environment);
        }

        _arguments.Pop();
        return Call(call);
    }

    // ι:  (M, N).1 ⟶ M    elimNat P z s 0 ⟶ z    elimNat P z s (Suc n) ⟶ s n (elimNat P z s n)
    //     (M, N).2 ⟶ N    elimIx P z s FZero ⟶ z    elimIx P z s (FSuc i) ⟶ s i
    //     elimSum P l r (left M) ⟶ l M    elimSum P l r (right M) ⟶ r M    elimEq P d refl ⟶ d
    private IxVal Eliminate(IxCode.Eliminate code, IxEnvironment environment, IxVal subject)
    {
        var parts = IxSuspend.Each(code.Parts, environment);
        return (code.Eliminator, subject) switch
        {
            (IxEliminator.First, IxVal.Data { Former: IxFormer.Pair } pair) => pair.Parts[0],
            (IxEliminator.Second, IxVal.Data { Former: IxFormer.Pair } pair) => pair.Parts[1],
            (IxEliminator.Nat or IxEliminator.Ix, IxVal.Number { Value: 0 }) => parts[1],
            (IxEliminator.Nat, IxVal.Number number) => Induct(parts, number.Predecessor),
            (IxEliminator.Nat, IxVal.Data { Former: IxFormer.Suc } number) => Induct(parts, number.Parts[0]),
            (IxEliminator.Ix, IxVal.Number index) => Call(Shortcuts.DownTable(parts[2], index.Predecessor)),
            (IxEliminator.Ix, IxVal.Data { Former: IxFormer.FSuc } index) => Call(parts[2], index.Parts[0]),
            (IxEliminator.Sum, IxVal.Data { Former: IxFormer.Left } left) => Call(parts[1], left.Parts[0]),
            (IxEliminator.Sum, IxVal.Data { Former: IxFormer.Right } right) => Call(parts[2], right.Parts[0]),
            (IxEliminator.Eq, IxVal.Data { Former: IxFormer.Refl }) => parts[1],
            _ => Made(new IxVal.StuckEliminate(code.Eliminator, RequireStuck(subject), parts), cells: 2 + parts.Length),
        };
    }

    private IxVal Induct(IxVal[] parts, IxVal predecessor)
    {
        var rest = IxSuspend.ElimNat(parts, predecessor);
        Made(rest.Environment, cells: 1 + parts.Length);
        _arguments.Push(new Argument(Made(rest)));
        return Call(parts[2], predecessor);
    }

    private IxVal Call((IxVal Function, IxVal Argument) call) => Call(call.Function, call.Argument);

    private IxVal Call(IxVal function, IxVal argument)
    {
        _arguments.Push(new Argument(argument));
        return function;
    }

    // Under a hypothesis in Ix 0 all types are equal, so a checked term can apply a number or project from a function.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static IxVal RequireStuck(IxVal value) =>
        value is IxVal.Variable or IxVal.StuckApply or IxVal.StuckEliminate
            ? value
            : throw new Fault(IxErrors.WentWrong);

    private readonly record struct Argument(IxVal Value);

    /// <summary>What waits for a value: a thunk to keep it, or else an elimination to take it apart.</summary>
    private readonly record struct Frame(
        IxVal.Thunk? Thunk, IxCode.Eliminate? Elimination, IxEnvironment Environment, int Floor);
}
