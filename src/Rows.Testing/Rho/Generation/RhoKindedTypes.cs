using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>
/// Makes types of any kind, normal or not and inhabited or not, binding a variable where one is used.
/// </summary>
internal sealed class RhoKindedTypes(Choices choices, RowShapes shapes)
{
    private static readonly RhoKind Star = new RhoKind.Star();
    private static readonly RhoKind Comm = new RhoKind.Comm();
    private static readonly RhoKind Label = new RhoKind.Label();
    private static readonly RhoKind Constraint = new RhoKind.Constraint();

    private readonly NameSupply _names = new();
    private readonly List<RhoTypeBinder> _free = [];
    private ImmutableList<RhoTypeBinder> _bound = [];

    public static RhoKind Kind(Choices choices, int depth) => choices.Pick(
        (5, () => Star),
        (3, () => choices.OneOf(Label, Comm, Constraint)),
        (depth * 2, () => new RhoKind.Row(Kind(choices, depth - 1))),
        (depth, () => new RhoKind.Arrow(Kind(choices, depth - 1), Kind(choices, depth - 1))));

    /// <summary>A type of this kind, under binders for its free variables.</summary>
    public RhoScheme Open(RhoKind kind)
    {
        var type = Type(kind, depth: 3);
        return new RhoScheme([.. _free], [], type);
    }

    private RhoType Type(RhoKind kind, int depth) => choices.ByRule(
        (2, () => Variable(kind)),
        (depth > 0 ? 8 : 0, () => Formed(kind, depth - 1)),
        (depth > 0 ? 1 : 0, () => Applied(kind, depth - 1)));

    private RhoType.Var Variable(RhoKind kind)
    {
        if (choices.OneOfOrNull(_bound.Concat(_free).Where(binder => binder.Kind == kind)) is not { } binder)
        {
            _free.Add(binder = new RhoTypeBinder(_names.Fresh("a"), kind));
        }

        return new RhoType.Var(binder.Name);
    }

    private RhoType.App Applied(RhoKind kind, int depth)
    {
        var domain = Kind(choices, 1);
        return new RhoType.App(Variable(new RhoKind.Arrow(domain, kind)), Type(domain, depth));
    }

    private RhoType? Formed(RhoKind kind, int depth)
    {
        var other = Kind(choices, 1);
        RhoType Of(RhoKind part) => Type(part, depth);
        RhoType Rows(RhoKind element) => Of(new RhoKind.Row(element));

        // The other rows of a constraint are what fix the kind of an empty one.
        RhoType Known(RhoKind element) => Variable(new RhoKind.Row(element));
        return kind switch
        {
            RhoKind.Star => choices.Pick(
                (1, () => Int),
                (1, () => Of(Star).To(Of(Star))),
                (1, () => new RhoType.Lab(Of(Label))),
                (1, () => Apply("List", Of(Star))),
                (2, () => Pi(Of(Comm), Rows(Star))),
                (2, () => Sigma(Of(Comm), Rows(Star)))),
            RhoKind.Label => new RhoType.Label(shapes.Label()),
            RhoKind.Comm => choices.OneOf(C, N),
            RhoKind.Row(var element) => choices.Pick(
                (2, () => Row(shapes.Row(element == Star ? 0 : 1, 3, () => Of(element)))),
                (1, () => Row(Of(Label), Of(element))),
                (2, () => new RhoType.Lift(Function(other, element, depth), Rows(other)))),
            RhoKind.Constraint => choices.Pick(
                (1, () => Apply("Eq", Of(Star))),
                (1, () => new RhoType.Contain(Of(Comm), Rows(other), Known(other))),
                (1, () => new RhoType.Concat(Of(Comm), Rows(other), Rows(other), Known(other))),
                (1, () => new RhoType.All(Function(other, Constraint, depth), Rows(other))),
                (1, () => new RhoType.Split(Function(other, Star, depth), Rows(other), Rows(Star), Rows(Star))),
                (1, () => new RhoType.Ind(Rows(other)))),
            RhoKind.Arrow(RhoKind.Star, RhoKind.Star) => new RhoType.Con("Option"),
            _ => null,
        };
    }

    private RhoType.Lam Function(RhoKind domain, RhoKind codomain, int depth)
    {
        var (outer, binder) = (_bound, new RhoTypeBinder(choices.OneOf("a", "b"), domain));
        _bound = outer.RemoveAll(hidden => hidden.Name == binder.Name).Add(binder);
        var body = Type(codomain, depth);
        _bound = outer;
        return new RhoType.Lam(binder, body);
    }
}
