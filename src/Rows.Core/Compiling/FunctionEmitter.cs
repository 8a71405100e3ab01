using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using Rows.Syntax;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>
/// Emits recursive functions and their calls. One that is only called last is a loop in the method at hand. Any other
/// gets a method of its own, in which its own tail calls are still jumps.
/// </summary>
/// <param name="terms">The emitter of the method at hand.</param>
/// <param name="routine">That method.</param>
/// <param name="metering">Its count of steps.</param>
/// <param name="frame">What it is the method of, unless it starts a call.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class FunctionEmitter(
    TermEmitter terms, Routine routine, Metering metering, FunctionEmitter.Frame? frame)
{
    private Emission Emission => routine.Emission;

    public void LetRec(FwTerm.LetRec let, Scope scope, Destination destination)
    {
        if (!Emission.TailCalls.IsLoop(let))
        {
            terms.Emit(let.Body, Define(let, scope), destination);
            return;
        }

        var (parameters, body) = Lambdas(let);
        var loop = new Meaning.Loop(
            [.. parameters.Select(parameter => routine.Variables(Emission.Storages.Of(parameter.Type)))],
            routine.Variable(typeof(int)));
        scope = scope.Bind(let.Name, loop);
        terms.Emit(let.Body, scope, destination);
        Begin(loop, routine, metering);
        var inner =
            scope.Bind(parameters.Select(parameter => parameter.Name), loop.Parameters) with { Site = loop.Site };
        metering.Repeating(() => terms.Emit(body, inner, destination));
    }

    /// <summary>Gives a function a method of its own, and gives the scope that has it.</summary>
    public Scope Define(FwTerm.LetRec let, Scope scope)
    {
        var (parameters, body) = Lambdas(let);
        ImmutableArray<string> captured =
            [.. let.Value.FreeVariables().SelectMany(name => Captures(name, scope)).Distinct()];
        var input = Emission.Storages.Product(parameters.Select(parameter => Emission.Storages.Of(parameter.Type))
            .Concat(captured.Select(name => ((Meaning.Data)scope.Find(name)!).Value.Storage)));
        var result = Emission.Storages.Of(parameters.Aggregate(let.Type, (type, _) => ((FwType.Arrow)type).Codomain));
        var (box, code) =
            Emission.Cell(GetFuncType(typeof(Meter), typeof(int), typeof(int), input.Packed, result.Packed));
        var method = new Meaning.Method(code, parameters.Length, captured, result);
        scope = scope.Bind(let.Name, method);
        Emission.Define(
            box, Method(method, input, [.. parameters.Select(parameter => parameter.Name), .. captured], body, scope));
        method.IsOpen = false;
        return scope;
    }

    public void Call(Spine call, Scope scope, Destination destination)
    {
        var (arguments, site) = (terms.Values(call.Arguments, scope), routine.SiteOf(call.Span, scope.Site));
        var isTail = destination == frame?.Return;
        switch (scope.Find(call.Name))
        {
            case Meaning.Loop loop when loop.Parameters.Length == arguments.Length:
                Jump(loop, arguments, site);
                break;
            case Meaning.Method method when method.Arity != arguments.Length:
                throw NotEmitted.FunctionAsData();
            case Meaning.Method method when isTail && ReferenceEquals(method, frame!.Method):
                Jump(frame.Again, arguments, site);
                break;
            case Meaning.Method { IsOpen: true } when isTail:
                // Such calls can form a cycle, which must take no stack.
                throw new NotEmitted("two recursive functions may call each other in tail position");
            case Meaning.Method method:
                var captured = method.Captured.Select(name => ((Meaning.Data)scope.Find(name)!).Value);
                destination.Deliver(Invoke(method, Emission.Storages.Tuple([.. arguments, .. captured]), site));
                break;
            default:
                throw NotEmitted.FunctionAsData();
        }
    }

    private static (ImmutableArray<FwTerm.Lam> Parameters, FwTerm Body) Lambdas(FwTerm.LetRec let) =>
        let.Value is FwTerm.Lam ? Spine.Lambdas(let.Value) : throw NotEmitted.FunctionAsData();

    private static void Begin(Meaning.Loop loop, Routine routine, Metering metering)
    {
        routine.Mark(loop.Entrance);
        metering.SettleIfDue(loop.Site, loop.Parameters.SelectMany(parameter => parameter.Leaves));
        routine.Mark(loop.Start = Label());
    }

    private static ImmutableArray<string> Captures(string name, Scope scope) => scope.Find(name) switch
    {
        Meaning.Data { IsGlobal: false } => [name],
        Meaning.Method method => method.Captured,
        Meaning.Loop => throw NotEmitted.FunctionAsData(),
        _ => [],
    };

    // (meter, depth, site, input) => the stack is low ? the same call on a fresh stack : the body
    private LambdaExpression Method(
        Meaning.Method method, Storage input, ImmutableArray<string> names, FwTerm body, Scope scope)
    {
        var (meter, depth, site, packed) =
            (Parameter(typeof(Meter)), Parameter(typeof(int)), Parameter(typeof(int)), Parameter(input.Packed));
        var own = new Routine(Emission, mayLeaveThread: true);
        var counting = new Metering(own, meter, depth);
        own.RequireWithin(depth, nameof(Limits.CallDepth), Emission.Limits.CallDepth, site);
        ImmutableArray<Operand> values = [.. input.Parts.Select(own.Variables)];
        foreach (var (i, value) in values.Index())
        {
            own.Assign(value.Leaves, Operand.Unpack(input, packed).Part(i).Leaves);
        }

        var again = new Meaning.Loop(values[..method.Arity], site);
        var join = new Destination.Join(own, method.Result);
        Begin(again, own, counting);
        new TermEmitter(own, counting, new Frame(method, again, join))
            .Emit(body, scope.Bind(names, values) with { Site = site }, join);
        var result = join.Arrive().Pack();

        ParameterExpression[] parameters = [meter, depth, site, packed];
        var onFreshStack = Expression.Call(
            typeof(StackGuard),
            nameof(StackGuard.Continue),
            method.Code.Type.GenericTypeArguments,
            [method.Code, .. parameters]);
        var isLow = Property(null, typeof(StackGuard), nameof(StackGuard.IsLow));
        return Lambda(method.Code.Type, Condition(isLow, onFreshStack, counting.Finish(result)), parameters);
    }

    // An argument may read a parameter, so all are evaluated before any is set.
    private void Jump(Meaning.Loop loop, ImmutableArray<Operand> arguments, Expression site)
    {
        var changes = loop.Parameters.SelectMany(parameter => parameter.Leaves).Append(loop.Site)
            .Zip(arguments.SelectMany(argument => argument.Leaves).Append(site))
            .Where(change => change.First != change.Second)
            .ToList();
        routine.Assign(
            changes.Select(change => change.First), changes.ConvertAll(change => routine.Store(change.Second)));
        var hasSteps = metering.TakeStep();
        if (loop.Start is { } start)
        {
            // The JIT has no profile of this code. It takes an inner loop for the likely path, so settling is left
            // outside one. Setting the site again lets it drop the assignment above, if the body has no use for it.
            routine.JumpIf(hasSteps, start);
            routine.Assign([loop.Site], [site]);
        }

        routine.Jump(loop.Entrance);
    }

    private Operand Invoke(Meaning.Method method, Operand input, Expression site)
    {
        var depth = Increment(metering.Depth);
        var packed = routine.Store(input.Pack());
        metering.Step(site);
        metering.HandOver();
        var result = routine.Store(Expression.Invoke(method.Code, metering.Meter, depth, site, packed));
        metering.TakeBack();
        return Operand.Unpack(method.Result, result);
    }

    /// <summary>The function whose method is being emitted.</summary>
    /// <param name="Method">The function.</param>
    /// <param name="Again">The way back to its start.</param>
    /// <param name="Return">Where its result goes.</param>
    internal sealed record Frame(Meaning.Method Method, Meaning.Loop Again, Destination Return);
}
