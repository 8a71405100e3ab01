using System.Text.Json;
using System.Text.Json.Serialization;
using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// How values look in JSON, as far as the host's options say. <see cref="HostJsonStyle"/> adds what its types say.
/// </summary>
internal class JsonStyle(JsonSerializerOptions? options)
{
    /// <summary>The host's options, if it gave any.</summary>
    public JsonSerializerOptions? Options => options;

    public bool IgnoresCase => options?.PropertyNameCaseInsensitive is true;

    public bool RefusesOtherKeys => options?.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow;

    public JsonWriterOptions Writer => options is null ? JsonText.Compact : JsonText.Compact with
    {
        Encoder = options.Encoder,
        Indented = options.WriteIndented,
        IndentCharacter = options.IndentCharacter,
        IndentSize = options.IndentSize,
        NewLine = options.NewLine,
    };

    public bool Allows(JsonNumberHandling handling) => options is not null && (options.NumberHandling & handling) != 0;

    /// <summary>The members of a record's object, in the order of its row.</summary>
    public virtual JsonMembers MembersOf(Ty.Data type) =>
        new([.. ((Ty.Row)type.Fields).LabelTexts().Select(MemberFor)]);

    /// <summary>The codec of a type that Rows does not read and write by its own rules.</summary>
    public virtual JsonCodec? CodecOf(Ty type) => (type as OpaqueType)?.CodecFor(options);

    /// <summary>The style for a value that came from these of the host's types, or from types within them.</summary>
    public virtual JsonStyle Preferring(IEnumerable<HostShape> shapes) => this;

    protected JsonMember MemberFor(string label) => new(options?.PropertyNamingPolicy?.ConvertName(label) ?? label)
    {
        Omitted = options?.DefaultIgnoreCondition ?? JsonIgnoreCondition.Never,
    };
}
