namespace Rows.Syntax;

/// <summary>How a tree is printed.</summary>
public sealed record PrintOptions
{
    /// <summary>ASCII, in lines of 100 characters.</summary>
    public static PrintOptions Default { get; } = new();

    /// <summary>The width that lines are broken to, where the grammar has a place to break.</summary>
    public int Width { get; init; } = 100;

    /// <summary>Whether to write the papers' symbols (λ, ∀, →) in place of their ASCII forms.</summary>
    public bool Unicode { get; init; }

    /// <summary>The limits to obey, of which <see cref="Limits.OutputSize"/> matters here.</summary>
    public Limits Limits { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Limits.Default;

    /// <summary>One line however long, as a message needs.</summary>
    internal static PrintOptions OneLine { get; } = new() { Width = int.MaxValue };

    internal string Symbol(string ascii, string unicode) => Unicode ? unicode : ascii;
}
