using BenchmarkDotNet.Running;
using Rows.Benchmarks;

if (args is ["race", var rows, var empty])
{
    new Race(Path.GetFullPath(rows), Path.GetFullPath(empty)).Run();
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Race).Assembly).Run(args);
}
