using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Rows.TestKit;

/// <summary>
/// Mutates a calculus's cases and examples, and requires that each command gives a result or diagnostics.
/// The run is short and seeded. <c>ROWS_FUZZ_MINUTES</c> makes it long, and <c>ROWS_SEED</c> changes the seed.
/// </summary>
internal static class Fuzzer
{
    private static readonly Regex Defined = new(@"\bdef\s+(\w+)");

    /// <summary>Limits under which a blow-up ends at once.</summary>
    public static Limits Tight { get; } = new()
    {
        SolverSteps = 200_000,
        EvaluationSteps = 200_000,
        CallDepth = 2_000,
        ValueSize = 100_000,
        OutputSize = 2_000_000,
    };

    /// <summary>The cases and examples of a calculus, each with its row theory.</summary>
    public static IEnumerable<(string Text, string Theory)> Corpus(Language language) =>
        CaseFile.All(language.Extension).Select(test => (test.Source.Text, test.Theory)).Concat(
            Repository.Files("examples", "*" + language.Extension)
                .Select(path => (Repository.Read(path).Text, "simple")));

    /// <summary>Returns how many mutants were accepted, so that a test can see that the checker was reached.</summary>
    public static int Run(Language language, int rounds, Language? target = null)
    {
        var corpus = Corpus(language).Select(sample => (Pieces: Mutator.Split(sample.Text), sample.Theory)).ToArray();
        return Repeat(language.Extension, rounds, random =>
        {
            var (pieces, theory) = corpus[random.Next(corpus.Length)];
            var mutant = new Mutator(pieces, corpus[random.Next(corpus.Length)].Pieces, random).Mutate();
            try
            {
                var request = new Request(mutant) { Theory = theory, Limits = Tight, Json = random.Next(2) == 0 };
                return Try(language, target, request, random);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"A mutant failed, under the theory {theory}:\n{mutant}", failure);
            }
        });
    }

    /// <summary>Tries mutants for some rounds, or for the minutes that are set, and counts those accepted.</summary>
    public static int Repeat(string title, int rounds, Func<Random, bool> tryMutant)
    {
        var random = new Random(Setting("ROWS_SEED") ?? 1);
        var duration = TimeSpan.FromMinutes(Setting("ROWS_FUZZ_MINUTES") ?? 0);
        var clock = Stopwatch.StartNew();
        var (round, accepted) = (0, 0);
        for (; round < rounds || clock.Elapsed < duration; round++)
        {
            accepted += tryMutant(random) ? 1 : 0;
        }

        Console.WriteLine($"{title}: {round} mutants, {accepted} accepted, in {clock.Elapsed}");
        return accepted;
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : null;

    private static bool Try(Language language, Language? target, Request request, Random random)
    {
        var listing = language.Check(request)!;
        _ = listing.ToString();
        if (!listing.Succeeded)
        {
            return false;
        }

        _ = language.Run(request)?.ToString();
        if (Defined.Matches(request.File.Text) is { Count: > 0 } names)
        {
            var format = random.GetItems(Enum.GetValues<ExplainFormat>(), 1)[0];
            _ = language.Explain(request, names[random.Next(names.Count)].Groups[1].Value, format)?.ToString();
        }

        // What the source accepts, the target must accept: Value throws if it does not.
        if (target is not null && language.Translate(request) is { Succeeded: true } translation)
        {
            _ = target.Check(new Request(translation.Value))!.Value;
        }

        return true;
    }
}
