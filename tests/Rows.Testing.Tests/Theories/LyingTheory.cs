using Rows.Typing;

namespace Rows.Testing.Tests;

/// <summary>The simple theory, but for one answer in a few, which is made up to look well formed.</summary>
internal sealed class LyingTheory(int seed) : IRowTheory
{
    private static readonly IRowTheory Honest = RowTheory.Simple;

    private readonly Random _random = new(seed);

    public string Name => "lying";

    public bool AllowsSwap => !Lies;

    private bool Lies => _random.Next(12) == 0;

    public string KeyOf(string label) => Lies && Lies ? "a" : label;

    public bool IsValid(RowKeys row) => Honest.IsValid(row) || Lies;

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) =>
        Lies ? MadeUp(target.Count, target.Count) : Honest.Permute(source, target);

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) =>
        Lies ? MadeUp(part.Count, whole.Count) : Honest.Locate(part, whole, side);

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) =>
        Lies ? MadeUp(left.Count + right.Count, left.Count + right.Count) : Honest.Combine(left, right);

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        Lies ? MadeUp(whole.Count - part.Count, whole.Count) : Honest.Subtract(part, whole, side);

    private ImmutableArray<int>? MadeUp(int count, int width) =>
        _random.Next(4) == 0 ? null : [.. Enumerable.Range(0, width).OrderBy(_ => _random.Next()).Take(count)];
}
