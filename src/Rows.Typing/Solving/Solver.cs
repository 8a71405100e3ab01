using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Errors;
using Rows.Typing.Solving.Improvement;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving;

/// <summary>
/// Solves the constraints of one declaration. It has three jobs, each in a namespace of its own: improvement finds the
/// equations that every solution has, entailment proves constraints, and the strategy chooses where those two cannot.
/// </summary>
/// <remarks>
/// Within the solver a failure is a value, which stops the agenda. The methods that a checker calls, <see
/// cref="Settle"/>, <see cref="Exhaust"/>, <see cref="Equate"/> and <see cref="Require"/>, word it and raise it.
/// </remarks>
internal sealed class Solver
{
    public Solver(SolverSetting setting)
    {
        Setting = setting;
        Store = new MetaStore(setting.Theory, setting.Budget);
        Agenda = new Agenda(setting.Budget);
        Unifier = new Unifier(Store, setting);
        Sharing = new Sharing(setting);
    }

    public SolverSetting Setting { get; }

    public MetaStore Store { get; }

    public Unifier Unifier { get; }

    public ShapeStore Shapes => field ??= new ShapeStore(this);

    public Agenda Agenda { get; }

    public Sharing Sharing { get; }

    public CheckedTheory Theory => Setting.Theory;

    public Budget Budget => Setting.Budget;

    public RowErrors Errors => Setting.Errors;

    /// <summary>The search that this solver proves a premise for, if it does.</summary>
    public Subproofs? Purpose { get; init; }

    /// <summary>The first thing that went wrong.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>The goals that are not solved, oldest first.</summary>
    public List<Goal> Stuck => Agenda.Pending<Goal>();

    /// <summary>Asks for a constraint, and gives the hole that its evidence will fill.</summary>
    public Evidence Want(Ty constraint, Scope scope, Origin origin, Goal? parent = null) =>
        Want(new Goal(this, origin, constraint, scope, parent));

    public Evidence Want(Goal goal)
    {
        Agenda.Add(goal);
        return goal.Hole;
    }

    /// <summary>Takes the steps that need not wait for the rest of the definition.</summary>
    public void Settle()
    {
        Run(Stage.Shape);
        Raise();
    }

    /// <summary>Also guesses, and ends every wait that a job can end by itself.</summary>
    public void Exhaust()
    {
        Run(Stage.Equation);
        Raise();
    }

    public void Equate(Ty actual, Ty expected, Origin origin) =>
        Require(Unifier.Unify(actual, expected), actual, expected, origin);

    /// <summary><see cref="Record"/>, for a checker.</summary>
    public void Require(bool holds, Ty actual, Ty expected, Origin origin)
    {
        Record(holds, actual, expected, origin);
        Raise();
    }

    /// <summary>Runs jobs until none can move in a stage up to <paramref name="last"/>, or one fails.</summary>
    public void Run(Stage last)
    {
        while (Failure is null && Agenda.RunNext(last))
        {
        }
    }

    /// <summary>Ends a comparison of two types: records its failure, or queues what it put off.</summary>
    public bool Record(bool holds, Ty actual, Ty expected, Origin origin)
    {
        if (holds)
        {
            QueuePostponed(origin);
        }
        else
        {
            Fail(new Failure.Unequal(origin, actual, expected, Unifier.Mismatch!));
        }

        return holds;
    }

    public void Fail(Failure failure) => Failure ??= failure;

    public void Raise()
    {
        if (Failure is { } failure)
        {
            throw new Fault(Errors.Describe(failure, Theory));
        }
    }

    public void QueuePostponed(Origin origin)
    {
        foreach (var (left, right) in Store.Postponed)
        {
            Agenda.Add(
                Orders.IsOrder(left)
                    ? new OrderJob(this, origin, left, right)
                    : new EquationJob(this, origin, left, right));
        }

        Store.Postponed.Clear();
    }

    /// <summary>Ends a declaration whose goals are all solved.</summary>
    public void Finish()
    {
        Store.DefaultAll();
        Sharing.Publish();
    }
}
