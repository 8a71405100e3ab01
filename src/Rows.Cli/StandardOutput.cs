using System.IO.Pipes;
using Microsoft.Win32.SafeHandles;

namespace Rows.Cli;

/// <summary>Opens standard output so that every failure to write is an exception.</summary>
internal static class StandardOutput
{
    private const int Descriptor = 1;

    // The console's stream drops in silence what it writes to a pipe that nobody reads any more.
    public static Stream Open() => !OperatingSystem.IsWindows() && Console.IsOutputRedirected && TryPipe() is { } pipe
        ? pipe
        : Console.OpenStandardOutput();

    private static AnonymousPipeClientStream? TryPipe()
    {
        try
        {
            using var file = new FileStream(new SafeFileHandle(Descriptor, ownsHandle: false), FileAccess.Write, 0);
            return file.CanSeek ? null : new(PipeDirection.Out, new SafePipeHandle(Descriptor, ownsHandle: false));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // It is some other device, or it is closed, which the first write will report.
            return null;
        }
    }
}
