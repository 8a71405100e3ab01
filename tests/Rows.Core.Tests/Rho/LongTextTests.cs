namespace Rows.Core.Tests;

/// <summary>A long text is joined lazily, and must behave as a plain one.</summary>
public sealed class LongTextTests
{
    private const string Doubled = """
        def doubled : Int -> String -> String = \n s. if n == 0 then s else doubled (n - 1) (s ^ s)
        """;

    private static readonly RowsEngine Rows = new();

    [Fact]
    public void EveryOperationSeesTheWholeText()
    {
        var text = string.Concat(Enumerable.Range(0, 300).Select(i => $"{i}\""));
        var value = Run("""
            def left = foldl (\s i. s ^ (show i ^ "\"")) "" (range 300)
            def right = foldr (\i s. show i ^ "\"" ^ s ^ "") "" (range 300)
            def main = {
              length = strLength left, same = left == right, empty = [compare left "", compare "" right],
              order = compare (left ^ "a") (right ^ "b"), shown = show right, twice = left ^ left }
            """).Value;
        var quoted = text.Replace("\"", "\\\"", StringComparison.Ordinal);
        Assert.Equal(text.Length, value["length"].AsInt());
        Assert.True(value["same"].AsBool());
        Assert.Equal("[1, -1]", value["empty"].ToText().Value);
        Assert.Equal(-1, value["order"].AsInt());
        Assert.Equal($"\"{quoted}\"", value["shown"].AsString());
        Assert.Equal(text + text, value["twice"].AsString());
    }

    [Fact]
    public void ThreadsMayReadOneText()
    {
        var value = Run(Doubled + """ def main = doubled 16 "ab" """).Value;
        Assert.All(
            ParallelEnumerable.Range(0, 16).WithDegreeOfParallelism(16).Select(_ => value.AsString()),
            text => Assert.Equal(string.Concat(Enumerable.Repeat("ab", 1 << 16)), text));
    }

    [Theory]
    [InlineData("""strLength (doubled 60 "a")""")]
    [InlineData("""let s = doubled 19 "a" in filter (\t. t < "b") (map (\i. s ^ show i) (range 1000))""")]
    public void ItsLengthAndItsCopiesCountTowardsTheLimit(string main) => Assert.Contains(
        "limit ValueSize",
        Run($"{Doubled} def main = {main}", new Limits { ValueSize = 1_000_000 }).Diagnostics[0].Message,
        StringComparison.Ordinal);

    private static Result<RhoValue> Run(string program, Limits? limits = null)
    {
        var rows = limits is null ? Rows : new RowsEngine(new RowsOptions { Limits = limits });
        return rows.Evaluate(rows.Check(program).Value);
    }
}
