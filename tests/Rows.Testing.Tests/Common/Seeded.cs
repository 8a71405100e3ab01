using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace Rows.Testing.Tests;

/// <summary>
/// Runs properties. <c>ROWS_SEED</c> sets the seed, and <c>ROWS_CASES</c> the number of cases of each.
/// </summary>
internal static class Seeded
{
    // What must fail, and what must be reached, is tried from this seed alone: another could miss it by chance.
    private const int Seed = 1;

    public static void Holds(Property property, int cases = 200) => property.Check(
        Configure(Setting("ROWS_CASES") ?? cases, Setting("ROWS_SEED") ?? Seed)
            .WithQuietOnSuccess(Setting("ROWS_CASES") is null));

    /// <summary>
    /// The report on a property that must fail: its label, and its counterexample before and after shrinking.
    /// </summary>
    public static string Fails(Property property, int cases = 2_000)
    {
        var report = Assert.ThrowsAny<Exception>(() => property.Check(Configure(cases, Seed))).Message;
        Assert.Contains("Falsifiable", report, StringComparison.Ordinal);
        return report;
    }

    /// <summary>Values of growing size, for a test of what a generator reaches.</summary>
    public static IEnumerable<T> Values<T>(Sampler<T> sampler, int count)
        where T : notnull
    {
        var seeds = new Random(Seed);
        return [.. Enumerable.Range(0, count).Select(i => sampler.Draw(seeds.Next(), 1 + (100 * i / count)).Value)];
    }

    private static Config Configure(int cases, int seed) =>
        Config.QuickThrowOnFailure.WithMaxTest(cases).WithReplay((ulong)seed, 0x9E3779B97F4A7C15);

    private static int? Setting(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
        ? int.Parse(text, CultureInfo.InvariantCulture)
        : null;
}
