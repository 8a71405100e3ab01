using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Which rule an application of types is an instance of.</summary>
internal enum Lifting
{
    /// <summary>K-→E.</summary>
    None,

    /// <summary>K-LIFT₁: a row of functions, and one argument.</summary>
    RowOfFunctions,

    /// <summary>K-LIFT₂: one function, and a row of arguments.</summary>
    RowOfArguments,
}

/// <summary>An application whose rule is decided once enough is known of its three kinds.</summary>
internal sealed class KindedApplication(RwType.App written, Kind function, Kind argument, Kind result)
{
    public RwType.App Written { get; } = written;

    public Kind Function { get; } = function;

    public Kind Argument { get; } = argument;

    public Kind Result { get; } = result;

    public Lifting? Rule { get; set; }
}

/// <summary>The kinds still to be inferred in one written type, and the applications that wait for them.</summary>
internal sealed class RwKinds(Budget budget, SourceSpan enclosing)
{
    private readonly List<Kind.Unknown> _unknowns = [];
    private readonly List<KindedApplication> _waiting = [];

    public static Kind Convert(RwKind kind) => kind switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Convert, kind),
        RwKind.Row row => new Kind.Row(Convert(row.Element)),
        RwKind.Arrow arrow => new Kind.Arrow(Convert(arrow.Domain), Convert(arrow.Codomain)),
        RwKind.Label => Kind.Label,
        RwKind.Constraint => Kind.Constraint,
        _ => Kind.Star,
    };

    public Kind Fresh() => Adopt(new Kind.Unknown());

    /// <summary>An unknown for the kind of a record, a variant or a labelled type.</summary>
    public Kind FreshOfValues() => Adopt(new Kind.Unknown { IsOfValues = true });

    /// <summary>Makes sure that a kind from outside, such as that of <c>\@a</c>, is known by the end.</summary>
    public Kind Adopt(Kind kind)
    {
        if (kind.Resolved is Kind.Unknown unknown)
        {
            _unknowns.Add(unknown);
        }

        return kind;
    }

    public void Expect(RwType written, Kind actual, Kind expected)
    {
        if (!Kind.Unify(actual, expected, budget))
        {
            throw RwErrors.WrongKind(
                written.Span.Or(enclosing), Abbreviation.Of(written), RwQuoter.Brief(actual), RwQuoter.Brief(expected));
        }
    }

    public KindedApplication Apply(RwType.App written, Kind function, Kind argument)
    {
        var application = new KindedApplication(written, function, argument, Fresh());
        Decide(application, mustChoose: false);
        if (application.Rule is null)
        {
            _waiting.Add(application);
        }

        return application;
    }

    /// <summary>Decides each application, and makes <c>*</c> of each kind that nothing has fixed.</summary>
    public void Finish()
    {
        // What is known flows outwards from arguments and inwards from results, before anything is chosen.
        foreach (var application in _waiting.Concat(Enumerable.Reverse(_waiting)))
        {
            Decide(application, mustChoose: false);
        }

        _waiting.ForEach(application => Decide(application, mustChoose: true));
        foreach (var unknown in _unknowns.Where(unknown => unknown.Solution is null))
        {
            unknown.TrySolve(Kind.Star, null);
        }
    }

    // K-→E:     φ : κ₁ → κ₂       τ : κ₁    ⟹  φ τ : κ₂
    // K-LIFT₁:  ρ : R(κ₁ → κ₂)    τ : κ₁    ⟹  ρ τ : Rκ₂
    // K-LIFT₂:  φ : κ₁ → κ₂       ρ : Rκ₁   ⟹  φ ρ : Rκ₂
    private void Decide(KindedApplication application, bool mustChoose)
    {
        if (application.Rule is not null || (application.Rule = Choose(application, mustChoose)) is not { } rule)
        {
            return;
        }

        var (written, domain, codomain) = (application.Written, Fresh(), Fresh());
        var arrow = new Kind.Arrow(domain, codomain);
        if (!Kind.Unify(application.Function, rule == Lifting.RowOfFunctions ? new Kind.Row(arrow) : arrow, budget))
        {
            throw RwErrors.NotATypeFunction(
                written.Function.Span.Or(enclosing),
                Abbreviation.Of(written.Function),
                RwQuoter.Brief(application.Function));
        }

        Expect(written.Argument, application.Argument, rule == Lifting.RowOfArguments ? new Kind.Row(domain) : domain);
        Expect(written, rule == Lifting.None ? codomain : new Kind.Row(codomain), application.Result);
    }

    /// <summary>Plain application wins where both fit, and is what an error speaks of where neither does.</summary>
    private Lifting? Choose(KindedApplication application, bool mustChoose)
    {
        bool Fit(Kind domain, Kind codomain) =>
            MayUnify(application.Argument, domain) && MayUnify(application.Result, codomain);

        return application.Function.Resolved switch
        {
            Kind.Row => Lifting.RowOfFunctions,
            Kind.Arrow arrow when !Fit(new Kind.Row(arrow.Domain), new Kind.Row(arrow.Codomain)) => Lifting.None,
            Kind.Arrow arrow when !Fit(arrow.Domain, arrow.Codomain) => Lifting.RowOfArguments,
            Kind.Arrow or Kind.Unknown when !mustChoose && MayUnify(application.Result, new Kind.Row(Fresh())) => null,
            _ => Lifting.None,
        };
    }

    private bool MayBe(Kind.Unknown unknown, Kind kind) =>
        !Kind.Occurs(unknown, kind, budget)
        && (!unknown.IsOfValues || kind.Result is Kind.Unknown || kind.Result == Kind.Star);

    private bool MayUnify(Kind a, Kind b)
    {
        budget.SolverStep();
        return (a.Resolved, b.Resolved) switch
        {
            var (x, y) when x == y => true,
            _ when StackGuard.IsLow => StackGuard.Continue(MayUnify, a, b),
            (Kind.Unknown unknown, var other) => MayBe(unknown, other),
            (var other, Kind.Unknown unknown) => MayBe(unknown, other),
            (Kind.Row x, Kind.Row y) => MayUnify(x.Field, y.Field),
            (Kind.Arrow x, Kind.Arrow y) => MayUnify(x.Domain, y.Domain) && MayUnify(x.Codomain, y.Codomain),
            _ => false,
        };
    }
}
