using System.Text.Json.Nodes;

namespace Rows.Testing;

/// <summary>A value of a naive interpreter. Fields and cases are found by label, never by place.</summary>
internal abstract record NaiveValue
{
    public NaiveValue Call(NaiveValue argument) => ((Function)this).Apply(argument);

    /// <summary>Checks that a pipeline's answer, as JSON, is this value.</summary>
    public void ClaimIs(string json) => Claim.That(
        JsonNode.DeepEquals(ToJson(), JsonNode.Parse(json)),
        () => $"the interpreter computes {ToJson()?.ToJsonString() ?? "null"}\nbut the translation computes {json}");

    private JsonNode? ToJson() => this switch
    {
        Scalar<long>(var number) => number,
        Scalar<double>(var number) => number,
        Scalar<bool>(var truth) => truth,
        Scalar<string>(var text) => text,
        Labelled(var fields) =>
            new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, field.Value.ToJson()))),
        Sequence(var items) => new JsonArray([.. items.Select(item => item.ToJson())]),
        Optional(var payload) => payload?.ToJson(),
        _ => throw new UnreachableException("A generated main holds no function."),
    };

    /// <summary>A number, a Boolean, a string, or a label's text.</summary>
    internal sealed record Scalar<T>(T Value) : NaiveValue;

    /// <summary>A record; or, with one field, a variant or a labelled value.</summary>
    internal sealed record Labelled(ImmutableSortedDictionary<string, NaiveValue> Fields) : NaiveValue
    {
        public NaiveValue Only => Fields.Values.Single();

        public string Tag => Fields.Keys.Single();

        public static Labelled Of(params IEnumerable<(string Label, NaiveValue Value)> fields) =>
            new(fields.ToImmutableSortedDictionary(field => field.Label, field => field.Value, StringComparer.Ordinal));

        public Labelled Restrict(IEnumerable<string> labels) => Of(labels.Select(label => (label, Fields[label])));

        public Labelled Union(Labelled other) => new(Fields.AddRange(other.Fields));
    }

    internal sealed record Sequence(ImmutableStack<NaiveValue> Items) : NaiveValue;

    internal sealed record Optional(NaiveValue? Payload) : NaiveValue;

    internal sealed record Function(Func<NaiveValue, NaiveValue> Apply) : NaiveValue
    {
        public static Function Of(Func<NaiveValue, NaiveValue, NaiveValue> apply) =>
            new(first => new Function(second => apply(first, second)));
    }

    /// <summary>A value that waits for types.</summary>
    internal sealed record Generic(Func<IReadOnlyList<Typing.Ty>, NaiveValue> Instantiate) : NaiveValue;
}
