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
    public bool AreEqual(IxVal a, IxVal b, IxVal type) => Compare(a, b, type, Relation.Equal);

    /// <summary>Γ ⊢ A ≤ B</summary>
    public bool IsSubtype(IxVal a, IxVal b) => Compare(a, b, IxVal.AnySort, Relation.Subtype);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Compare(IxVal a, IxVal b, IxVal type, Relation relation)
    {
        machine.Budget.CheckCallDepth(++_depth);
        var holds = StackGuard.IsLow ? CompareOnFreshStack(a, b, type, relation) : CompareSpines(a, b, type, relation);
        _depth--;
        return holds;
    }

    private bool CompareOnFreshStack(IxVal a, IxVal b, IxVal type, Relation relation) =>
        StackGuard.Continue(CompareSpines, a, b, type, relation);

    // Last arguments and predecessors are compared in the loop, so that s (s (s …)) may be of any length.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CompareSpines(IxVal a, IxVal b, IxVal type, Relation relation)
    {
        while (true)
        {
            machine.Budget.SolverStep();
            if (a == b || (a is IxVal.Thunk { IsNamed: true } x && b is IxVal.Thunk y && _likeness.Holds(x, y)))
            {
                return true;
            }

            type = machine.Force(type);
            if (type is IxVal.Quantified or IxVal.Data { Former: IxFormer.Top })
            {
                return CompareByEta(a, b, type);
            }

            if (type is IxVal.Sort && HaveEqualArguments(a, b))
            {
                return true;
            }

            (a, b) = (machine.Force(a), machine.Force(b));
            if (a == b)
            {
                return true;
            }

            if (a is IxVal.StuckApply f && b is IxVal.StuckApply g)
            {
                if (TypeIfSame(f.Function, g.Function) is not { } function)
                {
                    return false;
                }

                (a, b, type) = (f.Argument, g.Argument, AsPi(function)?.Domain ?? IxVal.Unknown);
            }
            else if (Predecessors(a, b) is var (m, n))
            {
                (a, b, type) = (m, n, IxVal.Unknown);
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
    private bool HaveEqualArguments(IxVal a, IxVal b)
    {
        var start = machine.Budget.EvaluationSteps;
        if (_isGuessing
            || _stepsWasted > start / 2
            || a is not IxVal.Thunk { Code: IxCode.Apply { Function: IxCode.Global { Body: not null } name } f } x
            || b is not IxVal.Thunk { Code: IxCode.Apply g } y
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

    private static (IxVal, IxVal)? Predecessors(IxVal a, IxVal b) => (a, b) switch
    {
        (IxVal.Number, IxVal.Number) => null,
        _ => Predecessor(a) is { } m && Predecessor(b) is { } n ? (m, n) : null,
    };

    private static IxVal? Predecessor(IxVal value) => value switch
    {
        IxVal.Number { Value: > 0 } number => number.Predecessor,
        IxVal.Data { Former: IxFormer.Suc or IxFormer.FSuc } successor => successor.Parts[0],
        _ => null,
    };

    // η-Π:  f x = g x  ⟹  f = g      η-Σ:  p.1 = q.1   p.2 = q.2  ⟹  p = q      η-⊤:  a = b : ⊤
    private bool CompareByEta(IxVal a, IxVal b, IxVal type) => type switch
    {
        IxVal.Quantified { Quantifier: IxQuantifier.Pi } pi => CompareFunctions(a, b, pi.Domain, pi.BodyAt),
        IxVal.Quantified sigma => ComparePairs(a, b, sigma.Domain, sigma.BodyAt),
        _ => true,
    };

    private bool CompareFunctions(IxVal f, IxVal g, IxVal domain, Func<IxVal, IxVal> codomain) => HoldsUnder(
        domain, isDependent: true, x => AreEqual(IxSuspend.ApplyOnce(f, x), IxSuspend.ApplyOnce(g, x), codomain(x)));

    private bool ComparePairs(IxVal p, IxVal q, IxVal firstType, Func<IxVal, IxVal> secondType)
    {
        var ((p1, p2), (q1, q2)) = (Components(p), Components(q));
        return AreEqual(p1, q1, firstType) && AreEqual(p2, q2, secondType(p1));
    }

    private (IxVal First, IxVal Second) Components(IxVal pair) => machine.Force(pair) switch
    {
        IxVal.Data { Former: IxFormer.Pair } known => (known.Parts[0], known.Parts[1]),
        var stuck => (IxSuspend.First(stuck), IxSuspend.Second(stuck)),
    };

    // Cumulativity:  ⋆ ≤ U ≤ U1 ≤ …
    private bool CompareShapes(IxVal a, IxVal b, IxVal type, Relation relation) => (a, b) switch
    {
        (IxVal.Sort x, IxVal.Sort y) => relation == Relation.Subtype ? x.Level <= y.Level : x.Level == y.Level,
        (IxVal.Number x, IxVal.Number y) => x.Value == y.Value,
        (IxVal.Quantified x, IxVal.Quantified y) => CompareQuantified(x, y, relation),
        (IxVal.Data x, IxVal.Data y) => x.Former == y.Former && CompareParts(x, y, type),
        (IxVal.Closure, _) or (_, IxVal.Closure) => CompareFunctions(a, b, IxVal.Unknown, _ => IxVal.Unknown),
        (IxVal.Data { Former: IxFormer.Pair }, _) or (_, IxVal.Data { Former: IxFormer.Pair }) =>
            ComparePairs(a, b, IxVal.Unknown, _ => IxVal.Unknown),
        _ => TypeIfSame(a, b) is not null,
    };

    // A = A′   B ≤ B′  ⟹  (x : A) → B ≤ (x : A′) → B′      A ≤ A′   B ≤ B′  ⟹  (x : A) × B ≤ (x : A′) × B′
    private bool CompareQuantified(IxVal.Quantified a, IxVal.Quantified b, Relation relation) =>
        a.Quantifier == b.Quantifier
        && Compare(a.Domain, b.Domain, IxVal.AnySort, a.Quantifier == IxQuantifier.Pi ? Relation.Equal : relation)
        && HoldsUnder(
            a.Domain, a.IsDependent || b.IsDependent, x => Compare(a.BodyAt(x), b.BodyAt(x), IxVal.AnySort, relation));

    private bool CompareParts(IxVal.Data a, IxVal.Data b, IxVal type)
    {
        var sum = type is IxVal.Data { Former: IxFormer.Sum } known ? known : null;
        var holds = true;
        for (var i = 0; holds && i < a.Parts.Length; i++)
        {
            holds = AreEqual(a.Parts[i], b.Parts[i], a.Former switch
            {
                IxFormer.Left when sum is not null => sum.Parts[0],
                IxFormer.Right when sum is not null => sum.Parts[1],
                IxFormer.Eq when i > 0 => a.Parts[0],
                _ => IxVal.Unknown,
            });
        }

        return holds;
    }

    // Per-index:  M[i/x] = N[i/x] for each i < n  ⟹  M = N under x : Ix n, where n is a numeral
    private bool HoldsUnder(IxVal domain, bool isDependent, Func<IxVal, bool> holdsAt)
    {
        var variable = new IxVal.Variable(domain);
        if (machine.Force(domain) is not IxVal.Data { Former: IxFormer.Ix, Parts: [var bound] })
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
            holds = holdsAt(new IxVal.Number(i, isIndex: true));
        }

        return holds;
    }

    private bool IsAtMostOne(IxVal number) =>
        machine.Force(IxSignature.Predecessor(machine, number) ?? number) is IxVal.Number { Value: 0 };

    /// <summary>Compares two stuck values, and gives their type if they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IxVal? TypeIfSame(IxVal a, IxVal b)
    {
        if (a is IxVal.Variable variable)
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
            (IxVal.StuckApply x, IxVal.StuckApply y) when TypeIfSame(x.Function, y.Function) is { } function =>
                TypeIfEqualArguments(function, x.Argument, y.Argument),
            (IxVal.StuckEliminate x, IxVal.StuckEliminate y) => TypeIfSameElimination(x, y),
            _ => null,
        };
        _depth--;
        return type;
    }

    /// <summary>Compares two arguments of a function, and gives the result's type if they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxVal? TypeIfEqualArguments(IxVal functionType, IxVal a, IxVal b)
    {
        var pi = AsPi(functionType);
        return AreEqual(a, b, pi?.Domain ?? IxVal.Unknown) ? pi?.BodyAt(a) ?? IxVal.Unknown : null;
    }

    private IxVal? TypeIfSameElimination(IxVal.StuckEliminate a, IxVal.StuckEliminate b)
    {
        machine.Budget.SolverStep();
        if (a.Eliminator != b.Eliminator || TypeIfSame(a.Subject, b.Subject) is not { } subjectType)
        {
            return null;
        }

        var signature = IxSignature.Of(machine, a.Eliminator, subjectType);
        var motive = a.Parts.FirstOrDefault(IxVal.Unknown);
        IxVal[]? types = signature is null ? null : [signature.Motive, .. signature.Methods(motive)];
        for (var i = 0; i < a.Parts.Length; i++)
        {
            if (!AreEqual(a.Parts[i], b.Parts[i], types?[i] ?? IxVal.Unknown))
            {
                return null;
            }
        }

        return signature?.Result(motive, a.Subject) ?? IxVal.Unknown;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IxVal.Quantified? AsPi(IxVal type) =>
        machine.Force(type) is IxVal.Quantified { Quantifier: IxQuantifier.Pi } pi ? pi : null;
}
