using FsCheck.Fluent;
using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing.Tests;

/// <summary>The examples of docs/checking-lemmas.md.</summary>
public sealed class ManualExampleTests
{
    [Fact]
    public void APassOfYourOwn() => Seeded.Holds(
        FwPassLaws.KeepsValues(term => term.Rewrite(part =>
            part is FwTerm.If(FwTerm.Bool(true), var then, _) ? then : part)),
        cases: 50);

    [Fact]
    public void ALemmaOfYourOwn() => Seeded.Holds(
        Prop.ForAll(FwGenerators.Terms(), sample =>
            new FwChecker().Check(sample.Value.Term, sample.Value.Type, FwGenerators.Context).Succeeded),
        cases: 50);
}
