namespace Rows.Directed;

/// <summary>
/// The rules, and the only maker of proofs. Each rule builds its conclusion, and formation then judges it: that is
/// what refuses a wire that two premises share, or one that escapes its binder.
/// </summary>
internal sealed class Kernel(DirectedContext context, Budget budget)
{
    // A sequent that is kept takes memory as well as time, so each of its nodes counts as several steps.
    private const int StepsForAKeptNode = 8;

    public Proof Apply(ProofStep step, SourceSpan span)
    {
        var conclusion = step switch
        {
            ProofStep.Identity rule => Identity(rule),
            ProofStep.Lemma rule => Lemma(rule),
            ProofStep.Substitute rule => Substitute(rule),
            ProofStep.Cut rule => Cut(rule),
            ProofStep.HomRight rule => HomRight(rule),
            ProofStep.HomLeft rule => HomLeft(rule),
            ProofStep.TensorRight rule => TensorRight(rule),
            ProofStep.TensorLeft rule => TensorLeft(rule),
            ProofStep.ArrowRight rule => ArrowRight(rule),
            ProofStep.ArrowLeft rule => ArrowLeft(rule),
            ProofStep.EndRight rule => EndRight(rule),
            ProofStep.EndLeft rule => EndLeft(rule),
            ProofStep.CoendRight rule => CoendRight(rule),
            ProofStep.CoendLeft rule => CoendLeft(rule),
            _ => throw new UnreachableException(),
        };
        new Formation(context, budget).Sequent(Keep(conclusion));
        return new Proof(step, conclusion, span, context, budget.Limits);
    }

    /// <summary>Exchange: the same proof, of a sequent that differs only in order and in its bound variables.</summary>
    public Proof Restate(Proof proof, DirectedSequent stated)
    {
        var (found, wanted) = (Sorted(proof.Conclusion), Sorted(stated));
        var same = found.Wires.SequenceEqual(wanted.Wires)
            && found.Hypotheses.Select(one => one.Name).SequenceEqual(wanted.Hypotheses.Select(one => one.Name))
            && found.AlphaEquals(wanted);
        return same
            ? new Proof(proof.Step, stated, proof.Span, context, budget.Limits)
            : throw DirectedErrors.PremiseDiffers(found, wanted);

        static DirectedSequent Sorted(DirectedSequent sequent) => new(
            [.. sequent.Wires.OrderBy(wire => wire.Name, StringComparer.Ordinal)],
            [.. sequent.Hypotheses.OrderBy(hypothesis => hypothesis.Name, StringComparer.Ordinal)],
            sequent.Goal);
    }

    /// <summary>Charges for a sequent that a proof will hold.</summary>
    public DirectedSequent Keep(DirectedSequent sequent)
    {
        var size = sequent.Summary.Size;
        budget.CheckTypeSize(size);
        budget.SolverStep((int)Math.Min(int.MaxValue, size * StepsForAKeptNode));
        return sequent;
    }

    // Id:  Φ ⊢ N type   ⟹   Φ± | N ⊢ N
    private static DirectedSequent Identity(ProofStep.Identity rule) =>
        new(rule.Wires, [new(rule.Hypothesis, rule.Type)], rule.Type);

    // hom-R:  Φ ⊢ a : A   ⟹   Φ± | · ⊢ hom(a, a)
    private static DirectedSequent HomRight(ProofStep.HomRight rule) =>
        new(rule.Wires, [], new DirectedType.Hom(rule.Object, rule.Object));

    // ⊗-R:  Δ₁ | Γ₁ ⊢ M₁   Δ₂ | Γ₂ ⊢ M₂   ⟹   Δ₁, Δ₂ | Γ₁, Γ₂ ⊢ M₁ ⊗ M₂
    private static DirectedSequent TensorRight(ProofStep.TensorRight rule)
    {
        var (left, right) = (rule.Left.Conclusion, rule.Right.Conclusion);
        return Beside(left, right) with { Goal = new DirectedType.Tensor(left.Goal, right.Goal) };
    }

    // ⊗-L:  Γ, M₁, M₂ ⊢ N   ⟹   Γ, M₁ ⊗ M₂ ⊢ N
    private static DirectedSequent TensorLeft(ProofStep.TensorLeft rule)
    {
        var rest = Without(Without(rule.Premise.Conclusion, rule.Left, out var left), rule.Right, out var right);
        return Assuming(rest, rule.Hypothesis, new DirectedType.Tensor(left, right));
    }

    // ⊸-R:  Γ, M ⊢ N   ⟹   Γ ⊢ M ⊸ N
    private static DirectedSequent ArrowRight(ProofStep.ArrowRight rule)
    {
        var rest = Without(rule.Premise.Conclusion, rule.Hypothesis, out var domain);
        return rest with { Goal = new DirectedType.Arrow(domain, rest.Goal) };
    }

    // ⊸-L:  Δ₁ | Γ₁ ⊢ M₁   Δ₂ | Γ₂, M₂ ⊢ N   ⟹   Δ₁, Δ₂ | Γ₁, Γ₂, M₁ ⊸ M₂ ⊢ N
    private static DirectedSequent ArrowLeft(ProofStep.ArrowLeft rule)
    {
        var argument = rule.Argument.Conclusion;
        var rest = Without(rule.Body.Conclusion, rule.Inner, out var codomain);
        return Assuming(Beside(argument, rest), rule.Hypothesis, new DirectedType.Arrow(argument.Goal, codomain));
    }

    // end-R:  Δ, x± : A | Γ ⊢ M   ⟹   Δ | Γ ⊢ end x : A. M
    private static DirectedSequent EndRight(ProofStep.EndRight rule)
    {
        var premise = rule.Premise.Conclusion;
        var wire = WireOf(premise, rule.Wire);
        return new(
            premise.Wires.Remove(wire),
            premise.Hypotheses,
            new DirectedType.End(wire.Name, wire.Category, premise.Goal));
    }

    // coend-L:  Δ, x± : A | Γ, M ⊢ N   ⟹   Δ | Γ, coend x : A. M ⊢ N
    private static DirectedSequent CoendLeft(ProofStep.CoendLeft rule)
    {
        var rest = Without(rule.Premise.Conclusion, rule.Inner, out var body);
        var wire = WireOf(rest, rule.Wire);
        var coend = new DirectedType.Coend(wire.Name, wire.Category, body);
        return Assuming(rest with { Wires = rest.Wires.Remove(wire) }, rule.Hypothesis, coend);
    }

    private static DirectedSequent Beside(DirectedSequent left, DirectedSequent right) =>
        left.Wires.IntersectBy(right.Wires.Select(wire => wire.Name), wire => wire.Name).FirstOrDefault() is { } shared
            ? throw DirectedErrors.WireJoinsPremises(default, shared.Name)
            : new([.. left.Wires, .. right.Wires], [.. left.Hypotheses, .. right.Hypotheses], right.Goal);

    private static DirectedSequent Assuming(DirectedSequent sequent, string name, DirectedType type) =>
        sequent with { Hypotheses = sequent.Hypotheses.Add(new(name, type)) };

    private static DirectedSequent Without(DirectedSequent sequent, string name, out DirectedType type)
    {
        Guard.IsNotNull(name);
        type = sequent.Hypotheses.FirstOrDefault(one => one.Name == name)?.Type
            ?? throw DirectedErrors.UnknownHypothesis(default, name, sequent.Hypotheses.Select(one => one.Name));
        return sequent with { Hypotheses = sequent.Hypotheses.RemoveAll(one => one.Name == name) };
    }

    private static DirectedWire WireOf(DirectedSequent sequent, string name)
    {
        Guard.IsNotNull(name);
        return sequent.Wires.FirstOrDefault(wire => wire.Name == name)
            ?? throw DirectedErrors.UnknownWire(default, name, sequent.Wires.Select(wire => wire.Name));
    }

    private DirectedSequent Lemma(ProofStep.Lemma rule)
    {
        Guard.IsNotNull(rule.Name);
        Guard.IsFalse(rule.Hypotheses.IsDefault, nameof(rule.Hypotheses));
        var sequent = context.SequentOf(rule.Name, rule.Hypotheses.Length, default);
        var renamed = sequent.Hypotheses.Zip(rule.Hypotheses, (one, name) => one with { Name = name });
        return sequent with { Hypotheses = [.. renamed] };
    }

    // Subst:  Φ ⊢ θ : Φ′   Δ, Φ′± | Γ ⊢ M   ⟹   Δ, Φ± | (Γ ⊢ M)[θ, θ*]
    private DirectedSequent Substitute(ProofStep.Substitute rule)
    {
        var (premise, substitution) = (rule.Premise.Conclusion, rule.Substitution);
        var wires = premise.Wires.ToDictionary(wire => wire.Name, wire => wire.Category);
        Dictionary<WireEnd, DirectedObject> images = [];
        foreach (var (end, category) in substitution.Target.Ends)
        {
            if (!wires.Remove(end.Name, out var own))
            {
                throw images.ContainsKey(end)
                    ? DirectedErrors.BothEnds(end.Name)
                    : DirectedErrors.UnknownWire(default, end.Name, premise.Wires.Select(wire => wire.Name));
            }

            images[end] = images[end.Flip()] = own == category
                ? substitution.Images[end]
                : throw DirectedErrors.WrongCategory(default, substitution.Images[end], category, own);
        }

        return EndMap.Of(images, context, budget).Apply(premise) with
        {
            Wires = [.. premise.Wires.Where(wire => wires.ContainsKey(wire.Name)), .. substitution.Source.Wires],
        };
    }

    // hom-L:  Δ, x± : A | (Γ ⊢ M)[x/y⁺]   ⟹   Δ, x± : A, y± : A | Γ, hom(x, y) ⊢ M
    private DirectedSequent HomLeft(ProofStep.HomLeft rule)
    {
        var premise = rule.Premise.Conclusion;
        var wire = WireOf(premise, rule.Source);
        if (rule.Source == rule.Target)
        {
            throw DirectedErrors.HomOfOneWire(default, rule.Hypothesis, wire.Name);
        }

        var renaming = DirectedRenaming.Of(new WireEnd(wire.Name, Variance.Covariant), wire.Category, rule.Target);
        var parted = EndMap.Of(renaming, context, budget).Apply(premise) with
        {
            Wires = premise.Wires.Add(wire with { Name = rule.Target }),
        };
        var hom = new DirectedType.Hom(new DirectedObject.Var(rule.Source), new DirectedObject.Var(rule.Target));
        return Assuming(parted, rule.Hypothesis, hom);
    }

    // Cut:  Δ₁ | Γ₁ ⊢ M   Δ₂ | Γ₂, M[ρ] ⊢ N   Δ₁, Δ₂ glue along ρ to Δ₀ ⊢ ρ₀   ⟹   Δ₀ | (Γ₁, Γ₂ ⊢ N)[ρ₀]
    private DirectedSequent Cut(ProofStep.Cut rule)
    {
        var argument = rule.Argument.Conclusion;
        var rest = Without(rule.Body.Conclusion, rule.Hypothesis, out var wanted);
        return new Seam(Beside(argument, rest), context, budget).JoinTypes(argument.Goal, wanted);
    }

    // end-L:  Δ | Γ, M[a[ρ]/x⁻, a/x⁺] ⊢ N   Δ glues along ρ to Δ₀ ⊢ ρ₀   ⟹   Δ₀ | (Γ, end x : A. M ⊢ N)[ρ₀]
    private DirectedSequent EndLeft(ProofStep.EndLeft rule)
    {
        var rest = Without(rule.Premise.Conclusion, rule.Inner, out var instance);
        RequireInstance(instance, rule.Type.Name, rule.Type.Body, rule.Contravariant, rule.Covariant);
        return new Seam(Assuming(rest, rule.Hypothesis, rule.Type), context, budget)
            .JoinCopies(rule.Contravariant, rule.Covariant, rule.Type.Category, Variance.Contravariant);
    }

    // coend-R:  Δ | Γ ⊢ M[a[ρ]/x⁻, a/x⁺]   Δ glues along ρ to Δ₀ ⊢ ρ₀   ⟹   Δ₀ | (Γ ⊢ coend x : A. M)[ρ₀]
    private DirectedSequent CoendRight(ProofStep.CoendRight rule)
    {
        var premise = rule.Premise.Conclusion;
        RequireInstance(premise.Goal, rule.Type.Name, rule.Type.Body, rule.Contravariant, rule.Covariant);
        return new Seam(premise with { Goal = rule.Type }, context, budget)
            .JoinCopies(rule.Contravariant, rule.Covariant, rule.Type.Category, Variance.Covariant);
    }

    private void RequireInstance(
        DirectedType found, string bound, DirectedType body, DirectedObject minus, DirectedObject plus)
    {
        // Each end is filled once. A body that repeats one is not well formed, and would multiply the witness.
        Dictionary<WireEnd, DirectedObject> images = new()
        {
            [new(bound, Variance.Contravariant)] = minus,
            [new(bound, Variance.Covariant)] = plus,
        };
        var map = new EndMap(
            end => images.Remove(end, out var image) ? image : null,
            [.. minus.FreeVariables(), .. plus.FreeVariables()],
            context,
            budget);
        var wanted = map.Apply(body, Variance.Covariant);
        if (images.Count > 0)
        {
            throw DirectedErrors.EndUnused(body.Span, bound, images.Keys.Min(end => end.Variance));
        }

        if (!found.AlphaEquals(wanted))
        {
            throw DirectedErrors.PremiseDiffers(found, wanted);
        }
    }
}
