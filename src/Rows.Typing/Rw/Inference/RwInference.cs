using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>The state of checking one body, which the checkers of the term forms share.</summary>
internal sealed class RwInference
{
    public RwInference(RwSession session, SourceSpan span)
    {
        (Session, Enclosing, Solver) = (session, span, new Solver(session.Setting));
        (Terms, Spines, Quantifiers) = (new(this), new(this), new(this));
        Forms = new OpenForms(Solver);
    }

    public RwSession Session { get; }

    public Solver Solver { get; }

    public RwTermChecker Terms { get; }

    public RwSpineChecker Spines { get; }

    public RwQuantifiers Quantifiers { get; }

    public OpenForms Forms { get; }

    public RwChains Chains => field ??= new(this);

    public Scope Scope { get; set; } = Scope.Empty;

    public Bindings<Local> Locals { get; } = new();

    public Bindings<Ty> TypeVariables { get; } = new();

    /// <summary>The name of the definition in hand.</summary>
    public string? OwnName { get; init; }

    /// <summary>The nearest span around the term in hand, for trees that have spans in some places only.</summary>
    public SourceSpan Enclosing { get; set; }

    /// <summary>A reader for one annotation, in which the variables in scope and <c>_</c> may stand.</summary>
    public RwKindChecker Kinds => new(Session, Enclosing) { Variables = TypeVariables, Hole = Fresh };

    public Ty Read(RwType type, Kind kind) => Kinds.Read(type, kind);

    public SourceSpan At(Node tree) => tree.Span.Or(Enclosing);

    public Ty.Meta Fresh(Kind kind) => Solver.Store.Fresh(kind, Scope.Level);

    public Evidence Want(Ty predicate, Origin origin) => Solver.Want(predicate, Scope, origin);

    /// <summary>Makes two types equivalent, where a term of the first stands for one of the second.</summary>
    public void Relate(Ty actual, Ty expected, Origin origin) =>
        Solver.Require(Unify(actual, expected), actual, expected, origin);

    public bool Unify(Ty actual, Ty expected) =>
        (!actual.HasMetas && actual.Equals(expected))
            || Solver.Unifier.Unify(Forms.Open(actual), Forms.Open(expected));

    // T-≡:  M : τ    τ ≡ υ  ⟹  M : υ
    public RwTyped Convert(RwTyped typed, Ty expected, Origin origin)
    {
        Relate(typed.Type, expected, origin);
        return Cast(typed, expected);
    }

    /// <summary>Records T-≡ between types that are already related.</summary>
    public static RwTyped Cast(RwTyped typed, Ty expected) =>
        typed.Type == expected ? typed : new RwTyped.Cast(expected, typed);

    /// <summary>
    /// Runs the solver's late stages and the defaults. No predicate may be left, nor a hole in the type.
    /// </summary>
    public RwTyped Conclude(RwTyped body)
    {
        new Conclusion(Solver).Reach(null);
        Solver.Raise();
        var type = body.Type.Zonk();
        Session.Budget.CheckTypeSize(type.Size);
        if (type.HasMetas)
        {
            throw RwErrors.Undetermined(At(body.Term), Session.Errors.Show(type));
        }

        Solver.Finish();
        return body;
    }
}
