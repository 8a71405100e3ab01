using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>
/// The side condition of <c>letrec</c>, which keeps evaluation from reading its name before it is set.
/// </summary>
internal static class Guardedness
{
    public static void Require(FwTerm.LetRec let)
    {
        if (let.Value is not (FwTerm.Lam or FwTerm.TypeLam or FwTerm.Tuple or FwTerm.List or FwTerm.Inject
            or FwTerm.Int or FwTerm.Float or FwTerm.Text or FwTerm.Bool))
        {
            throw new Fault(FwErrors.RecursionNeedsValue(let.Value.Span, let.Name));
        }

        var name = new Variable(Namespace.Term, let.Name);
        var pending = new Stack<FwTerm>([let.Value]);
        while (pending.TryPop(out var part))
        {
            switch (part)
            {
                case FwTerm.Lam or FwTerm.TypeLam:
                    break;
                case FwTerm.Tuple or FwTerm.List or FwTerm.Inject:
                    foreach (var item in ItemsOf(part).Reverse())
                    {
                        pending.Push(item);
                    }

                    break;

                // Any other part is computed, and could call a function inside it: `(\f. f ()) (\_. x)` reads x.
                case var _ when part.Free.Contains(name):
                    throw new Fault(FwErrors.UnguardedRecursion(part.Span, let.Name));
            }
        }
    }

    public static ImmutableArray<FwTerm> ItemsOf(FwTerm data) => data switch
    {
        FwTerm.Tuple tuple => tuple.Items,
        FwTerm.List list => list.Items,
        _ => [((FwTerm.Inject)data).Operand],
    };
}
