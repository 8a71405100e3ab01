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
    private static readonly Regex Piece = new(@"\s+|\w+|""[^""\n]*""|->|=>|\+\+|\\/|.");

    private static readonly Limits Tight = new()
    {
        SolverSteps = 200_000,
        EvaluationSteps = 200_000,
        CallDepth = 2_000,
        ValueSize = 100_000,
        OutputSize = 2_000_000,
    };

    /// <summary>Returns how many mutants were accepted, so that a test can see that the checker was reached.</summary>
    public static int Run(Language language, int rounds, Language? target = null)
    {
        var corpus = CaseFile.All(language.Extension).Select(test => (test.Source.Text, test.Theory))
            .Concat(
                Repository.Files("examples", "*" + language.Extension)
                    .Select(path => (Repository.Read(path).Text, Theory: "simple")))
            .Select(
                sample => (Pieces: Piece.Matches(sample.Text).Select(match => match.Value).ToArray(), sample.Theory))
            .ToArray();
        var random = new Random(Setting("ROWS_SEED") ?? 1);
        var duration = TimeSpan.FromMinutes(Setting("ROWS_FUZZ_MINUTES") ?? 0);
        var clock = Stopwatch.StartNew();
        var accepted = 0;
        for (var round = 0; round < rounds || clock.Elapsed < duration; round++)
        {
            var (pieces, theory) = corpus[random.Next(corpus.Length)];
            var mutant = Mutate([.. pieces], corpus[random.Next(corpus.Length)].Pieces, random);
            try
            {
                accepted += Try(language, target, new Request(mutant) { Theory = theory, Limits = Tight }) ? 1 : 0;
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException(
                    $"Round {round} failed, under the theory {theory}, on:\n{mutant}", failure);
            }
        }

        return accepted;
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : null;

    private static bool Try(Language language, Language? target, Request request)
    {
        var listing = language.Check(request)!;
        _ = listing.ToString();
        if (!listing.Succeeded)
        {
            return false;
        }

        _ = language.Run(request with { Json = true })?.ToString();
        if (target is not null && language.Translate(request) is { Succeeded: true } translation)
        {
            _ = target.Check(new Request(translation.Value))!.Value;
        }

        return true;
    }

    private static string Mutate(List<string> pieces, string[] donor, Random random)
    {
        for (var edits = 1 + random.Next(3) / 2; edits > 0 && pieces.Count > 1; edits--)
        {
            // The later of two places, since the cases of one file share their opening lines.
            var at = Math.Max(random.Next(pieces.Count), random.Next(pieces.Count));
            var run = Math.Min(1 + random.Next(8), pieces.Count - at);
            switch (random.Next(8))
            {
                case 0:
                    pieces.RemoveRange(at, run);
                    break;
                case 1:
                    pieces.InsertRange(at, donor.Skip(random.Next(donor.Length)).Take(run));
                    break;
                case 2:
                    pieces.InsertRange(at, pieces.GetRange(at, run));
                    break;
                case 3:
                    pieces[at] = ((char)random.Next(random.Next(2) == 0 ? 128 : 65_536)).ToString();
                    break;
                default:
                    SwapWord(pieces, at, random);
                    break;
            }
        }

        return string.Concat(pieces);
    }

    // One word for another of the same case keeps most programs parsing, so that the checker sees them.
    private static void SwapWord(List<string> pieces, int near, Random random)
    {
        var at = pieces.FindLastIndex(near, piece => char.IsLetterOrDigit(piece[0]));
        if (at >= 0)
        {
            var alike =
                pieces.FindAll(piece => char.GetUnicodeCategory(piece[0]) == char.GetUnicodeCategory(pieces[at][0]));
            pieces[at] = alike[random.Next(alike.Count)];
        }
    }
}
