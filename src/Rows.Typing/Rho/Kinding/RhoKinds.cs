using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The kinds still to be inferred in one written type, signature or declaration.</summary>
internal sealed class RhoKinds
{
    private readonly List<Kind.Unknown> _unknowns = [];

    public static Kind Convert(RhoKind kind) => kind switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Convert, kind),
        RhoKind.Row row => new Kind.Row(Convert(row.Element)),
        RhoKind.Arrow arrow => new Kind.Arrow(Convert(arrow.Domain), Convert(arrow.Codomain)),
        RhoKind.Label => Kind.Label,
        RhoKind.Comm => Kind.Comm,
        RhoKind.Constraint => Kind.Constraint,
        _ => Kind.Star,
    };

    public Kind Fresh()
    {
        _unknowns.Add(new Kind.Unknown());
        return _unknowns[^1];
    }

    public Kind Of(RhoTypeBinder binder) => binder.Kind is null ? Fresh() : Convert(binder.Kind);

    /// <summary>Makes <c>*</c> of each kind that nothing has fixed, and says whether there was one.</summary>
    public bool Default()
    {
        var open = false;
        foreach (var unknown in _unknowns.Where(unknown => unknown.Solution is null))
        {
            open = unknown.TrySolve(Kind.Star, null);
        }

        _unknowns.Clear();
        return open;
    }
}
