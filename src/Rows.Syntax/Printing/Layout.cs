using System.Text;

namespace Rows.Syntax;

/// <summary>Chooses a document's line breaks.</summary>
internal static class Layout
{
    private const int IndentStep = 2;

    // Indentation stops growing here, or the text of a deep tree would be quadratic in its depth.
    private const int DeepestIndent = 40;

    // Room that is made at once, so that a short text is set without growing a buffer.
    private const int LargestReserved = 1024;
    private const int UsualDepth = 16;

    public static string Render(Doc document, int width, Budget budget)
    {
        var text = new StringBuilder((int)Math.Min(document.FlatWidth, LargestReserved));
        if (document is not Doc.Stacked lines)
        {
            return Set(document, text, width, budget).ToString();
        }

        var separator = "";
        foreach (var line in lines.Items)
        {
            Set(line, text.Append(separator), width, budget);
            separator = "\n";
        }

        return text.ToString();
    }

    private static StringBuilder Set(Doc document, StringBuilder text, int width, Budget budget)
    {
        var lineStart = text.Length;
        var pending = new Stack<(Doc Doc, int Indent, bool Flat)>(UsualDepth);
        pending.Push((document, 0, false));
        while (pending.TryPop(out var next))
        {
            var (doc, indent, flat) = next;
            for (; doc is Doc.Pair pair; doc = pair.Left)
            {
                pending.Push((pair.Right, indent, flat));
            }

            switch (doc)
            {
                case Doc.Text piece:
                    budget.CheckOutputSize(text.Append(piece.Value).Length);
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
                default:
                    throw new UnreachableException();
            }
        }

        return text;
    }
}
