namespace Rows.Syntax;

/// <summary>
/// Printed text, with how tightly it binds. Infix operators have the levels between the first two here.
/// </summary>
internal readonly record struct RowPhrase(Doc Doc, int Level)
{
    /// <summary>A form that reaches as far right as it can, such as <c>\x. M</c> or <c>a -&gt; b</c>.</summary>
    public const int Open = 0;

    /// <summary>A form that can be an operand but cannot be applied, such as <c>-x</c>.</summary>
    public const int Prefix = 100;

    public const int Application = 101;

    public const int Atom = 102;

    /// <summary>The text as an argument.</summary>
    public Doc AsAtom => Within(Atom);

    public static implicit operator RowPhrase(Doc atom) => new(atom, Atom);

    public static implicit operator RowPhrase(string atom) => new(atom, Atom);

    /// <summary>The text for a place that takes nothing looser than <paramref name="level"/>.</summary>
    public Doc Within(int level) => Doc.ParenthesizedIf(Level < level);
}
