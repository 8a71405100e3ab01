using Rows.Syntax;
using static Rows.Syntax.FwBuilder;
using static Rows.Testing.FwEvidenceGenerator;
using Goals = System.Collections.Immutable.ImmutableArray<Rows.Syntax.FwType>;
using Room = Rows.Testing.Room<Rows.Syntax.FwType>;

namespace Rows.Testing;

/// <summary>
/// Draws terms that use evidence, as translations of λρ⇒ do. Fields often share a type, so that reading the wrong
/// one is well typed and shows only in the value.
/// </summary>
internal sealed class FwEvidenceUses(Choices choices, FwTermGenerator terms)
{
    private readonly FwEvidenceGenerator _evidence = new(choices);

    public FwTerm Term(FwType goal, Room room)
    {
        var kind = FwFieldKind.Draw(choices);
        var fields = (goal as FwType.Prod)?.Items as FwType.List;
        var cases = (goal as FwType.Sum)?.Items as FwType.List;
        var mayBeWide = choices.OneIn(4) && goal == IntType;
        return choices.Pick(
            (4, () => Projection(kind, [goal], room).Project(0)),
            (fields is null ? 0 : 6, () => Projection(kind, fields!.Items, room)),
            (fields is null ? 0 : 6, () => Concatenation(kind, fields!.Items, room.Split(2))),
            (cases is null ? 0 : 8, () => Injection(kind, cases!.Items, room.Split(1))),
            (2, () => Branching(kind, Row(room), goal, room.Split(3))),
            (fields is null ? 0 : 2, () => Fold(kind, fields!.Items).Copy(Record(fields.Items, room.Split(1)))),
            (1, () => Folding(kind, Row(room), goal, room.Split(2))),
            (mayBeWide ? 1 : 0, () => Growth(kind)));
    }

    private Goals Row(Room room) => choices.Many(1, 3, () => terms.Goals.Any(room, 0));

    private FwTerm Record(Goals fields, Room room) => terms.Term(Prod(Types(fields)), room);

    private FwTerm Variant(Goals cases, Room room) => terms.Term(Sum(Types(cases)), room);

    private FwFoldGenerator Fold(FwFieldKind kind, Goals row) => new(choices, terms, kind, row);

    private FwTerm Projection(FwFieldKind kind, Goals part, Room room)
    {
        var others = choices.Many(
            0, choices.OneIn(20) ? 9 : 3, () => part.IsEmpty || choices.OneIn(4) ? IntType : choices.OneOf(part));
        var places = _evidence.SomePlaces(part.Length, part.Length + others.Length);
        var free = Enumerable.Range(0, part.Length + others.Length).Except(places);
        Goals whole = [.. places.Concat(free).Zip(part.Concat(others)).OrderBy(at => at.First).Select(at => at.Second)];
        var evidence = _evidence.Containment(kind, whole, places);
        var projection = choices.OneIn(4)
            ? RowPolymorphicProjection(kind).Instantiate(kind.Row(part), kind.Row(whole)).Apply(evidence)
            : evidence.Project(0).Instantiate(kind.View);
        return projection.Apply(Record(whole, room.Split(1)));
    }

    // Λp w. λ(e : p ≲ w) (x : ⊗view⟦w⟧). e.0 [view] x
    private static FwTerm RowPolymorphicProjection(FwFieldKind kind) =>
        TypeLam("p", ListKind(kind.Kind), p => TypeLam("w", ListKind(kind.Kind), w =>
            Lam("e", FwEvidence.Contain(kind.Kind, p, w), e =>
                Lam("x", FwEvidence.Record(kind.View, w), x => e.Project(0).Instantiate(kind.View).Apply(x)))));

    private FwTerm Injection(FwFieldKind kind, Goals whole, Room room)
    {
        var places = _evidence.SomePlaces(choices.Between(1, whole.Length), whole.Length);
        return _evidence.Containment(kind, whole, places).Project(1).Instantiate(kind.View)
            .Apply(Variant(At(whole, places), room));
    }

    private (FwTerm Evidence, Goals Left, Goals Right) Divide(FwFieldKind kind, Goals whole)
    {
        var (places, split) = (_evidence.SomePlaces(whole.Length, whole.Length), choices.Between(0, whole.Length));
        var (left, right) = (places[..split], places[split..]);
        return (_evidence.Combination(kind, whole, left, right), At(whole, left), At(whole, right));
    }

    private FwTerm Concatenation(FwFieldKind kind, Goals whole, Room room)
    {
        var (evidence, left, right) = Divide(kind, whole);
        return evidence.Project(0).Instantiate(kind.View).Apply(Record(left, room), Record(right, room));
    }

    // A wide record gains a field, and the result gains another in two ways, which may share its storage.
    private FwTerm Growth(FwFieldKind kind)
    {
        FwTerm Extend(FwTerm record, int width, int value) => _evidence
            .Combination(kind, [.. Enumerable.Repeat(IntType, width + 1)], [.. Enumerable.Range(0, width)], [width])
            .Project(0).Instantiate(kind.View).Apply(record, Tuple(Int(value)));

        var width = choices.Between(15, 17);
        var wide = Extend(Tuple(Enumerable.Range(0, width).Select(place => Int(place))), width, -1);
        return Let(terms.Names.Fresh(), wide, r => Tuple(Extend(r, width + 1, -2), Extend(r, width + 1, -3)))
            .Project(choices.Below(2)).Project(width + 1 - choices.Below(3));
    }

    private FwTerm Branching(FwFieldKind kind, Goals whole, FwType goal, Room room)
    {
        var (evidence, left, right) = Divide(kind, whole);
        return evidence.Project(1).Instantiate(kind.View, goal)
            .Apply(Handler(left, goal, room), Handler(right, goal, room), Variant(whole, room));
    }

    private FwTerm Folding(FwFieldKind kind, Goals row, FwType goal, Room room) => choices.OneIn(2)
        ? Fold(kind, row).Dispatch(Handler(row, goal, room), goal).Apply(Variant(row, room))
        : Fold(kind, row).Accumulate(goal, room);

    private FwTerm.Lam Handler(Goals cases, FwType goal, Room room)
    {
        var x = terms.Names.Fresh();
        var branches = cases.Select(payload => terms.Lambda(payload, goal, room.Split(cases.Length)));
        return new FwTerm.Lam(x, Sum(Types(cases)), Var(x).Case(goal, branches));
    }
}
