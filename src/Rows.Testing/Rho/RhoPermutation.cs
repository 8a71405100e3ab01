using Rows.Syntax;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>Reorders the fields, arms and givens of a program, as far as a row theory allows.</summary>
internal sealed class RhoPermutation(Choices choices, IRowTheory theory)
{
    private readonly RowShapes _shapes = new(choices, theory);

    public RhoProgram Of(RhoProgram program) => program
        .Rewrite<RhoTerm>(term => term switch
        {
            RhoTerm.Record(var fields) => new RhoTerm.Record(Permute(fields, field => Name(field.Label))),
            RhoTerm.Labels(var keys) => new RhoTerm.Labels(Permute(keys, Name)),
            RhoTerm.Case(var subject, [.. var arms, { Label: null } otherwise]) =>
                new RhoTerm.Case(subject, [.. Permute(arms, arm => Name(arm.Label)), otherwise]),
            RhoTerm.Case(var subject, var arms) => new RhoTerm.Case(subject, Permute(arms, arm => Name(arm.Label))),
            _ => term,
        })
        .Rewrite<RhoType>(type => type is RhoType.Row(var fields)
            ? new RhoType.Row(Permute(fields, field => (field.Label as RhoType.Label)?.Name))
            : type)
        .Rewrite<RhoScheme>(scheme => scheme with { Context = choices.Shuffle(scheme.Context) });

    private static string? Name(RhoTerm? label) => (label as RhoTerm.Label)?.Name;

    // A computed label may equal any other, so it keeps them all in their places.
    private ImmutableArray<T> Permute<T>(ImmutableArray<T> items, Func<T, string?> label) =>
        items.Any(item => label(item) is null)
            ? items
            : [.. _shapes.Permute([.. items.Select(item => new Field<T>(label(item)!, item))])
                .Select(field => field.Type)];
}
