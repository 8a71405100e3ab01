using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// Finds the host's types that a record or variant type may stand for. Rows' types are structural, so these are the
/// ones with its labels and its fields' types, in any order.
/// </summary>
internal sealed class HostMatcher(IEnumerable<HostShape> shapes)
{
    private readonly Lazy<ILookup<string, HostShape>> _byLabels = new(() => Within(shapes)
        .Where(shape => FieldsOf(shape) is not null)
        .OrderBy(shape => shape.Type.FullName, StringComparer.Ordinal)
        .ToLookup(shape => KeyOf(FieldsOf(shape)!.Select(field => field.Label))));

    /// <summary>Some shapes, and all those within them.</summary>
    public static HashSet<HostShape> Within(IEnumerable<HostShape> roots)
    {
        HashSet<HostShape> found = [.. roots];
        for (var pending = new Stack<HostShape>(found); pending.TryPop(out var shape);)
        {
            foreach (var part in shape.Parts.Where(found.Add))
            {
                pending.Push(part);
            }
        }

        return found;
    }

    /// <summary>The shapes that fit a type.</summary>
    /// <param name="type">A record or variant type.</param>
    /// <param name="inOrder">Whether every row must have the shape's order, so that its values are the shape's.</param>
    public IEnumerable<HostShape> Fitting(Ty.Data type, bool inOrder) =>
        _byLabels.Value[KeyOf(((Ty.Row)type.Fields).LabelTexts())].Where(shape => Fits(shape, type, inOrder, []));

    /// <summary>Whether the values of a type are laid out as those of a shape are.</summary>
    public static bool IsLaidOutAs(HostShape shape, Ty type) => Fits(shape, type, inOrder: true, []);

    private static string KeyOf(IEnumerable<string> labels) => string.Join(' ', labels.Order(StringComparer.Ordinal));

    // An enum's case has no shape, and holds {}.
    private static List<(string Label, HostShape? Shape)>? FieldsOf(HostShape shape) => shape switch
    {
        HostShape.Record record => [.. record.Fields.Select(field => (field.Label, (HostShape?)field.Shape))],
        HostShape.Hierarchy hierarchy => [.. hierarchy.Cases.Select(item => (item.Label, (HostShape?)item.Shape))],
        HostShape.Enum choice => [.. choice.Cases.Select(item => (item.Label, (HostShape?)null))],
        _ => null,
    };

    // A pair that was met before either fits or has already failed the whole, so shared shapes are compared once.
    private static bool Fits(HostShape? shape, Ty type, bool inOrder, HashSet<(HostShape?, Ty)> met) => shape switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Fits, shape, type, inOrder, met),
        _ when !met.Add((shape, type)) => true,
        null or HostShape.Unit => type is Ty.Data { Shape: Shape.Pi, Fields: Ty.Row { Count: 0 } },
        HostShape.Bool => type == BaseTypes.Bool,
        HostShape.Text => type == BaseTypes.String,
        HostShape.Int => type == BaseTypes.Int,
        HostShape.Float => type == BaseTypes.Float,
        HostShape.Option option =>
            type.Root() == BaseTypes.Option && Fits(option.Content, ((Ty.App)type).Argument, inOrder, met),
        HostShape.List list =>
            type.Root() == BaseTypes.List && Fits(list.Element, ((Ty.App)type).Argument, inOrder, met),
        HostShape.Named named => type is Ty.Con { Name: var name } && name == named.Name,
        _ when FieldsOf(shape) is { } fields => type is Ty.Data { Fields: Ty.Row row } data
            && (data.Shape == Shape.Pi) == (shape is HostShape.Record) && FitsRow(fields, row, inOrder, met),
        _ => type is Ty.Arrow && !inOrder,
    };

    private static bool FitsRow(
        List<(string Label, HostShape? Shape)> fields, Ty.Row row, bool inOrder, HashSet<(HostShape?, Ty)> met)
    {
        var places = row.LabelTexts().Index().ToLookup(item => item.Item, item => item.Index);
        return fields.Count == row.Count && fields.Index().All(item =>
            places[item.Item.Label].FirstOrDefault(-1) is >= 0 and var place && (place == item.Index || !inOrder)
            && Fits(item.Item.Shape, row.TypeAt(place), inOrder, met));
    }
}
