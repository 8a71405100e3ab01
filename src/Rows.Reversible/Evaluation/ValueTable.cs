using System.Runtime.CompilerServices;

namespace Rows.Reversible;

/// <summary>
/// A value, and the values that go with it, with their open places numbered by first occurrence. Two templates are
/// equal when they differ only in the names of unknowns, and comparing them takes constant time.
/// </summary>
internal readonly record struct Template(Value Value, Value Others);

/// <summary>Interns the values of one evaluation, and converts between running values and templates.</summary>
internal sealed class ValueTable(Budget budget) : IEqualityComparer<Value>
{
    private readonly List<Value.Hole> _holes = [];
    private HashSet<Value>? _interned;

    /// <summary>The one value of this form with these parts, which are themselves interned.</summary>
    public Value Intern(Form form, Value first, Value? second = null)
    {
        var value = new Value(form, first, second)
        {
            IsGround = first.IsGround && second?.IsGround != false,
            Size = (int)Math.Min(int.MaxValue, 1L + first.Size + (second?.Size ?? 0)),
        };
        if ((_interned ??= new(this)).TryGetValue(value, out var known))
        {
            return known;
        }

        budget.EvaluationStep(Costs.Kept);
        _interned.Add(value);
        return value;
    }

    public Value Hole(int index)
    {
        while (_holes.Count <= index)
        {
            _holes.Add(new Value.Hole(_holes.Count));
        }

        return _holes[index];
    }

    public Template Freeze(Value value, Value others)
    {
        Dictionary<Value, Value>? holes = null;
        return new Template(Copy(value), Copy(others));

        Value Copy(Value part)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Copy, part);
            }

            budget.EvaluationStep();
            return part.Current switch
            {
                { IsGround: true } ground => ground,
                { First: { } first } whole =>
                    Intern(whole.Form, Copy(first), whole.Second is { } second ? Copy(second) : null),
                var open => (holes ??= []).TryGetValue(open, out var hole) ? hole : holes[open] = Hole(holes.Count),
            };
        }
    }

    /// <summary>Makes running values of a template, with a new unknown for each hole.</summary>
    public (Value Value, Value Others) Thaw(Template template)
    {
        List<Value>? unknowns = null;
        return (Copy(template.Value), Copy(template.Others));

        Value Copy(Value part)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Copy, part);
            }

            if (part.IsGround)
            {
                return part;
            }

            budget.EvaluationStep(Costs.Held);
            if (part is not Value.Hole hole)
            {
                return new Value(part.Form, Copy(part.First!), part.Second is { } second ? Copy(second) : null);
            }

            if (hole.Index == (unknowns ??= []).Count)
            {
                unknowns.Add(new Value.Unknown());
            }

            return unknowns[hole.Index];
        }
    }

    bool IEqualityComparer<Value>.Equals(Value? x, Value? y) =>
        x?.Form == y?.Form && x?.First == y?.First && x?.Second == y?.Second;

    int IEqualityComparer<Value>.GetHashCode(Value value) =>
        HashCode.Combine(value.Form, RuntimeHelpers.GetHashCode(value.First), RuntimeHelpers.GetHashCode(value.Second));
}
