using static Rows.Syntax.RhoBuilder;

namespace Rows.Syntax.Tests.Rho;

public sealed class RhoTailsTests
{
    [Theory]
    [InlineData(
        "forall r a. (Num a, <x : a, y : a> <= r) => Pi r -> a", "forall r a. Num a => Pi <x : a, y : a | r> -> a")]
    [InlineData("forall r s. <x : A> + r ~ s => Pi r -> Pi[N] s", "forall r. Pi r -> Pi[N] <x : A | r>")]
    [InlineData("forall r. (<x : A> <= r, <y : B, x : A> <= r) => Pi r", "forall r. Pi <x : A, y : B | r>")]
    [InlineData("forall r s t. (<x : A> + s ~ t, <y : B> + r ~ s) => Pi t", "forall r. Pi <x : A, y : B | r>")]
    [InlineData(
        "forall r s. (<x : A> + r ~ s, <x : A, y : B> <= s) => Pi s -> Pi r",
        "forall r. Pi <x : A, y : B | r> -> Pi <y : B | r>")]
    [InlineData(
        "forall r s t. (<x : A> + r ~ t, <y : B> + s ~ t) => Pi t -> Pi r -> Pi s",
        "forall r. Pi <x : A, y : B | r> -> Pi <y : B | r> -> Pi <x : A | r>")]
    [InlineData("forall r s. (<p : Pi s> <= r, <x : A> <= s) => Pi r", "forall r s. Pi <p : Pi <x : A | s> | r>")]
    [InlineData("forall f r s. <x : A> + Lift f r ~ s => Pi s", "forall f r. Pi <x : A | Lift f r>")]
    [InlineData("forall r. (All K r, <x : A> <= r) => Pi r", "forall r. All K <x : A | r> => Pi <x : A | r>")]
    [InlineData("forall r (s : Row Label). <x : #a> + r ~ s => T s", "forall (r : Row Label). T <x : #a | r>")]
    public void ConstraintsBecomeTails(string scheme, string expected) => Becomes(scheme, expected);

    [Theory]
    [InlineData("forall r s t. (<x : B> + r ~ s, <x : A> + s ~ t) => Pi t", "forall r. Pi <x : A, x : B | r>")]
    [InlineData("forall r s. (<x : A> + r ~ s, <x : B> <= r) => Pi s", "forall r. Pi <x : A, x : B | r>")]
    [InlineData("forall r s. (<x : A> + r ~ s, <x : A, x : B> <= s) => Pi s", "forall r. Pi <x : A, x : B | r>")]
    [InlineData(
        "forall r s. (<x : A> + r ~ s, <x : B> <= s) => Pi s", "forall r. <x : B> <= <x : A | r> => Pi <x : A | r>")]
    public void FieldsOfOneLabelPairFromTheLeft(string scheme, string expected) => Becomes(scheme, expected);

    [Theory]
    [InlineData("forall l r. <(l) : A> <= r => Lab l -> Pi r", "forall l r. Lab l -> Pi <(l) : A | r>")]
    [InlineData(
        "forall l r s t. (<(l) : A> + r ~ s, <x : B> + s ~ t) => Pi t", "forall l r. Pi <x : B | <(l) : A | r>>")]
    [InlineData(
        "forall l r. (<(l) : A> <= r, <x : A> <= r) => Pi r", "forall l r. <(l) : A> <= <x : A | r> => Pi <x : A | r>")]
    public void AComputedLabelMayEqualAnyOther(string scheme, string expected) => Becomes(scheme, expected);

    [Theory]
    [InlineData("forall r s. <x : A> +[N] r ~ s => Pi s")]
    [InlineData("forall u r. <x : A> <=[u] r => Pi r")]
    [InlineData("forall r s. r + <x : A> ~ s => Pi s")]
    [InlineData("forall s. <x : A> + <> ~ s => Pi s")]
    [InlineData("forall r s. <x : A> + r ~ s => Pi r")]
    [InlineData("forall l r s. <(l) : A> + r ~ s => Pi r")]
    [InlineData("forall r. <x : _> <= r => Pi r -> Pi r")]
    [InlineData("forall r. <x : Pi r> <= r => Pi r")]
    [InlineData("forall r. <x : A> + r ~ r => Pi r")]
    [InlineData("forall l r. <(l) : A> + r ~ r => Pi r")]
    [InlineData("forall f r. <x : A> <= Lift f r => Pi r")]
    [InlineData("forall r s. <x : A> + r ~ s => Pi[N] s -> Pi[N] <x : A | r>")]
    [InlineData("<x : A> <= free => Pi free")]
    public void WhatTailsCannotSayStays(string scheme) => Becomes(scheme, scheme);

    [Fact]
    public void RowsThatMayDifferInOrderStayApart() => Becomes(
        "forall r s t. (<x : A> + r ~ s, <x : A> + r ~ t) => Pi[N] s -> Pi[N] t",
        "forall r t. <x : A> + r ~ t => Pi[N] <x : A | r> -> Pi[N] t");

    [Fact]
    public void ATypeFunctionCapturesNothing() => Becomes(
        @"forall a r s. <x : a> <= r => Pi (Lift (\a. a -> Pi r) s)",
        @"forall a r s. Pi (Lift (\a1. a1 -> Pi <x : a | r>) s)");

    [Fact]
    public void ARightOperandBecomesATailWhereTheTheorySwaps() => Assert.Equal(
        "forall r. Pi <x : A | r>",
        RhoParser.ParseScheme("forall r s. r + <x : A> ~ s => Pi s").Value.WithTails(allowsSwap: true).ToString());

    // Each step takes a field out and puts it back at another type, so the rows between the ends are together
    // quadratic.
    [Fact]
    public void ALongChainCostsAboutItsResult()
    {
        Assert.InRange(Allocated(3_000), 0, 20 * Allocated(300));

        static long Allocated(int width)
        {
            var steps = Enumerable.Range(0, width).ToList();
            var scheme = new RhoScheme(
                [.. steps.SelectMany(i => new RhoTypeBinder[] { $"r{i}", $"s{i + 1}" }), "s0"],
                [.. steps.SelectMany(i => new[] { Step(i, "A", $"s{i}"), Step(i, "B", $"s{i + 1}") })],
                Arrow(Pi(TypeVar("s0")), Pi(TypeVar($"s{width}"))));
            var before = GC.GetAllocatedBytesForCurrentThread();
            var tails = scheme.WithTails();
            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            var tail = TypeVar(Assert.Single(tails.Binders).Name);
            Assert.Empty(tails.Context);
            Assert.Equal(Arrow(Whole("A"), Whole("B")), tails.Body);
            return allocated;

            RhoType Whole(string type) => Pi(tail.Extend(steps.Select(i => Field($"x{i}", Con(type)))));
        }

        static RhoType Step(int i, string type, string whole) =>
            Combine(Row(Field($"x{i}", Con(type))), TypeVar($"r{i}"), TypeVar(whole));
    }

    [Fact]
    public void RowsMayNestDeeply() => SmallThread.Run(() =>
    {
        var levels = Enumerable.Range(0, 5_000).ToList();
        var scheme = new RhoScheme(
            [.. levels.Select(i => (RhoTypeBinder)$"r{i}")],
            [.. levels.Select(i => Row(Field("x", Pi(TypeVar($"r{i + 1}")))).Within(TypeVar($"r{i}")))],
            Pi(TypeVar("r0")));
        Assert.Equal(levels.Count, Descendants.Of(scheme.WithTails()).OfType<RhoType.Extension>().Count());
    });

    private static void Becomes(string scheme, string expected)
    {
        var tails = RhoParser.ParseScheme(scheme).Value.WithTails();
        Assert.Equal(expected, tails.Print(new() { Width = 200 }));
        Assert.Equal(tails, tails.WithTails());
    }
}
