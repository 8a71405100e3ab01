using System.Text;
using Rows.Cli;

// The writers are flushed by the command, which can report a failure. Disposing of them would try again, and throw.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(StandardStreams.OpenOutput(), utf8, bufferSize: 1 << 16) { NewLine = "\n" };
var errors = new StreamWriter(StandardStreams.OpenError(), utf8) { NewLine = "\n" };
var colour = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";
return CommandLine.Run(args, new Terminal(output, errors, colour) { OpenInput = StandardStreams.OpenInput });
