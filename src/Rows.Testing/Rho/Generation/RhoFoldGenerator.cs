using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>Makes <c>ind</c> terms, whose motive is a constant, a record or a handler of variants.</summary>
internal sealed class RhoFoldGenerator(RhoTermGenerator terms)
{
    private static readonly RhoType.Var Prefix = new("q");

    private Choices Choices => terms.Choices;

    public RhoTerm? Fold(RhoType goal, RhoScope scope) => goal switch
    {
        RhoType.Pi(_, RhoType.Lift(RhoType.Lam function, var row)) when scope.CanFold(row) => Map(function, row, scope),
        RhoType.Pi(_, var row) when scope.CanFold(row) => Map(Over(Element), row, scope),
        RhoType.Arrow(RhoType.Sigma(_, var row), var result) when scope.CanFold(row) => Handler(row, result, scope),
        _ => Constant(
            Choices.OneOfOrNull(scope.Facts.OfType<RhoType.Ind>())?.Fields ?? Row(terms.Types.Fields(scope, 0, 0)),
            goal,
            scope),
    };

    public RhoTerm? Constant(RhoType row, RhoType goal, RhoScope scope) => Ind(
        _ => goal,
        row,
        scope,
        outer => terms.Term(goal, outer),
        step => goal == Text ? Describe(step) : terms.Term(goal, step.Scope));

    public RhoTerm? Map(RhoType.Lam function, RhoType row, RhoScope scope) => Ind(
        prefix => Pi(N, Lift(function, prefix)),
        row,
        scope,
        _ => new RhoTerm.Record([]),
        step =>
        {
            var type = function.Apply(step.Type);
            var field = new RhoTerm.Record([new RhoField(step.Key, terms.Term(type, step.Scope))]);
            return new RhoTerm.Concat(step.Accumulator, terms.Annotate.Term(field, Pi(N, Row(step.Label, type))));
        });

    public RhoTerm? Handler(RhoType row, RhoType result, RhoScope scope) => Ind(
        prefix => Sigma(C, prefix).To(result),
        row,
        scope,
        outer => terms.Lambda(Never, result, outer),
        step =>
        {
            var (variant, name) = (Sigma(C, Row(step.Label, step.Type)), terms.Names.Fresh("y"));
            var inner = step.Scope.Witness(new RhoTerm.Unlabel(new RhoTerm.Var(name), step.Key), step.Type);
            var body = result == Text ? Describe(step with { Scope = inner }, first: "") : terms.Term(result, inner);
            var handler = new RhoTerm.Lam(terms.Annotate.Binder(name, variant), body);
            return new RhoTerm.Branch(step.Accumulator, terms.Annotate.Term(handler, variant.To(result)));
        });

    /// <summary>A text that tells the order of the steps, and what each saw.</summary>
    private RhoTerm.Binary Describe(Step step, RhoTerm? first = null) => new(
        RhoOperator.Append,
        first ?? step.Accumulator,
        new RhoTerm.Binary(
            RhoOperator.Append,
            new RhoTerm.Var("labelName").Call(step.Key),
            terms.Prelude.Show(step.Type, step.Scope) ?? terms.Term(Text, step.Scope)));

    // Ind:  M : ∀l t p i n. (p ⊙n ⟨l ▹ t⟩ ~ i, i ⊙n n ~ ρ) ⇒ ⌊l⌋ → f p → f i    N : f ⟨⟩  ⟹  ind f ρ M N : f ρ
    private RhoTerm.Let? Ind(
        Func<RhoType, RhoType> motive,
        RhoType row,
        RhoScope outer,
        Func<RhoScope, RhoTerm> start,
        Func<Step, RhoTerm> body)
    {
        var scope = outer with { Accumulator = null };
        if (!scope.CanMake(Pi(N, row)))
        {
            return null;
        }

        // A record of the row gives the step a value of each type that it abstracts over.
        var (record, key, accumulator) = (Variable("x"), Variable("label"), Variable("acc"));
        RhoType.Var[] bound = [.. "ltpin".Select(stem => new RhoType.Var(terms.Names.Fresh($"{stem}")))];
        var (label, type, field) = (bound[0], bound[1], Row(bound[0], bound[1]));
        var inner = bound[2..]
            .Aggregate(scope with { Accumulator = new(accumulator, motive(bound[2])) }, (wider, part) =>
                wider.Witness(terms.Annotate.Term(new RhoTerm.Prj(record), Pi(N, part)), Pi(N, part)))
            .Witness(key, new RhoType.Lab(label))
            .Witness(new RhoTerm.Select(record, key), type)
            .Assume(new RhoType.Concat(N, bound[2], field, bound[3]), new RhoType.Concat(N, bound[3], bound[4], row))
            .Assume(new RhoType.Contain(N, field, row), new RhoType.Ind(field))
            .Assume(scope.ClassesOf(row).Select(typeClass => Apply(typeClass, type)));
        RhoTerm step = new RhoTerm.Lam(
            terms.Annotate.Binder(key.Name, new RhoType.Lab(label)),
            new RhoTerm.Lam(
                terms.Annotate.Binder(accumulator.Name, motive(bound[2])),
                Choices.Nested(() => body(new Step(label, type, key, accumulator, inner)))));
        if (bound.Any(variable => step.Free.Contains(new Variable(Namespace.Type, variable.Name))))
        {
            step = bound.Reverse().Aggregate(step, (rest, variable) => new RhoTerm.TypeLam(variable.Name, rest));
        }

        var fold = new RhoTerm.Ind(new RhoType.Lam(Prefix.Name, motive(Prefix)), row, step, start(scope));
        var whole = terms.Annotate.Binder(record.Name, Pi(N, row));
        return new RhoTerm.Let(whole.Name, whole.Type, terms.Term(Pi(N, row), scope with { Depth = 0 }), fold);
    }

    private RhoTerm.Var Variable(string stem) => new(terms.Names.Fresh(stem));

    private sealed record Step(RhoType Label, RhoType Type, RhoTerm Key, RhoTerm Accumulator, RhoScope Scope);
}
