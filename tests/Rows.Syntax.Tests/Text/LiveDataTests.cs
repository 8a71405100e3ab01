namespace Rows.Syntax.Tests.Text;

public sealed class LiveDataTests
{
    private const int Bytes = 1024;

    private static readonly Limits Least = new() { ValueSize = 1 };
    private static readonly long Allowed = LiveData.Allowance(Least) / Bytes;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(64)]
    public void ARunIsStoppedSoonAfterItHoldsItsAllowance(int keptOneIn) =>
        Assert.InRange(KeptWhenStopped(keptOneIn), Allowed * 0.85, Allowed * 1.3);

    [Fact]
    public void WhatTheHostHoldsDoesNotMoveThePlaceWhereARunStops()
    {
        List<byte[]> host = [];
        Assert.Equal(KeptWhenStopped(2), KeptWhenStopped(2, () => host.Add(new byte[Bytes])));
    }

    [Fact]
    public void GarbageIsNotCounted() => Assert.Null(Record.Exception(() =>
    {
        var budget = new Budget(Least, default);
        for (var i = 0; i < 10 * Allowed; i++)
        {
            budget.Made(new object(), Bytes);
        }
    }));

    private static int KeptWhenStopped(int keptOneIn, Action? meanwhile = null)
    {
        var (budget, kept) = (new Budget(Least, default), new List<object>());
        var fault = Assert.Throws<Fault>(() =>
        {
            for (var i = 0; i < 2 * Allowed * keptOneIn; i++)
            {
                var made = new object();
                if (i % keptOneIn == 0)
                {
                    kept.Add(made);
                }

                meanwhile?.Invoke();
                budget.Made(made, Bytes);
            }
        });
        Assert.True(fault.IsLimit);
        return kept.Count;
    }
}
