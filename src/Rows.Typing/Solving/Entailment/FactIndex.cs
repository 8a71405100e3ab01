namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// Proofs filed under the variable or constant that they are about. Persistent, so a scope extends its parent's.
/// </summary>
internal readonly struct FactIndex
{
    // Literal rows have no variable to be filed under, and share one entry.
    private static readonly Ty Literal = new Ty.Con("literal", Kind.StarRow);

    private readonly ImmutableDictionary<Ty, ImmutableList<Evidence>>? _entries;
    private readonly ImmutableList<Evidence>? _all;

    private FactIndex(ImmutableDictionary<Ty, ImmutableList<Evidence>> entries, ImmutableList<Evidence> all) =>
        (_entries, _all) = (entries, all);

    public ImmutableList<Evidence> All => _all ?? [];

    public ImmutableList<Evidence> this[Ty subject] => _entries?.GetValueOrDefault(KeyOf(subject)) ?? [];

    public FactIndex Add(Evidence fact, params ReadOnlySpan<Ty> subjects)
    {
        var entries = _entries ?? [];
        foreach (var subject in subjects)
        {
            var filed = entries.GetValueOrDefault(KeyOf(subject), []);
            entries = filed is [.., var last] && last == fact
                ? entries
                : entries.SetItem(KeyOf(subject), filed.Add(fact));
        }

        return new FactIndex(entries, All.Add(fact));
    }

    private static Ty KeyOf(Ty subject) => subject.Base() is var root && root is Ty.Row ? Literal : root;
}
