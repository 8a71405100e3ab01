using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing.Solving.Errors;

/// <summary>The wording of a goal that is left when solving ends, with what would mend it.</summary>
internal sealed class UnsolvedErrors(Wording wording)
{
    public Diagnostic NoInstance(Goal goal) =>
        wording.Report("ROW0307", goal.Origin, $"there is no instance {Show(goal.Constraint)}", Hints(goal));

    /// <summary>For a goal that is left when solving ends: it lacks a given, or nothing decides its unknowns.</summary>
    public Diagnostic Unsolved(Goal goal)
    {
        var constraint = goal.Zonked();
        if (Undecided(constraint, goal.Sort) is { } question)
        {
            var message = $"the type here is ambiguous: nothing says {question}";
            return wording.Report("ROW0309", goal.Origin, message, "annotate this expression, as in (M : T)");
        }

        return FieldNotGiven(goal) ?? WrongDirection(goal) ?? wording.Report(
            "ROW0308",
            goal.Origin,
            $"{Show(constraint)} does not follow from the constraints in scope",
            [Remedy(goal), .. Hints(goal)]);
    }

    private string Show(Ty type) => wording.Show(type);

    private static ImmutableArray<Note> Hints(Goal goal) =>
        goal.Zonked() is Ty.App { Function: TypeClass typeClass, Argument: Ty.Data data } && data.Order != Orders.N
            && goal.Solver.Setting.InstancesOf(typeClass)
            .Any(instance => data.SameHead(instance.Head) && ((Ty.Data)instance.Head).Order == Orders.N)
            ? [$"{typeClass.Name} needs the {Wording.Member(data.Shape)}s in a fixed order, at [N]"
                + (data.Shape == Shape.Pi && goal.Parent is null ? ": 'order x' gives a record one" : ""),
                LabelErrors.UseUnordered]
            : [];

    /// <summary>What is left open, unless a given for the constraint would settle it.</summary>
    private string? Undecided(Ty constraint, Shape shape) => constraint switch
    {
        { HasMetas: false } => null,
        Ty.Contain contain when contain.Part.IsUnknownRow() && !contain.Whole.IsUnknownRow() =>
            $"which {Wording.Member(shape)}s of {Show(contain.Whole)} are meant",
        Ty.Contain contain when contain.Whole.IsUnknownRow() =>
            $"which {Wording.Member(shape)}s this {Wording.Noun(shape)} has",
        Ty.Concat concat when concat.Rows.Count(row => row.IsUnknownRow()) > 1 =>
            $"which {Wording.Member(shape)}s each part of this {Wording.Noun(shape)} has",
        { Level: >= 0 } => null,
        Ty.App { Function: TypeClass typeClass, Argument: Ty.Meta } => $"which type {typeClass.Name} is needed for",
        _ => $"what the _ is in {Show(constraint)}",
    };

    /// <summary>For a containment of Rω that the givens prove, but not in the direction that is wanted.</summary>
    private Diagnostic? WrongDirection(Goal goal) =>
        goal.Zonked() is Ty.Contain { Order: Ty.Con direction } wanted
        && (direction == Orders.L || direction == Orders.R)
        && goal.Solver.Store.Probe(
            () => new ContainSearch(goal, leftmost: false).Find(wanted.Part, wanted.Whole, Orders.C) is not null)
            ? wording.Report(
                "ROW0308",
                goal.Origin,
                $"{Show(wanted)} does not follow in the direction {direction.Name}",
                $"the {goal.Solver.Theory.Name} row theory keeps L and R apart: take each step in its own direction")
            : null;

    private Diagnostic? FieldNotGiven(Goal goal)
    {
        if (goal.Zonked() is not Ty.Contain { Part: Ty.Row { Keys: not null } fields, Whole: var whole }
            || whole.Base() is not Ty.Var)
        {
            return null;
        }

        var rows = goal.Facts.Below(whole, Orders.C).Rows.Select(proof => proof.Contain.Part).OfType<Ty.Row>();
        var known = rows.SelectMany(row => row.Labels).ToList();
        return fields.Labels.Except(known).FirstOrDefault() is not { } label ? null : wording.Report(
            "ROW0308",
            Wording.AtLabel(goal.Origin, label),
            $"nothing says that {Show(whole)} has a {Wording.Member(goal.Sort)} "
                + Wording.Name(label),
            [.. wording.Near(label, known), Remedy(goal)]);
    }

    /// <summary>
    /// The constraint to add. One about a step's field is restated for the row that the fold runs over.
    /// </summary>
    private Note Remedy(Goal goal)
    {
        var constraint = goal.Zonked();
        var own = constraint.Variables().Find(variable => variable.InductionRow is not null);
        var restated = (own?.InductionRow, constraint) switch
        {
            (null, _) => constraint,
            (var row, Ty.Contain { Part: Ty.Row { Count: 1 } field } contain)
                when field.LabelAt(0) == own || field.TypeAt(0) == own =>
                    new Ty.Contain(contain.Order, row, contain.Whole),
            (var row, Ty.App) when Kind.AreEqual(own!.Kind, row.Kind.Element) =>
                Normal.All(Substitutions.Lambda(own, constraint), row.Head()),
            _ => null,
        };
        if (restated is null || restated.Variables().Exists(variable => variable.InductionRow is not null))
        {
            return "in a step over a row, only its own field, and the combinations that place it, are given";
        }

        if (restated.Level < 0 || Contradicts(goal, restated))
        {
            return "no signature could make it hold";
        }

        // An unknown row gets a name that no variable in scope has.
        var taken = Givens(goal).Append(restated).SelectMany(type => type.Variables()).Select(variable => variable.Name)
            .ToHashSet();
        var unknown = restated.Parts.OfType<Ty.Meta>().FirstOrDefault(part => part.Kind.Resolved is Kind.Row);
        var fresh = unknown is null
            ? null
            : new Ty.Var(taken.Contains("rest") ? Substitution.Fresh("rest", taken.Contains) : "rest", unknown.Kind, 0);
        restated = restated.Replace(
            part => part == unknown ? fresh : part is Ty.Meta && Orders.IsOrder(part) ? Orders.C : null);
        return $"add {Show(restated)} to the signature" + (fresh is null ? "" : $", and {fresh.Name} to its variables")
            + (restated.HasMetas ? ", with a type for each _, or annotate this expression" : "");
    }

    private static IEnumerable<Ty> Givens(Goal goal) =>
        goal.Facts.Combinations.All.Concat(goal.Facts.ByWhole.All)
            .Where(fact => fact.Rule is Rule.Local or Rule.SplitConcat)
            .Select(fact => fact.Conclusion);

    private static bool Contradicts(Goal goal, Ty constraint) =>
        constraint is Ty.Contain or Ty.Concat
        && new ContextTrial(goal.Solver.Setting, Givens(goal).Append(constraint)).Contradiction is not null;
}
