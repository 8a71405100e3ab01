namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// The givens under each lift that makes one of their rows a row that is already named. The rules LiftContain and
/// LiftConcat allow any function, but only these can take part in a proof.
/// </summary>
internal static class LiftedGivens
{
    public static List<Evidence> Of(List<Evidence> givens, IEnumerable<Ty> sought, SolverSetting setting)
    {
        static Ty[] RowsOf(Evidence fact) =>
            fact.Conclusion is Ty.Split ? fact.Concat.Rows : fact.Conclusion.Parts[1..];
        static Ty Subject(Ty row) => row is Ty.Row { Count: > 0 } literal ? literal.LabelAt(0) : row.Base();

        var uses =
            givens.SelectMany(RowsOf, (given, row) => (Given: given, Row: row)).ToLookup(use => Subject(use.Row));
        var seen = sought.Concat(givens.SelectMany(RowsOf)).ToHashSet();
        var pending = new Queue<(Ty Row, ImmutableHashSet<Evidence> Growing)>(
            seen.Where(row => row is not Ty.Row || sought.Contains(row))
                .Select(row => (row, ImmutableHashSet<Evidence>.Empty)));
        var (lifted, known) = (new List<Evidence>(), new HashSet<Ty>());
        while (pending.TryDequeue(out var next))
        {
            foreach (var (given, row) in uses[Subject(next.Row)])
            {
                setting.Budget.SolverStep();
                if (Between(row, next.Row) is not { IsIdentity: false } function
                    || Proofs.Lift(function, given) is var fact && !known.Add(fact.Conclusion))
                {
                    continue;
                }

                lifted.Add(fact);
                foreach (var reached in RowsOf(fact))
                {
                    // A given may make rows larger only once on a path, or Lift List ρ ≲ ρ would give rows without end.
                    var grows = Depth(reached) > Depth(next.Row);
                    if (!(grows && next.Growing.Contains(given)) && seen.Add(reached))
                    {
                        pending.Enqueue((reached, grows ? next.Growing.Add(given) : next.Growing));
                    }
                }
            }
        }

        return lifted;
    }

    private static int Depth(Ty row) =>
        row is Ty.Row literal ? literal.Types.Select(type => type.Size).DefaultIfEmpty().Max() : row.Lifter().Body.Size;

    private static Ty.Lam? Between(Ty given, Ty sought) => (given, sought) switch
    {
        (Ty.Row from, Ty.Row to) => from.Labels.SequenceEqual(to.Labels) && !from.Equals(to)
            ? Factoring.Between(from, to, IndexMaps.Range(0, to.Count))
            : null,
        (Ty.Row, _) or (_, Ty.Row) => null,
        _ => given.Equals(sought) ? null : Factoring.Between(given.Lifter(), sought.Lifter()),
    };
}
