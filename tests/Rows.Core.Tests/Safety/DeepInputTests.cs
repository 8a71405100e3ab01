using Rows.Syntax;
using Rows.Target;

namespace Rows.Core.Tests;

/// <summary>The shapes in <c>tests/deep-shapes.txt</c>. Each companion has its own among its tests.</summary>
public sealed class DeepInputTests
{
    private const string Postulates = "postulate A : *  postulate F : * -> *  postulate a : A  postulate f : A -> A\n";

    private static readonly Dictionary<string, string> Shapes = File
        .ReadLines(Repository.PathOf("tests/deep-shapes.txt"))
        .Where(line => line.StartsWith('.'))
        .Select(line => line.Split(": ", 2))
        .ToDictionary(parts => parts[0], parts => parts[1]);

    // Their evidence prints as over a thousand characters a level, so at the full depth they pass the limit on output.
    private static readonly string[] LongTranslations =
        [".rho concats-named", ".rho compared-records", ".rho shown-records", ".rho shown-variants"];

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void EveryPhaseTakesLinearWorkOnASmallStack(string shape)
    {
        var (small, large) = (Bytes(shape, Deep.Depth / 8), Bytes(shape, Deep.Depth));
        Assert.InRange(large, 1, 12 * small);
    }

    [Theory]
    [InlineData(".rho ands")]
    [InlineData(".rw calls")]
    [InlineData(".fw calls")]
    [InlineData(".ix sucs")]
    public void TheDefaultLimitsAdmitTheFullDepth(string shape) =>
        SmallThread.Run(() => EveryPhase(shape, Deep.Full));

    // These tests run one at a time, so all that the process allocates is theirs.
    private static long Bytes(string shape, int depth)
    {
        var before = GC.GetTotalAllocatedBytes(precise: true);
        SmallThread.Run(() => EveryPhase(shape, depth));
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }

    private static void EveryPhase(string shape, int depth)
    {
        // The limit on nesting stands to this depth as the default does to the full depth.
        var limits = new Limits { Nesting = Limits.Default.Nesting / Deep.Full * depth };
        var rows = new RowsEngine(new RowsOptions { Limits = limits });
        var extension = shape.Split(' ')[0];
        var parse = Calculus.For(extension).Parse;
        var tree = parse((extension == ".rw" ? Postulates : "") + Deep.Expand(Shapes[shape], depth)).Value;
        var reparsed = parse(tree.Print()).Value;
        Assert.True(tree.Equals(reparsed) && tree.GetHashCode() == reparsed.GetHashCode());
        Assert.All(
            tree switch
            {
                RhoProgram program => Outputs(rows, program, LongTranslations.Contains(shape)),
                RwProgram program => Outputs(rows, program),
                FwProgram program => Outputs(rows, program),
                _ => Outputs(rows, (IxProgram)tree),
            },
            Assert.NotEmpty);
    }

    private static string[] Outputs(RowsEngine rows, RhoProgram tree, bool mayBeTooLong)
    {
        var program = rows.Check(tree).Value;
        var value = rows.Evaluate(program).Value;
        var types = string.Concat(program.Definitions.TakeLast(2));

        var printed = program.Translate().Value.TryPrint(PrintOptions.Default, default);
        Assert.All(
            printed.Diagnostics,
            error => Assert.True(mayBeTooLong && error.Message.Contains("OutputSize", StringComparison.Ordinal)));
        return [types, printed.ToString(), value.ToText().Value, value.ToJson().Value];
    }

    private static string[] Outputs(RowsEngine rows, RwProgram tree)
    {
        var program = rows.Rw.Check(tree).Value;
        var value = rows.Evaluate(program).Value;

        // A function or a postulate has no JSON, which is an error but no limit.
        var json = value.ToJson();
        Assert.DoesNotContain(json.Diagnostics, error => error.Code == TextErrors.LimitCode);
        return [value.Type.Print(), program.Translate().Value.Print(), value.ToText().Value];
    }

    private static string[] Outputs(RowsEngine rows, FwProgram tree)
    {
        var value = new FwEvaluator().Evaluate(rows.Fw.Check(tree).Value).Value;
        return [value.ToText().Value, value.ToJson().Value];
    }

    private static string[] Outputs(RowsEngine rows, IxProgram tree) =>
        [rows.Ix.Normalize(IxBuilder.Var("main"), rows.Ix.Check(tree).Value.Context).Value.Print()];
}
