namespace Rows.Typing;

/// <summary>A wanted constraint, with the givens in scope and a hole for its evidence.</summary>
internal sealed class Goal : Job
{
    // A constraint with more unknowns does not wake for each field's type, which would cost its width each time.
    private const int WidestWatched = 64;

    private Ty _constraint;

    public Goal(Solver solver, Origin origin, Ty constraint, Scope scope, Goal? parent)
        : base(solver, origin) =>
        (_constraint, Hole, Scope, Parent) = (constraint, new Evidence(Rule.Wanted, constraint), scope, parent);

    public Evidence Hole { get; }

    public Ty Constraint => _constraint.Head();

    public Scope Scope { get; }

    /// <summary>The goal that this one is a premise of.</summary>
    public Goal? Parent { get; }

    /// <summary>The size of what the constraint is about, when it was last looked at.</summary>
    public int Measure { get; set; }

    /// <summary>Whether each goal on the way here had a smaller <see cref="Measure"/> than the one before.</summary>
    public bool HasShrunk { get; set; } = true;

    /// <summary>How many steps on the way here did not make the constraint smaller.</summary>
    public int Growth { get; set; }

    public Facts Facts => Scope.Facts(Solver);

    /// <summary>
    /// Whether a map would make an unknown commutativity <c>C</c>, where a given may hold at a variable below that.
    /// </summary>
    public bool MayDoBetter(ImmutableArray<int> map, Ty order) =>
        Scope.HasGivens && order.Head() is Ty.Meta && Orders.Of(map) == Orders.C && !Facts.OrderVariables.IsEmpty;

    /// <summary>The constraint zonked. It is kept, so that asking again builds nothing.</summary>
    public Ty Zonked() => Solver.Store.IsAttempting ? _constraint.Zonk() : _constraint = _constraint.Zonk();

    public override Stage Run(Stage stage) => Constraint switch
    {
        Ty.Contain contain => ContainRules.Solve(this, contain, stage),
        Ty.Concat concat => ConcatRules.Solve(this, concat, stage),
        Ty.Split split => SplitRules.Solve(this, split, stage),
        _ when Solver.Sharing.Find(this, Zonked()) is { } proof => Prove(proof),
        Ty.All => AllRules.Solve(this, (Ty.All)Zonked(), stage),
        Ty.Ind ind => IndRules.Solve(this, ind),
        _ => ClassRules.Solve(this, Zonked(), stage),
    };

    public Stage Prove(Evidence proof)
    {
        Hole.Fill(proof);
        Solver.QueuePostponed(Origin);
        return Stage.Done;
    }

    /// <summary>Waits for a metavariable, or for the next stage that could help.</summary>
    public Stage Wait(Stage stage, bool mayChooseOrder = false)
    {
        Solver.QueuePostponed(Origin);
        var constraint = Zonked();
        if (Scope.HasGivens)
        {
            SleepOn(constraint);
            Scope.OpenGivens().ForEach(given => SleepOn(given.Conclusion));
        }
        else if (constraint.OpenSize <= WidestWatched)
        {
            SleepOn(constraint);
        }
        else
        {
            foreach (var part in constraint.Parts)
            {
                SleepOn(part is not Ty.Row row ? part : row.Count == 1 ? row.LabelAt(0) : Orders.N);
            }
        }

        return mayChooseOrder && stage < Stage.Order ? Stage.Order
            : Scope.HasGivens && stage < Stage.Guess ? Stage.Guess
            : Stage.Asleep;
    }

    /// <summary>Runs again, after a step that has made more of the constraint known.</summary>
    public Stage Retry()
    {
        Solver.Agenda.Wake(this);
        return Stage.Forced;
    }

    public Evidence Premise(Ty premise) => Solver.Want(premise, Scope, Origin, this);

    public void Equate(Ty actual, Ty expected) => Solver.Equate(actual, expected, Origin);
}
