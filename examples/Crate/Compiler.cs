using Rows;

namespace Crate;

/// <summary>All of Crate behind its parser: inference, error messages and execution come from Rows.</summary>
public static class Compiler
{
    private static readonly RowsEngine Engine =
        new RowsEngine().WithFunction("upper", (string text) => text.ToUpperInvariant());

    /// <summary>Writes the type of each definition and the program's value, or else what is wrong with it.</summary>
    /// <returns>Whether the program ran.</returns>
    public static bool Run(SourceFile file, TextWriter output, TextWriter errors)
    {
        try
        {
            var program = Engine.Check(new Parser(file).Program()).Value;
            foreach (var definition in program.Definitions.SkipLast(1))
            {
                output.WriteLine(definition);
            }

            output.WriteLine(Engine.Evaluate(program).Value);
            return true;
        }
        catch (Exception failure) when (failure is SyntaxException or RowsException)
        {
            errors.WriteLine(failure.Message);
            return false;
        }
    }
}
