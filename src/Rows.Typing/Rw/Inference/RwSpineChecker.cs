using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>
/// Checks an application as a spine: it instantiates the head, relates its result to the expected type, and checks the
/// arguments, lambdas last so that their parameters' types are known.
/// </summary>
internal sealed class RwSpineChecker(RwInference inference)
{
    /// <summary>Whether a term has a type of its own, which may be polymorphic, whatever is expected of it.</summary>
    public static bool Synthesises(RwTerm term) =>
        term is RwTerm.Var or RwTerm.App or RwTerm.TypeApp or RwTerm.Annotated or RwTerm.Select or RwTerm.Unlabel;

    public RwTyped Infer(RwTerm term)
    {
        var (result, use, waiting) = Unwind(term);
        CheckArguments(waiting);
        Expose(result.Type);

        // An annotation says what type is meant. Anywhere else, a predicate that comes first is for the solver.
        return term is RwTerm.Annotated ? result : inference.Quantifiers.Discharge(result, use, inference.Scope);
    }

    public RwTyped Check(RwTerm term, Ty expected, Site? site)
    {
        var (result, use, waiting) = Unwind(term);

        // A result that is a bare unknown may turn out polymorphic, as a field of a record does.
        if (result.Type.Head() is Ty.Meta)
        {
            CheckArguments(
                waiting.FindAll(argument => Synthesises(argument.Hole.Term) || argument.Hole.Term is RwTerm.Label));
            Expose(result.Type);
        }

        var typed = inference.Quantifiers.Adapt(result, expected, use, new Origin(inference.At(term), site));
        CheckArguments(waiting);
        return typed;
    }

    private static bool IsFunction(RwTerm term) => term is RwTerm.Lam or RwTerm.TypeLam or RwTerm.Branch;

    // T-→E:  M₁ : τ₁ → τ₂    M₂ : τ₁  ⟹  M₁ M₂ : τ₂
    private (RwTyped Result, Origin Use, List<Argument> Waiting) Unwind(RwTerm term)
    {
        var (spine, extent) = (new Stack<(RwTerm Whole, Node Argument)>(), inference.At(term));
        while (term is RwTerm.App or RwTerm.TypeApp)
        {
            var (applied, argument) = term is RwTerm.App app
                ? (app.Function, (Node)app.Argument)
                : (((RwTerm.TypeApp)term).Function, ((RwTerm.TypeApp)term).Argument);
            spine.Push((term, argument));
            term = applied;
        }

        var head = new RwHeads(inference, extent).Of(term);
        Array.ForEach([.. head.Operands.Reverse()], operand => spine.Push((term, operand)));
        var (function, use, taken) = (head.Function, new Origin(inference.At(term), head.Call), 0);
        List<Argument> waiting = [];
        while (spine.TryPeek(out var next))
        {
            if (function.Type.Head() is Ty.Meta)
            {
                CheckArguments(waiting);
                waiting.Clear();
                Expose(function.Type);
            }

            if (next.Argument is RwType)
            {
                function = ApplyTypes(function, spine, use);
                continue;
            }

            spine.Pop();
            function = inference.Quantifiers.Instantiate(function, use, inference.Scope);
            var arrow = AsFunction(function, next.Argument, head.Call, taken);
            var hole = new RwTyped.Hole((RwTerm)next.Argument, arrow.Domain);
            var place = head.StartsAtEnd && taken < head.Operands.Length ? 0 : waiting.Count;
            waiting.Insert(place, new Argument(hole, new Site.Argument(head.Call, taken++)));
            function = new RwTyped.App(next.Whole, arrow.Codomain, function, hole);
        }

        return (function, use, waiting);
    }

    private RwTyped ApplyTypes(RwTyped function, Stack<(RwTerm Whole, Node Argument)> spine, Origin use)
    {
        if (function.Type.Root() is Ty.Meta)
        {
            inference.Solver.Exhaust();
        }

        function = inference.Quantifiers.Discharge(function, use, inference.Scope);
        return function.Type.Head() is Ty.Forall
            ? inference.Quantifiers.Apply(
                function, () => spine.TryPeek(out var next) && next.Argument is RwType
                    ? (RwType)spine.Pop().Argument
                    : null)
            : throw RwErrors.SurplusTypeArgument(inference.At(spine.Peek().Argument), Show(function.Type));
    }

    private Ty.Arrow AsFunction(RwTyped function, Node argument, Site.Call call, int taken)
    {
        if (function.Type.Head() is Ty.Arrow known)
        {
            return known;
        }

        if (function.Type.Root() is not Ty.Meta)
        {
            throw RwErrors.NotAFunction(
                taken == 0 ? call.Extent : inference.At(argument), call.Name, taken, Show(function.Type));
        }

        var arrow = new Ty.Arrow(inference.Fresh(Kind.Star), inference.Fresh(Kind.Star));
        inference.Solver.Equate(function.Type, arrow, new Origin(call.Extent));
        return arrow;
    }

    private void CheckArguments(List<Argument> arguments)
    {
        foreach (var (hole, site) in arguments.OrderBy(argument => IsFunction(argument.Hole.Term)))
        {
            if (hole.Filling is null)
            {
                hole.Filling = inference.Terms.Check(hole.Term, hole.Type, site);
                inference.Solver.Settle();
            }
        }
    }

    /// <summary>
    /// A field's type may be polymorphic, and is needed now. So a given that can tell it does not wait.
    /// </summary>
    private void Expose(Ty type)
    {
        if (type.Head() is Ty.Meta unknown && inference.Scope.HasCombinations
            && inference.Solver.Store.Waiting<Goal>(unknown).Count > 0)
        {
            inference.Solver.Run(Stage.Given);
            inference.Solver.Raise();
        }
    }

    private string Show(Ty type) => inference.Session.Errors.Show(type);

    private readonly record struct Argument(RwTyped.Hole Hole, Site Site);
}
