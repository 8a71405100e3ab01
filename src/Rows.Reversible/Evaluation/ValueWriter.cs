namespace Rows.Reversible;

/// <summary>
/// Turns values into terms, putting back the <c>fold</c>s. A hole becomes the first value that fits it.
/// </summary>
internal sealed class ValueWriter(TypeWriter types, Budget budget)
{
    private static readonly ReversibleTerm Anything = new ReversibleTerm.Var("_");

    private readonly Unfolder _unfolder = new(budget);
    private readonly Dictionary<(Value, Ty), ReversibleTerm> _written = [];
    private readonly Dictionary<Ty, Value> _samples = [];

    /// <param name="value">The value.</param>
    /// <param name="type">Its type, without metavariables.</param>
    public ReversibleTerm Write(Value value, Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Write, value, type);
        }

        if (_written.TryGetValue((value, type), out var known))
        {
            return known;
        }

        budget.EvaluationStep(Costs.Kept);
        return _written[(value, type)] = (value.Form, type.Head) switch
        {
            (Form.Hole, Ty.Parameter or Ty.Rigid) => Anything,
            (Form.Hole, _) => Write(Sample(type), type),
            (_, Ty.Rec) => new ReversibleTerm.Fold(Annotation(type), Write(value, _unfolder.Unfold(type))),
            (Form.Left, Ty.Binary sum) => new ReversibleTerm.Inl(Write(value.First!, sum.Left)),
            (Form.Right, Ty.Binary sum) => new ReversibleTerm.Inr(Write(value.First!, sum.Right)),
            (Form.Pair, Ty.Binary { Connective: Connective.Product } product) =>
                new ReversibleTerm.Pair(Write(value.First!, product.Left), Write(value.Second!, product.Right)),
            (Form.Pair, Ty.Binary function) =>
                new ReversibleTerm.Case(Write(value.First!, function.Left), Write(value.Second!, function.Right)),
            _ => ReversibleBuilder.Unit,
        };
    }

    private ReversibleType Annotation(Ty type)
    {
        budget.CheckTypeSize(type.Size);
        return types.Write(type);
    }

    // It never goes round a rec, whose variable counts as having no value.
    private Value Sample(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Sample, type);
        }

        budget.EvaluationStep();
        return _samples.TryGetValue(type, out var known) ? known : _samples[type] = type.Head switch
        {
            Ty.One => Value.Unit,
            Ty.Rec rec => Sample(rec.Body),
            Ty.Binary { Connective: Connective.Sum, Left.IsInhabited: true } sum =>
                new Value(Form.Left, Sample(sum.Left)),
            Ty.Binary { Connective: Connective.Sum } sum => new Value(Form.Right, Sample(sum.Right)),
            Ty.Binary both => Value.Pair(Sample(both.Left), Sample(both.Right)),
            _ => new Value.Hole(0),
        };
    }
}
