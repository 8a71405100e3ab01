using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;
using Rows.Typing.Solving.Improvement;

namespace Rows.Typing;

/// <summary>What Rω has beyond λρ⇒: directions, and the equations of singletons, η and unknown type functions.</summary>
internal sealed class RwCalculus(CheckedTheory theory) : ICalculus
{
    /// <summary>The containment on one side. Where the theory allows swap, the two coincide.</summary>
    public static Ty Direction(CheckedTheory theory, RowSide side) =>
        theory.AllowsSwap ? Orders.C : side == RowSide.Left ? Orders.L : Orders.R;

    public Ty OrderOfOperand(Ty.Concat combination, RowSide side) => Direction(theory, side);

    public bool? Unify(Unifier unifier, Ty actual, Ty expected) => (actual, expected) switch
    {
        (Ty.Lam lambda, not Ty.Lam) => ByEta(unifier, lambda, actual, expected),
        (not Ty.Lam, Ty.Lam lambda) => ByEta(unifier, lambda, actual, expected),
        _ when IsFlexible(actual) || IsFlexible(expected) => UnifyFlexible(unifier, actual, expected),
        (Ty.Data a, Ty.Data b) when a.Shape != b.Shape || a.Shape == Shape.Labeled => UnifySingletons(unifier, a, b),
        (Ty.Contain a, Ty.Contain b) when a.Order != b.Order => unifier.Fail(Clash.Form, a, b),
        _ => null,
    };

    private static bool IsFlexible(Ty type) => type is Ty.App { HasMetas: true } && type.Root() is Ty.Meta;

    // E-η:  φ a ≡ ψ a, a fresh  ⟹  φ ≡ ψ
    private static bool ByEta(Unifier unifier, Ty.Lam lambda, Ty actual, Ty expected) =>
        unifier.Store.UnifyKinds(actual.Kind, expected.Kind)
            ? unifier.WithVariable(lambda.Name, lambda.Domain, a => unifier.Unify(actual.Apply(a), expected.Apply(a)))
            : unifier.Fail(Clash.Kind, actual, expected);

    // E-SING:  Π{ξ ▹ τ} ≡ ξ ▹ τ ≡ Σ{ξ ▹ τ}
    private static bool UnifySingletons(Unifier unifier, Ty.Data actual, Ty.Data expected)
    {
        var (store, labelled) = (unifier.Store, actual.Shape == Shape.Labeled || expected.Shape == Shape.Labeled);
        if (!labelled && !(MayHaveOneField(actual) && MayHaveOneField(expected)))
        {
            return unifier.Fail(Clash.Form, actual, expected);
        }

        if ((actual.Fields.Base(), expected.Fields.Base()) is (Ty.Meta { Depth: var depth }, Ty.Meta)
            && !unifier.Unify(actual.Fields, new Ty.Row(store.Fresh(Kind.Label, depth), store.Fresh(Kind.Star, depth))))
        {
            return false;
        }

        if (!unifier.Unify(actual.Fields, expected.Fields))
        {
            return unifier.Mismatch is { Clash: Clash.Form, Path.IsEmpty: true }
                ? unifier.Fail(Clash.Form, actual, expected)
                : unifier.FailIn(actual.Shape == Shape.Sigma || expected.Shape == Shape.Sigma ? Shape.Sigma : Shape.Pi);
        }

        // The types are equal whatever their forms. Forms that can be made to agree spare the translation a cast.
        unifier.TryUnify(Singletons.FormOf(actual), Singletons.FormOf(expected));
        return true;
    }

    private static bool MayHaveOneField(Ty.Data data) => data.Fields.Base() is Ty.Meta or Ty.Row { Count: 1 };

    /// <summary>
    /// An unknown function is found as a pattern, or by first-order matching. Failing both, it waits.
    /// </summary>
    private static bool UnifyFlexible(Unifier unifier, Ty actual, Ty expected)
    {
        var store = unifier.Store;
        if (!store.Try(() => SolvePattern(unifier, actual, expected))
            && !store.Try(() => SolvePattern(unifier, expected, actual))
            && !store.Try(() => Decompose(unifier, actual, expected)))
        {
            store.Postponed.Add(new Postponed(actual, expected));
        }

        return true;
    }

    // ?φ a₁ … aₙ = τ, the aᵢ distinct variables that ?φ cannot mention  ⟹  ?φ := λa₁ … aₙ. τ
    private static bool SolvePattern(Unifier unifier, Ty pattern, Ty other)
    {
        if (pattern.Root() is not Ty.Meta unknown || other.Metas().Exists(meta => meta.Depth > unknown.Depth))
        {
            return false;
        }

        HashSet<Ty> seen = [];
        for (; pattern is Ty.App app; pattern = app.Function.Head())
        {
            if (app.Argument.Head() is not Ty.Var variable || variable.Level <= unknown.Depth || !seen.Add(variable))
            {
                return false;
            }

            other = Normal.Lambda(variable.Name, variable.Kind, other.Abstract(variable));
        }

        return unifier.Unify(unknown, other);
    }

    // E-ξAPP, where τ → υ is (→) τ υ
    private static bool Decompose(Unifier unifier, Ty actual, Ty expected) =>
        AsApplication(actual) is var (f, a) && AsApplication(expected) is var (g, b)
        && unifier.Store.UnifyKinds(f.Kind, g.Kind) && unifier.Unify(f, g) && unifier.Unify(a, b);

    private static (Ty Function, Ty Argument)? AsApplication(Ty type) => type switch
    {
        Ty.App app => (app.Function, app.Argument),
        Ty.Arrow arrow =>
            (new Ty.Lam("b", Kind.Star, new Ty.Arrow(arrow.Domain, new Ty.Bound(0, Kind.Star))), arrow.Codomain),
        _ => null,
    };
}
