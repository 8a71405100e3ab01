namespace Rows.Reversible;

/// <summary>Runs a definition to its values, as terms.</summary>
internal static class Results
{
    public static ImmutableArray<ReversibleTerm> Of(
        Definition definition, ReversibleContext context, Evaluator evaluator)
    {
        var (budget, type, types) = (evaluator.Budget, definition.Listed.Body, new TypeWriter(context.Types));
        var open = evaluator.Evaluate(definition, definition.Body);
        var writer = new ValueWriter(types, budget);
        var values = new Enumerator(evaluator.Values, types, budget).Expand(open, type);
        return [.. values.Select(value => writer.Write(value, type))];
    }
}
