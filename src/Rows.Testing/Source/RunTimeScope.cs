using Rows.Typing;

namespace Rows.Testing;

/// <summary>
/// What a naive interpreter knows: the value of each variable, and a closed type for each type variable.
/// </summary>
internal sealed record RunTimeScope(ImmutableDictionary<Local, NaiveValue> Values, ImmutableDictionary<Ty, Ty> Types)
{
    public static RunTimeScope Empty { get; } = new([], []);

    public static IEnumerable<Ty> TypesOf(IEnumerable<Implicit> implicits) =>
        implicits.Select(item => item.Type).OfType<Ty>();

    public RunTimeScope Bind(Local local, NaiveValue value) => this with { Values = Values.SetItem(local, value) };

    public RunTimeScope Bind(IEnumerable<Ty> variables, IEnumerable<Ty> types) =>
        this with { Types = Types.SetItems(variables.Zip(types, KeyValuePair.Create)) };

    public Ty Ground(Ty type) => type.Zonk().Replace(part => part is Ty.Var ? Types[part] : null);

    /// <summary>The labels of a row, or of a record or variant type, in order.</summary>
    public List<string> Labels(Ty type) =>
        [.. Steps(type.Head() is Ty.Data data ? data.Fields : type).Select(step => step.Label)];

    /// <summary>
    /// Each label of a row, with the types that a step over it takes: the label, the field's type, and the rows before
    /// it, through it and after it.
    /// </summary>
    public IEnumerable<(string Label, Ty[] Types)> Steps(Ty type)
    {
        var row = (Ty.Row)Ground(type);
        Ty Slice(int start, int end) => row.Select([.. Enumerable.Range(start, end - start)]);
        for (var i = 0; i < row.Count; i++)
        {
            var label = (Ty.Label)row.LabelAt(i);
            yield return (label.Text, [label, row.TypeAt(i), Slice(0, i), Slice(0, i + 1), Slice(i + 1, row.Count)]);
        }
    }
}
