namespace Rows.Reversible;

/// <summary>
/// What a term may mention: type variables, linear variables and, if it comes from
/// <see cref="CheckedReversibleProgram.Context"/>, a program's declarations. It is immutable.
/// </summary>
public sealed class ReversibleContext
{
    internal ReversibleContext(
        ImmutableDictionary<string, Ty> types,
        ImmutableDictionary<string, Definition> definitions,
        ImmutableSortedDictionary<string, ReversibleType> variables)
    {
        Types = types;
        Definitions = definitions;
        Variables = variables;
    }

    /// <summary>The context of closed terms.</summary>
    public static ReversibleContext Empty { get; } =
        new([], [], ImmutableSortedDictionary.Create<string, ReversibleType>(StringComparer.Ordinal));

    internal ImmutableDictionary<string, Ty> Types { get; }

    internal ImmutableDictionary<string, Definition> Definitions { get; }

    internal ImmutableSortedDictionary<string, ReversibleType> Variables { get; }

    /// <summary>Adds a type variable, which is equal only to itself.</summary>
    /// <exception cref="ArgumentException">The name cannot be written, or is already that of a type.</exception>
    public ReversibleContext WithTypeVariable(string name)
    {
        RequireNew(name, Types);
        return new ReversibleContext(Types.Add(name, new Ty.Rigid(name)), Definitions, Variables);
    }

    /// <summary>Adds a variable, which a term must use exactly once.</summary>
    /// <exception cref="ArgumentException">The name cannot be written, or is already that of a variable.</exception>
    public ReversibleContext WithVariable(string name, ReversibleType type)
    {
        RequireNew(name, Variables);
        Guard.IsNotNull(type);
        return new ReversibleContext(Types, Definitions, Variables.Add(name, type));
    }

    private static void RequireNew<T>(string name, IReadOnlyDictionary<string, T> taken)
    {
        Guard.IsNotNull(name);
        Guard.IsTrue(ReversibleNotation.Lexicon.IsName(name), nameof(name), "This cannot be written as a name.");
        Guard.IsFalse(taken.ContainsKey(name), nameof(name), "The context already has this name.");
    }
}
