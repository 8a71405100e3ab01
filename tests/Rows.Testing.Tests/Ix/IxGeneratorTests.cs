using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing.Tests;

public sealed class IxGeneratorTests
{
    [Fact]
    public void EveryFormIsGenerated()
    {
        Assert.Empty(Forms.Missing<IxTerm>(Seeded.Values(IxGenerators.Terms(), 200).Select(typed => typed.Term)));
        Assert.Empty(Forms.Missing<IxTerm>(Seeded.Values(IxGenerators.DataTerms(), 200).Select(typed => typed.Term)));
    }

    [Fact]
    public void ShrunkTermsPrintAsWellTypedPrograms()
    {
        var terms = IxGenerators.Terms();
        Assert.All(
            Enumerable.Range(0, 10).SelectMany(seed => terms.Shrinker(terms.Draw(seed, 50)).Take(30)),
            shrunk => Assert.Empty(
                IxParser.ParseProgram(shrunk.ToString()).Then(program => new IxChecker().Check(program)).Diagnostics));
    }

    [Theory]
    [InlineData(@"elimNat (\_. Nat) 5 (\n _. n) 3", "2")]
    [InlineData(@"elimIx (\_. Ix 3) #0 (\j. FSuc (FSuc j)) #1", "#2")]
    [InlineData(@"let x = right tt in (elimSum P (\a. 0) (\b. b) x, elimEq P 1 refl)", "(tt, 1)")]
    public void TheInterpreterComputes(string term, string value) =>
        Assert.Equal(value, IxInterpreter.Meaning(IxParser.ParseTerm(term).Value));

    [Theory]
    [InlineData("1 2")]
    [InlineData("Suc #0")]
    [InlineData("elimEmpty Nat #0")]
    public void TheInterpreterNoticesWhatGoesWrong(string term) => Assert.Contains(
        "goes wrong",
        Assert.ThrowsAny<Exception>(() => IxInterpreter.Meaning(IxParser.ParseTerm(term).Value)).Message,
        StringComparison.Ordinal);
}
