namespace Rows.Typing;

/// <summary>
/// What occurs in a type. Each walk looks through solved metavariables, and meets a shared node once.
/// </summary>
internal static class Occurrences
{
    // Below this size, visiting a node again is cheaper than remembering it.
    private const int SmallestRemembered = 16;

    /// <summary>The unsolved metavariables, left to right. One may come more than once.</summary>
    public static List<Ty.Meta> Metas(this Ty type, List<Ty.Meta>? into = null) => type.Zonk().ZonkedMetas(into ?? []);

    /// <summary><see cref="Metas"/>, of a type that is zonked already.</summary>
    public static List<Ty.Meta> ZonkedMetas(this Ty type, List<Ty.Meta> into)
    {
        if (type.OpenSize >= SmallestRemembered)
        {
            return Collect(type, static part => part.HasMetas, into, null);
        }

        // The solver asks this of small types at every step, so they get a walk with no delegate and no table.
        if (type is Ty.Meta meta)
        {
            into.Add(meta);
        }

        foreach (var part in type.Parts)
        {
            if (part.HasMetas)
            {
                part.ZonkedMetas(into);
            }
        }

        return into;
    }

    /// <summary>The rigid variables, left to right. One may come more than once.</summary>
    public static List<Ty.Var> Variables(this Ty type) =>
        Collect<Ty.Var>(type.Zonk(), static part => part.Level >= 0, [], null);

    /// <summary>The records and variants, outermost first.</summary>
    public static List<Ty.Data> DataTypes(this Ty type) =>
        Collect<Ty.Data>(type.Zonk(), static part => part.HasData, [], null);

    private static List<T> Collect<T>(Ty type, Func<Ty, bool> enters, List<T> found, HashSet<Ty>? seen)
        where T : Ty
    {
        if (!enters(type))
        {
            return found;
        }

        if ((typeof(T) == typeof(Ty.Meta) ? type.OpenSize : type.Size) >= SmallestRemembered)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Collect, type, enters, found, seen);
            }

            if (!(seen ??= new(ReferenceEqualityComparer.Instance)).Add(type))
            {
                return found;
            }
        }

        if (type is T match)
        {
            found.Add(match);
        }

        foreach (var part in type.Parts)
        {
            Collect(part, enters, found, seen);
        }

        return found;
    }
}
