using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;
using Rows.Typing.Solving.Improvement;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>Decides <c>actual &lt;: expected</c>, and gives the coercion. On failure, the unifier says where.</summary>
internal sealed class Subsumption(RhoInference inference, Scope scope, Origin origin)
{
    private const int NarrowestShared = 16;

    private readonly Solver _solver = inference.Solver;
    private readonly Unifier _unifier = inference.Solver.Unifier;
    private readonly MetaStore _store = inference.Solver.Store;

    private Origin Origin => origin;

    /// <summary>Ends the wait of an unknown field type, because a term or a type is being put below it.</summary>
    public static Ty Release(Solver solver, Ty expected)
    {
        if (expected.Head() is Ty.Meta unknown && solver.Store[unknown].UpperBound is { IsDone: false } job)
        {
            solver.Agenda.RunNow(job, Stage.FieldSubsumption);
        }

        return expected.Head();
    }

    public Coercion Require(Ty actual, Ty expected, bool mayWait = true)
    {
        var coercion = Subsume(actual, expected, mayWait);
        _solver.Require(coercion is not null, actual, expected, origin);
        return coercion!;
    }

    private static Coercion? Failed(bool _) => null;

    private Coercion? Subsume(Ty actual, Ty expected, bool mayWait = true)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Subsume, actual, expected, mayWait);
        }

        _solver.Budget.SolverStep();
        if (expected.Head() is Ty.Meta waiting && _store[waiting].UpperBound is not null)
        {
            _solver.QueuePostponed(origin);
        }

        (expected, actual) = (Release(_solver, expected), actual.Head());
        return actual == expected || (!actual.HasMetas && actual.Equals(expected))
            ? Coercion.Refl
            : (actual, expected) switch
            {
                (Ty.Meta unknown, Ty.Data data) => KeepOrderOpen(unknown, data),
                (not Ty.Meta, Ty.Meta unknown) => Widen(actual, unknown),
                (Ty.Meta, _) => Equal(actual, expected),
                (Ty.Data a, Ty.Data b) when a.Shape == b.Shape =>
                    SubsumeData(a, b, mayWait) ?? Failed(_unifier.FailIn(a.Shape)),

                // Never:  Σ ⟨⟩ <: σ
                (Ty.Data { Shape: Shape.Sigma } variant, _) =>
                    _unifier.TryUnify(variant.Fields, Ty.Row.Empty(Kind.Star))
                        ? new Coercion.Never(expected)
                        : Failed(_unifier.Fail(Clash.Form, actual, expected)),
                (Ty.Arrow a, Ty.Arrow b) => SubsumeFunction(a, b),

                // List, Option:  τ₀ <: τ₁  ⟹  F τ₀ <: F τ₁
                (Ty.App { Function: Ty.Con { IsCovariant: true } } a, Ty.App b) when a.Function == b.Function =>
                    Subsume(a.Argument, b.Argument) switch
                    {
                        null => null,
                        var element when element == Coercion.Refl => element,
                        var element => new Coercion.Elements(a, b, element),
                    },
                _ => Equal(actual, expected),
            };
    }

    private Coercion? Equal(Ty actual, Ty expected) => _unifier.Unify(actual, expected) ? Coercion.Refl : null;

    private Coercion? Widen(Ty actual, Ty.Meta unknown)
    {
        if (_solver.Theory.IgnoresOrder || !(actual.HasData || actual.HasMetas))
        {
            return Equal(actual, unknown);
        }

        var (known, widened) = (actual = actual.Zonk(), inference.Widening.Of(actual, unknown.Depth));
        return !_unifier.Unify(widened, unknown) ? null : widened == known ? Coercion.Refl : Coercion.Decay;
    }

    /// <summary>
    /// Whether a row that is expected at this commutativity may have another order than the expected one. One that was
    /// widened stands for <c>N</c> until a reordering is met.
    /// </summary>
    private bool LeavesOrderOpen(Ty order) => !_solver.Theory.IgnoresOrder
        && (order.Head() is Ty.Meta unknown ? !_store[unknown].IsWidened : order.Head() == Orders.C);

    // ?a <: Ξv ρ  ⟹  ?a := Ξ?u ρ with ?u ≤ v, so that a predicate on records does not make them forget their order
    private Coercion? KeepOrderOpen(Ty.Meta unknown, Ty.Data expected)
    {
        if (expected.Order.Head() is not Ty.Var && !LeavesOrderOpen(expected.Order))
        {
            return Equal(unknown, expected);
        }

        // A variant may turn out to lie under a constraint, where no coercion reaches, so it keeps its cases unordered.
        var cases = expected.Shape == Shape.Sigma && LeavesOrderOpen(expected.Order)
            ? LiteralRows.Keyed(expected.Fields) is { Count: > 1 } listed ? listed : null
            : null;
        var order = _store.Fresh(Kind.Comm, unknown.Depth);
        var row = cases is null ? expected.Fields : _store.Fresh(Kind.StarRow, unknown.Depth);
        var fits = _unifier.Unify(unknown, new Ty.Data(expected.Shape, order, row))
            && _unifier.Bound(order, expected.Order);
        return !fits ? null
            : cases is null ? Coercion.Decay
            : Permute(
                row,
                expected,
                new Coercion.Fields(Shape.Sigma, cases, cases, [.. cases.Types.Select(_ => Coercion.Refl)]));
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
        var cases = actual.Shape == Shape.Sigma && target is Ty.Meta ? ClosedShape(target) : null;
        if (actual.Shape == Shape.Sigma && source is Ty.Row { Count: 0 }
            && (cases is not null || !target.IsUnknownRow()))
        {
            return new Coercion.Never(expected);
        }

        // A variant whose cases are known, but not their order, takes the order of the first that is put below it.
        if (cases is not null && LiteralRows.Keyed(source) is { } first && InOrderOf(first, cases) is { } ordered
            && _unifier.TryUnify(ordered, target))
        {
            target = ordered;
        }

        if ((source, target) is (Ty.Row from, Ty.Row to))
        {
            // The fields come first, since a missing one says more than an order that is not fixed.
            return SubsumeRows(actual.Shape, from, to, expected.Order) is { } coercion && Decays(actual, expected)
                ? coercion
                : null;
        }

        return !Decays(actual, expected) ? null
            : target is Ty.Row literal ? SubsumeOpenRow(actual, expected, literal, mayWait)
            : _unifier.Unify(source, target) ? Coercion.Decay
            : null;
    }

    private bool Decays(Ty.Data actual, Ty.Data expected) =>
        _unifier.Bound(actual.Order, expected.Order) || _unifier.FailInSubsumption();

    /// <summary>A row that is not literal, where a literal one is expected.</summary>
    private Coercion? SubsumeOpenRow(Ty.Data actual, Ty.Data expected, Ty.Row target, bool mayWait)
    {
        var source = actual.Fields.Head();
        var mayMove = target.Count > 1 && LeavesOrderOpen(expected.Order);
        if (source.Base() is Ty.Meta && mayMove && mayWait)
        {
            // A constraint may yet fix the order of the unknown row.
            return Wait(actual, expected, Stage.RowSubsumption);
        }

        // In a generalised type a variant may lie under a constraint, where a caller's coercion cannot reach.
        var staysOpen = mayMove && actual.Shape == Shape.Sigma && inference.IsGeneralising;
        if (source is Ty.Meta unknown && !_solver.Theory.IgnoresOrder && (staysOpen || target.Zonk().HasData))
        {
            var fields = TakeLabels(actual.Shape, target, unknown.Depth);
            return staysOpen ? Permute(unknown, expected, fields)
                : _unifier.Unify(unknown, fields.Source) ? fields
                : null;
        }

        if (source is Ty.Var && target.Keys is not null && ClosedShape(source) is { } known
            && InOrderOf(target, known) is { } listed)
        {
            return MatchFields(actual.Shape, listed, target, expected.Order) is { } fields
                ? Permute(source, expected, fields)
                : null;
        }

        return _unifier.Unify(source, target) ? Coercion.Decay : null;
    }

    /// <summary>The fields of a row that is not literal, if the constraints say that it has no others.</summary>
    private Ty.Row? ClosedShape(Ty row)
    {
        if (row is Ty.Meta unknown
            ? _store[unknown].Shape is null || _solver.Theory.IgnoresOrder
            : !scope.HasCombinations)
        {
            return null;
        }

        _solver.Shapes.Enter(scope);
        return _solver.Shapes.Of(row) is { Tail: null } shape ? shape.ToRow(Kind.Star) : null;
    }

    private Ty.Row? InOrderOf(Ty.Row model, Ty.Row fields) =>
        _solver.Theory.Permute(model.Keys!, fields.Keys!) is { } places
        ? model.WithTypes(Kind.Star, [.. places.Select(fields.TypeAt)])
        : null;

    // L ⊙μ ⟨⟩ ~ ρ    Ξμ L <: Ξμ L′  ⟹  Ξμ ρ <: Ξμ L′
    private Coercion.Permutation Permute(Ty row, Ty.Data expected, Coercion.Fields listed)
    {
        if (row is Ty.Meta unknown)
        {
            _store[unknown].Shape ??= _solver.Shapes.Of(listed.Source);
        }

        var wanted = new Ty.Concat(expected.Order, listed.Source, Ty.Row.Empty(Kind.Star), row);
        return new Coercion.Permutation(
            _solver.Want(wanted, scope, origin with { Sort = expected.Shape, Need = null }), listed);
    }

    // Prod, Sum, Comm:  τᵢ <: τ′p(i)    p is allowed    μ = c or p = id  ⟹  Ξμ ⟨lᵢ ▹ τᵢ⟩ <: Ξμ ⟨l′ⱼ ▹ τ′ⱼ⟩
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

        var (key, coercions) = ((new Ty.Data(shape, Orders.C, from), to), inference.Session.Coercions);
        if (coercions.TryGetValue(key, out var known))
        {
            return AllowsOrder(known.Reorders, from, to, order) ? known : null;
        }

        return MatchFields(shape, from, to, order) is { } found ? coercions[key] = found : null;
    }

    private Coercion.Fields? MatchFields(Shape shape, Ty.Row source, Ty.Row target, Ty order)
    {
        var inPlace = source.SameLabels(target)
            && (source.Count != 1 || _unifier.Unify(source.LabelAt(0), target.LabelAt(0)));
        var map = inPlace
            ? IndexMaps.Range(0, source.Count)
            : source.Keys is { } from && target.Keys is { } to ? _solver.Theory.Permute(from, to) : null;
        if (map is not { } places)
        {
            Mismatch(source, target);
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
        !reorders || _unifier.Bound(Orders.C, order) || Mismatch(source, target);

    private bool Mismatch(Ty.Row source, Ty.Row target) =>
        _unifier.Fail(Clash.Labels, source, target) || _unifier.FailInSubsumption();

    /// <summary>
    /// A row with only the labels of a literal, as its subtype: a constraint may yet fix a field that could be coerced.
    /// </summary>
    private Coercion.Fields TakeLabels(Shape shape, Ty.Row target, int level)
    {
        var source = target.WithTypes(
            Kind.Star, [.. target.Types.Select(type => type.Zonk().HasData ? _store.Fresh(Kind.Star, level) : type)]);
        return new Coercion.Fields(shape, source, target, [.. source.Types.Zip(
            target.Types, (from, to) => from == to ? Coercion.Refl : Wait(from, to, Stage.FieldSubsumption))]);
    }

    private Coercion.Hole Wait(Ty actual, Ty expected, Stage until)
    {
        var job = new WaitJob(this, actual, expected, until);
        if (actual is Ty.Meta field)
        {
            _store[field].UpperBound = job;
        }

        _solver.Agenda.Add(job);
        return job.Hole;
    }

    /// <summary>A subsumption whose subtype is not known well enough.</summary>
    private sealed class WaitJob(Subsumption subsumption, Ty actual, Ty expected, Stage until)
        : Job(subsumption._solver, subsumption.Origin)
    {
        public Coercion.Hole Hole { get; } = new();

        public override Stage Run(Stage stage)
        {
            var subject = until == Stage.RowSubsumption ? ((Ty.Data)actual).Fields.Base() : actual.Head();
            if (subject is Ty.Meta blocker && stage < until)
            {
                if (until == Stage.FieldSubsumption && Solver.Store[blocker].UpperBound is not { IsDone: false })
                {
                    Solver.Store[blocker].UpperBound = this;
                }

                SleepOn(blocker);
                return until;
            }

            // The job counts as done from here, or solving its unknown could run it again.
            Due = Stage.Done;
            Hole.Filling = subsumption.Require(actual, expected, mayWait: until != Stage.RowSubsumption);
            return Stage.Done;
        }
    }
}
