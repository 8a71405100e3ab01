using Rows.Typing.Solving.Entailment;
using static Rows.Typing.Solving.Strategy.GivenChoices;

namespace Rows.Typing.Solving.Strategy;

/// <summary>Judges whether a row of the givens is a fit guess for an unknown one.</summary>
internal static class Guesses
{
    public static bool Suits(Goal goal, Ty unknown, Ty row) =>
        !IsSelfContained(goal.Solver, unknown) && HasShape(goal, unknown, row) && ServesOthers(goal, unknown, row);

    /// <summary>
    /// The combinations that agree with a goal, and with the shapes of the unknown rows in its fields.
    /// </summary>
    public static List<ConcatSearch.Candidate> Fitting(Goal goal, ConcatSearch search)
    {
        var inner = goal.Zonked().Parts.OfType<Ty.Row>().SelectMany(row => row.Metas())
            .Where(unknown => unknown.Kind.Resolved is Kind.Row).Distinct().ToList();
        Ty Under(ConcatSearch.Candidate candidate, Ty unknown) =>
            goal.Solver.Store.Probe(() => search.Take(candidate) is null ? unknown : unknown.Zonk());
        return search.Candidates()
            .FindAll(candidate => inner.TrueForAll(unknown => HasShape(goal, unknown, Under(candidate, unknown))));
    }

    /// <summary>
    /// Whether the defaults will settle an unknown row as they do with no signature, and no value could tell: it is
    /// only ever extended or asked for fields, and no class is wanted of it or of a field that is still unknown.
    /// </summary>
    private static bool IsSelfContained(Solver solver, Ty unknown)
    {
        if (unknown.Head() is not Ty.Meta first)
        {
            return false;
        }

        var (seen, pending) = (new HashSet<Ty.Meta> { first }, new Stack<Ty.Meta>([first]));
        while (pending.TryPop(out var row))
        {
            var (shape, goals) = (solver.Shapes.Of(row)!, solver.Store.Waiting<Goal>(row));
            var fields = shape.ToRow(row.Kind.Element);
            if (shape.Tail is not { IsRigid: false } || !solver.Theory.IsValid(fields.Keys!)
                || goals.Exists(goal => goal.Stated is null
                    || (goal.Constraint is Ty.Contain contain && LiteralRows.Keyed(contain.Part) is null))
                || fields.Metas().Exists(field => solver.Store.Waiting<Goal>(field).Exists(goal => goal.Rows.IsEmpty)))
            {
                return false;
            }

            var related = goals.Select(goal => Array.ConvertAll(goal.Rows.ToArray(), each => each.Head()))
                .Where(rows => rows.Contains(row)).SelectMany(rows => rows);
            foreach (var other in related.OfType<Ty.Meta>().Where(seen.Add))
            {
                pending.Push(other);
            }
        }

        return true;
    }

    /// <summary>Whether a given's row has the shape that the goals have found for an unknown one.</summary>
    private static bool HasShape(Goal goal, Ty unknown, Ty row)
    {
        var shapes = goal.Solver.Shapes;
        if (unknown.Head() is not Ty.Meta || row.IsUnknownRow() || shapes.Of(row) is not { } offered)
        {
            return true;
        }

        var shape = shapes.Of(unknown)!;
        var isFixed = shape.Tail is not { IsRigid: false };
        return (isFixed
                ? shape.Tail == offered.Tail && shape.Fields.Count == offered.Fields.Count
                : shape.Tail!.Lacks.Values.All(label => shape.Has(label) || offered.Lacks(label)))
            && Lies(goal, shape.ToRow(unknown.Kind.Element), row, Orders.C);
    }

    /// <summary>
    /// Whether the givens would also serve the other goals that wait for an unknown row. If not, the row is better left
    /// to the defaults, as it is with no signature.
    /// </summary>
    private static bool ServesOthers(Goal goal, Ty unknown, Ty row)
    {
        var solver = goal.Solver;
        Ty? Guessed(Goal other) => solver.Store.Probe(() => solver.Unifier.Unify(unknown, row) ? other.Zonked() : null);
        bool Serves(Goal other) => Guessed(other) switch
        {
            // A given may yet supply what is unknown in the fields of a literal row.
            Ty.Contain { Part: not Ty.Row and var part, Whole: Ty.Row { HasMetas: true } }
                when !other.Facts.ByPart[part].IsEmpty => true,
            Ty.Contain wanted => wanted.Part.HasUnknownLabels() || wanted.Whole.IsUnknownRow()
                || Lies(other, wanted.Part, wanted.Whole, OrderOf(other, wanted)),
            Ty.Concat wanted when (Unknowns(wanted), wanted.Rows.OfType<Ty.Row>().ToList())
                is (0, []) or (0 or 1, [{ Count: > 0 }]) =>
                new ConcatSearch(other, wanted).Candidates().Count > 0,
            (Ty.App or Ty.All or Ty.Ind) and { HasMetas: false } wanted =>
                other.Scope.OpenGivens().Count > 0 || new Subproofs(other, goal.Constraint).Prove(wanted) is not null,
            _ => true,
        };
        return unknown.Head() is not Ty.Meta meta
            || solver.Store.Waiting<Goal>(meta).TrueForAll(other => other == goal || Serves(other));
    }
}
