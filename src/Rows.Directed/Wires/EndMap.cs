using Rows.Syntax;

namespace Rows.Directed;

/// <summary>
/// Replaces the free ends of a type, from left to right, each by what is given for its name and variance.
/// </summary>
/// <param name="imageOf">The object for an end, or null to keep it.</param>
/// <param name="brought">The variables of those objects, which no binder may capture.</param>
/// <param name="context">Gives the variance of each place.</param>
/// <param name="budget">Counts a step for each node.</param>
internal sealed class EndMap(
    Func<WireEnd, DirectedObject?> imageOf, HashSet<string> brought, DirectedContext context, Budget budget)
{
    private readonly NameSupply _names = new(budget);

    // The binders in scope, each with its name in the result.
    private ImmutableDictionary<string, string> _bound = [];

    public static EndMap Of(IReadOnlyDictionary<WireEnd, DirectedObject> images, DirectedContext context, Budget budget)
    {
        var changed = images.Where(image => image.Value is not DirectedObject.Var(var name) || name != image.Key.Name);
        return new(
            images.GetValueOrDefault, [.. changed.SelectMany(image => image.Value.FreeVariables())], context, budget);
    }

    public static EndMap Of(DirectedRenaming renaming, DirectedContext context, Budget budget) => Of(
        renaming.Images.ToDictionary(image => image.Key, DirectedObject (image) => new DirectedObject.Var(image.Value)),
        context,
        budget);

    // (Γ ⊢ M)[θ] = Γ[θ*] ⊢ M[θ]
    public DirectedSequent Apply(DirectedSequent sequent) => sequent with
    {
        Hypotheses = [.. sequent.Hypotheses.Select(one => one with { Type = Apply(one.Type, Variance.Contravariant) })],
        Goal = Apply(sequent.Goal, Variance.Covariant),
    };

    public DirectedType Apply(DirectedType type, Variance variance)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Apply, type, variance);
        }

        budget.SolverStep();
        return type switch
        {
            DirectedType.Atom atom =>
                atom with { Arguments = Apply(atom.Arguments, context.FamilyOf(atom).Parameters, variance) },
            DirectedType.Hom hom =>
                hom with { Source = Apply(hom.Source, variance.Flip()), Target = Apply(hom.Target, variance) },
            DirectedType.Tensor both =>
                both with { Left = Apply(both.Left, variance), Right = Apply(both.Right, variance) },
            DirectedType.Arrow arrow => arrow with
            {
                Domain = Apply(arrow.Domain, variance.Flip()),
                Codomain = Apply(arrow.Codomain, variance),
            },
            DirectedType.End end when Under(end.Name, end.Body, variance) is var (name, body) =>
                end with { Name = name, Body = body },
            DirectedType.Coend coend when Under(coend.Name, coend.Body, variance) is var (name, body) =>
                coend with { Name = name, Body = body },
            _ => throw new UnreachableException(),
        };
    }

    public DirectedObject Apply(DirectedObject term, Variance variance)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Apply, term, variance);
        }

        budget.SolverStep();
        return term switch
        {
            DirectedObject.Var variable when _bound.TryGetValue(variable.Name, out var name) =>
                variable with { Name = name },
            DirectedObject.Var variable => imageOf(new WireEnd(variable.Name, variance)) ?? variable,
            DirectedObject.App app =>
                app with { Arguments = Apply(app.Arguments, context.FunctorOf(app).Parameters, variance) },
            _ => throw new UnreachableException(),
        };
    }

    private ImmutableArray<DirectedObject> Apply(
        ImmutableArray<DirectedObject> arguments, ImmutableArray<DirectedParameter> places, Variance variance) =>
        [.. arguments.Zip(places, (argument, place) => Apply(argument, variance.Times(place.Variance)))];

    // (∫x. M)[θ] = ∫x. M[θ, x/x⁺, x/x⁻]
    private (string Name, DirectedType Body) Under(string name, DirectedType body, Variance variance)
    {
        var fresh = name;
        if (brought.Contains(name))
        {
            fresh = _names.Fresh(
                name, other => brought.Contains(other) || body.Free.Contains(new(Namespace.Type, other)));
            brought.Add(fresh);
        }

        var outer = _bound;
        _bound = outer.SetItem(name, fresh);
        var mapped = Apply(body, variance);
        _bound = outer;
        return (fresh, mapped);
    }
}
