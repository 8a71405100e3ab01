using Rows.Typing;

namespace Rows.Testing.Tests;

public enum TheoryFlaw
{
    Throws,
    GivesNullKeys,
    KeysDrift,
    RefusesTheEmptyRow,
    CombinesRepeatedLabels,
    OnlySorts,
    LocatesOutOfRange,
    LocatesByPosition,
    LocatesOnlyNeighbours,
    CombinesToOnePlace,
    CombinesOnlySingletons,
    SubtractsThePrefix,
    SwapsScopedRows,
    LocatesScopedRowsFromTheLeft,
}

/// <summary>A built-in theory, with one member wrong.</summary>
internal sealed class UnlawfulTheory(TheoryFlaw flaw) : IRowTheory
{
    private readonly IRowTheory _lawful =
        flaw is TheoryFlaw.SwapsScopedRows or TheoryFlaw.LocatesScopedRowsFromTheLeft
            ? RowTheory.Scoped
            : RowTheory.Simple;

    private int _calls;

    public string Name => "unlawful";

    public bool AllowsSwap => flaw == TheoryFlaw.SwapsScopedRows || _lawful.AllowsSwap;

    public string KeyOf(string label) => flaw switch
    {
        TheoryFlaw.GivesNullKeys => null!,
        TheoryFlaw.KeysDrift when Interlocked.Increment(ref _calls) % 3 == 0 => label + "'",
        _ => label,
    };

    public bool IsValid(RowKeys row) =>
        _lawful.IsValid(row) && !(flaw == TheoryFlaw.RefusesTheEmptyRow && row.Count == 0);

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) =>
        flaw == TheoryFlaw.OnlySorts && !source.SequenceEqual(target)
        && !target.SequenceEqual(target.Order(StringComparer.Ordinal))
            ? null
            : _lawful.Permute(source, target);

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) =>
        (flaw, _lawful.Locate(part, whole, side)) switch
        {
            (TheoryFlaw.Throws, _) => throw new InvalidOperationException("not today"),
            (TheoryFlaw.LocatesOutOfRange, { } map) => [.. map.Select(place => place + whole.Count)],
            (TheoryFlaw.LocatesByPosition, not null) => InOrder(0, part.Count),
            (TheoryFlaw.LocatesOnlyNeighbours, not null) when part.Count > 0 && whole.Count > part.Count + 1 => null,
            (TheoryFlaw.LocatesScopedRowsFromTheLeft, _) => _lawful.Locate(part, whole, RowSide.Left),
            (_, var answer) => answer,
        };

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) => flaw switch
    {
        TheoryFlaw.CombinesRepeatedLabels => InOrder(0, left.Count + right.Count),
        TheoryFlaw.CombinesToOnePlace => [.. Enumerable.Repeat(0, left.Count + right.Count)],
        TheoryFlaw.CombinesOnlySingletons when left.Count > 1 && right.Count > 0 => null,
        _ => _lawful.Combine(left, right),
    };

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        _lawful.Subtract(part, whole, side) is var rest && rest is { } found && flaw == TheoryFlaw.SubtractsThePrefix
            ? InOrder(part.Count, found.Length)
            : rest;

    private static ImmutableArray<int> InOrder(int start, int count) => [.. Enumerable.Range(start, count)];
}
