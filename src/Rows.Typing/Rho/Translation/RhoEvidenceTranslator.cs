using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Reads the solver's evidence as Fω⊗⊕ terms. Closed evidence is built once for a program.</summary>
internal sealed class RhoEvidenceTranslator(RhoDeclTranslator declaration)
{
    private readonly Dictionary<Evidence, FwTerm.Var> _givens = [];

    // Few declarations need these two.
    private Dictionary<Evidence, bool> MentionsOwn => field ??= [];

    private HashSet<Evidence> UsedFields => field ??= [];

    private RhoTypeTranslator Types => declaration.Types;

    private RhoTranslation Translation => declaration.Translation;

    /// <summary>Brings a given into scope.</summary>
    public string Bind(Evidence given) => (_givens[given] = declaration.Fresh("ev")).Name;

    public FwTerm Of(Evidence evidence)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, evidence);
        }

        Translation.Cancellation.ThrowIfCancellationRequested();
        evidence = evidence.Found;

        // These rules give the same evidence wherever they prove the same thing.
        var canonical = evidence.Rule is Rule.ContainConcrete or Rule.ConcatConcrete or Rule.ConcatEmptyL
            or Rule.ConcatEmptyR or Rule.AllIntro or Rule.Ind
            || evidence is Evidence.ByInstance { Instance.Type: Ty.Forall or Ty.Qualified };
        return canonical && evidence.IsClosed && !MentionsOwnInstance(evidence) ? Hoist(evidence) : Build(evidence);
    }

    /// <summary>The step of an induction, around a body that takes the label and the accumulator.</summary>
    public FwTerm Step(Step step, Func<FwTerm> body) =>
        declaration.Abstract(Implicit.Of(step.Variables, [step.Extends, step.Completes]), () =>
    {
        var label = _givens[step.OwnField] = declaration.Fresh("label");
        var inner = body();
        return UsedFields.Contains(step.OwnField)
            ? new FwTerm.Lam(label.Name, Translation.LabelType, inner.Call(label))
            : inner;
    });

    private bool MentionsOwnInstance(Evidence evidence)
    {
        if (declaration.OwnInstance is null)
        {
            return false;
        }

        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(MentionsOwnInstance, evidence);
        }

        return MentionsOwn.TryGetValue(evidence, out var known) ? known : MentionsOwn[evidence] =
            (evidence as Evidence.ByInstance)?.Instance == declaration.OwnInstance
                || Array.Exists(evidence.Premises, MentionsOwnInstance);
    }

    private FwTerm Hoist(Evidence evidence)
    {
        var conclusion = evidence.Conclusion.Zonk();
        if (!Translation.NamedEvidence.TryGetValue(conclusion, out var named))
        {
            var own = new RhoDeclTranslator(Translation);
            Translation.NamedEvidence[conclusion] = named = new FwTerm.Var(
                Translation.Add(
                    evidence.Rule == Rule.TCInst ? "dict" : "evidence",
                    name => new FwDecl.Def(name, own.Types.Of(conclusion), own.Evidence.Build(evidence))));
        }

        return named;
    }

    private FwTerm Build(Evidence evidence) => evidence switch
    {
        { Rule: Rule.Local } => _givens[evidence],
        { Rule: Rule.SplitConcat or Rule.SplitConcrete } => Of(evidence.Premises[0]),
        Evidence.ByInstance byInstance => Dictionary(byInstance),

        // TCSuper ⇝ π(m+i) E
        Evidence.Indexed { Rule: Rule.TCSuper, Premises: [var sub] } super =>
            Of(sub).Item(((TypeClass)sub.Conclusion.Root()).Methods.Length + super.Places[0]),
        { Rule: Rule.AllIntro } => new FwTerm.Tuple([.. evidence.Premises.Select(Of)]),
        Evidence.Indexed { Rule: Rule.AllElim } elim => Of(elim.Premises[0]).Item(elim.Places[0]),

        // AllContain ⇝ (π₀ F) [ψ] E      AllConcat ⇝ (π₀ F) [ψ] E₀ E₁
        Evidence.Under { Rule: Rule.AllContain or Rule.AllConcat } all =>
            Of(all.Premises[0]).OnRecords(Types.Of(all.Function)).Call([.. all.Premises.Skip(1).Select(Of)]),
        Evidence.ByInduction map => AllMap(map),
        { Rule: Rule.Ind or Rule.IndField } => Fold(evidence),
        Evidence.Under { Rule: Rule.IndLift } lift => IndLift(lift),
        _ => new RowEvidence(declaration, evidence).Build(),
    };

    // TCInst ⇝ D [Ā] F̄
    private FwTerm Dictionary(Evidence.ByInstance evidence)
    {
        declaration.IsRecursive |= evidence.Instance == declaration.OwnInstance;
        return new FwTerm.Var(Translation.NameOf(evidence.Instance)).For([.. evidence.Arguments.Select(Types.Of)])
            .Call([.. evidence.Premises.Select(Of)]);
    }

    private FwTerm.Fold Fold(Evidence evidence)
    {
        var row = (Ty.Row)((Ty.Ind)evidence.Conclusion.Zonk()).Fields;
        UsedFields.Add(evidence);
        return new FwTerm.Fold(
            RhoTypeTranslator.Of(row.Kind.Element),
            Types.Fields(row),
            Translation.LabelType,
            evidence.Rule == Rule.IndField
            ? [_givens[evidence]]
            : [
                .. Enumerable.Range(0, row.Count)
                .Select(i => declaration.Terms.Label(((Ty.Label)row.LabelAt(i)).Text))]);
    }

    // AllMap ⇝ a fold whose step appends the evidence for its own field
    private FwTerm AllMap(Evidence.ByInduction map)
    {
        var (all, step) = ((Ty.All)map.Conclusion.Zonk(), map.Step);
        var (predicate, row) = (Types.Of(all.Predicate), declaration.FreshType("r"));
        var motive = new FwType.Lam(row.Name, RhoTypeTranslator.Of(all.Fields.Kind), FwEvidence.Record(predicate, row));
        FwTerm Append() =>
            new FwTerm.Lam(
                "_",
                Translation.LabelType,
                declaration.Lambda("acc", FwEvidence.Record(predicate, Types.Of(step.Before)), before =>
            Of(step.Extends).OnRecords(predicate).Call(before, new FwTerm.Tuple([Of(map.Premises[1])]))));
        return Of(map.Premises[0]).For(motive).Call(Step(step, Append), FwTerms.Unit);
    }

    // IndLift ⇝ Λm. λs. E [λq. m (f⟦q⟧)] (Λl t p i n. λx y. s [l] [f t] [f⟦p⟧] [f⟦i⟧] [f⟦n⟧] (lift x) (lift y))
    private FwTerm.TypeLam IndLift(Evidence.Under lift)
    {
        var (function, known) = ((Ty.Lam)lift.Function.Zonk(), ((Ty.Ind)lift.Premises[0].Conclusion.Zonk()).Fields);
        var (kind, view) = (RhoTypeTranslator.Of(function.Body.Kind), Types.Of(function));
        var (motive, row) = (declaration.FreshType("m"), declaration.FreshType("r"));
        var inner = new FwType.Lam(
            row.Name, RhoTypeTranslator.Of(known.Kind), new FwType.App(motive, new FwType.Mapped(view, row)));
        var step = new Step(known, Scope.Empty);
        FwTerm Forward(FwTerm outer) => outer
            .For(
                [Types.Of(step.Label), Types.Of(function.Apply(step.Type)), .. step.Variables[2..].Select(
                    part => Types.Of(Normal.Lift(function, part)))])
            .Call(Of(Proofs.Lift(function, step.Extends)), Of(Proofs.Lift(function, step.Completes)));

        var stepType = FwEvidence.Step(kind, Types.Of(Normal.Lift(function, known)), Translation.LabelType, motive);
        return new FwTerm.TypeLam(
            motive.Name,
            new FwKind.Arrow(new FwKind.List(kind), FwEvidence.Star),
            declaration.Lambda("step", stepType, outer =>
            Of(lift.Premises[0]).For(inner).Call(Step(step, () => Forward(outer)))));
    }
}
