using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>Checks declarations in order and adds them to the signature. A faulty one gets one diagnostic.</summary>
internal sealed class ProgramChecker(CheckerSession session)
{
    private Signature Signature => session.Signature;

    public List<Diagnostic> Diagnostics { get; } = [];

    // ⊢ Δ
    public void Assume(FwContext context)
    {
        foreach (var entry in context.Entries)
        {
            switch (entry)
            {
                case FwContext.TypeVariable(var name, var kind):
                    Attempt(kind.Span, () => Postulate(name, kind));
                    break;
                case FwContext.TermVariable(var name, var type, _):
                    Attempt(type.Span, () => Assume(name, type));
                    break;
                case FwContext.Declared(var declaration):
                    Declare(declaration);
                    break;
            }
        }
    }

    public void Declare(FwDecl declaration) => Attempt(declaration.Span, () =>
    {
        switch (declaration)
        {
            case FwDecl.Alias alias:
                Alias(alias);
                break;
            case FwDecl.Newtype newtype:
                Newtype(newtype);
                break;
            case FwDecl.Def def:
                Def(def);
                break;
            case FwDecl.Broken unparsed:
                Unparsed(unparsed);
                break;
        }
    });

    private void Attempt(SourceSpan span, Action check)
    {
        try
        {
            session.Budget.BeginDeclaration();
            session.Types.BeginType();
            check();
        }
        catch (Fault fault)
        {
            Diagnostics.Add(fault.Diagnostic.OrAt(span));
        }
        catch (Abandoned)
        {
            // The diagnostic is at the declaration of the name that was used.
        }
    }

    private void Postulate(string name, FwKind kind)
    {
        RequireNew(name);
        session.Budget.Admit(kind);
        Signature.Postulate(name, kind);
    }

    private void Assume(string name, FwType type)
    {
        Signature.SpoilTerm(name);
        session.Budget.Admit(type);
        Signature.DefineTerm(name, session.TypeOf(TypeScope.Empty, type));
    }

    private void Alias(FwDecl.Alias alias)
    {
        RequireNew(alias.Name);
        try
        {
            session.Budget.Admit(alias);
            var kind = session.Kinds.Infer(TypeScope.Empty, alias.Body);
            var value = session.Types.Evaluate(TypeScope.Empty, alias.Body);
            value.Alias ??= value is TypeValue.Variable ? null : alias.Name;
            Signature.DefineType(alias.Name, kind, value);
        }
        finally
        {
            Signature.SpoilType(alias.Name);
        }
    }

    // newtype T (a : K) = A   declares   T : K → ★,   T : ∀a : K. A → T a   and   unT : ∀a : K. T a → A
    private void Newtype(FwDecl.Newtype newtype)
    {
        var (name, parameters, body) = newtype;
        Signature.SpoilTerm(name);
        Signature.SpoilTerm(FwDecl.Unwrapper(name));
        RequireNew(name);
        var kind = parameters.Reverse().Aggregate(
            FwEvidence.Star, (result, parameter) => new FwKind.Arrow(parameter.Kind, result));
        var constant = Signature.Postulate(name, kind);
        session.Budget.Admit(newtype);

        var variables = parameters.Select(parameter => session.Types.Fresh(parameter.Name, parameter.Kind)).ToArray();
        var content = session.TypeOf(variables.Aggregate(TypeScope.Empty, (scope, a) => scope.Bind(a.Name, a)), body);
        var wrapped = variables.Aggregate(constant, (function, a) => new TypeValue.Applied(function, a));
        TypeValue Generalised(TypeValue type) =>
            Enumerable.Reverse(variables).Aggregate(
                type, (inner, a) => new TypeValue.Forall(new TypeClosure.Inferred(a, inner)));
        Signature.DefineTerm(name, Generalised(new TypeValue.Arrow(content, wrapped)));
        Signature.DefineTerm(FwDecl.Unwrapper(name), Generalised(new TypeValue.Arrow(wrapped, content)));
    }

    // A definition whose body is faulty still has its type, so later ones are checked against that.
    private void Def(FwDecl.Def def)
    {
        TypeValue? type = null;
        try
        {
            session.Budget.Admit(def);
            type = session.TypeOf(TypeScope.Empty, def.Type);
            new TermChecker(session).TypeOf(TypeScope.Empty, def.Body, type);
        }
        finally
        {
            Signature.DefineTerm(def.Name, type);
        }
    }

    private void Unparsed(FwDecl.Broken unparsed)
    {
        var (name, isType, isTerm) = unparsed;
        if (isType)
        {
            Signature.SpoilType(name);
        }

        if (isTerm)
        {
            Signature.SpoilTerm(name);
        }

        if (isType && isTerm)
        {
            Signature.SpoilTerm(FwDecl.Unwrapper(name));
        }
    }

    private void RequireNew(string name)
    {
        if (Signature.HasType(name))
        {
            throw new Fault(FwErrors.DeclaredTwice(name));
        }
    }
}
