using Rows.Typing.Solving.Errors;

namespace Rows.Typing.Solving.Improvement;

/// <summary>First-order unification with kinds and levels. On failure, <see cref="Mismatch"/> says where.</summary>
internal sealed class Unifier(MetaStore store, SolverSetting setting)
{
    // A variable opened under a binder lies deeper than any scope, so that no outer unknown can capture it.
    private int _binderLevel = int.MaxValue / 2;
    private readonly Budget _budget = setting.Budget;

    public MetaStore Store { get; } = store;

    public Mismatch? Mismatch { get; private set; }

    public bool Unify(Ty actual, Ty expected)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Unify, actual, expected);
        }

        _budget.SolverStep();
        (actual, expected) = (actual.Head(), expected.Head());
        return actual == expected || (!actual.HasMetas && actual.Equals(expected)) || (actual, expected) switch
        {
            // The younger is solved, so that matching a pattern leaves the unknowns of its subject alone.
            (Ty.Meta a, Ty.Meta b) => a.Id > b.Id ? Solve(a, b) : Solve(b, a),
            (Ty.Meta a, _) => Solve(a, expected),
            (_, Ty.Meta b) => Solve(b, actual),
            _ when setting.Calculus.Unify(this, actual, expected) is { } holds => holds,
            (Ty.Lift, _) or (_, Ty.Lift) => LiftEquations.Unify(this, actual, expected),
            (Ty.Row a, Ty.Row b) => UnifyRows(a, b),
            (Ty.Binder a, Ty.Binder b) when a.GetType() == b.GetType() && Store.UnifyKinds(a.Domain, b.Domain) =>
                UnifyBodies(a, b),
            (Ty.Data a, Ty.Data b) when a.Shape == b.Shape =>
                (Unify(a.Fields, b.Fields) && Unify(a.Order, b.Order)) || FailIn(a.Shape),
            _ when actual.SameHead(expected) => UnifyParts(actual, expected),
            _ => Fail(Orders.IsOrder(actual) ? Clash.Order : Clash.Form, actual, expected),
        };
    }

    /// <summary>Unifies two types if it can, and otherwise changes nothing.</summary>
    public bool TryUnify(Ty actual, Ty expected) => Store.Try(() => Unify(actual, expected));

    /// <summary>Requires <c>lower ≤ upper</c> of two commutativities.</summary>
    public bool Bound(Ty lower, Ty upper)
    {
        (lower, upper) = (lower.Head(), upper.Head());
        if (Orders.AtMost(lower, upper) || setting.Theory.IgnoresOrder)
        {
            return true;
        }

        if (lower == Orders.C || upper == Orders.N || (lower is not Ty.Meta && upper is not Ty.Meta))
        {
            return Unify(lower, upper);
        }

        Store.Postponed.Add(new Postponed(lower, upper));
        return true;
    }

    /// <summary>Unifies the type of each field of one row with that of the field that the map sends it to.</summary>
    /// <param name="part">The row that is mapped.</param>
    /// <param name="whole">The row that it is mapped into, whose types count as the ones found.</param>
    /// <param name="map">The places.</param>
    /// <param name="offset">Where the part's places start in the map.</param>
    public bool UnifyAlong(Ty.Row part, Ty.Row whole, ImmutableArray<int> map, int offset = 0)
    {
        for (var i = 0; i < part.Count; i++)
        {
            if (!Unify(whole.TypeAt(map[offset + i]), part.TypeAt(i)))
            {
                return FailIn(part.LabelAt(i));
            }
        }

        return true;
    }

    /// <summary>Runs a comparison with a rigid variable that no existing unknown may mention.</summary>
    public T WithVariable<T>(string name, Kind kind, Func<Ty.Var, T> compare)
    {
        var result = compare(new Ty.Var(name, kind, ++_binderLevel));
        _binderLevel--;
        return result;
    }

    public bool Fail(Clash clash, Ty actual, Ty expected)
    {
        Mismatch = new Mismatch(clash, actual.Zonk(), expected.Zonk());
        return false;
    }

    /// <summary>Notes that the last failure lies in a field.</summary>
    public bool FailIn(Ty label)
    {
        Mismatch = Mismatch! with { Path = Mismatch.Path.Push(label) };
        return false;
    }

    /// <summary>Notes that the last failure lies where a coercion could have been put.</summary>
    public bool FailInSubsumption()
    {
        Mismatch = Mismatch! with { IsCoercible = true };
        return false;
    }

    /// <summary>Notes that the last failure lies in a record or a variant.</summary>
    public bool FailIn(Shape shape)
    {
        Mismatch = Mismatch! with { Shape = Mismatch.Shape ?? shape };
        return false;
    }

    private bool UnifyBodies(Ty.Binder actual, Ty.Binder expected) => WithVariable(
        actual.Name,
        actual.Domain,
        variable => Unify(actual.Body.Instantiate(variable), expected.Body.Instantiate(variable)));

    private bool UnifyParts(Ty actual, Ty expected)
    {
        for (var i = 0; i < actual.Parts.Length; i++)
        {
            if (!Unify(actual.Parts[i], expected.Parts[i]))
            {
                return false;
            }
        }

        return true;
    }

    private bool UnifyRows(Ty.Row actual, Ty.Row expected)
    {
        if (!Store.UnifyKinds(actual.Kind, expected.Kind))
        {
            return Fail(Clash.Kind, actual, expected);
        }

        if (!actual.SameLabels(expected) || (actual.Count == 1 && !Unify(actual.LabelAt(0), expected.LabelAt(0))))
        {
            return Fail(Clash.Labels, actual, expected);
        }

        for (var i = 0; i < actual.Count; i++)
        {
            if (!Unify(actual.TypeAt(i), expected.TypeAt(i)))
            {
                return FailIn(actual.LabelAt(i));
            }
        }

        return true;
    }

    private bool Escapes(Ty type, int level) =>
        Fail(Clash.Escape, type, type.Variables().First(variable => variable.Level > level));

    private bool Solve(Ty.Meta meta, Ty type)
    {
        type = type.Zonk();
        _budget.CheckTypeSize(type.Size);
        if (!Store.UnifyKinds(meta.Kind, type.Kind))
        {
            return Fail(Clash.Kind, type, meta);
        }

        if (type.Level > meta.Depth)
        {
            return Escapes(type, meta.Depth);
        }

        if (type is Ty.Meta other)
        {
            Store.Lower(other, meta.Depth);
        }
        else if (type.HasMetas)
        {
            _budget.SolverStep(type.OpenSize);
            foreach (var inner in Store.UnknownsIn(type))
            {
                if (inner == meta)
                {
                    return Fail(Clash.Infinite, meta, type);
                }

                Store.Lower(inner, meta.Depth);
            }
        }

        Store.Assign(meta, type);
        return true;
    }
}
