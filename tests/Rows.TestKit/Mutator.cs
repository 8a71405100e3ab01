using System.Text.RegularExpressions;

namespace Rows.TestKit;

/// <summary>Makes one or two random edits to a program, in any calculus, with material from another.</summary>
internal sealed class Mutator(string[] original, string[] donor, Random random)
{
    private static readonly Regex Piece = new(@"\s+|\w+|""[^""\n]*""|->|=>|\+\+|\\/|.");

    private readonly List<string> _pieces = [.. original];

    /// <summary>Cuts a text into words, spaces, strings and symbols.</summary>
    public static string[] Split(string text) => [.. Piece.Matches(text).Select(match => match.Value)];

    public string Mutate()
    {
        for (var edits = 1 + random.Next(3) / 2; edits > 0 && _pieces.Count > 1; edits--)
        {
            // The later of two places, since the cases of one file share their opening lines.
            Edit(Math.Max(random.Next(_pieces.Count), random.Next(_pieces.Count)));
        }

        return string.Concat(_pieces);
    }

    /// <summary>The word or the bracketed phrase that starts last, at or before a place.</summary>
    private static (int Start, int Length) Phrase(List<string> pieces, int near)
    {
        var start = Math.Max(0, pieces.FindLastIndex(near, piece => IsWord(piece) || Opens(piece) > 0));
        var (length, open) = (1, Opens(pieces[start]));
        while (open > 0 && start + length < pieces.Count)
        {
            open += Opens(pieces[start + length++]);
        }

        return (start, length);
    }

    private static int Opens(string piece) => piece switch
    {
        "(" or "[" or "{" => 1,
        ")" or "]" or "}" => -1,
        _ => 0,
    };

    private static bool IsWord(string piece) => char.IsLetterOrDigit(piece[0]);

    private void Edit(int at)
    {
        var run = Math.Min(1 + random.Next(8), _pieces.Count - at);
        switch (random.Next(10))
        {
            case 0:
                _pieces.RemoveRange(at, run);
                break;
            case 1:
                _pieces.InsertRange(at, donor.Skip(random.Next(donor.Length)).Take(run));
                break;
            case 2:
                _pieces.InsertRange(at, _pieces.GetRange(at, run));
                break;
            case 3:
                _pieces[at] = ((char)random.Next(random.Next(2) == 0 ? 128 : 65_536)).ToString();
                break;
            case 4 or 5:
                Graft(at, _pieces);
                break;
            case 6:
                Graft(at, [.. donor]);
                break;
            default:
                SwapWord(at);
                break;
        }
    }

    // One phrase for another keeps the brackets balanced, and gives the checker trees that no case has.
    private void Graft(int near, List<string> source)
    {
        var (from, count) = Phrase(source, random.Next(source.Count));
        var scion = source.GetRange(from, count);
        var (start, length) = Phrase(_pieces, near);
        _pieces.RemoveRange(start, length);
        _pieces.InsertRange(start, scion);
    }

    // One word for another of the same case keeps most programs parsing, so that the checker sees them.
    private void SwapWord(int near)
    {
        var at = _pieces.FindLastIndex(near, IsWord);
        if (at >= 0)
        {
            var category = char.GetUnicodeCategory(_pieces[at][0]);
            var alike = _pieces.FindAll(piece => char.GetUnicodeCategory(piece[0]) == category);
            _pieces[at] = alike[random.Next(alike.Count)];
        }
    }
}
