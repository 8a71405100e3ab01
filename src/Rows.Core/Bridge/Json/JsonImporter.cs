using System.Globalization;
using System.Text.Json;
using Rows.Syntax;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>Reads JSON at a type, as the inverse of <see cref="RhoValueJson"/>.</summary>
internal sealed class JsonImporter(AliasTable aliases, Budget budget)
{
    private static readonly Value Unit = Value.Tuple([]);

    private readonly ValuePath _path = new(budget);
    private readonly List<Diagnostic> _warnings = [];
    private readonly HashSet<string> _warned = [];

    private string Path => _path.From("$");

    public Result<Value> Import(JsonTree json, Ty type) =>
        Result.Catch(() => Read(json, type), json.Span).Then(value => Result.Of(value, _warnings));

    private Value Read(JsonTree json, Ty type) => (type.Root(), json.Kind) switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Read, json, type),
        (Newtype, _) => Read(json, Unfold(type)),
        (var root, JsonTokenType.Null) when root == BaseTypes.Option => Value.None,
        (var root, _) when root == BaseTypes.Option => ReadSome(json, type),
        (var root, JsonTokenType.StartArray) when root == BaseTypes.List => ReadList(json, ((Ty.App)type).Argument),
        (var root, JsonTokenType.True or JsonTokenType.False) when root == BaseTypes.Bool =>
            Value.Of(json.Kind == JsonTokenType.True),
        (var root, JsonTokenType.String) when root == BaseTypes.String => Value.Of(json.Text),
        (var root, JsonTokenType.Number) when root == BaseTypes.Int && IntOf(json.Text) is { } number =>
            Value.Of(number),
        (var root, JsonTokenType.Number) when root == BaseTypes.Float
            && double.Parse(json.Text, CultureInfo.InvariantCulture) is var number && double.IsFinite(number) =>
            Value.Of(number),
        (Ty.Lab { Of: Ty.Label label }, JsonTokenType.String) when label.Text == json.Text => Value.Of(label.Text),
        (Ty.Data { Shape: Shape.Pi, Fields: Ty.Row row }, JsonTokenType.StartObject) => ReadRecord(json, row),
        (Ty.Data { Shape: Shape.Sigma, Fields: Ty.Row row }, JsonTokenType.StartObject) when json.Items is [var only] =>
            ReadCase(only, row),
        (Ty.Data { Shape: Shape.Sigma, Fields: Ty.Row row }, JsonTokenType.String) =>
            ReadCase(new JsonTree(JsonTokenType.StartObject, "", json.Span, json.Text), row),
        (OpaqueType { Parse: { } parse }, JsonTokenType.String or JsonTokenType.Number)
            when parse(json.Text) is { } host =>
            Value.Of(new OpaqueValue(host)),
        (Ty.Arrow or Ty.Forall or Ty.Qualified or Ty.Var or OpaqueType { Parse: null }, _) =>
            throw new Fault(BridgeErrors.NotReadable(json.Span, Path, Show(type))),
        _ => throw Mismatch(json, type),
    };

    // 2.0 and 2e3 are whole too.
    private static long? IntOf(string text) =>
        long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static IEnumerable<string> LabelsOf(Ty.Row row) =>
        Enumerable.Range(0, row.Count).Select(place => ((Ty.Label)row.LabelAt(place)).Text);

    private Value ReadSome(JsonTree json, Ty type)
    {
        // The content is at the same place in the JSON, so a run of options is opened here, where it can be counted.
        var depth = 0;
        for (; type.Root() == BaseTypes.Option; type = Unfold(((Ty.App)type).Argument))
        {
            budget.CheckNesting(++depth);
        }

        return Enumerable.Range(0, depth).Aggregate(Read(json, type), (content, _) => Value.Some(content));
    }

    private Ty Unfold(Ty type)
    {
        for (var depth = 1; type.Root() is Newtype; depth++)
        {
            budget.CheckNesting(depth);
            budget.CheckTypeSize(type.Size);
            type = new TypedValue(Unit, type).Content.Type;
        }

        return type;
    }

    private Value ReadList(JsonTree json, Ty element)
    {
        var items = new Value[json.Items.Count];
        for (var i = 0; i < items.Length; i++)
        {
            _path.Enter(i);
            items[i] = Read(json.Items[i], element);
            _path.Leave();
        }

        return Value.List(items, budget);
    }

    // A key that the type lacks is passed over. Where a row repeats a label, the keys are taken in their order.
    private Value ReadRecord(JsonTree json, Ty.Row row)
    {
        var (members, taken) = (json.Items.ToLookup(member => member.Key), new Dictionary<string, int>());
        var fields = new Value[row.Count];
        List<string>? unused = null;
        foreach (var (place, label) in LabelsOf(row).Index())
        {
            var earlier = taken.GetValueOrDefault(label);
            taken[label] = earlier + 1;
            fields[place] = members[label].ElementAtOrDefault(earlier) is { } member
                ? ReadMember(member, row.TypeAt(place))
                : Absent(
                    json,
                    label,
                    row.TypeAt(place),
                    unused ??= [.. members.Select(same => same.Key).Except(LabelsOf(row))]);
        }

        return members.FirstOrDefault(
            same => same.Count() > taken.GetValueOrDefault(same.Key, int.MaxValue)) is { } repeated
            ? throw new Fault(BridgeErrors.RepeatedKey(repeated.Last().Span, Path, repeated.Key))
            : Value.Tuple(fields);
    }

    private Value Absent(JsonTree json, string label, Ty type, List<string> unused)
    {
        var isOptional = type.Root() == BaseTypes.Option;
        if (isOptional && _warned.Contains(label))
        {
            return Value.None;
        }

        var near = Spelling.Nearest(label, unused);
        if (!isOptional)
        {
            throw new Fault(BridgeErrors.MissingKey(json.Span, Path, label, Show(type), near));
        }

        if (near is not null && _warned.Add(label))
        {
            _warnings.Add(BridgeErrors.MisspeltKey(json.Span, Path, label, near));
        }

        return Value.None;
    }

    private Value ReadCase(JsonTree member, Ty.Row row) =>
        LabelsOf(row).ToList().IndexOf(member.Key) is >= 0 and var tag
        ? Value.Inject(tag, ReadMember(member, row.TypeAt(tag)))
        : throw new Fault(
            BridgeErrors.UnknownCase(member.Span, Path, member.Key, Spelling.Suggest(member.Key, LabelsOf(row))));

    private Value ReadMember(JsonTree member, Ty type)
    {
        _path.Enter(member.Key);
        var value = Read(member, type);
        _path.Leave();
        return value;
    }

    private Fault Mismatch(JsonTree json, Ty type) => new(BridgeErrors.JsonMismatch(
        json.Span,
        Path,
        Show(type),
        json.Kind switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "an array",
            JsonTokenType.String => json.Text.Length > 40 ? "a string" : Literals.Quote(json.Text),
            _ => json.Text.Length > 40 ? "a number" : json.Text,
        }));

    private string Show(Ty type) => RhoQuoter.Brief(type, aliases);
}
