using System.Text.Json.Serialization;

namespace Rows.Bridge;

/// <summary>How the fields of a record appear in its object.</summary>
/// <param name="Each">A member for each place of the row.</param>
internal sealed record JsonMembers(ImmutableArray<JsonMember> Each)
{
    /// <summary>Further keys that are read, each with its place.</summary>
    public ImmutableArray<(string Key, int Place)> OtherKeys { get; init; } = [];

    /// <summary>What is to be said when such a record is written.</summary>
    public Diagnostic? Warning { get; init; }
}

/// <summary>How one field appears in an object.</summary>
internal sealed record JsonMember(string Key)
{
    /// <summary>When it is left out.</summary>
    public JsonIgnoreCondition Omitted { get; init; }

    /// <summary>Its own codec, if the host gave its property a converter.</summary>
    public JsonCodec? Codec { get; init; }
}
