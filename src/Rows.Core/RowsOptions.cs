using System.Text.Json;
using Rows.Typing;

namespace Rows;

/// <summary>How a <see cref="RowsEngine"/> checks and runs.</summary>
public sealed record RowsOptions
{
    /// <summary>The row theory.</summary>
    public IRowTheory Theory { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        RowTheory.Simple;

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
