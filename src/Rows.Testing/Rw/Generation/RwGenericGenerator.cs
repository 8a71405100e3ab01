using Rows.Syntax;
using static Rows.Syntax.RwDirection;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>Makes the terms that are generic in a row: <c>syn</c>, <c>ana</c> and <c>fold</c>.</summary>
internal sealed class RwGenericGenerator(RwTermGenerator terms)
{
    private static readonly RwKind RowKind = new RwKind.Row(Star);

    private Choices Choices => terms.Choices;

    public RwTerm? Any(RwType goal, RwScope scope) => goal switch
    {
        RwType.Pi(RwType.App(RwType.Lam function, var row)) => Syn(function, row, scope),
        RwType.Pi(var row) => Syn(Identity, row, scope),
        RwType.Sigma(var row) => Choices.OneIn(2) ? Fold(row, goal, scope) : Ana(Identity, row, goal, scope),
        _ when Choices.OneIn(2) => Fold(SomeRow(scope), goal, scope),
        _ => Ana(terms.Types.Lifter(), SomeRow(scope), goal, scope),
    };

    // T-syn:  M : ∀l u y₁ z y₂. (y₁ ⊙ ⟨l ▹ u⟩ ~ z, z ⊙ y₂ ~ ρ) ⇒ ⌊l⌋ → φ u  ⟹  syn φ ρ M : Π (φ ρ)
    public RwTerm? Syn(RwType.Lam function, RwType row, RwScope scope) => WithRecord(row, scope, record =>
        new RwTerm.Syn(
            function, row, Step(record, row, scope, (_, type, inner) => terms.Term(function.Apply(type), inner))));

    // T-ana:  M : ∀l u y₁ z y₂. … ⇒ ⌊l⌋ → φ u → τ  ⟹  ana φ ρ M : Σ (φ ρ) → τ
    public RwTerm? Ana(RwType.Lam function, RwType row, RwType goal, RwScope scope) =>
        Sigma(Lift(function, row)) is var variant && scope.CanMake(variant)
            ? WithRecord(row, scope, record => terms
                .Annotate(new RwTerm.Ana(function, row, Consumer(record, function, row, goal, scope)), variant.To(goal))
                .Call(terms.Term(variant, scope)))
            : null;

    // T-fold:  M₁ : ∀l t y₁ z y₂. … ⇒ ⌊l⌋ → t → υ    M₂ : υ → υ → υ    M₃ : υ    N : Π ρ  ⟹  fold M₁ M₂ M₃ N : υ
    public RwTerm? Fold(RwType row, RwType goal, RwScope scope) => WithRecord(row, scope, record => new RwTerm.Fold(
        Consumer(record, Identity, row, goal, scope),
        goal == A && !Choices.OneIn(3) ? new RwTerm.Var("mix") : terms.Term(goal.To(goal.To(goal)), scope),
        terms.Stated(goal, scope),
        record));

    private RwType SomeRow(RwScope scope) =>
        Choices.OneOfOrNull(scope.Witnesses.Select(known => known.Type).OfType<RwType.Pi>())?.Fields
        ?? Row(terms.Types.Fields(scope, 0, 0));

    /// <summary>A record of the row gives a step a value of each type that it abstracts over.</summary>
    private RwTerm.Let? WithRecord(RwType row, RwScope scope, Func<RwTerm, RwTerm> body)
    {
        var name = terms.Names.Fresh("x");
        return scope.CanMake(Pi(row))
            ? new RwTerm.Let(name, Pi(row), terms.Term(Pi(row), scope with { Depth = 0 }), body(new RwTerm.Var(name)))
            : null;
    }

    private RwTerm Consumer(RwTerm record, RwType.Lam function, RwType row, RwType goal, RwScope scope) =>
        Step(record, row, scope, (inject, type, inner) =>
        {
            var value = new RwTerm.Var(terms.Names.Fresh("y"));
            inner = inner.Know(value, function.Apply(type));
            var body = function == Identity && goal == Sigma(row) && !Choices.OneIn(4)
                ? inject(value)
                : terms.Term(goal, inner);
            return new RwTerm.Lam(terms.Binder(value.Name, function.Apply(type)), body);
        });

    /// <summary>
    /// The body is handed a way to put a value into the row's variant, the field's type, and a scope.
    /// </summary>
    private RwTerm Step(
        RwTerm record, RwType row, RwScope scope, Func<Func<RwTerm, RwTerm>, RwType, RwScope, RwTerm> body)
    {
        List<RwTypeBinder> binders = [];
        RwType Bind(string stem, RwKind kind)
        {
            binders.Add(new RwTypeBinder(terms.Names.Fresh(stem), kind));
            return new RwType.Var(binders[^1].Name);
        }

        var (label, type) = (Bind("l", new RwKind.Label()), Bind("u", Star));
        var (before, through, after) = (Bind("y", RowKind), Bind("z", RowKind), Bind("y", RowKind));
        var (key, field) = (new RwTerm.Var(terms.Names.Fresh("k")), Row(label, type));
        RwTerm Prj(RwDirection side, RwTerm whole, RwType part) =>
            terms.Annotate(new RwTerm.Prj(side, whole), Pi(part));
        RwTerm Inj(RwDirection side, RwTerm part, RwType of) => new RwTerm.Inj(side, terms.Annotate(part, Sigma(of)));
        var prefix = Prj(L, record, through);
        var inner = scope
            .Witness(key, new RwType.Lab(label))
            .Witness(prefix, Pi(through))
            .Witness(Prj(L, prefix, before), Pi(before))
            .Witness(Prj(R, record, after), Pi(after))
            .Witness(new RwTerm.Unlabel(Prj(R, prefix, field), key), type)
            .Assume(new RwType.Concat(before, field, through), new RwType.Concat(through, after, row));
        var step = new RwTerm.Lam(
            terms.Binder(key.Name, new RwType.Lab(label)),
            Choices.Nested(
                () => body(value => Inj(L, Inj(R, new RwTerm.Labeled(key, value), field), through), type, inner)));
        return binders.Exists(binder => step.Free.In(Namespace.Type).Contains(binder.Name))
            ? step.Abstract(binders)
            : step;
    }
}
