namespace Rows;

/// <summary>Shows a derivation as an indented tree, each conclusion above its premises.</summary>
internal sealed class TextProof(ProofPage page)
{
    // Deeper premises become lemmas, or the text would be quadratic in the depth.
    private const int Deepest = 32;

    public void Write()
    {
        WriteTree(page.Root, 0);
        foreach (var (number, proof) in page.Lemmas())
        {
            page.Append($"\nLemma {number}\n");
            WriteTree(proof, 0);
        }
    }

    private void WriteTree(Derivation proof, int depth)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(WriteTree, proof, depth);
            return;
        }

        var indent = new string(' ', 2 * depth);
        if (depth == Deepest)
        {
            page.Append($"{indent}by Lemma {page.Cite(proof)}\n");
            return;
        }

        var (conclusion, evidence, premises) = proof.Force();
        var label = $"{indent}[{string.Join(' ', ProofPage.LinesOf(proof.Rule))}] ";
        WriteLines(label, conclusion);
        if (evidence is not null)
        {
            WriteLines(new string(' ', label.Length) + "⇝ ", evidence);
        }

        foreach (var premise in premises)
        {
            WriteTree(premise, depth + 1);
        }
    }

    private void WriteLines(string prefix, string text)
    {
        foreach (var (index, line) in ProofPage.LinesOf(text).Index())
        {
            page.Append(index == 0 ? prefix : new string(' ', prefix.Length)).Append(line).Append("\n");
        }
    }
}
