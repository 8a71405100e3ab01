using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows.Core.Tests;

public sealed class RhoCaseTests
{
    public static TheoryData<string> Ids => [.. CaseFile.Ids(".rho")];

    public static TheoryData<string> Accepted =>
        [.. CaseFile.All(".rho").Where(test => !test.Directives.ContainsKey("--!")).Select(test => test.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void HasItsOutcome(string id) => CaseJudge.Judge(id, new RhoLanguage(), new FwLanguage());

    [Theory]
    [MemberData(nameof(Accepted))]
    public void PrintedTypesAreAcceptedAsSignatures(string id)
    {
        var test = CaseFile.Get(id);
        var rows = new RowsEngine(new RowsOptions { Theory = RowTheory.Named(test.Theory) });
        var program = RhoParser.ParseProgram(test.Source).Value;
        var types = new Queue<string>(rows.Check(program).Value.Definitions.Select(found => found.Type.ToString()));
        var expected = types.ToList();
        var signed = program.Declarations.Select(declaration => declaration is RhoDecl.Def definition
            ? definition with { Scheme = RhoParser.ParseScheme(types.Dequeue()).Value }
            : declaration);

        var again = rows.Check(new RhoProgram([.. signed])).Value;

        Assert.Equal(expected, again.Definitions.Select(found => found.Type.ToString()));
        Assert.Empty(rows.Fw.Check(again.Translate().Value).Diagnostics);
    }
}
