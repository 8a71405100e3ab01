using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>
/// Checks an application as a spine: it instantiates the head, relates its result to the expected type, and checks the
/// arguments, lambdas last so that their parameters' types are known.
/// </summary>
internal sealed class RhoSpineChecker(RhoInference inference)
{
    // Each arrow that is guessed makes the types of the arguments before it longer. So after this many, those
    // arguments are checked, and tell what the function returns.
    private const int MostGuessedArrows = 32;

    // App:  M : τ₀ → τ₁    N : τ₀  ⟹  M N : τ₁
    public RhoTyped Check(RhoTerm term, Ty expected, Site? site, bool isSole)
    {
        var (arguments, typeArguments) = (new List<RhoTerm>(), default(Stack<RhoType>));
        var head = term;
        for (; head is RhoTerm.App app; head = app.Function)
        {
            arguments.Add(app.Argument);
        }

        for (; head is RhoTerm.TypeApp app; head = app.Function)
        {
            (typeArguments ??= []).Push(app.Argument);
        }

        arguments.Reverse();
        var extent = inference.At(term);
        var (function, call) = new RhoHeads(inference, extent).Of(head, arguments);
        function = Instantiate(function, typeArguments, new Origin(inference.At(head), call));
        if (arguments.Count == 0)
        {
            return inference.Coerce(function, expected, site, isSole);
        }

        var (from, stages) = (0, Peel(function.Type, arguments, 0, call));
        while (from + stages.Count < arguments.Count)
        {
            function = Assemble(term, function, stages, CheckArguments(arguments, from, stages, call));
            from += stages.Count;
            stages = Peel(function.Type, arguments, from, call);
        }

        var coercion = inference.Subsume(stages[^1].Arrow.Codomain, expected, new Origin(extent, site), isSole);
        return RhoInference.Coerced(
            Assemble(term, function, stages, CheckArguments(arguments, from, stages, call)), expected, coercion);
    }

    /// <summary>The unknown row of an ordered record or variant, or of a list of them.</summary>
    private static Ty.Meta? OrderedRow(Ty parameter) => parameter.Head() switch
    {
        Ty.Data data when data.Order.Head() == Orders.N => data.Fields.Base() as Ty.Meta,
        Ty.App { Function: Ty.Con { IsCovariant: true }, Argument: Ty.Data element } => OrderedRow(element),
        _ => null,
    };

    private RhoTyped[] CheckArguments(List<RhoTerm> arguments, int from, List<Application> stages, Site.Call call)
    {
        var solver = inference.Solver;
        for (var i = 0; i < stages.Count; i++)
        {
            if (OrderedRow(stages[i].Arrow.Domain) is { } row)
            {
                stages[i] = stages[i] with { Ordered = new OrderedArgument(solver, row) };
            }
        }

        var typed = new RhoTyped[stages.Count];
        for (var i = 0; i < typed.Length; i++)
        {
            typed[i] = arguments[from + i] is RhoTerm.Lam ? null! : CheckArgument(i);
        }

        for (var i = 0; i < typed.Length; i++)
        {
            typed[i] ??= CheckArgument(i);
        }

        return typed;

        RhoTyped CheckArgument(int i)
        {
            var argument =
                inference.Terms.Check(arguments[from + i], stages[i].Arrow.Domain, new Site.Argument(call, from + i));
            stages[i].Ordered?.Release();
            solver.Settle();
            return argument;
        }
    }

    /// <summary>
    /// Applies the head to its arguments, breaking the application where a result had to be coerced to a function.
    /// </summary>
    private static RhoTyped.App Assemble(
        RhoTerm term, RhoTyped function, List<Application> stages, RhoTyped[] arguments)
    {
        var from = 0;
        for (var i = 0; i < stages.Count; i++)
        {
            if (stages[i].Coercion != Coercion.Refl)
            {
                var applied = i == from
                    ? function
                    : new RhoTyped.App(term, stages[i - 1].Arrow.Codomain, function, arguments[from..i]);
                (function, from) = (new RhoTyped.Sub(stages[i].Arrow, applied, stages[i].Coercion), i);
            }
        }

        return new RhoTyped.App(term, stages[^1].Arrow.Codomain, function, from == 0 ? arguments : arguments[from..]);
    }

    // SchemeE, QualE:  M : ∀ā. ψ̄ ⇒ τ    ψ̄[τ̄/ā]  ⟹  M : τ[τ̄/ā]
    private RhoTyped Instantiate(RhoTyped function, Stack<RhoType>? written, Origin origin)
    {
        var type = function.Type;
        List<Implicit>? arguments = null;
        while (Scheme.IsPolymorphic(type))
        {
            var (binders, constraints) = Scheme.Measure(type);
            var types = new Ty[binders];
            (arguments ??= []).Capacity += binders + constraints;
            for (var i = 0; type is Ty.Forall binder; type = binder.Body)
            {
                types[i] = written is { Count: > 0 }
                    ? inference.Read(written.Pop(), binder.Domain)
                    : binder.Domain.Resolved == Kind.Comm ? inference.FreshOrder() : inference.Fresh(binder.Domain);
                arguments.Add(new Implicit(types[i++], null));
            }

            var instance = Substitutions.Instantiation(types);
            for (; type is Ty.Qualified qualified; type = qualified.Body)
            {
                origin = origin with { Need = origin.Need + 1 ?? 0 };
                arguments.Add(new Implicit(null, inference.Want(instance.Visit(qualified.Constraint, 0), origin)));
            }

            type = instance.Visit(type, 0);
        }

        if (written is { Count: > 0 })
        {
            throw function is RhoTyped.Named { Global: Global.Broken }
                ? new Abandoned()
                : RhoErrors.SurplusTypeArgument(inference.At(written.Peek()));
        }

        return arguments is null ? function : new RhoTyped.Instantiate(type, function, arguments);
    }

    private List<Application> Peel(Ty type, List<RhoTerm> arguments, int from, Site.Call call)
    {
        var (stages, guessed) = (new List<Application>(Math.Min(arguments.Count - from, MostGuessedArrows)), 0);
        for (var i = from; i < arguments.Count && guessed < MostGuessedArrows; i++, type = stages[^1].Arrow.Codomain)
        {
            if (type.Head() is Ty.Arrow known)
            {
                stages.Add(new Application(known, Coercion.Refl));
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
            stages.Add(new Application(arrow, inference.Subsume(type, arrow, new Origin(call.Extent))));
            guessed++;
        }

        return stages;
    }

    /// <summary>
    /// The type of the function that takes one argument, and how what came before becomes that function.
    /// </summary>
    private readonly record struct Application(Ty.Arrow Arrow, Coercion Coercion, OrderedArgument? Ordered = null);
}
