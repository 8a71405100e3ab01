using System.Text.RegularExpressions;
using Rows.Directed;
using Rows.Graded;
using Rows.Reversible;
using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows.Core.Tests;

/// <summary>A calculus, for the promises that all seven keep.</summary>
/// <param name="Language">Its commands.</param>
/// <param name="Parse">Its parser of programs.</param>
/// <param name="Services">The objects whose public methods take its trees.</param>
internal sealed record Calculus(
    Language Language, Func<SourceFile, Result<Node>> Parse, Func<Limits, object[]> Services)
{
    public static ImmutableArray<Calculus> All { get; } =
    [
        Of(new RhoLanguage(), RhoParser.ParseProgram, limits => [Engine(limits), Engine(limits).Rho]),
        Of(new RwLanguage(), RwParser.ParseProgram, limits => [Engine(limits), new RwChecker(null, limits)]),
        Of(
            new FwLanguage(),
            FwParser.ParseProgram,
            limits =>
                [new FwChecker(limits), new FwEvaluator(limits), new FwReduction(limits), new FwSpecializer(limits)]),
        Of(new IxLanguage(), IxParser.ParseProgram, limits => [new IxChecker(limits)]),
        Of(new ReversibleLanguage(), ReversibleParser.ParseProgram, limits => [new ReversibleChecker(limits)]),
        Of(new GradedLanguage(), GradedParser.ParseProgram, limits => [new GradedChecker(limits)]),
        Of(new DirectedLanguage(), DirectedParser.ParseProgram, limits => [new DirectedChecker(limits)]),
    ];

    public static TheoryData<string> Extensions => [.. All.Select(calculus => calculus.Language.Extension)];

    public IEnumerable<SourceFile> Examples =>
        Repository.Files("examples", "*" + Language.Extension).Select(Repository.Read);

    /// <summary>The cases and examples that parse.</summary>
    public IEnumerable<Node> Programs => Fuzzer.Corpus(Language).Select(sample => Parse(sample.Text))
        .Where(parsed => parsed.Succeeded).Select(parsed => parsed.Value);

    public static Calculus For(string extension) => All.Single(calculus => calculus.Language.Extension == extension);

    /// <summary>What each command of the tool prints for a file. The last definition is the one explained.</summary>
    public string Report(SourceFile file)
    {
        var request = new Request(file);
        var last = Regex.Matches(file.Text.Normalize(), @"\bdef\s+(\w+)").LastOrDefault()?.Groups[1].Value ?? "main";
        Result<string>?[] results =
        [
            Language.Check(request),
            Language.Run(request),
            Language.Run(request with { Json = true }),
            Language.Translate(request),
            .. Enum.GetValues<ExplainFormat>().Select(format => Language.Explain(request, last, format)),
        ];
        return string.Join('\n', results.OfType<Result<string>>().Select(result =>
            result.Recovered + string.Concat(result.Diagnostics.Select(found => $"{found.Code} {found.Message}"))));
    }

    private static RowsEngine Engine(Limits limits) => new(new RowsOptions { Limits = limits });

    private static Calculus Of<TProgram>(
        Language language,
        Func<SourceFile, Limits?, CancellationToken, Result<TProgram>> parse,
        Func<Limits, object[]> services)
        where TProgram : Node =>
        new(language, source => parse(source, null, default).Select(Node (program) => program), services);
}
