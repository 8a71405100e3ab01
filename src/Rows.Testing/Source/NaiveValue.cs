using System.Text.Json.Nodes;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>A value of a naive interpreter. Fields and cases are found by label, never by place.</summary>
internal abstract record NaiveValue
{
    public static NaiveValue Text(string text) => new Scalar<string>(text);

    public NaiveValue Field(NaiveValue label) => ((Labelled)this).Fields[((Scalar<string>)label).Value];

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
        public string Tag => Fields.Keys.Single();

        public static Labelled Of(params IEnumerable<(string Label, NaiveValue Value)> fields) =>
            new(fields.ToImmutableSortedDictionary(field => field.Label, field => field.Value, StringComparer.Ordinal));
    }

    internal sealed record Sequence(ImmutableStack<NaiveValue> Items) : NaiveValue;

    internal sealed record Optional(NaiveValue? Payload) : NaiveValue;

    internal sealed record Function(Func<NaiveValue, NaiveValue> Apply) : NaiveValue
    {
        public static Function Identity { get; } = new(value => value);

        public static Function Union { get; } =
            Of((left, right) => new Labelled(((Labelled)left).Fields.AddRange(((Labelled)right).Fields)));

        public static Function Of(Func<NaiveValue, NaiveValue, NaiveValue> apply) =>
            new(first => new Function(second => apply(first, second)));

        public static Function Project(List<string> labels) =>
            new(record => Labelled.Of(labels.Select(label => (label, record.Field(Text(label))))));

        /// <summary>Joins two handlers of variants, of which the first has these cases.</summary>
        public static Function Branch(List<string> labels) => Of((left, right) =>
            new Function(variant => (labels.Contains(((Labelled)variant).Tag) ? left : right).Call(variant)));

        /// <summary>Hands a variant's payload to the function for its case.</summary>
        public static Function Match(Func<string, NaiveValue> handler) =>
            new(variant => handler(((Labelled)variant).Tag).Call(((Labelled)variant).Fields.Values.Single()));
    }

    /// <summary>A value that waits for types.</summary>
    internal sealed record Generic(Func<IReadOnlyList<Ty>, NaiveValue> Instantiate) : NaiveValue;
}
