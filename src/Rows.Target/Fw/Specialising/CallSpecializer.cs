using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>
/// Decides what becomes of each call: it is unfolded, goes to a copy of its function, or is left as it is.
/// </summary>
internal sealed class CallSpecializer
{
    // Calls of one function, one inside another, that are neither alike nor smaller. Nested loops need a few; past
    // this many the types or the closures are taken to grow for ever.
    private const int MostGrowingCalls = 8;

    private static readonly Argument Unit = new(new Partial.Atom(new FwTerm.Tuple([])));

    private readonly TermSpecializer _terms;
    private readonly Residue _residue;
    private readonly Fuel _fuel;
    private readonly Likeness _likeness;

    public CallSpecializer(TermSpecializer terms, CheckerSession session, Residue residue, Fuel fuel)
    {
        (_terms, _residue, _fuel, _likeness) = (terms, residue, fuel, new Likeness(session.Equivalence, fuel));
        Constants = new ConstantSpecializer(this, session, residue);
    }

    public ConstantSpecializer Constants { get; }

    public Partial Apply(Partial function, Argument argument, Place at)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Apply, function, argument, at);
        }

        return function switch
        {
            Partial.Constant constant => Constants.Apply(constant, argument, at),
            _ when CallOf(function) is { } call => Continue(call.With(argument), at),
            _ => _residue.Compute(_residue.Apply(function.Write(), [argument], at.Site)),
        };
    }

    /// <summary>Writes a function with its body specialised, for whatever arguments it still lacks.</summary>
    public FwTerm WriteBody(Call call, Place at) =>
        Abstract(call, complete => _terms.Evaluate(complete.Rest, complete.Scope, at.Later()));

    /// <summary>Writes a function that is called where it stands, if at all, as a λ around that call.</summary>
    public FwTerm WriteBranch(Partial function, TypeValue domain, Place at) =>
        _residue.Lambda("x", domain, argument => _residue.Block(() => Apply(function, argument, at)));

    private static Call? CallOf(Partial function) =>
        function is Partial.Closure closure ? Call.Of(closure) : (function as Partial.Waiting)?.Call;

    private FwTerm Abstract(Call call, Func<Call, Partial> body) => call.Rest switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Abstract, call, body),
        FwTerm.Lam(var name, var type, _) =>
            _residue.Lambda(name, call.Scope.Evaluate(type), argument => Abstract(call.With(argument), body)),
        FwTerm.TypeLam(var name, var kind, _) =>
            _residue.TypeLambda(name, kind, argument => Abstract(call.With(argument), body)),
        _ => _residue.Block(() => body(call)),
    };

    // Nothing happens until a run of λs has all its arguments, so a call that lacks some is a value.
    private Partial Continue(Call call, Place at) => call.IsComplete
        ? Enter(call, at)
        : new Partial.Waiting(call, _residue.Reserve("f", () =>
            _fuel.Remains ? Abstract(call, complete => Enter(complete, at.Later())) : AsItIs(call, site: default)));

    private Partial Enter(Call call, Place at)
    {
        if (!_fuel.Remains || IsPlainRecursion(call))
        {
            return _residue.Compute(AsItIs(call, at.Site));
        }

        var (height, growing) = (_likeness.HeightOf(call), 0);
        foreach (var frame in at.CallsOf(call.Function))
        {
            _fuel.Burn();
            if (frame.Height == height && _likeness.Holds(frame.Call, call))
            {
                return _residue.Compute(frame.Copy is { } copy ? CallCopy(copy, call, at) : Copy(call, height, at));
            }

            growing += frame.Height <= height ? 1 : 0;
        }

        if (growing >= MostGrowingCalls)
        {
            return _residue.Compute(_fuel.Without(() => AsItIs(call, at.Site)));
        }

        // Recursion through a dictionary shows only when a call comes round again. That of a function shows at once.
        return call.Function.IsRecursive && call.Arguments.Exists(_likeness.IsPassed)
            ? _residue.Compute(Copy(call, height, at))
            : _terms.Evaluate(call.Rest, call.Scope, at.Enter(new Frame(call, height, Copy: null)));
    }

    // With no type and no function among its arguments, a copy would be no better than the function itself.
    private bool IsPlainRecursion(Call call) =>
        call.Function.IsRecursive && call.Arguments.TrueForAll(_likeness.IsPassed);

    private FwTerm AsItIs(Call call, SourceSpan site) => _residue.Apply(call.Function.Write(), call.Arguments, site);

    // letrec f′ = λ(the data). (the body, at these types and functions) in f′ (the data)
    private FwTerm.LetRec Copy(Call call, int height, Place at)
    {
        var name = _residue.Fresh("loop");
        var general = Call.Of(call.Function);
        Stack<(string Name, FwType Type)> parameters = [];
        foreach (var argument in call.Arguments)
        {
            var given = argument;
            if (_likeness.IsPassed(argument) && general.Rest is FwTerm.Lam lambda)
            {
                parameters.Push((_residue.Fresh(lambda.Name), _residue.Write(general.Scope.Evaluate(lambda.Type))));
                given = new Argument(new Partial.Atom(new FwTerm.Var(parameters.Peek().Name)));
            }

            general = general.With(given);
        }

        if (parameters.Count == 0)
        {
            parameters.Push((_residue.Fresh("unit"), new FwType.Prod(new FwType.List([]))));
        }

        var inside = at.Later().Enter(new Frame(call, height, name));
        var type = _residue.Write(general.Scope.TypeOf(general.Rest));
        var function = _residue.Block(() => _terms.Evaluate(general.Rest, general.Scope, inside));
        foreach (var parameter in parameters)
        {
            function = new FwTerm.Lam(parameter.Name, parameter.Type, function);
            type = new FwType.Arrow(parameter.Type, type);
        }

        return new FwTerm.LetRec(name, type, function, CallCopy(name, call, at));
    }

    private FwTerm CallCopy(string name, Call call, Place at) =>
        _residue.Apply(new FwTerm.Var(name), call.Arguments.Where(_likeness.IsPassed).DefaultIfEmpty(Unit), at.Site);
}
