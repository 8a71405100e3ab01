using Rows.Syntax;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>Gives the value of a node at one type.</summary>
internal delegate Value JsonReader(int node);

/// <summary>
/// Reads JSON at a type, as the inverse of <see cref="RhoValueJson"/>. Each type is looked at once, to make its reader.
/// The readers of its parts are made when the data first reaches them, since a newtype may unfold without end.
/// </summary>
internal sealed class JsonImporter
{
    private static readonly Value Unit = Value.Tuple([]);

    private readonly Dictionary<Ty, JsonReader> _readers = [];
    private long _fields;

    private JsonImporter(JsonTree json, ValueSetting setting, Budget budget, int root) =>
        (Json, Setting, Budget, Faults) = (json, setting, budget, new JsonMismatches(json, root, setting.Aliases));

    public JsonTree Json { get; }

    public ValueSetting Setting { get; }

    public Budget Budget { get; }

    public JsonMismatches Faults { get; }

    public static Result<Value> Import(JsonTree json, Ty type, ValueSetting setting, Budget budget)
    {
        var root = json.Root(isListWanted: type.Root() == BaseTypes.List);
        var importer = new JsonImporter(json, setting, budget, root);
        var read = Result.Catch(() => importer.ReaderOf(type)(root));

        // A place is worked out only after a fault, since it has the whole text decoded.
        return read.Succeeded ? Result.Of(read.Value, importer.Faults.Warnings) : read.OrAt(json.SpanOf(root));
    }

    public JsonReader ReaderOf(Ty type) =>
        _readers.TryGetValue(type, out var reader) ? reader : _readers[type] = MakeReader(type);

    public JsonReader ReaderOf(Ty type, JsonCodec codec) => node =>
        !codec.CanRead ? throw Faults.NotReadable(node, type)
        : codec.Read(Json, node, Budget) is var (value, cause) && value is { } read ? read
        : throw Faults.Mismatch(node, type, cause);

    /// <summary>
    /// Holds records to the limit on memory. Missing fields can make them far larger than their text.
    /// </summary>
    public Value[] NewFields(int count)
    {
        Budget.CheckHeld((_fields += count) * Value.Bytes);
        return count == 0 ? [] : new Value[count];
    }

    private JsonReader MakeReader(Ty type) => type.Root() switch
    {
        _ when Setting.Style.CodecOf(type) is { } codec => ReaderOf(type, codec),
        _ when Setting.RoleOf(type) is InputRole.Json => static node => Value.Of(node),
        _ when Setting.RoleOf(type) is InputRole.Number => node =>
            (Json.KindOf(node) == JsonKind.Number ? InputTypes.NumberOf(Json.Text(node), Budget) : null)
                ?? throw Faults.Mismatch(node, BaseTypes.Float),
        _ when Setting.RoleOf(type) is InputRole.Object => node =>
            Setting.Input!.SortKeys.TryGetValue(node, out var key)
                ? InputTypes.ObjectOf(key, node, Budget)
                : throw Faults.NoObject(node),
        Newtype => ReaderOf(Unfold(type)),
        var root when root == BaseTypes.Option => OptionReader(type),
        var root when root == BaseTypes.List => ListReader(type),
        Ty.Data { Shape: Shape.Pi, Fields: Ty.Row row } data => new RecordReader(this, data, row).Read,
        Ty.Data { Fields: Ty.Row row } => VariantReader(type, row),
        _ => new ScalarReader(this).For(type) ?? (node => throw Faults.NotReadable(node, type)),
    };

    private Ty Unfold(Ty type)
    {
        for (var depth = 1; IsPlainNewtype(type); depth++)
        {
            Budget.CheckNesting(depth);
            Budget.CheckTypeSize(type.Size);
            type = new TypedValue(Unit, type).Content.Type;
        }

        return type;
    }

    private bool IsPlainNewtype(Ty type) =>
        type.Root() is Newtype && Setting.RoleOf(type) is null && Setting.Style.CodecOf(type) is null;

    // The content is at the same place in the JSON, so a run of options is opened at once, where it can be counted.
    private (Ty Content, int Depth) Open(Ty type)
    {
        var depth = 0;
        for (type = Unfold(type); type.Root() == BaseTypes.Option; type = Unfold(((Ty.App)type).Argument))
        {
            Budget.CheckNesting(++depth);
        }

        return (type, depth);
    }

    private static Value Wrap(Value value, int depth)
    {
        for (; depth > 0; depth--)
        {
            value = Value.Some(value);
        }

        return value;
    }

    private JsonReader OptionReader(Ty type)
    {
        JsonReader? content = null;
        var depth = 0;
        return node =>
        {
            if (Json.KindOf(node) == JsonKind.Null)
            {
                return Value.None;
            }

            if (content is null)
            {
                (var inner, depth) = Open(type);
                content = ReaderOf(inner);
            }

            return Wrap(content(node), depth);
        };
    }

    private JsonReader ListReader(Ty type)
    {
        JsonReader? element = null;
        return Read;

        Value Read(int node)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Read, node);
            }

            var count = Json.KindOf(node) == JsonKind.Array ? 0 : throw Faults.Mismatch(node, type);
            foreach (var _ in Json.Items(node))
            {
                Budget.CheckValueSize(++count);
            }

            var (items, next) = (new Value[count], 0);
            foreach (var item in Json.Items(node))
            {
                items[next++] = (element ??= ReaderOf(((Ty.App)type).Argument))(item);
            }

            return Value.List(items, Budget);
        }
    }

    private JsonReader VariantReader(Ty type, Ty.Row row)
    {
        var index = new KeyIndex(
            row.LabelTexts().Select((label, tag) => (label, tag)), Setting.Style.IgnoresCase, null);
        return Read;

        Value Read(int node)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Read, node);
            }

            var name = Json.KindOf(node) == JsonKind.String
                ? node
                : Json.OnlyKey(node) ?? throw Faults.Mismatch(node, type);
            var tag = index.Find(Json.Text(name)) ?? throw Faults.UnknownCase(node, name, row.LabelTexts());
            return Value.Inject(tag, name == node
                ? EmptyObject(row.TypeAt(tag)) ?? throw Faults.NoPayload(node, row.TypeAt(tag))
                : ReaderOf(row.TypeAt(tag))(name + 1));
        }
    }

    // What {} is read as, since a case that is written as a string holds that.
    private Value? EmptyObject(Ty type) => Open(type) switch
    {
        var (content, depth) when Setting.RoleOf(content) is InputRole.Json =>
            Wrap(Value.Of(OpenInput.EmptyObject), depth),
        (Ty.Data { Shape: Shape.Pi, Fields: Ty.Row row }, var depth)
            when Enumerable.Range(0, row.Count).All(place => row.TypeAt(place).Root() == BaseTypes.Option) =>
            Wrap(Value.Tuple([.. Enumerable.Repeat(Value.None, row.Count)]), depth),
        _ => null,
    };
}
