using System.Net;

namespace Rows;

/// <summary>Shows a derivation as one page, with no script and nothing to fetch.</summary>
internal sealed class HtmlProof(ProofPage page)
{
    // Deeper premises become lemmas: browsers flatten what is nested too far, and the indentation must fit a window.
    private const int Deepest = 24;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Derivation</title>
        <style>
        :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
        body { max-width: 75rem; margin: 2rem auto; padding: 0 1rem; }
        h1, h2 { font-size: 1.2rem; }
        code { font: 0.95rem/1.5 ui-monospace, "DejaVu Sans Mono", monospace; }
        code, .rule { white-space: pre-wrap; overflow-wrap: anywhere; }
        summary, .axiom { padding: 0.2rem 0 0.2rem 1.1rem; }
        summary { cursor: pointer; list-style-position: outside; margin-left: 1.1rem; padding-left: 0; }
        summary:hover { background: #8882; }
        .rule { margin-right: 0.3rem; padding: 0.1rem 0.45rem; border-radius: 0.3rem; background: #4a90d933;
                font-size: 0.85rem; font-weight: 600; }
        .evidence { display: block; padding-left: 2ch; text-indent: -2ch; opacity: 0.75; }
        .evidence::before { content: "\21DD\A0"; }
        .figure { display: block; width: fit-content; max-width: 100%; overflow-x: auto; margin: 0.3rem 0;
                  padding-top: 0.3rem; border-radius: 0.4rem; background: #8881; }
        .figure svg { display: block; }
        .premises { margin-left: 0.4rem; padding-left: 0.7rem; border-left: 1px solid #8886; }
        </style>
        </head>
        <body>
        <h1>Derivation</h1>

        """;

    /// <summary>The user's text, fit to stand in an element or an attribute of HTML or SVG.</summary>
    public static string Escape(string text) => WebUtility.HtmlEncode(string.Join('\n', ProofPage.LinesOf(text)));

    public void Write()
    {
        page.Append(Head);
        WriteTree(page.Root, 0);
        foreach (var (number, proof) in page.Lemmas())
        {
            page.Append($"<h2 id=\"lemma-{number}\">Lemma {number}</h2>\n");
            WriteTree(proof, 0);
        }

        page.Append("</body>\n</html>\n");
    }

    private void WriteTree(Derivation proof, int depth)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(WriteTree, proof, depth);
            return;
        }

        if (depth == Deepest)
        {
            var number = page.Cite(proof);
            page.Append($"<div class=\"axiom\">by <a href=\"#lemma-{number}\">Lemma {number}</a></div>\n");
            return;
        }

        var (conclusion, evidence, premises) = proof.Force();
        page.Append(premises.IsEmpty ? "<div class=\"axiom\">" : "<details open><summary>");
        WriteStep(proof, conclusion, evidence);
        page.Append(premises.IsEmpty ? "</div>\n" : "</summary><div class=\"premises\">\n");
        foreach (var premise in premises)
        {
            WriteTree(premise, depth + 1);
        }

        page.Append(premises.IsEmpty ? "" : "</div></details>\n");
    }

    private void WriteStep(Derivation proof, string conclusion, string? evidence)
    {
        var place = proof.Span.File is null ? "" : $" title=\"{Escape(proof.Span.ToString())}\"";
        page.Append($"<span class=\"rule\"{place}>{Escape(proof.Rule)}</span> <code>{Escape(conclusion)}</code>");
        if (evidence is not null)
        {
            page.Append($"<code class=\"evidence\">{Escape(evidence)}</code>");
        }

        if (proof.Figure?.Invoke() is { } figure)
        {
            page.Append($"<span class=\"figure\">{figure}</span>");
        }
    }
}
