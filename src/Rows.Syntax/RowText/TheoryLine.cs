namespace Rows.Syntax;

/// <summary><c>theory unordered</c>, which names the row theory of a program of λρ⇒ or Rω.</summary>
public sealed record TheoryLine(string Name) : Node<TheoryLine>
{
    /// <inheritdoc/>
    public bool Equals(TheoryLine? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new TheoryLine(v.Data(Name));

    internal override Doc ToDoc(PrintOptions options) =>
        $"{TheoryLineGrammar.Word} {(IsPlain(Name) ? Name : Literals.Quote(Name))}";

    // What both calculi read as names with hyphens between them.
    private static bool IsPlain(string name) =>
        name.Split('-').All(word => RhoNotation.Lexicon.IsName(word) && RwNotation.Lexicon.IsName(word));
}
