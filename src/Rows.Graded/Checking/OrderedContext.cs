namespace Rows.Graded;

/// <summary>
/// The type variables and existentials of Γ, for one attempt at one declaration. The order of Γ matters only across a
/// type variable or a marker, so an entry's place is its level: how many of those stand at or before it.
/// </summary>
internal sealed class OrderedContext(Quantities grades, Budget budget, Choices choices)
{
    private long _nodes;

    public Quantities Grades { get; } = grades;

    public Budget Budget { get; } = budget;

    public Choices Choices { get; } = choices;

    /// <summary>The level of the right end. Level 0 holds what the caller supplied, and no existential.</summary>
    public int Level { get; private set; }

    /// <summary><c>Γ, ▶</c></summary>
    public void PushMarker() => Level++;

    /// <summary><c>Γ, a : Type[s]</c></summary>
    public Ty.Rigid PushVariable(Ty.Binder binder) => new(binder, ++Level);

    /// <summary>Drops the last variables or markers, and all that follows them.</summary>
    public void Pop(int count = 1) => Level -= count;

    /// <summary><c>Γ, â</c></summary>
    public Ty.Existential Fresh() => new(Level);

    /// <summary><c>A[a := B]</c></summary>
    public Ty Open(Ty.Forall forall, Ty argument) =>
        forall.Instance!.With(forall.Variable, argument).Apply(forall.Body, this);

    /// <summary><c>A[a := ![s] â]</c></summary>
    public Ty OpenFresh(Ty.Forall forall) => Open(forall, new Ty.Bang(forall.Variable.Bound, Fresh()).Head);

    public void CountNode() => Budget.CheckTypeSize(++_nodes);

    /// <summary><c>Γ[â₁, â₂, â = â₁ ∘ â₂]</c></summary>
    public Ty.Binary Articulate(Ty.Existential unknown, Connective connective) =>
        Define(unknown, new Ty.Binary(connective, Before(unknown), Before(unknown)));

    /// <summary><c>Γ[â₁, â = ![r] â₁]</c>, giving <c>â₁</c>.</summary>
    public Ty Articulate(Ty.Existential unknown, Quantity grade)
    {
        var body = Before(unknown);
        Define(unknown, new Ty.Bang(grade, body));
        return body;
    }

    /// <summary><c>Γ[â = τ]</c>, moving the existentials of <c>τ</c> to the left of <c>â</c>.</summary>
    /// <returns>Null, or what forbids it: <c>â</c> itself, or a type variable that stands after it.</returns>
    public Ty? Solve(Ty.Existential unknown, Ty monotype)
    {
        var obstacle = MoveBefore(unknown, monotype);
        if (obstacle is null)
        {
            Define(unknown, monotype);
        }

        return obstacle;
    }

    private Ty.Existential Before(Ty.Existential unknown)
    {
        CountNode();
        return new Ty.Existential(unknown.Level) { PartOf = unknown.PartOf };
    }

    private TSolution Define<TSolution>(Ty.Existential unknown, TSolution solution)
        where TSolution : Ty
    {
        unknown.Solution = solution;
        foreach (var demand in unknown.Demands)
        {
            Subtyping.Require(this, solution, demand);
        }

        return solution;
    }

    private Ty? MoveBefore(Ty.Existential unknown, Ty part)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(MoveBefore, unknown, part);
        }

        Budget.SolverStep();
        var type = part.Head;

        // An existential that no solution holds cannot occur in a part of one. Without this, building a
        // type a layer at a time would search all of it at every layer.
        var cannotOccur = !type.HasExistentials || (type.PartOf is not null && unknown.PartOf is null);
        if (type == unknown || (type is Ty.Rigid && type.Level > unknown.Level))
        {
            return type;
        }

        if ((cannotOccur && type.Level <= unknown.Level) || type.PartOf == unknown)
        {
            return null;
        }

        type.PartOf = unknown;
        if (type is Ty.Existential)
        {
            type.Level = Math.Min(type.Level, unknown.Level);
            return null;
        }

        var (first, second) = type switch
        {
            Ty.Binary pair => (pair.Left, pair.Right),
            Ty.Bang bang => (bang.Body, Ty.Unit),
            _ => throw new UnreachableException(),
        };
        var obstacle = MoveBefore(unknown, first) ?? MoveBefore(unknown, second);
        type.Summarise(first.Head, second.Head);
        return obstacle;
    }
}
