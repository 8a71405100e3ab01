using Rows.Syntax;

namespace Rows.Testing.Tests;

public sealed class SamplerTests
{
    private static readonly Sampler<FwTerm> Terms = new(choices => Term(choices, depth: 5));

    [Fact]
    public void ASeedGivesItsSampleAgain()
    {
        Assert.Equal(Terms.Draw(7, 50).Value, Terms.Draw(7, 50).Value);
        Assert.StartsWith("-- seed 7, size 50\n", Terms.Draw(7, 50).ToString(), StringComparison.Ordinal);
        Assert.True(Seeded.Values(Terms, 50).Distinct().Count() > 25);
    }

    [Fact]
    public void ACounterexampleShrinksToTheSmallest()
    {
        var report = Seeded.Fails(Claim.ForAll(Terms, term => Claim.That(
            !Subtrees.Of<FwTerm.Tuple>(term).Exists(tuple => tuple.Items.Contains(new FwTerm.Var("z"))),
            () => "a tuple holds z")));

        Assert.Contains("a tuple holds z", report, StringComparison.Ordinal);
        Assert.Matches(@"-- shrunk from seed \d+, size \d+\n\(z,\)\s", report);
    }

    [Fact]
    public void EveryShrinkIsLighter() => Assert.All(
        Enumerable.Range(0, 20).Select(seed => Terms.Draw(seed, 50)),
        sample =>
            Assert.All(Terms.Shrinker(sample), shrunk => Assert.True(shrunk.Choices.Weight < sample.Choices.Weight)));

    [Fact]
    public void OnePlaceIsReplaced()
    {
        var x = new FwTerm.Var("x");
        var replaced = Subtrees.Replace<FwTerm, FwTerm>(new FwTerm.Tuple([x, x, x]), 2, new FwTerm.Int(1));
        Assert.Equal("(x, 1, x)", replaced.ToString());
    }

    [Fact]
    public void TheSyntaxLawsCatchAParserThatMisreads()
    {
        Seeded.Holds(SyntaxLaws.PrintThenParse(Terms, source => FwParser.ParseTerm(source)), cases: 50);
        var report = Seeded.Fails(
            SyntaxLaws.PrintThenParse(Terms, source => FwParser.ParseTerm(source.Text.Replace('z', 'y'))));
        Assert.Contains("parses to another tree", report, StringComparison.Ordinal);
    }

    [Fact]
    public void TheSyntaxLawsCatchASubstitutionThatCaptures()
    {
        static FsCheck.Property Lemmas(Func<FwTerm, string, FwTerm, FwTerm> substitute) =>
            SyntaxLaws.Substitution(Terms, name => new FwTerm.Var(name), substitute);

        static FwTerm Capturing(FwTerm term, string x, FwTerm n) => term switch
        {
            FwTerm.Var variable when variable.Name == x => n,
            FwTerm.Tuple tuple => new FwTerm.Tuple([.. tuple.Items.Select(item => Capturing(item, x, n))]),
            FwTerm.Lam lambda when lambda.Name != x => lambda with { Body = Capturing(lambda.Body, x, n) },
            _ => term,
        };

        Seeded.Holds(Lemmas((term, x, n) => term.Substitute(x, n)), cases: 50);
        Assert.Contains("≠", Seeded.Fails(Lemmas(Capturing)), StringComparison.Ordinal);
    }

    private static FwTerm Term(Choices choices, int depth) => choices.Pick<FwTerm>(
        (2, () => new FwTerm.Var(choices.OneOf("x", "y", "z"))),
        (depth, () => new FwTerm.Tuple(choices.Many(0, 3, () => Term(choices, depth - 1)))),
        (depth, () => new FwTerm.Lam(choices.OneOf("x", "y", "z"), new FwType.Var("Int"), Term(choices, depth - 1))));
}
