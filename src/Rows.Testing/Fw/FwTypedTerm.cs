using Rows.Syntax;

namespace Rows.Testing;

/// <summary>A term with its type, in <see cref="FwGenerators.Context"/>.</summary>
public sealed class FwTypedTerm
{
    internal FwTypedTerm(FwTerm term, FwType type) => (Term, Type) = (term, type);

    /// <summary>The term.</summary>
    public FwTerm Term { get; }

    /// <summary>Its type.</summary>
    public FwType Type { get; }

    /// <summary>The term and its type.</summary>
    public void Deconstruct(out FwTerm term, out FwType type) => (term, type) = (Term, Type);

    /// <summary>
    /// A program with the term as its <c>main</c>, for <c>rows run</c>. Compact evidence has no text and is written
    /// out, so a comment lists the forms that it had.
    /// </summary>
    public override string ToString()
    {
        var main = FwBuilder.Def("main", Type, Term);
        var isBare = !main.Free.In(Namespace.Type).Overlaps([FwGoals.Same, FwGoals.Box])
            && !main.Free.In(Namespace.Term).Overlaps([FwGoals.Box, FwDecl.Unwrapper(FwGoals.Box)]);
        var compact = string.Join(", ", Subtrees.Of<FwTerm>(Term).Where(FwExpander.IsCompact).Select(Describe));
        return (compact.Length == 0 ? "" : $"-- compact evidence: {compact}\n")
            + FwBuilder.ProgramOf(isBare ? [main] : [.. FwGoals.Declarations, main]);
    }

    private static string Describe(FwTerm evidence) => evidence switch
    {
        FwTerm.IndexMap map => $"IndexMap {Show(map.Indices)}",
        FwTerm.Partition { Left.Length: var left, Indices: var places } =>
            $"Partition {Show(places.Take(left))} {Show(places.Skip(left))}",
        _ => evidence.GetType().Name,
    };

    private static string Show(IEnumerable<int> places) =>
        $"[{string.Join(", ", places.Select(place => Literals.Integer(place)))}]";
}
