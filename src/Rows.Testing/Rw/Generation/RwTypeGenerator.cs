using Rows.Syntax;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>Makes the types that terms are then made for: each is inhabited in its scope.</summary>
internal sealed class RwTypeGenerator(Choices choices, RowShapes shapes)
{
    /// <summary>A type with no function in it, whose values can be compared.</summary>
    public RwType Data(RwScope scope, int depth = 2) => choices.ByRule(
        (6, () => choices.OneOf(A, A, B)),
        (4, () => choices.OneOfOrNull(scope.Witnesses.Select(known => known.Type).Where(IsData))),
        (depth * 2, () => Pi(Row(Fields(scope, 0, depth - 1)))),
        (depth, () => Sigma(Row(Fields(scope, 1, depth - 1)))),
        (depth / 2, () => new RwType.Labeled(new RwType.Label(shapes.Label()), Data(scope, depth - 1))),
        (depth / 2, () => new RwType.Lab(new RwType.Label(shapes.Label()))));

    public RwType Any(RwScope scope) => choices.Pick(
        (3, () => Data(scope)),
        (1, () => Data(scope).To(Data(scope, 1))));

    /// <summary>A literal row, whose labels may repeat if the theory lets them.</summary>
    public List<Field<RwType>> Fields(RwScope scope, int least, int depth) => shapes.Extend(
        shapes.Row(least, 3, () => Data(scope, depth)), choices.Many(0, 1, () => A), mayRepeat: true);

    /// <summary>The row with more fields, of other labels.</summary>
    public List<Field<RwType>> Around(List<Field<RwType>> fields, RwScope scope) => shapes.Permute(shapes.Extend(
        fields,
        choices.Many(1, 2, () => fields.Count == 0 || choices.OneIn(3) ? Data(scope, 0) : fields[0].Type),
        mayRepeat: false));

    public RwType.Lam Lifter() => Over(choices.Pick(
        (2, () => Pi(Row(shapes.Labelled([Element, A])))),
        (1, () => Sigma(Row(shapes.Labelled<RwType>([Element, Element])))),
        (1, () => A)));

    /// <summary>A type that is equivalent by E-ROW and E-SING, in places where a cast can be translated.</summary>
    public RwType Vary(RwType type) => type switch
    {
        RwType.Arrow arrow => Vary(arrow.Domain).To(Vary(arrow.Codomain)),
        RwType.Labeled(var key, var value) => Singleton(key, value),
        RwType.Pi(RwType.Row([var only])) => Singleton(only.Label, only.Type),
        RwType.Sigma(RwType.Row([var only])) => Singleton(only.Label, only.Type),
        RwType.Pi(var row) when row.Fields() is { } fields => Pi(Vary(fields)),
        RwType.Sigma(var row) when row.Fields() is { } fields => Sigma(Vary(fields)),
        _ => type,
    };

    private static bool IsData(RwType type) => !Subtrees.Of<RwType>(type).Exists(part => part is RwType.Arrow);

    private RwType Vary(List<Field<RwType>> fields) =>
        Row(shapes.Permute(fields.ConvertAll(field => field with { Type = Vary(field.Type) })));

    private RwType Singleton(RwType label, RwType type)
    {
        type = Vary(type);
        return choices.OneOf(new RwType.Labeled(label, type), Pi(Row(label, type)), Sigma(Row(label, type)));
    }
}
