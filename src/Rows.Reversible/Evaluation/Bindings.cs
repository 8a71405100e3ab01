namespace Rows.Reversible;

/// <summary>
/// Matching, in both directions at once: it binds unknowns to make two values equal, and can undo that.
/// </summary>
internal sealed class Bindings(Budget budget)
{
    private readonly Stack<Value.Unknown> _trail = new();
    private readonly Stack<(Value, Value)> _equations = new();
    private readonly Stack<Value> _unsearched = new();

    /// <summary>A point that <see cref="Undo"/> can go back to.</summary>
    public int Mark => _trail.Count;

    public void Undo(int mark)
    {
        while (_trail.Count > mark)
        {
            _trail.Pop().Binding = null;
        }
    }

    /// <summary>The value as one of the given form, which an unknown becomes. Null if it is of another form.</summary>
    public Value? Split(Value value, Form form)
    {
        value = Follow(value);
        if (value is Value.Unknown unknown)
        {
            value = new Value(form, new Value.Unknown(), form == Form.Pair ? new Value.Unknown() : null);
            Bind(unknown, value);
        }

        return value.Form == form ? value : null;
    }

    public bool Unify(Value left, Value right)
    {
        _equations.Clear();
        _equations.Push((left, right));
        while (_equations.TryPop(out var equation))
        {
            var holds = (Follow(equation.Item1), Follow(equation.Item2)) switch
            {
                var (a, b) when a == b => true,
                (Value.Unknown unknown, var value) => TryBind(unknown, value),
                (var value, Value.Unknown unknown) => TryBind(unknown, value),
                var (a, b) => a.Form == b.Form && !(a.IsGround && b.IsGround) && Decompose(a, b),
            };
            if (!holds)
            {
                return false;
            }
        }

        return true;
    }

    private Value Follow(Value value)
    {
        budget.EvaluationStep();
        while (value is Value.Unknown { Binding: { } binding })
        {
            budget.EvaluationStep();
            value = binding;
        }

        return value;
    }

    private bool Decompose(Value a, Value b)
    {
        if (a.Form == Form.Pair)
        {
            _equations.Push((a.Second!, b.Second!));
        }

        _equations.Push((a.First!, b.First!));
        return true;
    }

    // Values are finite, so none holds itself: n and its successor do not match.
    private bool TryBind(Value.Unknown unknown, Value value)
    {
        _unsearched.Clear();
        for (var part = value; part is not null; _unsearched.TryPop(out part))
        {
            for (part = Follow(part); part is { IsGround: false, First: { } first }; part = Follow(first))
            {
                if (part.Second is { } second)
                {
                    _unsearched.Push(second);
                }
            }

            if (part == unknown)
            {
                return false;
            }
        }

        Bind(unknown, value);
        return true;
    }

    private void Bind(Value.Unknown unknown, Value value)
    {
        unknown.Binding = value;
        _trail.Push(unknown);
    }
}
