using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>Checks one <c>def</c>, and adds it to the environment, as broken if its type cannot be known.</summary>
internal sealed class DefinitionChecker(RhoSession session, BodyChecker bodies, RhoDecl.Def declaration)
{
    private Global? _known;

    public Global.Definition Check()
    {
        try
        {
            var definition = DeclarationGains.Settle(
                gains => declaration.Scheme is { } signature ? CheckSigned(signature, gains) : Infer(gains));
            _known = definition;
            WarnIfUncallable(definition);
            return definition;
        }
        finally
        {
            session.Environment.Define(_known ?? new Global.Broken(declaration.Name));
        }
    }

    private static bool IsFunction(RhoTerm term)
    {
        while (term is RhoTerm.TypeLam binder)
        {
            term = binder.Body;
        }

        return term is RhoTerm.Lam;
    }

    private Global.Definition Infer(DeclarationGains gains)
    {
        var inference = Begin(session, gains);
        var body = inference.Terms.Infer(declaration.Body);
        if (inference.IsTainted)
        {
            inference.Solver.Settle();
            throw new Abandoned();
        }

        // What is run must be a value, and not wait for types and evidence.
        if (declaration.Name == "main")
        {
            inference.Close();
        }
        else
        {
            body = inference.Generalise(declaration.Body, body);
        }

        return Define(body.Type, body);
    }

    private Global.Definition CheckSigned(RhoScheme written, DeclarationGains gains)
    {
        var reader = Begin(session, gains);
        var signature = reader.Signatures.Read(written);
        if (signature.Type.HasMetas)
        {
            // The body fills the signature's holes, so the type is known only after it, and cannot be used within it.
            var body = reader.Signatures.Check(declaration.Body, signature);
            reader.Close();
            return reader.IsTainted ? throw new Abandoned() : Define(signature.Type, body);
        }

        // Later declarations may rely on the signature even if the body has a fault.
        var definition = new Global.Definition(
            declaration.Name, signature.Type, bodies.IsForLibrary ? default : declaration.Span)
        {
            IsLibrary = bodies.IsForLibrary,
        };
        _known = definition;
        definition.Body = bodies.Check(session, gains, (own, ownGains) =>
        {
            var inference = Begin(own, ownGains);
            inference.Self = IsFunction(declaration.Body) ? definition : null;
            var body = inference.Signatures.Check(
                declaration.Body, bodies.IsForLibrary ? signature with { Gains = null } : signature);
            inference.Close();
            return body;
        });
        return definition;
    }

    private RhoInference Begin(RhoSession owner, DeclarationGains gains) =>
        new(owner, gains, declaration.Span) { OwnName = declaration.Name };

    private Global.Definition Define(Ty type, RhoTyped body)
    {
        session.Budget.CheckTypeSize(type.Zonk().Size);
        type = declaration.Scheme is null ? session.Intern(type.Zonk()) : type.Zonk();
        return new Global.Definition(declaration.Name, type, declaration.Span) { Body = bodies.Keep(body) };
    }

    private void WarnIfUncallable(Global.Definition definition)
    {
        if (declaration.Scheme is not { } written || bodies.IsForLibrary
            || Scheme.Measure(definition.Type).Context == 0)
        {
            return;
        }

        var (variables, scope, body) = SignatureChecker.Open(definition.Type, Scope.Empty, null);
        var trial = new ContextTrial(session.Setting, scope.Givens.Select(given => given.Conclusion));
        if (trial.Contradiction is { } failure)
        {
            var cause = session.Errors.Describe(failure, session.Theory).Message;
            session.Diagnostics.Add(RhoErrors.Unsatisfiable(written.Span.Or(declaration.Span), cause));
        }
        else if (trial.Undetermined(body) is var (culprit, constraint))
        {
            var span = (written.Binders.ElementAtOrDefault(variables.IndexOf(culprit))?.Span ?? written.Span)
                .Or(declaration.Span);
            session.Diagnostics.Add(RhoErrors.Undeterminable(span, culprit.Name, session.Errors.Show(constraint)));
        }
    }
}
