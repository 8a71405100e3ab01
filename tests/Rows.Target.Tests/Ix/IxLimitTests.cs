using Rows.Syntax;
using static Rows.Target.Tests.IxText;

namespace Rows.Target.Tests;

/// <summary>Deep input and blow-ups. These run alone, as each garbage collection scans every stack.</summary>
[Collection(nameof(IxLimitTests))]
[CollectionDefinition(nameof(IxLimitTests), DisableParallelization = true)]
public sealed class IxLimitTests
{
    private const string Church = """
        def N : * = (t : *) -> (t -> t) -> t -> t
        def ten : N = \t s z. s (s (s (s (s (s (s (s (s (s z)))))))))
        def times : N -> N -> N = \a b t s. a t (b t s)
        def thousand : N = times ten (times ten ten)

        """;

    private const string Endless = "9000000000000000000";

    private static readonly int Depth = Deep.Depth;

    private static readonly Limits Tight =
        new() { EvaluationSteps = 1_000_000, SolverSteps = 100_000, ValueSize = 100_000 };

    [Fact]
    public void ADeepApplicationIsNormalisedPrintedAndCompared() => SmallThread.Run(() =>
    {
        var context = IxContext.Empty.WithVariable("f", Term("Nat -> Nat -> Nat"));
        var text = Repeat("f (", Depth) + "f 0 0" + Repeat(") 1", Depth);
        var term = Term(text);
        var checker = new IxChecker();
        var normal = checker.Normalize(term, context).Value;
        Assert.Equal(text, normal.Print(PrintOptions.OneLine));
        Assert.True(checker.AreEquivalent(term, normal, context).Value);
    });

    [Fact]
    public void ADeepErrorIsShort() => SmallThread.Run(() =>
    {
        var error = Assert.Single(Check($"def x : {Repeat("Nat -> ", Depth)} Nat = tt").Diagnostics);
        Assert.InRange(error.Message.Length, 1, 1000);
    });

    [Fact]
    public void NestedNamesThatDifferAtTheBottomAreComparedInLinearTime()
    {
        var (open, close) = (Repeat("F (", 2000), Repeat(")", 2000));
        var program = $@"def F : * -> * = \t. t -> Nat def e : {open}Nat{close} == {open}Top{close} = refl";
        Assert.Equal("ROW0712", Assert.Single(Check(program, limits: Tight).Diagnostics).Code);
    }

    [Fact]
    public void AMillionNestedApplicationsAreComparedInALoop()
    {
        var program = Church + @"def e : times thousand thousand == times ten (times thousand (times ten ten)) = refl";
        Assert.Empty(Check(program, limits: new Limits { CallDepth = 100 }).Diagnostics);
    }

    [Fact]
    public void AHugeComparisonHoldsLittleMemory()
    {
        var program = """
            def Flag : * = (b : *) -> b -> b -> b
            def both : Flag -> Flag -> Flag = \x y b t f. x b (y b t f) f
            def all : Nat -> Top -> Flag = \n. elimNat (\_. Top -> Flag) (\_ b t f. t) (\_ r u. both (r u) (r u)) n
            def e : all 21 tt == (\b t f. t) = refl
            """;
        Assert.Empty(Check(program, limits: new Limits { ValueSize = 100_000 }).Diagnostics);
    }

    [Theory]
    [InlineData(0, 39, 20, 9, 38)]
    [InlineData(39, 12, 30, 39, 0)]
    public void JumpsAlongATableAndAlongShiftsLandOnTheRightItem(params int[] places)
    {
        var links = Enumerable.Range(1, 40).Select(n =>
            $@"let t{n} : Ix {n} -> Nat = \i. elimIx (\_. Nat) {40 - n} t{n - 1} i in ");
        var shifts = Enumerable.Range(1, 39).Select(n =>
            $@"let s{n} : Ix {40 - n} -> Nat = \i. s{n - 1} (FSuc i) in ");
        var reads = places.Select(place => $"t40 #{place}, s{place} FZero, s{place / 2} #{place - (place / 2)}");
        var program = $@"def main : {Repeat("Nat ** ", 3 * places.Length)}Top = let t0 : Ix 0 -> Nat = \_. 99 in "
            + $"{string.Concat(links)}let s0 = t40 in {string.Concat(shifts)}({string.Join(", ", reads)}, tt)";

        var expected = $"({string.Concat(places.Select(place => Repeat($"{place}, ", 3)))}tt)";
        Assert.Equal(Term(expected), Term(Run(program).Value));
    }

    [Fact]
    public void AHugeNormalFormPassesALimit() =>
        AssertLimit("ValueSize", Run(@"def main : * = elimNat (\_. *) Nat (\_ t. t -> t) 60", Tight));

    [Fact]
    public void ADeepNormalFormPassesALimit() =>
        AssertLimit("Nesting", Run(Church + "def main : N = thousand", new Limits { Nesting = 500 }));

    [Fact]
    public void AHugeTypePassesALimit() => AssertLimit("TypeSize", new IxChecker(new Limits { TypeSize = 10_000 })
        .Infer(Term("let x = tt in " + Repeat("let x = (x, x) in ", 60) + "x")));

    [Fact]
    public void AHugeComparisonPassesALimit() => AssertLimit("SolverSteps", Check(
        @"def e : elimNat (\_. *) Nat (\_ t. t -> t) 60 == elimNat (\_. *) Nat (\_ t. t -> t) 60 = refl", limits: Tight));

    [Fact]
    public void AHugeRangeUnderThePerIndexRulePassesALimit() => AssertLimit("SolverSteps", Check(
        $@"def e : (\i. elimIx (\_. Nat) 0 (\_. 0) i : Ix {Endless} -> Nat) == (\_. 0) = refl",
        limits: new Limits { SolverSteps = 100_000 }));

    [Fact]
    public void ALongEvaluationPassesALimitOnce() => AssertLimit("EvaluationSteps", Check(
        $@"def e : elimNat (\_. Nat) 0 (\_ r. r) {Endless} == 0 =
            refl def n : Nat = 1", limits: Tight with { CallDepth = 10 }));

    [Fact]
    public void DeepRecursionPassesALimit() =>
        AssertLimit("CallDepth", Run($@"def main : Nat =
            elimNat (\_. Nat) 0 (\_ r. elimNat (\_. Nat) 0 (\_ _. 0) r) {Endless}"));

    [Fact]
    public void EndlessAllocationPassesALimit() => AssertLimit("ValueSize", Run(
        $@"def loop : Nat -> Nat -> Nat = \n. elimNat (\_. Nat -> Nat) (\a. a) (\_ r a. r (Suc a)) n
        def main : Nat = loop {Endless} 0",
        new Limits { ValueSize = 100_000 }));

    [Fact]
    public void ALoopUnderAFalseHypothesisPassesALimit() => AssertLimit("EvaluationSteps", Run(
        """
        def fold : Ix 0 -> (Nat -> Nat) -> Nat = (\_ x. x : Ix 0 -> Nat -> Nat)
        def unfold : Ix 0 -> Nat -> Nat -> Nat = (\_ x. x : Ix 0 -> Nat -> Nat)
        def main : Ix 0 -> Nat = \h. let self : Nat -> Nat = \x. unfold h x x in self (fold h self)
        """,
        Tight));

    [Fact]
    public void ALongResultPassesALimit() =>
        AssertLimit("OutputSize", Run(Church + "def main : N = thousand", new Limits { OutputSize = 1000 }));
}
