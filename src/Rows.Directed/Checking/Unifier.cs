namespace Rows.Directed;

/// <summary>
/// Unifies types of several sequents, taking their wires as unknowns. A wire has just two ends, so this is a walk
/// along wires: what meets one end waits there, and goes on when the other is reached. Nothing is visited twice.
/// </summary>
internal sealed class Unifier(DirectedContext context, Budget budget)
{
    private readonly List<Unknown> _unknowns = [];

    /// <summary>Why the last call of <see cref="Unify"/> failed, if two objects were the cause.</summary>
    public (DirectedObject Left, DirectedObject Right)? Clash { get; private set; }

    /// <summary>A fresh copy of a sequent's wires. Those of a rigid copy stand only for themselves.</summary>
    public Scope Copy(DirectedSequent sequent, string owner, bool rigid = false)
    {
        budget.SolverStep(sequent.Wires.Length);
        var wires = sequent.Wires.Select(wire => new Unknown(wire.Name, wire.Category, owner, rigid)).ToList();
        _unknowns.AddRange(wires);
        return new Scope(wires.ToDictionary(wire => wire.Name), []);
    }

    public bool Unify(DirectedType left, Scope ofLeft, DirectedType right, Scope ofRight)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Unify, left, ofLeft, right, ofRight);
        }

        budget.SolverStep();
        return (left, right) switch
        {
            (DirectedType.Atom a, DirectedType.Atom b) => a.Name == b.Name && Objects(a.Arguments, b.Arguments),
            (DirectedType.Hom a, DirectedType.Hom b) => Objects([a.Source, a.Target], [b.Source, b.Target]),
            (DirectedType.Tensor a, DirectedType.Tensor b) => Types(a.Left, b.Left) && Types(a.Right, b.Right),
            (DirectedType.Arrow a, DirectedType.Arrow b) => Types(a.Domain, b.Domain) && Types(a.Codomain, b.Codomain),
            (DirectedType.End a, DirectedType.End b) =>
                a.Category == b.Category && Bodies(a.Name, a.Body, b.Name, b.Body, a.Category),
            (DirectedType.Coend a, DirectedType.Coend b) =>
                a.Category == b.Category && Bodies(a.Name, a.Body, b.Name, b.Body, a.Category),
            _ => false,
        };

        bool Types(DirectedType a, DirectedType b) => Unify(a, ofLeft, b, ofRight);

        bool Objects(ImmutableArray<DirectedObject> a, ImmutableArray<DirectedObject> b) =>
            a.Zip(b).All(pair => Meet(new(pair.First, ofLeft), new(pair.Second, ofRight)));

        bool Bodies(string x, DirectedType a, string y, DirectedType b, string category)
        {
            var bound = new Unknown(x, category, owner: null, rigid: true);
            return Unify(a, ofLeft.Bind(x, bound), b, ofRight.Bind(y, bound));
        }
    }

    /// <summary>The wires of a loop that the unifications so far have closed, or none.</summary>
    public List<Unknown> FindLoop()
    {
        // The unreached end of a wire lies outside, or else in what waits at exactly one wire: its holder.
        var waiting = _unknowns.FindAll(wire => wire.IsWaiting);
        Dictionary<Unknown, Unknown> holders = [];
        foreach (var holder in waiting)
        {
            foreach (var held in WiresOf(holder.Value!).Where(wire => wire.IsWaiting))
            {
                holders[held] = holder;
            }
        }

        foreach (var start in waiting)
        {
            List<Unknown> path = [start];
            while (holders.Remove(path[^1], out var holder))
            {
                path.Add(holder);
            }

            if (path.IndexOf(path[^1]) is var first && first < path.Count - 1)
            {
                return WithNeighbours(path[first..^1]);
            }
        }

        return [];
    }

    /// <summary>
    /// What a wire stands for, if there is no loop. <paramref name="nameOf"/> names what is still unknown.
    /// </summary>
    public DirectedObject Resolve(Unknown wire, Func<Unknown, string> nameOf) =>
        wire.Value is { } value ? Resolve(value, nameOf) : new DirectedObject.Var(nameOf(wire));

    private DirectedObject Resolve(Closure closure, Func<Unknown, string> nameOf)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Resolve, closure, nameOf);
        }

        budget.SolverStep();
        return closure.Term is DirectedObject.App app
            ? app with { Arguments = [.. closure.Arguments.Select(argument => Resolve(argument, nameOf))] }
            : Resolve(closure.Wire!, nameOf);
    }

    private bool Meet(Closure first, Closure second)
    {
        var pending = new Stack<(Closure, Closure)>([(first, second)]);
        while (pending.TryPop(out var pair))
        {
            budget.SolverStep();
            var (a, b) = pair.Item1.Wire is { IsRigid: false } ? pair : (pair.Item2, pair.Item1);
            if (CategoryOf(a) != CategoryOf(b) || !(a.Wire is { IsRigid: false } wire ? Reach(wire, b) : Descend(a, b)))
            {
                Clash = (pair.Item1.Term, pair.Item2.Term);
                return false;
            }
        }

        return true;

        bool Reach(Unknown wire, Closure other)
        {
            if (other.Wire is { IsRigid: false } neighbour)
            {
                wire.Neighbours.Add(neighbour);
                neighbour.Neighbours.Add(wire);
            }

            if (wire.Value is { } waiting)
            {
                wire.IsWaiting = false;
                pending.Push((waiting, other));
                return true;
            }

            // A wire of the sequent cannot stand for a variable that is bound within a type.
            (wire.Value, wire.IsWaiting) = (other with { Scope = other.Scope with { Bound = [] } }, true);
            return other.Scope.Bound.IsEmpty || WiresOf(other).All(variable => variable.Owner is not null);
        }

        bool Descend(Closure a, Closure b)
        {
            if ((a.Term, b.Term) is not (DirectedObject.App f, DirectedObject.App g))
            {
                return a.Wire == b.Wire;
            }

            foreach (var arguments in a.Arguments.Zip(b.Arguments))
            {
                pending.Push(arguments);
            }

            return f.Functor == g.Functor;
        }
    }

    private string CategoryOf(Closure closure) =>
        closure.Wire?.Category ?? context.FunctorOf((DirectedObject.App)closure.Term).Result;

    private IEnumerable<Unknown> WiresOf(Closure closure)
    {
        var pending = new Stack<Closure>([closure]);
        while (pending.TryPop(out var next))
        {
            budget.SolverStep();
            if (next.Wire is { } wire)
            {
                yield return wire;
            }

            foreach (var argument in next.Arguments)
            {
                pending.Push(argument);
            }
        }
    }

    // The wires that were passed through on the way form the loop as well.
    private List<Unknown> WithNeighbours(List<Unknown> loop)
    {
        var found = loop.ToHashSet();
        for (var i = 0; i < loop.Count; i++)
        {
            loop.AddRange(loop[i].Neighbours.Where(found.Add));
        }

        return _unknowns.FindAll(found.Contains);
    }

    /// <summary>The wires of one copy of a sequent, and the variables bound around a part of it.</summary>
    internal sealed record Scope(Dictionary<string, Unknown> Wires, ImmutableDictionary<string, Unknown> Bound)
    {
        public Unknown this[string name] => Bound.TryGetValue(name, out var bound) ? bound : Wires[name];

        public Scope Bind(string name, Unknown variable) => this with { Bound = Bound.SetItem(name, variable) };
    }

    /// <summary>An object, in the copy that it comes from.</summary>
    internal sealed record Closure(DirectedObject Term, Scope Scope)
    {
        public Unknown? Wire => Term is DirectedObject.Var variable ? Scope[variable.Name] : null;

        public IEnumerable<Closure> Arguments =>
            Term is DirectedObject.App app ? app.Arguments.Select(argument => this with { Term = argument }) : [];
    }

    /// <summary>A wire of one copy of a sequent, or else a bound variable, which has no owner.</summary>
    internal sealed class Unknown(string name, string category, string? owner, bool rigid)
    {
        public string Name { get; } = name;

        public string Category { get; } = category;

        /// <summary>The definition that was copied.</summary>
        public string? Owner { get; } = owner;

        public bool IsRigid { get; } = rigid;

        /// <summary>What met the end that was reached first.</summary>
        public Closure? Value { get; set; }

        /// <summary>Whether one end has been reached, and the other has not.</summary>
        public bool IsWaiting { get; set; }

        public List<Unknown> Neighbours { get; } = [];
    }
}
