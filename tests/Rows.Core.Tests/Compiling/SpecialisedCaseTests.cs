using Rows.Compiling;
using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows.Core.Tests.Compiling;

public class SpecialisedCaseTests
{
    private static readonly Limits Bounds = new() { EvaluationSteps = 2_000_000, CallDepth = 5000 };

    public static TheoryData<string> Accepted =>
        [.. CaseFile.All(".rho").Where(test => !test.Directives.ContainsKey("--!")).Select(test => test.Id)];

    [Theory]
    [MemberData(nameof(Accepted))]
    public void CaseKeepsItsOutcome(string id)
    {
        var test = CaseFile.Get(id);
        var source = new RowsEngine(new RowsOptions { Theory = RowTheory.Named(test.Theory) }).Check(test.Source).Value;
        var program = new FwChecker().Check(source.Translate().Value).Value;
        foreach (var name in program.Definitions.TakeLast(2).Select(definition => definition.Name))
        {
            var expected = Outcome(program, name);
            Assert.Equal(expected, Outcome(new FwSpecializer().Specialize(program, name).Value, name));
            Assert.Equal(expected, Outcome(new FwSpecializer { Fuel = 100 }.Specialize(program, name).Value, name));
        }
    }

    [Fact]
    public void GeneratedCodeShowsWhatTheEvaluatorDoesInEveryCaseThatRuns()
    {
        var (engine, generated) = (new RowsEngine(new RowsOptions { Limits = Bounds }), 0);
        foreach (var test in CaseFile.All(".rho").Where(test => test.Directives.ContainsKey("-->")))
        {
            var source = new SourceFile($"{test.Source.Text}def theAnswer = main\ndef main = show theAnswer");
            if (engine.Compiler<Func<string>>(default).Check(source) is { Succeeded: true, Value: var request }
                && request.Evaluated(default) is { Succeeded: true, Value: Func<string> evaluated }
                && new DelegateGenerator(request, default).TryGenerate() is { } made)
            {
                Assert.Equal((test.Id, evaluated()), (test.Id, ((Func<string>)made.Value)()));
                generated++;
            }
        }

        Assert.InRange(generated, 80, int.MaxValue);
    }

    [Theory]
    [InlineData("P -> P -> Bool", @"\x y. x == y", 0)]
    [InlineData("P -> Pi[C] <b : String, a : Int>", @"\x. prj x", 1)]
    [InlineData("P -> Int", @"\x. (order x ++ {z = 1}).a", 0)]
    [InlineData("Pi[N] <p : P, q : P> -> String", "show", 0)]
    public void AtKnownRowsNothingGenericIsLeftAndNoRecordIsBuiltOnTheWay(string type, string body, int records)
    {
        var source = $"type P = Pi[N] <a : Int, b : String, c : Float>\ndef main : {type} = {body}";
        var program = new FwChecker().Check(new RowsEngine().Check(source).Value.Translate().Value).Value;
        List<FwTerm> parts = [];
        new FwSpecializer().Specialize(program).Value.Definitions.Single().Body.Rewrite(part =>
        {
            parts.Add(part);
            return part;
        });
        Assert.DoesNotContain(parts, part => part is FwTerm.TypeLam || FwExpander.IsCompact(part));
        Assert.Equal(records, parts.Count(part => part is FwTerm.Tuple));
    }

    // Where a limit is met depends on how the work is arranged, so only its code is compared. Whether a
    // Λ prints as a function depends on whether a λ comes straight after it.
    private static string Outcome(CheckedFwProgram program, string name)
    {
        var result = new FwEvaluator(Bounds).Evaluate(program, name);
        return result.Diagnostics is [{ Code: TextErrors.LimitCode }] ? TextErrors.LimitCode : result.ToString();
    }
}
