using System.Text;

namespace Rows.Syntax;

/// <summary>What <c>rows check</c> prints: each definition with its type, one to a line.</summary>
internal sealed class TypeListing(Budget budget)
{
    private readonly StringBuilder _text = new();

    public static string Of<TType>(IEnumerable<CheckedDefinition<TType>> definitions, Budget budget)
        where TType : Node
    {
        var listing = new TypeListing(budget);
        foreach (var definition in definitions)
        {
            try
            {
                listing.Add(definition.WrittenName, definition.Type.Render(PrintOptions.OneLine, budget));
            }
            catch (Fault fault)
            {
                throw new Fault(fault.Diagnostic.OrAt(definition.Span));
            }
        }

        return listing.ToString();
    }

    public void Add(string name, string type) =>
        budget.CheckOutputSize(_text.Append(name).Append(" : ").Append(type).Append('\n').Length);

    public override string ToString() => _text.ToString();
}
