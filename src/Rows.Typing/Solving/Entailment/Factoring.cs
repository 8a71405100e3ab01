namespace Rows.Typing.Solving.Entailment;

/// <summary>Finds the function by which a given must be lifted to meet a row that is sought.</summary>
internal static class Factoring
{
    /// <summary>An <c>f</c> with <c>f (given x) = sought x</c>.</summary>
    public static Ty.Lam? Between(Ty.Lam given, Ty.Lam sought)
    {
        if (given.IsIdentity)
        {
            return sought;
        }

        var x = new Ty.Var(sought.Name, given.Domain, 0);
        var inner = given.Apply(x).Zonk();
        var y = new Ty.Var(sought.Name, inner.Kind, 0);
        var body = sought.Apply(x).Zonk().Replace(part => part.Equals(inner) ? y : null);
        return body.Variables().Contains(x) ? null : Substitutions.Lambda(y, body);
    }

    /// <summary>
    /// An <c>f</c> that takes the type of each field of <paramref name="given"/> to that of its place in <paramref
    /// name="sought"/>.
    /// </summary>
    public static Ty.Lam? Between(Ty.Row given, Ty.Row sought, ImmutableArray<int> map)
    {
        var y = new Ty.Var("a", given.Kind.Element, 0);
        Ty[] sources = [.. given.Types.Select(type => type.Zonk())];
        return !map.IsEmpty && Common([.. map.Select(place => sought.TypeAt(place).Zonk())], sources, y) is { } body
            ? Substitutions.Lambda(y, body)
            : null;
    }

    // The least general type over y of which each image is the instance at its source.
    private static Ty? Common(Ty[] images, Ty[] sources, Ty.Var y)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Common, images, sources, y);
        }

        var first = images[0];
        if (images.SequenceEqual(sources))
        {
            return y;
        }

        if (!Array.TrueForAll(images, first.SameHead))
        {
            return null;
        }

        var parts = new Ty[first.Parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            if (Common(Array.ConvertAll(images, image => image.Parts[i]), sources, y) is not { } part)
            {
                return null;
            }

            parts[i] = part;
        }

        return first.With(parts);
    }
}
