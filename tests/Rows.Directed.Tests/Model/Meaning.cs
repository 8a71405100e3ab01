using Values = System.Collections.Immutable.ImmutableDictionary<string, Rows.Directed.Tests.Model.Element>;

namespace Rows.Directed.Tests.Model;

/// <summary>The meaning of proofs: at an object for each wire, a function from the hypotheses to the goal.</summary>
internal sealed class Meaning(World world, Func<string, Proof> definitions)
{
    public World World { get; } = world;

    public Profunctors Types { get; } = new(world);

    public Element Run(Proof proof, Frame at, Values values) => proof.Step switch
    {
        ProofStep.Identity step => values[step.Hypothesis],
        ProofStep.Lemma step when definitions(step.Name) is var lemma => Run(
            lemma,
            at,
            lemma.Conclusion.Hypotheses.Zip(step.Hypotheses)
                .ToImmutableDictionary(one => one.First.Name, one => values[one.Second])),
        ProofStep.Substitute step => Run(step.Premise, Substituted(step.Substitution, at), values),
        ProofStep.Cut step => Cut(step, proof.Conclusion, at, values),
        ProofStep.HomRight step => Element.Of(Types.Arrow(step.Object, plus: true, at)),
        ProofStep.HomLeft step => HomLeft(step, proof.Conclusion, at, values),
        ProofStep.TensorRight step => Element.Tuple(Run(step.Left, at, values), Run(step.Right, at, values)),
        ProofStep.TensorLeft step when values[step.Hypothesis].Parts is [var left, var right] =>
            Run(step.Premise, at, values.SetItem(step.Left, left).SetItem(step.Right, right)),
        ProofStep.ArrowRight step => Element.Function(
            Types.Set(TypeOf(step.Premise.Conclusion, step.Hypothesis), plus: false, at),
            argument => Run(step.Premise, at, values.SetItem(step.Hypothesis, argument))),
        ProofStep.ArrowLeft step =>
            Run(step.Body, at, values.SetItem(step.Inner, values[step.Hypothesis].At(Run(step.Argument, at, values)))),
        ProofStep.EndRight step when CategoryOf(step.Premise, step.Wire) is var category =>
            Element.Tuple(
                category.Objects.Select(item => Run(step.Premise, at.With(step.Wire, category, item), values))),
        ProofStep.EndLeft step => EndLeft(step, proof.Conclusion, at, values),
        ProofStep.CoendRight step => CoendRight(step, proof.Conclusion, at, values),
        ProofStep.CoendLeft step when values[step.Hypothesis] is var member => Run(
            step.Premise,
            at.With(step.Wire, CategoryOf(step.Premise, step.Wire), member.Tag),
            values.SetItem(step.Inner, member.Parts[0])),
        _ => throw new ArgumentOutOfRangeException(nameof(proof)),
    };

    /// <summary>Carries a function at the start of an arrow to its finish, where the values lie.</summary>
    public Element Transport(DirectedSequent sequent, Frame along, Values values, Func<Frame, Values, Element> function)
    {
        var pulled = sequent.Hypotheses.ToImmutableDictionary(
            one => one.Name, one => Types.Act(one.Type, plus: false, along, values[one.Name]));
        return Types.Act(sequent.Goal, plus: true, along, function(along.Boundary(start: true), pulled));
    }

    private static DirectedType TypeOf(DirectedSequent sequent, string name) =>
        sequent.Hypotheses.Single(one => one.Name == name).Type;

    // Gives a premise's wires their objects: from the types that the conclusion shares, then across the seam.
    private static Frame Spread(
        Frame at,
        IEnumerable<(DirectedType Inner, DirectedType Outer)> shared,
        IEnumerable<string> left,
        IEnumerable<string> right)
    {
        var known = ImmutableDictionary<string, Frame.Ends>.Empty.AddRange(shared
            .SelectMany(pair => Profunctors.Occurrences(pair.Inner).Zip(Profunctors.Occurrences(pair.Outer)))
            .Select(pair => KeyValuePair.Create(pair.First, at.Variables[pair.Second])));
        var seam = left.Zip(right).Concat(right.Zip(left)).ToList();
        while (seam.FindIndex(pair => known.ContainsKey(pair.First)) is >= 0 and var index)
        {
            known = known.Add(seam[index].Second, known[seam[index].First]);
            seam.RemoveAt(index);
        }

        return new Frame(known);
    }

    private static IEnumerable<(DirectedType, DirectedType)> Kept(
        Proof premise, DirectedSequent conclusion, string? except) =>
        premise.Conclusion.Hypotheses.Where(one => one.Name != except)
            .Select(one => (one.Type, TypeOf(conclusion, one.Name)));

    private FiniteCategory CategoryOf(Proof proof, string wire) =>
        World[proof.Conclusion.Wires.Single(one => one.Name == wire).Category];

    private Frame Substituted(DirectedSubstitution substitution, Frame at) =>
        substitution.Images.Aggregate(at, (frame, image) => frame.With(
            image.Key.Name,
            World[substitution.Target.Ends[image.Key]],
            Types.Arrow(image.Value, plus: true, at).Source));

    private Element Cut(ProofStep.Cut step, DirectedSequent conclusion, Frame at, Values values)
    {
        var inner = Spread(
            at,
            [
                .. Kept(step.Argument, conclusion, null),
                .. Kept(step.Body, conclusion, step.Hypothesis),
                (step.Body.Conclusion.Goal, conclusion.Goal),
            ],
            Profunctors.Occurrences(step.Argument.Conclusion.Goal),
            Profunctors.Occurrences(TypeOf(step.Body.Conclusion, step.Hypothesis)));
        return Run(step.Body, inner, values.SetItem(step.Hypothesis, Run(step.Argument, inner, values)));
    }

    // The premise holds where both ends are the source. The covariant end is then carried along the arrow.
    private Element HomLeft(ProofStep.HomLeft step, DirectedSequent conclusion, Frame at, Values values)
    {
        var (arrow, category) = (values[step.Hypothesis].Arrow!, CategoryOf(step.Premise, step.Source));
        var rest = conclusion with { Hypotheses = conclusion.Hypotheses.RemoveAll(one => one.Name == step.Hypothesis) };
        var along = at.With(step.Target, category, category.Identity(arrow.Target), arrow);
        return Transport(rest, along, values, (start, pulled) => Run(step.Premise, start, pulled));
    }

    private Element EndLeft(ProofStep.EndLeft step, DirectedSequent conclusion, Frame at, Values values)
    {
        var inner = Spread(
            at,
            [
                .. Kept(step.Premise, conclusion, step.Inner),
                (step.Type, TypeOf(conclusion, step.Hypothesis)),
                (step.Premise.Conclusion.Goal, conclusion.Goal),
            ],
            Profunctors.Occurrences(step.Contravariant),
            Profunctors.Occurrences(step.Covariant));
        var component = values[step.Hypothesis].Parts[Types.Arrow(step.Covariant, plus: true, inner).Source];
        return Run(step.Premise, inner, values.SetItem(step.Inner, component));
    }

    private Element CoendRight(ProofStep.CoendRight step, DirectedSequent conclusion, Frame at, Values values)
    {
        var inner = Spread(
            at,
            [.. Kept(step.Premise, conclusion, null), (step.Type, conclusion.Goal)],
            Profunctors.Occurrences(step.Contravariant),
            Profunctors.Occurrences(step.Covariant));
        var item = Types.Arrow(step.Covariant, plus: true, inner).Source;
        return Types.Inject(
            (DirectedType.Coend)conclusion.Goal, plus: true, at, item, Run(step.Premise, inner, values));
    }
}
