using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// The style of an engine that knows some of the host's types. A record that fits one of them takes the names of its
/// <see cref="JsonPropertyNameAttribute"/>s and, if the host gave options, the rest of the serializer's contract.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostJsonStyle : JsonStyle
{
    private readonly HostScope _scope;
    private readonly HostMatcher _matcher;
    private readonly ConcurrentDictionary<HostShape.Record, Dictionary<string, JsonMember>> _members;
    private readonly Lazy<HashSet<HostShape>> _preferred;

    private HostJsonStyle(HostScope scope, HostJsonStyle? shared, IEnumerable<HostShape> preferred)
        : base(scope.Options.JsonOptions)
    {
        (_scope, _preferred) = (scope, new(() => HostMatcher.Within(preferred)));
        (_matcher, _members) = (shared?._matcher ?? new HostMatcher(scope.Shapes.Values), shared?._members ?? []);
    }

    private JsonSerializerOptions Serializer => HostSerializer.OptionsFor(Options);

    public static HostScope AddTo(HostScope scope) => scope with { Json = new HostJsonStyle(scope, shared: null, []) };

    public override JsonStyle Preferring(IEnumerable<HostShape> shapes) => new HostJsonStyle(_scope, this, shapes);

    public override JsonMembers MembersOf(Ty.Data type)
    {
        var row = (Ty.Row)type.Fields;
        var fitting = Fitting(type, inOrder: false).OfType<HostShape.Record>()
            .Select(record => (record.Type, Members: MembersOf(record, row)))
            .ToList();
        if (fitting is not [var (first, members), ..])
        {
            return base.MembersOf(type);
        }

        var other = fitting.FindIndex(each => !each.Members.Select(Key).SequenceEqual(members.Select(Key)));
        return other < 0 ? new JsonMembers(members) : base.MembersOf(type) with
        {
            OtherKeys = [.. fitting.SelectMany(each => each.Members.Select((member, place) => (member.Key, place)))],
            Warning = JsonErrors.AmbiguousKeys(first, fitting[other].Type),
        };

        static string Key(JsonMember member) => member.Key;
    }

    public override JsonCodec? CodecOf(Ty type)
    {
        HostShape? shape = Options is null ? null : type switch
        {
            Newtype { IsPostulate: true, Name: var name } => _scope.ShapeCalled(name),
            Ty.Data { Fields: Ty.Row } data when Fitting(data, inOrder: true) is [var first, ..] all
                && all.TrueForAll(each => each.Type == first.Type) => first,
            _ => null,
        };
        return shape is not null && IsConverted(shape.Type) && CanBuild(shape)
            ? new SerializerCodec(shape, Serializer)
            : base.CodecOf(type);
    }

    private static bool CanBuild(HostShape shape) =>
        shape.Reach(whole => whole.Parts).Select(new Boundary(Mentions.None, []).Obstacle).All(found => found is null);

    // Where several fit, those that the program or the type mentions are meant.
    private List<HostShape> Fitting(Ty.Data type, bool inOrder)
    {
        List<HostShape> all = [.. _matcher.Fitting(type, inOrder)];
        return all.Count > 1 && all.FindAll(_preferred.Value.Contains) is [_, ..] meant ? meant : all;
    }

    private bool IsConverted(Type type) =>
        SerializerCodec.HasConverter(type, Options) || ContractOf(type)?.PolymorphismOptions is not null;

    // A type that the serializer refuses, for two properties of one name say, still has its attributes.
    private JsonTypeInfo? ContractOf(Type type)
    {
        try
        {
            return Options is null ? null : Serializer.GetTypeInfo(type);
        }
        catch (Exception failure) when (failure is InvalidOperationException or NotSupportedException)
        {
            return null;
        }
    }

    private ImmutableArray<JsonMember> MembersOf(HostShape.Record record, Ty.Row row)
    {
        var (members, fields) = (_members.GetOrAdd(record, Read), record.Fields.ToDictionary(field => field.Label));
        return [.. row.LabelTexts().Select((label, place) =>
            members[label] is { Codec: not null } member
                && !HostMatcher.IsLaidOutAs(fields[label].Shape, row.TypeAt(place))
                ? member with { Codec = null }
                : members[label])];
    }

    private Dictionary<string, JsonMember> Read(HostShape.Record record)
    {
        var contract = ContractOf(record.Type);
        var properties = (contract?.Properties ?? []).ToLookup(each => (each.AttributeProvider as MemberInfo)?.Name);
        return record.Fields.ToDictionary(field => field.Label, field =>
        {
            var (property, plain) = (properties[field.Member.Name].FirstOrDefault(), MemberFor(field.Label));
            var name = property?.Name ?? field.Member.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name;
            return new JsonMember(name ?? plain.Key)
            {
                Omitted = (Options is null ? null : field.Member.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition)
                    ?? (property is { Get: null } ? JsonIgnoreCondition.Always : plain.Omitted),
                Codec = property is null ? null : CodecOf(field.Shape, property, contract!),
            };
        });
    }

    // A converter of a type such as string is followed here, where the field's own type is known.
    private SerializerCodec? CodecOf(HostShape shape, JsonPropertyInfo property, JsonTypeInfo owner)
    {
        var numbers = property.NumberHandling ?? owner.NumberHandling;
        var isPlain = (shape is HostShape.Option option ? option.Content : shape) is var content
            && !SerializerCodec.HasConverter(content.Type, Options)
            && (numbers is null || content is not (HostShape.Int or HostShape.Float or HostShape.Opaque));
        if ((isPlain && property.CustomConverter is null) || !CanBuild(shape))
        {
            return null;
        }

        var options = new JsonSerializerOptions(Serializer) { NumberHandling = numbers ?? Serializer.NumberHandling };
        if (property.CustomConverter is { } converter)
        {
            options.Converters.Insert(0, converter);
        }

        return new SerializerCodec(shape, options);
    }
}
