using Rows.Typing.Solving.Errors;

namespace Rows.Typing;

/// <summary>
/// The only caller of a row theory. It trusts nothing: a throw or a bad map becomes a <see cref="Fault"/>.
/// </summary>
/// <param name="theory">The theory.</param>
/// <param name="sortsRows">Whether the calculus itself keeps literal rows sorted, as Rω does.</param>
internal sealed class CheckedTheory(IRowTheory theory, bool sortsRows = false)
{
    /// <summary>Whether literal rows are kept stably sorted by key.</summary>
    public bool SortsRows { get; } = sortsRows || theory is IUnorderedRowTheory;

    /// <summary>Whether λρ⇒'s commutativities mean nothing. Every record and variant is then at <c>C</c>.</summary>
    public bool IgnoresOrder { get; } = !sortsRows && theory is IUnorderedRowTheory;

    /// <summary>The commutativity of a literal record or variant.</summary>
    public Ty LiteralOrder => IgnoresOrder ? Orders.C : Orders.N;

    public string Name => Ask(nameof(Name), 0, static (theory, _) => theory.Name) ?? theory.GetType().Name;

    public bool AllowsSwap => Ask(nameof(AllowsSwap), 0, static (theory, _) => theory.AllowsSwap);

    public bool KeysAreLabels => theory is SimpleTheory or ScopedTheory or MinimalTheory or UnorderedTheory;

    public Ty.Label Label(string text, SourceSpan span) => new(text, KeyOf(text), span);

    public string KeyOf(string text) => Ask(nameof(KeyOf), text, static (theory, text) => theory.KeyOf(text))
        ?? throw Faulty(nameof(KeyOf), "gave null");

    public bool IsValid(RowKeys row) => Ask(nameof(IsValid), row, static (theory, row) => theory.IsValid(row));

    /// <summary>Whether one row may have this label twice.</summary>
    public bool Repeats(Ty.Label label) => CombineUnsorted(label.Keys, label.Keys) is not null;

    /// <summary>A literal row in normal form.</summary>
    public Ty.Row Normalise(Ty.Row row) => SortsRows ? row.Sorted() : row;

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target)
    {
        var map =
            Ask(nameof(Permute), (source, target), static (theory, rows) => theory.Permute(rows.source, rows.target));
        RequireInjection(nameof(Permute), map, target.Count, target.Count);
        return RequireSameKeys(nameof(Permute), map, source, target);
    }

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side)
    {
        var map = Ask(
            nameof(Locate),
            (part, whole, side),
            static (theory, asked) => theory.Locate(asked.part, asked.whole, asked.side));
        RequireInjection(nameof(Locate), map, part.Count, whole.Count);
        return RequireSameKeys(nameof(Locate), map, part, whole);
    }

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right)
    {
        var map = CombineUnsorted(left, right);
        if (!SortsRows || map is not { } places)
        {
            return map;
        }

        var sorted = Enumerable.Range(0, places.Length)
            .OrderBy(i => i < left.Count ? left[i] : right[i - left.Count], StringComparer.Ordinal)
            .ThenBy(i => places[i]);
        return IndexMaps.Invert([.. sorted]);
    }

    /// <summary>Whether two rows are valid, and combine with no field moved.</summary>
    public bool Appends(RowKeys left, RowKeys right) =>
        IsValid(left) && IsValid(right) && CombineUnsorted(left, right) is { } map && IndexMaps.IsIncreasing(map);

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side)
    {
        var map = Ask(
            nameof(Subtract),
            (part, whole, side),
            static (theory, asked) => theory.Subtract(asked.part, asked.whole, asked.side));
        RequireInjection(nameof(Subtract), map, whole.Count - part.Count, whole.Count);
        return SortsRows ? map?.Sort() : map;
    }

    private ImmutableArray<int>? CombineUnsorted(RowKeys left, RowKeys right)
    {
        var map = Ask(nameof(Combine), (left, right), static (theory, rows) => theory.Combine(rows.left, rows.right));
        RequireInjection(nameof(Combine), map, left.Count + right.Count, left.Count + right.Count);
        return map;
    }

    private TAnswer Ask<TQuestion, TAnswer>(string member, TQuestion question, Func<IRowTheory, TQuestion, TAnswer> ask)
    {
        try
        {
            return ask(theory, question);
        }
        catch (Exception thrown)
        {
            throw Faulty(member, $"threw {thrown.GetType().Name}: {thrown.Message}");
        }
    }

    private void RequireInjection(string member, ImmutableArray<int>? answer, int length, int range)
    {
        if (answer is not { } map)
        {
            return;
        }

        if (map.IsDefault || map.Length != length)
        {
            throw Faulty(member, "gave a map of the wrong length");
        }

        foreach (var place in map)
        {
            if ((uint)place >= range)
            {
                throw Faulty(member, "gave a place that is out of range");
            }
        }

        if (!IndexMaps.IsIncreasing(map) && map.Distinct().Count() != length)
        {
            throw Faulty(member, "gave one place twice");
        }
    }

    private ImmutableArray<int>? RequireSameKeys(
        string member, ImmutableArray<int>? answer, RowKeys source, RowKeys target)
    {
        if (answer is not { } map)
        {
            return null;
        }

        var agrees = map.Length == source.Count;
        for (var i = 0; agrees && i < map.Length; i++)
        {
            agrees = source[i] == target[map[i]];
        }

        return agrees ? map : throw Faulty(member, "matched fields whose keys differ");
    }

    private Fault Faulty(string member, string problem) =>
        new(RowErrors.FaultyTheory(theory.GetType().Name, member, problem));
}
