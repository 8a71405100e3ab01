using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Short forms for the target terms that elaboration writes most.</summary>
internal static class FwTerms
{
    public static FwTerm Unit { get; } = new FwTerm.Tuple([]);

    public static FwTerm Call(this FwTerm function, params ReadOnlySpan<FwTerm> arguments)
    {
        foreach (var argument in arguments)
        {
            function = new FwTerm.App(function, argument);
        }

        return function;
    }

    public static FwTerm For(this FwTerm function, params ReadOnlySpan<FwType> arguments)
    {
        foreach (var argument in arguments)
        {
            function = new FwTerm.TypeApp(function, argument);
        }

        return function;
    }

    public static FwTerm Item(this FwTerm tuple, int index) => new FwTerm.Project(tuple, index);

    /// <summary>
    /// The projection of a containment, or the concatenation of a combination, at a view of the rows.
    /// </summary>
    public static FwTerm OnRecords(this FwTerm evidence, FwType view) => evidence.Item(0).For(view);

    /// <summary>The injection of a containment, or the elimination of a combination, at a view of the rows.</summary>
    public static FwTerm OnVariants(this FwTerm evidence, FwType view) => evidence.Item(1).For(view);

    /// <summary>The containment of one operand in a combination.</summary>
    public static FwTerm Half(this FwTerm combination, RowSide side) => combination.Item(side == RowSide.Left ? 2 : 3);
}
