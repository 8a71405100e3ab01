using System.Text;
using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>
/// A value of Rω: a normal form of Ix, read at its source type, which gives its labels back. It is immutable.
/// </summary>
public sealed class RwValue
{
    private static readonly RowLayout Labels = new(PrintOptions.Default, RwNotation.Lexicon);

    private readonly RwReading _reading;
    private readonly RwDeclared.Term _source;
    private readonly Limits _limits;

    internal RwValue(RwReading reading, RwDeclared.Term source, Limits limits) =>
        (_reading, _source, _limits) = (reading, source, limits);

    /// <summary>The value's type.</summary>
    public RwType Type => RwQuoter.Of(_source.Type, _source.Aliases);

    /// <summary>
    /// The value as a term, such as <c>{a = inj (#x |&gt; f y)}</c>. What is postulated is shown in Ix.
    /// </summary>
    public Result<string> ToText(CancellationToken cancellation = default) => Result.Catch(
        () => Write(_reading, new StringBuilder(), new Budget(_limits, cancellation)).ToString(), _source.Span);

    /// <summary>
    /// The value as JSON. A record is an object; a variant or a labelled value is an object with one key; a value of a
    /// postulated type is its normal form in Ix, as a string. A function or a polymorphic value is an error.
    /// </summary>
    public Result<string> ToJson(CancellationToken cancellation = default) =>
        JsonOutput.Write(output => Write(_reading, output), new Budget(_limits, cancellation)).OrAt(_source.Span);

    /// <summary>The text of the value, or a short remark if it is too large to print.</summary>
    public override string ToString() => ToText().OrRemark();

    private static StringBuilder Write(RwReading value, StringBuilder text, Budget budget)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(() => Write(value, text, budget));
        }

        _ = value switch
        {
            RwReading.Data { Shape: Shape.Pi } record => WriteRecord(record, text, budget),
            RwReading.Data { Shape: Shape.Sigma } variant =>
                Write(variant with { Shape = Shape.Labeled }, text.Append("inj ("), budget).Append(')'),
            RwReading.Data { Fields: [var (label, content)] } =>
                Write(content, text.Append('#').Append(Labels.Field(label)).Append(" |> "), budget),
            RwReading.Label label => text.Append('#').Append(Labels.Field(label.Text)),
            RwReading.Opaque opaque => text.Append(Print(opaque.NormalForm, budget)),
            _ => text.Append("<function>"),
        };
        budget.CheckOutputSize(text.Length);
        return text;
    }

    private static StringBuilder WriteRecord(RwReading.Data record, StringBuilder text, Budget budget)
    {
        text.Append('{');
        foreach (var (i, (label, field)) in record.Fields.Index())
        {
            Write(field, text.Append(i == 0 ? "" : ", ").Append(Labels.Field(label)).Append(" = "), budget);
        }

        return text.Append('}');
    }

    private static void Write(RwReading value, JsonOutput output)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(() => Write(value, output));
            return;
        }

        if (value is RwReading.Data data)
        {
            output.CheckKeys(data.Fields.Select(field => field.Label));
            output.Writer.WriteStartObject();
            foreach (var (label, field) in data.Fields)
            {
                output.WriteKey(label);
                Write(field, output);
            }

            output.Writer.WriteEndObject();
        }
        else
        {
            output.WriteText(value switch
            {
                RwReading.Label label => label.Text,
                RwReading.Opaque opaque => Print(opaque.NormalForm, output.Budget),
                _ => throw RwErrors.FunctionAsJson(),
            });
        }

        output.CheckSize();
    }

    private static string Print(IxTerm term, Budget budget) => term.Render(PrintOptions.OneLine, budget);
}
