using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Target;

/// <summary>A program that <see cref="FwChecker"/> has accepted. It is immutable, and threads may share it.</summary>
public sealed class CheckedFwProgram
{
    private CompiledProgram? _compiled;

    internal CheckedFwProgram(FwProgram program, FwContext context)
    {
        Program = program;
        Context = context;
        Definitions = [.. program.Declarations.OfType<FwDecl.Def>()];
    }

    /// <summary>The program, as it was given.</summary>
    public FwProgram Program { get; }

    /// <summary>Its definitions in order, hidden ones too, each with its name and its declared type.</summary>
    public ImmutableArray<FwDecl.Def> Definitions { get; }

    /// <summary>The context that it was checked in.</summary>
    internal FwContext Context { get; }

    /// <summary>The code, compiled by the first run and kept. Threads that race each make an equal copy.</summary>
    internal CompiledProgram Compile(Budget budget) => _compiled ??= CompiledProgram.Of(Program, Context, budget);
}
