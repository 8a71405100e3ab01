using System.Globalization;
using System.Text;

namespace Rows;

/// <summary>A rendering in progress: the text so far, and the parts of the proof that were put off as lemmas.</summary>
internal sealed class ProofPage(Derivation root, Budget budget)
{
    private readonly StringBuilder _text = new();
    private readonly Queue<(int Number, Derivation Proof)> _waiting = new();
    private int _lemmas;

    public Derivation Root { get; } = root;

    public Budget Budget { get; } = budget;

    public string Text => _text.ToString();

    /// <summary>The lines of a label. A character that could steer a terminal, or is no text, is spelt out.</summary>
    public static string[] LinesOf(string label)
    {
        var text = new StringBuilder(label.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in label.ReplaceLineEndings("\n").Replace('\t', ' ').EnumerateRunes())
        {
            if (rune.Value != '\n' && Rune.IsControl(rune))
            {
                text.Append(CodePoint(rune));
            }
            else
            {
                text.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return text.ToString().Split('\n');
    }

    public static string CodePoint(Rune rune) => string.Create(CultureInfo.InvariantCulture, $"<U+{rune.Value:X4}>");

    public static string Numeral(int number) => number.ToString(CultureInfo.InvariantCulture);

    public ProofPage Append(string text)
    {
        Budget.CheckOutputSize((long)_text.Length + text.Length);
        _text.Append(text);
        return this;
    }

    /// <summary>Puts a proof off, and gives the number of the lemma that will hold it.</summary>
    public string Cite(Derivation proof)
    {
        // Each lemma will take at least a heading, so the queue is bounded as the text is.
        Budget.CheckOutputSize(_text.Length + ((long)_waiting.Count * "Lemma 1".Length));
        _waiting.Enqueue((++_lemmas, proof));
        return Numeral(_lemmas);
    }

    /// <summary>The lemmas in order, those that are cited on the way included.</summary>
    public IEnumerable<(string Number, Derivation Proof)> Lemmas()
    {
        while (_waiting.TryDequeue(out var lemma))
        {
            yield return (Numeral(lemma.Number), lemma.Proof);
        }
    }
}
