using Rows.Syntax;

namespace Rows.Testing.Tests;

public sealed class IxPassLawsTests
{
    [Fact]
    public void InliningLetsIsLawful()
    {
        var pass = Everywhere(term => term is IxTerm.Let(var name, var type, var value, var body)
            ? body.Substitute(name, type is null ? value : value.As(type))
            : term);
        Seeded.Holds(IxPassLaws.KeepsTypes(pass));
        Seeded.Holds(IxPassLaws.KeepsValues(pass));
    }

    [Fact]
    public void DroppingAnnotationsLosesTypes() => Assert.Contains(
        "does not have the type",
        Seeded.Fails(
            IxPassLaws.KeepsTypes(Everywhere(term => term is IxTerm.Annotated annotated ? annotated.Term : term))),
        StringComparison.Ordinal);

    [Fact]
    public void SkippingALoopChangesValues()
    {
        var pass = Everywhere(term => term is IxTerm.ElimNat(IxTerm.Lam("_", _, not IxTerm.Sort), _, _, _) loop
            ? loop with { Subject = IxBuilder.Zero }
            : term);
        Assert.Contains("changes the value", Seeded.Fails(IxPassLaws.KeepsValues(pass)), StringComparison.Ordinal);
    }

    [Fact]
    public void APassThatIsOrGivesNullIsReported()
    {
        Assert.Throws<ArgumentNullException>(() => IxPassLaws.KeepsTypes(null!));
        Assert.Throws<ArgumentNullException>(() => IxPassLaws.KeepsValues(null!));
        Assert.Contains("gives null", Seeded.Fails(IxPassLaws.KeepsValues(_ => null!)), StringComparison.Ordinal);
    }

    private static Func<IxTerm, IxTerm> Everywhere(Func<IxTerm, IxTerm> rule) => term => term.Rewrite(rule);
}
