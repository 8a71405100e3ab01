using BenchmarkDotNet.Running;
using Rows.Benchmarks;

if (args is ["race", var rows, var empty])
{
    new Race(Path.GetFullPath(rows), Path.GetFullPath(empty)).Run();
}
else if (args is ["input", var tool])
{
    InputRace.Run(Path.GetFullPath(tool));
}
else if (args is [InputRace.Peer, var file])
{
    InputRace.Parse(file);
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Race).Assembly).Run(args);
}
