using Rows.Syntax;
using Rows.Typing;

namespace Rows.Core.Tests;

/// <summary>The libraries' bodies are checked on demand in use, so here they are all checked at once.</summary>
public sealed class LibraryTests
{
    [Fact]
    public void ThePreludeChecksAsWritten() =>
        AssertSound(BuiltIn.LoadPrelude(BodyChecker.AtOnce), BuiltIn.LoadPrelude(BodyChecker.OnDemand));

    [Fact]
    public void TableChecksAsWritten() =>
        AssertSound(BuiltIn.LoadTable(RowTheory.Simple, BodyChecker.AtOnce), BuiltIn.Table(RowTheory.Simple));

    [Fact]
    public void ThePreludesHelpersAreHidden()
    {
        var rows = new RowsEngine();
        Assert.Equal("ROW0302", Assert.Single(rows.Infer("listHead").Diagnostics).Code);
        Assert.Equal("ROW0302", Assert.Single(rows.Check("import Table def f = groupOn").Diagnostics).Code);
    }

    private static void AssertSound(Result<RhoEnvironment> atOnce, Result<RhoEnvironment> onDemand)
    {
        Assert.Empty(atOnce.Diagnostics);
        static string TypeOf(RhoEnvironment library, string name) =>
            RhoQuoter.Scheme(library.Term(name)!.Type, AliasTable.Empty).ToString();

        var library = onDemand.Value;
        Assert.All(library.TermNames, name => Assert.Equal(TypeOf(atOnce.Value, name), TypeOf(library, name)));
        var definitions = library.TermNames.Select(library.Term).OfType<Global.Definition>();
        var instances = RhoEnvironment.Bare.Lacking(library).Instances.Cast<RhoInstance>();
        var translation = RhoTranslation.Of(
            [.. definitions.Select(
                found =>
                    new RhoDeclared.OfTerm(found, library.Aliases)), .. instances.Select(found =>
                        new RhoDeclared.OfInstance(found))],
            library,
            default);
        Assert.Empty(new RowsEngine().Fw.Check(FwParser.ParseProgram(translation.Program.Print()).Value).Diagnostics);
    }
}
