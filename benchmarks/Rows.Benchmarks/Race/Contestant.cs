using System.ComponentModel;
using System.Diagnostics;

namespace Rows.Benchmarks;

/// <summary>A checker as a whole process, with the file that it is to check.</summary>
/// <param name="Name">What to call it.</param>
/// <param name="Command">The program and its arguments. The file's name is added last.</param>
/// <param name="File">The file's name, or null if it takes none.</param>
/// <param name="Text">What the file holds.</param>
internal sealed record Contestant(string Name, string[] Command, string? File = null, string Text = "")
{
    /// <summary>The time of one run, or null if the program is not installed or refuses the file.</summary>
    public TimeSpan? Time(string folder)
    {
        var clock = Stopwatch.StartNew();
        return Run(folder, process => process.WaitForExit()) ? clock.Elapsed : null;
    }

    /// <summary>
    /// The peak working set. It can be read only while a process lives, so this polls, in a run of its own.
    /// </summary>
    public long PeakBytes(string folder)
    {
        long peak = 0;
        Run(folder, process =>
        {
            try
            {
                while (!process.WaitForExit(TimeSpan.FromMilliseconds(2)))
                {
                    process.Refresh();
                    peak = Math.Max(peak, process.PeakWorkingSet64);
                }
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        });
        return peak;
    }

    private bool Run(string folder, Action<Process> wait)
    {
        var start = new ProcessStartInfo(Command[0], [.. Command[1..], .. File is null ? [] : new[] { File }])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            var drained = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
            wait(process);
            drained.Wait();
            process.WaitForExit();
            return process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
