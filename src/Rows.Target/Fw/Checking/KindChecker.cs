using Rows.Syntax;
using static Rows.Syntax.FwEvidence;

namespace Rows.Target.FwChecking;

/// <summary>Δ ⊢ A : K. Every variable in the scopes that it is given stands for itself.</summary>
internal sealed class KindChecker(Signature signature, TypeEvaluator types, Budget budget)
{
    public static FwKind ListOfStar { get; } = new FwKind.List(Star);

    // The common kinds are told apart without the general walk, which allocates.
    public static bool Same(FwKind a, FwKind b) => (a, b) switch
    {
        (FwKind.Star, _) => b is FwKind.Star,
        (FwKind.List(FwKind.Star), _) => b is FwKind.List(FwKind.Star),
        (FwKind.Arrow(FwKind.Star, FwKind.Star), _) => b is FwKind.Arrow(FwKind.Star, FwKind.Star),
        _ => a.Equals(b),
    };

    /// <summary>Checks a type against a kind, and evaluates it.</summary>
    public TypeValue ValueOf(TypeScope scope, FwType type, FwKind kind)
    {
        Check(scope, type, kind);
        return types.Evaluate(scope, type);
    }

    public FwKind Infer(TypeScope scope, FwType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Infer, scope, type);
        }

        budget.SolverStep();
        return type switch
        {
            FwType.Var variable => InferVar(scope, variable),
            FwType.Lam lambda => InferLam(scope, lambda),
            FwType.App app => InferApp(scope, app),
            FwType.Forall forall => InferScheme(scope, forall),
            FwType.Arrow arrow => InferArrow(scope, arrow),
            FwType.List list => InferList(scope, list),
            FwType.Mapped mapped => InferListApp(scope, mapped),
            FwType.Prod(var items) => InferProdOrSum(scope, items),
            FwType.Sum(var items) => InferProdOrSum(scope, items),
            _ => throw new UnreachableException(),
        };
    }

    private void Check(TypeScope scope, FwType type, FwKind expected)
    {
        if (Infer(scope, type) is var found && !Same(found, expected))
        {
            throw new Fault(FwErrors.KindMismatch(type, expected, found));
        }
    }

    // Var:  a : K ∈ Δ   ⟹   Δ ⊢ a : K
    private FwKind InferVar(TypeScope scope, FwType.Var variable) =>
        scope.Find(variable.Name) is TypeValue.Variable bound
            ? bound.Kind
            : signature.FindType(variable.Name)?.Kind
                ?? throw new Fault(FwErrors.UnknownType(variable, scope.Names.Concat(signature.TypeNames)));

    // Lam:  Δ, a : K₁ ⊢ A : K₂   ⟹   Δ ⊢ λa : K₁. A : K₁ → K₂
    private FwKind.Arrow InferLam(TypeScope scope, FwType.Lam lambda) =>
        new(lambda.Kind, Infer(scope.Bind(lambda.Name, types.Fresh(lambda.Name, lambda.Kind)), lambda.Body));

    // App:  Δ ⊢ A : K₁ → K₂   Δ ⊢ B : K₁   ⟹   Δ ⊢ A B : K₂
    private FwKind InferApp(TypeScope scope, FwType.App app)
    {
        var (domain, codomain) = InferFunction(scope, app.Function);
        Check(scope, app.Argument, domain);
        return codomain;
    }

    // Scheme:  Δ, a : K ⊢ A : ★   ⟹   Δ ⊢ ∀a : K. A : ★
    private FwKind InferScheme(TypeScope scope, FwType.Forall forall)
    {
        Check(scope.Bind(forall.Name, types.Fresh(forall.Name, forall.Kind)), forall.Body, Star);
        return Star;
    }

    // Arr:  Δ ⊢ A : ★   Δ ⊢ B : ★   ⟹   Δ ⊢ A → B : ★
    private FwKind InferArrow(TypeScope scope, FwType.Arrow arrow)
    {
        Check(scope, arrow.Domain, Star);
        Check(scope, arrow.Codomain, Star);
        return Star;
    }

    // List:  Δ ⊢ Aᵢ : K   ⟹   Δ ⊢ {A₀, …} : [K]
    private FwKind InferList(TypeScope scope, FwType.List list)
    {
        var element = list.Element;
        foreach (var item in list.Items)
        {
            if (element is null)
            {
                element = Infer(scope, item);
            }
            else
            {
                Check(scope, item, element);
            }
        }

        return element is null or FwKind.Star ? ListOfStar : new FwKind.List(element);
    }

    // ListApp:  Δ ⊢ A : K₁ → K₂   Δ ⊢ B : [K₁]   ⟹   Δ ⊢ A⟦B⟧ : [K₂]
    private FwKind.List InferListApp(TypeScope scope, FwType.Mapped mapped)
    {
        var (domain, codomain) = InferFunction(scope, mapped.Function);
        Check(scope, mapped.Items, new FwKind.List(domain));
        return new FwKind.List(codomain);
    }

    // Prod, Sum:  Δ ⊢ A : [★]   ⟹   Δ ⊢ ⊗A : ★   and   Δ ⊢ ⊕A : ★
    private FwKind InferProdOrSum(TypeScope scope, FwType items)
    {
        Check(scope, items, ListOfStar);
        return Star;
    }

    private FwKind.Arrow InferFunction(TypeScope scope, FwType function)
    {
        var kind = Infer(scope, function);
        return kind as FwKind.Arrow ?? throw new Fault(FwErrors.NotATypeFunction(function, kind));
    }
}
