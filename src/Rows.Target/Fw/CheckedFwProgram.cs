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
        Outer = context;
        Definitions = [.. program.Declarations.OfType<FwDecl.Def>().Select(written => new FwDefinition(written))];
    }

    /// <summary>The program, as it was given.</summary>
    public FwProgram Program { get; }

    /// <summary>Its definitions in order, hidden ones too.</summary>
    public ImmutableArray<FwDefinition> Definitions { get; }

    /// <summary>A context in which all that the program declares is in scope.</summary>
    public FwContext Context =>
        field ??= Program.Declarations.Aggregate(Outer, (context, next) => context.WithDeclaration(next));

    /// <summary>The context that it was checked in.</summary>
    internal FwContext Outer { get; }

    /// <summary>The code, compiled by the first run and kept. Threads that race each make an equal copy.</summary>
    internal CompiledProgram Compile(Budget budget) => _compiled ??= CompiledProgram.Of(Program, Outer, budget);
}
