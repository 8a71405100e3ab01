using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Regroups a long chain of <c>++</c> by halves. As written, each step has a row of all the fields so far, which is
/// quadratic. Only the chain's first operands move, as far as their labels are known: there ⊙ is associative by the
/// theory alone, so the type and the value stay the same.
/// </summary>
/// <param name="operands">The two operands of a term, if it is a <c>++</c>.</param>
/// <param name="join">Makes a <c>++</c>.</param>
/// <param name="hasKnownLabels">Whether a term is, without being checked, a record of literal labels.</param>
internal sealed class ConcatChains<TTerm>(
    Func<TTerm, (TTerm Left, TTerm Right)?> operands,
    Func<TTerm, TTerm, SourceSpan, TTerm> join,
    Func<TTerm, bool> hasKnownLabels)
    where TTerm : Node
{
    // A chain that a person writes is left alone, so that its derivation and its errors follow the text.
    private const int LongestKept = 64;

    // The checker asks at each link of a chain, and only the outermost may walk it.
    private readonly HashSet<TTerm> _links = new(ReferenceEqualityComparer.Instance);

    public TTerm Regroup(TTerm chain, Scope scope)
    {
        // A given may speak of the chain as it is grouped.
        if (scope.HasCombinations || _links.Contains(chain))
        {
            return chain;
        }

        List<TTerm> terms = [];
        for (var link = chain; link is not null; link = operands(link)?.Left)
        {
            terms.Add(link);
        }

        if (terms.Count <= LongestKept)
        {
            return chain;
        }

        // From here terms[i] is the chain as far as operand i.
        terms.Reverse();
        TTerm Operand(int i) => i == 0 ? terms[0] : operands(terms[i])!.Value.Right;
        TTerm Halves(int first, int last) => first == last
            ? Operand(first)
            : join(
                Halves(first, (first + last) / 2),
                Halves(((first + last) / 2) + 1, last),
                Operand(first).Span.To(Operand(last).Span));

        var known = Enumerable.Range(0, terms.Count).TakeWhile(i => hasKnownLabels(Operand(i))).Count();
        if (known > LongestKept)
        {
            terms[known - 1] = Halves(0, known - 1);
            for (var i = known; i < terms.Count; i++)
            {
                terms[i] = join(terms[i - 1], Operand(i), terms[i].Span);
            }
        }

        _links.UnionWith(terms);
        return terms[^1];
    }
}
