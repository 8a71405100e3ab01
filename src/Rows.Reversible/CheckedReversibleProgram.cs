namespace Rows.Reversible;

/// <summary>A program that has been checked. Each <c>term</c> and each <c>expr</c> is a definition.</summary>
public sealed class CheckedReversibleProgram : CheckedProgram<ReversibleDefinition, ReversibleContext>
{
    internal CheckedReversibleProgram(ImmutableArray<ReversibleDefinition> definitions, ReversibleContext context)
        : base(definitions) => Context = context;

    /// <inheritdoc/>
    public override ReversibleContext Context { get; }
}
