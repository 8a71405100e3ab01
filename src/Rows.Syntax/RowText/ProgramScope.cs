namespace Rows.Syntax;

/// <summary>The scope of a program's declarations: each one's names are bound in those after it.</summary>
internal static class ProgramScope
{
    public static ImmutableArray<TDecl> Visit<TDecl>(
        Visitor v, ImmutableArray<TDecl> declarations, Func<TDecl, ImmutableArray<string>> termNames)
        where TDecl : Node
    {
        return v.MindsScope ? v.Each(declarations, VisitOne) : v.Children(declarations);

        TDecl VisitOne(TDecl declaration)
        {
            var visited = v.Child(declaration);

            // Asking for the summary refuses a malformed declaration before its names are read.
            _ = declaration.Summary;
            foreach (var name in termNames(declaration))
            {
                v.Bind(Namespace.Term, name);
            }

            return visited;
        }
    }
}
