using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Target;

/// <summary>A program that <see cref="FwChecker"/> has accepted. Hidden definitions are listed too.</summary>
public sealed class CheckedFwProgram : CheckedProgram<FwDefinition, FwContext>
{
    private CompiledProgram? _compiled;

    internal CheckedFwProgram(FwProgram program, FwContext context)
        : base([.. program.Declarations.OfType<FwDecl.Def>().Select(written => new FwDefinition(written))]) =>
        (Program, Outer) = (program, context);

    /// <summary>The program, as it was given.</summary>
    public FwProgram Program { get; }

    /// <inheritdoc/>
    public override FwContext Context =>
        field ??= Program.Declarations.Aggregate(Outer, (context, next) => context.WithDeclaration(next));

    /// <summary>The context that it was checked in.</summary>
    internal FwContext Outer { get; }

    /// <summary>The code, compiled by the first run and kept. Threads that race each make an equal copy.</summary>
    internal CompiledProgram Compile(Budget budget) => _compiled ??= CompiledProgram.Of(Program, Outer, budget);
}
