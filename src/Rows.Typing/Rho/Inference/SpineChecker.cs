using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Checks an application as a spine: it instantiates the head, relates its result to the expected type, and checks the
/// arguments, lambdas last so that their parameters' types are known.
/// </summary>
internal sealed class SpineChecker(Inference inference)
{
    // App:  M : τ₀ → τ₁    N : τ₀  ⟹  M N : τ₁
    public Typed Check(RhoTerm term, Ty expected, Site? site)
    {
        var (arguments, typeArguments) = (new List<RhoTerm>(), new Stack<RhoType>());
        var head = term;
        for (; head is RhoTerm.App app; head = app.Function)
        {
            arguments.Add(app.Argument);
        }

        for (; head is RhoTerm.TypeApp app; head = app.Function)
        {
            typeArguments.Push(app.Argument);
        }

        arguments.Reverse();
        var extent = inference.At(term);
        var (function, call) = new Heads(inference, extent).Of(head, arguments);
        function = Instantiate(function, typeArguments, new Origin(inference.At(head), call));
        if (arguments.Count == 0)
        {
            return inference.Coerce(function, expected, site);
        }

        var stages = Peel(function.Type, arguments, call);
        var coercion = inference.Subsume(stages[^1].Arrow.Codomain, expected, new Origin(extent, site));
        var typed = new Typed[arguments.Count];
        foreach (var lambdas in (ReadOnlySpan<bool>)[false, true])
        {
            for (var i = 0; i < typed.Length; i++)
            {
                if (arguments[i] is RhoTerm.Lam == lambdas)
                {
                    typed[i] =
                        inference.Terms.Settled(arguments[i], stages[i].Arrow.Domain, new Site.Argument(call, i));
                }
            }
        }

        return Inference.Coerced(Assemble(term, function, stages, typed), expected, coercion);
    }

    /// <summary>
    /// Applies the head to its arguments, breaking the application where a result had to be coerced to a function.
    /// </summary>
    private static Typed.App Assemble(RhoTerm term, Typed function, Application[] stages, Typed[] arguments)
    {
        var from = 0;
        for (var i = 0; i < stages.Length; i++)
        {
            if (stages[i].Coercion != Coercion.Refl)
            {
                var applied = i == from
                    ? function
                    : new Typed.App(term, stages[i - 1].Arrow.Codomain, function, arguments[from..i]);
                (function, from) = (new Typed.Sub(stages[i].Arrow, applied, stages[i].Coercion), i);
            }
        }

        return new Typed.App(term, stages[^1].Arrow.Codomain, function, from == 0 ? arguments : arguments[from..]);
    }

    // SchemeE, QualE:  M : ∀ā. ψ̄ ⇒ τ    ψ̄[τ̄/ā]  ⟹  M : τ[τ̄/ā]
    private Typed Instantiate(Typed function, Stack<RhoType> written, Origin origin)
    {
        var type = function.Type;
        List<Implicit> arguments = [];
        while (Scheme.IsPolymorphic(type))
        {
            var scheme = Scheme.Of(type);
            var types = scheme.Binders.ConvertAll(binder =>
                written.TryPop(out var argument)
                    ? inference.Read(kinds => kinds.Check(argument, binder.Domain))
                    : inference.Fresh(binder.Domain));
            types.ForEach(argument => arguments.Add(new Implicit(argument, null)));
            scheme.Context.ForEach(
                constraint => arguments.Add(new Implicit(null, inference.Want(constraint.Instantiate(types), origin))));
            type = scheme.Body.Instantiate(types);
        }

        if (written.TryPeek(out var surplus))
        {
            throw function is Typed.Named { Global: Global.Broken }
                ? new Abandoned()
                : RhoErrors.SurplusTypeArgument(inference.At(surplus));
        }

        return arguments.Count == 0 ? function : new Typed.Instantiate(type, function, arguments);
    }

    private Application[] Peel(Ty type, List<RhoTerm> arguments, Site.Call call)
    {
        var stages = new Application[arguments.Count];
        for (var i = 0; i < stages.Length; type = stages[i++].Arrow.Codomain)
        {
            if (type.Head() is Ty.Arrow known)
            {
                stages[i] = new Application(known, Coercion.Refl);
                continue;
            }

            if (type.Head() is not (Ty.Meta or Ty.Data { Shape: Shape.Sigma }))
            {
                throw RhoErrors.NotAFunction(
                    i == 0 ? call.Extent : inference.At(arguments[i]),
                    call.Name,
                    i,
                    inference.Session.Errors.Show(type));
            }

            var arrow = new Ty.Arrow(inference.Fresh(Kind.Star), inference.Fresh(Kind.Star));
            stages[i] = new Application(arrow, inference.Subsume(type, arrow, new Origin(call.Extent)));
        }

        return stages;
    }

    /// <summary>
    /// The type of the function that takes one argument, and how what came before becomes that function.
    /// </summary>
    private readonly record struct Application(Ty.Arrow Arrow, Coercion Coercion);
}
