using Rows.Syntax;
using Rows.Target.FwEvaluation;
using static Rows.Syntax.FwEvidence;

namespace Rows.Target.FwChecking;

/// <summary>
/// Δ ⊢ E : A, for one declaration. Every term's type can be inferred; where a type is expected it is passed inward, so
/// that a mismatch is reported at the smallest term that has it.
/// </summary>
/// <param name="session">The call of the checker.</param>
/// <param name="outer">
/// The types of the variables that are bound around a term which is checked out of its place.
/// </param>
internal sealed class TermChecker(CheckerSession session, Func<string, TypeValue?>? outer = null)
{
    private readonly Dictionary<string, TypeValue> _locals = [];

    private TypeEvaluator Types => session.Types;

    private Signature Signature => session.Signature;

    private EvidenceChecker Evidence => new(session, this);

    /// <summary>
    /// The type of a term, which is held to be equivalent to <paramref name="expected"/> if that is given.
    /// </summary>
    public TypeValue TypeOf(TypeScope scope, FwTerm term, TypeValue? expected = null)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(TypeOf, scope, term, expected);
        }

        session.Budget.SolverStep();
        Types.BeginType();
        var type = term switch
        {
            FwTerm.Var variable => Var(variable),
            FwTerm.Int => Signature.Int,
            FwTerm.Float => Signature.Float,
            FwTerm.Text => Signature.String,
            FwTerm.Bool => Signature.Bool,
            FwTerm.Lam lambda => Lam(scope, lambda, expected as TypeValue.Arrow),
            FwTerm.TypeLam lambda => TypeLam(scope, lambda, expected as TypeValue.Forall),
            FwTerm.App app => App(scope, app),
            FwTerm.TypeApp app => TypeApp(scope, app),
            FwTerm.Tuple tuple => ProdIntro(scope, tuple, expected as TypeValue.Prod),
            FwTerm.Project project => ProdElim(scope, project),
            FwTerm.Inject inject => SumIntro(scope, inject),
            FwTerm.Case choice => SumElim(scope, choice, expected),
            FwTerm.Let let => Let(scope, let, expected),
            FwTerm.LetRec let => LetRec(scope, let, expected),
            FwTerm.If choice => If(scope, choice, expected),
            FwTerm.List list => List(scope, list),
            FwTerm.IndexMap map => Evidence.IndexMap(scope, map),
            FwTerm.Partition partition => Evidence.Partition(scope, partition),
            FwTerm.Compose compose => Evidence.Compose(scope, compose),
            FwTerm.Lift lift => Evidence.Lift(scope, lift),
            FwTerm.Fold fold => Evidence.Fold(scope, fold),
            _ => throw new UnreachableException(),
        };
        if (expected is not null)
        {
            session.Require(term.Span, type, expected);
        }

        return expected ?? type;
    }

    // Var:  x : A ∈ Δ   ⟹   Δ ⊢ x : A
    private TypeValue Var(FwTerm.Var variable)
    {
        var local = _locals.GetValueOrDefault(variable.Name) ?? outer?.Invoke(variable.Name);
        if ((local ?? Signature.FindTerm(variable.Name)) is { } type)
        {
            return type;
        }

        var primitive = Primitives.Find(variable.Name) ?? throw new Fault(
            FwErrors.UnknownVariable(variable, _locals.Keys.Concat(Signature.TermNames).Concat(Primitives.Names)));
        type = Types.Evaluate(TypeScope.Empty, primitive.Type);
        Signature.DefineTerm(variable.Name, type);
        return type;
    }

    // Lam:  Δ, x : A ⊢ E : B   ⟹   Δ ⊢ λx : A. E : A → B
    private TypeValue.Arrow Lam(TypeScope scope, FwTerm.Lam lambda, TypeValue.Arrow? expected)
    {
        var domain = session.TypeOf(scope, lambda.Type);
        if (expected is not null)
        {
            session.Require(lambda.Type.Span.Or(lambda.Span), domain, expected.Domain);
        }

        var codomain = Under(lambda.Name, domain, scope, lambda.Body, expected?.Codomain);
        return expected ?? new TypeValue.Arrow(domain, codomain);
    }

    // TypeLam:  Δ, a : K ⊢ E : A   ⟹   Δ ⊢ Λa : K. E : ∀a : K. A
    private TypeValue.Forall TypeLam(TypeScope scope, FwTerm.TypeLam lambda, TypeValue.Forall? expected)
    {
        var variable = Types.Fresh(lambda.Name, lambda.Kind);
        var inner = scope.Bind(lambda.Name, variable);
        if (expected is null || !KindChecker.Same(lambda.Kind, expected.Body.Kind))
        {
            return new TypeValue.Forall(new TypeClosure.Inferred(variable, TypeOf(inner, lambda.Body)));
        }

        TypeOf(inner, lambda.Body, Types.Instantiate(expected.Body, variable));
        return expected;
    }

    // App:  Δ ⊢ E : A → B   Δ ⊢ F : A   ⟹   Δ ⊢ E F : B
    private TypeValue App(TypeScope scope, FwTerm.App app)
    {
        var arrow = FunctionTypeOf(scope, app.Function);
        TypeOf(scope, app.Argument, arrow.Domain);
        return arrow.Codomain;
    }

    // TypeApp:  Δ ⊢ E : ∀a : K. A   Δ ⊢ B : K   ⟹   Δ ⊢ E [B] : A[B/a]
    private TypeValue TypeApp(TypeScope scope, FwTerm.TypeApp app)
    {
        var type = TypeOf(scope, app.Function);
        return type is TypeValue.Forall { Body: var body }
            ? Types.Instantiate(body, session.Kinds.ValueOf(scope, app.Argument, body.Kind))
            : throw new Fault(FwErrors.NotPolymorphic(app.Function.Span, session.Show(type)));
    }

    // ProdIntro:  Δ ⊢ Eᵢ : Aᵢ   ⟹   Δ ⊢ (E₀, …) : ⊗{A₀, …}
    private TypeValue.Prod ProdIntro(TypeScope scope, FwTerm.Tuple tuple, TypeValue.Prod? expected)
    {
        var known = expected?.Items.Count == tuple.Items.Length ? expected : null;
        var items = new TypeValue[tuple.Items.Length];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = TypeOf(scope, tuple.Items[i], known is null ? null : Types.Item(known.Items, i));
        }

        return known ?? new TypeValue.Prod(new TypeValue.List(items));
    }

    // ProdElim:  Δ ⊢ E : ⊗{A₀, …}   ⟹   Δ ⊢ πⱼ E : Aⱼ
    private TypeValue ProdElim(TypeScope scope, FwTerm.Project project)
    {
        var type = TypeOf(scope, project.Operand);
        return type is TypeValue.Prod prod
            ? session.ItemOf(project.Span, prod.Items, Star, project.Index)
            : throw new Fault(FwErrors.NotAProduct(project.Operand.Span, session.Show(type)));
    }

    // SumIntro:  Δ ⊢ Aᵢ : ★   Δ ⊢ E : Aⱼ   ⟹   Δ ⊢ ιⱼ E : ⊕{A₀, …}
    private TypeValue.Sum SumIntro(TypeScope scope, FwTerm.Inject inject)
    {
        var cases = session.Kinds.ValueOf(scope, inject.Cases, KindChecker.ListOfStar);
        TypeOf(scope, inject.Operand, session.ItemOf(inject.Span, cases, Star, inject.Index));
        return new TypeValue.Sum(cases);
    }

    // SumElim:  Δ ⊢ E : ⊕{A₀, …}   Δ ⊢ Fᵢ : Aᵢ → B   Δ ⊢ B : ★   ⟹   Δ ⊢ case E {F₀, …} : B
    private TypeValue SumElim(TypeScope scope, FwTerm.Case choice, TypeValue? expected)
    {
        var type = TypeOf(scope, choice.Scrutinee);
        var cases = (type as TypeValue.Sum)?.Items
            ?? throw new Fault(FwErrors.NotASum(choice.Scrutinee.Span, session.Show(type)));
        var count = session.CountOf(choice.Scrutinee.Span, cases, Star);
        if (count != choice.Branches.Length)
        {
            throw new Fault(FwErrors.BranchCount(choice.Span, count, choice.Branches.Length));
        }

        // An expected type does not excuse the annotation, so that a term checks wherever it is moved.
        var result = choice.Result is { } annotation ? session.TypeOf(scope, annotation)
            : count > 0 ? expected
            : throw new Fault(FwErrors.ResultTypeNeeded(choice.Span));
        foreach (var (i, branch) in choice.Branches.Index())
        {
            var payload = Types.Item(cases, i);
            if (result is null)
            {
                var arrow = FunctionTypeOf(scope, branch);
                result = arrow.Codomain;
                session.Require(branch.Span, arrow, new TypeValue.Arrow(payload, result));
            }
            else
            {
                TypeOf(scope, branch, new TypeValue.Arrow(payload, result));
            }
        }

        return result!;
    }

    // Let:  Δ ⊢ E : A   Δ, x : A ⊢ F : B   ⟹   Δ ⊢ let x = E in F : B
    private TypeValue Let(TypeScope scope, FwTerm.Let let, TypeValue? expected) =>
        Under(let.Name, TypeOf(scope, let.Value), scope, let.Body, expected);

    // LetRec:  x guarded in V   Δ, x : A ⊢ V : A   Δ, x : A ⊢ F : B   ⟹   Δ ⊢ letrec x : A = V in F : B
    private TypeValue LetRec(TypeScope scope, FwTerm.LetRec let, TypeValue? expected)
    {
        var type = session.TypeOf(scope, let.Type);
        Guardedness.Require(let);
        Under(let.Name, type, scope, let.Value, type);
        return Under(let.Name, type, scope, let.Body, expected);
    }

    // If:  Δ ⊢ E : Bool   Δ ⊢ F : A   Δ ⊢ G : A   ⟹   Δ ⊢ if E then F else G : A
    private TypeValue If(TypeScope scope, FwTerm.If choice, TypeValue? expected)
    {
        TypeOf(scope, choice.Condition, Signature.Bool);
        return TypeOf(scope, choice.Else, TypeOf(scope, choice.Then, expected));
    }

    // List:  Δ ⊢ A : ★   Δ ⊢ Eᵢ : A   ⟹   Δ ⊢ [@A E₀, …] : List A
    private TypeValue.Applied List(TypeScope scope, FwTerm.List list)
    {
        var element = session.TypeOf(scope, list.Element);
        foreach (var item in list.Items)
        {
            TypeOf(scope, item, element);
        }

        return new TypeValue.Applied(Signature.List, element);
    }

    private TypeValue.Arrow FunctionTypeOf(TypeScope scope, FwTerm function)
    {
        var type = TypeOf(scope, function);
        return type as TypeValue.Arrow ?? throw new Fault(FwErrors.NotAFunction(function.Span, session.Show(type)));
    }

    private TypeValue Under(string name, TypeValue type, TypeScope scope, FwTerm body, TypeValue? expected)
    {
        _locals.Remove(name, out var hidden);
        _locals.Add(name, type);
        var result = TypeOf(scope, body, expected);
        _locals.Remove(name);
        if (hidden is not null)
        {
            _locals.Add(name, hidden);
        }

        return result;
    }
}
