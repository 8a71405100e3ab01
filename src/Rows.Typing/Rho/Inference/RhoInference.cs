using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The state of checking one body, which the checkers of the term forms share.</summary>
internal sealed class RhoInference
{
    public RhoInference(RhoSession session, IndGains gains, SourceSpan span, SolverSetting? setting = null)
    {
        (Session, Gains, Enclosing) = (session, gains, span);
        Solver = new Solver(setting ?? session.Setting);
        (Terms, Spines, Data, Signatures) =
            (new RhoTermChecker(this), new RhoSpineChecker(this), new DataChecker(this), new SignatureChecker(this));
    }

    public RhoSession Session { get; }

    public IndGains Gains { get; }

    public Solver Solver { get; }

    public RhoTermChecker Terms { get; }

    public RhoSpineChecker Spines { get; }

    public DataChecker Data { get; }

    public SignatureChecker Signatures { get; }

    public RhoChains Chains => field ??= new(this);

    public Scope Scope { get; set; } = Scope.Empty;

    public Bindings<Local> Locals { get; } = new();

    public Bindings<Ty> TypeVariables { get; } = new();

    /// <summary>The definition in hand, if it may call itself.</summary>
    public Global? Self { get; set; }

    /// <summary>The name of the definition in hand.</summary>
    public string? OwnName { get; init; }

    /// <summary>The nearest span around the term in hand, for trees that have spans in some places only.</summary>
    public SourceSpan Enclosing { get; set; }

    /// <summary>
    /// Whether the body uses a name whose declaration has a fault, so that its own type cannot be trusted.
    /// </summary>
    public bool IsTainted { get; set; }

    public SourceSpan At(Node tree) => tree.Span.Or(Enclosing);

    public Global? Global(string name) => Self?.Name == name ? Self : Session.Environment.Term(name);

    public Ty.Meta Fresh(Kind kind) => Solver.Store.Fresh(kind, Scope.Level);

    public Evidence Want(Ty constraint, Origin origin) => Solver.Want(constraint, Scope, origin);

    public Coercion Subsume(Ty actual, Ty expected, Origin origin) =>
        new Subsumption(Session, Solver, origin).Require(actual, expected);

    // Sub:  M : σ₀    σ₀ <: σ₁  ⟹  M : σ₁
    public RhoTyped Coerce(RhoTyped typed, Ty expected, Site? site) =>
        Coerced(typed, expected, Subsume(typed.Type, expected, new Origin(At(typed.Term), site)));

    public static RhoTyped Coerced(RhoTyped typed, Ty expected, Coercion coercion) =>
        coercion == Coercion.Refl ? typed : new RhoTyped.Sub(expected, typed, coercion);

    public Ty Read(RhoType annotation, Kind kind) => Read(kinds => kinds.Check(annotation, kind));

    /// <summary>Reads an annotation, in which the variables in scope and <c>_</c> may stand.</summary>
    public T Read<T>(Func<RhoKindChecker, T> read)
    {
        var unknowns = new RhoKinds();
        var result = read(
            new RhoKindChecker(Session, unknowns) { Variables = TypeVariables, Hole = Fresh, Enclosing = Enclosing });
        unknowns.Default();
        return result;
    }
}
