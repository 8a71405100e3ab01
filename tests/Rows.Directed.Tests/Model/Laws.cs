using Values = System.Collections.Immutable.ImmutableDictionary<string, Rows.Directed.Tests.Model.Element>;

namespace Rows.Directed.Tests.Model;

/// <summary>
/// What the model asks of a proof. Each law throws if it fails, and otherwise counts the inputs that it tried.
/// </summary>
/// <param name="meaning">The model.</param>
/// <param name="most">How many objects to try, and how many inputs at each. Where there are more, it samples.</param>
internal sealed class Laws(Meaning meaning, int most)
{
    public int Natural(Proof proof) => Natural(proof.Conclusion, (at, values) => meaning.Run(proof, at, values));

    /// <summary>
    /// Each result is in the goal's set; and along each arrow of each wire, the function at its source carried by the
    /// covariant end is the function at its target carried by the other. That is naturality or extranaturality, by zone.
    /// </summary>
    public int Natural(DirectedSequent sequent, Func<Frame, Values, Element> family)
    {
        var tried = 0;
        foreach (var at in Objects(sequent))
        {
            foreach (var values in Inputs(sequent, at))
            {
                Assert.Contains(family(at, values), meaning.Types.Set(sequent.Goal, plus: true, at));
                tried++;
            }

            foreach (var (name, (category, here, _)) in at.Variables)
            {
                foreach (var f in category.Arrows.Where(arrow => arrow.Source == here.Source && arrow != here))
                {
                    var forwards = at.With(name, category, here, f);
                    var backwards = at.With(name, category, f, category.Identity(f.Target));
                    foreach (var values in Inputs(sequent, forwards.Boundary(start: false)))
                    {
                        Assert.Equal(
                            meaning.Transport(sequent, forwards, values, family),
                            meaning.Transport(sequent, backwards, values, family));
                        tried++;
                    }
                }
            }
        }

        return tried;
    }

    /// <summary>
    /// Running the proofs one after another gives the input back. Each has one hypothesis, and the same wires.
    /// </summary>
    public int Identity(params Proof[] proofs)
    {
        var sequent = proofs[0].Conclusion;
        var inputs = Objects(sequent).SelectMany(
            at => Inputs(sequent, at).Select(values => (at, Value: values.Values.Single()))).ToList();
        foreach (var (at, input) in inputs)
        {
            Assert.Equal(input, proofs.Aggregate(
                input,
                (value, proof) =>
                    meaning.Run(proof, at, Values.Empty.Add(proof.Conclusion.Hypotheses.Single().Name, value))));
        }

        return inputs.Count;
    }

    private IEnumerable<Frame> Objects(DirectedSequent sequent) =>
        Sample([.. sequent.Wires.Select(wire => meaning.World[wire.Category].Objects.ToList())])
            .Select(items => sequent.Wires.Zip(items).Aggregate(
                Frame.Empty,
                (frame, wire) => frame.With(wire.First.Name, meaning.World[wire.First.Category], wire.Second)));

    private IEnumerable<Values> Inputs(DirectedSequent sequent, Frame at) =>
        Sample([.. sequent.Hypotheses.Select(one => meaning.Types.Set(one.Type, plus: false, at))])
            .Select(values =>
                sequent.Hypotheses.Zip(values).ToImmutableDictionary(one => one.First.Name, one => one.Second));

    private IEnumerable<ImmutableArray<T>> Sample<T>(List<T>[] lists)
    {
        if (lists.Aggregate(1.0, (count, list) => count * list.Count) <= most)
        {
            return Element.Choices(lists);
        }

        var random = new Random(most);
        return Enumerable.Range(0, most).Select(
            _ => lists.Select(list => list[random.Next(list.Count)]).ToImmutableArray());
    }
}
