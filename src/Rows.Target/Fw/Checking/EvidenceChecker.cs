using Rows.Syntax;
using static Rows.Syntax.FwEvidence;

namespace Rows.Target.FwChecking;

/// <summary>The types of compact evidence. Each is that of the expansion, found without expanding.</summary>
internal sealed class EvidenceChecker(CheckerSession session, TermChecker terms)
{
    // The evidence types are written over these names, and evaluated with the rows in their place.
    private static readonly FwType.Var A = new("A");
    private static readonly FwType.Var B = new("B");
    private static readonly FwType.Var C = new("C");

    // Nearly all fields are of kind ★, so those patterns are made once.
    private static readonly FwType PlainContain = Contain(Star, A, B);
    private static readonly FwType PlainConcat = Concat(Star, A, B, C);
    private static readonly FwType PlainInd = Ind(Star, A, B);

    private TypeEvaluator Types => session.Types;

    // IndexMap:  Aⱼ ≡ C[iⱼ]   ⟹   {A₀, …} ≲ C
    public TypeValue IndexMap(TypeScope scope, FwTerm.IndexMap map)
    {
        var (k, fields, _, indices) = map;
        var (part, whole) = (RowOf(scope, k, new FwType.List(fields, k)), RowOf(scope, k, map.Whole));
        RequirePlaces(map.Span, k, ((TypeValue.List)part).Items, whole, indices);
        return Instance(k is FwKind.Star ? PlainContain : Contain(k, A, B), part, whole);
    }

    // Partition:  (A₀, …, B₀, …)ⱼ ≡ C[iⱼ]   i is a bijection   ⟹   {A₀, …} ⊙ {B₀, …} ~ C
    public TypeValue Partition(TypeScope scope, FwTerm.Partition partition)
    {
        var (k, indices) = (partition.Kind, partition.Indices);
        var left = (TypeValue.List)RowOf(scope, k, new FwType.List(partition.Left, k));
        var right = (TypeValue.List)RowOf(scope, k, new FwType.List(partition.Right, k));
        var whole = RowOf(scope, k, partition.Whole);
        RequirePlaces(partition.Span, k, [.. left.Items, .. right.Items], whole, indices);
        var count = session.CountOf(partition.Span, whole, k);
        return indices.Length == count && indices.Distinct().Count() == count
            ? Instance(k is FwKind.Star ? PlainConcat : Concat(k, A, B, C), left, right, whole)
            : throw new Fault(FwErrors.NotABijection(partition.Span, count));
    }

    // Compose:  Δ ⊢ E : A ≲ B   Δ ⊢ F : B ≲ C   ⟹   A ≲ C
    public TypeValue Compose(TypeScope scope, FwTerm.Compose compose)
    {
        var k = compose.Kind;
        var (part, whole) = (RowOf(scope, k, compose.Part), RowOf(scope, k, compose.Whole));
        var view = Types.Fresh("a", new FwKind.Arrow(k, Star));
        var inner = Viewed(scope, compose.Inner, k, view);
        var outer = Viewed(scope, compose.Outer, k, view);
        session.Require(compose.Inner.Span, inner.Part, new TypeValue.Mapped(view, part), KindChecker.ListOfStar);
        session.Require(compose.Outer.Span, outer.Part, inner.Whole, KindChecker.ListOfStar);
        session.Require(compose.Outer.Span, outer.Whole, new TypeValue.Mapped(view, whole), KindChecker.ListOfStar);
        return Instance(k is FwKind.Star ? PlainContain : Contain(k, A, B), part, whole);
    }

    // Lift:  Δ ⊢ F : K₁ → K₂   Δ ⊢ E : A ≲ B   ⟹   F⟦A⟧ ≲ F⟦B⟧
    public TypeValue Lift(TypeScope scope, FwTerm.Lift lift)
    {
        var function = session.Kinds.ValueOf(scope, lift.Function, new FwKind.Arrow(lift.From, lift.To));
        var view = Types.Fresh("a", new FwKind.Arrow(lift.To, Star));
        var composite = new FwType.Lam(C.Name, lift.From, new FwType.App(A, new FwType.App(B, C)));
        var (part, whole) = Viewed(scope, lift.Evidence, lift.From, Instance(composite, view, function));
        TypeValue Half(TypeValue from, TypeValue to) =>
            new TypeValue.Forall(new TypeClosure.Inferred(view, new TypeValue.Arrow(from, to)));
        return new TypeValue.Prod(new TypeValue.List([
            Half(new TypeValue.Prod(whole), new TypeValue.Prod(part)),
            Half(new TypeValue.Sum(part), new TypeValue.Sum(whole))]));
    }

    // Fold:  Δ ⊢ Aᵢ : K   L is String or ⊗{}   Δ ⊢ labelᵢ : L   ⟹   Ind {A₀, …}
    public TypeValue Fold(TypeScope scope, FwTerm.Fold fold)
    {
        var (k, fields, _, labels) = fold;
        var (row, labelType) = (RowOf(scope, k, new FwType.List(fields, k)), session.TypeOf(scope, fold.LabelType));
        if (labels.Length != fields.Length)
        {
            throw new Fault(FwErrors.OneForEachField(fold.Span, "label", fields.Length, labels.Length));
        }

        if (labelType != session.Signature.String && labelType is not TypeValue.Prod { Items.Count: 0 })
        {
            throw new Fault(FwErrors.LabelType(fold.LabelType.Span.Or(fold.Span), session.Show(labelType)));
        }

        foreach (var label in labels)
        {
            // The expansion puts each label under a λ, which would delay any work.
            if (label is not (FwTerm.Var or FwTerm.Text or FwTerm.Tuple([])))
            {
                throw new Fault(FwErrors.ComputedLabel(label.Span.Or(fold.Span)));
            }

            terms.TypeOf(scope, label, labelType);
        }

        return Instance(k is FwKind.Star ? PlainInd : Ind(k, A, B), row, labelType);
    }

    private TypeValue RowOf(TypeScope scope, FwKind k, FwType row) =>
        session.Kinds.ValueOf(scope, row, new FwKind.List(k));

    private TypeValue Instance(FwType pattern, TypeValue a, TypeValue b, TypeValue? c = null)
    {
        var scope = TypeScope.Empty.Bind(A.Name, a).Bind(B.Name, b);
        return Types.Evaluate(c is null ? scope : scope.Bind(C.Name, c), pattern);
    }

    private void RequirePlaces(
        SourceSpan span, FwKind k, TypeValue[] fields, TypeValue whole, ImmutableArray<int> indices)
    {
        if (indices.Length != fields.Length)
        {
            throw new Fault(FwErrors.OneForEachField(span, "index", fields.Length, indices.Length));
        }

        foreach (var (field, index) in fields.Zip(indices))
        {
            session.Require(span, field, session.ItemOf(span, whole, k, index), k);
        }
    }

    // For evidence of A ≲ B, the lists view⟦A⟧ and view⟦B⟧.
    // Its type shows no more of A and B, and the rules need no more.
    private (TypeValue Part, TypeValue Whole) Viewed(TypeScope scope, FwTerm evidence, FwKind k, TypeValue view)
    {
        var type = terms.TypeOf(scope, evidence);
        TypeValue? Half(int index) =>
            type is TypeValue.Prod { Items: { Count: 2 } halves }
            && Types.Item(halves, index) is TypeValue.Forall { Body: var body }
            && KindChecker.Same(body.Kind, new FwKind.Arrow(k, Star))
                ? Types.Instantiate(body, view)
                : null;
        return Half(0) is TypeValue.Arrow { Domain: TypeValue.Prod whole, Codomain: TypeValue.Prod part }
            && Half(1) is { } injection
            && session.Equivalence.Holds(
                injection, new TypeValue.Arrow(new TypeValue.Sum(part.Items), new TypeValue.Sum(whole.Items)))
                ? (part.Items, whole.Items)
                : throw new Fault(FwErrors.NotContainment(evidence.Span, session.Show(type), k));
    }
}
