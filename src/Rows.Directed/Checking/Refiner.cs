namespace Rows.Directed;

/// <summary>What is left to prove after a rule, and how to state the rule once that is proved.</summary>
/// <param name="Justify">Makes the step from a function that gives the proof of each premise in turn.</param>
/// <param name="Premises">Each new goal, with the term that is to prove it.</param>
internal sealed record Refinement(
    Func<Func<Proof>, ProofStep> Justify, params (Goal Goal, DirectedTerm Term)[] Premises);

/// <summary>The rules, read from the conclusion to the premises.</summary>
/// <param name="context">The declarations.</param>
/// <param name="budget">Counts the steps.</param>
/// <param name="justifies">Whether the refinements will be asked for their steps.</param>
internal sealed class Refiner(DirectedContext context, Budget budget, bool justifies)
{
    public Refinement Refine(Goal goal, DirectedTerm term) => term switch
    {
        DirectedTerm.Var variable => Identity(goal, variable),
        DirectedTerm.Refl refl => HomRight(goal, refl),
        DirectedTerm.LetRefl let => HomLeft(goal, let),
        DirectedTerm.Pair pair => TensorRight(goal, pair),
        DirectedTerm.LetPair let => TensorLeft(goal, let),
        DirectedTerm.Lam lam => ArrowRight(goal, lam),
        DirectedTerm.LetApp let => ArrowLeft(goal, let),
        DirectedTerm.Gen gen => EndRight(goal, gen),
        DirectedTerm.LetAt let => EndLeft(goal, let),
        DirectedTerm.Pack pack => CoendRight(goal, pack),
        DirectedTerm.LetPack let => CoendLeft(goal, let),
        _ => throw new UnreachableException(),
    };

    private static (Goal First, Goal Second) Divide(Goal goal, DirectedTerm first, DirectedTerm second, string? bound)
    {
        // Only the smaller term is asked for its hypotheses, so a long chain costs no more than its length.
        return first.Summary.Size <= second.Summary.Size
            ? (goal.SplitOff(first.FreeVariables()), goal)
            : (goal, goal.SplitOff(second.FreeVariables().Where(name => name != bound)));
    }

    private static T Conclusion<T>(Goal goal, DirectedTerm term, Connective wanted)
        where T : Formula =>
        goal.Conclusion as T ?? throw DirectedErrors.WrongGoal(term.Span, wanted, goal.Read(goal.Conclusion));

    private static T Take<T>(Goal goal, string name, DirectedTerm term, Connective wanted)
        where T : Formula
    {
        var type = goal.Take(name);
        return type as T ?? throw DirectedErrors.WrongHypothesis(term.Span, name, wanted, goal.Read(type));
    }

    private static string Open(Goal goal, Formula.Binder binder, string name, DirectedTerm term)
    {
        Formation.RequireName(name, term.Span);
        goal.Wires.Open(binder.Bound, name);
        return binder.Bound.Name;
    }

    // Id:  Φ ⊢ N type   ⟹   N ⊢ N
    private static Refinement Identity(Goal goal, DirectedTerm.Var variable)
    {
        var (wires, hypotheses, type) = goal.Read();
        return hypotheses[0].Type.AlphaEquals(type)
            ? new(_ => new ProofStep.Identity(wires, variable.Name, type))
            : throw DirectedErrors.NotTheGoal(variable.Span, variable.Name, hypotheses[0].Type, type);
    }

    // hom-R:  Φ ⊢ a : A   ⟹   · ⊢ hom(a, a)
    private static Refinement HomRight(Goal goal, DirectedTerm.Refl refl)
    {
        Conclusion<Formula.Hom>(goal, refl, Connective.Hom);
        var (wires, _, type) = goal.Read();
        var (source, target) = (DirectedType.Hom)type;
        return source == target
            ? new(_ => new ProofStep.HomRight(wires, source))
            : throw DirectedErrors.EndsDiffer(refl.Span, source, target);
    }

    // hom-L:  (Γ ⊢ M)[x/y⁺]   ⟹   Γ, hom(x, y) ⊢ M
    private static Refinement HomLeft(Goal goal, DirectedTerm.LetRefl let)
    {
        var hom = Take<Formula.Hom>(goal, let.Subject, let, Connective.Hom);
        if (hom is not { Source.Wire: { } x, Target.Wire: { } y })
        {
            throw DirectedErrors.HomOfTerms(let.Span, let.Subject, goal.Read(hom));
        }

        if (x == y)
        {
            throw DirectedErrors.HomOfOneWire(let.Span, let.Subject, x.Name);
        }

        x.Attach(Variance.Covariant, y[Variance.Covariant]);
        goal.Wires.Remove(y);
        return new(next => new ProofStep.HomLeft(next(), let.Subject, x.Name, y.Name), (goal, let.Body));
    }

    // ⊗-R:  Δ₁ | Γ₁ ⊢ M₁   Δ₂ | Γ₂ ⊢ M₂   ⟹   Δ₁, Δ₂ | Γ₁, Γ₂ ⊢ M₁ ⊗ M₂
    private static Refinement TensorRight(Goal goal, DirectedTerm.Pair pair)
    {
        var tensor = Conclusion<Formula.Tensor>(goal, pair, Connective.Tensor);
        var (left, right) = Divide(goal, pair.First, pair.Second, bound: null);
        (left.Conclusion, right.Conclusion) = (tensor.Left, tensor.Right);
        Goal.Separate(left, right, pair.Span);
        return new(next => new ProofStep.TensorRight(next(), next()), (left, pair.First), (right, pair.Second));
    }

    // ⊗-L:  Γ, M₁, M₂ ⊢ N   ⟹   Γ, M₁ ⊗ M₂ ⊢ N
    private static Refinement TensorLeft(Goal goal, DirectedTerm.LetPair let)
    {
        var tensor = Take<Formula.Tensor>(goal, let.Subject, let, Connective.Tensor);
        goal.Assume(let.Left, tensor.Left);
        goal.Assume(let.Right, tensor.Right);
        return new(next => new ProofStep.TensorLeft(next(), let.Subject, let.Left, let.Right), (goal, let.Body));
    }

    // ⊸-R:  Γ, M ⊢ N   ⟹   Γ ⊢ M ⊸ N
    private static Refinement ArrowRight(Goal goal, DirectedTerm.Lam lam)
    {
        var arrow = Conclusion<Formula.Arrow>(goal, lam, Connective.Arrow);
        goal.Assume(lam.Name, arrow.Left);
        goal.Conclusion = arrow.Right;
        return new(next => new ProofStep.ArrowRight(next(), lam.Name), (goal, lam.Body));
    }

    // ⊸-L:  Δ₁ | Γ₁ ⊢ M₁   Δ₂ | Γ₂, M₂ ⊢ N   ⟹   Δ₁, Δ₂ | Γ₁, Γ₂, M₁ ⊸ M₂ ⊢ N
    private static Refinement ArrowLeft(Goal goal, DirectedTerm.LetApp let)
    {
        var arrow = Take<Formula.Arrow>(goal, let.Subject, let, Connective.Arrow);
        var (argument, body) = Divide(goal, let.Argument, let.Body, let.Name);
        (argument.Conclusion, body.Conclusion) = (arrow.Left, goal.Conclusion);
        body.Assume(let.Name, arrow.Right);
        Goal.Separate(argument, body, let.Span);
        return new(
            next => new ProofStep.ArrowLeft(next(), next(), let.Subject, let.Name),
            (argument, let.Argument),
            (body, let.Body));
    }

    // end-R:  Δ, x± : A | Γ ⊢ M   ⟹   Δ | Γ ⊢ end x : A. M
    private static Refinement EndRight(Goal goal, DirectedTerm.Gen gen)
    {
        var end = Conclusion<Formula.End>(goal, gen, Connective.End);
        var wire = Open(goal, end, gen.Wire, gen);
        goal.Conclusion = end.Body;
        return new(next => new ProofStep.EndRight(next(), wire), (goal, gen.Body));
    }

    // end-L:  Γ, M[a′/x⁻, a/x⁺] ⊢ N   a′ is glued to a   ⟹   Γ, end x : A. M ⊢ N
    private Refinement EndLeft(Goal goal, DirectedTerm.LetAt let)
    {
        var end = Take<Formula.End>(goal, let.Subject, let, Connective.End);
        var (type, minus, plus) = Instantiate(goal, end, let.Witness, Variance.Contravariant);
        goal.Assume(let.Name, end.Body);
        return new(
            next => new ProofStep.EndLeft(next(), let.Subject, let.Name, (DirectedType.End)type, minus, plus),
            (goal, let.Body));
    }

    // coend-R:  Γ ⊢ M[a′/x⁻, a/x⁺]   a′ is glued to a   ⟹   Γ ⊢ coend x : A. M
    private Refinement CoendRight(Goal goal, DirectedTerm.Pack pack)
    {
        var coend = Conclusion<Formula.Coend>(goal, pack, Connective.Coend);
        var (type, minus, plus) = Instantiate(goal, coend, pack.Witness, Variance.Covariant);
        goal.Conclusion = coend.Body;
        return new(next => new ProofStep.CoendRight(next(), (DirectedType.Coend)type, minus, plus), (goal, pack.Body));
    }

    // coend-L:  Δ, x± : A | Γ, M ⊢ N   ⟹   Δ | Γ, coend x : A. M ⊢ N
    private static Refinement CoendLeft(Goal goal, DirectedTerm.LetPack let)
    {
        var coend = Take<Formula.Coend>(goal, let.Subject, let, Connective.Coend);
        var wire = Open(goal, coend, let.Wire, let);
        goal.Assume(let.Name, coend.Body);
        return new(next => new ProofStep.CoendLeft(next(), let.Subject, wire, let.Name), (goal, let.Body));
    }

    // The kernel wants the binder as it reads once the wires are cut, and the two copies of the witness.
    private (DirectedType Type, DirectedObject Contravariant, DirectedObject Covariant) Instantiate(
        Goal goal, Formula.Binder binder, DirectedObject witness, Variance side)
    {
        var instantiation = new Instantiation(context, goal, witness, budget);
        instantiation.CutWires(binder.Bound, side);
        var type = justifies ? goal.Read(binder) : null;
        var (minus, plus) = instantiation.Fill(binder.Bound, side);
        return type is null ? default : (type, goal.Read(minus), goal.Read(plus));
    }
}
