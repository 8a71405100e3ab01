using Rows.Typing.Solving.Improvement;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving;

/// <summary>Something that the solver has yet to settle.</summary>
internal abstract class Job(Solver solver, Origin origin)
{
    public Solver Solver { get; } = solver;

    public Origin Origin { get; } = origin;

    /// <summary>Its age: within a stage, the oldest job goes first.</summary>
    public int Id { get; set; }

    public Stage Due { get; set; } = Stage.Asleep;

    public bool IsDone => Due == Stage.Done;

    /// <summary>Makes what moves the stage allows, and says when to try again.</summary>
    public abstract Stage Run(Stage stage);

    /// <summary>Has the job start again from the first stage, since more is known.</summary>
    public void Wake() => Solver.Agenda.Wake(this);

    /// <summary>Asks to be woken when any metavariable in the type is solved.</summary>
    public void SleepOn(Ty type)
    {
        var store = Solver.Store;
        foreach (var meta in store.UnknownsIn(type))
        {
            AddTo(ref store[meta].Sleepers);
        }
    }

    /// <summary>Asks to be woken when more is known of a shape's tail.</summary>
    public void SleepOn(Tail tail) => AddTo(ref tail.Sleepers);

    private void AddTo(ref List<Job>? sleepers)
    {
        if (sleepers is not [.., var last] || last != this)
        {
            (sleepers ??= []).Add(this);
        }
    }
}
