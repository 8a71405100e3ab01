namespace Rows.Typing;

/// <summary>A wanted constraint, with the givens in scope and a hole for its evidence.</summary>
internal sealed class Goal(Solver solver, Origin origin, Ty constraint, Scope scope, Goal? parent) : Job(solver, origin)
{
    // A wider constraint does not wake for each field's type, which would cost its width each time.
    private const int WidestWatched = 64;

    public Evidence Hole { get; } = new(Rule.Wanted, constraint);

    public Ty Constraint => Hole.Conclusion.Head();

    public Scope Scope { get; } = scope;

    /// <summary>The goal that this one is a premise of.</summary>
    public Goal? Parent { get; } = parent;

    /// <summary>The size of what the constraint is about, when it was last looked at.</summary>
    public int Measure { get; set; }

    /// <summary>How many steps on the way here did not make the constraint smaller.</summary>
    public int Growth { get; set; }

    public Facts Facts => Scope.Facts(Solver);

    public override Stage Run(Stage stage) => Constraint switch
    {
        Ty.Contain contain => ContainRules.Solve(this, contain, stage),
        Ty.Concat concat => ConcatRules.Solve(this, concat, stage),
        Ty.Split split => SplitRules.Solve(this, split, stage),
        var other when Solver.Sharing.Find(this, other.Zonk()) is { } proof => Prove(proof),
        Ty.All all => AllRules.Solve(this, (Ty.All)all.Zonk(), stage),
        Ty.Ind ind => IndRules.Solve(this, ind),
        var other => ClassRules.Solve(this, other.Zonk(), stage),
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
        var constraint = Constraint.Zonk();
        if (Scope.HasGivens || constraint.Size <= WidestWatched)
        {
            SleepOn(constraint);
            Scope.OpenGivens().ForEach(given => SleepOn(given.Conclusion));
        }
        else
        {
            Array.ForEach(
                constraint.Parts,
                part => SleepOn(part is Ty.Row row ? (row.Count == 1 ? row.LabelAt(0) : Orders.N) : part));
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
