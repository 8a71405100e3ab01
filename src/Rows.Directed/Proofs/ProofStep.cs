using Rows.Syntax;

namespace Rows.Directed;

/// <summary>
/// One use of a rule, read from its premises to its conclusion. Anyone may write one down; it becomes a
/// <see cref="Proof"/> only through <see cref="DirectedChecker.Derive"/>. Two premises share no names of wires.
/// </summary>
public abstract record ProofStep
{
    private ProofStep()
    {
    }

    /// <summary>The name of the rule.</summary>
    public string Rule => this switch
    {
        Identity => "Id",
        Lemma => "Def",
        Substitute => "Subst",
        Cut => "Cut",
        HomRight => "hom-R",
        HomLeft => "hom-L",
        TensorRight => "⊗-R",
        TensorLeft => "⊗-L",
        ArrowRight => "⊸-R",
        ArrowLeft => "⊸-L",
        EndRight => "end-R",
        EndLeft => "end-L",
        CoendRight => "coend-R",
        CoendLeft => "coend-L",
        _ => throw new UnreachableException(),
    };

    /// <summary>The proofs of the premises, in order.</summary>
    public ImmutableArray<Proof> Premises => this switch
    {
        Substitute step => [step.Premise],
        Cut step => [step.Argument, step.Body],
        HomLeft step => [step.Premise],
        TensorRight step => [step.Left, step.Right],
        TensorLeft step => [step.Premise],
        ArrowRight step => [step.Premise],
        ArrowLeft step => [step.Argument, step.Body],
        EndRight step => [step.Premise],
        EndLeft step => [step.Premise],
        CoendRight step => [step.Premise],
        CoendLeft step => [step.Premise],
        _ => [],
    };

    /// <summary>The trees that the step brings from outside.</summary>
    internal ImmutableArray<Node> Trees => this switch
    {
        Identity step => [new DirectedSequent(step.Wires, [], step.Type)],
        HomRight step => [new DirectedSequent(step.Wires, [], new DirectedType.Hom(step.Object, step.Object))],
        EndLeft step => [step.Type, step.Contravariant, step.Covariant],
        CoendRight step => [step.Type, step.Contravariant, step.Covariant],
        _ => [],
    };

    /// <summary>The contexts in which its parts were checked.</summary>
    internal IEnumerable<DirectedContext> Contexts => Premises.Select(premise => premise?.Context)
        .Concat(this is Substitute step ? [step.Substitution?.Context] : [])
        .Select(context => context ?? ThrowHelper.ThrowArgumentException<DirectedContext>("step", "It holds a null."));

    /// <summary>The name of the rule.</summary>
    public sealed override string ToString() => Rule;

    /// <summary><c>h : M ⊢ M</c></summary>
    public sealed record Identity(ImmutableArray<DirectedWire> Wires, string Hypothesis, DirectedType Type) : ProofStep;

    /// <summary>The sequent of a definition in the context, with new names for its hypotheses.</summary>
    public sealed record Lemma(string Name, ImmutableArray<string> Hypotheses) : ProofStep;

    /// <summary>Puts an object at both ends of some wires. The substitution gives one end of each.</summary>
    public sealed record Substitute(Proof Premise, DirectedSubstitution Substitution) : ProofStep;

    /// <summary>Feeds the goal of one proof to a hypothesis of another, and glues the wires of the two types.</summary>
    public sealed record Cut(Proof Argument, Proof Body, string Hypothesis) : ProofStep;

    /// <summary><c>⊢ hom(a, a)</c></summary>
    public sealed record HomRight(ImmutableArray<DirectedWire> Wires, DirectedObject Object) : ProofStep;

    /// <summary>
    /// Renames the covariant end of the wire <c>Source</c> to <c>Target</c>, and assumes an arrow between them.
    /// </summary>
    public sealed record HomLeft(Proof Premise, string Hypothesis, string Source, string Target) : ProofStep;

    /// <summary>Proves the tensor of two goals.</summary>
    public sealed record TensorRight(Proof Left, Proof Right) : ProofStep;

    /// <summary>Makes one hypothesis of two.</summary>
    public sealed record TensorLeft(Proof Premise, string Hypothesis, string Left, string Right) : ProofStep;

    /// <summary>Moves a hypothesis into the goal.</summary>
    public sealed record ArrowRight(Proof Premise, string Hypothesis) : ProofStep;

    /// <summary>Assumes a function from the goal of one proof to the hypothesis <c>Inner</c> of another.</summary>
    public sealed record ArrowLeft(Proof Argument, Proof Body, string Hypothesis, string Inner) : ProofStep;

    /// <summary>Binds a wire that has both ends in the goal.</summary>
    public sealed record EndRight(Proof Premise, string Wire) : ProofStep;

    /// <summary>
    /// Assumes an end, of which <c>Inner</c> is the body at two copies of one object, and glues the copies.
    /// </summary>
    public sealed record EndLeft(
        Proof Premise,
        string Hypothesis,
        string Inner,
        DirectedType.End Type,
        DirectedObject Contravariant,
        DirectedObject Covariant)
        : ProofStep;

    /// <summary>
    /// Proves a coend, of which the goal is the body at two copies of one object, and glues the copies.
    /// </summary>
    public sealed record CoendRight(
        Proof Premise, DirectedType.Coend Type, DirectedObject Contravariant, DirectedObject Covariant) : ProofStep;

    /// <summary>Binds a wire that has both ends in the hypothesis <c>Inner</c>.</summary>
    public sealed record CoendLeft(Proof Premise, string Hypothesis, string Wire, string Inner) : ProofStep;
}
