using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwReference;

/// <summary>Δ ⊢ A ⟶ B. It asks the checker for kinds, and for nothing else.</summary>
internal sealed class TypeStepper(CheckerSession session)
{
    private long _built;

    /// <summary>An alias is replaced by its body, everywhere at once.</summary>
    public static IEnumerable<FwType> Unfoldings(FwType type, FwContext context) =>
        from entry in context.Entries.OfType<FwContext.Declared>()
        let alias = entry.Declaration as FwDecl.Alias
        where alias is not null && Mentions(type, alias.Name)
        select type.Substitute(alias.Name, alias.Body);

    public List<FwType> Reducts(TypeScope scope, FwType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Reducts, scope, type);
        }

        List<FwType> reducts = [];
        foreach (var reduct in AtRoot(scope, type).Concat(Inside(scope, type)))
        {
            session.Budget.CheckTypeSize(_built += 1 + (reduct is FwType.List list ? list.Items.Length : 0));
            reducts.Add(reduct);
        }

        return reducts;
    }

    private static bool Mentions(FwType type, string name) => type.Free.Contains(new Variable(Namespace.Type, name));

    private IEnumerable<FwType> AtRoot(TypeScope scope, FwType type)
    {
        // Eta:  λa : K. A a ⟶ A,  where a is not free in A
        if (type is FwType.Lam(var a, _, FwType.App(var head, FwType.Var(var last))) && last == a && !Mentions(head, a))
        {
            yield return head;
        }

        // LamApp:  (λa : K. A) B ⟶ A[B/a]
        if (type is FwType.App(FwType.Lam lambda, var argument))
        {
            yield return lambda.Body.Substitute(lambda.Name, argument);
        }

        // ListAppList:  A⟦{B₀, …}⟧ ⟶ {A B₀, …}
        if (type is FwType.Mapped(var function, FwType.List(var items, _)))
        {
            yield return FwEvidence.Row(
                KindOf(scope, function).Codomain, [.. items.Select(item => new FwType.App(function, item))]);
        }

        // ListAppId:  (λa : K. a)⟦A⟧ ⟶ A
        if (type is FwType.Mapped(FwType.Lam(var bound, _, FwType.Var(var result)), var list) && result == bound)
        {
            yield return list;
        }

        // ListAppComp:  A₀⟦A₁⟦B⟧⟧ ⟶ (λa : K₁. A₀ (A₁ a))⟦B⟧
        if (type is FwType.Mapped(var outer, FwType.Mapped(var inner, var source)))
        {
            var item = FwEvidence.Fresh("a", outer, inner);
            var composite = new FwType.App(outer, new FwType.App(inner, item));
            yield return new FwType.Mapped(new FwType.Lam(item.Name, KindOf(scope, inner).Domain, composite), source);
        }

        // The paper's lists have no annotation, so one that is not needed is dropped, to leave a single normal form.
        if (type is FwType.List(var annotated, { } element) && (!annotated.IsEmpty || element is FwKind.Star))
        {
            yield return new FwType.List(annotated);
        }
    }

    // Lam, AppL, AppR, Forall, ArrL, ArrR, List, ListAppL, ListAppR, Prod, Sum:  any one part takes a step.
    private IEnumerable<FwType> Inside(TypeScope scope, FwType type)
    {
        IEnumerable<FwType> In(FwType part, Func<FwType, FwType> rebuild) => Reducts(scope, part).Select(rebuild);
        IEnumerable<FwType> Under(string name, FwKind kind, FwType body, Func<FwType, FwType> rebuild) =>
            Reducts(scope.Bind(name, session.Types.Fresh(name, kind)), body).Select(rebuild);
        return type switch
        {
            FwType.Var => [],
            FwType.Lam t => Under(t.Name, t.Kind, t.Body, next => t with { Body = next }),
            FwType.Forall t => Under(t.Name, t.Kind, t.Body, next => t with { Body = next }),
            FwType.App t => In(t.Function, next => t with { Function = next })
                .Concat(In(t.Argument, next => t with { Argument = next })),
            FwType.Arrow t => In(t.Domain, next => t with { Domain = next })
                .Concat(In(t.Codomain, next => t with { Codomain = next })),
            FwType.List t =>
                t.Items.SelectMany((item, i) => In(item, next => t with { Items = t.Items.SetItem(i, next) })),
            FwType.Mapped t => In(t.Function, next => t with { Function = next })
                .Concat(In(t.Items, next => t with { Items = next })),
            FwType.Prod t => In(t.Items, next => t with { Items = next }),
            FwType.Sum t => In(t.Items, next => t with { Items = next }),
            _ => throw new UnreachableException(),
        };
    }

    private FwKind.Arrow KindOf(TypeScope scope, FwType function) => (FwKind.Arrow)session.Kinds.Infer(scope, function);
}
