using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Infers the kinds in one written type, and gives its normal form. How a type is lifted depends on kinds that may be
/// found only later in it, so each rule yields a kind at once and a way to build the type when all are known.
/// </summary>
/// <param name="session">The call.</param>
/// <param name="enclosing">Where to report a fault in a tree that has no spans of its own.</param>
internal sealed class RwKindChecker(RwSession session, SourceSpan enclosing)
{
    private static readonly Ty ArrowConstructor = Normal.Lambda(
        "a",
        Kind.Star,
        Normal.Lambda("b", Kind.Star, new Ty.Arrow(new Ty.Bound(1, Kind.Star), new Ty.Bound(0, Kind.Star))));

    private readonly RwKinds _kinds = new(session.Budget, enclosing);
    private readonly Bindings<Binder> _binders = new();

    /// <summary>The rigid variables in scope.</summary>
    public Bindings<Ty>? Variables { get; init; }

    /// <summary>Makes the unknown that <c>_</c> stands for, where one is allowed.</summary>
    public Func<Kind, Ty>? Hole { get; init; }

    public Ty Read(RwType type, Kind? kind = null)
    {
        var kinded = kind is null ? Infer(type) : Check(type, _kinds.Adopt(kind));
        _kinds.Finish();
        return Build(kinded);
    }

    /// <summary>The φ : κ → ⋆ and the ρ : Rκ of <c>syn</c> or <c>ana</c>.</summary>
    public (Ty.Lam Function, Ty Row) ReadView(RwType function, RwType row)
    {
        var element = _kinds.Fresh();
        var (fields, view) = (Check(row, new Kind.Row(element)), Check(function, new Kind.Arrow(element, Kind.Star)));
        _kinds.Finish();
        return (Build(view).Expanded(), Build(fields));
    }

    private Kinded Check(RwType type, Kind expected)
    {
        var kinded = Infer(type);
        _kinds.Expect(type, kinded.Kind, expected);
        return kinded;
    }

    private Kinded Infer(RwType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Infer, type);
        }

        session.Budget.SolverStep();
        return type switch
        {
            RwType.Var variable => InferVariable(variable),
            RwType.Con constant => Known(Named(constant)),
            RwType.Hole => InferHole(type),
            RwType.App app => InferApplication(app),

            // K-(→):  (→) : ⋆ → ⋆ → ⋆
            RwType.ArrowCon => Known(ArrowConstructor),
            RwType.Arrow(var domain, var codomain) => Form(
                Kind.Star, parts => new Ty.Arrow(parts[0], parts[1]), Check(domain, Kind.Star), Check(
                    codomain, Kind.Star)),

            // K-⇒:  Γ ⊢ π    Γ, π ⊢ τ : ⋆  ⟹  Γ ⊢ π ⇒ τ : ⋆
            RwType.Qualified(var predicate, var body) => Form(
                Kind.Star,
                parts => new Ty.Qualified(parts[0], parts[1]),
                Check(predicate, Kind.Constraint),
                Check(body, Kind.Star)),
            RwType.Forall forall => InferForall(forall),
            RwType.Lam lambda => InferLambda(lambda),

            // K-LAB:  ℓ : L      K-SING:  ξ : L  ⟹  ⌊ξ⌋ : ⋆
            RwType.Label label => Known(session.Theory.Label(label.Name, label.Span)),
            RwType.Lab lab => Form(Kind.Star, parts => new Ty.Lab(parts[0]), Check(lab.Of, Kind.Label)),
            RwType.Labeled labeled => InferLabeled(labeled),
            RwType.Row row => InferRow(row),
            RwType.Pi pi => InferData(Shape.Pi, pi.Fields),
            RwType.Sigma sigma => InferData(Shape.Sigma, sigma.Fields),
            RwType.Contain contain => InferContain(contain),
            RwType.Concat concat => InferConcat(concat),
            _ => throw new UnreachableException(),
        };
    }

    private static Kinded Known(Ty type) => new(type.Kind, () => type);

    // E-LIFT₃ with η:  K ρ  ≡  λa. K (ρ a),  so that a record or a variant is always of kind ⋆
    private static Ty Data(Shape shape, Ty row)
    {
        if (row.Kind.Element.Resolved is not Kind.Arrow { Domain: var domain })
        {
            return new Ty.Data(shape, Orders.N, row);
        }

        var applied = ApplyEach(row.Shift(1), new Ty.Bound(0, domain));
        return Normal.Lambda(
            "a", domain, StackGuard.IsLow ? StackGuard.Continue(Data, shape, applied) : Data(shape, applied));
    }

    // E-LIFT₁:  ρ τ  ≡  (λf. f τ) ρ
    private static Ty ApplyEach(Ty row, Ty argument)
    {
        var element = row.Kind.Element;
        return Normal.Lift(new Ty.Lam("f", element, new Ty.App(new Ty.Bound(0, element), argument.Shift(1))), row);
    }

    private Kinded Form(Kind kind, Func<Ty[], Ty> make, params Kinded[] parts) =>
        new(kind, () => make(Array.ConvertAll(parts, Build)));

    private Ty Build(Kinded kinded)
    {
        var type = StackGuard.IsLow ? StackGuard.Continue(kinded.Make) : kinded.Make();
        session.Budget.CheckTypeSize(type.Size);
        return type;
    }

    private SourceSpan At(Node tree) => tree.Span.Or(enclosing);

    // K-VAR:  α : κ ∈ Γ  ⟹  α : κ
    private Kinded InferVariable(RwType.Var variable)
    {
        var type = Lookup(variable.Name) ?? throw RwErrors.UnboundTypeVariable(
            At(variable),
            variable.Name,
            session.Errors.Suggest(variable.Name, _binders.Names.Concat(Variables?.Names ?? [])));
        _kinds.Adopt(type.Kind);
        return Known(type);
    }

    private Ty? Lookup(string name) =>
        _binders[name] is { } binder ? new Ty.Bound(_binders.Count - 1 - binder.Level, binder.Kind) : Variables?[name];

    private Ty Named(RwType.Con constant) => session.Environment.Types.TryGetValue(constant.Name, out var type)
        ? type ?? throw new Abandoned()
        : throw RwErrors.UnknownType(
            At(constant), constant.Name, session.Errors.Suggest(constant.Name, session.Environment.Types.Keys));

    private Kinded InferHole(RwType hole) =>
        Known(Hole?.Invoke(_kinds.Fresh()) ?? throw RwErrors.MisplacedHole(At(hole)));

    private Kinded InferApplication(RwType.App app)
    {
        var (function, argument) = (Infer(app.Function), Infer(app.Argument));
        var application = _kinds.Apply(app, function.Kind, argument.Kind);
        Ty Make(Ty[] parts) => application.Rule switch
        {
            Lifting.RowOfFunctions => ApplyEach(parts[0], parts[1]),
            Lifting.RowOfArguments => Normal.Lift(parts[0].Expanded(), parts[1]),
            _ => parts[0].Apply(parts[1]),
        };
        return Form(application.Result, Make, function, argument);
    }

    // K-∀:  Γ, α : κ ⊢ τ : ⋆  ⟹  Γ ⊢ ∀α : κ. τ : ⋆
    private Kinded InferForall(RwType.Forall forall)
    {
        var (domain, body) = Under(forall.Binder, forall.Body);
        _kinds.Expect(forall.Body, body.Kind, Kind.Star);
        return Form(Kind.Star, parts => new Ty.Forall(forall.Binder.Name, domain, parts[0]), body);
    }

    // K-→I:  Γ, α : κ₁ ⊢ τ : κ₂  ⟹  Γ ⊢ λα : κ₁. τ : κ₁ → κ₂
    private Kinded InferLambda(RwType.Lam lambda)
    {
        var (domain, body) = Under(lambda.Binder, lambda.Body);
        return Form(
            new Kind.Arrow(domain, body.Kind), parts => Normal.Lambda(lambda.Binder.Name, domain, parts[0]), body);
    }

    private (Kind Domain, Kinded Body) Under(RwTypeBinder binder, RwType body)
    {
        var (mark, domain) = (_binders.Count, binder.Kind is null ? _kinds.Fresh() : RwKinds.Convert(binder.Kind));
        _binders.Bind(binder.Name, new Binder(mark, domain));
        var kinded = Infer(body);
        _binders.DropTo(mark);
        return (domain, kinded);
    }

    // K-LTY:  ξ : L    τ : κ  ⟹  ξ ▹ τ : κ
    private Kinded InferLabeled(RwType.Labeled labeled)
    {
        var (label, type) = (Check(labeled.Key, Kind.Label), Check(labeled.Type, _kinds.FreshOfValues()));
        return Form(type.Kind, parts => Data(Shape.Labeled, new Ty.Row(parts[0], parts[1])), label, type);
    }

    // K-ROW:  ξᵢ : L    τᵢ : κ    the theory allows the ξᵢ in one row  ⟹  {ξᵢ ▹ τᵢ} : Rκ
    private Kinded InferRow(RwType.Row row)
    {
        var element = _kinds.Fresh();
        var (labels, types) = (new Kinded[row.Entries.Length], new Kinded[row.Entries.Length]);
        foreach (var (i, (label, type)) in row.Entries.Index())
        {
            (labels[i], types[i]) = (Check(label, Kind.Label), Check(type, element));
            if (label is RwType.Label literal && Lookup(literal.Name) is { } namesake)
            {
                session.SuspectLabel(literal.Span, literal.Name, () => namesake.Kind.Resolved == Kind.Label);
            }
        }

        return new Kinded(new Kind.Row(element), () =>
        {
            var keys = Array.ConvertAll(labels, Build);
            return keys.Length > 1 && Array.FindIndex(keys, key => key is not Ty.Label) is >= 0 and var open
                ? throw RwErrors.LabelVariableInWideRow(At(row.Entries[open].Label))
                : session.SortedRow(element.Resolved, keys, Array.ConvertAll(types, Build), At(row)).Row;
        });
    }

    // K-Π, K-Σ:  ρ : Rκ    κ = κ₁ → … → ⋆  ⟹  K ρ : κ
    private Kinded InferData(Shape shape, RwType row)
    {
        var element = _kinds.FreshOfValues();
        Ty Make(Ty[] parts) => element.Result == Kind.Star
            ? Data(shape, parts[0])
            : throw RwErrors.NotARowOfTypes(At(row), Abbreviation.Of(row), RwQuoter.Brief(parts[0].Kind));
        return Form(element, Make, Check(row, new Kind.Row(element)));
    }

    // K-≲:  ρᵢ : Rκ  ⟹  Γ ⊢ ρ₁ ≲d ρ₂
    private Kinded InferContain(RwType.Contain contain)
    {
        var (kind, direction) = (new Kind.Row(_kinds.Fresh()), session.Direction(contain.Direction));
        return Form(
            Kind.Constraint,
            rows => new Ty.Contain(direction, rows[0], rows[1]),
            Check(contain.Part, kind),
            Check(contain.Whole, kind));
    }

    // K-⊙:  ρᵢ : Rκ  ⟹  Γ ⊢ ρ₁ ⊙ ρ₂ ~ ρ₃
    private Kinded InferConcat(RwType.Concat concat)
    {
        var kind = new Kind.Row(_kinds.Fresh());
        return Form(
            Kind.Constraint,
            rows => new Ty.Concat(Orders.C, rows[0], rows[1], rows[2]),
            Check(concat.Left, kind),
            Check(concat.Right, kind),
            Check(concat.Whole, kind));
    }

    private readonly record struct Kinded(Kind Kind, Func<Ty> Make);

    private sealed record Binder(int Level, Kind Kind);
}
