using Rows.Syntax;
using Typed = (Rows.Target.IxCode Code, Rows.Target.IxVal Type);

namespace Rows.Target;

/// <summary>The typing rules: Γ ⊢ M ⇒ T infers, and Γ ⊢ M ⇐ T checks. Both give the term's code.</summary>
internal sealed class IxTermChecker(IxMachine machine, bool suggestsNames = true)
{
    private readonly IxConversion _conversion = new(machine);
    private readonly IxErrors _errors = new(machine) { SuggestsNames = suggestsNames };

    public Typed Infer(IxScope scope, IxTerm term)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Infer, scope, term);
        }

        machine.Budget.SolverStep();
        return term switch
        {
            IxTerm.Var variable => scope.Use(variable.Name) ?? throw _errors.Unbound(scope, variable),
            IxTerm.App application => InferApplication(scope, application),
            IxTerm.Sort sort => InferSort(sort),
            IxTerm.Annotated annotated => InferAnnotated(scope, annotated.Term, annotated.Type),
            IxTerm.Let let => InferLet(scope, let),
            IxTerm.Pi pi => InferQuantified(scope, IxQuantifier.Pi, pi.Name, pi.Domain, pi.Body),
            IxTerm.Lam lambda => InferLambda(scope.EnterBody(), lambda),
            IxTerm.Sigma sigma => InferQuantified(scope, IxQuantifier.Sigma, sigma.Name, sigma.Domain, sigma.Body),
            IxTerm.Pair pair => InferPair(scope, pair),
            IxTerm.Fst first => InferElimination(scope, IxEliminator.First, first.Subject),
            IxTerm.Snd second => InferElimination(scope, IxEliminator.Second, second.Subject),
            IxTerm.Nat => (new IxCode.Constant(IxVal.Nat), IxVal.Star),
            IxTerm.Numeral numeral =>
                (new IxCode.Constant(new IxVal.Number(numeral.Value, isIndex: false)), IxVal.Nat),
            IxTerm.Suc suc => (Construct(scope, IxFormer.Suc, suc.Predecessor, IxVal.Nat), IxVal.Nat),
            IxTerm.ElimNat e => InferElimination(scope, IxEliminator.Nat, e.Subject, e.Motive, e.OnZero, e.OnSuc),
            IxTerm.Ix ix => (Construct(scope, IxFormer.Ix, ix.Bound, IxVal.Nat), IxVal.Star),
            IxTerm.FSuc suc => InferFSuc(scope, suc),
            IxTerm.ElimIx e => InferElimination(scope, IxEliminator.Ix, e.Subject, e.Motive, e.OnZero, e.OnSuc),
            IxTerm.ElimEmpty e => InferElimination(scope, IxEliminator.Empty, e.Subject, e.Type),
            IxTerm.Top => (new IxCode.Constant(IxVal.Top), IxVal.Star),
            IxTerm.Tt => (new IxCode.Constant(IxVal.Tt), IxVal.Top),
            IxTerm.Sum sum => InferSum(scope, sum),
            IxTerm.ElimSum e => InferElimination(scope, IxEliminator.Sum, e.Subject, e.Motive, e.OnLeft, e.OnRight),
            IxTerm.Eq equation => InferEquation(scope, equation),
            IxTerm.ElimEq e => InferElimination(scope, IxEliminator.Eq, e.Subject, e.Motive, e.OnRefl),
            IxTerm.Index or IxTerm.Inl or IxTerm.Inr or IxTerm.Refl => throw IxErrors.NeedsAnnotation(term),
            _ => throw new UnreachableException(),
        };
    }

    public IxCode Check(IxScope scope, IxTerm term, IxVal type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Check, scope, term, type);
        }

        machine.Budget.SolverStep();
        return term switch
        {
            IxTerm.Lam lambda => CheckLambda(scope.EnterBody(), lambda, type),
            IxTerm.Let let => CheckLet(scope, let, type),
            IxTerm.Pair pair => CheckPair(scope, pair, type),
            IxTerm.Index index => CheckIndex(scope, index, type),
            IxTerm.FSuc suc => CheckFSuc(scope, suc, type),
            IxTerm.Inl left => Construct(scope, IxFormer.Left, left.Value, PartsOf(scope, term, type, IxFormer.Sum)[0]),
            IxTerm.Inr right =>
                Construct(scope, IxFormer.Right, right.Value, PartsOf(scope, term, type, IxFormer.Sum)[1]),
            IxTerm.Refl => CheckRefl(scope, term, type),
            _ => Subsume(scope, term, type),
        };
    }

    /// <summary>Γ ⊢ T : σ, for some sort σ.</summary>
    public IxCode CheckType(IxScope scope, IxTerm type) => InferType(scope, type).Code;

    // T-⋆:  ⋆ : U : U1 : …
    private static Typed InferSort(IxTerm.Sort sort) => sort.Level < IxVal.AnySort.Level - 1
        ? (new IxCode.Constant(new IxVal.Sort(sort.Level)), new IxVal.Sort(sort.Level + 1))
        : throw IxErrors.NoSortAbove(sort);

    private (IxCode Code, int Level) InferType(IxScope scope, IxTerm term)
    {
        var (code, type) = Infer(scope, term);
        return machine.Force(type) is IxVal.Sort sort ? (code, sort.Level) : throw _errors.NotAType(scope, term, type);
    }

    // Conv:  Γ ⊢ M ⇒ A   A ≤ B  ⟹  Γ ⊢ M ⇐ B
    private IxCode Subsume(IxScope scope, IxTerm term, IxVal expected)
    {
        var (code, found) = Infer(scope, term);
        return _conversion.IsSubtype(found, expected) ? code : throw _errors.Mismatch(scope, term, expected, found);
    }

    // Ann:  Γ ⊢ T : σ   Γ ⊢ M ⇐ T  ⟹  Γ ⊢ (M : T) ⇒ T
    private Typed InferAnnotated(IxScope scope, IxTerm term, IxTerm annotation)
    {
        var type = scope.Evaluate(CheckType(scope, annotation));
        return (Check(scope, term, type), type);
    }

    // Let:  Γ ⊢ M ⇒ A   Γ, x : A = M ⊢ N : B  ⟹  Γ ⊢ let x = M in N : B[M/x]
    private Typed InferLet(IxScope scope, IxTerm.Let let)
    {
        var (value, inner) = Define(scope, let);
        var (body, type) = Infer(inner, let.Body);
        return (new IxCode.Apply(inner.Abstract(body), value), type);
    }

    private IxCode.Apply CheckLet(IxScope scope, IxTerm.Let let, IxVal type)
    {
        var (value, inner) = Define(scope, let);
        return new IxCode.Apply(inner.Abstract(Check(inner, let.Body, type)), value);
    }

    private (IxCode Value, IxScope Inner) Define(IxScope scope, IxTerm.Let let)
    {
        var (value, type) = let.Type is null ? Infer(scope, let.Value) : InferAnnotated(scope, let.Value, let.Type);
        return (value, scope.Define(let.Name, type, scope.Evaluate(value)));
    }

    // Π-F, Σ-F:  Γ ⊢ A : σ₁   Γ, x : A ⊢ B : σ₂  ⟹  the larger of σ₁ and σ₂, but a Π into ⋆ is in ⋆
    private Typed InferQuantified(
        IxScope scope, IxQuantifier quantifier, string name, IxTerm domainTerm, IxTerm bodyTerm)
    {
        var domain = InferType(scope, domainTerm);
        var inner = scope.EnterBody().Bind(name, scope.Evaluate(domain.Code));
        var body = InferType(inner, bodyTerm);
        var level = quantifier == IxQuantifier.Pi && body.Level == 0 ? 0 : Math.Max(domain.Level, body.Level);
        return (inner.Quantify(quantifier, domain.Code, body.Code), new IxVal.Sort(level));
    }

    // Π-I:  Γ ⊢ A : σ   Γ, x : A ⊢ M ⇒ B  ⟹  Γ ⊢ λ(x : A). M ⇒ (x : A) → B
    private Typed InferLambda(IxScope scope, IxTerm.Lam lambda)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(InferLambda, scope, lambda);
        }

        var domain = CheckType(scope, lambda.Domain ?? throw IxErrors.NeedsDomain(lambda));
        var inner = scope.Bind(lambda.Name, scope.Evaluate(domain));
        var (body, codomain) = lambda.Body is IxTerm.Lam next ? InferLambda(inner, next) : Infer(inner, lambda.Body);
        IxVal type = inner.Innermost!.IsUsed
            ? Generalise(inner, codomain)
            : new IxVal.Quantified(IxQuantifier.Pi, inner.Innermost.Type, codomain);
        return (inner.Abstract(body), type);
    }

    // The codomain is read back only when an argument is put into it, or nested λs would each read all the rest.
    private IxVal.Quantified Generalise(IxScope inner, IxVal codomain)
    {
        IxCode? code = null;
        IxVal At(IxVal argument) => IxSuspend.Code(
            code ??= IxReadback.Type(machine, codomain, inner), inner.Environment.Outer.With(argument));
        return new(IxQuantifier.Pi, inner.Innermost!.Name, inner.Innermost.Type, At)
        {
            Opened = ((IxVal.Variable)inner.Environment.Value, codomain),
        };
    }

    // Π-I:  Γ, x : A ⊢ M ⇐ B  ⟹  Γ ⊢ λx. M ⇐ (x : A) → B
    private IxCode.Lambda CheckLambda(IxScope scope, IxTerm.Lam lambda, IxVal type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(CheckLambda, scope, lambda, type);
        }

        var pi = As(IxQuantifier.Pi, type) ?? throw _errors.WrongForm(scope, lambda, type);
        if (lambda.Domain is { } domain && scope.Evaluate(CheckType(scope, domain)) is var written
            && !_conversion.AreEqual(written, pi.Domain, IxVal.AnySort))
        {
            throw _errors.WrongDomain(scope, domain, pi.Domain, written);
        }

        var inner = scope.Bind(lambda.Name, pi.Domain);
        var codomain = pi.BodyAt(inner.Environment.Value);
        return inner.Abstract(
            lambda.Body is IxTerm.Lam next ? CheckLambda(inner, next, codomain) : Check(inner, lambda.Body, codomain));
    }

    // Π-E:  Γ ⊢ M ⇒ (x : A) → B   Γ ⊢ N ⇐ A  ⟹  Γ ⊢ M N ⇒ B[N/x]
    private Typed InferApplication(IxScope scope, IxTerm head)
    {
        Stack<IxTerm.App> spine = [];
        for (; head is IxTerm.App application; head = application.Function)
        {
            spine.Push(application);
        }

        var (function, type) = Infer(scope, head);
        var arguments = new IxCode[spine.Count];
        for (var i = 0; spine.TryPop(out var application); i++)
        {
            var pi = As(IxQuantifier.Pi, type) ?? throw _errors.NotAFunction(scope, application.Function, type);
            arguments[i] = Check(scope, application.Argument, pi.Domain);
            type = pi.BodyAt(scope.Evaluate(arguments[i]));
        }

        return (new IxCode.Apply(function, arguments), type);
    }

    // Σ-I:  Γ ⊢ M ⇒ A   Γ ⊢ N ⇒ B  ⟹  Γ ⊢ (M, N) ⇒ A × B
    private Typed InferPair(IxScope scope, IxTerm.Pair pair)
    {
        var (first, second) = (Infer(scope, pair.First), Infer(scope, pair.Second));
        var type = new IxVal.Quantified(IxQuantifier.Sigma, first.Type, second.Type);
        return (new IxCode.Construct(IxFormer.Pair, first.Code, second.Code), type);
    }

    // Σ-I:  Γ ⊢ M ⇐ A   Γ ⊢ N ⇐ B[M/x]  ⟹  Γ ⊢ (M, N) ⇐ (x : A) × B
    private IxCode.Construct CheckPair(IxScope scope, IxTerm.Pair pair, IxVal type)
    {
        var sigma = As(IxQuantifier.Sigma, type) ?? throw _errors.WrongForm(scope, pair, type);
        var first = Check(scope, pair.First, sigma.Domain);
        return new IxCode.Construct(
            IxFormer.Pair, first, Check(scope, pair.Second, sigma.BodyAt(scope.Evaluate(first))));
    }

    // Ix-I₁:  Γ ⊢ FZero ⇐ Ix (Suc n), and #k likewise under k more Suc
    private IxCode.Constant CheckIndex(IxScope scope, IxTerm.Index index, IxVal type)
    {
        var bound = PartsOf(scope, index, type, IxFormer.Ix)[0];
        var above = index.Value;
        for (; above >= 0 && (bound = machine.Force(bound)) is IxVal.Data { Former: IxFormer.Suc } suc; above--)
        {
            machine.Budget.SolverStep();
            bound = suc.Parts[0];
        }

        return above < 0 || (bound is IxVal.Number number && above < number.Value)
            ? new IxCode.Constant(new IxVal.Number(index.Value, isIndex: true))
            : throw _errors.OutOfRange(scope, index, type);
    }

    // Ix-I₂:  Γ ⊢ i : Ix n  ⟹  Γ ⊢ FSuc i : Ix (Suc n)
    private Typed InferFSuc(IxScope scope, IxTerm.FSuc suc)
    {
        var (code, type) = Infer(scope, suc.Predecessor);
        var bound = machine.Force(type) is IxVal.Data { Former: IxFormer.Ix, Parts: [var n] }
            ? new IxVal.Data(IxFormer.Suc, n)
            : throw _errors.NotAnIndex(scope, suc.Predecessor, type);
        return (new IxCode.Construct(IxFormer.FSuc, code), new IxVal.Data(IxFormer.Ix, bound));
    }

    private IxCode.Construct CheckFSuc(IxScope scope, IxTerm.FSuc suc, IxVal type)
    {
        var bound = IxSignature.Predecessor(machine, PartsOf(scope, suc, type, IxFormer.Ix)[0])
            ?? throw _errors.OutOfRange(scope, suc, type);
        return Construct(scope, IxFormer.FSuc, suc.Predecessor, new IxVal.Data(IxFormer.Ix, bound));
    }

    // +-F:  Γ ⊢ A ⇐ ⋆   Γ ⊢ B ⇐ ⋆  ⟹  Γ ⊢ A + B ⇒ ⋆
    private Typed InferSum(IxScope scope, IxTerm.Sum sum) => (
        new IxCode.Construct(IxFormer.Sum, Check(scope, sum.Left, IxVal.Star), Check(scope, sum.Right, IxVal.Star)),
        IxVal.Star);

    // ≡-F:  Γ ⊢ M ⇒ A   Γ ⊢ N ⇐ A  ⟹  Γ ⊢ M ≡ N ⇒ ⋆
    private Typed InferEquation(IxScope scope, IxTerm.Eq equation)
    {
        var (left, type) = Infer(scope, equation.Left);
        var typeCode = IxReadback.Type(machine, type, scope);
        return (new IxCode.Construct(IxFormer.Eq, typeCode, left, Check(scope, equation.Right, type)), IxVal.Star);
    }

    // ≡-I:  Γ ⊢ M = N : A  ⟹  Γ ⊢ refl ⇐ M ≡ N
    private IxCode.Constant CheckRefl(IxScope scope, IxTerm refl, IxVal type)
    {
        var parts = PartsOf(scope, refl, type, IxFormer.Eq);
        return _conversion.AreEqual(parts[1], parts[2], parts[0])
            ? new IxCode.Constant(IxVal.Refl)
            : throw _errors.Unequal(scope, refl, parts[1], parts[2]);
    }

    // The subject's type picks the signature, which has the rest of each rule.
    private Typed InferElimination(IxScope scope, IxEliminator eliminator, IxTerm subject, params IxTerm[] parts)
    {
        var (code, type) = Infer(scope, subject);
        var signature = IxSignature.Of(machine, eliminator, type)
            ?? throw _errors.WrongSubject(scope, subject, eliminator, type);
        var codes = new IxCode[parts.Length];
        IxVal motive = IxVal.Unknown;
        if (parts.Length > 0)
        {
            codes[0] = Check(scope, parts[0], signature.Motive);
            motive = scope.Evaluate(codes[0]);
        }

        var methods = signature.Methods(motive);
        for (var i = 1; i < parts.Length; i++)
        {
            codes[i] = Check(scope, parts[i], methods[i - 1]);
        }

        return (new IxCode.Eliminate(eliminator, code, codes), signature.Result(motive, scope.Evaluate(code)));
    }

    // Nat-I, Ix-F, Ix-I₂, +-I:  a former, around one operand of a known type
    private IxCode.Construct Construct(IxScope scope, IxFormer former, IxTerm operand, IxVal type) =>
        new(former, Check(scope, operand, type));

    private IxVal.Quantified? As(IxQuantifier quantifier, IxVal type) =>
        machine.Force(type) is IxVal.Quantified found && found.Quantifier == quantifier ? found : null;

    /// <summary>
    /// The parts of the type that an introduction form is checked against, which must have this former.
    /// </summary>
    private IxVal[] PartsOf(IxScope scope, IxTerm term, IxVal type, IxFormer former) =>
        machine.Force(type) is IxVal.Data found && found.Former == former
            ? found.Parts
            : throw _errors.WrongForm(scope, term, type);
}
