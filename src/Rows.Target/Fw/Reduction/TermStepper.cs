using Rows.Syntax;

namespace Rows.Target.FwReference;

/// <summary>E ⟶ F, call by value. Each method gives null for a value, so `??` goes from left to right.</summary>
internal sealed class TermStepper(Constants constants, Budget budget)
{
    public FwTerm? Step(FwTerm term)
    {
        budget.Admit(term);
        budget.CheckValueSize(term.Summary.Size);
        return Next(term);
    }

    private static Fault Stuck(FwTerm term) => new(FwErrors.Stuck(term));

    // LetRec:  letrec x : A = V in E ⟶ E[V[(letrec x : A = V in x)/x]/x]
    private static FwTerm Unfold(FwTerm.LetRec let) =>
        let.Body.Substitute(let.Name, let.Value.Substitute(let.Name, let with { Body = new FwTerm.Var(let.Name) }));

    // ProdElimIntro:  πⱼ (V₀, …) ⟶ Vⱼ
    private static FwTerm ProdElimIntro(FwTerm.Project term) =>
        (term.Operand as FwTerm.Tuple)?.Items.ElementAtOrDefault(term.Index) ?? throw Stuck(term);

    // SumElimIntro:  case ιⱼ V {V′₀, …} ⟶ V′ⱼ V
    private static FwTerm.App SumElimIntro(FwTerm.Case term) =>
        term.Scrutinee is FwTerm.Inject(var j, _, var payload) && term.Branches.ElementAtOrDefault(j) is { } branch
            ? new FwTerm.App(branch, payload)
            : throw Stuck(term);

    private static FwTerm Choose(FwTerm.If term) =>
        term.Condition is FwTerm.Bool(var holds) ? holds ? term.Then : term.Else : throw Stuck(term);

    private FwTerm? Next(FwTerm term)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Next, term);
        }

        budget.EvaluationStep();
        return term switch
        {
            FwTerm.Int or FwTerm.Float or FwTerm.Text or FwTerm.Bool or FwTerm.Lam or FwTerm.TypeLam => null,
            FwTerm.Var => constants.Step(term),
            FwTerm.App t => In(t.Function, e => t with { Function = e })
                ?? In(t.Argument, e => t with { Argument = e })
                ?? LamApp(t),
            FwTerm.TypeApp t => In(t.Function, e => t with { Function = e }) ?? TypeLamApp(t),
            FwTerm.Tuple t => InAny(t.Items, items => t with { Items = items }),
            FwTerm.Project t => In(t.Operand, e => t with { Operand = e }) ?? ProdElimIntro(t),
            FwTerm.Inject t => In(t.Operand, e => t with { Operand = e }),
            FwTerm.Case t => In(t.Scrutinee, e => t with { Scrutinee = e })
                ?? InAny(t.Branches, branches => t with { Branches = branches })
                ?? SumElimIntro(t),
            FwTerm.Let t => In(t.Value, e => t with { Value = e }) ?? t.Body.Substitute(t.Name, t.Value),
            FwTerm.LetRec t => In(t.Value, e => t with { Value = e }) ?? Unfold(t),
            FwTerm.If t => In(t.Condition, e => t with { Condition = e }) ?? Choose(t),
            FwTerm.List t => InAny(t.Items, items => t with { Items = items }),
            _ => new FwExpander(budget).ExpandHead(term),
        };
    }

    // LamApp:  (λx : A. E) V ⟶ E[V/x]
    private FwTerm? LamApp(FwTerm.App term) =>
        term.Function is FwTerm.Lam lambda ? lambda.Body.Substitute(lambda.Name, term.Argument) : constants.Step(term);

    // TypeLamApp:  (Λa : K. E) [A] ⟶ E[A/a]
    private FwTerm? TypeLamApp(FwTerm.TypeApp term) =>
        term.Function is FwTerm.TypeLam lambda
            ? lambda.Body.Substitute(lambda.Name, term.Argument)
            : constants.Step(term);

    private FwTerm? In(FwTerm part, Func<FwTerm, FwTerm> rebuild) => Next(part) is { } next ? rebuild(next) : null;

    private FwTerm? InAny(ImmutableArray<FwTerm> parts, Func<ImmutableArray<FwTerm>, FwTerm> rebuild)
    {
        foreach (var (i, part) in parts.Index())
        {
            if (Next(part) is { } next)
            {
                return rebuild(parts.SetItem(i, next));
            }
        }

        return null;
    }
}
