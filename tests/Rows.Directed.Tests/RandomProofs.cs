using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

/// <summary>
/// Grows proofs by trying rules at random, whether or not they apply, and keeping what the kernel accepts.
/// </summary>
internal sealed class RandomProofs(int seed)
{
    private readonly Generator _make = new(seed);

    public Proof Grow(int steps)
    {
        var proof = Library.Standard.Derive(Axiom()).Value;
        for (var tries = 0; steps > 0 && tries < 40; tries++)
        {
            if (Attempt(proof, steps / 3) is { } step && Library.Standard.Derive(step) is { Succeeded: true } grown)
            {
                (proof, steps) = (grown.Value, steps - 1);
            }
        }

        return proof;
    }

    private ProofStep Axiom()
    {
        var (term, type) = (_make.Object("A"), _make.Type(0));
        return _make.Random.Next(3) == 0
            ? new ProofStep.HomRight(_make.WiresOf(term.FreeVariables()), term)
            : new ProofStep.Identity(_make.WiresOf(type.FreeVariables()), _make.Name("h"), type);
    }

    private ProofStep? Attempt(Proof proof, int steps)
    {
        var (wires, hypotheses, goal) = proof.Conclusion;
        var wire = wires.IsEmpty ? null : _make.Pick(wires);
        var used = hypotheses.IsEmpty ? null : _make.Pick(hypotheses);
        var name = _make.Name("h");
        return (_make.Random.Next(13), wire, used) switch
        {
            (0, _, _) => new ProofStep.TensorRight(proof, Grow(steps)),
            (1, _, { }) => new ProofStep.TensorLeft(proof, name, used.Name, _make.Pick(hypotheses).Name),
            (2, _, { }) => new ProofStep.ArrowRight(proof, used.Name),
            (3, _, { }) => new ProofStep.ArrowLeft(Grow(steps), proof, name, used.Name),
            (4, { }, _) => new ProofStep.HomLeft(proof, name, wire.Name, _make.Name("w")),
            (5, { }, _) => new ProofStep.EndRight(proof, wire.Name),
            (6, { }, { }) => new ProofStep.CoendLeft(proof, name, wire.Name, used.Name),
            (7, { }, _) => new ProofStep.Substitute(
                proof,
                _make.Substitution(
                    DirectedVariables.Of(new(wire.Name, _make.Pick(Enum.GetValues<Variance>())), wire.Category), 1)),
            (8 or 9, _, _) when Abstract(goal) is var (body, minus, plus) =>
                new ProofStep.CoendRight(proof, new("z", "A", body), minus, plus),
            (10 or 11, _, { }) when Abstract(used.Type) is var (body, minus, plus) =>
                new ProofStep.EndLeft(proof, name, used.Name, new("z", "A", body), minus, plus),
            (12, _, _) => CutInto(proof, Grow(2)),
            _ => null,
        };
    }

    private ProofStep.Cut? CutInto(Proof argument, Proof body) => body.Conclusion.Hypotheses.IsEmpty
        ? null
        : new(argument, body, _make.Pick(body.Conclusion.Hypotheses).Name);

    // Takes two variables of a type, at random, for the two ends of a bound one.
    private (DirectedType Body, DirectedObject Minus, DirectedObject Plus)? Abstract(DirectedType type)
    {
        if (type.FreeVariables() is not [_, ..] names)
        {
            return null;
        }

        var (minus, plus) = (_make.Pick(names), _make.Pick(names));
        return (type.Substitute(minus, Obj("z")).Substitute(plus, Obj("z")), Obj(minus), Obj(plus));
    }
}
