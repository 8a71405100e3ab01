namespace Rows.Testing;

/// <summary>A term that has been made, with its type.</summary>
internal sealed record Known<TTerm, TType>(TTerm Term, TType Type);
