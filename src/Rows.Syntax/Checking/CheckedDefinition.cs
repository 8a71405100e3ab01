using Rows.Syntax;

namespace Rows;

/// <summary>A definition of a checked program, in any calculus.</summary>
/// <typeparam name="TType">The sort of its type.</typeparam>
public abstract class CheckedDefinition<TType> : INamed
    where TType : Node
{
    private protected CheckedDefinition(string name, SourceSpan span) => (Name, Span) = (name, span);

    /// <summary>The declared name.</summary>
    public string Name { get; }

    /// <summary>Where it is declared.</summary>
    public SourceSpan Span { get; }

    /// <summary>Its type.</summary>
    public abstract TType Type { get; }

    /// <summary>The name as a program writes it.</summary>
    internal virtual string WrittenName => Name;

    /// <summary>The name and the type, on one line.</summary>
    public sealed override string ToString() =>
        $"{WrittenName} : {Type.TryPrint(PrintOptions.OneLine, default).OrRemark()}";
}
