using static System.FormattableString;

namespace Rows.Benchmarks;

/// <summary>Programs over records, of any size, in λρ⇒.</summary>
internal static class RecordPrograms
{
    public const int ChainFields = 16;

    public static string Named(string workload, int size) => workload switch
    {
        "wide" => Wide(size),
        "chain" => Chain(size),
        "generic" => Generic(size),
        "geq" => Equality(size),
        "shown" => Shown(size),
        "alias" => Alias(size),
        "givens" => Givens(size),
        _ => throw new ArgumentOutOfRangeException(nameof(workload)),
    };

    /// <summary>One record, and one row-polymorphic getter for each of its fields.</summary>
    public static string Wide(int fields) => Lines(
        [Numbered(fields)],
        Each(fields, i => $"def get_{i} r = r.f{i} + 1"),
        Each(fields, i => $"def s{i} = {SumSoFar(i)}get_{i} record"),
        [Invariant($"def main = s{fields - 1}")]);

    /// <summary>Functions that each read three of sixteen fields, and call the one before.</summary>
    public static string Chain(int length) => Lines(
        Each(length, i => $"def step_{i} r = {Reads(i, ".")} + {(i == 0 ? "0" : Invariant($"step_{i - 1} r"))}"),
        [Numbered(ChainFields), Invariant($"def main = step_{length - 1} record")]);

    /// <summary>Generic equality and printing, over a record of mixed fields.</summary>
    public static string Generic(int fields) =>
        Generics(fields, "{same = geq record record, text = gshow record}");

    public static string Equality(int fields) => Generics(fields, "geq record record");

    /// <summary>One record of 500 fields, shown at many places.</summary>
    public static string Shown(int places) => Lines(
        [Numbered(500)], Each(places, i => $"def s{i} = strLength (show record)"), ["def main = s0"]);

    /// <summary>An alias of 100 records of 100 fields, named in many signatures.</summary>
    public static string Alias(int signatures) => Lines(
        [$"type Inner = Pi <{Commas(100, i => $"f{i} : Int")}>"],
        [$"type Outer = Pi <{Commas(100, i => $"g{i} : Inner")}>"],
        Each(signatures, i => $"def get_{i} : Outer -> Int = \\x. x.g{i % 100}.f{i % 100}"),
        ["def main = 0"]);

    /// <summary>One signature with many givens, each of them used.</summary>
    public static string Givens(int count) => Lines(
        [$"def total : forall r. ({Commas(count, i => $"<f{i} : Int> <= r")}) => Pi r -> Int ="],
        [$"  \\x. sum [{Commas(count, i => $"x.f{i}")}]", Numbered(count), "def main = total record"]);

    public static IEnumerable<int> FieldsRead(int step) => Enumerable.Range(3 * step, 3).Select(i => i % ChainFields);

    public static string Reads(int step, string selector) =>
        string.Join(" + ", FieldsRead(step).Select(field => Invariant($"r{selector}f{field}")));

    public static string SumSoFar(int index) => index == 0 ? "" : Invariant($"s{index - 1} + ");

    public static string MixedValue(int index, string truth) =>
        (index % 3) switch { 0 => Invariant($"{index}"), 1 => Invariant($"\"s{index}\""), _ => truth };

    public static IEnumerable<string> Each(int count, Func<int, FormattableString> line) =>
        Enumerable.Range(0, count).Select(i => Invariant(line(i)));

    public static string Lines(params IEnumerable<string>[] groups) =>
        string.Join('\n', groups.SelectMany(group => group)) + "\n";

    public static string Numbered(int fields) => Record(Each(fields, i => $"f{i} = {i}"));

    private static string Commas(int count, Func<int, FormattableString> item) => string.Join(", ", Each(count, item));

    private static string Record(IEnumerable<string> fields) => $"def record = {{{string.Join(",\n  ", fields)}}}";

    private static string Generics(int fields, string main) => $$"""
        def geq : forall r. All Eq r => Pi r -> Pi r -> Bool =
          \x y. ind (\a. Bool) r (\l acc. acc && x.(l) == y.(l)) true
        def gshow : forall r. All Show r => Pi[N] r -> String =
          \x. ind (\a. String) r (\l acc. if acc == "" then show x.(l) else acc ^ ", " ^ show x.(l)) ""
        {{Record(Each(fields, i => $"f{i} = {MixedValue(i, "true")}"))}}
        def main = {{main}}

        """;
}
