using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Checks declarations in order, each in the scope of those before it, and goes on after a fault.</summary>
internal sealed class RwProgramChecker(RwSession session)
{
    private readonly RwEnvironment _environment = session.Environment;

    /// <summary>What the program declares, in order, without what has a fault.</summary>
    public List<RwDeclared> Check(RwProgram program) =>
    [
        .. program.Declarations.Select(declaration => session.Attempt(declaration.Span, () => Check(declaration)))
            .OfType<RwDeclared>(),
    ];

    private RwDeclared Check(RwDecl declaration) => declaration switch
    {
        RwDecl.Alias alias => Alias(alias),
        RwDecl.TypePostulate postulate => TypePostulate(postulate),
        RwDecl.Postulate postulate => Postulate(postulate),
        RwDecl.Def definition => Definition(definition),
        RwDecl.Broken broken => throw Poison(broken.Names),
        _ => throw new UnreachableException(),
    };

    private RwDeclared.Alias Alias(RwDecl.Alias alias)
    {
        var function = alias.Parameters.Reverse().Aggregate(alias.Body, (body, bound) => new RwType.Lam(bound, body));
        var body = DeclareType(alias.Name, alias.Span, () => new RwKindChecker(session, alias.Span).Read(function));
        List<Kind> parameters = [];
        for (; parameters.Count < alias.Parameters.Length && body is Ty.Lam lambda; body = lambda.Body)
        {
            parameters.Add(lambda.Domain);
        }

        _environment.Aliases = _environment.Aliases.Add(alias.Name, new AliasTemplate([.. parameters], body));
        return new RwDeclared.Alias();
    }

    // C-TVAR:  ⊢ Γ  ⟹  ⊢ Γ, α : κ
    private RwDeclared.TypePostulate TypePostulate(RwDecl.TypePostulate postulate) => new(
        DeclareType(postulate.Name, postulate.Span, () => new Ty.Con(postulate.Name, RwKinds.Convert(postulate.Kind))));

    // C-VAR:  ⊢ Γ    Γ ⊢ τ : ⋆  ⟹  ⊢ Γ, x : τ
    private RwDeclared.Term Postulate(RwDecl.Postulate postulate)
    {
        _environment.Terms[postulate.Name] = null;
        var type = new RwKindChecker(session, postulate.Span).Read(postulate.Type, Kind.Star);
        return _environment.Terms[postulate.Name] = Term(postulate.Name, type, null, postulate.Span);
    }

    private RwDeclared.Term Definition(RwDecl.Def definition)
    {
        RwDeclared.Term? known = null;
        try
        {
            var inference = new RwInference(session, definition.Span) { OwnName = definition.Name };
            var type = definition.Type is null ? null : inference.Read(definition.Type, Kind.Star);

            // Later declarations may rely on the signature even if the body has a fault.
            known = type is { HasMetas: false } ? Term(definition.Name, type, null, definition.Span) : null;
            var body = inference.Conclude(type is null
                ? inference.Terms.Infer(definition.Body)
                : inference.Quantifiers.CheckSigned(definition.Body, type, definition.Type!));
            return known = Term(definition.Name, body.Type.Zonk(), body, definition.Span);
        }
        finally
        {
            _environment.Terms[definition.Name] = known;
        }
    }

    private RwDeclared.Term Term(string name, Ty type, RwTyped? body, SourceSpan span) =>
        new(name, type, body, span, _environment.Aliases);

    private T DeclareType<T>(string name, SourceSpan span, Func<T> read)
        where T : Ty
    {
        if (_environment.Types.ContainsKey(name))
        {
            throw RwErrors.AlreadyDeclared(span, name);
        }

        T? type = null;
        try
        {
            return type = read();
        }
        finally
        {
            _environment.Types[name] = type;
        }
    }

    /// <summary>Declares the names of what did not parse, so that their uses are not reported as well.</summary>
    private Abandoned Poison(ImmutableArray<string> names)
    {
        foreach (var name in names)
        {
            _environment.Terms[name] = null;
            _environment.Types.TryAdd(name, null);
        }

        return new Abandoned();
    }
}
