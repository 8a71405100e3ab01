using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Trees;

public sealed class EqualityTests
{
    [Fact]
    public void EqualityAndHashingIgnoreSpans()
    {
        var (a, b) = (Term("{a = [1, x]}"), Term("  { a=[ 1,x ] }"));
        Assert.NotEqual(a.Span, b.Span);
        Assert.True(a == b && a.Equals((object)b) && ((Node)a).Equals(b));
        Assert.Single(new HashSet<RhoTerm> { a, b });
    }

    [Fact]
    public void TreesAreEqualExactlyWhenTheirTextsAre()
    {
        var terms = Enumerable.Range(0, 150).Select(seed => new RandomRho(seed % 120).Term(1))
            .Select(term => (Tree: term, Text: term.Print())).ToList();
        foreach (var (a, b) in terms.SelectMany(a => terms.Select(b => (a, b))))
        {
            Assert.Equal(a.Text == b.Text, a.Tree == b.Tree);
            Assert.True(a.Tree != b.Tree || a.Tree.GetHashCode() == b.Tree.GetHashCode());
        }
    }

    [Fact]
    public void LookalikesDiffer()
    {
        Assert.NotEqual(Term("0.0"), Term("-0.0"));
        Assert.NotEqual(Term("#a"), Term("\"a\""));
        Assert.NotEqual<Node>(new RhoKind.Star(), new RwKind.Star());
        Assert.NotEqual<RhoKind>(new RhoKind.Star(), new RhoKind.Label());
        Assert.False(Term("x").Equals(null));
        Assert.Equal(new RhoTerm.Float(double.NaN), new RhoTerm.Float(double.NaN));
    }

    [Fact]
    public void WithKeepsTheSpanAndNothingThatWasCached()
    {
        var original = Assert.IsType<RhoTerm.App>(Term("f x"));
        Assert.Equal(["f", "x"], original.FreeVariables());
        Assert.Equal(Term("f x").GetHashCode(), original.GetHashCode());

        var changed = original with { Argument = Term("y") };
        Assert.Equal(["f", "y"], changed.FreeVariables());
        Assert.Equal(Term("f y").GetHashCode(), changed.GetHashCode());
        Assert.Equal(original.Span, changed.Span);
    }

    [Theory]
    [InlineData(true, @"\x y. x", @"\y x. y")]
    [InlineData(true, @"\_. z", @"\x. z")]
    [InlineData(true, "let x = x in x", "let y = x in y")]
    [InlineData(true, "case v of {a x -> x, else x -> y}", "case v of {a z -> z, else w -> y}")]
    [InlineData(true, "(f @a : forall a. a)", "(f @b : forall b. b)")]
    [InlineData(true, @"\@a a. a @a", @"\@b c. c @b")]
    [InlineData(false, @"\x y. x", @"\x y. y")]
    [InlineData(false, @"\x. y", @"\y. y")]
    [InlineData(false, @"\y. y", @"\x. y")]
    [InlineData(false, @"\x. x.x", @"\y. y.y")]
    [InlineData(false, @"\(x : A). x", @"\x. x")]
    [InlineData(false, "let x : forall a. a = f in x @a", "let x : forall b. b = f in x @b")]
    public void AlphaEquivalenceOfTerms(bool expected, string a, string b) =>
        Assert.Equal(expected, Term(a).AlphaEquals(Term(b)));

    [Theory]
    [InlineData(true, "type T a = a", "type T b = b")]
    [InlineData(true, "class Eq a => K a {k : a}", "class Eq b => K b {k : b}")]
    [InlineData(true, "instance Eq a => K (P a b) {k = f @b}", "instance Eq b => K (P b a) {k = f @a}")]
    [InlineData(true, @"instance K (P (\b. b) a b) {}", @"instance K (P (\c. c) a b) {}")]
    [InlineData(false, "instance Eq a => K (P a b) {}", "instance Eq a => K (P b a) {}")]
    [InlineData(false, "def f : T = f", "def g : T = g")]
    public void AlphaEquivalenceOfPrograms(bool expected, string a, string b) =>
        Assert.Equal(expected, Program(a).AlphaEquals(Program(b)));

    [Fact]
    public void AMalformedTreeIsAWrongArgument()
    {
        Node[] trees =
        [
            new RhoTerm.App(Term("f"), null!),
            new RhoTerm.Var(null!),
            new RhoTerm.Lam(null!, Term("x")),
            new RhoTerm.List(default),
            new RhoTerm.List([null!]),
            new RhoType.Comm((Commutativity)7),
            new RhoProgram([new RhoDecl.Class([], "K", "a", default)]),
            new RhoDecl.Instance([], "K", null!, []),
            new RwTerm.Annotated(new RwTerm.Var("x"), new RwType.Forall("a", null!)),
        ];
        foreach (var tree in trees)
        {
            Assert.Throws<ArgumentException>(() => tree.GetHashCode());
            Assert.Throws<ArgumentException>(() => tree.Print());
            Assert.Throws<ArgumentException>(() => tree.Free);
            Assert.Throws<ArgumentException>(() => new Budget(Limits.Default, default).Admit(tree));
        }
    }
}
