namespace Rows.Reversible;

/// <summary>Lets the holes of a result range over their types, and puts the values in order.</summary>
internal sealed class Enumerator(ValueTable values, TypeWriter writer, Budget budget)
{
    private readonly Unfolder _unfolder = new(budget);

    // Null marks a type whose values are being listed.
    private readonly Dictionary<Ty, List<Value>?> _listed = [];

    /// <param name="results">Interned values, which may have holes.</param>
    /// <param name="type">Their type, without metavariables.</param>
    public List<Value> Expand(IEnumerable<Value> results, Ty type)
    {
        HashSet<Value> found = [];
        var size = 0L;
        foreach (var value in results.SelectMany(result => Fillings(result, type)).Where(found.Add))
        {
            budget.CheckValueSize(size += value.Size);
        }

        return [.. found.Order(Comparer<Value>.Create(Compare))];
    }

    // inl v < inr w, and otherwise by the first part that differs. Equal interned parts are the same object.
    private static int Compare(Value a, Value b)
    {
        while (a != b && a.Form == b.Form)
        {
            (a, b) = a.First == b.First ? (a.Second!, b.Second!) : (a.First!, b.First!);
        }

        return (int)a.Form - (int)b.Form;
    }

    private IEnumerable<Value> Fillings(Value result, Ty type)
    {
        List<List<Value>> ranges = [];
        FindRanges(result, type, ranges);
        var chosen = new int[ranges.Count];
        for (var turned = 0; turned >= 0;)
        {
            yield return Fill(result, hole => ranges[hole][chosen[hole]]);
            for (turned = chosen.Length - 1; turned >= 0 && ++chosen[turned] == ranges[turned].Count; turned--)
            {
                chosen[turned] = 0;
            }
        }
    }

    private void FindRanges(Value value, Ty type, List<List<Value>> ranges)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(FindRanges, value, type, ranges);
            return;
        }

        budget.EvaluationStep();
        switch (value, type.Head)
        {
            case ({ IsGround: true }, _):
                break;
            case (Value.Hole hole, _) when hole.Index == ranges.Count:
                ranges.Add(ValuesOf(type));
                break;
            case (Value.Hole, _):
                break;
            case (_, Ty.Rec):
                FindRanges(value, _unfolder.Unfold(type), ranges);
                break;
            case ({ Form: Form.Pair }, Ty.Binary both):
                FindRanges(value.First!, both.Left, ranges);
                FindRanges(value.Second!, both.Right, ranges);
                break;
            case (_, Ty.Binary sum):
                FindRanges(value.First!, value.Form == Form.Left ? sum.Left : sum.Right, ranges);
                break;
        }
    }

    private Value Fill(Value value, Func<int, Value> filling)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Fill, value, filling);
        }

        budget.EvaluationStep();
        return value switch
        {
            { IsGround: true } => value,
            Value.Hole hole => filling(hole.Index),
            { Second: { } second } => values.Intern(value.Form, Fill(value.First!, filling), Fill(second, filling)),
            _ => values.Intern(value.Form, Fill(value.First!, filling)),
        };
    }

    private List<Value> ValuesOf(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(ValuesOf, type);
        }

        if (!type.IsInhabited)
        {
            return [];
        }

        // A type whose values hold values of itself has no end of them, so there is no need to wait for the limit.
        if (!_listed.TryAdd(type, null))
        {
            return _listed[type] ?? throw new Fault(ReversibleErrors.Endless(writer.Describe(type), budget.Limits));
        }

        return _listed[type] = type.Head switch
        {
            Ty.One => [Value.Unit],
            Ty.Rec => ValuesOf(_unfolder.Unfold(type)),
            Ty.Binary { Connective: Connective.Sum } sum =>
            [
                .. ValuesOf(sum.Left).Select(value => Listed(Form.Left, value, null)),
                .. ValuesOf(sum.Right).Select(value => Listed(Form.Right, value, null)),
            ],
            Ty.Binary both =>
            [
                .. from left in ValuesOf(both.Left)
                   from right in ValuesOf(both.Right)
                   select Listed(Form.Pair, left, right),
            ],
            _ => throw new Fault(ReversibleErrors.UndecidedType(default)),
        };
    }

    private Value Listed(Form form, Value first, Value? second)
    {
        budget.EvaluationStep(Costs.Held);
        return values.Intern(form, first, second);
    }
}
