using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Ends the checking of a body: the solver's late stages, the defaults, and generalisation.</summary>
internal sealed class Conclusion(Inference inference)
{
    private readonly Solver _solver = inference.Solver;

    /// <summary>For <c>main</c>, a signature or a method, where no constraint may be left.</summary>
    public void Close()
    {
        List<Goal> stuck;
        do
        {
            _solver.Exhaust();
            stuck = _solver.Stuck;
        }
        while (RowDefaults.Apply(_solver, stuck, _ => false)
            || (
                Bounds() is var bounds
                    && (OrderDefaults.RaiseToBounds(_solver, bounds) || OrderDefaults.Least(_solver, bounds, stuck))));
        Refuse(stuck);
        Finish();
    }

    /// <summary>
    /// Quantifies over the unknowns that the type determines, and qualifies by the goals that are left.
    /// </summary>
    public Typed Generalise(Typed body)
    {
        List<Goal> stuck;
        Determination determined;
        do
        {
            _solver.Exhaust();
            inference.Session.Budget.CheckTypeSize(body.Type.Zonk().Size);
            stuck = _solver.Stuck;
            determined =
                new Determination(body.Type, stuck.ConvertAll(goal => goal.Constraint.Zonk()), type => type.Metas());
        }
        while (RowDefaults.Apply(_solver, stuck, determined.Knows) || (Bounds() is var bounds
            && (
                OrderDefaults.RaiseToBounds(_solver, bounds) || OrderDefaults.Merge(_solver, bounds)
                    || OrderDefaults.ByPosition(_solver, body.Type, stuck))));

        // A goal of an inner scope can be passed outwards only if it mentions none of that scope's variables.
        Refuse(
            stuck.FindAll(
                goal => goal.Constraint.Zonk() is var constraint && (!constraint.HasMetas || constraint.Level > 0
            || !constraint.Parts.All(part => part.Kind.Resolved == Kind.Comm || determined.Knows(part)))));

        var variables =
            Quantify(stuck.Select(goal => goal.Constraint).Prepend(body.Type).SelectMany(type => type.Metas()));
        var givens = Assume(stuck);
        Finish();
        var type = Scheme.Close(variables, givens.Select(given => given.Conclusion), body.Type);
        return Scheme.IsPolymorphic(type) ? new Typed.Introduce(type, Implicit.Of(variables, givens), body) : body;
    }

    private static IEnumerable<Ty> Supers(Ty constraint) =>
        constraint is Ty.App { Function: TypeClass typeClass } app
            ? typeClass.Supers.Select(super => super.Instantiate(app.Argument))
            : [];

    private static string Letters(Kind kind) => kind.Resolved switch
    {
        Kind.Row => "rs",
        Kind.Arrow => "fg",
        var basic when basic == Kind.Label => "lm",
        var basic when basic == Kind.Comm => "uv",
        _ => "abcde",
    };

    private List<OrderJob> Bounds() => [.. _solver.Agenda.Pending.OfType<OrderJob>()];

    private void Refuse(List<Goal> unsolved)
    {
        if (unsolved.Count > 0 && inference.IsTainted)
        {
            throw new Abandoned();
        }

        _solver.Refuse(unsolved);
    }

    private void Finish()
    {
        _solver.Finish();
        inference.Gains.Add(_solver.MissingInd);
    }

    private List<Ty.Var> Quantify(IEnumerable<Ty.Meta> unknowns)
    {
        List<Ty.Var> variables = [];
        var counts = new Dictionary<string, int>();
        foreach (var unknown in unknowns.Distinct().ToList())
        {
            var letters = Letters(unknown.Kind);
            string name;
            do
            {
                var count = (counts[letters] = counts.GetValueOrDefault(letters) + 1) - 1;
                name = letters[count % letters.Length] + (
                    count < letters.Length ? "" : Literals.Integer(count / letters.Length));
            }
            while (inference.TypeVariables[name] is not null);
            variables.Add(new Ty.Var(name, unknown.Kind, 0));
            unknown.Solution = variables[^1];
        }

        return variables;
    }

    /// <summary>
    /// Turns goals into givens, without repeats and without a class that another has as a superclass.
    /// </summary>
    private List<Evidence> Assume(List<Goal> goals)
    {
        var constraints = goals.ConvertAll(goal => goal.Constraint.Zonk());
        var implied = new HashSet<Ty>();
        for (var pending = new Queue<Ty>(constraints.SelectMany(Supers)); pending.TryDequeue(out var super);)
        {
            if (implied.Add(super))
            {
                Supers(super).ToList().ForEach(pending.Enqueue);
            }
        }

        var givens = new OrderedDictionary<Ty, Evidence>();
        foreach (var constraint in constraints.Where(constraint => !implied.Contains(constraint)))
        {
            givens.TryAdd(constraint, Evidence.Assume(constraint));
        }

        var scope = inference.Scope.Enter([.. givens.Values]);
        foreach (var (goal, constraint) in goals.Zip(constraints))
        {
            goal.Hole.Fill(
                givens.TryGetValue(constraint, out var given) ? given : scope.Facts(_solver).Exactly(constraint)!);
        }

        return [.. givens.Values];
    }
}
