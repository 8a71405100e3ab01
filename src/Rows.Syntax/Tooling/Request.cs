using Rows.Syntax;

namespace Rows;

/// <summary>A file, and the options that a command was given.</summary>
internal sealed record Request(SourceFile File)
{
    /// <summary>The name of a built-in row theory, if one was asked for.</summary>
    public string? Theory { get; init; }

    public bool Json { get; init; }

    /// <summary>Whether types are listed with tails, in a calculus that has them.</summary>
    public bool Tails { get; init; }

    public Limits Limits { get; init; } = Limits.Default;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Where a fault of the whole file is reported.</summary>
    public SourceSpan Start => File.Span(0, 0);

    public Budget NewBudget() => new(Limits, Cancellation);

    public Result<string> Print(Node tree) => tree.TryPrint(new PrintOptions { Limits = Limits }, Cancellation);

    /// <summary>Renders the derivation of the definition that a user has named.</summary>
    public Result<string> Explain<T>(
        ImmutableArray<T> definitions, string name, ExplainFormat format, Func<T, Result<Derivation>> derive)
        where T : class, INamed => definitions
            .Find(NormalForms.Compose(name), Start)
            .Then(derive)
            .Then(derivation => derivation.Render(format, Limits, Cancellation));
}
