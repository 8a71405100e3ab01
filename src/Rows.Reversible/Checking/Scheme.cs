namespace Rows.Reversible;

/// <summary>A type whose unknowns are quantified.</summary>
/// <param name="Body">The type, over <see cref="Ty.Parameter"/>s.</param>
/// <param name="Unknowns">The metavariable that each parameter was made from.</param>
internal sealed record Scheme(Ty Body, ImmutableArray<Ty.Meta> Unknowns)
{
    public static Scheme Generalize(Ty type, Budget budget)
    {
        var generalizer = new Generalizer(budget);
        var body = generalizer.Generalize(type);
        budget.CheckTypeSize(body.Size);
        return new Scheme(body, generalizer.Unknowns);
    }

    public (Ty Type, ImmutableArray<Ty> Arguments) Instantiate(Budget budget)
    {
        if (Unknowns.IsEmpty)
        {
            return (Body, []);
        }

        var arguments = ImmutableArray.CreateRange(Unknowns, Ty (_) => new Ty.Meta());
        Dictionary<Ty, Ty> copies = [];
        return (Copy(Body), arguments);

        Ty Copy(Ty type)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Copy, type);
            }

            if (type is not Ty.Binary { IsFixed: false } binary)
            {
                return type is Ty.Parameter parameter ? arguments[parameter.Index] : type;
            }

            budget.SolverStep(2 * Costs.Node);
            return copies.TryGetValue(type, out var copy)
                ? copy
                : copies[type] = new Ty.Binary(binary.Connective, Copy(binary.Left), Copy(binary.Right));
        }
    }
}
