namespace Rows.Directed;

/// <summary>A proved definition.</summary>
public sealed class DirectedDefinition : CheckedDefinition<DirectedSequent>
{
    private readonly DirectedJudgement _proved;

    internal DirectedDefinition(string name, SourceSpan span, DirectedJudgement proved)
        : base(name, span) => _proved = proved;

    /// <summary>The sequent that is proved.</summary>
    public override DirectedSequent Type => _proved.Type;

    /// <summary>The term that proves it.</summary>
    public DirectedTerm Body => _proved.Term;

    /// <inheritdoc cref="DirectedJudgement.Elaborate"/>
    public Result<Proof> Elaborate(CancellationToken cancellation = default) => _proved.Elaborate(cancellation);
}
