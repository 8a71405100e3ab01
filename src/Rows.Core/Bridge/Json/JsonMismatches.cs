using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>Says where data does not fit its type, and what is there.</summary>
internal sealed class JsonMismatches(JsonTree json, int root, AliasTable aliases)
{
    private const int LongestShown = 40;

    private readonly OrderedDictionary<string, Diagnostic> _misspelt = [];

    public IEnumerable<Diagnostic> Warnings => _misspelt.Values;

    public static string Describe(JsonTree json, int node) => json.KindOf(node) switch
    {
        JsonKind.Object => json.Cells is null ? "an object" : "a row of a table",
        JsonKind.Array => json.Cells is not null ? "a table" : node == 0 ? "a value on each line" : "an array",
        JsonKind.Null when json.Cells is not null => "an empty cell",
        var kind when json.Text(node).Length > LongestShown => kind == JsonKind.String ? "a string" : "a number",
        JsonKind.String => Literals.Quote(json.Text(node)),
        _ => json.Cells?.TextOf(node) ?? json.Text(node),
    };

    public Fault Mismatch(int node, Ty type, string? cause = null) =>
        new(JsonErrors.Mismatch(json.SpanOf(node), Path(node), Show(type), Describe(json, node), cause));

    public Fault NoObject(int node) =>
        new(JsonErrors.Mismatch(json.SpanOf(node), Path(node), "an object", Describe(json, node), null));

    public Fault NoPayload(int node, Ty type) => new(JsonErrors.Mismatch(
        json.SpanOf(node), Path(node) + ValuePath.Write("", [(json.Text(node), 0)]), Show(type), "no content", null));

    public Fault NotReadable(int node, Ty type) =>
        new(JsonErrors.NotReadable(json.SpanOf(node), Path(node), Show(type)));

    public Fault UnknownCase(int node, int name, IEnumerable<string> labels) => new(JsonErrors.UnknownCase(
        json.SpanOf(name), Path(node), json.Text(name), Spelling.Suggest(json.Text(name), labels)));

    public Fault MissingKey(int node, string key, Ty? type, IEnumerable<string> others)
    {
        var near = Spelling.Nearest(key, others);
        var missing = JsonErrors.MissingKey(
            json.SpanOf(node), Path(node), key, type is null ? null : Show(type), json.Cells is null ? near : null);
        return new(json.Cells is null
            ? missing
            : missing.WithNote(near is null
                ? new Note("no column has that name in the table's first line", json.SpanOf(node + 1))
                : $"the table has the column '{near}'"));
    }

    public Fault RepeatedKey(int node, int key) =>
        new(JsonErrors.RepeatedKey(json.SpanOf(key), Path(node), json.Text(key)));

    public Fault UnknownKey(int node, int key) =>
        new(JsonErrors.UnknownKey(json.SpanOf(key), Path(node), json.Text(key)));

    /// <summary>Warns, once for each missing key, if another key of the object is nearly it.</summary>
    public void SuspectMisspelling(int node, string missing, string other)
    {
        if (!_misspelt.ContainsKey(missing) && Spelling.Nearest(missing, [other]) is not null)
        {
            _misspelt.Add(missing, JsonErrors.MisspeltKey(json.SpanOf(node), Path(node), missing, other));
        }
    }

    private string Path(int node) => json.PathOf(node, root);

    private string Show(Ty type) => RhoQuoter.Brief(type, aliases);
}
