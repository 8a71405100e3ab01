namespace Rows.Directed;

/// <summary>
/// Checks that a sequent is an instance of what a call proves, in one unification for all of its cuts.
/// </summary>
internal sealed class CallChecker(DirectedContext context, Budget budget)
{
    private readonly Unifier _unifier = new(context, budget);

    // The hypotheses that are passed by name, which are matched once the cuts are made.
    private readonly List<Passed> _passed = [];

    public void Check(DirectedTerm.Call call, DirectedSequent sequent)
    {
        var (result, scope) = Cut(call);
        if (_unifier.FindLoop() is [_, ..] loop)
        {
            throw DirectedErrors.ClosedLoop(call.Span, loop.ConvertAll(wire => (wire.Name, wire.Owner!)));
        }

        var stated = _unifier.Copy(sequent, call.Name, rigid: true);
        var given = sequent.Hypotheses.ToDictionary(hypothesis => hypothesis.Name, hypothesis => hypothesis.Type);
        foreach (var (argument, callee, wanted, copy) in _passed)
        {
            if (!_unifier.Unify(wanted, copy, given[argument.Name], stated))
            {
                throw DirectedErrors.WrongArgument(
                    argument.Span, argument.Name, given[argument.Name], callee, wanted, _unifier.Clash);
            }
        }

        if (!_unifier.Unify(result, scope, sequent.Goal, stated))
        {
            throw DirectedErrors.NotAnInstance(call.Span, call.Name, result, sequent.Goal, _unifier.Clash);
        }
    }

    private (DirectedType Result, Unifier.Scope Scope) Cut(DirectedTerm.Call call)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Cut, call);
        }

        var callee = context.SequentOf(call.Name, call.Arguments.Length, call.Span);
        var scope = _unifier.Copy(callee, call.Name);
        foreach (var (argument, (_, wanted)) in call.Arguments.Zip(callee.Hypotheses))
        {
            if (argument is not DirectedTerm.Call inner)
            {
                _passed.Add(new((DirectedTerm.Var)argument, call.Name, wanted, scope));
            }
            else if (Cut(inner) is var (given, copy) && !_unifier.Unify(wanted, scope, given, copy))
            {
                throw DirectedErrors.WrongArgument(inner.Span, inner.Name, given, call.Name, wanted, _unifier.Clash);
            }
        }

        return (callee.Goal, scope);
    }

    private sealed record Passed(DirectedTerm.Var Argument, string Callee, DirectedType Type, Unifier.Scope Scope);
}
