namespace Rows.Typing;

/// <summary>
/// Replaces solved metavariables by their solutions. Inference does this more than anything else, so unlike the other
/// walks it is a struct, and allocates only what it changes.
/// </summary>
internal struct Zonking
{
    private const int VisitsBeforeMemo = 128;

    private Dictionary<Ty, Ty>? _memo;
    private int _visits;
    private bool _sawTentative;

    public Ty Visit(Ty type)
    {
        if (!type.HasMetas || type is Ty.Meta { Solution: null })
        {
            return type;
        }

        if (type.Zonked is { } known)
        {
            return known;
        }

        if (++_visits < VisitsBeforeMemo)
        {
            return Rebuild(type);
        }

        if (!(_memo ??= new(ReferenceEqualityComparer.Instance)).TryGetValue(type, out var result))
        {
            (result, this) = StackGuard.IsLow ? StackGuard.Continue(Resume, this, type) : Resume(this, type);
            _memo![type] = result;
        }

        return result;
    }

    private static (Ty Result, Zonking Walk) Resume(Zonking walk, Ty type) => (walk.Rebuild(type), walk);

    private Ty Rebuild(Ty type)
    {
        var result = type;
        if (type is Ty.Meta meta)
        {
            _sawTentative |= meta.IsTentative;
            result = Visit(meta.Solution!);
        }
        else if (VisitParts(type) is { } changed)
        {
            result = type.With(changed);
        }

        if (!result.HasMetas && !_sawTentative)
        {
            type.Zonked = result;
        }

        return result;
    }

    private Ty[]? VisitParts(Ty type)
    {
        var (parts, changed) = (type.Parts, default(Ty[]));
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i].HasMetas && Visit(parts[i]) is var part && part != parts[i])
            {
                (changed ??= type.CopyParts())[i] = part;
            }
        }

        return changed;
    }
}
