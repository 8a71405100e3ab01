using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>Makes a term of a given type, by reading the typing rules from conclusion to premises.</summary>
internal sealed class RhoTermGenerator
{
    // Few, so that binders hide each other; and those that elaboration likes, so that it is tempted to capture.
    private static readonly string[] BinderNames = ["x", "y", "f", "ev", "label", "step"];

    public RhoTermGenerator(Choices choices, IRowTheory theory, Annotations annotations)
    {
        (Choices, Shapes) = (choices, new RowShapes(choices, theory));
        (Types, Annotate) = (new RhoTypeGenerator(choices, Shapes), new RhoAnnotator(choices, annotations));
        (Data, Folds) = (new RhoDataGenerator(this), new RhoFoldGenerator(this));
        (Prelude, Schemes) = (new RhoPreludeGenerator(this), new RhoSchemeGenerator(this));
    }

    public Choices Choices { get; }

    public NameSupply Names { get; } = new();

    public RowShapes Shapes { get; }

    public RhoTypeGenerator Types { get; }

    public RhoAnnotator Annotate { get; }

    public RhoDataGenerator Data { get; }

    public RhoFoldGenerator Folds { get; }

    public RhoPreludeGenerator Prelude { get; }

    public RhoSchemeGenerator Schemes { get; }

    /// <summary>A term for a place where its type is expected.</summary>
    public RhoTerm Term(RhoType goal, RhoScope outer)
    {
        var (scope, deep) = (outer.Inner, outer.Depth > 0 ? 1 : 0);
        return Choices.ByRule(
            (8, () => Introduce(goal, scope)),
            (12, () => Use(goal, scope)),
            (deep * 12, () => Data.Rearrange(goal, scope)),
            (deep * 8, () => Prelude.Operate(goal, scope)),
            (deep * 3, () => Data.Select(goal, scope)),
            (deep * 1, () => Data.Unlabel(goal, scope)),
            (deep * 2, () => Data.Case(goal, scope)),
            (deep * 1, () => Data.Handle(goal, scope)),
            (deep * 3, () => Folds.Fold(goal, scope)),
            (deep * 3, () => Stated(Types.Vary(goal, down: true), scope)),
            (deep * 2, () => Let(goal, scope)),
            (deep * 1, () => Applied(goal, scope)),
            (deep * 1, () => new RhoTerm.If(Term(Bool, scope), Term(goal, scope), Term(goal, scope))),
            (deep * 1, () => Prelude.Eliminate(goal, scope)),
            (deep * 1, () => Schemes.Let(goal, scope)));
    }

    /// <summary>A term for a place where its type must be inferred.</summary>
    public RhoTerm Stated(RhoType goal, RhoScope scope) => Annotate.Term(Term(goal, scope), goal);

    public (RhoBinder Binder, RhoTerm Body) Under(RhoType bound, RhoType goal, RhoScope scope)
    {
        var name = Choices.OneOf(BinderNames);
        return (Annotate.Binder(name, bound), Term(goal, scope.Bind(name, bound)));
    }

    public RhoTerm Lambda(RhoType domain, RhoType codomain, RhoScope scope)
    {
        var (binder, body) = Under(domain, codomain, scope);
        return new RhoTerm.Lam(binder, body);
    }

    private RhoTerm Introduce(RhoType goal, RhoScope scope) => goal switch
    {
        RhoType.Con("Int") => Choices.Below(100),
        RhoType.Con("Float") => Choices.Below(100) / 4.0,
        RhoType.Con("Bool") => Choices.OneIn(2),
        RhoType.Con("String") => Choices.OneOf("", "p", "q", "r", "s", "\"é\n"),
        RhoType.Con(var name) =>
            new RhoTerm.Var(name).Call(Term(scope.Newtypes.Single(declared => declared.Label == name).Type, scope)),
        RhoType.App(RhoType.Con("List"), var item) =>
            new RhoTerm.List([.. Choices.Many(0, 2, () => Term(item, scope))]),
        RhoType.App(_, var item) => Choices.Below(4) == 0
            ? Annotate.Instance("None", item)
            : Annotate.Instance("Some", item).Call(Term(item, scope)),
        RhoType.Lab(RhoType.Label label) => new RhoTerm.Label(label.Name),
        RhoType.Arrow arrow => Lambda(Types.Vary(arrow.Domain, down: false), arrow.Codomain, scope),
        RhoType.Pi(_, RhoType.Row row) => Data.Record(row, scope),
        RhoType.Sigma(var order, RhoType.Row row) => Data.Variant(order, row, scope),
        _ => Choices.OneOf(scope.Witnesses.FindAll(witness => witness.Type.Fits(goal))).Term,
    };

    // Var, with whatever applications and selections lead from its type to the goal
    private RhoTerm? Use(RhoType goal, RhoScope scope)
    {
        var known = scope.Terms.Concat(scope.Witnesses).Concat(scope.Accumulator is { } own ? [own] : []);
        return Choices.OneOfOrNull(known.SelectMany(one => Paths(() => one.Term, one.Type, goal, scope)))?.Invoke();
    }

    private IEnumerable<Func<RhoTerm>> Paths(Func<RhoTerm> start, RhoType type, RhoType goal, RhoScope scope) =>
        type switch
        {
            _ when type.Fits(goal) => [start],
            RhoType.Arrow(var domain, var codomain) when scope.Depth >= 0 && scope.CanMake(domain) =>
                Paths(() => start().Call(Term(domain, scope with { Depth = 0 })), codomain, goal, scope),
            RhoType.Pi pi when pi.Fields.Fields() is { } fields => Shapes.Visible(fields).SelectMany(field =>
                Paths(() => new RhoTerm.Select(start(), new RhoTerm.Label(field.Label)), field.Type, goal, scope)),
            RhoType.Con(var name) when scope.Newtypes.Find(declared => declared.Label == name) is { } declared =>
                Paths(() => new RhoTerm.Var("un" + name).Call(start()), declared.Type, goal, scope),
            _ => [],
        };

    private RhoTerm.Let Let(RhoType goal, RhoScope scope)
    {
        var type = Types.Any(scope);
        var (value, (binder, body)) = (Term(type, scope), Under(type, goal, scope));
        return new RhoTerm.Let(binder.Name, binder.Type, value, body);
    }

    private RhoTerm Applied(RhoType goal, RhoScope scope)
    {
        var domain = Types.Any(scope);
        return Stated(domain.To(goal), scope).Call(Term(domain, scope));
    }
}
