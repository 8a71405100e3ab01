namespace Rows.Typing;

/// <summary>Finds the alias that a type is a use of, so that it can be shown under the user's name for it.</summary>
internal sealed class AliasTable
{
    // Every alias with parameters is tried at every node that is shown, so only the latest are kept.
    private const int MostPatterns = 32;

    private readonly ImmutableDictionary<Ty, string> _exact;
    private readonly ImmutableArray<(string Name, AliasTemplate Template)> _patterns;

    private AliasTable(ImmutableDictionary<Ty, string> exact, ImmutableArray<(string, AliasTemplate)> patterns) =>
        (_exact, _patterns) = (exact, patterns);

    public static AliasTable Empty { get; } = new([], []);

    public AliasTable Add(string name, AliasTemplate template)
    {
        // An alias of Int, or of a -> a, would rename types that have nothing to do with it.
        if ((!template.Body.HasData && template.Body is not Ty.Row { Count: > 0 }) || _exact.ContainsKey(template.Body))
        {
            return this;
        }

        return template.Parameters.IsEmpty
            ? new(_exact.Add(template.Body, name), _patterns)
            : new(_exact, [(name, template), .. _patterns.Take(MostPatterns - 1)]);
    }

    public (string Name, Ty[] Arguments)? Find(Ty type)
    {
        if (_exact.TryGetValue(type, out var exact))
        {
            return (exact, []);
        }

        foreach (var (name, template) in _patterns)
        {
            var arguments = new Ty[template.Parameters.Length];
            if (Matches(template.Body, type, arguments, 0)
                && Array.TrueForAll(arguments, argument => argument is not null))
            {
                return (name, arguments);
            }
        }

        return null;
    }

    private static bool Matches(Ty pattern, Ty type, Ty[] arguments, int depth)
    {
        if (pattern.Loose <= depth)
        {
            return pattern.Equals(type);
        }

        if (pattern is Ty.Bound parameter)
        {
            var fits = (depth == 0 || type.Loose == 0) && Kind.AreEqual(parameter.Kind, type.Kind);
            return fits && (arguments[^(parameter.Index - depth + 1)] ??= type).Equals(type);
        }

        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Matches, pattern, type, arguments, depth);
        }

        var same = pattern.SameHead(type);
        for (var i = 0; same && i < pattern.Parts.Length; i++)
        {
            same = Matches(pattern.Parts[i], type.Parts[i], arguments, pattern is Ty.Binder ? depth + 1 : depth);
        }

        return same;
    }
}

/// <summary>The body of an alias, with indices for its parameters.</summary>
internal sealed record AliasTemplate(ImmutableArray<Kind> Parameters, Ty Body)
{
    /// <summary>Whether the body holds a row with a tail, which each use must read.</summary>
    public bool HasTails { get; init; }
}
