using System.Text.Json;

namespace Rows.Reversible;

/// <summary>Writes results as JSON: an object by name, each an array of values.</summary>
internal sealed class ValueJson(Utf8JsonWriter writer, Budget budget)
{
    public static string Write(
        IEnumerable<(string Name, ImmutableArray<ReversibleTerm> Values)> results, Budget budget) =>
        JsonText.Write(writer =>
        {
            var json = new ValueJson(writer, budget);
            writer.WriteStartObject();
            foreach (var (name, values) in results)
            {
                writer.WritePropertyName(name);
                json.WriteArray(values.AsSpan());
            }

            writer.WriteEndObject();
        });

    private void Write(ReversibleTerm value)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value);
            return;
        }

        writer.CheckSize(budget);
        switch (value)
        {
            case ReversibleTerm.Unit: WriteObject(); break;
            case ReversibleTerm.Inl inl: WriteObject(("inl", inl.Value)); break;
            case ReversibleTerm.Inr inr: WriteObject(("inr", inr.Value)); break;
            case ReversibleTerm.Pair pair: WriteArray(pair.First, pair.Second); break;
            case ReversibleTerm.Case arm: WriteObject(("from", arm.Pattern), ("to", arm.Body)); break;
            case ReversibleTerm.Fold fold: Write(fold.Body); break;
            default: throw new UnreachableException();
        }
    }

    private void WriteArray(params ReadOnlySpan<ReversibleTerm> values)
    {
        writer.WriteStartArray();
        foreach (var value in values)
        {
            Write(value);
        }

        writer.WriteEndArray();
    }

    private void WriteObject(params ReadOnlySpan<(string Key, ReversibleTerm Value)> fields)
    {
        writer.WriteStartObject();
        foreach (var (key, value) in fields)
        {
            writer.WritePropertyName(key);
            Write(value);
        }

        writer.WriteEndObject();
    }
}
