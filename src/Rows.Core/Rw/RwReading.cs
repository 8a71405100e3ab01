using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows;

/// <summary>A value of Ix, taken apart as far as its Rω type shows its shape.</summary>
internal abstract record RwReading
{
    public static RwReading Of(IxProbe value, Ty type) => type switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Of, value, type),
        Ty.Data { Fields: Ty.Row { Keys: not null } row } data => Of(value, data.Shape, row),
        Ty.Lab { Of: Ty.Label label } => new Label(label.Text),
        Ty.Arrow or Ty.Forall or Ty.Qualified => new Function(),
        _ => new Opaque(value.ToNormalForm()),
    };

    private static RwReading Of(IxProbe value, Shape shape, Ty.Row row)
    {
        (string, RwReading) Field(int i, IxProbe content) =>
            (((Ty.Label)row.LabelAt(i)).Text, Of(content, row.TypeAt(i)));
        return shape switch
        {
            Shape.Pi => new Data(shape, [.. Enumerable.Range(0, row.Count).Select(i => Field(i, value.At(i)))]),
            Shape.Labeled => new Data(shape, [Field(0, value)]),

            // A variant that comes of a postulate is in no known case, unless it has only one.
            _ => (row.Count == 1 ? 0 : value.First.ToNumber()) is { } tag
                ? new Data(shape, [Field((int)tag, value.Second)])
                : new Opaque(value.ToNormalForm()),
        };
    }

    /// <summary>The fields of a record, or the one field of a variant or of a labelled value.</summary>
    internal sealed record Data(Shape Shape, ImmutableArray<(string Label, RwReading Value)> Fields) : RwReading;

    internal sealed record Label(string Text) : RwReading;

    internal sealed record Opaque(IxTerm NormalForm) : RwReading;

    internal sealed record Function : RwReading;
}
