using Rows.Syntax;
using static Rows.Syntax.IxBuilder;
using static Rows.Typing.RwTypeTranslator;

namespace Rows.Typing;

/// <summary>
/// Makes a coercion of E-SING, which does not hold in Ix. The two types are equivalent in Rω and normal, so they
/// differ only in the forms of their singletons.
/// </summary>
internal sealed class RwCoercions(RwTranslation translation, RwTypeTranslator types, Names.Locals locals)
{
    /// <summary>A term whose type Ix can infer: an introduction form is given its type.</summary>
    public IxTerm Inferable(IxTerm term, Ty type) =>
        term is IxTerm.Lam or IxTerm.Pair or IxTerm.Let ? term.As(types.Of(type)) : term;

    public IxTerm Coerce(IxTerm term, Ty from, Ty to)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Coerce, term, from, to);
        }

        translation.Budget.SolverStep();
        return (from, to) switch
        {
            _ when from.Equals(to) => term,
            (Ty.Arrow a, Ty.Arrow b) => Lambda(
                x => Coerce(Inferable(term, a).Apply(Coerce(x, b.Domain, a.Domain)), a.Codomain, b.Codomain)),
            (Ty.Forall a, Ty.Forall b) => Quantified(Inferable(term, a), a, b),
            (Ty.Qualified a, Ty.Qualified b) => a.Constraint.Equals(b.Constraint)
                ? Lambda(evidence => Coerce(Inferable(term, a).Apply(evidence), a.Body, b.Body))
                : throw RwErrors.CastInPredicate(a.Constraint, b.Constraint),
            (Ty.Data { Fields: Ty.Row { Count: 1 } x } a, Ty.Data { Fields: Ty.Row y } b) =>
                Wrap(Coerce(Unwrap(term, a), x.TypeAt(0), y.TypeAt(0)), b),
            (Ty.Data { Fields: Ty.Row x } a, Ty.Data { Fields: Ty.Row y } b) =>
                Share(term, a, value => a.Shape == Shape.Pi ? EachField(value, x, y) : EachCase(value, x, y, b)),
            (Ty.Data a, Ty.Data b) when a.Fields.Base().Equals(b.Fields.Base()) =>
                Share(term, a, value => UnderLift(value, a, b)),
            _ => throw RwErrors.CastUnderConstructor(from, to),
        };
    }

    private static IxTerm Wrap(IxTerm content, Ty.Data singleton) => singleton.Shape switch
    {
        Shape.Pi => new IxTerm.Lam(IxNotation.Wildcard, null, content),
        Shape.Sigma => Pair(FZero, content),
        _ => content,
    };

    // A cast often meets what another has just wrapped.
    private IxTerm Unwrap(IxTerm term, Ty.Data singleton) => (singleton.Shape, term) switch
    {
        (Shape.Pi, IxTerm.Lam { Name: IxNotation.Wildcard } constant) => constant.Body,
        (Shape.Pi, _) => Inferable(term, singleton).Apply(FZero),
        (Shape.Sigma, IxTerm.Pair { First: IxTerm.Index } pair) => pair.Second,
        (Shape.Sigma, _) => Inferable(term, singleton).Snd(),
        _ => term,
    };

    private IxTerm.Lam Quantified(IxTerm term, Ty.Forall from, Ty.Forall to)
    {
        var variable = new Ty.Var(to.Name, to.Domain, 0);
        var bound = types.Bind(variable);
        return new IxTerm.Lam(
            bound.Name, null, Coerce(
                term.Apply(bound), from.Body.Instantiate(variable), to.Body.Instantiate(variable)));
    }

    private IxTerm EachField(IxTerm record, Ty.Row from, Ty.Row to) => translation.Library(
        "recordOf", types.Of(to), Table(
            from.Types.Select((type, i) => Coerce(record.Apply(Index(i)), type, to.TypeAt(i)))));

    private IxTerm EachCase(IxTerm variant, Ty.Row from, Ty.Row to, Ty result) => translation.Library(
        "variantCases",
        types.Of(from),
        types.Of(result),
        Table(from.Types.Select((type, i) => Lambda(x => Pair(Index(i), Coerce(x, type, to.TypeAt(i)))))),
        variant);

    // Between K (φ ρ) and K (ψ ρ), the field at an index i goes from φ (ρ.2 i) to ψ (ρ.2 i).
    private IxTerm UnderLift(IxTerm value, Ty.Data from, Ty.Data to)
    {
        IxTerm At(IxTerm index, IxTerm content)
        {
            var row = from.Fields.Base();
            var field = new Ty.Var("a", row.Kind.Element, 0);
            types.Define(field, types.Of(row).Snd().Apply(index));
            return Coerce(content, from.Fields.Lifter().Apply(field), to.Fields.Lifter().Apply(field));
        }

        return from.Shape == Shape.Pi
            ? Lambda(i => At(i, value.Apply(i)))
            : Pair(value.Fst(), At(value.Fst(), value.Snd()));
    }

    private IxTerm.Lam Lambda(Func<IxTerm, IxTerm> body)
    {
        var name = locals.Fresh("x");
        return new IxTerm.Lam(name, null, body(new IxTerm.Var(name)));
    }

    private IxTerm Share(IxTerm term, Ty type, Func<IxTerm, IxTerm> body)
    {
        if (term is IxTerm.Var)
        {
            return body(term);
        }

        var name = locals.Fresh("x");
        return new IxTerm.Let(name, null, Inferable(term, type), body(new IxTerm.Var(name)));
    }
}
