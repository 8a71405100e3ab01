using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Checks one <c>def</c>, and adds it to the environment, as broken if its type cannot be known.</summary>
internal sealed class DefinitionChecker(RhoSession session, BodyChecker bodies, RhoDecl.Def declaration)
{
    private Global? _known;

    public Global.Definition Check()
    {
        try
        {
            var definition = IndGains.Settle(
                gains => declaration.Scheme is { } signature ? CheckSigned(signature, gains) : Infer(gains));
            _known = definition;
            WarnIfUndeterminable(definition);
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

    private Global.Definition Infer(IndGains gains)
    {
        var body = InferBody(session, gains);
        return Define(body.Type, body);
    }

    private RhoTyped InferBody(RhoSession owner, IndGains gains)
    {
        var inference = Begin(owner, gains);
        var body = inference.Terms.Infer(declaration.Body);
        if (inference.IsTainted)
        {
            inference.Solver.Settle();
            throw new Abandoned();
        }

        if (declaration.Name != "main")
        {
            return new Conclusion(inference).Generalise(body);
        }

        // What is run must be a value, and not wait for types and evidence.
        new Conclusion(inference).Close();
        return body;
    }

    private Global.Definition CheckSigned(RhoScheme signature, IndGains gains)
    {
        var reader = Begin(session, gains);
        var type = reader.Signatures.Read(signature);
        if (type.HasMetas)
        {
            // The body fills the signature's holes, so the type is known only after it, and cannot be used within it.
            var body = reader.Signatures.Check(declaration.Body, type, signature);
            new Conclusion(reader).Close();
            return reader.IsTainted ? throw new Abandoned() : Define(type, body);
        }

        // Later declarations may rely on the signature even if the body has a fault.
        var definition = new Global.Definition(
            declaration.Name,
            type,
            bodies.IsForLibrary ? default : declaration.Span)
        { IsLibrary = bodies.IsForLibrary };
        _known = definition;
        definition.Body = bodies.Check(
            session, gains, (own, ownGains) => CheckBody(definition, signature, own, ownGains));
        return definition;
    }

    /// <summary>
    /// Knowing a type early can lead the solver to other choices than it makes without. So a body that is refused gets
    /// a second chance, by inference alone. This guarantees that a printed type is accepted as a signature.
    /// </summary>
    private RhoTyped CheckBody(Global.Definition definition, RhoScheme signature, RhoSession owner, IndGains gains)
    {
        Fault refusal;
        try
        {
            var inference = Begin(owner, gains);
            inference.Self = IsFunction(declaration.Body) ? definition : null;
            var body = inference.Signatures.Check(declaration.Body, definition.Type, signature);
            new Conclusion(inference).Close();
            return body;
        }
        catch (Fault fault) when (!fault.IsLimit)
        {
            refusal = fault;
        }

        return TryInferBody(owner) is { } inferred && inferred.Type.Zonk().Equals(definition.Type)
            ? inferred
            : throw refusal;
    }

    private RhoTyped? TryInferBody(RhoSession owner)
    {
        try
        {
            return IndGains.Settle(gains => InferBody(owner, gains));
        }
        catch (Exception failure) when (failure is Fault or Abandoned)
        {
            return null;
        }
    }

    private RhoInference Begin(RhoSession owner, IndGains gains) =>
        new(owner, gains, declaration.Span) { OwnName = declaration.Name };

    private Global.Definition Define(Ty type, RhoTyped body)
    {
        session.Budget.CheckTypeSize(type.Zonk().Size);
        type = declaration.Scheme is null ? session.Intern(type.Zonk()) : type.Zonk();
        return new Global.Definition(declaration.Name, type, declaration.Span) { Body = bodies.Keep(body) };
    }

    private void WarnIfUndeterminable(Global.Definition definition)
    {
        if (declaration.Scheme is not { Context.IsEmpty: false } signature || bodies.IsForLibrary)
        {
            return;
        }

        var scheme = Scheme.Of(definition.Type);
        var variables = scheme.Binders.ConvertAll(binder => new Ty.Var(binder.Name, binder.Domain, 0));
        var context = scheme.Context.ConvertAll(constraint => constraint.Instantiate(variables));
        var determined = new Determination(scheme.Body.Instantiate(variables), context, type => type.Variables());
        foreach (var constraint in context)
        {
            // A commutativity, and a row with only lower bounds, have defaults.
            var culprit =
                constraint.Variables().Find(variable => !determined.Knows(variable) && variable.Kind.Resolved switch
                {
                    Kind.Row => !Determination.AllowsUnion(constraint, variable),
                    var kind => kind != Kind.Comm && (kind == Kind.Label || constraint is Ty.App),
                });
            if (culprit is not null)
            {
                var span = signature.Binders[variables.IndexOf(culprit)].Span.Or(declaration.Span);
                session.Diagnostics.Add(RhoErrors.Undeterminable(span, culprit.Name, session.Errors.Show(constraint)));
                return;
            }
        }
    }
}
