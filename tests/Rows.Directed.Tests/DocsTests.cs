using System.Text.RegularExpressions;
using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

public sealed class DocsTests
{
    private static readonly string Page = Repository.Read("docs/directed.md").Text;

    [Fact]
    public void EveryProgramIsProved() =>
        Assert.Equal([3, 6, 1], Blocks("dtt").Select(program => new Library(program).Proofs.Count));

    [Fact]
    public void TheCSharpExampleIsThisOne()
    {
        var context = DirectedContext.Empty.WithCategory("A").WithFamily("P", Plus("A"));
        var checker = new DirectedChecker();
        var (x, y) = (Obj("x"), Obj("y"));

        // Check a term, and ask for its proof.
        var sequent = Sequent(Wires("A", "x", "y"), [Assume("p", Atom("P", x)), Assume("f", Hom(x, y))], Atom("P", y));
        var proof = checker.Check(Var("f").LetRefl(Var("p")), sequent, context).Value.Elaborate().Value;

        // Or make the same proof rule by rule.
        var identity = checker.Derive(new ProofStep.Identity(Wires("A", "x"), "p", Atom("P", x)), context).Value;
        var pushed = checker.Derive(new ProofStep.HomLeft(identity, "f", "x", "y"), context).Value;

        Assert.Equal(proof.Derivation.Render().Value, pushed.Derivation.Render().Value);
        var source = Repository.Read("tests/Rows.Directed.Tests/DocsTests.cs").Text;
        Assert.All(Blocks("csharp").Single().Split('\n').Skip(1), line => Assert.Contains(line, source));
    }

    private static IEnumerable<string> Blocks(string language) =>
        Regex.Matches(Page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value);
}
