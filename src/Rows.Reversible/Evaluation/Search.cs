namespace Rows.Reversible;

/// <summary>
/// Finds each way in which a value, which may have open places, belongs to a term. That one question runs a function
/// forwards, runs it backwards, and matches a pattern: it depends only on which places are open.
/// </summary>
internal sealed class Search(Evaluator evaluator, Bindings bindings, Budget budget)
{
    // A definition up to this weight is cheaper to run again than to look up.
    private const int HeaviestInlined = 64;

    private readonly Stack<(ImmutableStack<Goal> Goals, ImmutableList<Goal.Member> Waiting, int Mark)> _untried = new();
    private ImmutableStack<Goal> _goals = [];

    // Loops that are put off until more is known of their input or output, without which they might not end.
    private ImmutableList<Goal.Member> _waiting = [];

    /// <summary>
    /// Calls <paramref name="found"/> with the bindings of each solution in place, and then undoes them.
    /// </summary>
    public void Run(Goal goal, Action found)
    {
        var start = bindings.Mark;
        _untried.Push(([goal], [], start));
        while (_untried.TryPop(out var branch))
        {
            bindings.Undo(branch.Mark);
            (_goals, _waiting) = (branch.Goals, branch.Waiting);
            if (Pursue())
            {
                found();
            }
        }

        bindings.Undo(start);
    }

    // These forms can find one result in many ways. With no variable to depend on, they can be looked up as sets.
    private static bool MayRepeatResults(Code code) =>
        code is (Code.Choice { Children.Length: > 1 } or Code.Compose) and { IsClosed: true };

    private bool Pursue()
    {
        var holds = true;
        while (holds && !(_goals.IsEmpty && _waiting.IsEmpty))
        {
            budget.EvaluationStep(Costs.Goal);
            holds = _goals.IsEmpty ? Wake() : Next() switch
            {
                Goal.Member goal => MayRepeatResults(goal.Code) ? Call(goal) : Expand(goal),
                Goal.Expand(var goal) => Expand(goal),
                Goal.Alternative goal => TryAlternative(goal),
                Goal.Answer goal => TryAnswer(goal),
                _ => throw new UnreachableException(),
            };
        }

        return holds;
    }

    private bool Expand(Goal.Member goal) => !goal.Frame.Instance.HasEmptyType(goal.Code) && goal.Code switch
    {
        Code.Local local => bindings.Unify(goal.Frame.Slots[local.Slot], goal.Value),
        Code.Named named => Named(named, goal),
        Code.Unit => bindings.Unify(goal.Value, Value.Unit),
        Code.Inject inject => Inject(inject, goal),
        Code.Pair pair => Pair(pair, goal),
        Code.Case arm => Case(arm, goal),
        Code.Fold fold => Push(fold.Body, goal.Frame, goal.Value),
        Code.Trace => Call(goal),
        Code.Choice choice => !choice.Children.IsEmpty && TryAlternative(new Goal.Alternative(goal, 0)),
        Code.Compose compose => Compose(compose, goal),
        Code.Dagger dagger => Dagger(dagger, goal),
        Code.Id => Sides(goal) is var (from, to) && bindings.Unify(from, to),
        Code.Apply apply => Apply(apply, goal),
        _ => throw new UnreachableException(),
    };

    // x = t is declared   v ∈ t   ⟹   v ∈ x
    private bool Named(Code.Named named, Goal.Member goal)
    {
        var body = new Goal.Member(named.Definition.Body, evaluator.Enter(named, goal.Frame.Instance), goal.Value);
        return named.Weight > HeaviestInlined ? Call(body) : Push(body.Code, body.Frame, body.Value);
    }

    // v ∈ t   ⟹   inl v ∈ inl t   and   inr v ∈ inr t
    private bool Inject(Code.Inject inject, Goal.Member goal) =>
        bindings.Split(goal.Value, inject.IsLeft ? Form.Left : Form.Right) is { First: { } inner }
        && Push(inject.Body, goal.Frame, inner);

    // v ∈ t   w ∈ u   ⟹   (v, w) ∈ (t, u)
    private bool Pair(Code.Pair pair, Goal.Member goal)
    {
        var (left, right) = Sides(goal);
        return PushBoth(goal.Frame, (pair.Left, left), (pair.Right, right), backwards: false);
    }

    // v ∈ p   w ∈ t,   for some values of the variables of p   ⟹   (v => w) ∈ (p => t)
    private bool Case(Code.Case arm, Goal.Member goal)
    {
        budget.EvaluationStep(arm.Slots.Length);
        foreach (var slot in arm.Slots)
        {
            goal.Frame.Slots[slot] = new Value.Unknown();
        }

        var (from, to) = Sides(goal);
        return PushBoth(goal.Frame, (arm.From, from), (arm.To, to), Direction.IsBackwards(from, to));
    }

    // (u => v) ∈ f   (v => w) ∈ g   ⟹   (u => w) ∈ (f ; g)
    private bool Compose(Code.Compose compose, Goal.Member goal)
    {
        var ((from, to), middle) = (Sides(goal), new Value.Unknown());
        return PushBoth(
            goal.Frame,
            (compose.First, Value.Pair(from, middle)),
            (compose.Second, Value.Pair(middle, to)),
            Direction.IsBackwards(from, to));
    }

    // (w => v) ∈ f   ⟹   (v => w) ∈ ~f
    private bool Dagger(Code.Dagger dagger, Goal.Member goal)
    {
        var (from, to) = Sides(goal);
        return Push(dagger.Body, goal.Frame, Value.Pair(to, from));
    }

    // v ∈ t   (v => w) ∈ e   ⟹   w ∈ e @ t
    private bool Apply(Code.Apply apply, Goal.Member goal)
    {
        var argument = new Value.Unknown();
        return PushBoth(
            goal.Frame,
            (apply.Argument, argument),
            (apply.Function, Value.Pair(argument, goal.Value)),
            backwards: false);
    }

    // v ∈ t   or   v ∈ u   ⟹   v ∈ t | u
    private bool TryAlternative(Goal.Alternative choice)
    {
        var (goal, index) = choice;
        if (index + 1 < goal.Code.Children.Length)
        {
            Postpone(choice with { Index = index + 1 });
        }

        return Push(goal.Code.Children[index], goal.Frame, goal.Value);
    }

    private bool Call(Goal.Member goal)
    {
        if (!goal.Code.HasLoop || !goal.Code.IsFunction || Readiness(goal) == Knowledge.Whole)
        {
            return CallNow(goal);
        }

        _waiting = _waiting.Add(goal);
        return true;
    }

    // Only loops are left. The one with the best known end goes first, and may tell the others more.
    private bool Wake()
    {
        var (best, known) = (0, Knowledge.None);
        for (var i = 0; i < _waiting.Count && known != Knowledge.Whole; i++)
        {
            if (Readiness(_waiting[i]) is var readiness && readiness > known)
            {
                (best, known) = (i, readiness);
            }
        }

        var goal = _waiting[best];
        _waiting = _waiting.RemoveAt(best);
        return CallNow(goal);
    }

    private Knowledge Readiness(Goal.Member goal)
    {
        var (from, to) = Sides(goal);
        var frozen = evaluator.Values.Freeze(from, to);
        return Direction.Best(frozen.Value, frozen.Others);
    }

    private bool CallNow(Goal.Member goal)
    {
        var variables = evaluator.Variables(goal.Code, goal.Frame);
        var answers = evaluator.Answers(goal.Code, goal.Frame, evaluator.Values.Freeze(goal.Value, variables));
        return answers.Count > 0 && TryAnswer(new Goal.Answer(goal.Value, variables, answers, 0));
    }

    private bool TryAnswer(Goal.Answer goal)
    {
        if (goal.Index + 1 < goal.Answers.Count)
        {
            Postpone(goal with { Index = goal.Index + 1 });
        }

        var (value, variables) = evaluator.Values.Thaw(goal.Answers[goal.Index]);
        return bindings.Unify(goal.Value, value) && bindings.Unify(goal.Variables, variables);
    }

    private (Value First, Value Second) Sides(Goal.Member goal)
    {
        var pair = bindings.Split(goal.Value, Form.Pair)!;
        return (pair.First!, pair.Second!);
    }

    private Goal Next()
    {
        _goals = _goals.Pop(out var goal);
        return goal;
    }

    private void Postpone(Goal goal) => _untried.Push((_goals.Push(goal), _waiting, bindings.Mark));

    private bool Push(Code code, Frame frame, Value value)
    {
        _goals = _goals.Push(new Goal.Member(code, frame, value));
        return true;
    }

    private bool PushBoth(Frame frame, (Code Code, Value Value) first, (Code Code, Value Value) second, bool backwards)
    {
        (first, second) = backwards ? (second, first) : (first, second);
        return Push(second.Code, frame, second.Value) && Push(first.Code, frame, first.Value);
    }
}
