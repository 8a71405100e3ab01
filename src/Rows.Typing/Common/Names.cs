using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Gives out the names of one translation. A top-level name is unique, and differs from every local one, so nothing
/// can be captured whatever order declarations are emitted in. A local name is unique within its declaration.
/// </summary>
internal sealed class Names(Lexicon lexicon, IEnumerable<string> reserved)
{
    private readonly HashSet<string> _global = [.. reserved];
    private readonly HashSet<string> _everLocal = [];
    private readonly Dictionary<string, int> _suffixes = [];

    /// <summary>
    /// A top-level name as near to the wanted one as may be, and one more made from it where that is asked for.
    /// </summary>
    public string Global(string wanted, string fallback, Func<string, string>? companion = null)
    {
        var name = Pick(wanted, fallback, _suffixes, _everLocal, companion);
        _global.Add(name);
        _global.Add(companion?.Invoke(name) ?? name);
        return name;
    }

    /// <summary>The name itself, even if the target must quote it, unless it is taken.</summary>
    public string Exactly(string wanted) =>
        wanted != "_" && !_everLocal.Contains(wanted) && _global.Add(wanted) ? wanted : Global(wanted, "x");

    public Locals ForDeclaration() => new(this);

    private string Pick(
        string wanted,
        string fallback,
        Dictionary<string, int> suffixes,
        HashSet<string> locals,
        Func<string, string>? companion = null)
    {
        bool IsTaken(string name) => _global.Contains(name) || locals.Contains(name);
        var stem = wanted != "_" && lexicon.IsWord(wanted) ? wanted : fallback;
        var name = stem;
        while (lexicon.IsKeyword(name) || IsTaken(name) || (companion is not null && IsTaken(companion(name))))
        {
            name = stem + (char.IsDigit(stem[^1]) ? "_" : "") + Literals.Integer(
                suffixes[stem] = suffixes.GetValueOrDefault(stem) + 1);
        }

        return name;
    }

    internal sealed class Locals(Names names)
    {
        private readonly HashSet<string> _taken = [];
        private readonly Dictionary<string, int> _suffixes = [];

        public string Fresh(string wanted, string fallback = "x")
        {
            var name = names.Pick(wanted, fallback, _suffixes, _taken);
            _taken.Add(name);
            names._everLocal.Add(name);
            return name;
        }
    }
}
