using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>
/// Decides whether two values are equal. The type directs η; where it is stuck or unknown, the values' shapes do.
/// </summary>
internal sealed class IxConversion(IxMachine machine)
{
    private readonly IxLikeness _likeness = new();
    private int _depth;
    private bool _isGuessing;
    private long _stepsWasted;

    private enum Relation
    {
        Equal,

        /// <summary>The left is a type whose every term has the type on the right.</summary>
        Subtype,
    }

    /// <summary>Γ ⊢ a = b : type</summary>
    public bool AreEqual(IxValue a, IxValue b, IxValue type) => Compare(a, b, type, Relation.Equal);

    /// <summary>Γ ⊢ A ≤ B</summary>
    public bool IsSubtype(IxValue a, IxValue b) => Compare(a, b, IxValue.AnySort, Relation.Subtype);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Compare(IxValue a, IxValue b, IxValue type, Relation relation)
    {
        machine.Budget.CheckCallDepth(++_depth);
        var holds = StackGuard.IsLow ? CompareOnFreshStack(a, b, type, relation) : CompareSpines(a, b, type, relation);
        _depth--;
        return holds;
    }

    private bool CompareOnFreshStack(IxValue a, IxValue b, IxValue type, Relation relation) =>
        StackGuard.Continue(CompareSpines, a, b, type, relation);

    // Last arguments and predecessors are compared in the loop, so that s (s (s …)) may be of any length.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CompareSpines(IxValue a, IxValue b, IxValue type, Relation relation)
    {
        while (true)
        {
            machine.Budget.SolverStep();
            if (a == b || (a is IxValue.Thunk { IsNamed: true } x && b is IxValue.Thunk y && _likeness.Holds(x, y)))
            {
                return true;
            }

            type = machine.Force(type);
            if (type is IxValue.Quantified or IxValue.Data { Former: IxFormer.Top })
            {
                return CompareByEta(a, b, type);
            }

            if (type is IxValue.Sort && HaveEqualArguments(a, b))
            {
                return true;
            }

            (a, b) = (machine.Force(a), machine.Force(b));
            if (a == b)
            {
                return true;
            }

            if (a is IxValue.StuckApply f && b is IxValue.StuckApply g)
            {
                if (TypeIfSame(f.Function, g.Function) is not { } function)
                {
                    return false;
                }

                (a, b, type) = (f.Argument, g.Argument, AsPi(function)?.Domain ?? IxValue.Unknown);
            }
            else if (Predecessors(a, b) is var (m, n))
            {
                (a, b, type) = (m, n, IxValue.Unknown);
            }
            else
            {
                return CompareShapes(a, b, type, relation);
            }

            relation = Relation.Equal;
        }
    }

    // Two types F a and F b are most often equal because a and b are, which can be far cheaper to see: a containment
    // of literal rows, unfolded, is compared at every pair of indices. A wrong guess is work done twice, so
    // guesses do not nest, and they stop while over half of all the steps so far have been wasted.
    private bool HaveEqualArguments(IxValue a, IxValue b)
    {
        var start = machine.Budget.EvaluationSteps;
        if (_isGuessing
            || _stepsWasted > start / 2
            || a is not IxValue.Thunk { Code: IxCode.Apply { Function: IxCode.Global { Body: not null } name } f } x
            || b is not IxValue.Thunk { Code: IxCode.Apply g } y
            || g.Function != name
            || f.Arguments.Length != g.Arguments.Length)
        {
            return false;
        }

        var (left, right) = (IxSuspend.Each(f.Arguments, x.Environment), IxSuspend.Each(g.Arguments, y.Environment));
        var type = IxSuspend.Code(name.Type!, IxEnvironment.Empty);
        _isGuessing = true;
        for (var i = 0; type is not null && i < left.Length; i++)
        {
            type = TypeIfEqualArguments(type, left[i], right[i]);
        }

        _isGuessing = false;
        _stepsWasted += type is null ? machine.Budget.EvaluationSteps - start : 0;
        return type is not null;
    }

    private static (IxValue, IxValue)? Predecessors(IxValue a, IxValue b) => (a, b) switch
    {
        (IxValue.Number, IxValue.Number) => null,
        _ => Predecessor(a) is { } m && Predecessor(b) is { } n ? (m, n) : null,
    };

    private static IxValue? Predecessor(IxValue value) => value switch
    {
        IxValue.Number { Value: > 0 } number => number.Predecessor,
        IxValue.Data { Former: IxFormer.Suc or IxFormer.FSuc } successor => successor.Parts[0],
        _ => null,
    };

    // η-Π:  f x = g x  ⟹  f = g      η-Σ:  p.1 = q.1   p.2 = q.2  ⟹  p = q      η-⊤:  a = b : ⊤
    private bool CompareByEta(IxValue a, IxValue b, IxValue type) => type switch
    {
        IxValue.Quantified { Quantifier: IxQuantifier.Pi } pi => CompareFunctions(a, b, pi.Domain, pi.BodyAt),
        IxValue.Quantified sigma => ComparePairs(a, b, sigma.Domain, sigma.BodyAt),
        _ => true,
    };

    private bool CompareFunctions(IxValue f, IxValue g, IxValue domain, Func<IxValue, IxValue> codomain) => HoldsUnder(
        domain, isDependent: true, x => AreEqual(IxSuspend.ApplyOnce(f, x), IxSuspend.ApplyOnce(g, x), codomain(x)));

    private bool ComparePairs(IxValue p, IxValue q, IxValue firstType, Func<IxValue, IxValue> secondType)
    {
        var ((p1, p2), (q1, q2)) = (Components(p), Components(q));
        return AreEqual(p1, q1, firstType) && AreEqual(p2, q2, secondType(p1));
    }

    private (IxValue First, IxValue Second) Components(IxValue pair) => machine.Force(pair) switch
    {
        IxValue.Data { Former: IxFormer.Pair } known => (known.Parts[0], known.Parts[1]),
        var stuck => (IxSuspend.First(stuck), IxSuspend.Second(stuck)),
    };

    // Cumulativity:  ⋆ ≤ U ≤ U1 ≤ …
    private bool CompareShapes(IxValue a, IxValue b, IxValue type, Relation relation) => (a, b) switch
    {
        (IxValue.Sort x, IxValue.Sort y) => relation == Relation.Subtype ? x.Level <= y.Level : x.Level == y.Level,
        (IxValue.Number x, IxValue.Number y) => x.Value == y.Value,
        (IxValue.Quantified x, IxValue.Quantified y) => CompareQuantified(x, y, relation),
        (IxValue.Data x, IxValue.Data y) => x.Former == y.Former && CompareParts(x, y, type),
        (IxValue.Closure, _) or (_, IxValue.Closure) => CompareFunctions(a, b, IxValue.Unknown, _ => IxValue.Unknown),
        (IxValue.Data { Former: IxFormer.Pair }, _) or (_, IxValue.Data { Former: IxFormer.Pair }) =>
            ComparePairs(a, b, IxValue.Unknown, _ => IxValue.Unknown),
        _ => TypeIfSame(a, b) is not null,
    };

    // A = A′   B ≤ B′  ⟹  (x : A) → B ≤ (x : A′) → B′      A ≤ A′   B ≤ B′  ⟹  (x : A) × B ≤ (x : A′) × B′
    private bool CompareQuantified(IxValue.Quantified a, IxValue.Quantified b, Relation relation) =>
        a.Quantifier == b.Quantifier
        && Compare(a.Domain, b.Domain, IxValue.AnySort, a.Quantifier == IxQuantifier.Pi ? Relation.Equal : relation)
        && HoldsUnder(
            a.Domain, a.IsDependent || b.IsDependent, x => Compare(a.BodyAt(x), b.BodyAt(x), IxValue.AnySort, relation));

    private bool CompareParts(IxValue.Data a, IxValue.Data b, IxValue type)
    {
        var sum = type is IxValue.Data { Former: IxFormer.Sum } known ? known : null;
        var holds = true;
        for (var i = 0; holds && i < a.Parts.Length; i++)
        {
            holds = AreEqual(a.Parts[i], b.Parts[i], a.Former switch
            {
                IxFormer.Left when sum is not null => sum.Parts[0],
                IxFormer.Right when sum is not null => sum.Parts[1],
                IxFormer.Eq when i > 0 => a.Parts[0],
                _ => IxValue.Unknown,
            });
        }

        return holds;
    }

    // Per-index:  M[i/x] = N[i/x] for each i < n  ⟹  M = N under x : Ix n, where n is a numeral
    private bool HoldsUnder(IxValue domain, bool isDependent, Func<IxValue, bool> holdsAt)
    {
        var variable = new IxValue.Variable(domain);
        if (machine.Force(domain) is not IxValue.Data { Former: IxFormer.Ix, Parts: [var bound] })
        {
            return holdsAt(variable);
        }

        // A variable is tried first only where it can save work. In Ix 0 it could make evaluation go wrong.
        if (!IsAtMostOne(bound) && holdsAt(variable))
        {
            return true;
        }

        if (machine.NumberOf(bound) is not { } count || (count > 1 && !isDependent))
        {
            return false;
        }

        var holds = true;
        for (var i = 0L; holds && i < count; i++)
        {
            holds = holdsAt(new IxValue.Number(i, isIndex: true));
        }

        return holds;
    }

    private bool IsAtMostOne(IxValue number) =>
        machine.Force(IxSignature.Predecessor(machine, number) ?? number) is IxValue.Number { Value: 0 };

    /// <summary>Compares two stuck values, and gives their type if they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IxValue? TypeIfSame(IxValue a, IxValue b)
    {
        if (a is IxValue.Variable variable)
        {
            return a == b ? variable.Type : null;
        }

        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(TypeIfSame, a, b);
        }

        machine.Budget.CheckCallDepth(++_depth);
        var type = (a, b) switch
        {
            (IxValue.StuckApply x, IxValue.StuckApply y) when TypeIfSame(x.Function, y.Function) is { } function =>
                TypeIfEqualArguments(function, x.Argument, y.Argument),
            (IxValue.StuckEliminate x, IxValue.StuckEliminate y) => TypeIfSameElimination(x, y),
            _ => null,
        };
        _depth--;
        return type;
    }

    /// <summary>Compares two arguments of a function, and gives the result's type if they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxValue? TypeIfEqualArguments(IxValue functionType, IxValue a, IxValue b)
    {
        var pi = AsPi(functionType);
        return AreEqual(a, b, pi?.Domain ?? IxValue.Unknown) ? pi?.BodyAt(a) ?? IxValue.Unknown : null;
    }

    private IxValue? TypeIfSameElimination(IxValue.StuckEliminate a, IxValue.StuckEliminate b)
    {
        machine.Budget.SolverStep();
        if (a.Eliminator != b.Eliminator || TypeIfSame(a.Subject, b.Subject) is not { } subjectType)
        {
            return null;
        }

        var signature = IxSignature.Of(machine, a.Eliminator, subjectType);
        var motive = a.Parts.FirstOrDefault(IxValue.Unknown);
        IxValue[]? types = signature is null ? null : [signature.Motive, .. signature.Methods(motive)];
        for (var i = 0; i < a.Parts.Length; i++)
        {
            if (!AreEqual(a.Parts[i], b.Parts[i], types?[i] ?? IxValue.Unknown))
            {
                return null;
            }
        }

        return signature?.Result(motive, a.Subject) ?? IxValue.Unknown;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxValue.Quantified? AsPi(IxValue type) =>
        machine.Force(type) is IxValue.Quantified { Quantifier: IxQuantifier.Pi } pi ? pi : null;
}
