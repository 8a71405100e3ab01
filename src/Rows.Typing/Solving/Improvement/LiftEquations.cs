using Rows.Typing.Solving.Errors;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Improvement;

/// <summary>Equations with a lifted row on some side: the one case of unification that is not first-order.</summary>
internal static class LiftEquations
{
    public static bool Unify(Unifier unifier, Ty actual, Ty expected) => (actual.Base(), expected.Base()) switch
    {
        _ when !unifier.Store.UnifyKinds(actual.Kind, expected.Kind) => unifier.Fail(Clash.Kind, actual, expected),
        var (a, b) when a == b => unifier.Unify(actual.Lifter(), expected.Lifter()),
        (Ty.Meta, Ty.Meta) => Postpone(unifier, actual, expected),
        (Ty.Meta, Ty.Row row) => InvertLiteral(unifier, (Ty.Lift)actual, row) && unifier.Unify(actual, row),
        (Ty.Row row, Ty.Meta) => InvertLiteral(unifier, (Ty.Lift)expected, row) && unifier.Unify(row, expected),
        (Ty.Meta, _) => Invert(unifier, (Ty.Lift)actual, expected, force: false),
        (_, Ty.Meta) => Invert(unifier, (Ty.Lift)expected, actual, force: false),
        (Ty.App or Ty.Data, Ty.App or Ty.Data) and var (a, b) =>
            unifier.Unify(a, b) && unifier.Unify(actual.Lifter(), expected.Lifter()),
        _ => unifier.Fail(Clash.Form, actual, expected),
    };

    /// <summary>
    /// Settles an equation that nothing has decided, by inverting one side as if the other were rigid.
    /// </summary>
    public static bool Force(Unifier unifier, Ty actual, Ty expected)
    {
        bool Inverts(Ty side, Ty other) => side.Head() is Ty.Lift { Fields: Ty.Meta } lift
            && other.Base() != lift.Fields
            && other.Head() is not Ty.Row
            && unifier.Store.Try(() => Invert(unifier, lift, other, force: true));

        var postponed = unifier.Store.Postponed.Count;
        return Inverts(actual, expected) || Inverts(expected, actual) || (unifier.Unify(actual, expected)
            && (unifier.Store.Postponed.Count == postponed || unifier.Fail(Clash.Form, actual, expected)));
    }

    // Lift f ?ρ = ⟨lᵢ ▹ τᵢ⟩  ⟹  ?ρ := ⟨lᵢ ▹ ?aᵢ⟩, after which f ?aᵢ = τᵢ
    private static bool InvertLiteral(Unifier unifier, Ty.Lift lift, Ty.Row image)
    {
        var (function, unknown) = ((Ty.Lam)lift.Function.Zonk(), (Ty.Meta)lift.Fields);
        var keep = LiftMemo.IsWorthKeeping(function, image) && function.Body.Loose > 0;
        if (keep && LiftMemo.SourceOf(function, image) is { } known)
        {
            return unifier.Unify(unknown, known);
        }

        var source = image.WithTypes(
            function.Domain, [.. image.Types.Select(_ => unifier.Store.Fresh(function.Domain, unknown.Depth))]);
        if (keep
            && unifier.Store.Probe(() => unifier.Unify(Normal.Lift(function, source), image) ? source.Zonk() : null)
            is Ty.Row { HasMetas: false } solved)
        {
            LiftMemo.Remember(function, source = solved, image);
        }

        return unifier.Unify(unknown, source);
    }

    // Lift f ?ρ = Lift g σ    f ?y = g x, x fresh  ⟹  ?ρ := Lift (λx. ?y) σ
    private static bool Invert(Unifier unifier, Ty.Lift lift, Ty other, bool force)
    {
        var given = other.Lifter();
        return unifier.WithVariable(given.Name, given.Domain, x =>
        {
            var y = unifier.Store.Fresh(lift.Function.Domain, x.Level);
            if (!unifier.Unify(lift.Function.Apply(y), given.Apply(x)))
            {
                return unifier.Fail(Clash.Form, other, lift);
            }

            // A constant function says nothing of the fields' types, which a constraint may yet fix.
            if (y.Solution is null && !force)
            {
                return Postpone(unifier, lift, other);
            }

            // y may be chosen only if no outer unknown mentions it, which would have lowered its level.
            var isFree = y.Solution is null && y.Depth == x.Level;
            var body = !isFree ? y : Kind.AreEqual(y.Kind, x.Kind) ? x : unifier.Store.Default(y.Kind);
            return unifier.Unify(lift.Fields, Normal.Lift(Substitutions.Lambda(x, body), other.Base()));
        });
    }

    private static bool Postpone(Unifier unifier, Ty left, Ty right)
    {
        unifier.Store.Postponed.Add(new Postponed(left, right));
        return true;
    }
}

/// <summary>An equation of lifts that waits for one of its rows.</summary>
internal sealed class EquationJob(Solver solver, Origin origin, Ty left, Ty right) : Job(solver, origin)
{
    public override Stage Run(Stage stage)
    {
        var unifier = Solver.Unifier;
        var holds = stage == Stage.Equation ? LiftEquations.Force(unifier, left, right) : unifier.Unify(left, right);
        if (holds && stage != Stage.Equation && unifier.Store.Postponed is [var again] && again.Left.Base() is var first
            && (first == left.Base() || first == right.Base()))
        {
            unifier.Store.Postponed.Clear();
            SleepOn(left);
            SleepOn(right);
            return Stage.Equation;
        }

        Solver.Record(holds, left, right, Origin);
        return Stage.Done;
    }
}
