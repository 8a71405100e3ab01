namespace Rows.Syntax;

/// <summary>Prints the name of a node's form.</summary>
internal sealed class RhoPrinter(PrintOptions options)
{
    public Doc Print(Node node) => options.Symbol("Rho.", "λρ⇒.") + node.GetType().Name;
}
