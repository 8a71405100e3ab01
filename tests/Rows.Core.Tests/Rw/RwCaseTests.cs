using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows.Core.Tests;

public sealed class RwCaseTests
{
    public static TheoryData<string> Ids => [.. CaseFile.Ids(".rw")];

    public static TheoryData<string> Accepted =>
        [.. CaseFile.All(".rw").Where(test => !test.Directives.ContainsKey("--!")).Select(test => test.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void HasItsOutcome(string id) => CaseJudge.Judge(id, new RwLanguage(), new IxLanguage());

    [Theory]
    [MemberData(nameof(Accepted))]
    public void PrintedTypesParseBackToTheSameTypes(string id)
    {
        var test = CaseFile.Get(id);
        var checker = new RwChecker(RowTheory.Named(test.Theory));
        var program = checker.Check(test.Source).Value;

        foreach (var definition in program.Definitions)
        {
            var again = checker.Normalize(RwParser.ParseType(definition.Type.ToString()).Value, program.Context).Value;
            var expanded = RwQuoter.Of(definition.Checked.Type, AliasTable.Empty);
            Assert.True(again.AlphaEquals(expanded), $"{definition.Type} came back as {again}");
        }
    }

    [Theory]
    [MemberData(nameof(Accepted))]
    public void EveryDerivationCanBeShown(string id)
    {
        var test = CaseFile.Get(id);

        foreach (var definition in new RwChecker(RowTheory.Named(test.Theory)).Check(test.Source).Value.Definitions)
        {
            Assert.Contains(definition.Derivation.Rule, definition.Derivation.Render().Value, StringComparison.Ordinal);
        }
    }
}
