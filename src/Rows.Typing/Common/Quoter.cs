using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Turns one checked type back into a tree of some calculus. It keeps the names of binders apart, shows a type under
/// the user's alias for it, and for a message cuts wide rows and deep types short.
/// </summary>
/// <typeparam name="TType">The calculus's sort of types.</typeparam>
internal abstract class Quoter<TType>(Ty whole, AliasTable aliases, bool brief)
    where TType : Node
{
    // What a message shows of one type.
    private const int BriefFields = 6;
    private const int BriefNodes = 60;

    private readonly List<(string Name, string Stem)> _bound = [];
    private readonly HashSet<int> _used = [];
    private readonly HashSet<string> _taken =
        whole.IsClosed ? [] : [.. whole.Variables().Select(variable => variable.Name)];
    private readonly Dictionary<string, int> _suffixes = [];
    private readonly Dictionary<Ty, TType> _shared = new(ReferenceEqualityComparer.Instance);
    private int _nodes;

    protected abstract TType Variable(string name);

    protected abstract TType Constant(string name);

    protected abstract TType Application(TType function, TType argument);

    protected abstract TType Row(IEnumerable<(TType Label, TType Type)> fields);

    /// <summary>Quotes a type that is not a variable, an application or a literal row.</summary>
    protected abstract TType QuoteOwn(Ty type);

    protected TType Quote(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Quote, type);
        }

        if (type.Parts.Length > 0 && brief && ++_nodes > BriefNodes)
        {
            return Constant("…");
        }

        // A message counts a shared part at each use, or a type that doubles would never be cut short.
        return brief || type.Loose > 0 || type.Parts.Length == 0 ? QuoteForm(type)
            : _shared.TryGetValue(type, out var known) ? known
            : _shared[type] = QuoteForm(type);
    }

    protected void Enter(Ty.Binder binder)
    {
        var stem = binder.Name == "_" ? "a" : binder.Name;
        var name = stem;
        while (!_taken.Add(name))
        {
            name = stem + Literals.Integer(_suffixes[stem] = _suffixes.GetValueOrDefault(stem) + 1);
        }

        _bound.Add((name, stem));
    }

    /// <summary>Ends the scope of the innermost binder.</summary>
    protected (string Name, bool IsUsed) Leave()
    {
        var (name, stem) = _bound[^1];
        _bound.RemoveAt(_bound.Count - 1);
        _taken.Remove(name);
        _suffixes.Remove(stem);
        return (name, _used.Remove(_bound.Count));
    }

    private TType QuoteForm(Ty type) => type switch
    {
        Ty.Var variable => Variable(variable.Name),
        Ty.Bound bound => Use(_bound.Count - 1 - bound.Index),
        Ty.Meta or Ty.Con or Ty.Label => QuoteOwn(type),
        _ when aliases.Find(type) is var (name, arguments) => QuoteAlias(name, arguments),
        Ty.App app => Application(Quote(app.Function), Quote(app.Argument)),
        Ty.Row row => QuoteRow(row),
        _ => QuoteOwn(type),
    };

    private TType QuoteAlias(string name, Ty[] arguments) =>
        arguments.Aggregate(Constant(name), (function, argument) => Application(function, Quote(argument)));

    private TType Use(int level)
    {
        _used.Add(level);
        return Variable(_bound[level].Name);
    }

    private TType QuoteRow(Ty.Row row)
    {
        var shown = brief && row.Count > BriefFields ? BriefFields - 2 : row.Count;
        var quoted = Row(Enumerable.Range(0, shown).Select(i => (Quote(row.LabelAt(i)), Quote(row.TypeAt(i)))));
        return shown == row.Count ? quoted : Constant(quoted.Print(PrintOptions.OneLine)[..^1] + ", …>");
    }
}
