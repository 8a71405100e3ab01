using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>Makes a term of a given type, by reading the typing rules from conclusion to premises.</summary>
internal sealed class RwTermGenerator
{
    // Few, so that binders hide each other; and those that translation likes, so that it is tempted to capture.
    private static readonly string[] BinderNames = ["x", "y", "i", "ev", "tt"];

    private readonly Annotations _annotations;

    public RwTermGenerator(Choices choices, IRowTheory theory, Annotations annotations)
    {
        (Choices, Shapes, _annotations) = (choices, new RowShapes(choices, theory), annotations);
        (Types, Data) = (new RwTypeGenerator(choices, Shapes), new RwDataGenerator(this));
        (Generics, Schemes) = (new RwGenericGenerator(this), new RwSchemeGenerator(this));
    }

    public Choices Choices { get; }

    public NameSupply Names { get; } = new();

    public RowShapes Shapes { get; }

    public RwTypeGenerator Types { get; }

    public RwDataGenerator Data { get; }

    public RwGenericGenerator Generics { get; }

    public RwSchemeGenerator Schemes { get; }

    /// <summary>A term for a place where its type is expected.</summary>
    public RwTerm Term(RwType goal, RwScope outer)
    {
        var (scope, deep) = (outer.Inner, outer.Depth > 0 ? 1 : 0);
        return Choices.ByRule(
            (8, () => Introduce(goal, scope)),
            (12, () => Use(goal, scope)),
            (deep * 12, () => Data.Rearrange(goal, scope)),
            (deep * 4, () => goal == A ? Mixed(scope) : null),
            (deep * 3, () => Data.Select(goal, scope)),
            (deep * 1, () => Data.Unlabel(goal, scope)),
            (deep * 2, () => Data.Handle(goal, scope)),
            (deep * 3, () => Generics.Any(goal, scope)),
            (deep * 3, () => Stated(Types.Vary(goal), scope)),
            (deep * 2, () => Let(goal, scope)),
            (deep * 1, () => Applied(goal, scope)),
            (deep * 1, () => Schemes.Local(goal, scope)));
    }

    /// <summary>A term for a place where its type must be inferred.</summary>
    public RwTerm Stated(RwType goal, RwScope scope) => Annotate(Term(goal, scope), goal);

    public bool Keeps() => Choices.Keeps(_annotations);

    public RwTerm Annotate(RwTerm term, RwType type) => Keeps() ? new RwTerm.Annotated(term, type) : term;

    public RwBinder Binder(string name, RwType type) => new(name, Keeps() ? type : null);

    private (RwBinder Binder, RwTerm Body) Under(RwType bound, RwType goal, RwScope scope)
    {
        var name = Choices.OneOf(BinderNames);
        return (Binder(name, bound), Term(goal, scope.Bind(name, bound)));
    }

    private RwTerm Introduce(RwType goal, RwScope scope) => goal switch
    {
        RwType.Con => new RwTerm.Var(goal == A ? Choices.OneOf("a0", "a1", "a2", "a3") : Choices.OneOf("b0", "b1")),
        RwType.Lab(RwType.Label label) => new RwTerm.Label(label.Name),
        RwType.Arrow arrow when Under(arrow.Domain, arrow.Codomain, scope) is var (binder, body) =>
            new RwTerm.Lam(binder, body),
        RwType.Labeled(var key, var type) => new RwTerm.Labeled(Data.Key(key, scope), Term(type, scope)),
        RwType.Pi(RwType.Row row) => Data.Record(row, scope),
        RwType.Sigma(RwType.Row row) => Data.Variant(row, scope),
        _ => Choices.OneOf(scope.Witnesses.FindAll(witness => witness.Type == goal)).Term,
    };

    private RwTerm Mixed(RwScope scope) => Choices.OneIn(4)
        ? new RwTerm.Var("cast").Call(Term(B, scope))
        : new RwTerm.Var("mix").Call(Term(A, scope), Term(A, scope));

    // T-VAR, with whatever applications and selections lead from its type to the goal
    private RwTerm? Use(RwType goal, RwScope scope)
    {
        IEnumerable<Func<RwTerm>> Paths(Func<RwTerm> start, RwType type) => type switch
        {
            _ when type == goal => [start],
            RwType.Arrow(var domain, var codomain) when scope.Depth >= 0 && scope.CanMake(domain) =>
                Paths(() => start().Call(Term(domain, scope with { Depth = 0 })), codomain),
            RwType.Pi(var row) when row.Fields() is { } fields => Shapes.Visible(fields).SelectMany(field =>
                Paths(() => new RwTerm.Select(start(), new RwTerm.Label(field.Label)), field.Type)),
            _ => [],
        };

        var known = scope.Terms.Concat(scope.Witnesses);
        return Choices.OneOfOrNull(known.SelectMany(one => Paths(() => one.Term, one.Type)))?.Invoke();
    }

    private RwTerm.Let Let(RwType goal, RwScope scope)
    {
        var type = Types.Any(scope);
        var (value, (binder, body)) = (Term(type, scope), Under(type, goal, scope));
        return new RwTerm.Let(binder.Name, binder.Type, value, body);
    }

    private RwTerm Applied(RwType goal, RwScope scope)
    {
        var domain = Types.Any(scope);
        return Stated(domain.To(goal), scope).Call(Term(domain, scope));
    }
}
