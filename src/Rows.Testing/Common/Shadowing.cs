using Rows.Syntax;

namespace Rows.Testing;

/// <summary>
/// Gives each binder the first name that captures nothing. A generator can then use fresh names, and its trees still
/// have as many variables hiding each other as they can.
/// </summary>
internal static class Shadowing
{
    // The first few are those that expanded evidence binds.
    private static readonly string[] TermNames = ["x", "y", "f", "e", "z", "w"];
    private static readonly string[] TypeNames = ["a", "b", "t", "m", "c", "d"];

    public static TTree Apply<TTree>(TTree tree)
        where TTree : Node => (TTree)Walk(tree, []);

    private static Node Walk(Node node, ImmutableDictionary<Variable, string> outer)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Walk, node, outer);
        }

        var (parts, names) = (Visitor.PartsOf(node), outer);
        for (var i = 0; i < parts.Count; i++)
        {
            var part = parts[i];
            switch (part.Kind)
            {
                case PartKind.Child:
                    parts[i] = part with { Child = Walk(part.Child!, names) };
                    break;
                case PartKind.Use:
                    parts[i] = part with { Text = names.GetValueOrDefault(part.Variable, part.Text!) };
                    break;
                case PartKind.Bind when part.Text != "_":
                    parts[i] = part with { Text = FirstHarmless(part.Variable, parts[(i + 1)..], names) };
                    names = names.SetItem(part.Variable, parts[i].Text!);
                    break;
                case PartKind.Close:
                    names = outer;
                    break;
            }
        }

        return Visitor.Rebuild(node, parts);
    }

    private static string FirstHarmless(Variable bound, List<Part> scope, ImmutableDictionary<Variable, string> names)
    {
        var taken = scope.SelectMany(part => part.Child?.Free.In(bound.Namespace) ?? [])
            .Where(name => name != bound.Name)
            .Select(name => names.GetValueOrDefault(bound with { Name = name }, name))
            .ToHashSet();
        var pool = bound.Namespace == Namespace.Term ? TermNames : TypeNames;
        return Array.Find(pool, name => !taken.Contains(name)) ?? Substitution.Fresh(pool[0], taken.Contains);
    }
}
