namespace Rows.Directed;

/// <summary>The categories, functors, types and proved definitions that a sequent or a proof may mention.</summary>
public sealed class DirectedContext
{
    private readonly ImmutableDictionary<(string Keyword, string Name), DirectedDecl> _declared;
    private readonly ImmutableList<DirectedContext> _ancestors;

    private DirectedContext(
        ImmutableDictionary<(string Keyword, string Name), DirectedDecl> declared,
        ImmutableList<DirectedContext> ancestors)
    {
        _declared = declared;
        _ancestors = ancestors;
    }

    /// <summary>No declarations. Definitions come only from <see cref="CheckedDirectedProgram.Context"/>.</summary>
    public static DirectedContext Empty { get; } = new([], []);

    /// <summary>Adds a category.</summary>
    /// <exception cref="ArgumentException">The name is taken, or is no name.</exception>
    public DirectedContext WithCategory(string name) => With(new DirectedDecl.Category(name));

    /// <summary>Adds a functor.</summary>
    /// <exception cref="ArgumentException">The name is taken or is no name, or a category is not declared.</exception>
    public DirectedContext WithFunctor(string name, IEnumerable<DirectedParameter> parameters, string result) =>
        With(DirectedBuilder.Functor(name, parameters, result));

    /// <summary>Adds a type.</summary>
    /// <exception cref="ArgumentException">The name is taken or is no name, or a category is not declared.</exception>
    public DirectedContext WithFamily(string name, params IEnumerable<DirectedParameter> parameters) =>
        With(DirectedBuilder.Family(name, parameters));

    /// <summary>Whether this was grown from <paramref name="other"/>, so that what holds there holds here.</summary>
    internal bool Extends(DirectedContext other) =>
        other == this || (other._ancestors.Count < _ancestors.Count && _ancestors[other._ancestors.Count] == other);

    /// <summary>Checks all of a declaration but a definition's sequent and proof.</summary>
    internal void Admit(DirectedDecl declaration)
    {
        Formation.RequireName(declaration.Name, declaration.Span);
        if (_declared.TryGetValue((declaration.Keyword, declaration.Name), out var first))
        {
            throw DirectedErrors.DeclaredTwice(declaration.Span, declaration.Name, first.Span);
        }

        var parameters = (declaration as DirectedDecl.Functor)?.Parameters
            ?? (declaration as DirectedDecl.Family)?.Parameters;
        foreach (var parameter in parameters ?? [])
        {
            RequireCategory(parameter.Category, parameter.Span);
        }

        if (declaration is DirectedDecl.Functor functor)
        {
            RequireCategory(functor.Result, functor.Span);
        }
    }

    /// <summary>Adds a declaration unchecked. The first of two namesakes stands.</summary>
    internal DirectedContext Add(DirectedDecl declaration) =>
        _declared.ContainsKey((declaration.Keyword, declaration.Name))
            ? this
            : new(_declared.Add((declaration.Keyword, declaration.Name), declaration), _ancestors.Add(this));

    internal void RequireCategory(string name, SourceSpan span) => Find<DirectedDecl.Category>("category", name, span);

    internal DirectedDecl.Functor FunctorOf(DirectedObject.App app)
    {
        var functor = Find<DirectedDecl.Functor>("functor", app.Functor, app.Span);
        RequireArity(functor, functor.Parameters.Length, app.Arguments.Length, app.Span);
        return functor;
    }

    internal DirectedDecl.Family FamilyOf(DirectedType.Atom atom)
    {
        var family = Find<DirectedDecl.Family>("type", atom.Name, atom.Span);
        RequireArity(family, family.Parameters.Length, atom.Arguments.Length, atom.Span);
        return family;
    }

    internal DirectedSequent SequentOf(string name, int arguments, SourceSpan span)
    {
        var definition = Find<DirectedDecl.Def>("def", name, span);
        RequireArity(definition, definition.Sequent.Hypotheses.Length, arguments, span);
        return definition.Sequent;
    }

    private static void RequireArity(DirectedDecl declaration, int wanted, int given, SourceSpan span)
    {
        if (wanted != given)
        {
            throw DirectedErrors.WrongArity(span, declaration.Name, wanted, given);
        }
    }

    private T Find<T>(string keyword, string name, SourceSpan span)
        where T : DirectedDecl => _declared.GetValueOrDefault((keyword, name)) switch
        {
            T found => found,
            DirectedDecl.Broken => throw DirectedErrors.Follows(span, name),
            _ => throw DirectedErrors.Undeclared(span, keyword, name, _declared.Keys),
        };

    private DirectedContext With(DirectedDecl declaration)
    {
        var grown = DirectedChecker.Run(Limits.Default, [declaration], Grow, CancellationToken.None);
        return grown.Succeeded ? grown.Value : throw new ArgumentException(grown.Diagnostics[0].Message);

        DirectedContext Grow(Budget _)
        {
            Admit(declaration);
            return Add(declaration);
        }
    }
}
