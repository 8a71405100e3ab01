namespace Rows.Graded;

/// <summary>What an open term may mention. It is immutable, and no two entries of a namespace share a name.</summary>
public sealed class GradedContext
{
    private readonly ImmutableHashSet<Variable> _names;

    private GradedContext(ImmutableList<Assumption> assumptions, ImmutableHashSet<Variable> names) =>
        (Assumptions, _names) = (assumptions, names);

    /// <summary>Nothing but the data constants: <c>unit</c>, <c>pair</c> and the rest.</summary>
    public static GradedContext Empty { get; } = new([], []);

    internal ImmutableList<Assumption> Assumptions { get; }

    /// <summary>The names as a run sees them: a variable is a postulate.</summary>
    internal IEnumerable<GradedDefinition> Definitions => Assumptions
        .Select(assumption => assumption switch
        {
            Assumption.Constant(var definition) => definition,
            Assumption.Counted(var name, var type) => new GradedDefinition(name, type, null, type.Span),
            _ => null,
        })
        .OfType<GradedDefinition>();

    /// <summary>Adds <c>name : Type[bound]</c>. No bound means <c>1</c>.</summary>
    /// <exception cref="ArgumentException">The name is taken, or is not one that the parser reads.</exception>
    public GradedContext WithTypeVariable(string name, Grade? bound = null)
    {
        _ = bound?.Summary;
        return With(Namespace.Type, name, new Assumption.TypeVariable(name, bound));
    }

    /// <summary>Adds a variable that, like a λ's, must be used as its type allows.</summary>
    /// <exception cref="ArgumentException">The name is taken, or is not one that the parser reads.</exception>
    public GradedContext WithVariable(string name, GradedType type)
    {
        Guard.IsNotNull(type);
        return With(Namespace.Term, name, new Assumption.Counted(name, type));
    }

    /// <summary>Adds a name that, like a top-level one, may be used any number of times.</summary>
    /// <exception cref="ArgumentException">The name is taken, or is not one that the parser reads.</exception>
    public GradedContext WithConstant(string name, GradedType type)
    {
        Guard.IsNotNull(type);
        return With(new GradedDefinition(name, type, null, type.Span));
    }

    internal GradedContext With(GradedDefinition definition) =>
        With(Namespace.Term, definition.Name, new Assumption.Constant(definition));

    private GradedContext With(Namespace space, string name, Assumption assumption)
    {
        Guard.IsNotNull(name);
        Guard.IsTrue(GradedGrammar.Lexicon.IsName(name), nameof(name), $"'{name}' is not a name.");
        Guard.IsFalse(_names.Contains(new(space, name)), nameof(name), $"The context already has '{name}'.");
        return new GradedContext(Assumptions.Add(assumption), _names.Add(new(space, name)));
    }
}
