namespace Rows.Directed;

/// <summary>Spells out a call that has been checked, as lemmas, substitutions and one cut at a time.</summary>
internal sealed class CallElaborator(DirectedContext context, Kernel kernel, Budget budget)
{
    private readonly NameSupply _names = new(budget);

    public Proof Prove(DirectedTerm.Call call, DirectedSequent sequent)
    {
        var given = sequent.Hypotheses.ToDictionary(hypothesis => hypothesis.Name, hypothesis => hypothesis.Type);
        var general = MostGeneral(call, given.ContainsKey);
        var unifier = new Unifier(context, budget);
        var scope = unifier.Copy(general.Conclusion, call.Name);
        var stated = unifier.Copy(sequent, call.Name, rigid: true);
        foreach (var (name, type) in general.Conclusion.Hypotheses)
        {
            unifier.Unify(type, scope, given[name], stated);
        }

        unifier.Unify(general.Conclusion.Goal, scope, sequent.Goal, stated);
        return kernel.Restate(Instance(general, name => unifier.Resolve(scope[name], wire => wire.Name)), sequent);
    }

    /// <summary>The proof of which every use of the call is an instance.</summary>
    public Proof MostGeneral(DirectedTerm.Call call, Func<string, bool> isPassed)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(MostGeneral, call, isPassed);
        }

        var callee = context.SequentOf(call.Name, call.Arguments.Length, call.Span);
        HashSet<string> cut = [];
        var names = call.Arguments
            .Zip(callee.Hypotheses, (argument, hypothesis) => argument is DirectedTerm.Var(var name)
                ? name
                : _names.Fresh(hypothesis.Name, other => isPassed(other) || !cut.Add(other)))
            .ToImmutableArray();
        var proof = kernel.Apply(new ProofStep.Lemma(call.Name, names), call.Span);
        foreach (var (argument, name) in call.Arguments.Zip(names))
        {
            proof = argument is DirectedTerm.Call inner ? Cut(MostGeneral(inner, isPassed), proof, name) : proof;
        }

        return proof;
    }

    // Each side gets the unifier with a wire of its own for every variable in it, which gluing then joins up again.
    private Proof Cut(Proof argument, Proof body, string hypothesis)
    {
        var unifier = new Unifier(context, budget);
        var (left, right) = (unifier.Copy(argument.Conclusion, ""), unifier.Copy(body.Conclusion, ""));
        var wanted = body.Conclusion.Hypotheses.First(one => one.Name == hypothesis).Type;
        unifier.Unify(argument.Conclusion.Goal, left, wanted, right);
        HashSet<string> taken = [];
        return kernel.Apply(new ProofStep.Cut(Apart(argument, left), Apart(body, right), hypothesis), body.Span);

        Proof Apart(Proof proof, Unifier.Scope scope) =>
            Instance(proof, name => unifier.Resolve(scope[name], _ => _names.Fresh(name, other => !taken.Add(other))));
    }

    private Proof Instance(Proof proof, Func<string, DirectedObject> imageOf)
    {
        var changed = proof.Conclusion.Wires
            .Select(wire => (End: new WireEnd(wire.Name, Variance.Covariant), wire.Category, Image: imageOf(wire.Name)))
            .Where(wire => wire.Image != new DirectedObject.Var(wire.End.Name))
            .ToDictionary(wire => wire.End);
        if (changed.Count == 0)
        {
            return proof;
        }

        var target = DirectedVariables.From(changed.Select(wire => KeyValuePair.Create(wire.Key, wire.Value.Category)));
        var substitution = DirectedSubstitution.From(context, target, end => changed[end].Image, budget);
        return kernel.Apply(new ProofStep.Substitute(proof, substitution), proof.Span);
    }
}
