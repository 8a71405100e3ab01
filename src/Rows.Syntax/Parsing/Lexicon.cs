namespace Rows.Syntax;

/// <summary>The words and symbols of one grammar, which is all that the shared lexer needs to know of it.</summary>
internal sealed class Lexicon
{
    private readonly HashSet<string> _keywords;
    private readonly Dictionary<char, List<Spelt>> _symbols = [];

    /// <param name="keywords">The reserved words, separated by spaces.</param>
    /// <param name="symbols">The symbols, separated by spaces.</param>
    /// <param name="aliases">Other spellings, each with the keyword or symbol that it stands for.</param>
    public Lexicon(string keywords, string symbols, params ReadOnlySpan<(string Alias, string Meaning)> aliases)
    {
        _keywords = [.. keywords.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        foreach (var symbol in symbols.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            Add(symbol, symbol);
        }

        foreach (var (alias, meaning) in aliases)
        {
            Add(alias, meaning);
        }
    }

    public string LineComment { get; init; } = "--";

    public (string Open, string Close)? BlockComment { get; init; }

    public bool IsKeyword(string word) => _keywords.Contains(word);

    /// <summary>Whether the text is one name or keyword, exactly as the lexer would give it back.</summary>
    public bool IsWord(string text) =>
        text.Length > 0 && SymbolAt(text) is null && Lexer.WordLength(text) == text.Length
            && NormalForms.Compose(text) == text;

    /// <summary>Whether the text can be written as a variable.</summary>
    public bool IsName(string text) => IsWord(text) && !IsKeyword(text);

    /// <summary>The longest symbol that the text starts with.</summary>
    public Spelt? SymbolAt(ReadOnlySpan<char> text)
    {
        if (_symbols.TryGetValue(text[0], out var candidates))
        {
            foreach (var candidate in candidates)
            {
                if (text.StartsWith(candidate.Spelling))
                {
                    return candidate;
                }
            }
        }

        return null;
    }

    private void Add(string spelling, string meaning)
    {
        if (!_symbols.TryGetValue(spelling[0], out var candidates))
        {
            _symbols[spelling[0]] = candidates = [];
        }

        var shorter = candidates.FindIndex(other => other.Spelling.Length < spelling.Length);
        var kind = IsKeyword(meaning) ? TokenKind.Keyword : TokenKind.Symbol;
        candidates.Insert(shorter < 0 ? candidates.Count : shorter, new Spelt(spelling, meaning, kind));
    }

    internal sealed record Spelt(string Spelling, string Meaning, TokenKind Kind);
}
