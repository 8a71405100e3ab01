namespace Rows.Typing;

/// <summary>What the solvers of one program share.</summary>
/// <param name="Theory">Decides constraints on literal rows.</param>
/// <param name="Budget">The limits.</param>
/// <param name="Errors">Words failures in the calculus's own notation.</param>
/// <param name="InstancesOf">The instances in scope.</param>
internal sealed record SolverSetting(
    CheckedTheory Theory, Budget Budget, RowErrors Errors, Func<TypeClass, IEnumerable<Instance>> InstancesOf)
{
    /// <summary>
    /// Closed constraints that earlier declarations have proved, so that each is proved once for a program.
    /// </summary>
    public Dictionary<Ty, Evidence> Proved { get; init; } = [];

    /// <summary>Whether the calculus is Rω, which has more equations, and directions for commutativities.</summary>
    public bool IsOmega { get; init; }

    /// <summary>Rω's containment on one side. Where the theory allows swap, the two coincide.</summary>
    public Ty Direction(RowSide side) => Theory.AllowsSwap ? Orders.C : side == RowSide.Left ? Orders.L : Orders.R;
}

/// <summary>Solves the constraints of one declaration. A failure raises a <see cref="Fault"/>.</summary>
internal sealed class Solver
{
    // Lifts can make each goal of a search differ from those before it, so the visited set alone would not end it.
    private const int DeepestSearch = 24;

    private readonly ImmutableHashSet<Ty> _underWay;

    public Solver(SolverSetting setting)
        : this(setting, [])
    {
    }

    private Solver(SolverSetting setting, ImmutableHashSet<Ty> underWay)
    {
        (Setting, _underWay) = (setting, underWay);
        Agenda = new Agenda(setting.Budget);
        Unifier = new Unifier(Store, setting.Budget) { IsOmega = setting.IsOmega };
        Sharing = new Sharing(setting);
    }

    public SolverSetting Setting { get; }

    public MetaStore Store { get; } = new();

    public Unifier Unifier { get; }

    public Agenda Agenda { get; }

    public Sharing Sharing { get; }

    public CheckedTheory Theory => Setting.Theory;

    public RowErrors Errors => Setting.Errors;

    /// <summary>
    /// Variables whose <c>Ind</c> was needed and can be added. Their evidence is missing: check again with it.
    /// </summary>
    public List<Ty.Var> MissingInd { get; } = [];

    /// <summary>The goals that are not solved, oldest first.</summary>
    public List<Goal> Stuck => Agenda.Pending<Goal>();

    /// <summary>Asks for a constraint, and gives the hole that its evidence will fill.</summary>
    public Evidence Want(Ty constraint, Scope scope, Origin origin, Goal? parent = null)
    {
        var goal = new Goal(this, origin, constraint, scope, parent);
        Agenda.Add(goal);
        return goal.Hole;
    }

    /// <summary>Takes the forced steps and those that choose an order.</summary>
    public void Settle() => Agenda.Run(Stage.Order);

    /// <summary>Also guesses, and ends every wait that has a default.</summary>
    public void Exhaust() => Agenda.Run(Stage.Equation);

    public void Equate(Ty actual, Ty expected, Origin origin) =>
        Require(Unifier.Unify(actual, expected), actual, expected, origin);

    /// <summary>Ends a comparison of two types: reports its failure, or queues what it put off.</summary>
    public void Require(bool holds, Ty actual, Ty expected, Origin origin)
    {
        if (!holds)
        {
            throw new Fault(Errors.Mismatch(origin, actual, expected, Unifier.Mismatch!));
        }

        QueuePostponed(origin);
    }

    public void QueuePostponed(Origin origin)
    {
        foreach (var (left, right) in Store.Postponed)
        {
            Agenda.Add(
                left.Kind.Resolved == Kind.Comm
                    ? new OrderJob(this, origin, left, right)
                    : new EquationJob(this, origin, left, right));
        }

        Store.Postponed.Clear();
    }

    /// <summary>
    /// Proves a constraint with no unknowns at once, or gives null: for a rule that has others to fall back on.
    /// </summary>
    /// <param name="constraint">What to prove.</param>
    /// <param name="scope">The givens, which must have no unknowns either.</param>
    /// <param name="purpose">The constraint that this is a premise of, which the proof may not need.</param>
    public Evidence? TryProve(Ty constraint, Scope scope, Ty purpose)
    {
        var underWay = _underWay.Add(purpose);
        if (underWay.Contains(constraint) || underWay.Count > DeepestSearch)
        {
            return null;
        }

        var inner = new Solver(Setting, underWay);
        var proof = inner.Want(constraint, scope, default);
        try
        {
            if (StackGuard.IsLow)
            {
                StackGuard.Continue(inner.Exhaust);
            }

            inner.Exhaust();
        }
        catch (Fault fault) when (!fault.IsLimit)
        {
            return null;
        }

        if (inner.Agenda.Pending<Job>().Count > 0)
        {
            return null;
        }

        inner.Store.DefaultAll();
        MissingInd.AddRange(inner.MissingInd);
        return proof;
    }

    /// <summary>Reports one of the goals that are left when solving ends, if there are any.</summary>
    public void Refuse(List<Goal> unsolved)
    {
        if (unsolved.Count > 0)
        {
            // A goal with no unknown is wrong whatever the others are, so it is the better one to report.
            throw new Fault(Errors.Unsolved(unsolved.Find(goal => !goal.Constraint.Zonk().HasMetas) ?? unsolved[0]));
        }
    }

    /// <summary>Ends a declaration whose goals are all solved.</summary>
    public void Finish()
    {
        Store.DefaultAll();
        if (MissingInd.Count == 0)
        {
            Sharing.Publish();
        }
    }
}
