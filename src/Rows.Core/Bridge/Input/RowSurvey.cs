using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>The labels that the input has in one row, in order of first appearance, with the type of each.</summary>
/// <param name="known">The fields that the program names.</param>
/// <param name="cells">The table that the input is, if it is one.</param>
/// <param name="typeOf">Gives the type at which a field is surveyed, from what is known of it, if anything.</param>
internal sealed class RowSurvey(
    OrderedDictionary<string, KnownField> known, ICells? cells, Func<KnownField?, RhoType> typeOf)
{
    private readonly KeyIndex _named = new(known.Keys.Select((label, i) => (label, i)), ignoresCase: false, cells);

    public OrderedDictionary<string, Column> Columns { get; } = [];

    /// <summary>The number of objects that were seen as records of this row.</summary>
    public int Records { get; set; }

    /// <summary>The place among <see cref="Columns"/> of a key, which is added if it is new.</summary>
    public int PlaceOf(string key) =>
        Add(_named.Find(key) is { } named ? known.GetAt(named).Key : NormalForms.Compose(key));

    public bool IsNamed(string key) => _named.Find(key) is not null;

    /// <summary>Adds the fields that the input lacks and the row must have, and those that the test picks.</summary>
    public void Complete(Func<string, bool> isWanted)
    {
        foreach (var (label, _) in known.Where(field => field.Value.IsRequired || isWanted(field.Key)))
        {
            Add(label);
        }
    }

    private int Add(string label)
    {
        if (!Columns.TryGetValue(label, out _, out var place))
        {
            var field = known.GetValueOrDefault(label);
            Columns.TryAdd(label, new Column(typeOf(field), field?.Fit == FieldFit.MaybeOption), out place);
        }

        return place;
    }

    /// <summary>One label of the row.</summary>
    /// <param name="Type">Its type, whose variables are yet to be decided.</param>
    /// <param name="MayBeOption">Whether it becomes an <c>Option</c> of that if it is ever null or missing.</param>
    internal sealed record Column(RhoType Type, bool MayBeOption)
    {
        /// <summary>The number of records that have it.</summary>
        public int Count { get; set; }

        public bool HasNull { get; set; }
    }
}
