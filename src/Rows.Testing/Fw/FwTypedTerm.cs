using Rows.Syntax;

namespace Rows.Testing;

/// <summary>A term with its type, in <see cref="FwGenerators.Context"/>.</summary>
/// <param name="Term">The term.</param>
/// <param name="Type">Its type.</param>
public sealed record FwTypedTerm(FwTerm Term, FwType Type)
{
    /// <summary>A program with the term as its <c>main</c>, for <c>rows run</c>.</summary>
    public override string ToString()
    {
        var main = FwBuilder.Def("main", Type, Term);
        var isBare = !main.Free.In(Namespace.Type).Overlaps([FwGoals.Same, FwGoals.Box])
            && !main.Free.In(Namespace.Term).Overlaps([FwGoals.Box, FwDecl.Unwrapper(FwGoals.Box)]);
        return FwBuilder.Program(isBare ? [main] : [.. FwGoals.Declarations, main]).ToString();
    }
}
