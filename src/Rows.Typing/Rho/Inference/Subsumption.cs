namespace Rows.Typing;

/// <summary>Decides <c>actual &lt;: expected</c>, and gives the coercion. On failure, the unifier says where.</summary>
internal sealed class Subsumption(RhoSession session, Solver solver, Origin origin)
{
    private const int NarrowestShared = 16;

    private readonly Unifier _unifier = solver.Unifier;

    /// <summary>Ends the wait of an unknown field type, because a term or a type is being put below it.</summary>
    public static Ty Release(Ty expected)
    {
        if (expected.Head() is Ty.Meta { Ceiling: WaitJob { Until: Stage.FieldSubsumption } job })
        {
            job.Solver.Agenda.RunNow(job, Stage.FieldSubsumption);
        }

        return expected.Head();
    }

    public Coercion Require(Ty actual, Ty expected, bool mayWait = true)
    {
        var coercion = Subsume(actual, expected, mayWait);
        solver.Require(coercion is not null, actual, expected, origin);
        return coercion!;
    }

    private Coercion? Subsume(Ty actual, Ty expected, bool mayWait = true)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Subsume, actual, expected, mayWait);
        }

        session.Budget.SolverStep();
        if (expected.Head() is Ty.Meta { Ceiling: not null })
        {
            solver.QueuePostponed(origin);
        }

        (expected, actual) = (Release(expected), actual.Head());
        return actual == expected || (!actual.HasMetas && actual.Equals(expected))
            ? Coercion.Refl
            : (actual, expected) switch
            {
                (Ty.Meta unknown, Ty.Data data) => KeepOrderOpen(unknown, data),
                (Ty.Meta, _) or (_, Ty.Meta) => Equal(actual, expected),
                (Ty.Data a, Ty.Data b) when a.Shape == b.Shape =>
                    SubsumeData(a, b, mayWait) ?? Failed(_unifier.FailIn(a.Shape)),

                // Never:  Σ ⟨⟩ <: σ
                (Ty.Data { Shape: Shape.Sigma } variant, _) =>
                    _unifier.TryUnify(variant.Fields, Ty.Row.Empty(Kind.Star))
                    ? new Coercion.Never(expected)
                    : Failed(_unifier.Fail(Clash.Form, actual, expected)),
                (Ty.Arrow a, Ty.Arrow b) => SubsumeFunction(a, b),

                // List, Option:  τ₀ <: τ₁  ⟹  F τ₀ <: F τ₁
                (Ty.App a, Ty.App b) when a.Function == b.Function && BaseTypes.IsCovariant(a.Function) =>
                    Subsume(a.Argument, b.Argument) switch
                    {
                        null => null,
                        var element when element == Coercion.Refl => element,
                        var element => new Coercion.Elements(a, b, element),
                    },
                _ => Equal(actual, expected),
            };
    }

    private static Coercion? Failed(bool _) => null;

    private Coercion? Equal(Ty actual, Ty expected) => _unifier.Unify(actual, expected) ? Coercion.Refl : null;

    // ?a <: Ξv ρ  ⟹  ?a := Ξ?u ρ with ?u ≤ v, so that a predicate on records does not make them forget their order
    private Coercion? KeepOrderOpen(Ty.Meta unknown, Ty.Data expected)
    {
        if (expected.Order.Head() == Orders.N)
        {
            return Equal(unknown, expected);
        }

        var order = solver.Store.Fresh(Kind.Comm, unknown.Depth);
        return _unifier.Unify(unknown, new Ty.Data(expected.Shape, order, expected.Fields))
            && _unifier.Bound(order, expected.Order)
            ? Coercion.Decay
            : null;
    }

    // Arr:  τ₂ <: τ₀    τ₁ <: τ₃  ⟹  τ₀ → τ₁ <: τ₂ → τ₃
    private Coercion? SubsumeFunction(Ty.Arrow actual, Ty.Arrow expected) =>
        Subsume(expected.Domain, actual.Domain) is { } argument
            && Subsume(actual.Codomain, expected.Codomain) is { } result
            ? argument == Coercion.Refl && result == Coercion.Refl
                ? argument
                : new Coercion.Function(actual, expected, argument, result)
            : null;

    // Decay:  μ₀ ≤ μ₁  ⟹  Ξμ₀ ρ <: Ξμ₁ ρ
    private Coercion? SubsumeData(Ty.Data actual, Ty.Data expected, bool mayWait)
    {
        var (source, target) = (actual.Fields.Head(), expected.Fields.Head());
        if (actual.Shape == Shape.Sigma && source is Ty.Row { Count: 0 } && !target.IsUnknownRow())
        {
            return new Coercion.Never(expected);
        }

        if ((source, target) is (Ty.Row from, Ty.Row to))
        {
            // The fields come first, since a missing one says more than an order that is not fixed.
            return SubsumeRows(actual.Shape, from, to, expected.Order) is { } coercion
                && _unifier.Bound(actual.Order, expected.Order)
                ? coercion
                : null;
        }

        if (!_unifier.Bound(actual.Order, expected.Order))
        {
            return null;
        }

        if (source.Base() is Ty.Meta unknown && target is Ty.Row literal)
        {
            // A constraint may yet fix the order of the unknown row.
            if (mayWait && literal.Count > 1 && Orders.MayCommute(expected.Order))
            {
                return Wait(actual, expected, unknown, Stage.RowSubsumption);
            }

            if (source == unknown)
            {
                return TakeLabels(actual.Shape, unknown, literal);
            }
        }

        return _unifier.Unify(source, target) ? Coercion.Decay : null;
    }

    // Prod, Sum, and Comm under ProdRow, SumRow:  τᵢ <: τ′p(i)    p is allowed, and μ = c unless p is the identity  ⟹  Ξμ ⟨lᵢ ▹ τᵢ⟩ <: Ξμ ⟨l′ⱼ ▹ τ′ⱼ⟩
    private Coercion? SubsumeRows(Shape shape, Ty.Row source, Ty.Row target, Ty order)
    {
        if (source.Count < NarrowestShared
            || (source.Zonk(), target.Zonk()) is not (Ty.Row { IsClosed: true } from, Ty.Row { IsClosed: true } to))
        {
            return MatchFields(shape, source, target, order);
        }

        if (from.Equals(to))
        {
            return Coercion.Decay;
        }

        var key = (new Ty.Data(shape, Orders.C, from), to);
        if (session.Coercions.TryGetValue(key, out var known))
        {
            return AllowsOrder(known.Reorders, from, to, order) ? known : null;
        }

        return MatchFields(shape, from, to, order) is { } found ? session.Coercions[key] = found : null;
    }

    private Coercion.Fields? MatchFields(Shape shape, Ty.Row source, Ty.Row target, Ty order)
    {
        var inPlace = source.SameHead(target)
            && (source.Count != 1 || _unifier.Unify(source.LabelAt(0), target.LabelAt(0)));
        var map = inPlace
            ? IndexMaps.Range(0, source.Count)
            : source.Keys is { } from && target.Keys is { } to ? session.Theory.Permute(from, to) : null;
        if (map is not { } places)
        {
            _unifier.Fail(Clash.Labels, source, target);
            return null;
        }

        if (!AllowsOrder(!IndexMaps.IsIncreasing(places), source, target, order))
        {
            return null;
        }

        var each = new Coercion[source.Count];
        for (var i = 0; i < each.Length; i++)
        {
            if (Subsume(source.TypeAt(i), target.TypeAt(places[i])) is not { } field)
            {
                _unifier.FailIn(source.LabelAt(i));
                return null;
            }

            each[i] = field;
        }

        return new Coercion.Fields(shape, source, target, places, each);
    }

    private bool AllowsOrder(bool reorders, Ty.Row source, Ty.Row target, Ty order) =>
        !reorders || _unifier.Bound(Orders.C, order) || _unifier.Fail(Clash.Labels, source, target);

    /// <summary>
    /// An unknown row takes only the labels of a literal: a constraint may yet fix a field that could be coerced.
    /// </summary>
    private Coercion? TakeLabels(Shape shape, Ty.Meta unknown, Ty.Row target)
    {
        if (!target.Zonk().HasData)
        {
            return _unifier.Unify(unknown, target) ? Coercion.Decay : null;
        }

        var source = target.WithTypes(
            Kind.Star,
            [.. target.Types.Select(
                type => type.Zonk().HasData ? solver.Store.Fresh(Kind.Star, unknown.Depth) : type)]);
        if (!_unifier.Unify(unknown, source))
        {
            return null;
        }

        var each = source.Types.Zip(
            target.Types,
            (from, to) => from == to ? Coercion.Refl : Wait(from, to, (Ty.Meta)from, Stage.FieldSubsumption));
        return new Coercion.Fields(shape, source, target, IndexMaps.Range(0, source.Count), [.. each]);
    }

    private Coercion.Hole Wait(Ty actual, Ty expected, Ty.Meta blocker, Stage until)
    {
        var job = new WaitJob(session, solver, origin, actual, expected, until);
        blocker.Ceiling ??= job;
        solver.Agenda.Add(job);
        return job.Hole;
    }

    /// <summary>A subsumption whose subtype is not known well enough.</summary>
    private sealed class WaitJob(RhoSession session, Solver solver, Origin origin, Ty actual, Ty expected, Stage until)
        : Job(solver, origin)
    {
        public Coercion.Hole Hole { get; } = new();

        public Stage Until { get; } = until;

        public override Stage Run(Stage stage)
        {
            var subject = Until == Stage.RowSubsumption ? ((Ty.Data)actual).Fields.Base() : actual.Head();
            if (subject is Ty.Meta blocker && stage < Until)
            {
                blocker.Ceiling ??= this;
                SleepOn(blocker);
                return Until;
            }

            // The job counts as done from here, or solving its unknown could run it again.
            Due = Stage.Done;
            Hole.Filling = new Subsumption(session, Solver, Origin)
                .Require(actual, expected, mayWait: Until != Stage.RowSubsumption);
            return Stage.Done;
        }
    }
}
