using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>The state of checking one body, which the checkers of the term forms share.</summary>
internal sealed class RhoInference
{
    public RhoInference(RhoSession session, DeclarationGains gains, SourceSpan span, SolverSetting? setting = null)
    {
        (Session, Gains, Enclosing) = (session, gains, span);
        Solver = new Solver(setting ?? session.Setting);
        (Terms, Spines, Data, Signatures) =
            (new RhoTermChecker(this), new RhoSpineChecker(this), new DataChecker(this), new SignatureChecker(this));
    }

    public RhoSession Session { get; }

    public DeclarationGains Gains { get; }

    public Solver Solver { get; }

    public RhoTermChecker Terms { get; }

    public RhoSpineChecker Spines { get; }

    public DataChecker Data { get; }

    public SignatureChecker Signatures { get; }

    public RhoChains Chains => field ??= new(this);

    public Widening Widening => field ??= new(Solver);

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

    /// <summary>Whether the body has been seen whole, and its type is to be generalised.</summary>
    public bool IsGeneralising { get; private set; }

    public SourceSpan At(Node tree) => tree.Span.Or(Enclosing);

    public Global? Global(string name) => Self?.Name == name ? Self : Session.Environment.Term(name);

    public Ty.Meta Fresh(Kind kind) => Solver.Store.Fresh(kind, Scope.Level);

    /// <summary>An unknown commutativity. Where order is ignored there is only one.</summary>
    public Ty FreshOrder() => Session.Theory.IgnoresOrder ? Orders.C : Fresh(Kind.Comm);

    public Evidence Want(Ty constraint, Origin origin) => Solver.Want(constraint, Scope, origin);

    /// <param name="actual">The subtype.</param>
    /// <param name="expected">The supertype.</param>
    /// <param name="origin">Where to report that it is none.</param>
    /// <param name="isSole">Whether the supertype is an unknown that nothing else will be put below.</param>
    public Coercion Subsume(Ty actual, Ty expected, Origin origin, bool isSole = false)
    {
        if (!isSole || actual.Head() is Ty.Meta)
        {
            return new Subsumption(this, Scope, origin).Require(actual, expected);
        }

        Solver.Equate(actual, expected, origin);
        return Coercion.Refl;
    }

    // Sub:  M : σ₀    σ₀ <: σ₁  ⟹  M : σ₁
    public RhoTyped Coerce(RhoTyped typed, Ty expected, Site? site, bool isSole = false) =>
        Coerced(typed, expected, Subsume(typed.Type, expected, new Origin(At(typed.Term), site), isSole));

    /// <summary>Ends the checking of <c>main</c>, a signature or a method, where no constraint may be left.</summary>
    public void Close()
    {
        if (Conclude(null) is not null)
        {
            Solver.Finish();
        }
    }

    /// <summary>
    /// Ends the checking of a definition without a signature, whose type keeps the unknowns that it determines.
    /// </summary>
    public RhoTyped Generalise(RhoTerm term, RhoTyped body)
    {
        IsGeneralising = true;
        if (Conclude(body.Type) is { } goals)
        {
            body = new Generalisation(this, goals).Of(term, body);
            Solver.Finish();
        }

        return body;
    }

    public static RhoTyped Coerced(RhoTyped typed, Ty expected, Coercion coercion) =>
        coercion == Coercion.Refl ? typed : new RhoTyped.Sub(expected, typed, coercion);

    public Ty Read(RhoType annotation, Kind kind) => Read(kinds => kinds.Check(annotation, kind));

    /// <summary>Reads an annotation, in which the variables in scope and <c>_</c> may stand.</summary>
    public T Read<T>(Func<RhoKindChecker, T> read)
    {
        var unknowns = new RhoKinds();
        var result = read(new RhoKindChecker(Session, unknowns)
        {
            Variables = TypeVariables,
            Hole = Fresh,
            Extension = WantExtension,
            Enclosing = Enclosing,
        });
        unknowns.Default();
        return result;
    }

    private Ty.Meta WantExtension(Ty.Row fields, Ty tail)
    {
        var row = Fresh(tail.Kind);
        Want(new Ty.Concat(Orders.C, fields, tail, row), new Origin(Enclosing));
        return row;
    }

    private List<Goal>? Conclude(Ty? type)
    {
        var goals = new Conclusion(Solver).Reach(type);
        if (IsTainted && Solver.Failure is Failure.Unsolved or Failure.UnknownFold)
        {
            throw new Abandoned();
        }

        Solver.Raise();
        return goals;
    }
}
