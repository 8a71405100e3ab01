using Rows.Syntax;
using Rows.Target;

namespace Rows.Core.Tests;

/// <summary>The shapes in <c>tests/deep-shapes.txt</c>. Each companion has its own among its tests.</summary>
public sealed class DeepInputTests
{
    private const string Postulates = "postulate A : *  postulate F : * -> *  postulate a : A  postulate f : A -> A\n";

    private static readonly RowsEngine Rows = new();

    private static readonly Dictionary<string, string> Shapes = File
        .ReadLines(Repository.PathOf("tests/deep-shapes.txt"))
        .Where(line => line.StartsWith('.'))
        .Select(line => line.Split(": ", 2))
        .ToDictionary(parts => parts[0], parts => parts[1]);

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
        var extension = shape.Split(' ')[0];
        var parse = Calculus.For(extension).Parse;
        var tree = parse((extension == ".rw" ? Postulates : "") + Deep.Expand(Shapes[shape], depth)).Value;
        var reparsed = parse(tree.Print()).Value;
        Assert.True(tree.Equals(reparsed) && tree.GetHashCode() == reparsed.GetHashCode());
        Assert.All(
            tree switch
            {
                RhoProgram program => Outputs(program),
                RwProgram program => Outputs(program),
                FwProgram program => Outputs(program),
                _ => Outputs((IxProgram)tree),
            },
            Assert.NotEmpty);
    }

    private static string[] Outputs(RhoProgram tree)
    {
        var program = Rows.Check(tree).Value;
        var value = Rows.Evaluate(program).Value;
        var types = string.Concat(program.Definitions.TakeLast(2));
        return [types, program.Translate().Value.Print(), value.ToText().Value, value.ToJson().Value];
    }

    private static string[] Outputs(RwProgram tree)
    {
        var program = Rows.Rw.Check(tree).Value;
        var value = Rows.Evaluate(program).Value;

        // A function or a postulate has no JSON, which is an error but no limit.
        var json = value.ToJson();
        Assert.DoesNotContain(json.Diagnostics, error => error.Code == TextErrors.LimitCode);
        return [value.Type.Print(), program.Translate().Value.Print(), value.ToText().Value];
    }

    private static string[] Outputs(FwProgram tree)
    {
        var value = new FwEvaluator().Evaluate(Rows.Fw.Check(tree).Value).Value;
        return [value.ToText().Value, value.ToJson().Value];
    }

    private static string[] Outputs(IxProgram tree) =>
        [Rows.Ix.Normalize(IxBuilder.Var("main"), Rows.Ix.Check(tree).Value.Context).Value.Print()];
}
