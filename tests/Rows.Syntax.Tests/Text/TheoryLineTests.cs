using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Text;

public sealed class TheoryLineTests
{
    [Theory]
    [InlineData("theory unordered", "unordered")]
    [InlineData("theory unordered-scoped", "unordered-scoped")]
    [InlineData("theory \"my own\"", "my own")]
    public void TheLineComesFirstButForComments(string line, string name)
    {
        var text = $"-- A comment.\n\n{line}-- Another.\ndef a = b";
        var (rho, rw) = (Program(text), RwParser.ParseProgram(text).Value);
        Assert.Equal(Program("def a = b").WithTheory(name), rho);
        Assert.Equal(RwParser.ParseProgram("def a = b").Value.WithTheory(name), rw);
        Assert.All([rho.Theory!, rw.Theory!], theory => Assert.Equal(line, theory.Span.Text()));
        Assert.All<Node>([rho, rw], program => Assert.Equal($"{line}\ndef a = b", program.ToString()));
    }

    [Fact]
    public void TheLineIsPartOfTheTree()
    {
        var program = Program("theory scoped def a = b");
        Assert.NotEqual(Program("def a = b"), program);
        Assert.False(program.AlphaEquals(program.WithTheory("simple")));
        Assert.Equal(Program("theory scoped def a = c"), program.Rewrite<RhoTerm>(_ => Term("c")));
    }

    [Fact]
    public void TheWordIsNotReserved()
    {
        var program = Program("def theory x = x\ndef a = theory\ntheory simple\ndef b = a");
        Assert.Null(program.Theory);
        Assert.Equal(Term("theory theory simple"), Assert.IsType<RhoDecl.Def>(program.Declarations[1]).Body);
    }

    [Theory]
    [InlineData("theory «def» a = b", "expected the name of a row theory, such as 'unordered', but found 'def'")]
    [InlineData("theory a- «b»", "expected the rest of the theory's name straight after '-', but found 'b'")]
    [InlineData("theory unordered «scoped»", "expected the end of the declaration, but found 'scoped'")]
    public void AMalformedLineIsReported(string marked, string message)
    {
        Refuses(text => RhoParser.ParseProgram(text), marked, "ROW0102", message);
        Refuses(text => RwParser.ParseProgram(text), marked, "ROW0102", message);
    }

    [Theory]
    [InlineData("import Table\n«theory unordered»\ndef a = b")]
    [InlineData("theory simple\n«theory unordered»")]
    [InlineData("type T = Int\n«theory unordered-scoped»\ndef a = b")]
    public void AMisplacedLineIsReported(string marked) => Refuses(
        text => RhoParser.ParseProgram(text), marked, "ROW0231", "the 'theory' line must come first in its file");

    [Theory]
    [InlineData("theory unordered\ndef main = 1", true)]
    [InlineData("theory x", false)]
    public void ALineAndADeclarationStartAProgram(string text, bool isProgram) =>
        Assert.Equal(isProgram, RhoParser.StartsWithDeclaration(text));
}
