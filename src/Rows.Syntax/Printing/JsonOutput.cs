using System.Text;
using System.Text.Json;

namespace Rows.Syntax;

/// <summary>JSON in the writing, which keeps what it can of a value and reports what it cannot.</summary>
internal sealed class JsonOutput(Utf8JsonWriter writer, Budget budget)
{
    private readonly OrderedDictionary<string, Diagnostic> _warnings = [];

    public Utf8JsonWriter Writer => writer;

    public Budget Budget => budget;

    public static Result<string> Write(Action<JsonOutput> write, Budget budget, JsonWriterOptions? options = null)
    {
        JsonOutput? output = null;
        return Result.Catch(() => JsonText.Write(writer => write(output = new JsonOutput(writer, budget)), options))
            .Then(text => Result.Of(text, output!._warnings.Values));
    }

    /// <summary>Half a surrogate pair is written as an escape, where .NET would put U+FFFD in its place.</summary>
    public void WriteText(string text)
    {
        budget.CheckOutputSize(text.Length);
        if (NormalForms.IsWellFormed(text))
        {
            writer.WriteStringValue(text);
        }
        else
        {
            WriteLiteral(Literals.Quote(text));
        }
    }

    /// <summary>Writes a value that is no array or object, and is already JSON.</summary>
    public void WriteLiteral(string json) => WriteLiteral(Encoding.UTF8.GetBytes(json));

    /// <inheritdoc cref="WriteLiteral(string)"/>
    public void WriteLiteral(ReadOnlySpan<byte> json)
    {
        // A raw value would be put on the line of the item before it.
        if (writer.Options.Indented && json[0] != '"')
        {
            JsonElement.Parse(json).WriteTo(writer);
        }
        else
        {
            writer.WriteRawValue(json, skipInputValidation: true);
        }
    }

    public void WriteKey(string key) =>
        writer.WritePropertyName(NormalForms.IsWellFormed(key) ? key : throw new Fault(TextErrors.BrokenKey(key)));

    public void WriteNone(bool isInSome)
    {
        writer.WriteNullValue();
        if (isInSome)
        {
            Warn(TextErrors.NestedNone());
        }
    }

    /// <summary>Warns if an object is to have a key twice.</summary>
    public void CheckKeys(IEnumerable<string> keys)
    {
        HashSet<string> seen = [];
        if (keys.FirstOrDefault(key => !seen.Add(key)) is { } repeated)
        {
            Warn(TextErrors.RepeatedLabel(repeated));
        }
    }

    /// <summary>Each kind of warning is given once, however many values deserve it.</summary>
    public void Warn(Diagnostic warning) => _warnings.TryAdd(warning.Code, warning);

    public void CheckSize() => writer.CheckSize(budget);
}
