using Rows.Syntax;

namespace Rows.Core.Tests;

/// <summary>Work without a practical end stops at a limit, or when it is cancelled.</summary>
public sealed class StoppingTests
{
    private const string Endless = "9000000000000000000";

    private const string Church = """
        def two : forall {a}. ![*] (a -> a) -> a -> a = \s z. s (s z)
        def square : ![*] (forall {a}. ![*] (a -> a) -> a -> a) -> forall {a}. ![*] (a -> a) -> a -> a = \n s. n (n s)
        """;

    public static TheoryData<string, string> BlowUps => new()
    {
        { ".rho", "type T0 a = a «type T§ a = T¤ (T¤ a) »def main = 1" },
        { ".rho", @"def f : Int -> Int = \n. f n  def main = f 0" },
        { ".rho", "newtype T = List T  def d0 = T [] «def d§ = T [d¤, d¤] »def main = d¶" },
        { ".rw", @"postulate A : *  postulate a : A  def f0 (x : A) = x «def f§ (x : A) = f¤ (f¤ x) »def main = f¶ a" },
        { ".fw", @"def main : Int = letrec f : Int -> Int = \(n : Int). f n in f 0" },
        { ".ix", $@"def e : elimNat (\_. Nat) 0 (\_ r. r) {Endless} == 0 = refl" },
        { ".ix", @"def e : elimNat (\_. *) Nat (\_ t. t -> t) ¶ == elimNat (\_. *) Nat (\_ t. t -> t) ¶ = refl" },
        { ".omn", "term t0 = id «term t§ = t¤, t¤ »" },
        { ".omn", "expr r = (inl unit | inr unit)«, (inl unit | inr unit)»" },
        { ".grd", Church + @" def main : Unit = «square (»two«)» (\u. u) unit" },
    };

    [Theory]
    [MemberData(nameof(BlowUps))]
    public void ABlowUpEndsAtALimit(string extension, string pattern) => Assert.Equal(
        TextErrors.LimitCode,
        Calculus.For(extension).Language.Run(new Request(Deep.Expand(pattern, 60)) { Limits = Fuzzer.Tight })!
            .Diagnostics[0].Code);

    [Theory]
    [MemberData(nameof(BlowUps))]
    public void ABlowUpUnderNoLimitEndsWhenItIsCancelled(string extension, string pattern)
    {
        var none = new Limits
        {
            TypeSize = int.MaxValue,
            SolverSteps = long.MaxValue,
            CallDepth = int.MaxValue,
            EvaluationSteps = long.MaxValue,
            OutputSize = int.MaxValue,
        };
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
        var request = new Request(Deep.Expand(pattern, 60)) { Limits = none, Cancellation = soon.Token };
        Assert.Throws<OperationCanceledException>(() => Calculus.For(extension).Language.Run(request));
    }

    [Theory]
    [InlineData(".rho", "def main = «(»1«)»")]
    [InlineData(".rho", "def main = «{a = [»1«]}»")]
    [InlineData(".rho", "type T = «Pi <a : »Int«>»")]
    [InlineData(".rho", "def main = «let x = y in »x")]
    [InlineData(".rho", "def main = «- »1")]
    [InlineData(".rho", "type T = «Int -> »Int")]
    [InlineData(".rw", "postulate p : «forall t. t -> »t")]
    [InlineData(".rw", "postulate p : «<> <= r => »t")]
    [InlineData(".rw", "postulate p : «<a : t> + r ~ s => »t")]
    [InlineData(".rw", "postulate K : «* -> »*")]
    [InlineData(".ix", "postulate p : «Nat ** »Nat")]
    [InlineData(".ix", "postulate p : «Nat ** Nat -> »Nat")]
    [InlineData(".dtt", "def d : |- «end x : A. »I() = x")]
    [InlineData(".omn", "expr r = «inl »unit")]
    [InlineData(".omn", "expr r = «fold [I] »unit")]
    [InlineData(".grd", "postulate p : «![?] »Unit")]
    [InlineData(".rw", "def main = «f (»a«)»")]
    [InlineData(".fw", "type T = «Prod {»Int«}»")]
    [InlineData(".ix", "def main : Nat = «Suc (»0«)»")]
    [InlineData(".omn", "expr r = «(»unit«)»")]
    [InlineData(".grd", "def main = «inl (»unit«)»")]
    [InlineData(".dtt", "def d : |- I() = «f(»t«)»")]
    public void NestingPastTheDefaultLimitIsRefusedInLittleMemory(string extension, string pattern)
    {
        var request = new Request(Deep.Expand(pattern, Limits.Default.Nesting + 2));
        var bytes = Deep.Allocated(() => AssertTooDeep(extension, request));
        Assert.InRange(bytes, 0, 4_000_000);
    }

    [Theory]
    [InlineData(".rho", "def main = «let x = 1 in »x")]
    [InlineData(".rho", "def main = «1 + »1")]
    [InlineData(".rho", "def main «x »= x")]
    [InlineData(".rw", @"def main = «\x. »x")]
    [InlineData(".ix", "def main : Nat = («0, »0)")]
    [InlineData(".fw", "def main : Int = «if true then 1 else »1")]
    [InlineData(".ix", "def main : * = «Nat -> »Nat")]
    [InlineData(".omn", "expr r = «inl »unit")]
    [InlineData(".grd", @"def main = «\x. »x")]
    [InlineData(".dtt", "def d : |- I() = «let (i, t) = t in »t")]
    public void TenTimesTheLimitCostsNoMoreThanTwiceIt(string extension, string pattern)
    {
        var limits = new Limits { Nesting = 2_000 };
        long Bytes(int times)
        {
            var request = new Request(Deep.Expand(pattern, times * limits.Nesting)) { Limits = limits };
            return Deep.Allocated(() => AssertTooDeep(extension, request));
        }

        Assert.InRange(Bytes(2) * 1.2, Bytes(10), double.MaxValue);
    }

    [Theory]
    [InlineData("«(»[«(a < b : Bool), a < b, (x : Pi <a : Int>), »a]«)»")]
    [InlineData(@"«(»[«\x. let y = x in if a then \z. z else y, »a]«)»")]
    [InlineData("«(»[«r.if, #let, {forall = r.let}, »a]«)»")]
    [InlineData(@"«let f : forall a. a -> a = \x. if a then let y = x in y else x in »f")]
    public void LevelsThatEndAreNotCountedAsNesting(string pattern) => Assert.Empty(
        RhoParser.ParseTerm(Deep.Expand(pattern, 1_100), new Limits { Nesting = 1_110 }).Diagnostics);

    [Theory]
    [InlineData(".rho", "def main = «case a of {b y -> »y«}»")]
    [InlineData(".rho", "def main = «(»[«(f : Int -> Int -> Int), - - 1, »a]«)»")]
    [InlineData(".rw", "postulate p : «Pi <a : t -> t -> t, b : t -> t> -> »t")]
    [InlineData(".rw", "postulate p : «(t -> t) + r ~ s => »t")]
    [InlineData(".ix", "postulate p : «Nat ** Nat ** Nat -> »Nat")]
    [InlineData(".omn", "type T = «(»I«)» type U = «rec X. rec Y. X + »I")]
    public void ArrowsAndPrefixesCountOnlyWhileTheyAreOpen(string extension, string pattern) => Assert.DoesNotContain(
        Calculus.For(extension).Language
            .Check(new Request(Deep.Expand(pattern, 1_500)) { Limits = new Limits { Nesting = 1_510 } })!.Diagnostics,
        error => error.Code == TextErrors.LimitCode);

    [Theory]
    [InlineData(".rho", "def i x = x def main = «i »1")]
    [InlineData(".rw", "def i : forall t. t -> t = \\x. x def main = «i »{}")]
    public void ATypeThatDoublesIsCutShortInADerivation(string extension, string pattern)
    {
        var language = Calculus.For(extension).Language;
        var text = language.Explain(new Request(Deep.Expand(pattern, 100)), "main", ExplainFormat.Text)!.Value;
        Assert.InRange(text.Length, 1, 1_000_000);
    }

    [Theory]
    [InlineData(@"def f = «(\(x : Sigma <f¤ : Int>). 1) \/ »(\(x : Sigma <z : Int>). 1)")]
    [InlineData("def main = let r = {} in «let r = r ++ {f¤ = 1} in »r")]
    [InlineData("def e x = {} def main = e 1« ++ {f¤ = 1}»")]
    public void ARowThatGrowsAtEachStepEndsAtTheLimitOnSteps(string pattern)
    {
        var rows = new RowsEngine(new RowsOptions { Limits = new Limits { SolverSteps = 200_000 } });
        Assert.Empty(rows.Check(Deep.Expand(pattern, 100)).Diagnostics);
        Assert.StartsWith(
            "the limit SolverSteps",
            Assert.Single(rows.Check(Deep.Expand(pattern, 2_000)).Diagnostics).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void PrintingMakesNothingPastTheLimitOnOutput()
    {
        var rows = new RowsEngine();
        var program = rows.Check(Deep.Expand("def r = «{a = »1«}» def main = r == r", 400)).Value.Translate().Value;
        var length = 0;
        var whole = Deep.Allocated(() => length = program.Print().Length);
        var options = new PrintOptions { Limits = new Limits { OutputSize = length / 4 } };
        Assert.InRange(Deep.Allocated(() => Assert.Throws<RowsException>(() => program.Print(options))), 1, whole / 2);
    }

    private static void AssertTooDeep(string extension, Request request) => Assert.StartsWith(
        "the limit Nesting",
        Assert.Single(Calculus.For(extension).Language.Check(request)!.Diagnostics).Message,
        StringComparison.Ordinal);
}
