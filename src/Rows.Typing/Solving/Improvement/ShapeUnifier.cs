namespace Rows.Typing.Solving.Improvement;

/// <summary>What is done with what the shapes say of a constraint.</summary>
internal enum ShapeMode
{
    /// <summary>It is wanted, and no given could prove it: whatever the shapes have against it is an error.</summary>
    Require,

    /// <summary>It is wanted under givens, which may make rows or types equal. Only agreement counts.</summary>
    Improve,

    /// <summary>It is given. Its fields' types are not compared.</summary>
    Assume,
}

/// <summary>
/// Unifies shapes as Rémy unifies rows. It gives equations between the types of fields, and a failure, but never
/// evidence. A rigid tail takes no fields, and that is no failure: entailment says what is missing.
/// </summary>
internal sealed class ShapeUnifier(Solver solver, Origin origin, ShapeMode mode)
{
    private readonly ShapeStore _shapes = solver.Shapes;

    /// <summary>The first conflict that was met.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>Has a row start with these fields: shape(ρ) = L ∪ a fresh tail.</summary>
    /// <param name="shape">The shape of the row, or of what it lifts.</param>
    /// <param name="row">The row.</param>
    /// <param name="fields">The fields, by their keys.</param>
    public void Include(RowShape shape, Ty row, ImmutableDictionary<string, ShapeField> fields)
    {
        solver.Budget.SolverStep(fields.Count);
        var (lift, missing) = (row.Head() as Ty.Lift, fields);
        if (!shape.Fields.IsEmpty)
        {
            foreach (var (key, field) in fields)
            {
                if (shape.Fields.TryGetValue(key, out var known))
                {
                    missing = Leave(missing, key, Match(known, field, lift?.Function).Wanted);
                }
            }
        }

        if (missing.IsEmpty || shape.Tail is { IsRigid: true } || (lift is not null && mode == ShapeMode.Assume))
        {
            return;
        }

        if (shape.Tail is null)
        {
            Fail(new Failure.NotContained(origin, Shown(fields), shape.ToRow(Kind.Star)));
        }
        else if (Admits(shape.Tail, missing))
        {
            var added = lift is null ? missing : Unlift(lift, missing);
            Solve(shape.Tail, new RowShape(added, new Tail()));
        }
    }

    /// <summary>Has a row lack a label.</summary>
    public void Exclude(RowShape shape, Ty.Label label)
    {
        if (shape.Has(label))
        {
            Fail(new Failure.Repeated(origin, label));
        }
        else if (shape.Tail is { IsRigid: false } tail && !tail.Lacks.ContainsKey(label.Key))
        {
            tail.Lacks = tail.Lacks.Add(label.Key, label);
            Announce(tail);
        }
    }

    /// <summary>Says that a row has no fields but those that are known.</summary>
    public void Close(RowShape shape)
    {
        if (shape.Tail is { IsRigid: false } tail)
        {
            Solve(tail, RowShape.Empty);
        }
    }

    /// <summary>Makes the result of a combination equal to what its operands add up to.</summary>
    public void Unify(RowShape whole, RowShape combined)
    {
        var (onlyWhole, onlyCombined) = (whole.Fields, combined.Fields);
        var smaller = onlyWhole.Count <= onlyCombined.Count ? onlyWhole : onlyCombined;
        solver.Budget.SolverStep(smaller.Count);
        foreach (var (key, _) in smaller)
        {
            if (whole.Fields.TryGetValue(key, out var found) && combined.Fields.TryGetValue(key, out var wanted))
            {
                var left = Match(found, wanted, null);
                (onlyWhole, onlyCombined) = (Leave(onlyWhole, key, left.Found), Leave(onlyCombined, key, left.Wanted));
            }
        }

        var (a, b) = (whole.Tail, combined.Tail);
        if ((a is null && !onlyCombined.IsEmpty) || (b is null && !onlyWhole.IsEmpty))
        {
            // What an open row is known to have says nothing of what it misses.
            Fail(b is not null
                ? new Failure.NotContained(origin, Shown(combined.Fields), Shown(whole.Fields))
                : new Failure.WrongResult(
                    origin,
                    Shown(combined.Fields),
                    Shown(a is null ? whole.Fields : whole.Fields.SetItems(onlyCombined))));
        }
        else if (a == b && !(onlyWhole.IsEmpty && onlyCombined.IsEmpty))
        {
            Fail(new Failure.DifferentExtensions(origin, Shown(onlyCombined), Shown(onlyWhole)));
        }
        else if (a != b && Admits(a, onlyCombined) && Admits(b, onlyWhole))
        {
            Join(a, onlyCombined, b, onlyWhole);
        }
    }

    /// <summary>
    /// Of two rows with one tail, requires that the larger has no label but the smaller's and some added ones.
    /// </summary>
    public void RequireDifference(RowShape larger, RowShape smaller, RowShape added)
    {
        if (added.Fields.Keys.Any(smaller.Fields.ContainsKey)
            && larger.Fields.RemoveRange(smaller.Fields.Keys) is var others
            && !others.Keys.All(added.Fields.ContainsKey))
        {
            Fail(new Failure.DifferentExtensions(origin, Shown(added.Fields), Shown(others)));
        }
    }

    /// <summary>Makes the type that a row has for a field equal to the one that is wanted of it.</summary>
    public void Equate(Ty found, Ty wanted, Ty label)
    {
        var unifier = solver.Unifier;
        if (mode != ShapeMode.Assume && found != wanted
            && !(mode == ShapeMode.Require ? unifier.Unify(found, wanted) : unifier.TryUnify(found, wanted)))
        {
            Fail(new Failure.Unequal(origin.InField(label), found, wanted, unifier.Mismatch!));
        }
    }

    public void Fail(Failure failure) => Failure ??= failure;

    private static Ty.Row Shown(ImmutableDictionary<string, ShapeField> fields) =>
        new RowShape(fields, null).ToRow(Kind.Star);

    private static ImmutableDictionary<string, ShapeField> Leave(
        ImmutableDictionary<string, ShapeField> fields, string key, ShapeField? left) =>
        left is null ? fields.Remove(key) : fields.SetItem(key, left);

    private static void Wake(Tail tail)
    {
        tail.Sleepers?.ForEach(static job => job.Wake());
        tail.Sleepers = null;
    }

    /// <summary>Equates the fields of one label in turn, and gives those that are left over.</summary>
    private (ShapeField? Found, ShapeField? Wanted) Match(ShapeField? found, ShapeField? wanted, Ty.Lam? lifter)
    {
        for (; found is not null && wanted is not null; (found, wanted) = (found.Hidden, wanted.Hidden))
        {
            Equate(lifter?.Apply(found.Type) ?? found.Type, wanted.Type, wanted.Label);
        }

        return (found, wanted);
    }

    // ⟨l ▹ τ⟩ ≲ Lift f ρ  ⟹  ⟨l ▹ ?a⟩ ≲ ρ    f ?a = τ
    private ImmutableDictionary<string, ShapeField> Unlift(Ty.Lift lift, ImmutableDictionary<string, ShapeField> fields)
    {
        ShapeField Source(ShapeField image)
        {
            var source = solver.Store.Fresh(lift.Function.Domain, ((Ty.Meta)lift.Fields).Depth);
            Equate(lift.Function.Apply(source), image.Type, image.Label);
            return new ShapeField(image.Label, source, image.Hidden is null ? null : Source(image.Hidden));
        }

        return fields.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .ToImmutableDictionary(entry => entry.Key, entry => Source(entry.Value));
    }

    /// <summary>Whether a tail can take these fields.</summary>
    private bool Admits(Tail? tail, ImmutableDictionary<string, ShapeField> fields)
    {
        if (tail is null || fields.IsEmpty || tail.IsRigid || tail.Lacks.IsEmpty)
        {
            return fields.IsEmpty || tail is { IsRigid: false };
        }

        solver.Budget.SolverStep(Math.Min(fields.Count, tail.Lacks.Count));
        var excluded = (fields.Count <= tail.Lacks.Count ? fields.Keys : tail.Lacks.Keys)
            .Where(key => fields.ContainsKey(key) && tail.Lacks.ContainsKey(key))
            .Min(StringComparer.Ordinal);
        if (excluded is not null)
        {
            Fail(new Failure.Excluded(origin, fields[excluded].Label));
        }

        return excluded is null;
    }

    /// <summary>Gives each of two tails the fields that it misses, over one rest.</summary>
    private void Join(
        Tail? a, ImmutableDictionary<string, ShapeField> forA, Tail? b, ImmutableDictionary<string, ShapeField> forB)
    {
        var (aIsFixed, bIsFixed) = (a is not { IsRigid: false }, b is not { IsRigid: false });
        if (aIsFixed && bIsFixed)
        {
            return;
        }

        var rest = aIsFixed ? a : bIsFixed ? b : forA.IsEmpty ? a : forB.IsEmpty ? b : new Tail();
        if (a != rest)
        {
            Solve(a!, new RowShape(forA, rest));
        }

        if (b != rest)
        {
            Solve(b!, new RowShape(forB, rest));
        }
    }

    private void Solve(Tail tail, RowShape solution)
    {
        tail.Solution = solution;
        if (solution.Tail is { IsRigid: false } rest)
        {
            var known = rest.Lacks.Count;
            rest.Lacks = known < tail.Lacks.Count ? tail.Lacks.SetItems(rest.Lacks) : rest.Lacks.SetItems(tail.Lacks);
            if (mode == ShapeMode.Assume)
            {
                // A rigid tail cannot be told later that it lacks the labels which its rows have.
                rest.Lacks = rest.Lacks.SetItems(
                    solution.Fields.Where(entry => !solver.Theory.Repeats(entry.Value.Label))
                        .Select(entry => KeyValuePair.Create(entry.Key, entry.Value.Label)));
            }

            if (rest.Lacks.Count > known)
            {
                Wake(rest);
            }
        }

        Announce(tail);
    }

    private void Announce(Tail tail)
    {
        _shapes.Version++;
        Wake(tail);
    }
}
