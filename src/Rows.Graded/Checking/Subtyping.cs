namespace Rows.Graded;

/// <summary>
/// <c>r ⇒ A &lt;: B ⇒ s</c>: <c>r</c> copies of <c>B</c> can be had from <c>s</c> copies of <c>A</c>.
/// </summary>
internal sealed class Subtyping
{
    private readonly OrderedContext _context;
    private readonly Func<Clash, Diagnostic> _blame;
    private readonly Demand? _demand;

    private Subtyping(OrderedContext context, Func<Clash, Diagnostic> blame, Demand? demand) =>
        (_context, _blame, _demand) = (context, blame, demand);

    private Quantity One => _context.Grades.One;

    /// <summary>The <c>s</c> of <c>1 ⇒ A &lt;: B ⇒ s</c>.</summary>
    public static Quantity CopiesNeeded(OrderedContext context, Ty given, Ty wanted, Func<Clash, Diagnostic> blame) =>
        new Subtyping(context, blame, null).Relate(context.Grades.One, given, wanted);

    // Kind:  r ⇒ A <: A ⇒ 1   ⟹   A ⇐ Type[r]
    public static void Require(OrderedContext context, Ty type, Demand demand)
    {
        var needed = new Subtyping(context, _ => demand.Unmet(), demand).Relate(demand.Copies, type, type);
        if (!context.Grades.One.Covers(needed))
        {
            throw new Fault(demand.Unmet());
        }
    }

    // Sub-Unit, Sub-Empty:  r ⇒ A <: A ⇒ 1        Sub-Var:  Γ[a : Type[s]] ⊢ r ⇒ a <: a ⇒ r/s
    private Quantity Relate(Quantity r, Ty given, Ty wanted)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Relate, r, given, wanted);
        }

        _context.Budget.SolverStep();
        var (a, b) = (given.Head, wanted.Head);
        return (a, b) switch
        {
            (Ty.Constant, _) when a == b => One,
            (Ty.Rigid variable, _) when a == b => Divide(r, variable.Origin.Bound, a),
            (Ty.Existential unknown, _) when a == b => SameExistential(r, unknown),
            _ when a == b && r.IsOne => One,
            (Ty.Binary pair, _) when a == b => SameBinary(r, pair),
            (Ty.Existential unknown, { IsPolymorphic: false }) when b.Core != a => InstantiateLeft(r, unknown, b),
            (Ty.Existential unknown, Ty.Binary pair) => ArticulateLeft(r, unknown, pair),
            (not Ty.Forall, Ty.Existential unknown) when a.Core != b && !DividesFirst(r, a) =>
                InstantiateRight(r, a, unknown),
            (_, Ty.Bang bang) => BangRight(r, a, bang),
            (_, Ty.Forall { Variable.IsExplicit: false } forall) => ForallRight(r, a, forall),
            (Ty.Bang bang, _) => BangLeft(r, bang, b),
            (Ty.Forall { Variable.IsExplicit: false } forall, _) => ForallLeft(r, forall, b),
            (Ty.Forall x, Ty.Forall y) when x.Variable.Bound.SameAs(y.Variable.Bound) => ExplicitForalls(r, x, y),
            (Ty.Binary x, Ty.Binary y) when x.Connective == y.Connective => Binaries(r, x, y),
            (Ty.Existential, Ty.Forall) => throw Fail(new Clash.Impredicative(b)),
            (Ty.Forall, Ty.Existential) => throw Fail(new Clash.Impredicative(a)),
            _ => throw Fail(new Clash.Shapes(a, b)),
        };
    }

    // Sub-Exists:  r ⇒ â <: â ⇒ r        Kind-Exists:  Γ[â : Type[s]] ⊢ â ⇐ Type[r] ⊣ Γ[â : Type[s ⊓ r]]
    private Quantity SameExistential(Quantity r, Ty.Existential unknown)
    {
        if (_demand is null)
        {
            return r;
        }

        var bound = unknown.Bound ?? One;
        if (!bound.Covers(r))
        {
            unknown.Demands = unknown.Demands.Add(_demand with { Copies = bound.Join(r).Closure });
        }

        return One;
    }

    // Remembering the answer spares a shared type a walk of all its paths.
    private Quantity SameBinary(Quantity r, Ty.Binary pair)
    {
        if (pair.Supplies?.SameAs(r) == true)
        {
            return One;
        }

        var needed = Binaries(r, pair, pair);
        pair.Supplies = needed.IsOne ? r : pair.Supplies;
        return needed;
    }

    private Quantity Binaries(Quantity r, Ty.Binary a, Ty.Binary b) =>
        a.Connective == Connective.Arrow ? Arrows(r, a, b) : Data(r, a, b);

    // Sub-Arrow:  1 ⇒ A₂ <: A₁ ⇒ 1   1 ⇒ B₁ <: B₂ ⇒ 1   ⟹   r ⇒ A₁ → B₁ <: A₂ → B₂ ⇒ r
    private Quantity Arrows(Quantity r, Ty.Binary a, Ty.Binary b)
    {
        OneForOne(b.Left, a.Left);
        OneForOne(a.Right, b.Right);
        return r;
    }

    // Sub-Product, Sub-Sum:  r ⇒ A₁ <: A₂ ⇒ s   r ⇒ B₁ <: B₂ ⇒ t   ⟹   r ⇒ A₁ ∘ B₁ <: A₂ ∘ B₂ ⇒ s ⊓ t
    private Quantity Data(Quantity r, Ty.Binary a, Ty.Binary b)
    {
        var needed = Relate(r, a.Left, b.Left).Join(Relate(r, a.Right, b.Right));

        // Taking a value apart evaluates it, even if no part of it is then used.
        return needed.IsZero && !r.IsZero ? needed.Join(One) : needed;
    }

    // Sub-Bang-R:  r·s ⇒ A <: B ⇒ t   ⟹   r ⇒ A <: ![s] B ⇒ t
    private Quantity BangRight(Quantity r, Ty a, Ty.Bang b) => Relate(r * b.Grade, a, b.Body);

    // Sub-Bang-L:  r/s ⇒ A <: B ⇒ t   ⟹   r ⇒ ![s] A <: B ⇒ t
    private Quantity BangLeft(Quantity r, Ty.Bang a, Ty b) => Relate(Divide(r, a.Grade, a), a.Body, b);

    // Sub-Forall-R:  Γ, a : Type[s] ⊢ r ⇒ A <: B ⇒ t   ⟹   Γ ⊢ r ⇒ A <: ∀{a : Type[s]}. B ⇒ t
    private Quantity ForallRight(Quantity r, Ty a, Ty.Forall b)
    {
        var needed = Relate(r, a, _context.Open(b, _context.PushVariable(b.Variable)));
        _context.Pop();
        return needed;
    }

    // Sub-Forall-L:  Γ, â ⊢ r ⇒ A[a := ![s] â] <: B ⇒ t   ⟹   Γ ⊢ r ⇒ ∀{a : Type[s]}. A <: B ⇒ t
    private Quantity ForallLeft(Quantity r, Ty.Forall a, Ty b) => Relate(r, _context.OpenFresh(a), b);

    // Sub-Forall:  Γ, a : Type[s] ⊢ r ⇒ A <: B ⇒ t   ⟹   Γ ⊢ r ⇒ ∀(a : Type[s]). A <: ∀(a : Type[s]). B ⇒ t
    private Quantity ExplicitForalls(Quantity r, Ty.Forall a, Ty.Forall b)
    {
        var variable = _context.PushVariable(b.Variable);
        var needed = Relate(r, _context.Open(a, variable), _context.Open(b, variable));
        _context.Pop();
        return needed;
    }

    // Inst-L:  Γ[â] ⊢ r ⇒ â <: τ ⇒ 1 ⊣ Γ[â = ![r] τ]
    private Quantity InstantiateLeft(Quantity r, Ty.Existential unknown, Ty monotype)
    {
        Solve(unknown, new Ty.Bang(r, monotype).Head);
        return One;
    }

    // Inst-L-Split:  Γ[â = ![r] (â₁ ∘ â₂)] ⊢ 1 ⇒ â₁ ∘ â₂ <: A ∘ B ⇒ s   ⟹   Γ[â] ⊢ r ⇒ â <: A ∘ B ⇒ s
    private Quantity ArticulateLeft(Quantity r, Ty.Existential unknown, Ty.Binary b) =>
        Relate(One, _context.Articulate((Ty.Existential)_context.Articulate(unknown, r), b.Connective), b);

    // Inst-R:  Γ[â = τ] ⊢ r ⇒ τ <: τ ⇒ s   ⟹   Γ[â] ⊢ r ⇒ τ <: â ⇒ s.   A polytype lends â its outer form.
    private Quantity InstantiateRight(Quantity r, Ty a, Ty.Existential unknown)
    {
        switch (a)
        {
            case Ty.Binary { IsPolymorphic: true } pair:
                return Relate(r, a, _context.Articulate(unknown, pair.Connective));
            case Ty.Bang { IsPolymorphic: true } bang:
                return BangLeft(r * bang.Grade, bang, _context.Articulate(unknown, bang.Grade));
            default:
                Solve(unknown, a);
                return Relate(r, a, a);
        }
    }

    private bool DividesFirst(Quantity r, Ty a) =>
        a is Ty.Bang bang && !r.IsOne && bang.Grade.Covers(r) && _context.Choices.Take(Alternative.DivideFirst);

    private void Solve(Ty.Existential unknown, Ty monotype)
    {
        if (_context.Solve(unknown, monotype) is { } obstacle)
        {
            throw Fail(obstacle == unknown ? new Clash.Cycle(unknown, monotype) : new Clash.Escape(obstacle));
        }
    }

    private void OneForOne(Ty a, Ty b)
    {
        var needed = Relate(One, a, b);
        if (!One.Covers(needed))
        {
            throw Fail(new Clash.Uneven(a, b, needed));
        }
    }

    private Quantity Divide(Quantity r, Quantity s, Ty given) => (r / s) ?? throw Fail(new Clash.Exhausted(given, r));

    private Fault Fail(Clash clash) => new(_blame(clash));
}
