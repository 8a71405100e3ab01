using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Rho;

public sealed class RhoParserTests
{
    [Theory]
    [InlineData(@"a \/ b \/ c || d", @"(a \/ b) \/ (c || d)")]
    [InlineData("a || b && c == d", "a || (b && (c == d))")]
    [InlineData("a < b :: c :: d ++ e", "a < (b :: (c :: (d ++ e)))")]
    [InlineData("a ++ b ++ c ^ d ^ e + f", "(a ++ b) ++ (c ^ (d ^ (e + f)))")]
    [InlineData("a - b + c * d / e", "(a - b) + ((c * d) / e)")]
    [InlineData("f x.a.b y * z", "((f ((x.a).b)) y) * z")]
    [InlineData("f @Int x @(List a)", "((f @Int) x) @(List a)")]
    [InlineData("prj x.a y", "(prj (x.a)) y")]
    [InlineData("a -1", "a - 1")]
    [InlineData("a * -b.c + d", "(a * (-(b.c))) + d")]
    [InlineData("-f x", "-(f x)")]
    [InlineData(@"\x.x.a", @"\x. (x.a)")]
    [InlineData(@"\x _ @a. x", @"\x. \_. \@a. x")]
    [InlineData(@"a ++ \x. x ++ b", @"a ++ (\x. (x ++ b))")]
    [InlineData(@"f a \x. g x + 1", @"f a (\x. (g x + 1))")]
    [InlineData(@"unlabel x if a then b else c d", "unlabel x (if a then b else (c d))")]
    [InlineData("1 + let x = 2 in x + 3", "1 + (let x = 2 in (x + 3))")]
    [InlineData("let f x (y : Int) = x in f", @"let f = \x. \(y : Int). x in f")]
    [InlineData("case x of {a y -> y} + 1", "(case x of {a y -> y}) + 1")]
    [InlineData("x.name", "x.\"name\"")]
    [InlineData("x.name", "x.(#name)")]
    [InlineData("{a=-1,b=\\x.x}", "{a = (-1), b = (\\x. x)}")]
    [InlineData("x -- a comment\r\n  y", "x y")]
    [InlineData("λx. {a ▹ x} ▽ [b ▷ x] ▿ y ∇ z", @"\x. {a = x} \/ [b = x] \/ y \/ z")]
    public void TermsGroupAsTheGrammarSays(string text, string explicitly) =>
        Assert.Equal(Term(explicitly), Term(text));

    [Theory]
    [InlineData("a -> b -> c", "a -> (b -> c)")]
    [InlineData("f a b -> c", "((f a) b) -> c")]
    [InlineData("Pi r -> Sigma s", "(Pi[C] r) -> (Sigma[C] s)")]
    [InlineData("Lift f r + s ~ Lift g t => a", "((Lift f r) +[C] s ~ (Lift g t)) => a")]
    [InlineData("(f a) b <= r => (a) -> b", "(f a b <=[C] r) => (a -> b)")]
    [InlineData("(Eq a) => a", "Eq a => a")]
    [InlineData("Eq a => Show a => a", "(Eq a, Show a) => a")]
    [InlineData("forall a. forall b. a", "forall a b. a")]
    [InlineData("forall (a b : Row). a", "forall (a : Row *) (b : (Row (*))). a")]
    [InlineData("forall (f : Row -> * -> *). f", "forall (f : (Row *) -> (* -> *)). f")]
    [InlineData("r<=<a:<b:Int>>=>a", "r <= <a : <b : Int> > => a")]
    [InlineData(@"Lift (\a b. a) r", @"Lift (\a. (\b. a)) r")]
    [InlineData(
        "∀(r : Row ★) (t : ⋆). ⟨(l) ▹ t⟩ ≲ r ⇒ ⌊l⌋ → Πr",
        "forall (r : Row *) (t : *). <(l) : t> <= r => Lab l -> Pi r")]
    [InlineData("a ⊙[N] b ~ c ⇒ Σ[N] ⟨⟩", "a +[N] b ~ c => Sigma[N] <>")]
    public void SchemesGroupAsTheGrammarSays(string text, string explicitly) =>
        Assert.Equal(Scheme(explicitly), Scheme(text));

    [Theory]
    [InlineData("def f x @a (y : a) = x", @"def f = \x @a (y : a). x")]
    [InlineData("def x : Pi <x : Int>= y", "def x : Pi <x : Int> = y")]
    [InlineData("def x : Pi <>= y", "def x : Pi <> = y")]
    [InlineData("instance r <= <a : Int>=> K (Pi r) {}", "instance (r <= <a : Int>) => K (Pi r) {}")]
    [InlineData("instance K Int {k x = x}", @"instance K Int {k = \x. x}")]
    [InlineData("def a = f x def b = 2", "def a = f x\ndef b = 2")]
    public void DeclarationsReadAsTheGrammarSays(string text, string explicitly) =>
        Assert.Equal(Program(explicitly), Program(text));

    [Theory]
    [InlineData("[a = 1]", typeof(RhoTerm.Variant))]
    [InlineData("[\"a b\" = 1]", typeof(RhoTerm.Variant))]
    [InlineData("[if = 1]", typeof(RhoTerm.Variant))]
    [InlineData("[(l) = x]", typeof(RhoTerm.Variant))]
    [InlineData("[(f (l)) ▹ (x)]", typeof(RhoTerm.Variant))]
    [InlineData("[a == 1]", typeof(RhoTerm.List))]
    [InlineData("[(l) == x]", typeof(RhoTerm.List))]
    [InlineData("[(l), x]", typeof(RhoTerm.List))]
    [InlineData("[\"=\"]", typeof(RhoTerm.List))]
    [InlineData("[]", typeof(RhoTerm.List))]
    [InlineData("#{a, (l)}", typeof(RhoTerm.Labels))]
    [InlineData("\"let\"", typeof(RhoTerm.Text))]
    [InlineData("Pi", typeof(RhoTerm.Var))]
    [InlineData("-(5)", typeof(RhoTerm.Negate))]
    public void LookalikesAreToldApart(string text, Type form) => Assert.IsType(form, Term(text));

    [Fact]
    public void ASignIsPartOfItsLiteral()
    {
        Assert.Equal(new RhoTerm.Int(long.MinValue), Term("-9223372036854775808"));
        Assert.Equal(new RhoTerm.Float(-1.5), Term("-1.5"));
        Assert.Equal(new RhoTerm.Float(-0.0), Term("-0.0e5"));
        Assert.Equal(new RhoTerm.Float(250), Term("2.5E+2"));
    }

    [Theory]
    [InlineData("def")]
    [InlineData("type")]
    [InlineData("class")]
    [InlineData("instance")]
    [InlineData("forall")]
    [InlineData("case")]
    [InlineData("true")]
    [InlineData("Pi")]
    public void AnyKeywordCanBeAField(string word)
    {
        const string Template = "def f : Pi <@ : Lab #@> = case [@ = {@ = #@}.@] of {@ x -> #{@}}";
        Assert.Equal(Program(Template.Replace("@", $"\"{word}\"")), Program(Template.Replace("@", word)));
    }

    [Fact]
    public void OnlyABareElseIsTheLastArm()
    {
        var arms = Assert.IsType<RhoTerm.Case>(Term("case v of {\"else\" x -> 1, else y -> 2}")).Arms;
        Assert.Equal([new RhoTerm.Label("else"), null], arms.Select(arm => arm.Label));
    }

    [Fact]
    public void LabelsAreComposedUnlessEscaped()
    {
        Assert.Equal(new RhoTerm.Label("\u00e9"), Term("#e\u0301"));
        Assert.Equal(new RhoTerm.Label("\u00e9 x"), Term("#\"e\u0301 x\""));
        Assert.Equal(new RhoTerm.Label("\u00e9\\u"), Term("#\"e\u0301\\\\u\""));
        Assert.Equal(new RhoTerm.Label("e\u0301"), Term("#\"e\\u0301\""));
        Assert.Equal(new RhoTerm.Text("e\u0301"), Term("\"e\u0301\""));
    }

    [Fact]
    public void SpansCoverTheirPhrases()
    {
        string[] term =
        [
            @"\x (y : T). (x + y) * f.a", "x", "(y : T). (x + y) * f.a", "(y : T)", "T", "(x + y) * f.a", "x + y",
            "x", "y", "f.a", "f", "a",
        ];
        Assert.Equal(term, Term(term[0]).Descendants().Select(node => node.Span.Text()));

        string[] type =
            ["(f a) b -> Pi <x : t>", "(f a) b", "f a", "f", "a", "b", "Pi <x : t>", "Pi", "<x : t>", "x : t", "x", "t"];
        Assert.Equal(type, Type(type[0]).Descendants().Select(node => node.Span.Text()));
    }

    [Fact]
    public void ADeclarationPointsAtItsName()
    {
        var program = Program(
            "import M type A a = a newtype B = A class Eq a => K a {} instance K a => K (List a) {} def f x = x");
        Assert.Equal(["M", "A", "B", "K", "K (List a)", "f"], program.Declarations.Select(found => found.Span.Text()));
    }

    [Fact]
    public void EveryNodeHasASpan()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var nodes = Program(new RandomRho(seed).Program().Print()).Descendants().Skip(1);
            Assert.All(nodes, node => Assert.NotEqual(0, node.Span.Length));
        }
    }

    [Fact]
    public void AnEmptyFileIsAnEmptyProgram() => Assert.Empty(Program("\uFEFF -- nothing\n").Declarations);
}
