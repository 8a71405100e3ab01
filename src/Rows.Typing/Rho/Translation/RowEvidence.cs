using Rows.Syntax;
using Rows.Typing.Solving.Entailment;
using static Rows.Typing.RowSide;

namespace Rows.Typing;

/// <summary>
/// Elaborates one proof of containment or combination. A containment is a projection and an injection; a combination
/// is a concatenation, an elimination and two containments. Each works at any view of the rows' fields.
/// </summary>
internal sealed class RowEvidence(RhoDeclTranslator declaration, Evidence evidence)
{
    private readonly Ty _conclusion =
        (evidence.Rule == Rule.SplitPiecewise ? evidence.Concat : evidence.Conclusion).Zonk();

    private delegate FwTerm Eliminate(FwType view, FwType result, FwTerm left, FwTerm right);

    private FwKind Kind => field ??= RhoTypeTranslator.Of(_conclusion.Parts[^1].Kind.Element);

    public FwTerm Build() => evidence switch
    {
        Evidence.Indexed { Rule: Rule.ContainConcrete } map =>
            new FwTerm.IndexMap(Kind, Fields(1), Row(_conclusion, 1), map.Places),
        Evidence.Indexed { Rule: Rule.ConcatConcrete } map =>
            new FwTerm.Partition(Kind, Fields(1), Fields(2), Row(_conclusion, 2), map.Places),
        { Rule: Rule.ContainRefl } => Refl(Row(_conclusion, 1)),
        { Rule: Rule.ContainEmpty } => Empty(Row(_conclusion, 1)),
        { Rule: Rule.ContainTrans } => Compose(Row(_conclusion, 0), Row(_conclusion, 1), Premise(0), Premise(1)),
        { Rule: Rule.ConcatContainL } => Premise(0).Half(Left),
        { Rule: Rule.ConcatContainR } => Premise(0).Half(Right),
        Evidence.Under { Rule: Rule.LiftContain } lift => Lift(lift, Premise(0)),
        Evidence.Under { Rule: Rule.LiftConcat } lift => WithPremises(e => LiftConcat(lift, e[0])),
        { Rule: Rule.ContainConcat } => WithPremises(ContainConcat),
        { Rule: Rule.ContainMerge } => WithPremises(Merge),
        { Rule: Rule.ConcatEmptyL } =>
            Combination((_, _, y) => y, (_, _, _, g) => g, Empty(Row(_conclusion, 2)), Refl(Row(_conclusion, 2))),
        { Rule: Rule.ConcatEmptyR } =>
            Combination((_, x, _) => x, (_, _, f, _) => f, Refl(Row(_conclusion, 2)), Empty(Row(_conclusion, 2))),
        { Rule: Rule.ConcatSwap } => WithPremises(e =>
            Combination(
                (a, x, y) => e[0].OnRecords(a).Call(y, x),
                (a, t, f, g) => e[0].OnVariants(a).For(t).Call(g, f),
                e[0].Half(Right),
                e[0].Half(Left))),
        { Rule: Rule.ConcatAssocL } => WithPremises(AssocL),
        { Rule: Rule.ConcatAssocR } => WithPremises(AssocR),
        { Rule: Rule.ConcatPermute } => WithPremises(Permute),
        { Rule: Rule.SplitPiecewise } => WithPremises(Piecewise),
        _ => throw new UnreachableException(),
    };

    /// <summary>A row of a containment or a combination, counted from 0.</summary>
    private FwType Row(Ty constraint, int index) => declaration.Types.Of(constraint.Parts[index + 1]);

    private FwType PremiseRow(int premise, int index) => Row(evidence.Premises[premise].Concat, index);

    private ImmutableArray<FwType> Fields(int part) => declaration.Types.Fields(_conclusion.Parts[part]);

    private FwTerm Premise(int index) => declaration.Evidence.Of(evidence.Premises[index]);

    /// <summary>Names the premises, which the rule uses under binders and more than once.</summary>
    private FwTerm WithPremises(Func<FwTerm[], FwTerm> build)
    {
        FwTerm[] values = [.. evidence.Premises.Select(declaration.Evidence.Of)];
        var names = Array.ConvertAll(values, value => value as FwTerm.Var ?? declaration.Fresh("e"));
        return Enumerable.Range(0, values.Length).Reverse()
            .Aggregate(
                build(names),
                (body, i) => values[i] is FwTerm.Var ? body : new FwTerm.Let(names[i].Name, values[i], body));
    }

    private FwTerm.TypeLam AtEachView(Func<FwType, FwTerm> body)
    {
        var view = declaration.FreshType("f");
        return new FwTerm.TypeLam(view.Name, new FwKind.Arrow(Kind, FwEvidence.Star), body(view));
    }

    private FwTerm.Tuple Containment(
        FwType part, FwType whole, Func<FwType, FwTerm, FwTerm> project, Func<FwType, FwTerm, FwTerm> inject) => new(
    [
        AtEachView(a => declaration.Lambda("x", FwEvidence.Record(a, whole), x => project(a, x))),
        AtEachView(a => declaration.Lambda("v", FwEvidence.Variant(a, part), v => inject(a, v))),
    ]);

    private FwTerm.Tuple Combination(
        Func<FwType, FwTerm, FwTerm, FwTerm> concatenate, Eliminate eliminate, FwTerm inLeft, FwTerm inRight)
    {
        var (left, right, t) = (Row(_conclusion, 0), Row(_conclusion, 1), declaration.FreshType("t"));
        FwType Handler(FwType view, FwType row) => new FwType.Arrow(FwEvidence.Variant(view, row), t);
        FwTerm OnRecords(FwType a) => declaration.Lambda("x", FwEvidence.Record(a, left), x =>
            declaration.Lambda("y", FwEvidence.Record(a, right), y => concatenate(a, x, y)));
        FwTerm OnVariants(FwType a) => declaration.Lambda("g", Handler(a, left), f =>
            declaration.Lambda("h", Handler(a, right), g => eliminate(a, t, f, g)));

        var elimination = AtEachView(a => new FwTerm.TypeLam(t.Name, FwEvidence.Star, OnVariants(a)));
        return new FwTerm.Tuple([AtEachView(OnRecords), elimination, inLeft, inRight]);
    }

    /// <summary>
    /// A handler of a larger variant, as a handler of the smaller row that <paramref name="containment"/> places in it.
    /// </summary>
    private FwTerm Narrow(FwTerm handler, FwType view, FwType part, FwTerm containment) =>
        declaration.Lambda(
            "v", FwEvidence.Variant(view, part), v => handler.Call(containment.OnVariants(view).Call(v)));

    private FwTerm.Tuple Refl(FwType row) => Containment(row, row, (_, x) => x, (_, v) => v);

    private FwTerm.Tuple Empty(FwType whole) =>
        Containment(
            FwEvidence.Row(Kind, []),
            whole,
            (_, _) => FwTerms.Unit,
            (a, v) => new FwTerm.Case(FwEvidence.Variant(a, whole), v, []));

    private FwTerm.Compose Compose(FwType part, FwType whole, FwTerm inner, FwTerm outer) =>
        new(Kind, part, whole, inner, outer);

    private FwTerm.Lift Lift(Evidence.Under lift, FwTerm containment) =>
        new(RhoTypeTranslator.Of(lift.Function.Domain), Kind, declaration.Types.Of(lift.Function), containment);

    // A view of the lifted rows is that view after the function, as a view of the plain ones.
    private FwTerm.Tuple LiftConcat(Evidence.Under lift, FwTerm inner)
    {
        var field = declaration.FreshType("a");
        FwType Through(FwType view) =>
            new FwType.Lam(
                field.Name,
                RhoTypeTranslator.Of(lift.Function.Domain),
                new FwType.App(view, new FwType.App(declaration.Types.Of(lift.Function), field)));
        return Combination(
            (a, x, y) => inner.OnRecords(Through(a)).Call(x, y),
            (a, t, f, g) => inner.OnVariants(Through(a)).For(t).Call(f, g),
            Lift(lift, inner.Half(Left)),
            Lift(lift, inner.Half(Right)));
    }

    /// <summary>The result of a combination lies in any row that both its operands lie in.</summary>
    private FwTerm Join(FwType part, FwType whole, FwTerm combination, FwTerm inLeft, FwTerm inRight) =>
        declaration.Share("e", inLeft, left => declaration.Share("e", inRight, right => Containment(
            part,
            whole,
            (a, x) => combination.OnRecords(a).Call(left.OnRecords(a).Call(x), right.OnRecords(a).Call(x)),
            (a, v) =>
                combination.OnVariants(a).For(FwEvidence.Variant(a, whole))
                    .Call(left.OnVariants(a), right.OnVariants(a), v))));

    private FwTerm ContainConcat(FwTerm[] e)
    {
        var whole = Row(_conclusion, 1);
        return Join(
            Row(_conclusion, 0),
            whole,
            e[0],
            Compose(PremiseRow(0, 0), whole, e[2], e[1].Half(Left)),
            Compose(PremiseRow(0, 1), whole, e[3], e[1].Half(Right)));
    }

    private FwTerm.Tuple Merge(FwTerm[] e)
    {
        FwTerm Branch(FwType view, FwType payload, FwTerm field) => declaration.Lambda("y", payload, y =>
            field.OnVariants(view).Call(new FwTerm.Inject(0, new FwType.List([payload]), y)));
        return Containment(
            Row(_conclusion, 0),
            Row(_conclusion, 1),
            (a, x) => new FwTerm.Tuple([.. e.Select(field => field.OnRecords(a).Call(x).Item(0))]),
            (a, v) => new FwTerm.Case(
                null, v, [.. Fields(1).Zip(e, (type, field) => Branch(a, new FwType.App(a, type), field))]));
    }

    // From e₀ : a ⊙ b ~ ab,  e₁ : b ⊙ c ~ bc  and  e₂ : a ⊙ bc ~ abc,  ab ⊙ c ~ abc.
    private FwTerm.Tuple AssocL(FwTerm[] e)
    {
        var (a, b, c, abc) = (PremiseRow(0, 0), PremiseRow(0, 1), PremiseRow(1, 1), Row(_conclusion, 2));
        return Combination(
            (view, x, y) => e[2].OnRecords(view).Call(
                e[0].Half(Left).OnRecords(view).Call(x), e[1].OnRecords(view)
                    .Call(e[0].Half(Right).OnRecords(view).Call(x), y)),
            (view, t, f, g) => e[2].OnVariants(view).For(t).Call(
                Narrow(f, view, a, e[0].Half(Left)), e[1].OnVariants(view).For(t)
                    .Call(Narrow(f, view, b, e[0].Half(Right)), g)),
            Join(Row(_conclusion, 0), abc, e[0], e[2].Half(Left), Compose(b, abc, e[1].Half(Left), e[2].Half(Right))),
            Compose(c, abc, e[1].Half(Right), e[2].Half(Right)));
    }

    // From e₀ : a ⊙ b ~ ab,  e₁ : b ⊙ c ~ bc  and  e₂ : ab ⊙ c ~ abc,  a ⊙ bc ~ abc.
    private FwTerm.Tuple AssocR(FwTerm[] e)
    {
        var (a, b, c, abc) = (PremiseRow(0, 0), PremiseRow(0, 1), PremiseRow(1, 1), Row(_conclusion, 2));
        return Combination(
            (view, x, y) => e[2].OnRecords(view).Call(
                e[0].OnRecords(view).Call(x, e[1].Half(Left).OnRecords(view).Call(y)), e[1].Half(Right).OnRecords(view)
                    .Call(y)),
            (view, t, f, g) => e[2].OnVariants(view).For(t).Call(
                e[0].OnVariants(view).For(t)
                    .Call(f, Narrow(g, view, b, e[1].Half(Left))), Narrow(g, view, c, e[1].Half(Right))),
            Compose(a, abc, e[0].Half(Left), e[2].Half(Left)),
            Join(Row(_conclusion, 1), abc, e[1], Compose(b, abc, e[0].Half(Right), e[2].Half(Left)), e[2].Half(Right)));
    }

    // From eᵢ : aᵢ ⊙ bᵢ ~ cᵢ (i = 0, 1),  e₂ : a₀ ⊙ a₁ ~ a,  e₃ : b₀ ⊙ b₁ ~ b  and  e₄ : c₀ ⊙ c₁ ~ c,  a ⊙ b ~ c.
    private FwTerm.Tuple Piecewise(FwTerm[] e)
    {
        var c = Row(_conclusion, 2);
        static RowSide Side(int index) => index == 0 ? Left : Right;
        FwTerm Record(int i, FwType view, FwTerm x, FwTerm y) => e[i].OnRecords(view)
            .Call(e[2].Half(Side(i)).OnRecords(view).Call(x), e[3].Half(Side(i)).OnRecords(view).Call(y));
        FwTerm Handler(int i, FwType view, FwType t, FwTerm f, FwTerm g) => e[i].OnVariants(view).For(t)
            .Call(
                Narrow(f, view, PremiseRow(i, 0), e[2].Half(Side(i))),
                Narrow(g, view, PremiseRow(i, 1), e[3].Half(Side(i))));
        FwTerm Piece(int i, int operand) =>
            Compose(PremiseRow(i, operand), c, e[i].Half(Side(operand)), e[4].Half(Side(i)));
        FwTerm Placed(int operand) =>
            Join(Row(_conclusion, operand), c, e[2 + operand], Piece(0, operand), Piece(1, operand));
        return Combination(
            (view, x, y) => e[4].OnRecords(view).Call(Record(0, view, x, y), Record(1, view, x, y)),
            (view, t, f, g) => e[4].OnVariants(view).For(t).Call(Handler(0, view, t, f, g), Handler(1, view, t, f, g)),
            Placed(0),
            Placed(1));
    }

    // The operands are reordered on the way in to the given combination, and its result on the way out.
    private FwTerm.Tuple Permute(FwTerm[] e)
    {
        FwTerm NewInOld(int row) => e[1 + (2 * row)];
        FwTerm OldInNew(int row) => e[2 + (2 * row)];
        var whole = Row(_conclusion, 2);
        FwTerm Placed(int row, RowSide side) =>
            Compose(
                Row(_conclusion, row),
                whole,
                Compose(Row(_conclusion, row), PremiseRow(0, 2), NewInOld(row), e[0].Half(side)),
                OldInNew(2));
        return Combination(
            (a, x, y) =>
                NewInOld(2).OnRecords(a)
                    .Call(e[0].OnRecords(a).Call(OldInNew(0).OnRecords(a).Call(x), OldInNew(1).OnRecords(a).Call(y))),
            (a, t, f, g) => Narrow(
                e[0].OnVariants(a).For(t)
                    .Call(Narrow(f, a, PremiseRow(0, 0), OldInNew(0)), Narrow(g, a, PremiseRow(0, 1), OldInNew(1))),
                    a,
                    whole,
                    NewInOld(2)),
            Placed(0, Left),
            Placed(1, Right));
    }
}
