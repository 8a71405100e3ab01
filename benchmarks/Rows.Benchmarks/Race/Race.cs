using static System.FormattableString;

namespace Rows.Benchmarks;

/// <summary>Races the <c>rows</c> tool against whichever peers are installed, on the same programs.</summary>
/// <param name="rows">The path of the tool.</param>
/// <param name="empty">The path of an empty .NET console program, against which start-up is measured.</param>
internal sealed class Race(string rows, string empty)
{
    private const int Rounds = 5;

    // The launcher that npm installs is a Node script, so the native binary is named in a variable.
    private static readonly string[] TypeScript =
        [Environment.GetEnvironmentVariable("TSC") ?? "tsc", "--noEmit", "--strict", "--lib", "es5"];

    // Coq's machine needs more stack for a million applications than a process gets.
    private static readonly string[] Coq = ["sh", "-c", "ulimit -s unlimited && exec coqc \"$0\""];

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("rows-race").FullName;
        Console.WriteLine("| Program | Peer | `rows` | Peer | Ratio | `rows` memory | Peer memory |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (var (program, ours, peer) in Heats())
        {
            Console.WriteLine($"| {program} | {peer.Name} | {Compare(folder, ours, peer)} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    /// <summary>
    /// The two take turns, so that a change in the machine's load falls on both. Each is given its best time.
    /// </summary>
    internal static string Compare(string folder, Contestant ours, Contestant peer)
    {
        foreach (var contestant in new[] { ours, peer }.Where(contestant => contestant.File is not null))
        {
            File.WriteAllText(Path.Combine(folder, contestant.File!), contestant.Text);
        }

        var rounds =
            Enumerable.Range(0, Rounds).Select(_ => (Ours: ours.Time(folder), Peer: peer.Time(folder))).ToList();
        var mine = rounds.Min(round => round.Ours) ?? throw new InvalidOperationException("The rows tool failed.");
        var memory = ours.PeakBytes(folder) >> 20;
        return rounds.Min(round => round.Peer) is { } theirs
            ? Invariant($"{mine.TotalSeconds:F3} s | {theirs.TotalSeconds:F3} s | {mine / theirs:G2} | {memory} MB")
                + Invariant($" | {peer.PeakBytes(folder) >> 20} MB")
            : Invariant($"{mine.TotalSeconds:F3} s | not run | | {memory} MB |");
    }

    private IEnumerable<(string Program, Contestant Ours, Contestant Peer)> Heats()
    {
        Contestant Check(string file, string text) => new("rows", [rows, "check"], file, text);
        (string, Contestant, Contestant) Church(string name, Func<ChurchPrograms, string> program) =>
            (name, Check("w.ix", program(ChurchPrograms.Ix)), new("Coq", Coq, "W.v", program(ChurchPrograms.Coq)));

        var chain = Check("w.rho", RecordPrograms.Chain(10_000));
        return
        [
            ("`wide` 10,000", Check("w.rho", RecordPrograms.Wide(10_000)),
                new("TypeScript", TypeScript, "w.ts", PeerPrograms.WideTypeScript(10_000))),
            ("`chain` 10,000", chain, new("TypeScript", TypeScript, "w.ts", PeerPrograms.ChainTypeScript(10_000))),
            ("`chain` 10,000", chain,
                new("OCaml", ["ocamlc", "-stop-after", "typing", "-c"], "w.ml", PeerPrograms.ChainOCaml(10_000))),
            ("`generic` 256", Check("w.rho", RecordPrograms.Generic(256)),
                new("GHC", ["ghc", "-fforce-recomp", "-fno-code"], "W.hs", PeerPrograms.GenericHaskell(256))),
            Church("`tree` 22", prover => prover.Tree(22)),
            Church("`tree-force` 20", prover => prover.TreeForce(20)),
            Church("`nat` 1,000,000", prover => prover.Nat(1_000_000)),
            ("one line, run", new(
                "rows", [rows, "run"], "w.rho", "def main = 1 + 2\n"), new("an empty program", [empty])),
        ];
    }
}
