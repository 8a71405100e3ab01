using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Writes the types that a generator knows into the term, or leaves them to inference.</summary>
internal sealed class RhoAnnotator(Choices choices, Annotations annotations)
{
    public bool KeepsSignature() => annotations == Annotations.Signatures || choices.Keeps(annotations);

    public RhoTerm Term(RhoTerm term, RhoType type) =>
        term is not (RhoTerm.Int or RhoTerm.Float or RhoTerm.Text or RhoTerm.Bool) && choices.Keeps(annotations)
            ? new RhoTerm.Annotated(term, type)
            : term;

    public RhoBinder Binder(string name, RhoType type) => new(name, choices.Keeps(annotations) ? type : null);

    public RhoTerm Instance(string function, params IEnumerable<RhoType> types) =>
        (choices.Keeps(annotations) ? types : [])
            .Aggregate<RhoType, RhoTerm>(new RhoTerm.Var(function), (term, type) => new RhoTerm.TypeApp(term, type));
}
