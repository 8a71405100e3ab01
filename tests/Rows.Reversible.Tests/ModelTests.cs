using FsCheck;
using FsCheck.Xunit;
using Rows.Reversible.Tests.Model;
using Rows.Syntax;
using static Rows.Reversible.ReversibleBuilder;

namespace Rows.Reversible.Tests;

[Properties(MaxTest = 300, Replay = "(9,11)")]
public sealed class ModelTests
{
    private static readonly ReversibleChecker Checker = new();

    [Property]
    public void EvaluationGivesTheVectorInOrder(DoNotSize<int> seed)
    {
        var term = new Generator(seed.Item).Term();
        AssertValues(MatrixModel.Vector(term), term.Term, term.Type, term);
    }

    [Property]
    public void ApplicationGivesARowAndUnderTheDaggerAColumn(DoNotSize<int> seed)
    {
        var f = new Generator(seed.Item).Function();
        var ((from, to), matrix) = ((Space.Function)f.Type, MatrixModel.Matrix(f));
        foreach (var row in from.Values)
        {
            AssertValues(matrix.Block(row..(row + 1), ..).Cells, f.Term.Apply(from.ValueAt(row)), to, f);
        }

        foreach (var column in to.Values)
        {
            var inputs = matrix.Block(.., column..(column + 1)).Cells;
            AssertValues(inputs, f.Term.Dagger().Apply(to.ValueAt(column)), from, f);
        }
    }

    [Property]
    public void InversionIsTheTranspose(DoNotSize<int> seed)
    {
        var f = new Generator(seed.Item).Function();
        var ((from, to), transpose) = ((Space.Function)f.Type, MatrixModel.Matrix(f).Transposed.Cells);
        AssertValues(transpose, f.Term.Dagger(), new Space.Function(to, from), f);
        AssertValues(transpose, Checker.Invert(f.Term, ContextOf(f)).Value, new Space.Function(to, from), f);
    }

    [Property]
    public void TheCheckerAcceptsJustTheInstancesOfTheInferredType(DoNotSize<int> seed)
    {
        var generator = new Generator(seed.Item);
        var term = generator.Term();
        var context = ContextOf(term);
        var inferred = Checker.Infer(term.Term, context).Value;
        var variables = inferred.FreeVariables();
        Assert.True(IsInstance(term.Type.Written, inferred, []), $"{inferred} for {term}");
        var general = variables.Aggregate(context, (grown, name) => grown.WithTypeVariable(name));
        Assert.Empty(Checker.Check(term.Term, inferred, general).Diagnostics);

        ReversibleType[] candidates =
        [
            term.Type.Written,
            Arrow(generator.Type().Written, generator.Type().Written),
            variables.Aggregate(inferred, (type, name) => type.Substitute(name, generator.Type().Written)),

            // Each occurrence by itself, which may break the ties between them.
            Unshared(inferred, generator),
        ];
        foreach (var type in candidates)
        {
            var isAccepted = Checker.Check(term.Term, type, context).Succeeded;
            Assert.True(IsInstance(type, inferred, []) == isAccepted, $"{type} for {term}");
        }
    }

    [Property]
    public void AVariableTakenOutOrDoubledIsRefused(DoNotSize<int> seed)
    {
        var term = new Generator(seed.Item).Function();
        var context = ContextOf(term);
        foreach (var arm in term.All.Where(part => !part.Binds.IsEmpty && IsIn(term.Term, part.Term)))
        {
            var (pattern, body) = (ReversibleTerm.Case)arm.Term;
            var name = arm.Binds[0].Name;
            foreach (var (replacement, code) in new[] { (Empty, "ROW1011"), (Pair(Var(name), Var(name)), "ROW1010") })
            {
                var broken = pattern.To(body.Rewrite(part => part == Var(name) ? replacement : part));
                var mutant = term.Term.Rewrite(part => ReferenceEquals(part, arm.Term) ? broken : part);
                var error = Assert.Single(Checker.Infer(mutant, context).Diagnostics);
                Assert.Equal((code, true), (error.Code, error.Message.Contains($"'{name}'", StringComparison.Ordinal)));
            }
        }
    }

    [Property]
    public void TheReportAgreesWithTheMatrix(DoNotSize<int> seed, bool withChoices)
    {
        var cases = new Generator(seed.Item).Cases(withChoices);
        var f = Generator.Union(cases);
        var (from, to) = (Space.Function)f.Type;
        var report = Checker.Report(f.Term, type: f.Type.Written).Value;
        var matrices = cases.ConvertAll(MatrixModel.Matrix);
        AssertCoverage(report.Forwards!, matrices, from, withChoices);
        AssertCoverage(report.Backwards!, matrices.ConvertAll(matrix => matrix.Transposed), to, withChoices);
        if (report.Forwards!.IsExhaustive && report.Backwards!.IsDisjoint)
        {
            var (matrix, identity) = (MatrixModel.Matrix(f), Matrix.Identity(from.Count).Cells);
            Assert.Equal(identity, (matrix * matrix.Transposed).Cells);
            AssertValues(identity, f.Term.Then(f.Term.Dagger()), new Space.Function(from, from), f);
        }
    }

    [Property]
    public void PrintedTextParsesBack(DoNotSize<int> seed, bool unicode, bool narrow)
    {
        var term = new Generator(seed.Item).Term();
        var use = Expr("e", TypeVar("t"), Id.Apply(term.Term).Apply(term.Term));
        var program = ProgramOf([Alias("t", term.Type.Written), .. term.Declarations.Declarations, use]);
        var text = program.Print(new PrintOptions { Unicode = unicode, Width = narrow ? 20 : 100 });
        Assert.Equal(program, ReversibleParser.ParseProgram(text).Value);
    }

    [Fact]
    public void TheGeneratorReachesEveryFormAndEveryVerdict()
    {
        var terms = Enumerable.Range(0, 400).Select(seed => new Generator(seed).Term()).ToList();
        var forms = terms.SelectMany(term => term.All.Select(part => part.Term.GetType()).Distinct())
            .CountBy(form => form);
        Assert.Equal(13, forms.Count(form => form.Value >= 30));
        Assert.InRange(terms.Count(term => MatrixModel.Vector(term).Contains(true)), 200, 400);
        Assert.InRange(terms.Count(term => term.All.Any(part => !part.Binds.IsEmpty)), 100, 400);

        var verdicts = Enumerable.Range(0, 400)
            .Select(seed => Generator.Union(new Generator(seed).Cases(withChoices: false)))
            .Select(f => Checker.Report(f.Term, type: f.Type.Written).Value)
            .CountBy(report => (report.Forwards!.IsExhaustive, report.Backwards!.IsDisjoint));
        Assert.Equal(4, verdicts.Count(verdict => verdict.Value >= 20));
    }

    private static ReversibleContext ContextOf(TypedTerm term) => Checker.Check(term.Declarations).Value.Context;

    private static bool IsIn(ReversibleTerm whole, ReversibleTerm part) =>
        !ReferenceEquals(whole, whole.Rewrite(each => ReferenceEquals(each, part) ? Id : each));

    private static ReversibleType Unshared(ReversibleType type, Generator generator) => type switch
    {
        ReversibleType.Var => generator.Type().Written,
        ReversibleType.Sum(var left, var right) => Sum(Unshared(left, generator), Unshared(right, generator)),
        ReversibleType.Product(var left, var right) => Product(Unshared(left, generator), Unshared(right, generator)),
        ReversibleType.Arrow(var from, var to) => Arrow(Unshared(from, generator), Unshared(to, generator)),
        _ => type,
    };

    private static void AssertValues(bool[] expected, ReversibleExpr expr, Space type, TypedTerm source)
    {
        var values = Checker.Evaluate(expr, ContextOf(source), type.Written);
        Assert.True(values.Succeeded, $"{values} for {expr} of {source}");
        Assert.True(
            type.Values.Where(index => expected[index]).SequenceEqual(values.Value.Select(type.IndexOf)),
            $"{expr} gave {string.Join(" | ", values.Value)} in {source}");
    }

    private static void AssertCoverage(CaseCoverage coverage, List<Matrix> cases, Space type, bool withChoices)
    {
        var whole = cases.Aggregate((sum, next) => sum + next);
        Assert.Equal(type.Values.All(row => whole.Row(row).Any()), coverage.IsExhaustive);
        if (coverage.Missing is { } missing)
        {
            Assert.Empty(whole.Row(type.IndexOf(missing)));
        }

        if (coverage.Overlap is { } overlap)
        {
            Assert.InRange(cases.Count(each => each.Row(type.IndexOf(overlap)).Any()), withChoices ? 1 : 2, cases.Count);
        }
        else
        {
            Assert.All(type.Values, row => Assert.InRange(whole.Row(row).Count(), 0, 1));
        }
    }

    private static bool IsInstance(ReversibleType type, ReversibleType of, Dictionary<string, ReversibleType> chosen) =>
        (type, of) switch
        {
            (_, ReversibleType.Var(var name)) => chosen.TryAdd(name, type) || chosen[name].AlphaEquals(type),
            (ReversibleType.Sum(var a, var b), ReversibleType.Sum(var c, var d)) =>
                IsInstance(a, c, chosen) && IsInstance(b, d, chosen),
            (ReversibleType.Product(var a, var b), ReversibleType.Product(var c, var d)) =>
                IsInstance(a, c, chosen) && IsInstance(b, d, chosen),
            (ReversibleType.Arrow(var a, var b), ReversibleType.Arrow(var c, var d)) =>
                IsInstance(a, c, chosen) && IsInstance(b, d, chosen),
            _ => type.AlphaEquals(of),
        };
}
