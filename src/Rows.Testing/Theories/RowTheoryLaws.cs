using FsCheck;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>
/// The laws that the row solver relies on, as properties of a theory. A failure is labelled with the law that does not
/// hold. Each property also fails if the theory throws, or gives a malformed map.
/// </summary>
/// <remarks>Rows are made of <c>labels</c>. The default is a few short ones, some differing only in case.</remarks>
public static class RowTheoryLaws
{
    private static readonly string[] DefaultLabels = ["a", "b", "c", "A", "B", "name", "x_1", "é", "É", "a b"];

    /// <summary>Every law below.</summary>
    public static Property All(IRowTheory theory, params IReadOnlyList<string> labels) => Holds(theory, labels, rows =>
    {
        rows.Determinism();
        rows.Validity();
        rows.Permutation();
        rows.Containment();
        rows.Combination();
        rows.Subtraction();
        rows.Swap();
        rows.Sorting();
    });

    /// <summary>The same question gets the same answer.</summary>
    public static Property Determinism(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Determinism());

    /// <summary>Rows of at most one field are valid, and so are combinations and remainders of valid rows.</summary>
    public static Property Validity(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Validity());

    /// <summary>The allowed permutations have identities and inverses, and compose.</summary>
    public static Property Permutation(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Permutation());

    /// <summary>Containment is a preorder that extends permutation, with the empty row least.</summary>
    public static Property Containment(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Containment());

    /// <summary>Combination is associative, has the empty row as its unit, and contains its operands.</summary>
    public static Property Combination(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Combination());

    /// <summary>Subtraction undoes combination, and combination undoes subtraction.</summary>
    public static Property Subtraction(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Subtraction());

    /// <summary>If the theory allows swap, exchanging the operands gives the same fields.</summary>
    public static Property Swap(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Swap());

    /// <summary>An <see cref="IUnorderedRowTheory"/> lets each row be stably sorted by key.</summary>
    public static Property Sorting(IRowTheory theory, params IReadOnlyList<string> labels) =>
        Holds(theory, labels, rows => rows.Sorting());

    private static Property Holds(IRowTheory theory, IReadOnlyList<string> labels, Action<TheoryTrial> laws)
    {
        Guard.IsNotNull(theory);
        Guard.IsNotNull(labels);
        Guard.IsFalse(labels.Contains(null), nameof(labels), "A label is null.");
        string[] pool = labels.Count > 0 ? [.. labels] : DefaultLabels;
        return Claim.ForAll(new Sampler<LabelRows>(choices => LabelRows.Draw(pool, choices)), drawn =>
        {
            try
            {
                laws(new TheoryTrial(theory, drawn));
            }
            catch (Fault fault)
            {
                throw Claim.Refuted(fault.Diagnostic.Message);
            }
        });
    }
}
