namespace Rows.Reversible;

/// <summary>
/// Looks for a value that no pattern matches, or that two do, by splitting the type wherever a pattern does: the
/// matrix method of Maranget's "Warnings for pattern matching". A hole matches anything.
/// </summary>
internal sealed class WitnessSearch(Budget budget)
{
    private static readonly Value Any = new Value.Hole(0);

    private readonly Unfolder _unfolder = new(budget);

    public Value? FindMissing(List<Value> patterns, Ty type) => Find(
        patterns,
        type,
        isWitness: region => region.Rows.Count == 0,
        isHopeless: region => region.Rows.Exists(row => row.Tests == 0));

    public Value? FindOverlap(List<Value> patterns, Ty type) => Find(
        patterns,
        type,
        isWitness: region => region.Columns.IsEmpty,
        isHopeless: region => region.Rows.Count < 2);

    private static int TestsIn(Value? pattern) => pattern is null or Value.Hole ? 0 : 1;

    // The forms were chosen parents first, so taking them in reverse builds children first.
    private static Value Witness(Region region)
    {
        var built = new Stack<Value>(region.Columns.Select(_ => Any));
        foreach (var form in region.Chosen)
        {
            built.Push(form switch
            {
                Form.Hole => Any,
                Form.Pair => Value.Pair(built.Pop(), built.Pop()),
                _ => new Value(form, built.Pop()),
            });
        }

        return built.Pop();
    }

    private Value? Find(List<Value> patterns, Ty type, Func<Region, bool> isWitness, Func<Region, bool> isHopeless)
    {
        var regions = new Stack<Region>();
        if (type.IsInhabited)
        {
            regions.Push(new Region([type], patterns.ConvertAll(pattern => new Row([pattern], TestsIn(pattern))), []));
        }

        while (regions.TryPop(out var region))
        {
            budget.EvaluationStep(Costs.Kept + ((long)Costs.Held * region.Rows.Count));
            if (isHopeless(region))
            {
                continue;
            }

            if (isWitness(region))
            {
                return Witness(region);
            }

            foreach (var part in Split(region))
            {
                regions.Push(part);
            }
        }

        return null;
    }

    /// <summary>The parts of a region by the form of its first column, the last to be searched first.</summary>
    private IEnumerable<Region> Split(Region region)
    {
        var others = region.Columns.Pop(out var column);
        var isTested = region.Rows.Exists(row => row.Patterns.Peek() is not Value.Hole);
        return (isTested ? column.Head : Ty.Unit) switch
        {
            Ty.Rec => [region with { Columns = others.Push(_unfolder.Unfold(column)) }],
            Ty.Binary { Connective: Connective.Sum } sum =>
                from side in new[] { (Form: Form.Right, Type: sum.Right), (Form: Form.Left, Type: sum.Left) }
                where side.Type.IsInhabited
                select region.Choose(side.Form, others.Push(side.Type)),
            Ty.Binary both => [region.Choose(Form.Pair, others.Push(both.Right).Push(both.Left))],
            _ => [region.Choose(Form.Hole, others)],
        };
    }

    /// <summary>What is left of one pattern.</summary>
    /// <param name="Patterns">A pattern for each column.</param>
    /// <param name="Tests">How many of those are not holes.</param>
    private readonly record struct Row(ImmutableStack<Value> Patterns, int Tests)
    {
        public bool Admits(Form form) =>
            form == Form.Hole || Patterns.Peek().Form == form || Patterns.Peek() is Value.Hole;

        public Row Open(Form form)
        {
            var rest = Patterns.Pop(out var pattern);
            rest = form == Form.Pair ? rest.Push(pattern.Second ?? Any) : rest;
            rest = form == Form.Hole ? rest : rest.Push(pattern.First ?? Any);
            return new Row(rest, Tests - TestsIn(pattern) + TestsIn(pattern.First) + TestsIn(pattern.Second));
        }
    }

    /// <summary>The values that start with the chosen forms, and the patterns that may match them.</summary>
    /// <param name="Columns">The types of the places still to be chosen. Each has a value.</param>
    /// <param name="Rows">The patterns.</param>
    /// <param name="Chosen">The forms so far, the latest first. A hole is a place that no pattern tells apart.</param>
    private sealed record Region(ImmutableStack<Ty> Columns, List<Row> Rows, ImmutableStack<Form> Chosen)
    {
        public Region Choose(Form form, ImmutableStack<Ty> columns) =>
            new(columns, Rows.FindAll(row => row.Admits(form)).ConvertAll(row => row.Open(form)), Chosen.Push(form));
    }
}
