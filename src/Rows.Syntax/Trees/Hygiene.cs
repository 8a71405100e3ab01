namespace Rows.Syntax;

/// <summary>Lets a builder take a C# lambda for a binder, and never capture a variable of the same name.</summary>
internal static class Hygiene
{
    // No parser makes a name with a space in it.
    private const string Placeholder = " bound ";

    private const string Wildcard = "_";

    /// <summary>
    /// Calls <paramref name="build"/> once, with the name to give the bound variable's occurrences, and returns the
    /// name for the binder: the one asked for, unless the body has another free variable of that name.
    /// </summary>
    public static (string Name, TBody Body) Bind<TBody>(Namespace space, string name, Func<string, TBody> build)
        where TBody : Node
    {
        Guard.IsNotNullOrEmpty(name);
        if (name == Wildcard)
        {
            // No text can mention the wildcard, so it needs a name if it turns out to be used.
            var (given, built) = Bind(space, Wildcard + "1", build);
            return (built.Free.Contains(new Variable(space, given)) ? given : Wildcard, built);
        }

        // A string instance of its own tells this variable from its namesakes, and survives `with`.
        var own = new Variable(space, new string(name));
        var body = build(own.Name)
            ?? ThrowHelper.ThrowArgumentException<TBody>(nameof(build), "A binder's body is null.");
        if (!body.Free.HasNamesake(own))
        {
            return (name, body);
        }

        var fresh = Substitution.Fresh(name, candidate => body.Free.Contains(own with { Name = candidate }));
        body.Summary.RequireWalkable();
        return (fresh, (TBody)Substitution.Rename(Mark(body, own), own with { Name = Placeholder }, fresh));
    }

    private static Node Mark(Node node, Variable own)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Mark, node, own);
        }

        return !node.Free.Contains(own)
            ? node
            : Visitor.Rebuild(node, Visitor.PartsOf(node).ConvertAll(part => part switch
        {
            { Child: { } child } => part with { Child = Mark(child, own) },
            { Kind: PartKind.Use } when ReferenceEquals(part.Text, own.Name) => part with { Text = Placeholder },
            _ => part,
        }));
    }
}
