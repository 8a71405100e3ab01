using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>Makes the types that terms are then made for: each is inhabited in its scope.</summary>
internal sealed class RhoTypeGenerator(Choices choices, RowShapes shapes)
{
    public RhoType Basic() => choices.OneOf(Int, Text, Int, Bool, Int, Float);

    public RhoType Order() => choices.OneOf(C, N);

    /// <summary>A type with no function in it, whose values can be compared.</summary>
    public RhoType Data(RhoScope scope, int depth = 2) => choices.ByRule(
        (6, Basic),
        (4, () => choices.OneOfOrNull(scope.Witnesses.Select(known => known.Type).Where(IsData))),
        (2, () => choices.OneOfOrNull(scope.Newtypes) is { } declared ? new RhoType.Con(declared.Label) : null),
        (depth * 2, () => Pi(Order(), Row(Fields(scope, 0, depth - 1)))),
        (depth, () => Sigma(Order(), Row(Fields(scope, 1, depth - 1)))),
        (depth, () => Apply(choices.OneOf("List", "Option"), Data(scope, depth - 1))),
        (depth / 2, () => new RhoType.Lab(new RhoType.Label(shapes.Label()))));

    public RhoType Any(RhoScope scope) => choices.ByRule(
        (6, () => Data(scope)),
        (3, () => choices.OneOfOrNull(scope.Terms.Select(known => ResultOf(known.Type)).Where(scope.CanMake))),
        (2, () => Data(scope).To(Data(scope, 1))),
        (1, () => Data(scope, 1).To(Data(scope, 0)).To(Data(scope, 1))),
        (1, () => Apply("List", choices.OneOf(Pi(N, NoFields), Never).To(Data(scope, 1)))));

    /// <summary>A literal row, whose labels may repeat if the theory lets them.</summary>
    public List<Field<RhoType>> Fields(RhoScope scope, int least, int depth) => shapes.Extend(
        shapes.Row(least, 3, () => Data(scope, depth)), choices.Many(0, 1, Basic), mayRepeat: true);

    /// <summary>The row with more fields, before and after its own where the labels are distinct.</summary>
    public List<Field<RhoType>> Around(List<Field<RhoType>> fields, RhoScope scope)
    {
        var others = choices.Many(1, 2, () => fields.Count == 0 || choices.OneIn(3) ? Data(scope, 0) : fields[0].Type);
        var (before, after) = shapes.Cut(shapes.Extend(fields, others, mayRepeat: false)[fields.Count..]);
        return [.. before, .. fields, .. after];
    }

    public RhoType.Lam Lifter() => Over(choices.OneOf(
        Apply("Option", Element), Apply("List", Element), Pi(N, Row(new RhoType.Label("it"), Element)), Int));

    /// <summary>A subtype, or a supertype.</summary>
    public RhoType Vary(RhoType type, bool down) => type switch
    {
        RhoType.Pi pi => Vary(Pi, pi.Order, pi.Fields, down),
        RhoType.Sigma sigma => Vary(Sigma, sigma.Order, sigma.Fields, down),
        RhoType.Arrow arrow => Vary(arrow.Domain, !down).To(Vary(arrow.Codomain, down)),
        RhoType.App(RhoType.Con constant, var argument) => Apply(constant.Name, Vary(argument, down)),
        _ => type,
    };

    private static bool IsData(RhoType type) => !Subtrees.Of<RhoType>(type).Any(part => part is RhoType.Arrow);

    private static RhoType ResultOf(RhoType type) => type is RhoType.Arrow arrow ? ResultOf(arrow.Codomain) : type;

    private RhoType Vary(Func<RhoType, RhoType, RhoType> form, RhoType order, RhoType row, bool down)
    {
        var other = choices.OneOf(order, down ? N : C);
        if (row.Fields() is not { } fields)
        {
            return form(other, row);
        }

        fields = fields.ConvertAll(field => field with { Type = Vary(field.Type, down) });
        return form(other, Row((down ? order : other) == C ? shapes.Permute(fields) : fields));
    }
}
