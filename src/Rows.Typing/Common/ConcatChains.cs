using Rows.Syntax;
using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>
/// Regroups a long chain of <c>++</c> by halves. As written, each step has a row of all the fields so far, which is
/// quadratic. Only the chain's first operands move, as far as their labels are known: there ⊙ is associative by the
/// theory alone, so the type and the value stay the same.
/// </summary>
internal abstract class ConcatChains<TTerm, TField>(CheckedTheory theory)
    where TTerm : Node
{
    // A chain that a person writes is left alone, so that its derivation and its errors follow the text.
    private const int LongestKept = 64;

    // The checker asks at each link of a chain, and only the outermost may walk it.
    private readonly HashSet<TTerm> _links = new(ReferenceEqualityComparer.Instance);

    /// <summary>The term to check in the place of a chain, or null if it is best as it is.</summary>
    public TTerm? Regroup(TTerm chain, Scope scope)
    {
        // A given may speak of the chain as it is grouped.
        if (scope.HasCombinations || _links.Contains(chain))
        {
            return null;
        }

        List<TTerm> links = [];
        for (var link = chain; link is not null; link = Operands(link)?.Left)
        {
            links.Add(link);
        }

        if (links.Count <= LongestKept)
        {
            return null;
        }

        // From here links[i] is the chain as far as operands[i].
        links.Reverse();
        TTerm[] operands = [links[0], .. links.Skip(1).Select(link => Operands(link)!.Value.Right)];
        var known = operands.TakeWhile(HasKnownLabels).Count();
        if (known > LongestKept)
        {
            links[known - 1] = ByHalves(operands.AsSpan(..known));
            for (var i = known; i < links.Count; i++)
            {
                links[i] = Concat(links[i - 1], operands[i], links[i].Span);
            }
        }

        _links.UnionWith(links);
        return known > LongestKept ? links[^1] : null;
    }

    /// <summary>The operands of a term, if it is a <c>++</c>.</summary>
    protected abstract (TTerm Left, TTerm Right)? Operands(TTerm term);

    /// <summary>The fields of a term, if it is a record literal.</summary>
    protected abstract ImmutableArray<TField>? Fields(TTerm term);

    /// <summary>The label of a field, unless that is computed.</summary>
    protected abstract string? LabelOf(TField field);

    /// <summary>The type of a term, if it is a name in scope.</summary>
    protected abstract Ty? TypeOfName(TTerm term);

    protected abstract TTerm Concat(TTerm left, TTerm right, SourceSpan span);

    protected abstract TTerm Record(ImmutableArray<TField> fields, SourceSpan span);

    private bool HasKnownLabels(TTerm term) => Fields(term)?.All(one => LabelOf(one) is not null)
        ?? (TypeOfName(term)?.Head() is Ty.Data { Shape: not Shape.Sigma } record
            && LiteralRows.Keyed(record.Fields) is not null);

    // {ā} ++ {b̄} = {ā, b̄}, where the theory puts the two rows end to end. That needs no evidence.
    private TTerm ByHalves(ReadOnlySpan<TTerm> operands)
    {
        if (operands is [var only])
        {
            return only;
        }

        var (left, right) = (ByHalves(operands[..(operands.Length / 2)]), ByHalves(operands[(operands.Length / 2)..]));
        var span = left.Span.To(right.Span);
        return Fields(left) is { } first && Fields(right) is { } second && theory.Appends(Keys(first), Keys(second))
            ? Record(first.AddRange(second), span)
            : Concat(left, right, span);
    }

    private RowKeys Keys(ImmutableArray<TField> fields) => new(fields.Select(one => theory.KeyOf(LabelOf(one)!)));
}
