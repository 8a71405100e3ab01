using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Rows.Cli;

/// <summary>Opens the standard streams so that every failure to read or write is an exception.</summary>
internal static class StandardStreams
{
    private const int Input = 0;
    private const int Output = 1;
    private const int Error = 2;

    public static Stream OpenInput() =>
        WasClosed(Input) ? throw new IOException("it is closed") : Console.OpenStandardInput();

    // The console's stream drops in silence what it writes to a pipe that nobody reads any more.
    public static Stream OpenOutput() => WasClosed(Output) ? new ClosedStream()
        : !OperatingSystem.IsWindows() && Console.IsOutputRedirected && TryPipe() is { } pipe ? pipe
        : Console.OpenStandardOutput();

    public static Stream OpenError() => WasClosed(Error) ? Stream.Null : Console.OpenStandardError();

    // The runtime's own files take the numbers of streams that were closed when it started, and a read would wait on
    // one for ever. It marks them to be closed on exec, which a stream that was inherited cannot be.
    private static bool WasClosed(int descriptor)
    {
        const int GetFlags = 1, CloseOnExec = 1;
        return !OperatingSystem.IsWindows() && (Control(descriptor, GetFlags) & CloseOnExec) != 0;
    }

    private static AnonymousPipeClientStream? TryPipe()
    {
        try
        {
            using var file = new FileStream(new SafeFileHandle(Output, ownsHandle: false), FileAccess.Write, 0);
            return file.CanSeek ? null : new(PipeDirection.Out, new SafePipeHandle(Output, ownsHandle: false));
        }
        catch (IOException)
        {
            // It is some other device.
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    // A derived memory stream sends every kind of write to this one.
    private sealed class ClosedStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("it is closed");
    }
}
