namespace Rows.Typing;

/// <summary>Ends the checking of a body: the solver's late stages, the defaults, and what is left unsolved.</summary>
internal sealed class Conclusion(RhoInference inference)
{
    private readonly Solver _solver = inference.Solver;

    /// <summary>For <c>main</c>, a signature or a method, where no constraint may be left.</summary>
    public void Close()
    {
        var stuck = Exhaust();
        while (RowDefaults.Apply(_solver, stuck, static _ => false) || OrderDefaults.Least(_solver, stuck))
        {
            stuck = Exhaust();
        }

        Refuse(stuck);
        Finish();
    }

    /// <summary>For a definition without a signature, whose type may keep the unknowns that it determines.</summary>
    public RhoTyped Generalise(RhoTyped body)
    {
        while (true)
        {
            var (stuck, type) = (Exhaust(), body.Type.Zonk());
            inference.Session.Budget.CheckTypeSize(type.Size);
            var isDetermined = Determined(type, stuck);
            if (!RowDefaults.Apply(_solver, stuck, isDetermined) && !OrderDefaults.ForScheme(_solver, type, stuck))
            {
                Refuse(stuck.FindAll(goal => !CanBeAssumed(goal.Zonked(), isDetermined)));
                var general = new Generalisation(inference, stuck).Of(body);
                Finish();
                return general;
            }
        }
    }

    // A goal of an inner scope can be passed outwards only if it mentions none of that scope's variables.
    private static bool CanBeAssumed(Ty constraint, Func<Ty, bool> isDetermined)
    {
        var assumable = constraint.HasMetas && constraint.Level <= 0;
        foreach (var part in constraint.Parts)
        {
            assumable = assumable && (part.Kind.Resolved == Kind.Comm || isDetermined(part));
        }

        return assumable;
    }

    /// <summary>Most goals mention only unknowns of the type itself, and then there is nothing to work out.</summary>
    private Func<Ty, bool> Determined(Ty type, List<Goal> stuck)
    {
        if (stuck.Count == 0)
        {
            return static _ => true;
        }

        var unknowns = _solver.Store.UnknownsIn(type);
        var own = new HashSet<Ty.Meta>(unknowns);
        foreach (var goal in stuck)
        {
            unknowns.Clear();
            foreach (var unknown in goal.Zonked().ZonkedMetas(unknowns))
            {
                if (!own.Contains(unknown))
                {
                    return new Determination(type, stuck.ConvertAll(each => each.Zonked()), part => part.Metas()).Knows;
                }
            }
        }

        return static _ => true;
    }

    private List<Goal> Exhaust()
    {
        _solver.Exhaust();
        return _solver.Stuck;
    }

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
}
