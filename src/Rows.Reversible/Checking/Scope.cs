namespace Rows.Reversible;

/// <summary>The names declared so far in one call of the checker. Types and terms are named apart.</summary>
internal sealed class Scope(ReversibleContext context)
{
    // Each suggestion reads every declared name, so a file of nothing but mistakes gets only so many.
    private const int MostSuggestions = 50;

    private readonly HashSet<string> _brokenTypes = [];
    private readonly Dictionary<string, bool> _brokenIsTerm = [];
    private int _suggestions;

    public ImmutableDictionary<string, Ty> Types { get; private set; } = context.Types;

    public ImmutableDictionary<string, Definition> Definitions { get; private set; } = context.Definitions;

    /// <summary>Whether the declaration in hand has used a name whose own declaration is faulty.</summary>
    public bool UsedBrokenName { get; set; }

    /// <summary>Refuses a name that only a hand-built tree could hold.</summary>
    public static void RequireName(string name, SourceSpan span)
    {
        if (!ReversibleNotation.Lexicon.IsName(name))
        {
            throw new Fault(ReversibleErrors.NotAName(span, name));
        }
    }

    public bool HasType(string name) => Types.ContainsKey(name) || _brokenTypes.Contains(name);

    public bool HasDefinition(string name) => Definitions.ContainsKey(name) || _brokenIsTerm.ContainsKey(name);

    /// <summary>Whether the name is that of a <c>term</c>, which in a pattern is no variable.</summary>
    public bool IsConstant(string name) =>
        Definitions.TryGetValue(name, out var found) ? !found.IsExpression : _brokenIsTerm.GetValueOrDefault(name);

    /// <summary>
    /// The declared type, or null if there is none. A faulty one ends the check of its user, in silence.
    /// </summary>
    public Ty? FindType(string name) =>
        Types.GetValueOrDefault(name)
            ?? (_brokenTypes.Contains(name) ? throw new Fault(ReversibleErrors.Follows) : null);

    public void AddType(string name, Ty type) => Types = Types.SetItem(name, type);

    public void AddDefinition(string name, Definition definition) =>
        Definitions = Definitions.SetItem(name, definition);

    public void AddBrokenType(string name) => _brokenTypes.Add(name);

    public void AddBrokenDefinition(string name, bool isTerm) => _brokenIsTerm.TryAdd(name, isTerm);

    public ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        _suggestions++ < MostSuggestions ? Spelling.Suggest(name, candidates) : [];
}
