using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Infers the kinds in a written type, and gives its normal form. Call <see cref="RhoKinds.Default"/> after.
/// </summary>
internal sealed class RhoKindChecker(RhoSession session, RhoKinds unknowns)
{
    // About what it costs. A chain of aliases that each use the last twice is read exponentially often.
    private const int StepsPerRereading = 100;

    private readonly Bindings<Binder> _binders = new();

    /// <summary>The rigid variables in scope.</summary>
    public Bindings<Ty>? Variables { get; init; }

    /// <summary>Makes the unknown that <c>_</c> stands for, where one is allowed.</summary>
    public Func<Kind, Ty>? Hole { get; init; }

    /// <summary>Makes the unknown that a row with a tail stands for, where one is allowed.</summary>
    public Func<Ty.Row, Ty, Ty>? Extension { get; init; }

    /// <summary>Where to report a fault in a tree that has no spans of its own.</summary>
    public SourceSpan Enclosing { get; init; }

    private RowTails Tails => field ??= new RowTails(session.Theory) { Want = Extension };

    public Ty Check(RhoType type, Kind expected) => Expect(type, Infer(type), expected);

    public Ty Infer(RhoType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Infer, type);
        }

        session.Budget.SolverStep();
        var result = type switch
        {
            RhoType.Var variable => InferVariable(variable),
            RhoType.Con or RhoType.App => InferApplication(type, null),
            RhoType.Hole => Hole?.Invoke(unknowns.Fresh()) ?? throw RhoErrors.MisplacedHole(At(type)),

            // Arr:  τ₀ : ★    τ₁ : ★  ⟹  τ₀ → τ₁ : ★
            RhoType.Arrow arrow => new Ty.Arrow(Check(arrow.Domain, Kind.Star), Check(arrow.Codomain, Kind.Star)),

            // Label, Comm:  ℓ : L    u : U
            RhoType.Label label => session.Theory.Label(label.Name, label.Span),
            RhoType.Comm comm => comm.Value == Commutativity.N ? session.Theory.LiteralOrder : Orders.C,

            // Floor:  ξ : L  ⟹  ⌊ξ⌋ : ★
            RhoType.Lab lab => new Ty.Lab(Check(lab.Of, Kind.Label)),
            RhoType.Row row => InferRow(row, row.Entries),
            RhoType.Extension row when InferRow(row, row.Entries) is var fields =>
                Tails.Extend(fields, Check(row.Tail, fields.Kind), _binders.Count, At(row)),

            // Prod, Sum:  μ : U    ρ : R★  ⟹  Ξμ ρ : ★
            RhoType.Pi pi => new Ty.Data(Shape.Pi, Check(pi.Order, Kind.Comm), Check(pi.Fields, Kind.StarRow)),
            RhoType.Sigma sigma =>
                new Ty.Data(Shape.Sigma, Check(sigma.Order, Kind.Comm), Check(sigma.Fields, Kind.StarRow)),

            // Lift:  a : κ₀ ⊢ τ : κ₁    ρ : Rκ₀  ⟹  Lift (λa. τ) ρ : Rκ₁
            RhoType.Lift lift when AnyRow(lift.Fields) is var row =>
                Normal.Lift(Function(lift.Function, row.Kind.Element, unknowns.Fresh()), row),

            // Contain, Concat:  μ : U    ρᵢ : Rκ  ⟹  ρ₀ ≲μ ρ₁ : C    ρ₀ ⊙μ ρ₁ ~ ρ₂ : C
            RhoType.Contain contain when AnyRow(contain.Part) is var part =>
                new Ty.Contain(Check(contain.Order, Kind.Comm), part, Check(contain.Whole, part.Kind)),
            RhoType.Concat concat when AnyRow(concat.Left) is var left =>
                new Ty.Concat(
                    // Even where order is ignored, a combination at N can cut a row after a label.
                    concat.Order is RhoType.Comm(Commutativity.N) ? Orders.N : Check(concat.Order, Kind.Comm),
                    left,
                    Check(concat.Right, left.Kind),
                    Check(concat.Whole, left.Kind)),

            // All:  a : κ ⊢ ψ : C    ρ : Rκ  ⟹  All (λa. ψ) ρ : C
            RhoType.All all when AnyRow(all.Fields) is var row =>
                Normal.All(Function(all.Predicate, row.Kind.Element, Kind.Constraint), row),
            RhoType.Split split => InferSplit(split),

            // Ind:  ρ : Rκ  ⟹  Ind ρ : C
            RhoType.Ind ind => new Ty.Ind(AnyRow(ind.Fields)),
            _ => throw RhoErrors.MisplacedLambda(At(type)),
        };
        session.Budget.CheckTypeSize(result.Size);
        return result;
    }

    public Ty AnyRow(RhoType row) => Check(row, new Kind.Row(unknowns.Fresh()));

    /// <summary>The first argument of <c>Lift</c>, <c>All</c>, <c>Split</c> or <c>ind</c>, always as a λ.</summary>
    public Ty.Lam Function(RhoType function, Kind domain, Kind codomain)
    {
        if (function is not RhoType.Lam(var binder, var body))
        {
            var applied = Under([("_", domain)], () => InferApplication(function, new Ty.Bound(0, domain)));
            return new Ty.Lam("a", domain, Expect(function, applied, codomain));
        }

        Expect(
            new RhoType.Var(binder.Name) { Span = binder.Span },
            new Ty.Var(binder.Name, unknowns.Of(binder), 0),
            domain);
        return Under([(binder.Name, domain)], () => new Ty.Lam(binder.Name, domain, Check(body, codomain)));
    }

    // Scheme, Qual:  ā : κ̄ ⊢ ψ̄ : C    ā : κ̄ ⊢ τ : ★  ⟹  ∀ā. ψ̄ ⇒ τ : ★
    public Ty Scheme(RhoScheme scheme) =>
        Signature(Binders(scheme.Binders), scheme.Context, () => Check(scheme.Body, Kind.Star));

    /// <summary>A context and a body, quantified over their binders and over the rows that their tails name.</summary>
    public Ty Signature(
        ImmutableArray<(string Name, Kind Kind)> binders, ImmutableArray<RhoType> context, Func<Ty> body)
    {
        Tails.SignatureBinders = _binders.Count + binders.Length;
        var qualified = Under(
            binders,
            () => Typing.Scheme.Qualify([.. context.Select(constraint => Check(constraint, Kind.Constraint))], body()));
        Tails.SignatureBinders = null;
        return Tails.Close(Typing.Scheme.Quantify(binders, qualified));
    }

    public ImmutableArray<(string Name, Kind Kind)> Binders(ImmutableArray<RhoTypeBinder> binders)
    {
        var names = new HashSet<string>();
        return binders.FirstOrDefault(binder => binder.Name != "_" && !names.Add(binder.Name)) is { } repeated
            ? throw RhoErrors.Repeated(At(repeated), "type variable", repeated.Name)
            : [.. binders.Select(binder => (binder.Name, unknowns.Of(binder)))];
    }

    public T Under<T>(ImmutableArray<(string Name, Kind Kind)> binders, Func<T> body)
    {
        var mark = _binders.Count;
        foreach (var (name, kind) in binders)
        {
            _binders.Bind(name, new Binder(_binders.Count, kind));
        }

        var result = body();
        _binders.DropTo(mark);
        return result;
    }

    public AliasTemplate Template(RhoDecl.Alias alias)
    {
        var parameters = Binders(alias.Parameters);
        Tails.KeepsSugar = true;
        var body = Under(parameters, () => Infer(alias.Body));
        return new AliasTemplate([.. parameters.Select(parameter => parameter.Kind)], body)
        {
            HasTails = Tails.HasKept,
        };
    }

    private SourceSpan At(Node tree) => tree.Span.Or(Enclosing);

    private Ty Expect(RhoType written, Ty type, Kind expected) => Kind.Unify(type.Kind, expected, session.Budget)
        ? session.Theory.IgnoresOrder && Orders.IsOrder(type) ? Orders.C : type
        : throw RhoErrors.WrongKind(
            At(written), $"'{Abbreviation.Of(written)}'", RhoQuoter.Brief(type.Kind), RhoQuoter.Brief(expected));

    // Var:  a : κ ∈ Γ  ⟹  a : κ
    private Ty InferVariable(RhoType.Var variable) => Lookup(variable.Name) ?? throw RhoErrors.UnboundTypeVariable(
        At(variable), variable.Name, session.Errors.Suggest(
            variable.Name, _binders.Names.Concat(Variables?.Names ?? [])));

    private Ty? Lookup(string name) =>
        _binders[name] is { } binder ? new Ty.Bound(_binders.Count - 1 - binder.Level, binder.Kind) : Variables?[name];

    // App, TC:  φ : κ₀ → κ₁    τ : κ₀  ⟹  φ τ : κ₁
    private Ty InferApplication(RhoType type, Ty? last)
    {
        var written = new Stack<RhoType>();
        var head = type;
        for (; head is RhoType.App app; head = app.Function)
        {
            written.Push(app.Argument);
        }

        var arguments = new Queue<(RhoType Written, Ty Type)>(written.Select(argument => (argument, Infer(argument))));
        if (last is not null)
        {
            arguments.Enqueue((new RhoType.Hole { Span = type.Span }, last));
        }

        var function = head is RhoType.Con constant ? Named(constant, arguments) : Infer(head);
        foreach (var (source, argument) in arguments)
        {
            if (function.Kind.Resolved is not Kind.Arrow)
            {
                Expect(head, function, new Kind.Arrow(argument.Kind, unknowns.Fresh()));
            }

            function = function.Apply(Expect(source, argument, ((Kind.Arrow)function.Kind.Resolved).Domain));
        }

        return function;
    }

    /// <summary>A constant, or an alias with as many of the arguments as it takes.</summary>
    private Ty Named(RhoType.Con constant, Queue<(RhoType Written, Ty Type)> arguments)
    {
        switch (session.Environment.Type(constant.Name))
        {
            case TypeName.Constant(var type):
                return type;
            case TypeName.Alias alias when arguments.Count < alias.Template.Parameters.Length:
                throw RhoErrors.PartialAlias(
                    At(constant), constant.Name, alias.Template.Parameters.Length, arguments.Count);
            case TypeName.Alias alias:
                var template = alias.HasOpenKinds ? Reread(alias.Declaration) : alias.Template;
                var body = template.Body.Instantiate(
                    [.. template.Parameters.Select(
                        kind => arguments.Dequeue() is var (source, type) ? Expect(source, type, kind) : type)]);
                return template.HasTails ? Tails.Expand(body, _binders.Count, At(constant)) : body;
            case TypeName.Broken:
                throw new Abandoned();
            default:
                throw RhoErrors.UnknownType(
                    At(constant), constant.Name, session.Errors.Suggest(constant.Name, session.Environment.TypeNames));
        }
    }

    private AliasTemplate Reread(RhoDecl.Alias alias)
    {
        session.Budget.SolverStep(StepsPerRereading);
        return new RhoKindChecker(session, unknowns).Template(alias);
    }

    // Row:  ξᵢ : L    ⊢T ξ̄    τᵢ : κ  ⟹  ⟨ξᵢ ▹ τᵢ⟩ : Rκ
    private Ty.Row InferRow(RhoType row, ImmutableArray<RhoFieldType> entries)
    {
        var element = unknowns.Fresh();
        var (labels, types) = (new Ty[entries.Length], new Ty[entries.Length]);
        foreach (var (i, (label, type)) in entries.Index())
        {
            (labels[i], types[i]) = (Check(label, Kind.Label), Check(type, element));
            if (label is RhoType.Label literal && Lookup(literal.Name) is { } namesake)
            {
                session.SuspectLabel(literal.Span, literal.Name, () => namesake.Kind.Resolved == Kind.Label);
            }

            if (labels.Length > 1 && labels[i] is not Ty.Label)
            {
                throw RhoErrors.LabelVariableInWideRow(At(label));
            }
        }

        var written = labels is [var only]
            ? new Ty.Row(only, types[0])
            : Ty.Row.Of(element.Resolved, [.. labels.Cast<Ty.Label>()], types);
        return session.Theory.Normalise(session.Valid(written, At(row)));
    }

    // Split:  Lift φ ρ₀ ⊙c ρ₁ ~ ρ₂ : C  ⟹  Split φ ρ₀ ρ₁ ρ₂ : C
    private Ty.Split InferSplit(RhoType.Split split)
    {
        var (matched, whole) = (AnyRow(split.Matched), AnyRow(split.Whole));
        return new Ty.Split(
            Function(split.Function, matched.Kind.Element, whole.Kind.Element),
            matched,
            Check(split.Rest, whole.Kind),
            whole);
    }

    private sealed record Binder(int Level, Kind Kind);
}
