using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using Rows.Syntax;

namespace Rows.Compiling;

/// <summary>
/// Emits the terms of one method. They come from the specialiser, so every operand is a literal, a variable or a
/// projection, and every branch is a λ.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class TermEmitter
{
    private readonly Routine _routine;
    private readonly PrimitiveEmitter _primitives;

    public TermEmitter(Routine routine, Metering metering, FunctionEmitter.Frame? frame = null)
    {
        _routine = routine;
        Host = new HostCalls(routine, metering);
        _primitives = new PrimitiveEmitter(routine, metering, Host.Parts);
        Functions = new FunctionEmitter(this, routine, metering, frame);
    }

    public HostCalls Host { get; }

    public FunctionEmitter Functions { get; }

    private Storages Storages => _routine.Emission.Storages;

    public void Emit(FwTerm term, Scope scope, Destination destination)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Emit, term, scope, destination);
            return;
        }

        switch (term)
        {
            case FwTerm.Let let when AsTest(let) is { } fused:
                Emit(fused, scope, destination);
                break;
            case FwTerm.Let(var name, var value, var body):
                Emit(body, scope.Bind(name, Value(value, scope)), destination);
                break;
            case FwTerm.LetRec let:
                Functions.LetRec(let, scope, destination);
                break;
            case FwTerm.If choice:
                If(choice, scope, destination);
                break;
            case FwTerm.Case choice:
                Case(choice, scope, destination);
                break;
            case FwTerm.App when Spine.Of(term) is var call && IsControl(call, scope):
                Control(call, scope, destination);
                break;
            default:
                destination.Deliver(Value(term, scope));
                break;
        }
    }

    public Operand Value(FwTerm term, Scope scope)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Value, term, scope);
        }

        return term switch
        {
            FwTerm.Var(var name) => Variable(name, scope),
            FwTerm.Int(var number) => Operand.Scalar(Expression.Constant(number)),
            FwTerm.Float(var number) => Operand.Scalar(Expression.Constant(number)),
            FwTerm.Text(var text) => Operand.Scalar(Expression.Constant(text)),
            FwTerm.Bool(var flag) => Operand.Scalar(Expression.Constant(flag)),
            FwTerm.Tuple(var items) => Storages.Tuple(Values(items, scope)),
            FwTerm.Project(var operand, var index) => Host.Parts.Field(Value(operand, scope), index),
            FwTerm.Inject(var tag, var cases, var payload) =>
                Operand.Inject(Storages.Of(new FwType.Sum(cases)), tag, Value(payload, scope)),
            FwTerm.List(var element, var items) => _primitives.List(Storages.Of(element), Values(items, scope)),
            FwTerm.App or FwTerm.TypeApp when Spine.Of(term) is var call && !IsControl(call, scope) =>
                Apply(call, scope),
            FwTerm.App or FwTerm.Let or FwTerm.LetRec or FwTerm.If or FwTerm.Case => Joined(term, scope),
            _ => throw NotEmitted.FunctionAsData(),
        };
    }

    /// <summary>The value of a delegate's body, with no copy, so that a field can go straight to its place.</summary>
    public Operand Body(FwTerm term, Scope scope)
    {
        while (term is FwTerm.Let let)
        {
            (scope, term) = AsTest(let) is { } fused
                ? (scope, fused)
                : (scope.Bind(let.Name, Value(let.Value, scope)), let.Body);
        }

        return Value(term, scope);
    }

    public ImmutableArray<Operand> Values(IEnumerable<FwTerm> terms, Scope scope) =>
        [.. terms.Select(term => Value(term, scope))];

    // let c = E in if c then F else G   is   if E then F else G,   where nothing else uses c
    private static FwTerm? AsTest(FwTerm.Let let)
    {
        FwTerm.If? Fuse(FwTerm next) =>
            next is FwTerm.If(FwTerm.Var(var name), var then, var otherwise) && name == let.Name
            && !TailCalls.Mentions(then, name) && !TailCalls.Mentions(otherwise, name)
                ? new FwTerm.If(let.Value, then, otherwise)
                : null;

        if (let.Body is FwTerm.Let(var later, var value, var rest) && !TailCalls.Mentions(rest, let.Name)
            && Fuse(value) is { } fused)
        {
            return new FwTerm.Let(later, fused, rest);
        }

        return Fuse(let.Body);
    }

    private static bool IsControl(Spine call, Scope scope) =>
        call is { Name: "option", Arguments: [_, FwTerm.Lam, _] }
            || scope.Find(call.Name) is Meaning.Loop or Meaning.Method;

    private Operand Variable(string name, Scope scope) => scope.Find(name) switch
    {
        Meaning.Data(var value, _) => value,
        null when _routine.Emission.Request.Linked.Constants.TryGetValue(name, out var constant) =>
            Host.Constant(constant),
        _ => throw NotEmitted.FunctionAsData(),
    };

    private Operand Joined(FwTerm term, Scope scope)
    {
        var join = new Destination.Join(_routine);
        Emit(term, scope, join);
        return join.Arrive();
    }

    private void If(FwTerm.If choice, Scope scope, Destination destination)
    {
        var test = new Destination.Test(_routine);
        Emit(choice.Condition, scope, test);
        _routine.Mark(test.Then);
        Emit(choice.Then, scope, destination);
        _routine.Mark(test.Else);
        Emit(choice.Else, scope, destination);
    }

    private void Case(FwTerm.Case choice, Scope scope, Destination destination)
    {
        var sum = Value(choice.Scrutinee, scope);
        if (choice.Branches.IsEmpty)
        {
            // No value is of the empty sum, so this is never reached.
            destination.Deliver(Operand.Blank(Storages.Of(choice.Result!)));
        }

        Host.Parts.Switch(sum, (tag, payload) => Branch(choice.Branches[tag], payload(), scope, destination));
    }

    private void Control(Spine call, Scope scope, Destination destination)
    {
        if (call is not { Name: "option", Arguments: [var none, var some, var subject] })
        {
            Functions.Call(call, scope, destination);
            return;
        }

        var (option, isSome) = (Value(subject, scope), Expression.Label());
        _routine.JumpIf(Expression.NotEqual(option.First, Expression.Constant(0)), isSome);
        Emit(none, scope, destination);
        _routine.Mark(isSome);
        Branch(some, option.Part(1), scope, destination);
    }

    private void Branch(FwTerm branch, Operand payload, Scope scope, Destination destination)
    {
        var (name, _, body) = (FwTerm.Lam)branch;
        Emit(body, scope.Bind(name, payload), destination);
    }

    private Operand Apply(Spine call, Scope scope)
    {
        var (arguments, site) = (Values(call.Arguments, scope), _routine.SiteOf(call.Span, scope.Site));
        return call.Name is { } name && scope.Find(name) is null
            && !_routine.Emission.Request.Linked.Constants.ContainsKey(name)
            ? _primitives.Apply(name, call.Types, arguments, site)
            : arguments.Aggregate(
                Value(call.Head, scope), (function, argument) => Host.Apply(function, argument, site));
    }
}
