using Crate;
using Rows;

if (args is not [var path] || !File.Exists(path))
{
    Console.Error.WriteLine("usage: Crate FILE, where the file exists");
    return 2;
}

return Compiler.Run(new SourceFile(File.ReadAllText(path), path), Console.Out, Console.Error) ? 0 : 1;
