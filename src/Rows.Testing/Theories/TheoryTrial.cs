using Rows.Typing;
using static Rows.Typing.RowSide;
using Map = System.Collections.Immutable.ImmutableArray<int>;

namespace Rows.Testing;

/// <summary>The laws of a row theory, at three rows. A label that would make its row invalid is left out.</summary>
internal sealed class TheoryTrial
{
    private static readonly RowKeys Empty = new();
    private static readonly RowSide[] Sides = [Left, Right];

    private readonly CheckedTheory _theory;
    private readonly bool _isUnordered;
    private readonly LabelRows _labels;
    private readonly RowKeys _a;
    private readonly RowKeys _b;
    private readonly RowKeys _c;

    public TheoryTrial(IRowTheory theory, LabelRows labels)
    {
        _theory = new CheckedTheory(theory is IUnorderedRowTheory unordered ? new UnmarkedTheory(unordered) : theory);
        (_isUnordered, _labels) = (theory is IUnorderedRowTheory, labels);
        (_a, _b, _c) = (ValidRow(labels.A), ValidRow(labels.B), ValidRow(labels.C));
    }

    public void Determinism()
    {
        Map?[] Maps() =>
        [
            _theory.Permute(_a, _b), _theory.Combine(_a, _b),
            .. Sides.Select(side => _theory.Locate(_a, _b, side)),
            .. Sides.Select(side => _theory.Subtract(_a, _b, side)),
        ];

        Law("a label has one key", _labels.C.All(label => KeyOf(label) == KeyOf(label)));
        Law("a row is always valid or never", ValidRow(_labels.C).SameAs(_c));
        Law("the same rows give the same map", Maps().Zip(Maps(), Same).All(same => same));
    }

    public void Validity()
    {
        Law("the empty row is valid", _theory.IsValid(Empty));
        Law("a row of one field is valid", _labels.C.All(label => _theory.IsValid(new RowKeys(KeyOf(label)))));
        Law("a ⊙ b is valid", Combine(_a, _b) is not var (whole, _) || _theory.IsValid(whole));
        Law(
            "b without a is valid",
            Sides.All(side => _theory.Subtract(_a, _b, side) is not { } rest || _theory.IsValid(At(_b, rest))));
    }

    public void Permutation()
    {
        Law("c permutes to itself, in place", Same(_theory.Permute(_c, _c), Identity(_c)));
        if (_theory.Permute(_b, _c) is { } second)
        {
            var inverse = IndexMaps.Invert(second);
            Law("if b permutes to c, the inverse takes c to b", Same(_theory.Permute(_c, _b), inverse));
            Law(
                "permutations from a to b and from b to c compose",
                _theory.Permute(_a, _b) is not { } first || Same(_theory.Permute(_a, _c), Then(first, second)));
        }
    }

    public void Containment()
    {
        Law(
            "b ≲ c from both ends or from neither",
            _theory.Locate(_b, _c, Left).HasValue == _theory.Locate(_b, _c, Right).HasValue);
        foreach (var side in Sides)
        {
            Law("c ≲ c, in place", Same(_theory.Locate(_c, _c, side), Identity(_c)));
            Law("<> ≲ c", _theory.Locate(Empty, _c, side).HasValue);
            Law(
                "if b permutes to c, then b ≲ c at the same places",
                _theory.Permute(_b, _c) is not { } moved || Same(_theory.Locate(_b, _c, side), moved));
            Law(
                "if a ≲ b and b ≲ c, then a ≲ c at the same places",
                _theory.Locate(_a, _b, side) is not { } inner || _theory.Locate(_b, _c, side) is not { } outer
                    || Same(_theory.Locate(_a, _c, side), Then(inner, outer)));
        }
    }

    public void Combination()
    {
        Law("<> ⊙ c is c, in place", Same(_theory.Combine(Empty, _c), Identity(_c)));
        Law("c ⊙ <> is c, in place", Same(_theory.Combine(_c, Empty), Identity(_c)));
        if (Combine(_a, _b) is var (whole, map))
        {
            Law("a ≲ a ⊙ b, from the left", Same(_theory.Locate(_a, whole, Left), map[.._a.Count]));
            Law("b ≲ a ⊙ b, from the right", Same(_theory.Locate(_b, whole, Right), map[_a.Count..]));
        }

        var (a, b, c) = (Alone(_a), Alone(_b), Alone(_c));
        Law("(a ⊙ b) ⊙ c is a ⊙ (b ⊙ c)", Agree(Join(Join(a, b), c), Join(a, Join(b, c))));
    }

    public void Subtraction()
    {
        if (Combine(_a, _b) is var (whole, map))
        {
            Law("a ⊙ b without a is b", SamePlaces(_theory.Subtract(_a, whole, Left), map[_a.Count..]));
            Law("a ⊙ b without b is a", SamePlaces(_theory.Subtract(_b, whole, Right), map[.._a.Count]));
        }

        foreach (var side in Sides)
        {
            if (_theory.Subtract(_b, _c, side) is { } rest)
            {
                var again = side == Left ? Combine(_b, At(_c, rest)) : Combine(At(_c, rest), _b);
                var places = again is { } found && _theory.Permute(found.Row, _c) is { } moved
                    ? Then(found.Places, moved)
                    : (Map?)null;
                var restored = side == Left ? places?[_b.Count..] : places?[..rest.Length];
                Law("b, and c without b, combine to c", Same(restored, rest));
            }
        }
    }

    public void Swap()
    {
        var swapped = Combine(_b, _a) is var (row, map)
            ? new Combined(row, [.. map[_b.Count..], .. map[.._b.Count]])
            : null;
        Law("a ⊙ b is b ⊙ a, since swap is allowed", !_theory.AllowsSwap || Agree(Combine(_a, _b), swapped));
    }

    public void Sorting()
    {
        Map places = [.. Identity(_c).OrderBy(place => _c[place], StringComparer.Ordinal)];
        Law(
            "c permutes to its stable sorting by key, since rows are unordered",
            !_isUnordered || (_theory.IsValid(At(_c, places)) && Same(_theory.Permute(At(_c, places), _c), places)));
    }

    private static bool Same(Map? left, Map? right) =>
        left is { } some ? right is { } other && some.SequenceEqual(other) : right is null;

    private static bool SamePlaces(Map? found, Map expected) => Same(found?.Sort(), expected.Sort());

    private static Map Identity(RowKeys row) => IndexMaps.Range(0, row.Count);

    private static Map Then(IEnumerable<int> first, Map second) => [.. first.Select(place => second[place])];

    private static RowKeys At(RowKeys row, Map places) => new(places.Select(place => row[place]));

    private static Combined Alone(RowKeys row) => new(row, Identity(row));

    private void Law(string statement, bool holds) =>
        Claim.That(holds, () => $"this law fails: {statement}\nwith the keys a = {_a}, b = {_b}, c = {_c}");

    private string KeyOf(string label) => _theory.Label(label, default).Key;

    private RowKeys ValidRow(ImmutableArray<string> labels) => labels.Aggregate(Empty, (row, label) =>
        new RowKeys(row.Append(KeyOf(label))) is var longer && _theory.IsValid(longer) ? longer : row);

    private Combined? Combine(RowKeys left, RowKeys right) => _theory.Combine(left, right) is { } map
        ? new Combined(At(new RowKeys(left.Concat(right)), IndexMaps.Invert(map)), map)
        : null;

    private Combined? Join(Combined? left, Combined? right) =>
        left is not null && right is not null && Combine(left.Row, right.Row) is var (row, map)
            ? new Combined(row, Then(left.Places.Concat(right.Places.Select(place => left.Row.Count + place)), map))
            : null;

    // Neither exists, or an allowed permutation takes each field of one to the same field of the other.
    private bool Agree(Combined? left, Combined? right) => left is null || right is null
        ? left is null && right is null
        : _theory.Permute(left.Row, right.Row) is { } moved && Same(Then(left.Places, moved), right.Places);

    /// <summary>A row, and the place in it of each field of the rows that it was combined from.</summary>
    private sealed record Combined(RowKeys Row, Map Places);
}
