using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Changes a tree at one place, with no regard for types.</summary>
internal sealed class FwMutation(Choices choices)
{
    public FwTerm Of(FwTerm term) => choices.Pick(
        (2, () => Mutation.Graft<FwTerm, FwTerm>(term, choices)),
        (2, () => Mutation.Graft<FwTerm, FwType>(term, choices)),
        (1, () => Mutation.Change<FwTerm, FwKind>(term, choices, _ => choices.OneOf(FwGoals.Kinds))),
        (6, () => Mutation.Change<FwTerm, FwTerm>(term, choices, Slip, CanSlip)));

    private static bool CanSlip(FwTerm term) => term is FwTerm.Project or FwTerm.Inject or FwTerm.Tuple or FwTerm.Case
        or FwTerm.If or FwTerm.LetRec or FwTerm.IndexMap or FwTerm.Partition or FwTerm.Compose or FwTerm.Fold;

    // The mistakes that a compiler makes: an index that is off, parts that are exchanged, a part that is lost.
    private FwTerm Slip(FwTerm term) => term switch
    {
        FwTerm.Project t => t with { Index = Nudge(t.Index) },
        FwTerm.Inject t => t with { Index = Nudge(t.Index) },
        FwTerm.Tuple t => t with { Items = Disturb(t.Items) },
        FwTerm.Case t => t with { Branches = Disturb(t.Branches) },
        FwTerm.If t => choices.OneIn(2) ? t with { Condition = t.Then } : t with { Else = t.Condition },
        FwTerm.LetRec t => t with { Value = choices.OneIn(2) ? t.Body : new FwTerm.Var(t.Name) },
        FwTerm.IndexMap t => t with { Indices = Misplace(t.Indices) },
        FwTerm.Partition t => t with { Indices = Misplace(t.Indices) },
        FwTerm.Compose t => choices.OneIn(2) ? t with { Inner = t.Outer } : t with { Outer = t.Inner },
        FwTerm.Fold t => t with { Labels = Disturb(t.Labels) },
        _ => throw new UnreachableException(),
    };

    private int Nudge(int index) => index > 0 && choices.OneIn(2) ? index - 1 : index + 1;

    private ImmutableArray<int> Misplace(ImmutableArray<int> places) =>
        !places.IsEmpty && choices.OneIn(2) && choices.Below(places.Length) is var at
            ? places.SetItem(at, Nudge(places[at]))
            : Disturb(places);

    private ImmutableArray<T> Disturb<T>(ImmutableArray<T> items) => items.IsEmpty ? items : choices.Pick(
        (1, () => items.RemoveAt(choices.Below(items.Length))),
        (1, () => items.Add(choices.OneOf(items))),
        (1, () => [.. items[1..], items[0]]));
}
