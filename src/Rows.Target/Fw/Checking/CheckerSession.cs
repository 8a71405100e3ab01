using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>The state of one call of the checker, and the judgements on types that the rules for terms share.</summary>
internal sealed class CheckerSession
{
    public CheckerSession(Budget budget)
    {
        Budget = budget;
        Types = new TypeEvaluator(Signature, budget);
        Kinds = new KindChecker(Signature, Types, budget);
        Equivalence = new TypeEquivalence(Types, budget);
    }

    public Budget Budget { get; }

    public Signature Signature { get; } = new();

    public TypeEvaluator Types { get; }

    public KindChecker Kinds { get; }

    public TypeEquivalence Equivalence { get; }

    /// <summary>The value of an annotation, which must have the kind ★.</summary>
    public TypeValue TypeOf(TypeScope scope, FwType annotation) => Kinds.ValueOf(scope, annotation, FwEvidence.Star);

    // Equiv:  Δ ⊢ E : A   Δ ⊢ A ≡ B   ⟹   Δ ⊢ E : B
    public void Require(SourceSpan span, TypeValue found, TypeValue expected, FwKind? kind = null)
    {
        if (!Equivalence.Holds(found, expected))
        {
            var reader = new TypeReader(Signature, Types, Budget, forMessage: true);
            kind ??= FwEvidence.Star;
            throw new Fault(FwErrors.TypeMismatch(span, reader.Read(expected, kind), reader.Read(found, kind)));
        }
    }

    /// <summary>The length of a list, which must be literal for a term to name one of its places.</summary>
    public int CountOf(SourceSpan span, TypeValue list, FwKind element) =>
        list.Count ?? throw new Fault(FwErrors.UnknownList(span, Show(list, new FwKind.List(element))));

    public TypeValue ItemOf(SourceSpan span, TypeValue list, FwKind element, int index)
    {
        var count = CountOf(span, list, element);
        return index >= 0 && index < count
            ? Types.Item(list, index)
            : throw new Fault(FwErrors.OutOfRange(span, index, count));
    }

    public FwType NormalForm(TypeValue type, FwKind kind) =>
        new TypeReader(Signature, Types, Budget, forMessage: false).Read(type, kind);

    public FwType Show(TypeValue type, FwKind? kind = null) =>
        new TypeReader(Signature, Types, Budget, forMessage: true).Read(type, kind ?? FwEvidence.Star);
}
