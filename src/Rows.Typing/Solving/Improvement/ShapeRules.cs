using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Improvement;

/// <summary>What a containment or a combination says of the shapes of its rows.</summary>
internal readonly struct ShapeRules(Solver solver, Origin origin, ShapeMode mode)
{
    private readonly ShapeStore _shapes = solver.Shapes;
    private readonly ShapeUnifier _unifier = new(solver, origin, mode);

    /// <summary>States a goal's equations. The goal itself stays as it is, so this is never a move.</summary>
    public static bool Improve(Goal goal, Stage stage)
    {
        var (solver, shapes) = (goal.Solver, goal.Solver.Shapes);
        var rows = (First: Unknown(goal, 0), Second: Unknown(goal, 1), Third: Unknown(goal, 2));
        if (goal.Stated == rows)
        {
            return false;
        }

        var rules = new ShapeRules(solver, goal.Origin, goal.Scope.HasGivens ? ShapeMode.Improve : ShapeMode.Require);
        shapes.Enter(goal.Scope);
        goal.Stated = null;
        if (stage == Stage.Shape && rules.OnlyPropagates(goal.Constraint))
        {
            return false;
        }

        var (version, isComplete) = (shapes.Version, rules.Apply(goal.Constraint));
        while (!isComplete && version != shapes.Version)
        {
            (version, isComplete) = (shapes.Version, rules.Apply(goal.Constraint));
        }

        foreach (var row in isComplete ? [] : goal.Rows)
        {
            if (row.IsUnknownRow() && shapes.Of(row)?.Tail is { IsRigid: false } tail)
            {
                goal.SleepOn(tail);
            }
        }

        (goal.Stated, goal.Conflict) = (isComplete ? rows : null, rules._unifier.Failure);
        if (goal.Conflict is { } failure && !goal.Scope.HasGivens)
        {
            solver.Fail(failure);
        }

        return false;
    }

    /// <summary>
    /// Whether a combination is one equation between shapes: it adds a closed row, on that side, to a row that is not
    /// lifted. Under scoped rows, only extension on the left is.
    /// </summary>
    public static bool Extends(Ty.Concat combination, RowSide side, RowShape? added, CheckedTheory theory)
    {
        var other = side == RowSide.Left ? combination.Right : combination.Left;
        return added is { Tail: null } && IsPlain(combination.Operand(side)) && IsPlain(other)
            && IsPlain(combination.Whole)
            && (side == RowSide.Left || !added.Fields.Values.Any(field => theory.Repeats(field.Label)));
    }

    /// <summary>Applies a constraint to the shapes as they are, and says whether it can add nothing later.</summary>
    public bool Apply(Ty constraint) => constraint switch
    {
        Ty.Contain contain => Contain(contain),
        Ty.Concat concat => Extend(concat, RowSide.Left) || Extend(concat, RowSide.Right) || Combine(concat),
        Ty.Split split => Apply(split.Combination),
        _ => true,
    };

    /// <summary>Whether a constraint relates several unknown rows, and by no one equation.</summary>
    private bool OnlyPropagates(Ty constraint) => constraint switch
    {
        Ty.Contain contain => contain.Part.IsUnknownRow() && contain.Whole.IsUnknownRow(),
        Ty.Concat concat => concat.Rows.Count(Normal.IsUnknownRow) > 1
            && !Extends(concat, RowSide.Left, _shapes.Of(concat.Left), solver.Theory)
            && !Extends(concat, RowSide.Right, _shapes.Of(concat.Right), solver.Theory),
        _ => true,
    };

    private static Ty.Meta? Unknown(Goal goal, int place) =>
        (place < goal.Rows.Length ? goal.Rows[place].Base() : null) switch
        {
            Ty.Row { Count: 1 } field => field.LabelAt(0) as Ty.Meta,
            var row => row as Ty.Meta,
        };

    private static bool IsPlain(Ty row) => row.Head() is Ty.Meta or Ty.Var or Ty.Row { Keys: not null };

    // L ≲ ρ:  shape(ρ) = L ∪ a fresh tail
    private bool Contain(Ty.Contain contain)
    {
        // Rω's direction R speaks of the last fields with a label. That tells how many there are, but not their types.
        var (theory, store) = (solver.Theory, solver.Store);
        var level = contain.Whole.Base() is Ty.Meta unknown ? unknown.Depth : Math.Max(0, contain.Whole.Level);
        var fromLeft = Orders.Side(contain.Order) == RowSide.Left;
        if ((fromLeft || mode != ShapeMode.Assume) && LiteralRows.Keyed(contain.Part) is { } literal
            && _shapes.Of(contain.Whole) is { } whole)
        {
            var first = fromLeft ? literal : literal.WithTypes(literal.Kind.Element, [.. literal.Labels.Zip(
                literal.Types,
                (label, type) => theory.Repeats((Ty.Label)label) ? store.Fresh(type.Kind, level) : type)]);
            _unifier.Include(whole, contain.Whole, _shapes.Of(first)!.Fields);
        }
        else
        {
            Copy(contain.Part, contain.Whole, label => fromLeft || !theory.Repeats(label));
            CopyLacks(contain.Whole, contain.Part, static _ => true);
        }

        return contain.Part.Head() is Ty.Row;
    }

    // L ⊙ σ ~ ρ:  shape(ρ) = L ∪ shape(σ), and σ lacks L's labels
    private bool Extend(Ty.Concat concat, RowSide side)
    {
        var added = _shapes.Of(concat.Operand(side));
        if (!Extends(concat, side, added, solver.Theory))
        {
            return false;
        }

        var rest = _shapes.Of(side == RowSide.Left ? concat.Right : concat.Left)!;
        var whole = _shapes.Of(concat.Whole)!;
        if (whole.Tail is not null && whole.Tail == rest.Tail)
        {
            _unifier.RequireDifference(whole, rest, added!);
        }

        foreach (var (_, field) in added!.Fields)
        {
            if (!solver.Theory.Repeats(field.Label))
            {
                _unifier.Exclude(rest, field.Label);
            }
        }

        if (_unifier.Failure is null)
        {
            _unifier.Unify(_shapes.Of(concat.Whole)!, added.Before(rest));
        }

        return true;
    }

    // a ⊙ b ~ c:  the fields of a and b are in c, and a field of c that one lacks is in the other
    private bool Combine(Ty.Concat concat)
    {
        var (a, b, c, shapes, theory) = (concat.Left, concat.Right, concat.Whole, _shapes, solver.Theory);
        Func<Ty.Label, bool> Lacking(Ty row) => shapes.Of(row) is { } shape ? shape.Lacks : static _ => false;

        ExcludeFields(a, b);
        ExcludeFields(b, a);
        Copy(a, c, static _ => true);
        var leftLacks = Lacking(a);
        Copy(b, c, label => leftLacks(label) || !theory.Repeats(label));
        Copy(c, b, Lacking(a));
        Copy(c, a, Lacking(b));
        CopyLacks(c, a, static _ => true);
        CopyLacks(c, b, static _ => true);
        CopyLacks(a, c, Lacking(b));
        CopyLacks(b, c, Lacking(a));
        CloseOperand(a, b, c);
        CloseOperand(b, a, c);
        return false;
    }

    /// <summary>
    /// An operand is closed if the other has all the rest of the result, whose every field is placed.
    /// </summary>
    private void CloseOperand(Ty operand, Ty other, Ty whole)
    {
        if ((_shapes.Of(operand), _shapes.Of(other), _shapes.Of(whole)) is ({ Tail: not null } own, { } rest, { } all)
            && (all.Tail is null || all.Tail == rest.Tail) && !(all.Fields.IsEmpty && own.Tail == rest.Tail))
        {
            var theory = solver.Theory;
            if (all.Fields.Values.All(field =>
                !theory.Repeats(field.Label) && (own.Has(field.Label) || rest.Has(field.Label))))
            {
                _unifier.Close(own);
            }
        }
    }

    /// <summary>
    /// Puts the visible fields of one row, of those that <paramref name="takes"/> picks, in another. Hidden fields stay
    /// behind, or rows that lie in each other could grow for ever.
    /// </summary>
    private void Copy(Ty source, Ty target, Func<Ty.Label, bool> takes)
    {
        if (_shapes.Of(source) is { Fields.IsEmpty: false } from && _shapes.Of(target) is { } to)
        {
            var lifter = (source.Head() as Ty.Lift)?.Function;
            solver.Budget.SolverStep(from.Fields.Count);
            _unifier.Include(to, target, from.Fields.Values.Where(field => takes(field.Label)).ToImmutableDictionary(
                field => field.Label.Key,
                field => new ShapeField(field.Label, lifter?.Apply(field.Type) ?? field.Type)));
        }
    }

    private void CopyLacks(Ty source, Ty target, Func<Ty.Label, bool> takes)
    {
        if (_shapes.Of(source) is { Tail.Lacks.IsEmpty: false } from && _shapes.Of(target) is { } to)
        {
            solver.Budget.SolverStep(from.Tail!.Lacks.Count);
            foreach (var label in from.Tail.Lacks.Values.Where(label => !from.Has(label) && takes(label)))
            {
                _unifier.Exclude(to, label);
            }
        }
    }

    private void ExcludeFields(Ty operand, Ty other)
    {
        if (_shapes.Of(operand) is { Fields.IsEmpty: false } own && _shapes.Of(other) is { } rest)
        {
            foreach (var (_, field) in own.Fields)
            {
                if (!solver.Theory.Repeats(field.Label))
                {
                    _unifier.Exclude(rest, field.Label);
                }
            }
        }
    }
}
