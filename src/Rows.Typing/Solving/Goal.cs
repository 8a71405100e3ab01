using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Improvement;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving;

/// <summary>A wanted constraint, with the givens in scope and a hole for its evidence.</summary>
internal sealed class Goal(Solver solver, Origin origin, Ty constraint, Scope scope, Goal? parent = null)
    : Job(solver, origin)
{
    // A constraint with more unknowns does not wake for each field's type, which would cost its width each time.
    private const int WidestWatched = 64;

    private Ty _constraint = constraint;
    private Shape? _sort;

    public Evidence Hole { get; } = new(Rule.Wanted, constraint);

    public Ty Constraint => _constraint.Head();

    public Scope Scope { get; } = scope;

    /// <summary>The goal that this one is a premise of.</summary>
    public Goal? Parent { get; } = parent;

    /// <summary>
    /// Whether only the truth of the constraint is asked. A term's evidence must also find the leftmost of the fields
    /// that have one label.
    /// </summary>
    public bool TakesAnyProof { get; init; }

    /// <summary>The size of what the constraint is about, when it was last looked at.</summary>
    public int Measure { get; set; }

    /// <summary>Whether each goal on the way here had a smaller <see cref="Measure"/> than the one before.</summary>
    public bool HasShrunk { get; set; } = true;

    /// <summary>How many steps on the way here did not make the constraint smaller.</summary>
    public int Growth { get; set; }

    /// <summary>What the shapes have against the goal, if givens might prove it all the same.</summary>
    public Failure? Conflict { get; set; }

    /// <summary>The unknowns that the shapes were last told of, if what they were told cannot grow.</summary>
    public (Ty?, Ty?, Ty?)? Stated { get; set; }

    /// <summary>What its rows are for.</summary>
    public Shape Sort => _sort ??= RowUse.Of(Origin).Sort;

    public Facts Facts => Scope.Facts(Solver);

    /// <summary>The rows that a containment, a combination or a split relates. Other constraints have none.</summary>
    public ReadOnlySpan<Ty> Rows => Constraint is (Ty.Contain or Ty.Concat or Ty.Split) and var related
        ? related.Parts.AsSpan(1)
        : [];

    /// <summary>The constraint zonked. It is kept, so that asking again builds nothing.</summary>
    public Ty Zonked() => Solver.Store.IsAttempting ? _constraint.Zonk() : _constraint = _constraint.Zonk();

    public override Stage Run(Stage stage)
    {
        var moved = stage switch
        {
            Stage.Forced => RowEquations.Improve(this),
            Stage.Shape or Stage.Propagation => ShapeRules.Improve(this, stage),
            _ => Choices.Make(this, stage),
        };
        if (Solver.Failure is not null)
        {
            return Stage.Asleep;
        }

        if (moved)
        {
            Solver.QueuePostponed(Origin);
            Wake();
            return IsDone ? Stage.Done : Stage.Forced;
        }

        var proof = Prover.Prove(this, stage);
        Solver.QueuePostponed(Origin);
        if (proof is not null)
        {
            Hole.Fill(proof);
            return Stage.Done;
        }

        if (stage == Stage.Forced)
        {
            Watch();
        }

        return Choices.Next(this, stage);
    }

    public Evidence Premise(Ty premise) => Solver.Want(premise, Scope, Origin, this);

    /// <summary>Unifies two types, or has the solver fail at this goal.</summary>
    public bool Equate(Ty actual, Ty expected) =>
        Solver.Record(Solver.Unifier.Unify(actual, expected), actual, expected, Origin);

    /// <summary>Ends the goal with evidence that was found elsewhere.</summary>
    public void Discharge(Evidence proof)
    {
        Hole.Fill(proof);
        Due = Stage.Done;
    }

    private void Watch()
    {
        var constraint = Zonked();
        if (Scope.HasGivens)
        {
            SleepOn(constraint);
            Scope.OpenGivens().ForEach(given => SleepOn(given.Conclusion));
        }
        else if (Rows.IsEmpty || (constraint is not Ty.Contain && constraint.OpenSize <= WidestWatched))
        {
            SleepOn(constraint);
        }
        else
        {
            // The shapes relate the fields' types, so only labels can move the goal.
            foreach (var part in constraint.Parts)
            {
                SleepOn(part is not Ty.Row row ? part : row.Count == 1 ? row.LabelAt(0) : Orders.N);
            }
        }
    }
}
