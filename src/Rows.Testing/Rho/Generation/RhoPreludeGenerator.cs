using Rows.Syntax;
using static Rows.Syntax.RhoOperator;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>Makes the terms that use operators, classes and the prelude's functions. None can fail when run.</summary>
internal sealed class RhoPreludeGenerator(RhoTermGenerator terms)
{
    private Choices Choices => terms.Choices;

    public RhoTerm? Operate(RhoType goal, RhoScope scope) => goal switch
    {
        RhoType.Con("Int" or "Float") => Number(goal, scope),
        RhoType.Con("String") => Choices.ByRule(
            (1, () => Infix(Append, Text, scope)),
            (3, () => Show(terms.Types.Data(scope), scope)),
            (1, () => TagName(terms.Types.Data(scope), scope))),
        RhoType.Con("Bool") => Choices.ByRule(
            (1, () => Infix(Choices.OneOf(And, Or), Bool, scope)),
            (3, () => Compare(Choices.OneOf("Eq", "Ord"), terms.Types.Data(scope), scope))),
        RhoType.App(RhoType.Con("List"), var item) when Choices.OneIn(2) =>
            new RhoTerm.Binary(Cons, terms.Stated(item, scope), terms.Stated(goal, scope)),
        RhoType.App(RhoType.Con functor, var item) when terms.Types.Data(scope, 1) is var source =>
            terms.Annotate.Instance("fmap", functor, source, item)
                .Call(terms.Term(source.To(item), scope), terms.Term(Apply(functor.Name, source), scope)),
        RhoType.Pi(_, var row) when scope.CanFold(row) =>
            terms.Annotate.Instance("order", row).Call(terms.Term(Pi(C, row), scope)),
        _ => null,
    };

    public RhoTerm Eliminate(RhoType goal, RhoScope scope)
    {
        var item = Choices.OneIn(2) ? goal : terms.Types.Data(scope, 1);
        return Choices.OneIn(2)
            ? Call("foldl", scope, [item, goal], goal.To(item.To(goal)), goal, Apply("List", item))
            : Call("option", scope, [item, goal], goal, item.To(goal), Apply("Option", item));
    }

    public RhoTerm? Show(RhoType type, RhoScope scope) =>
        scope.Has("Show", type) ? Call("show", scope, [type], type) : null;

    public RhoTerm? Compare(string typeClass, RhoType type, RhoScope scope) => scope.Has(typeClass, type)
        ? Infix(
            typeClass == "Eq"
                ? Choices.OneOf(Equal, NotEqual)
                : Choices.OneOf(Less, LessOrEqual, Greater, GreaterOrEqual),
            type,
            scope)
        : null;

    // A factor or a divisor is a small literal, so that nothing overflows.
    private RhoTerm Number(RhoType type, RhoScope scope) => Choices.ByRule<RhoTerm>(
        (3, () => Infix(Choices.OneOf(Add, Subtract), type, scope)),
        (1, () => new RhoTerm.Negate(terms.Stated(type, scope))),
        (1, () => type == Int
            ? new RhoTerm.Binary(Multiply, terms.Stated(type, scope), 2)
            : new RhoTerm.Binary(Divide, terms.Stated(type, scope), 2.0)));

    private RhoTerm? TagName(RhoType type, RhoScope scope) => type is RhoType.Sigma(_, var row) && scope.CanFold(row)
        ? Call("tagName", scope, [row], type)
        : null;

    private RhoTerm.Binary Infix(RhoOperator form, RhoType operand, RhoScope scope) =>
        new(form, terms.Stated(operand, scope), terms.Stated(operand, scope));

    private RhoTerm Call(string function, RhoScope scope, RhoType[] types, params RhoType[] arguments) =>
        terms.Annotate.Instance(function, types).Call(arguments.Select(type => terms.Term(type, scope)));
}
