using Rows.Syntax;
using Rows.Typing;

namespace Rows.Core.Tests;

/// <summary>The libraries' bodies are checked on demand in use, so here they are all checked at once.</summary>
public sealed class LibraryTests
{
    [Theory]
    [InlineData("scoped")]
    [InlineData("unordered-scoped")]
    public void ThePreludeChecksAsWritten(string name)
    {
        var theory = RowTheory.Named(name)!;
        AssertSound(BuiltIn.LoadPrelude(theory, BodyChecker.AtOnce), BuiltIn.LoadPrelude(theory, BodyChecker.OnDemand));
    }

    [Theory]
    [InlineData("simple")]
    [InlineData("unordered")]
    public void TableChecksAsWritten(string name)
    {
        var theory = RowTheory.Named(name)!;
        AssertSound(BuiltIn.LoadTable(theory, BodyChecker.AtOnce), BuiltIn.Table(theory));
    }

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
