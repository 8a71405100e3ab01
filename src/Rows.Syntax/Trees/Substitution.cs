using System.Globalization;

namespace Rows.Syntax;

/// <summary>Capture-avoiding substitution. A subtree that does not mention the variable is kept as it is.</summary>
internal static class Substitution
{
    public static Node Apply(Node tree, Variable variable, Node replacement) =>
        Start(tree, variable, new Image(replacement, null));

    /// <summary>Renames the free occurrences of a variable.</summary>
    public static Node Rename(Node tree, Variable variable, string name) =>
        Start(tree, variable, new Image(null, name));

    /// <summary>The first of <c>x1</c>, <c>x2</c>, … that is not taken.</summary>
    public static string Fresh(string name, Func<string, bool> taken)
    {
        var stem = name.TrimEnd("0123456789".ToCharArray());
        for (var suffix = 1; ; suffix++)
        {
            var candidate = stem + suffix.ToString(CultureInfo.InvariantCulture);
            if (!taken(candidate))
            {
                return candidate;
            }
        }
    }

    private static Node Start(Node tree, Variable variable, Image image)
    {
        tree.Summary.RequireWalkable();
        return Walk(tree, [new Entry(variable, image)]);
    }

    private static Node Walk(Node node, ImmutableArray<Entry> entries)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Walk, node, entries);
        }

        var outer = entries.RemoveAll(entry => !node.Free.Contains(entry.Variable));
        if (outer.IsEmpty)
        {
            return node;
        }

        var parts = Visitor.PartsOf(node);
        if (parts is [{ Kind: PartKind.Use }] && outer[0].Image.Tree is { } replacement)
        {
            return replacement;
        }

        var inner = outer;
        for (var i = 0; i < parts.Count; i++)
        {
            var part = parts[i];
            switch (part.Kind)
            {
                case PartKind.Child:
                    parts[i] = part with { Child = Walk(part.Child!, inner) };
                    break;
                case PartKind.Use:
                    var name = inner.FirstOrDefault(entry => entry.Variable == part.Variable).Image.Name;
                    parts[i] = part with { Text = name ?? part.Text };
                    break;
                case PartKind.Bind:
                    (parts[i], inner) = PassBinder(parts, i, inner);
                    break;
                case PartKind.Close:
                    inner = outer;
                    break;
            }
        }

        return Visitor.Rebuild(node, parts);
    }

    // A binder hides the entry for its own name, and is renamed if it would capture a variable of another.
    private static (Part Binder, ImmutableArray<Entry> Entries) PassBinder(
        List<Part> parts, int at, ImmutableArray<Entry> entries)
    {
        var bound = parts[at].Variable;
        var visible = entries.RemoveAll(entry => entry.Variable == bound);
        bool Brought(Variable variable) => visible.Any(entry => entry.Mentions(variable));
        if (!Brought(bound))
        {
            return (parts[at], visible);
        }

        bool Occurs(Variable variable) =>
            parts.Exists(part => part.Child?.Free.Contains(variable) ?? part.Text == variable.Name);
        var fresh =
            Fresh(bound.Name, name => Brought(bound with { Name = name }) || Occurs(bound with { Name = name }));
        return (parts[at] with { Text = fresh }, visible.Add(new Entry(bound, new Image(null, fresh))));
    }

    /// <summary>A tree to put in a variable's place, or else a new name for it.</summary>
    private readonly record struct Image(Node? Tree, string? Name);

    private readonly record struct Entry(Variable Variable, Image Image)
    {
        public bool Mentions(Variable other) =>
            Image.Tree?.Free.Contains(other) ?? (other.Namespace == Variable.Namespace && other.Name == Image.Name);
    }
}
