namespace Rows.Graded.Tests;

/// <summary>The setting that makes the fuzzer run long also makes the other tests thorough.</summary>
internal static class LongRun
{
    public static bool IsOn { get; } = Environment.GetEnvironmentVariable("ROWS_FUZZ_MINUTES") is { Length: > 0 };
}
