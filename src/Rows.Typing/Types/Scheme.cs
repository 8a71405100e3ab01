namespace Rows.Typing;

/// <summary>A type taken apart into its leading quantifiers, the constraints after them, and the rest.</summary>
/// <param name="Binders">The quantifiers, outermost first. The other two parts still have indices for them.</param>
/// <param name="Context">The constraints.</param>
/// <param name="Body">What follows.</param>
internal readonly record struct Scheme(List<Ty.Forall> Binders, List<Ty> Context, Ty Body)
{
    public static bool IsPolymorphic(Ty type) => type is Ty.Forall or Ty.Qualified;

    public static Scheme Of(Ty type)
    {
        var (binders, context) = (new List<Ty.Forall>(), new List<Ty>());
        for (; type is Ty.Forall forall; type = forall.Body)
        {
            binders.Add(forall);
        }

        for (; type is Ty.Qualified qualified; type = qualified.Body)
        {
            context.Add(qualified.Constraint);
        }

        return new Scheme(binders, context, type);
    }

    /// <summary>How many quantifiers and constraints <see cref="Of"/> would find.</summary>
    public static (int Binders, int Context) Measure(Ty type)
    {
        var (binders, context) = (0, 0);
        for (; type is Ty.Forall forall; type = forall.Body)
        {
            binders++;
        }

        for (; type is Ty.Qualified qualified; type = qualified.Body)
        {
            context++;
        }

        return (binders, context);
    }

    public static Ty Qualify(IEnumerable<Ty> context, Ty body) =>
        context.Reverse().Aggregate(body, (rest, constraint) => new Ty.Qualified(constraint, rest));

    /// <summary>Puts quantifiers around a body that already has indices for them.</summary>
    public static Ty Quantify(IEnumerable<(string Name, Kind Kind)> binders, Ty body) =>
        binders.Reverse().Aggregate(body, (rest, binder) => new Ty.Forall(binder.Name, binder.Kind, rest));

    /// <summary>The type <c>∀ variables. context ⇒ body</c>.</summary>
    public static Ty Close(IReadOnlyList<Ty.Var> variables, IReadOnlyList<Ty> context, Ty body)
    {
        var closing = Substitutions.Abstraction(variables);
        var type = closing.Visit(body, 0);
        for (var i = context.Count - 1; i >= 0; i--)
        {
            type = new Ty.Qualified(closing.Visit(context[i], 0), type);
        }

        for (var i = variables.Count - 1; i >= 0; i--)
        {
            type = new Ty.Forall(variables[i].Name, variables[i].Kind, type);
        }

        return type;
    }
}
