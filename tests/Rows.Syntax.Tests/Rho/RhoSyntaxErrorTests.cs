using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Rho;

public sealed class RhoSyntaxErrorTests
{
    [Theory]
    [InlineData("def a = 1 +«»", "a term", "the end of the text")]
    [InlineData("«x» = 1", "a declaration", "'x'")]
    [InlineData("def «let» = 1", "a name", "'let'")]
    [InlineData("def «=» 1", "a name", "'='")]
    [InlineData("def f x «:» Int = 1", "a parameter or '='", "':'")]
    [InlineData(@"def a = \x «->» x", "a parameter or '.'", "'->'")]
    [InlineData(@"def a = \«.» x", "a parameter", "'.'")]
    [InlineData("def a = «_»", "a term", "'_'")]
    [InlineData("def a = (1«,» 2)", "')'", "','")]
    [InlineData("def a = 1«)»", "the end of the declaration", "')'")]
    [InlineData("def a = x «⊙» y", "the end of the declaration", "'⊙'")]
    [InlineData("def a = {x «:» 1}", "'='", "':'")]
    [InlineData("def a = {x = 1,«}»", "a field", "'}'")]
    [InlineData("def a = {«∀» = 1}", "a field", "'∀'")]
    [InlineData("def a = {x = 1, «def» b = 2", "a field", "'def'")]
    [InlineData("def a = [x = 1«,» y = 2]", "']'", "','")]
    [InlineData("def a = [(f) (x) «=» 1]", "',' or ']'", "'='")]
    [InlineData("def a = # «x»", "a name or a string straight after '#'", "'x'")]
    [InlineData("def a = if x then y«»", "'else'", "the end of the text")]
    [InlineData("def a : <x : Int «⟩» = 1", "',', '|' or '>'", "'⟩'")]
    [InlineData("def a : <x : Int |«>» = 1", "a row after '|'", "'>'")]
    [InlineData("def a : <x : Int, «|» r> = 1", "a field", "'|'")]
    [InlineData("def a : ⟨x : Int | r«>» = 1", "'⟩'", "'>'")]
    [InlineData("def a = x «|» y", "the end of the declaration", "'|'")]
    [InlineData("def a : <x : Int,«>» = 1", "a field", "'>'")]
    [InlineData("def a : (Int, Int) «->» Int = 1", "'=>'", "'->'")]
    [InlineData("def a : (Eq a,«)» => a = 1", "a type", "')'")]
    [InlineData("def a : r + s «=>» Int = 1", "'~'", "'=>'")]
    [InlineData("def a : forall «A». A = 1", "a type variable, which starts with a small letter", "'A'")]
    [InlineData("def a : forall «.» Int = 1", "a type variable", "'.'")]
    [InlineData("def a : forall (r : «Int»). r = 1", "a kind", "'Int'")]
    [InlineData("type «t» = Int", "a name that starts with a capital letter", "'t'")]
    [InlineData("class K «{»}", "a type variable", "'{'")]
    [InlineData("instance «k» Int {}", "the name of a class", "'k'")]
    [InlineData("instance K List «a» {}", "'{'", "'a'")]
    public void AnUnexpectedTokenIsNamed(string marked, string wanted, string found) =>
        Refuses(text => RhoParser.ParseProgram(text), marked, "ROW0102", $"expected {wanted}, but found {found}");

    [Theory]
    [InlineData("def a = x < y «==» z", "ROW0103", "'==' cannot follow '<' without brackets")]
    [InlineData("def a = «9223372036854775808»", "ROW0120", "this number is out of range: it would overflow an Int")]
    [InlineData("def a = «-9223372036854775809»", "ROW0120", "this number is out of range: it would overflow an Int")]
    [InlineData("def a = «1e999»", "ROW0120", "this number is out of range for a Float")]
    [InlineData("def a = «-1.0e-999»", "ROW0120", "this number is out of range for a Float")]
    [InlineData("def a = f «prj» x", "ROW0121", "an argument that starts with 'prj' needs brackets around it")]
    [InlineData("type A = List «Pi» r", "ROW0121", "an argument that starts with 'Pi' needs brackets around it")]
    [InlineData("class «C» a {}", "ROW0122", "'C' is reserved in types, and cannot be declared as a type or class")]
    [InlineData("newtype «Lift» = A", "ROW0122", "'Lift' is reserved in types, and cannot be declared as a type or class")]
    [InlineData("def a : («forall» a. a) -> Int = 1", "ROW0123", "'forall' cannot stand inside a type")]
    [InlineData("def a : Int -> «Eq a =>» a = 1", "ROW0123", "a context cannot stand inside a type")]
    [InlineData("def a = case v of {«else» x -> 1, a y -> 2}", "ROW0124", "the 'else' arm must be the last")]
    [InlineData("class K a «b» {}", "ROW0125", "a class has exactly one parameter")]
    [InlineData("type A = <«|» r>", "ROW0230", "a row with a tail needs a field before '|'")]
    [InlineData("type A = <«r» | x : Int>", "ROW0230", "a row has one tail, which comes after all its fields")]
    [InlineData("type A = <x : a | «r», y : a>", "ROW0230", "a row has one tail, which comes after all its fields")]
    [InlineData("type A = <x : a | «y» : a>", "ROW0230", "a row has one tail, which comes after all its fields")]
    [InlineData("type A = <x : a | «r» | s>", "ROW0230", "a row has one tail, which comes after all its fields")]
    public void AFaultHasItsOwnWording(string marked, string code, string message) =>
        Refuses(text => RhoParser.ParseProgram(text), marked, code, message);

    [Fact]
    public void APhraseMustFillItsText() => Refuses(
        text => RhoParser.ParseType(text), "Int «=»", "ROW0102", "expected the end of the text, but found '='");

    [Fact]
    public void EveryBadDeclarationIsReportedAndTheGoodOnesAreKept()
    {
        var result = RhoParser.ParseProgram("def a = (1\ndef b = 2\ndef c = $\ndef d = {x = 1,\ndef e = x.\ndef f = 3");
        Assert.Equal([2, 3, 5, 6], result.Diagnostics.Select(error => error.Span.Line));
        Assert.Equal(Program("def b = 2 def f = 3"), result.Recovered);
    }

    [Theory]
    [InlineData("x.type #class {def = 1, import = 2} [type = 1] #{type, class}")]
    [InlineData("case v of {type x -> 1, class (y : T) -> 2}")]
    [InlineData("(x : Pi <type : A, instance ▹ B>)")]
    public void RecoveryPassesOverKeywordsThatAreFields(string rest)
    {
        var result = RhoParser.ParseProgram($"def a = ) {rest} def b = 1");
        Assert.Single(result.Diagnostics);
        Assert.Equal(Program("def b = 1"), result.Recovered);
    }

    [Theory]
    [InlineData("def f x = )", "f")]
    [InlineData("def 1", "")]
    [InlineData("type T a = )", "T")]
    [InlineData("newtype T = )", "T unT")]
    [InlineData("newtype = Int", "")]
    [InlineData("instance K Int {k = )}", "")]
    [InlineData("class (Eq a, Show a) => K (a : *) {f : Pi <x : a, y : a> -> , g : forall (b : *). b}", "K f g")]
    [InlineData("class K a {f : (a -> Int g : a", "K f g")]
    public void AStandInHasTheNamesThatCanBeSeen(string text, string names)
    {
        var result = RhoParser.ParseWithStandIns(text + "\ndef next : Int = 1");
        Assert.Single(result.Diagnostics);
        Assert.Collection(
            result.Recovered!.Declarations,
            first => Assert.Equal(names, string.Join(' ', Assert.IsType<RhoDecl.Broken>(first).Names)),
            second => Assert.IsType<RhoDecl.Def>(second));
    }

    [Fact]
    public void DamagedTextGivesATreeOrDiagnostics()
    {
        var random = new Random(1);
        var refused = 0;
        for (var seed = 0; seed < 400; seed++)
        {
            var text = new RandomRho(seed).Program().Print(new() { Unicode = seed % 2 == 0 });
            var at = random.Next(text.Length);
            var result = RhoParser.ParseWithStandIns(text.Remove(at, Math.Min(random.Next(6), text.Length - at)));
            refused += result.Succeeded ? 0 : 1;
            Assert.All(result.Diagnostics, error => Assert.StartsWith("input(", error.ToString()));
            RoundTrips(
                new RhoProgram(result.Recovered!.Declarations.RemoveAll(found => found is RhoDecl.Broken)),
                printed => RhoParser.ParseProgram(printed));
        }

        Assert.InRange(refused, 100, 350);
    }
}
