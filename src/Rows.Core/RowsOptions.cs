using System.Text.Json;
using Rows.Typing;

namespace Rows;

/// <summary>How a <see cref="RowsEngine"/> checks and runs.</summary>
public sealed record RowsOptions
{
    /// <summary>
    /// The row theory. If it is not set, it reads as <see cref="RowTheory.Simple"/>, and a program may name another on
    /// its first line. If it is set, a program that names another is refused.
    /// </summary>
    public IRowTheory Theory
    {
        get => ChosenTheory ?? RowTheory.Simple;
        init => ChosenTheory = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The row theory, if it has been set.</summary>
    internal IRowTheory? ChosenTheory { get; init; }

    /// <summary>The limits on each call.</summary>
    public Limits Limits { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Limits.Default;

    /// <summary>Whether the prelude is in scope. Without it, λρ⇒ is the paper's bare calculus with literals.</summary>
    public bool Prelude { get; init; } = true;

    /// <summary>
    /// The host's options for JSON, which <see cref="RowsEngine.FromJson"/>, <see cref="RhoValue.Apply"/> and
    /// <see cref="RhoValue.ToJson"/> follow: its naming policy, converters, number handling and layout.
    /// </summary>
    public JsonSerializerOptions? JsonOptions { get; init; }
}
