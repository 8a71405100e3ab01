using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Entailment;

/// <summary>The rules of entailment. Each lists its premises in order.</summary>
internal enum Rule
{
    /// <summary>A hole, which the solver fills with its one premise.</summary>
    Wanted,

    /// <summary>An assumption. The node itself stands for the variable that holds its evidence.</summary>
    Local,

    /// <summary>One literal row in another, by an index map.</summary>
    ContainConcrete,
    ContainRefl,
    ContainEmpty,

    /// <summary>a ≲ b, b ≲ c.</summary>
    ContainTrans,

    /// <summary>a ⊙ b ~ c, d ⊙ e ~ f, a ≲ d, b ≲ e, for c ≲ f.</summary>
    ContainConcat,

    /// <summary>The containment of each field.</summary>
    ContainMerge,
    ConcatContainL,
    ConcatContainR,

    /// <summary>Three literal rows, by an index map over the left's fields and then the right's.</summary>
    ConcatConcrete,
    ConcatEmptyL,
    ConcatEmptyR,
    ConcatSwap,

    /// <summary>a ⊙ b ~ ab, b ⊙ c ~ bc, a ⊙ bc ~ abc, for ab ⊙ c ~ abc.</summary>
    ConcatAssocL,

    /// <summary>a ⊙ b ~ ab, b ⊙ c ~ bc, ab ⊙ c ~ abc, for a ⊙ bc ~ abc.</summary>
    ConcatAssocR,

    /// <summary>
    /// A combination; then for each of its three rows, the new row in the old and the old in the new.
    /// </summary>
    ConcatPermute,
    LiftContain,
    LiftConcat,
    TCInst,
    TCSuper,

    /// <summary>The constraint at each field of a literal row.</summary>
    AllIntro,
    AllElim,

    /// <summary>A containment, and <c>All</c> of its larger row.</summary>
    AllContain,

    /// <summary>A combination, and <c>All</c> of each operand.</summary>
    AllConcat,

    /// <summary><c>Ind</c> of the row, and the constraint at a step's field.</summary>
    AllMap,
    Ind,
    IndLift,

    /// <summary><c>Ind</c> of a step's own field. Like an assumption, it is bound by the step.</summary>
    IndField,
    SplitConcat,

    /// <summary>The combination that a literal row was sorted into.</summary>
    SplitConcrete,

    /// <summary>A split of each half; then how the matched fields, the others, and the halves combine.</summary>
    SplitPiecewise,
}

/// <summary>A proof of a constraint. It names no target: λρ⇒ reads it as an Fω⊗⊕ term, and Rω as an Ix term.</summary>
internal class Evidence(Rule rule, Ty conclusion, params Evidence[] premises)
{
    private bool? _closed;

    public Rule Rule { get; } = rule;

    public Ty Conclusion { get; } = conclusion;

    public Evidence[] Premises { get; private set; } = premises;

    /// <summary>The conclusion of a proof of containment.</summary>
    public Ty.Contain Contain => (Ty.Contain)Conclusion.Head();

    /// <summary>The conclusion of a proof of combination, or the combination that a split implies.</summary>
    public Ty.Concat Concat => Conclusion.Head() is Ty.Split split ? split.Combination : (Ty.Concat)Conclusion.Head();

    /// <summary>The proof past any filled holes.</summary>
    public Evidence Found
    {
        get
        {
            var evidence = this;
            while (evidence is { Rule: Rule.Wanted, Premises: [var filling] })
            {
                evidence = filling;
            }

            return evidence;
        }
    }

    /// <summary>Whether it needs no assumption and no type variable. Ask only once solving has ended.</summary>
    public bool IsClosed => _closed ??= StackGuard.IsLow ? StackGuard.Continue(FindClosed) : FindClosed();

    public static Evidence Assume(Ty constraint) => new(Rule.Local, constraint);

    public void Fill(Evidence proof) => Premises = [proof];

    protected virtual bool FindClosed() =>
        Rule is not (Rule.Local or Rule.IndField) && Conclusion.Zonk().IsClosed
            && Array.TrueForAll(Premises, premise => premise.IsClosed);

    /// <summary>A rule that moves fields, or picks one out, by their places.</summary>
    internal sealed class Indexed(Rule rule, Ty conclusion, ImmutableArray<int> places, params Evidence[] premises)
        : Evidence(rule, conclusion, premises)
    {
        public ImmutableArray<int> Places { get; } = places;
    }

    /// <summary>
    /// A rule that needs a type function: the one that it lifts by, or the predicate that it carries along.
    /// </summary>
    internal sealed class Under(Rule rule, Ty conclusion, Ty.Lam function, params Evidence[] premises)
        : Evidence(rule, conclusion, premises)
    {
        public Ty.Lam Function { get; } = function;

        protected override bool FindClosed() => Function.Zonk().IsClosed && base.FindClosed();
    }

    internal sealed class ByInstance(Ty conclusion, Instance instance, Ty[] arguments, Evidence[] premises)
        : Evidence(Rule.TCInst, conclusion, premises)
    {
        public Instance Instance { get; } = instance;

        public Ty[] Arguments { get; } = arguments;
    }

    internal sealed class ByInduction(Ty conclusion, Step step, Evidence induction, Evidence field)
        : Evidence(Rule.AllMap, conclusion, induction, field)
    {
        public Step Step { get; } = step;
    }
}
