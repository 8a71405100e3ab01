namespace Rows.Typing;

/// <summary>Finds the unknowns that the constraints fix, once some others are known.</summary>
internal sealed class Determination
{
    private readonly Func<Ty, IEnumerable<Ty>> _unknownsOf;
    private readonly HashSet<Ty> _determined;
    private readonly Queue<Ty> _fresh = [];

    /// <param name="type">The type, all of whose unknowns count as determined.</param>
    /// <param name="constraints">The constraints, zonked.</param>
    /// <param name="unknownsOf">What counts as an unknown: metavariables, or the variables of a signature.</param>
    public Determination(Ty type, IReadOnlyList<Ty> constraints, Func<Ty, IEnumerable<Ty>> unknownsOf)
    {
        _unknownsOf = unknownsOf;
        _determined = [.. unknownsOf(type)];
        if (constraints.All(Knows))
        {
            return;
        }

        var mentioning = constraints.SelectMany(
            constraint => unknownsOf(constraint).Distinct(), (constraint, unknown) => (unknown, constraint))
            .ToLookup(use => use.unknown, use => use.constraint);
        foreach (var constraint in constraints)
        {
            Apply(constraint, mentioning);
        }

        while (_fresh.TryDequeue(out var unknown))
        {
            foreach (var constraint in mentioning[unknown])
            {
                Apply(constraint, mentioning);
            }
        }
    }

    /// <summary>Whether the constraint leaves a row free to be the union of its literal lower bounds.</summary>
    public static bool AllowsUnion(Ty constraint, Ty row) => constraint switch
    {
        Ty.Contain contain => contain.Part.Base() != row && (contain.Whole.Base() != row || contain.Part is Ty.Row),
        Ty.Concat or Ty.Split => !Array.Exists(constraint.Parts, part => part.Base() == row),
        _ => true,
    };

    public bool Knows(Ty type) => _unknownsOf(type).All(_determined.Contains);

    private bool KnowsLabels(Ty row) =>
        row is Ty.Row literal ? literal.Count != 1 || Knows(literal.LabelAt(0)) : Knows(row.Base());

    private void Apply(Ty constraint, ILookup<Ty, Ty> mentioning)
    {
        switch (constraint)
        {
            case Ty.Contain contain when Knows(contain.Whole) && KnowsLabels(contain.Part):
                Learn(contain.Part);
                break;
            case Ty.Concat concat when Knows(concat.Left) && Knows(concat.Right):
                Learn(concat.Whole);
                break;
            case Ty.Concat concat
                when Knows(concat.Whole)
                    && (KnowsLabels(concat.Left) || KnowsLabels(concat.Right) || IsCut(concat, mentioning)):
                Learn(concat.Left);
                Learn(concat.Right);
                break;
            case Ty.Split split when Knows(split.Whole) || (Knows(split.Matched) && Knows(split.Rest)):
                Array.ForEach(split.Parts[1..], Learn);
                break;
        }
    }

    // p ⊙n ⟨l ▹ t⟩ ~ i    i ⊙n n ~ ρ:  ρ and l fix the rest
    private bool IsCut(Ty.Concat second, ILookup<Ty, Ty> mentioning) =>
        second.Order == Orders.N && mentioning[second.Left].Any(other =>
        other is Ty.Concat { Right: Ty.Row { Count: > 0 } } first && first.Order == Orders.N
            && first.Whole == second.Left && KnowsLabels(first.Right));

    private void Learn(Ty type)
    {
        foreach (var unknown in _unknownsOf(type).Where(_determined.Add))
        {
            _fresh.Enqueue(unknown);
        }
    }
}
