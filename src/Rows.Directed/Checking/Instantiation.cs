namespace Rows.Directed;

/// <summary>Puts a witness at both ends of a bound variable, as <c>[a, d]</c> and <c>h @a</c> do.</summary>
internal sealed class Instantiation(DirectedContext context, Goal goal, DirectedObject witness, Budget budget)
{
    // The wire that each variable of the witness names, in the order that they are written, and its other half.
    private readonly OrderedDictionary<string, Wire> _plain = [];
    private readonly Dictionary<string, Wire> _primed = [];

    /// <summary>
    /// Cuts each wire of the witness in two. The primed half takes the old end that the plain copy will replace, so
    /// each half is left with one loose end.
    /// </summary>
    /// <param name="bound">The bound variable.</param>
    /// <param name="side">The variance of its binder in the sequent.</param>
    public void CutWires(Wire bound, Variance side)
    {
        FindWires(witness);
        var ends = new Formation(context, budget).EndsOf(witness, bound.Category, side).Ends
            .ToDictionary(end => end.Key.Name, end => (end.Key.Variance, Category: end.Value));
        foreach (var (name, wire) in _plain)
        {
            var (variance, category) = ends[name];
            if (wire.Category != category)
            {
                throw DirectedErrors.WrongCategory(witness.Span, new DirectedObject.Var(name), wire.Category, category);
            }

            _primed[name] = goal.Wires.AddPrimed(wire);
            _primed[name].Attach(variance, wire[variance]);
        }
    }

    /// <summary>
    /// Ties the loose ends to two copies of the witness, the primed one where the body is contravariant.
    /// </summary>
    public (Place Contravariant, Place Covariant) Fill(Wire bound, Variance side) =>
        (Fill(bound[side.Flip()], witness, side.Flip(), _primed), Fill(bound[side], witness, side, _plain));

    private void FindWires(DirectedObject term)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(FindWires, term);
            return;
        }

        budget.SolverStep();
        if (term is DirectedObject.Var(var name) && !_plain.TryAdd(name, goal.Wires.Find(name, term.Span)))
        {
            throw DirectedErrors.WitnessRepeats(term.Span, name);
        }

        foreach (var argument in (term as DirectedObject.App)?.Arguments ?? [])
        {
            FindWires(argument);
        }
    }

    private Place Fill(Place place, DirectedObject term, Variance variance, IReadOnlyDictionary<string, Wire> wires)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Fill, place, term, variance, wires);
        }

        budget.SolverStep();
        if (term is DirectedObject.App app)
        {
            var arguments = app.Arguments.Zip(
                context.FunctorOf(app).Parameters,
                (argument, parameter) => Fill(new Place(), argument, variance.Times(parameter.Variance), wires));
            place.Hold(app.Functor, [.. arguments]);
        }
        else
        {
            wires[((DirectedObject.Var)term).Name].Attach(variance, place);
        }

        return place;
    }
}
