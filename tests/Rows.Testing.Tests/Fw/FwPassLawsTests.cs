using Rows.Syntax;

namespace Rows.Testing.Tests;

public sealed class FwPassLawsTests
{
    [Fact]
    public void TurningARedexIntoALetIsLawful() => Seeded.Holds(FwPassLaws.KeepsValuesAndErrors(Everywhere(term =>
        term is FwTerm.App(FwTerm.Lam lambda, var argument)
            ? new FwTerm.Let(lambda.Name, argument, lambda.Body)
            : term)));

    [Fact]
    public void DroppingAnUnusedBindingKeepsValuesButNotErrors()
    {
        var pass = Everywhere(
            term => term is FwTerm.Let let && !let.Body.FreeVariables().Contains(let.Name) ? let.Body : term);
        Seeded.Holds(FwPassLaws.KeepsValues(pass));
        var report = Seeded.Fails(FwPassLaws.KeepsValuesAndErrors(pass));
        Assert.Contains("outcome from error", report, StringComparison.Ordinal);
    }

    [Fact]
    public void ExchangingBranchesKeepsTypesButNotValues()
    {
        var pass = Everywhere(term => term is FwTerm.If t ? t with { Then = t.Else, Else = t.Then } : term);
        Seeded.Holds(FwPassLaws.KeepsTypes(pass), cases: 50);
        var report = Seeded.Fails(FwPassLaws.KeepsValues(pass));
        Assert.Contains("changes the outcome", report, StringComparison.Ordinal);
        Assert.InRange(report[report.IndexOf("-- shrunk", StringComparison.Ordinal)..].Length, 1, 400);
    }

    [Fact]
    public void InliningThatCapturesIsCaught()
    {
        static FwTerm Inline(FwTerm term) => term is FwTerm.Let let
            ? let.Body.Rewrite(part => part is FwTerm.Var(var name) && name == let.Name ? let.Value : part)
            : term;

        Seeded.Holds(
            FwPassLaws.KeepsTypes(Everywhere(t => t is FwTerm.Let let ? let.Body.Substitute(let.Name, let.Value) : t)),
            cases: 50);
        var report = Seeded.Fails(FwPassLaws.KeepsTypes(Everywhere(Inline)));
        Assert.Contains("does not have the type", report, StringComparison.Ordinal);
    }

    [Fact]
    public void APassThatIsOrGivesNullIsReported()
    {
        Assert.Throws<ArgumentNullException>(() => FwPassLaws.KeepsTypes(null!));
        Assert.Throws<ArgumentNullException>(() => FwPassLaws.KeepsValues(null!));
        Assert.Contains("gives null", Seeded.Fails(FwPassLaws.KeepsTypes(_ => null!)), StringComparison.Ordinal);
    }

    private static Func<FwTerm, FwTerm> Everywhere(Func<FwTerm, FwTerm> rule) => term => term.Rewrite(rule);
}
