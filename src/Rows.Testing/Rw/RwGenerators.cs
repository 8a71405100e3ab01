using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>
/// Generators for Rω. Each builds from the type downward and filters nothing, and what it shrinks to is as well formed
/// as what it draws. A null theory is the simple one.
/// </summary>
public static class RwGenerators
{
    /// <summary>The context of the postulates that rows, predicates and terms use in place of literals.</summary>
    public static RwContext Context { get; } = new RwChecker().Check(new RwProgram(Postulates)).Value.Context;

    /// <summary>Kinds.</summary>
    public static Sampler<RwKind> Kinds() => new(choices => RwKindedTypes.Kind(choices, depth: 2));

    /// <summary>Types of a kind, with their free variables.</summary>
    public static Sampler<RwOpenType> Types(RwKind kind, IRowTheory? theory = null) =>
        Equivalences(kind, theory).Then((pair, _) => new RwOpenType(pair.Variables, [], pair.Left));

    /// <summary>Pairs of types of a kind that are equivalent without E-SING.</summary>
    public static Sampler<RwEquivalence> Equivalences(RwKind kind, IRowTheory? theory = null)
    {
        Guard.IsNotNull(kind);
        return new(choices =>
        {
            var types = new RwKindedTypes(choices, new RowShapes(choices, theory ?? RowTheory.Simple));
            var (left, right) = types.Equivalent(kind, depth: 3);
            return new RwEquivalence([.. types.Free], left, right);
        });
    }

    /// <summary>Literal rows that the theory allows, in <see cref="Context"/>.</summary>
    public static Sampler<RwType> Rows(IRowTheory? theory = null) =>
        Of(theory, (terms, scope) => Row(terms.Types.Fields(scope, 0, 2)));

    /// <summary>Predicates on literal rows that hold, in <see cref="Context"/>.</summary>
    public static Sampler<RwType> Constraints(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var hypotheses = terms.Schemes.Hypotheses(scope);
        return hypotheses.Instantiate(terms.Choices.OneOf([.. hypotheses.Givens, .. hypotheses.Consequences]));
    });

    /// <summary>Predicates that follow from satisfiable givens.</summary>
    public static Sampler<RwOpenType> Entailments(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var hypotheses = terms.Schemes.Hypotheses(scope);
        var wanted = terms.Choices.OneOf(hypotheses.Consequences);
        return new RwOpenType([.. hypotheses.Binders], terms.Choices.Shuffle(hypotheses.Givens), wanted);
    });

    /// <summary>Fully annotated terms in <see cref="Context"/>, each as <c>(term : type)</c>.</summary>
    public static Sampler<RwTerm.Annotated> Terms(IRowTheory? theory = null) => Of(theory, (terms, scope) =>
    {
        var type = terms.Types.Any(scope);
        return new RwTerm.Annotated(terms.Term(type, scope), type);
    });

    /// <summary>
    /// Well-typed programs whose <c>main</c> holds no function. Rω generalises nothing, so signatures always stay. The
    /// checker may refuse a program from which other annotations are left out.
    /// </summary>
    public static Sampler<RwProgram> Programs(IRowTheory? theory = null, Annotations annotations = Annotations.All)
    {
        Guard.IsTrue(Enum.IsDefined(annotations), nameof(annotations));
        return Of(theory, (terms, _) => terms.Schemes.Program(), annotations);
    }

    private static Sampler<T> Of<T>(
        IRowTheory? theory, Func<RwTermGenerator, RwScope, T> draw, Annotations annotations = Annotations.All)
        where T : notnull => new(choices =>
            draw(new RwTermGenerator(choices, theory ?? RowTheory.Simple, annotations), new RwScope(Depth: 3)));
}
