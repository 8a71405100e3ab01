using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>
/// Generators for λρ⇒ with its prelude. Each builds from the type downward and filters nothing, and what it shrinks
/// to is as well formed as what it draws. A null theory is the simple one.
/// </summary>
public static class RhoGenerators
{
    /// <summary>Kinds.</summary>
    public static Sampler<RhoKind> Kinds() => new(choices => RhoKindedTypes.Kind(choices, depth: 2));

    /// <summary>Types of a kind, with their free variables.</summary>
    public static Sampler<RhoOpenType> Types(RhoKind kind, IRowTheory? theory = null)
    {
        Guard.IsNotNull(kind);
        return new(choices =>
            new(new RhoKindedTypes(choices, new RowShapes(choices, theory ?? RowTheory.Simple)).Open(kind)));
    }

    /// <summary>Closed literal rows that the theory allows.</summary>
    public static Sampler<RhoType> Rows(IRowTheory? theory = null) =>
        Of(theory, (terms, scope) => Row(terms.Types.Fields(scope, 0, 2)));

    /// <summary>Closed constraints that hold.</summary>
    public static Sampler<RhoType> Constraints(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var hypotheses = terms.Schemes.Hypotheses(scope);
        return hypotheses.Instantiate(terms.Choices.OneOf([.. hypotheses.Givens, .. hypotheses.Consequences]));
    });

    /// <summary>Constraints that follow from satisfiable givens.</summary>
    public static Sampler<RhoOpenType> Entailments(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var hypotheses = terms.Schemes.Hypotheses(scope);
        var wanted = terms.Choices.OneOf(hypotheses.Consequences);
        return new RhoOpenType(new([.. hypotheses.Binders], terms.Choices.Shuffle(hypotheses.Givens), wanted));
    });

    /// <summary>A type and one of its supertypes, as the arrow from the first to the second.</summary>
    public static Sampler<RhoType.Arrow> Subtypings(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var type = terms.Types.Any(scope);
        return new RhoType.Arrow(terms.Types.Vary(type, down: true), terms.Types.Vary(type, down: false));
    });

    /// <summary>Closed, fully annotated terms, each as <c>(term : type)</c>.</summary>
    public static Sampler<RhoTerm.Annotated> Terms(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var type = terms.Types.Any(scope);
        return new RhoTerm.Annotated(terms.Term(type, scope), type);
    });

    /// <summary>
    /// Well-typed programs whose <c>main</c> ends, in a value with no function in it. Inference may refuse one from
    /// which annotations are left out.
    /// </summary>
    public static Sampler<RhoProgram> Programs(IRowTheory? theory = null, Annotations annotations = Annotations.All)
    {
        Guard.IsTrue(Enum.IsDefined(annotations), nameof(annotations));
        return Of(theory, (terms, _) => new RhoProgramGenerator(terms).Program(), annotations);
    }

    /// <summary>
    /// Programs that ML with extensible records and variants accepts, as Elm or PureScript would. They have no
    /// annotation but the signatures of four helpers, and their fields and arms stand in random order.
    /// </summary>
    public static Sampler<RhoProgram> MlPrograms() => new(choices => new MlProgramGenerator(choices).Program());

    internal static Sampler<T> Of<T>(
        IRowTheory? theory, Func<RhoTermGenerator, RhoScope, T> draw, Annotations annotations = Annotations.All)
        where T : notnull => new(choices =>
            draw(new RhoTermGenerator(choices, theory ?? RowTheory.Simple, annotations), new RhoScope(Depth: 3)));
}
