using System.Runtime.CompilerServices;

namespace Rows.Typing;

/// <summary>A rebuilding walk over a type. It costs the distinct nodes, and keeps what it does not change.</summary>
internal abstract class TyTransform : IEqualityComparer<(Ty Type, int Depth)>
{
    // Most types are small, so the table is made only once a walk has proved long.
    private const int VisitsBeforeMemo = 128;

    private Dictionary<(Ty, int), Ty>? _memo;
    private int _visits;

    /// <summary>Transforms a type that stands under <paramref name="depth"/> binders.</summary>
    public Ty Visit(Ty type, int depth)
    {
        if (Skips(type, depth))
        {
            return type;
        }

        if (++_visits < VisitsBeforeMemo)
        {
            return Transform(type, depth);
        }

        if (!(_memo ??= new(this)).TryGetValue((type, depth), out var result))
        {
            _memo[(type, depth)] = result = StackGuard.IsLow
                ? StackGuard.Continue(Transform, type, depth)
                : Transform(type, depth);
        }

        return result;
    }

    bool IEqualityComparer<(Ty Type, int Depth)>.Equals((Ty Type, int Depth) x, (Ty Type, int Depth) y) =>
        x.Type == y.Type && x.Depth == y.Depth;

    int IEqualityComparer<(Ty Type, int Depth)>.GetHashCode((Ty Type, int Depth) key) =>
        RuntimeHelpers.GetHashCode(key.Type) + key.Depth;

    protected abstract bool Skips(Ty type, int depth);

    protected abstract Ty Transform(Ty type, int depth);

    protected Ty VisitParts(Ty type, int depth)
    {
        var inner = type is Ty.Binder ? depth + 1 : depth;
        Ty[]? changed = null;
        for (var i = 0; i < type.Parts.Length; i++)
        {
            var part = Visit(type.Parts[i], inner);
            if (part != type.Parts[i])
            {
                (changed ??= type.CopyParts())[i] = part;
            }
        }

        return changed is null ? type : type.With(changed);
    }
}
