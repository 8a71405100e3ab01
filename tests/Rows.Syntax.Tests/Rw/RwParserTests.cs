using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Rw;

public sealed class RwParserTests
{
    [Theory]
    [InlineData(@"a \/ b ++ l |> m |> f x.y", @"a \/ (b ++ (l |> (m |> (f (x.y)))))")]
    [InlineData("prj x (inj y)", "(prj[L] x) (inj[L] y)")]
    [InlineData(@"syn f r \l. l x", @"syn f r (\l. (l x))")]
    [InlineData("fold a b c d e", "(fold a b c d) e")]
    [InlineData(@"\@a @(b : *) x. x", @"\@a. \@(b : *). \x. x")]
    [InlineData("{a ▹ #b ▹ c} ▽ d", @"{a = (#b |> c)} \/ d")]
    [InlineData("if true ind", "(if true) ind")]
    public void TermsGroupAsTheGrammarSays(string text, string explicitly) =>
        Assert.Equal(RwParser.ParseTerm(explicitly).Value, RwParser.ParseTerm(text).Value);

    [Theory]
    [InlineData("#x |> f a -> b", "(#x |> (f a)) -> b")]
    [InlineData("l |> m |> a <= r", "(l |> (m |> a)) <=[L] r")]
    [InlineData("l |> forall a. a -> a", "l |> (forall a. (a -> a))")]
    [InlineData("a -> forall b c. p => b -> c", "a -> (forall b. (forall c. (p => (b -> c))))")]
    [InlineData("a -> (p, q) => b", "a -> (p => (q => b))")]
    [InlineData(@"<i : \a. a, k : N>", @"<i : (\a. a), k : (N)>")]
    [InlineData("Pi r a", "(Pi r) a")]
    [InlineData("(->) a (→)", "((->) a) (->)")]
    [InlineData("∀a. ⟨x ▹ a⟩ ≲[R] r ⇒ ⌊l⌋ → l ▹ Σ r", "forall a. <x : a> <=[R] r => Lab l -> l |> Sigma r")]
    public void TypesGroupAsTheGrammarSays(string text, string explicitly) =>
        Assert.Equal(RwParser.ParseType(explicitly).Value, RwParser.ParseType(text).Value);

    [Theory]
    [InlineData("postulate A : *", typeof(RwDecl.TypePostulate))]
    [InlineData("postulate C : ((Row) -> Label)", typeof(RwDecl.TypePostulate))]
    [InlineData("postulate a : A", typeof(RwDecl.Postulate))]
    [InlineData("postulate Succ : (Nat) -> Nat", typeof(RwDecl.Postulate))]
    public void APostulateOfAKindIsAType(string text, Type form) =>
        Assert.IsType(form, Assert.Single(RwParser.ParseProgram(text).Value.Declarations));

    [Theory]
    [InlineData("def a = «1»", "ROW0102", "expected a term, but found '1'")]
    [InlineData("def a = prj[«N»] x", "ROW0102", "expected the direction 'L' or 'R', but found 'N'")]
    [InlineData("def a = fold f g x«»", "ROW0102", "expected a term, but found the end of the text")]
    [InlineData("type A = Pi«[»N] r", "ROW0102", "expected a type, but found '['")]
    [InlineData("type A (c : «Comm») = c", "ROW0102", "expected a kind, but found 'Comm'")]
    [InlineData("postulate a : «*»", "ROW0102", "expected a type, but found '*'")]
    [InlineData("«import» Table", "ROW0102", "expected a declaration, but found 'import'")]
    [InlineData("def a = f «syn» g r x", "ROW0121", "an argument that starts with 'syn' needs brackets around it")]
    [InlineData("postulate «Pi» : *", "ROW0122", "'Pi' is reserved in types, and cannot be declared as a type or class")]
    [InlineData("type A = <x : a «|» r>", "ROW0230", "a row of Rω cannot have a tail")]
    public void AFaultIsReportedWhereItIs(string marked, string code, string message) =>
        Refuses(text => RwParser.ParseProgram(text), marked, code, message);

    [Fact]
    public void ParsingGoesOnAfterAnError()
    {
        const string Text = "postulate A : )\ndef a = ) x.type\ndef = b\ndef c = a";
        var result = RwParser.ParseProgram(Text);
        Assert.Equal([1, 2, 3], result.Diagnostics.Select(error => error.Span.Line));
        Assert.Equal("def c = a", result.Recovered!.Print());
        Assert.Equal("-- not parsed: A\n-- not parsed: a\ndef c = a", RwParser.ParseWithStandIns(Text).Recovered!.Print());
    }

    [Fact]
    public void ParsingGoesOnAfterAnErrorAtTheEndOfADeclarationOfAnyLength()
    {
        for (var length = 0; length < 200; length++)
        {
            var call = "f" + Repeat(" x", length);
            var result = RwParser.ParseWithStandIns($"def a = {call}\ndef b = {{l = {call},\ndef c = a");
            Assert.Equal("expected a field, but found 'def'", Assert.Single(result.Diagnostics).Message);
            Assert.EndsWith("\n-- not parsed: b\ndef c = a", result.Recovered!.Print(), StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("def f : forall (r s : Row *) l. (<(l) : A> <=[R] r, r + s ~ u) => Pi r -> l |> A = g")]
    [InlineData(@"def f = \@(a : *) (x : a). unlabel (prj[R] (#x |> x ++ {y = x})) #x")]
    [InlineData(@"type F (f : * -> *) = \a b. (forall c. c) -> (->) a b")]
    public void TidyTextPrintsAsItself(string text) => Assert.Equal(text, RwParser.ParseProgram(text).Value.Print());

    [Fact]
    public void EveryTreeParsesBackWithSpans()
    {
        var programs = Enumerable.Range(0, 400).Select(seed => new RandomRw(seed).Program()).ToList();
        Assert.Empty(MissingForms(programs, typeof(RwKind), typeof(RwType), typeof(RwTerm), typeof(RwDecl)));
        foreach (var program in programs)
        {
            RoundTrips(program, text => RwParser.ParseProgram(text));
            var nodes = RwParser.ParseProgram(program.Print()).Value.Descendants().Skip(1);
            Assert.All(nodes, node => Assert.NotEqual(0, node.Span.Length));
        }
    }

    [Theory]
    [InlineData("def f : ", "forall a. p => ", "a = x", "")]
    [InlineData("type T = ", "l |> ", "a", "")]
    [InlineData("type T = ", @"\a. (", "a", ") a")]
    [InlineData("def f = ", "l |> ", "x", "")]
    [InlineData("def f = ", @"syn f r \@a. ", "x", "")]
    public void DeepTextParsesPrintsAndComparesOnASmallStack(string head, string open, string core, string close) =>
        SmallThread.Run(() =>
        {
            var program = RwParser.ParseProgram(head + Repeat(open, 5_000) + core + Repeat(close, 5_000)).Value;
            Assert.True(program.Equals(RwParser.ParseProgram(program.Print()).Value));
            Assert.DoesNotContain("f", program.FreeVariables());
        });
}
