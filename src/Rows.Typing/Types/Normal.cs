namespace Rows.Typing;

/// <summary>The constructors that compute, and so keep types normal.</summary>
internal static class Normal
{
    // β:  (λa. τ) υ  ≡  τ[υ/a]
    public static Ty Apply(this Ty function, Ty argument) =>
        function is Ty.Lam lambda ? lambda.Body.Instantiate(argument) : new Ty.App(function, argument);

    // η:  λa. φ a  ≡  φ,  where a is not free in φ
    public static Ty Lambda(string name, Kind domain, Ty body) =>
        body is Ty.App { Argument: Ty.Bound { Index: 0 }, Function: var function } && !function.UsesInnermost()
            ? function.Shift(-1)
            : new Ty.Lam(name, domain, body) { Contracts = true };

    /// <summary>A type of an arrow kind, as the λ that a lift takes.</summary>
    public static Ty.Lam Expanded(this Ty function)
    {
        var domain = ((Kind.Arrow)function.Kind.Resolved).Domain;
        return function is Ty.Lam lambda
            ? new Ty.Lam(lambda.Name, domain, lambda.Body)
            : new Ty.Lam("a", domain, new Ty.App(function.Shift(1), new Ty.Bound(0, domain)));
    }

    // LiftL, LiftR:  Lift f ⟨l ▹ τ, …⟩ ≡ ⟨l ▹ f τ, …⟩      Lift f (Lift g ρ) ≡ Lift (f ∘ g) ρ      Lift id ρ ≡ ρ
    public static Ty Lift(Ty.Lam function, Ty fields) => fields switch
    {
        _ when function.IsIdentity => fields,
        Ty.Row row => LiftRow(function, row),
        Ty.Lift inner => Lift(Compose(function, inner.Function), inner.Fields),
        _ => new Ty.Lift(function, fields),
    };

    // All p (Lift f ρ) ≡ All (p ∘ f) ρ
    public static Ty.All All(Ty.Lam predicate, Ty fields) =>
        fields is Ty.Lift lift ? new(Compose(predicate, lift.Function), lift.Fields) : new(predicate, fields);

    /// <summary>
    /// The type with its outermost form exposed: solved metavariables there are followed, and what they unblock is
    /// computed.
    /// </summary>
    public static Ty Head(this Ty type)
    {
        while (type is Ty.Meta { Solution: { } solution })
        {
            type = solution;
        }

        return type.HasMetas && type is not Ty.Meta ? type.Zonked ?? Unblock(type) : type;
    }

    /// <summary>The variable or literal under a row's <c>Lift</c>, or the row itself if it has none.</summary>
    public static Ty Base(this Ty row) => row.Head() switch
    {
        Ty.Lift lift => lift.Fields,
        var other => other,
    };

    /// <summary>The function that a row is lifted by, which may be the identity.</summary>
    public static Ty.Lam Lifter(this Ty row) =>
        row.Head() is Ty.Lift lift ? lift.Function : Ty.Lam.Identity(row.Kind.Element);

    /// <summary>Whether a row is a metavariable, lifted or not.</summary>
    public static bool IsUnknownRow(this Ty row) => row.Base() is Ty.Meta;

    /// <summary>Whether a row is unknown, or is one field whose label is.</summary>
    public static bool HasUnknownLabels(this Ty row) =>
        row.IsUnknownRow() || (row.Head() is Ty.Row { Count: 1 } field && field.LabelAt(0) is Ty.Meta);

    public static bool IsEmptyRow(this Ty row) => row.Head() is Ty.Row { Count: 0 };

    /// <summary>What an application applies, past all its arguments.</summary>
    public static Ty Root(this Ty type)
    {
        type = type.Head();
        while (type is Ty.App app)
        {
            type = app.Function;
        }

        return type.Head();
    }

    /// <summary>What stands in for a type that nothing constrains.</summary>
    /// <param name="kind">Its kind.</param>
    /// <param name="order">The commutativity of a literal record.</param>
    public static Ty Default(Kind kind, Ty order) => kind.Resolved switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Default, kind, order),
        Kind.Row row => Ty.Row.Empty(row.Field),
        Kind.Arrow arrow => new Ty.Lam("_", arrow.Domain, Default(arrow.Codomain, order)),
        var basic when basic == Kind.Comm => order,
        var basic when basic == Kind.Label => new Ty.Label("_", "_", default),
        var basic when basic == Kind.Constraint =>
            new Ty.Contain(Orders.C, Ty.Row.Empty(Kind.Star), Ty.Row.Empty(Kind.Star)),
        _ => new Ty.Data(Shape.Pi, order, Ty.Row.Empty(Kind.Star)),
    };

    private static Ty.Lam Compose(Ty.Lam outer, Ty.Lam inner) =>
        new(inner.Name, inner.Domain, outer.Shift(1).Apply(inner.Body));

    private static Ty.Row LiftRow(Ty.Lam function, Ty.Row row)
    {
        var keep = LiftMemo.IsWorthKeeping(function, row);
        if (keep && LiftMemo.ImageOf(function, row) is { } known)
        {
            return known;
        }

        var image = row.WithTypes(function.Body.Kind, [.. row.Types.Select(type => function.Apply(type))]);
        if (keep)
        {
            LiftMemo.Remember(function, row, image);
        }

        return image;
    }

    private static Ty Unblock(Ty type) => type switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Unblock, type),
        Ty.App app when app.Function.Head() is var head && head != app.Function => head.Apply(app.Argument).Head(),
        Ty.Lift lift when lift.Fields.Head() is var head && head != lift.Fields =>
            Lift((Ty.Lam)lift.Function.Zonk(), head).Head(),
        Ty.All all when all.Fields.Head() is var head && head != all.Fields => All(all.Predicate, head),
        _ => type,
    };
}
