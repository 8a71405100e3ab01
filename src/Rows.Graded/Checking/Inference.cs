namespace Rows.Graded;

/// <summary><c>Γ, Δ ⊢ e ⇒ A</c>, where <c>A</c> is the type that is left once the arguments of Δ are applied.</summary>
internal sealed class Inference
{
    private readonly OrderedContext _context;
    private readonly Usage _usage;
    private readonly Matching _matching;

    public Inference(OrderedContext context, Usage usage)
    {
        (_context, _usage) = (context, usage);
        _matching = new Matching(context, usage, this);
    }

    public Ty Infer(GradedTerm term, Scope scope, Goal goal)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Infer, term, scope, goal);
        }

        _context.Budget.SolverStep();
        return (term, goal) switch
        {
            (_, Goal.Expected { Type: Ty.Forall { Variable.IsExplicit: false } forall } expected) =>
                UnderForall(term, scope, forall, expected, body => body),
            (GradedTerm.Lam or GradedTerm.TypeLam, Goal.Expected { Type: Ty.Bang bang } expected) =>
                UnderBang(term, scope, bang, expected),
            (_, Goal.Expected { Type: Ty.Bang { Core: Ty.Forall forall } bang } expected) =>
                UnderGradedForall(term, scope, bang, forall, expected),
            (GradedTerm.Lam lambda, Goal.Expected expected) => CheckLam(lambda, scope, expected),
            (GradedTerm.Lam lambda, Goal.Argument argument) => ApplyLam(lambda, scope, argument),
            (GradedTerm.TypeLam lambda, Goal.Expected expected) => CheckTypeLam(lambda, scope, expected),
            (GradedTerm.Lam or GradedTerm.TypeLam, Goal.Applied) => InferThenMatch(term, scope, goal),
            (GradedTerm.Lam or GradedTerm.TypeLam, _) => InferLams(term, scope),
            _ => Eliminate(term, scope, goal),
        };
    }

    // App:  Γ, □e₂, Δ ⊢ e₁ ⇒ B   ⟹   Γ, Δ ⊢ e₁ e₂ ⇒ B,   and likewise for a type argument
    private Ty Eliminate(GradedTerm term, Scope scope, Goal goal) => term switch
    {
        GradedTerm.App app => Infer(app.Function, scope, new Goal.Argument(app, scope, goal)),
        GradedTerm.TypeApp app => Infer(app.Function, scope, new Goal.TypeArgument(app, scope, goal)),
        GradedTerm.Var variable when scope.Locals.TryGetValue(variable.Name, out var local) =>
            Counted(variable, local, goal),
        GradedTerm.Var variable => Uncounted(variable, scope, goal),
        GradedTerm.Annotated annotated => Annotation(annotated, scope, goal),
        _ => throw new UnreachableException(),
    };

    // Var:  Γ(x) = A   0Γ + x, Δ ⊢ A ⇝ B ⊣ Γ′   ⟹   Γ, Δ ⊢ x ⇒ B ⊣ Γ′ + Γ
    private Ty Counted(GradedTerm.Var variable, Local local, Goal goal)
    {
        _usage.Open();
        _usage.Record(local, variable.Span);
        return local.Stock is { } stock
            ? FromStock(variable, stock, goal)
            : _matching.Match(variable, local.Type, goal);
    }

    // Var-Stock:  Γ(x) = ![s] A   0Γ + x ⊢ A ⇝ B ⊣ Γ′   ⟹   Γ, □ : ![r] B ⊢ x ⇒ ![r] B ⊣ rΓ′ + Γ
    private Ty FromStock(GradedTerm.Var variable, Ty.Bang stock, Goal goal)
    {
        if (goal is Goal.Expected { Type: Ty.Bang wanted })
        {
            _usage.Scale(wanted.Grade);
            _matching.Match(variable, stock.Body, new Goal.Expected(wanted.Body));
            return wanted;
        }

        var whole = goal == Goal.Any
            || (goal is Goal.Expected { Type: Ty.Existential } && _context.Choices.Take(Alternative.WholeVariable));
        _usage.Scale(whole ? stock.Grade : _context.Grades.One);
        return _matching.Match(variable, whole ? stock : stock.Body, goal);
    }

    // Var-Free:  Γ(x) = A   0Γ, Δ ⊢ A ⇝ B ⊣ Γ′   ⟹   Γ, Δ ⊢ x ⇒ B ⊣ Γ′ + Γ
    private Ty Uncounted(GradedTerm.Var variable, Scope scope, Goal goal)
    {
        _usage.Open();
        return _matching.Match(variable, scope.Globals.TypeOf(variable, scope, _context), goal);
    }

    // Ann:  0Γ, □ : A ⊢ e ⇒ A ⊣ Γ₁   Γ₁, Δ ⊢ A ⇝ B ⊣ Γ₂   ⟹   Γ, Δ ⊢ (e : A) ⇒ B ⊣ Γ₂ + Γ
    private Ty Annotation(GradedTerm.Annotated annotated, Scope scope, Goal goal)
    {
        var type = new TypeReader(_context).Read(annotated.Type, scope);
        _usage.Open();
        Infer(annotated.Term, scope, new Goal.Expected(type, isWritten: true));
        return _matching.Match(annotated, type, goal);
    }

    // Forall:  Γ, a, □ : A ⊢ e ⇒ A   ⟹   Γ, □ : ∀{a}. A ⊢ e ⇒ ∀{a}. A
    private Ty UnderForall(GradedTerm term, Scope scope, Ty.Forall forall, Goal.Expected goal, Func<Ty, Ty> wrap)
    {
        var variable = _context.PushVariable(forall.Variable);
        var inner =
            goal.IsWritten && forall.Variable.Name is { } name ? scope.BindType(name, variable, term.Span) : scope;
        Infer(term, inner, goal.Within(wrap(_context.Open(forall, variable))));
        _context.Pop();
        return goal.Type;
    }

    // Bang:  0Γ, □ : A ⊢ e ⇒ A ⊣ Γ′   ⟹   Γ, □ : ![r] A ⊢ e ⇒ ![r] A ⊣ rΓ′ + Γ
    private Ty UnderBang(GradedTerm term, Scope scope, Ty.Bang bang, Goal.Expected goal)
    {
        var (grade, body) = (bang.Grade, bang.Body);
        _usage.Open();
        Infer(term, scope, goal.Within(body));
        _usage.Close(grade);
        return goal.Type;
    }

    // Bang would charge r times for a term that already has the type ![r] (∀a. A), hence the alternative.
    private Ty UnderGradedForall(GradedTerm term, Scope scope, Ty.Bang bang, Ty.Forall forall, Goal.Expected goal) =>
        !_context.Choices.Take(Alternative.MatchUnderForall) ? UnderBang(term, scope, bang, goal)
        : forall.Variable.IsExplicit ? Eliminate(term, scope, goal)
        : UnderForall(term, scope, forall, goal, body => new Ty.Bang(bang.Grade, body));

    // Lam-Check:  Γ, 0x : A, □ : B ⊢ e ⇒ B ⊣ Γ′, rx : A   A ⇐ Type[r]   ⟹   Γ, □ : A → B ⊢ λx. e ⇒ A → B
    // Lam-Exists:  Γ[â = â₁ → â₂], □ : â₁ → â₂ ⊢ λx. e ⇒ â₁ → â₂   ⟹   Γ[â], □ : â ⊢ λx. e ⇒ â
    private Ty.Binary CheckLam(GradedTerm.Lam lambda, Scope scope, Goal.Expected goal)
    {
        var arrow = goal.Type switch
        {
            Ty.Binary { Connective: Connective.Arrow } known => known,
            Ty.Existential unknown => _context.Articulate(unknown, Connective.Arrow),
            _ => throw new Fault(GradedErrors.UnexpectedFunction(_context, lambda.Span, goal.Type)),
        };
        Body(lambda, arrow.Left, scope, goal.Within(arrow.Right));
        return arrow;
    }

    // Lam-Applied:  Γ, □ ⊢ e′ ⇒ A   Γ, 0x : A, Δ ⊢ e ⇒ B ⊣ Γ′, rx : A   A ⇐ Type[r]   ⟹   Γ, □e′, Δ ⊢ λx. e ⇒ B
    private Ty ApplyLam(GradedTerm.Lam lambda, Scope scope, Goal.Argument argument) =>
        Body(lambda, Infer(argument.Term, argument.Scope, Goal.Any), scope, argument.Rest);

    private Ty Body(GradedTerm.Lam lambda, Ty domain, Scope scope, Goal goal)
    {
        var local = new Local(lambda.Name, domain, lambda.Span);
        var result = Infer(lambda.Body, scope.Bind(local), goal);
        _usage.Release(local);
        return result;
    }

    // TypeLam-Check:  Γ, a : Type[s], □ : A ⊢ e ⇒ A   ⟹   Γ, □ : ∀(a : Type[s]). A ⊢ λ@a. e ⇒ ∀(a : Type[s]). A
    private Ty.Forall CheckTypeLam(GradedTerm.TypeLam lambda, Scope scope, Goal.Expected goal)
    {
        var forall = goal.Type as Ty.Forall
            ?? throw new Fault(GradedErrors.UnexpectedTypeFunction(_context, lambda.Span, goal.Type));
        var variable = _context.PushVariable(new Ty.Binder(lambda.Name, forall.Variable.Bound, isExplicit: true));
        var body = _context.Open(forall, variable);
        Infer(lambda.Body, scope.BindType(lambda.Name, variable, lambda.Span), goal.Within(body));
        _context.Pop();
        return forall;
    }

    // TypeLam-Applied:  0Γ, □ ⊢ λ@a. e ⇒ A ⊣ Γ₁   Γ₁, Δ ⊢ A ⇝ B ⊣ Γ₂   ⟹   Γ, Δ ⊢ λ@a. e ⇒ B ⊣ Γ₂ + Γ
    private Ty InferThenMatch(GradedTerm term, Scope scope, Goal goal)
    {
        _usage.Open();
        return _matching.Match(term, InferLams(term, scope), goal);
    }

    // Lam-Infer:  Γ, ▶, â, 0x : â, □ ⊢ e ⇒ A ⊣ Γ, ▶, Γ₃, rx : â, Γ₄   â ⇐ Type[r]
    // ⟹   Γ, □ ⊢ λx. e ⇒ ∀{Γ₃}. â → ∀{Γ₄}. A
    // TypeLam-Infer:  Γ, a, □ ⊢ e ⇒ A ⊣ Γ, a, Γ₄   ⟹   Γ, □ ⊢ λ@a. e ⇒ ∀(a). ∀{Γ₄}. A
    private Ty InferLams(GradedTerm term, Scope scope)
    {
        List<Parameter> parameters = [];
        while (term is GradedTerm.Lam or GradedTerm.TypeLam)
        {
            _context.Budget.SolverStep();
            (var parameter, scope, term) = term is GradedTerm.Lam lambda
                ? Enter(lambda, scope)
                : Enter((GradedTerm.TypeLam)term, scope);
            parameters.Add(parameter);
        }

        _context.PushMarker();
        var result = Infer(term, scope, Goal.Any);
        foreach (var local in parameters.Select(parameter => parameter.Local).OfType<Local>().Reverse())
        {
            _usage.Release(local);
        }

        _context.Pop(parameters.Count + 1);
        return Generalisation.Close(_context, parameters, result);
    }

    private (Parameter, Scope, GradedTerm Body) Enter(GradedTerm.Lam lambda, Scope scope)
    {
        _context.PushMarker();
        var local = new Local(lambda.Name, _context.Fresh(), lambda.Span);
        return (new Parameter(local, local.Type), scope.Bind(local), lambda.Body);
    }

    private (Parameter, Scope, GradedTerm Body) Enter(GradedTerm.TypeLam lambda, Scope scope)
    {
        var variable = _context.PushVariable(new Ty.Binder(lambda.Name, _context.Grades.One, isExplicit: true));
        return (new Parameter(null, variable), scope.BindType(lambda.Name, variable, lambda.Span), lambda.Body);
    }
}
