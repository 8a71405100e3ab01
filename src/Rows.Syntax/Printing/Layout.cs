using System.Text;

namespace Rows.Syntax;

/// <summary>Chooses a document's line breaks.</summary>
internal static class Layout
{
    private const int IndentStep = 2;

    // Indentation stops growing here, or the text of a deep tree would be quadratic in its depth.
    private const int DeepestIndent = 40;

    public static string Render(Doc document, int width, Budget budget)
    {
        var text = new StringBuilder();
        var lineStart = 0;
        var pending = new Stack<(Doc Doc, int Indent, bool Flat)>([(document, 0, false)]);
        while (pending.TryPop(out var next))
        {
            var (doc, indent, flat) = next;
            switch (doc)
            {
                case Doc.Text piece:
                    budget.CheckOutputSize(text.Append(piece.Value).Length);
                    break;
                case Doc.Pair pair:
                    pending.Push((pair.Right, indent, flat));
                    pending.Push((pair.Left, indent, flat));
                    break;
                case Doc.Break line when flat:
                    text.Append(line.Flat);
                    break;
                case Doc.Break:
                    lineStart = text.Append('\n').Length;
                    text.Append(' ', indent);
                    break;
                case Doc.Grouped group:
                    pending.Push((group.Body, indent, flat || text.Length - lineStart + group.FlatWidth <= width));
                    break;
                case Doc.Indented indented:
                    pending.Push((indented.Body, Math.Min(indent + IndentStep, DeepestIndent), flat));
                    break;
            }
        }

        return text.ToString();
    }
}
