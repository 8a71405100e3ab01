using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Checks declarations in order, each in the scope of those before it, and goes on after a fault.</summary>
internal sealed class RwProgramChecker(RwSession session)
{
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
        DeclareType(alias.Name, alias.Span, () => new RwKindChecker(session, alias.Span).Read(function));
        return new RwDeclared.Alias();
    }

    // C-TVAR:  ⊢ Γ  ⟹  ⊢ Γ, α : κ
    private RwDeclared.TypePostulate TypePostulate(RwDecl.TypePostulate postulate)
    {
        var type = new Ty.Con(postulate.Name, RwKinds.Convert(postulate.Kind));
        DeclareType(postulate.Name, postulate.Span, () => type);
        return new RwDeclared.TypePostulate(type);
    }

    // C-VAR:  ⊢ Γ    Γ ⊢ τ : ⋆  ⟹  ⊢ Γ, x : τ
    private RwDeclared.Term Postulate(RwDecl.Postulate postulate)
    {
        session.Environment = session.Environment.WithTerm(postulate.Name, null);
        var type = new RwKindChecker(session, postulate.Span).Read(postulate.Type, Kind.Star);
        var declared = new RwDeclared.Term(postulate.Name, type, null, postulate.Span);
        session.Environment = session.Environment.WithTerm(postulate.Name, declared);
        return declared;
    }

    private RwDeclared.Term Definition(RwDecl.Def definition)
    {
        RwDeclared.Term? known = null;
        try
        {
            var inference = new RwInference(session, definition.Span) { OwnName = definition.Name };
            var type = definition.Type is null ? null : inference.Read(definition.Type, Kind.Star);

            // Later declarations may rely on the signature even if the body has a fault.
            known = type is { HasMetas: false } ? new(definition.Name, type, null, definition.Span) : null;
            var body = inference.Conclude(type is null
                ? inference.Terms.Infer(definition.Body)
                : inference.Quantifiers.CheckSigned(definition.Body, type, definition.Type!));
            return known = new RwDeclared.Term(definition.Name, body.Type.Zonk(), body, definition.Span);
        }
        finally
        {
            session.Environment = session.Environment.WithTerm(definition.Name, known);
        }
    }

    private void DeclareType(string name, SourceSpan span, Func<Ty> read)
    {
        if (session.Environment.Types.ContainsKey(name))
        {
            throw RwErrors.AlreadyDeclared(span, name);
        }

        Ty? type = null;
        try
        {
            type = read();
        }
        finally
        {
            session.Environment = session.Environment.WithType(name, type);
        }
    }

    /// <summary>Declares the names of what did not parse, so that their uses are not reported as well.</summary>
    private Abandoned Poison(ImmutableArray<string> names)
    {
        foreach (var name in names)
        {
            session.Environment = session.Environment.WithTerm(name, null)
                .WithType(name, session.Environment.Types.GetValueOrDefault(name));
        }

        return new Abandoned();
    }
}
