using System.Text;

namespace Rows.Syntax;

/// <summary>What <c>rows check</c> prints: each definition with its type, one to a line.</summary>
internal sealed class TypeListing(Budget budget)
{
    private readonly StringBuilder _text = new();

    public void Add(string name, string type) =>
        budget.CheckOutputSize(_text.Append(name).Append(" : ").Append(type).Append('\n').Length);

    public override string ToString() => _text.ToString();
}
