namespace Rows.Directed;

/// <summary>Reads the checker's form back as trees. A binder is renamed if its name is in use around it.</summary>
internal sealed class FormulaReader(WireTable wires, Budget budget)
{
    private readonly Dictionary<Wire, string> _bound = [];
    private readonly HashSet<string> _inScope = [];
    private readonly NameSupply _names = new(budget);

    /// <summary>The wire of each free end that has been read.</summary>
    public List<Wire> Met { get; } = [];

    public DirectedType Read(Formula formula)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, formula);
        }

        budget.SolverStep();
        return formula switch
        {
            Formula.Atom atom => new DirectedType.Atom(atom.Name, ImmutableArray.CreateRange(atom.Arguments, Read)),
            Formula.Hom hom => new DirectedType.Hom(Read(hom.Source), Read(hom.Target)),
            Formula.Tensor tensor => new DirectedType.Tensor(Read(tensor.Left), Read(tensor.Right)),
            Formula.Arrow arrow => new DirectedType.Arrow(Read(arrow.Left), Read(arrow.Right)),
            Formula.Binder binder => ReadBinder(binder),
            _ => throw new UnreachableException(),
        };
    }

    public DirectedObject Read(Place place)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, place);
        }

        budget.SolverStep();
        if (place.Wire is not { } wire)
        {
            return new DirectedObject.App(place.Functor!, ImmutableArray.CreateRange(place.Arguments, Read));
        }

        if (!_bound.TryGetValue(wire, out var name))
        {
            Met.Add(wire);
        }

        return new DirectedObject.Var(name ?? wire.Name);
    }

    private DirectedType ReadBinder(Formula.Binder binder)
    {
        var name = _names.Fresh(binder.Bound.Name, other => wires.HasName(other) || _inScope.Contains(other));
        _inScope.Add(_bound[binder.Bound] = name);
        var body = Read(binder.Body);
        _inScope.Remove(name);
        return binder is Formula.End
            ? new DirectedType.End(name, binder.Bound.Category, body)
            : new DirectedType.Coend(name, binder.Bound.Category, body);
    }
}
