using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Trees;

public sealed class ScopeTests
{
    [Theory]
    [InlineData(@"def a = \x. x y {z = #w}.v", "y")]
    [InlineData("def a = let x = x in x y", "x y")]
    [InlineData("def a = case v of {(x) x -> x, else y -> y z}", "v x z")]
    [InlineData("def f = f", "f")]
    [InlineData("def f : T = f", "")]
    [InlineData("def a = b def b = a", "b")]
    [InlineData("newtype T = A class K a {k : a} instance K T {k = k T unT other}", "other")]
    public void FreeTermVariables(string program, string names) =>
        Assert.Equal(names, string.Join(' ', Program(program).FreeVariables()));

    [Theory]
    [InlineData("def f : forall a. a -> b = g @a @c", "b c")]
    [InlineData("def f = let x : forall a. a = g @a in x @b", "b")]
    [InlineData("def f = let x : forall a. a = g in x @a", "a")]
    [InlineData("def f : forall a. a = g def h = g @a", "a")]
    [InlineData("instance (Eq a, Eq b) => K (List a) {k = g @a}", "b")]
    [InlineData("class Eq a => K a {k : forall b. a b c}", "c")]
    public void FreeTypeVariables(string program, string names) =>
        Assert.Equal(names, string.Join(' ', Program(program).Free.In(Namespace.Type)));

    [Fact]
    public void ATypesFreeVariablesAreTypeVariables() =>
        Assert.Equal(["l", "r"], Scheme(@"forall t. <(l) : t> <= Lift (\a. a) r => Int").FreeVariables());

    [Theory]
    [InlineData(@"x (\x. x)", "y", @"y (\x. x)")]
    [InlineData(@"\y. x y", "y", @"\y1. y y1")]
    [InlineData(@"\y y1. x y y1", "y", @"\y1 y2. y y1 y2")]
    [InlineData(@"\y. x y y1", "y", @"\y2. y y2 y1")]
    [InlineData(@"\y. y", "y", @"\y. y")]
    [InlineData("let x = x in x", "1", "let x = 1 in x")]
    [InlineData("{x = x, (x) = r.x}", "l", "{x = l, (l) = r.x}")]
    [InlineData(@"\@a. x @a", "f @a", @"\@a1. f @a @a1")]
    [InlineData("(x : forall a. a)", "f @a", "(f @a : forall a1. a1)")]
    public void SubstitutingForXAvoidsCapture(string term, string replacement, string expected) =>
        Assert.Equal(Term(expected), Term(term).Substitute("x", Term(replacement)));

    [Fact]
    public void TypesAndTermsHaveSeparateNames()
    {
        Assert.Equal(Term(@"\(a : Int). a @Int"), Term(@"\(a : a). a @a").Substitute("a", Type("Int")));
        Assert.Equal(Term("1 @a"), Term("a @a").Substitute("a", Term("1")));
        Assert.Equal(Scheme("forall b1. Eq b => b1"), Scheme("forall b. Eq a => b").Substitute("a", Type("b")));
        Assert.Equal(Type(@"(\b1. b b1)"), Type(@"(\b. a b)").Substitute("a", Type("b")));
    }

    [Fact]
    public void SubstitutionObeysItsLaws()
    {
        var touched = 0;
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new RandomRho(seed);
            var (term, replacement) = (random.Term(4), random.Term(2));
            var free = term.FreeVariables();
            var result = term.Substitute("x", replacement);
            if (!free.Contains("x"))
            {
                Assert.Same(term, result);
                continue;
            }

            touched++;
            Assert.Equal(free.Remove("x").Union(replacement.FreeVariables()), result.FreeVariables());
            Assert.Equal(
                term.Free.In(Namespace.Type).Union(replacement.Free.In(Namespace.Type)), result.Free.In(Namespace.Type));
            Assert.True(term.Substitute("x", Term("fresh")).Substitute("fresh", replacement).AlphaEquals(result));
        }

        Assert.True(touched > 50);
    }

    [Fact]
    public void SubstitutionKeepsSpans()
    {
        var result = Term(@"\(y : T). x y").Substitute("x", Term("y"));
        Assert.Equal(
            [@"\(y : T). x y", "(y : T)", "T", "x y", "y", "y"], result.Descendants().Select(node => node.Span.Text()));
    }
}
