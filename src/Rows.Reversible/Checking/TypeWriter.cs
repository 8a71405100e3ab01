using static System.FormattableString;

namespace Rows.Reversible;

/// <summary>
/// Turns inference's types back into trees. Unknowns are named <c>a</c>, <c>b</c>, … as they are met.
/// </summary>
/// <param name="declared">The declared types, whose names no variable may take.</param>
internal sealed class TypeWriter(IReadOnlyDictionary<string, Ty> declared)
{
    private const int LongestInMessage = 60;
    private const int DeepestInMessage = 12;
    private const int Letters = 26;

    private readonly Dictionary<Ty, ReversibleType> _written = [];
    private int _unknowns;

    // The nodes left to a type in a message, which may be huge or cyclic.
    private int? _room;
    private int _depth;

    public ReversibleType Write(Ty type) => Write(type, Binders.None);

    /// <summary>The type on one line, cut short if it is long.</summary>
    public string Describe(Ty type)
    {
        _room = LongestInMessage;
        var text = Write(type).Print(PrintOptions.OneLine);
        _room = null;
        return text;
    }

    private ReversibleType Write(Ty type, Binders binders)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Write, type, binders);
        }

        while (type is Ty.Meta { Solution: { } solution })
        {
            type = solution;
        }

        if (_room is not null && (_room-- <= 0 || _depth > DeepestInMessage))
        {
            return new ReversibleType.Var("…");
        }

        if (type.Reach > 0 || (_room is not null && type is Ty.Binary or Ty.Rec))
        {
            _depth++;
            var written = WriteForm(type, binders);
            _depth--;
            return written;
        }

        return _written.TryGetValue(type, out var known) ? known : _written[type] = WriteForm(type, Binders.None);
    }

    private ReversibleType WriteForm(Ty type, Binders binders) => type switch
    {
        Ty.One => new ReversibleType.Unit(),
        Ty.Binary binary => Join(binary.Connective, Write(binary.Left, binders), Write(binary.Right, binders)),
        Ty.Rec rec => WriteRec(rec, rec.Reach > 0 ? binders : Binders.None),
        Ty.Bound bound => new ReversibleType.Var(binders.Names[^(bound.Index + 1)]),
        Ty.Alias alias => new ReversibleType.Var(alias.Name),
        Ty.Rigid rigid => new ReversibleType.Var(rigid.Name),
        _ => new ReversibleType.Var(NextUnknown()),
    };

    private static ReversibleType Join(Connective by, ReversibleType left, ReversibleType right) => by switch
    {
        Connective.Sum => new ReversibleType.Sum(left, right),
        Connective.Product => new ReversibleType.Product(left, right),
        _ => new ReversibleType.Arrow(left, right),
    };

    private ReversibleType.Rec WriteRec(Ty.Rec rec, Binders binders)
    {
        var name = rec.Name;
        for (var suffix = binders.Names.Count + 1; declared.ContainsKey(name) || binders.Taken.Contains(name); suffix++)
        {
            name = Invariant($"{rec.Name}{suffix}");
        }

        var inner = new Binders(binders.Names.Add(name), binders.Taken.Add(name));
        return new ReversibleType.Rec(name, Write(rec.Body, inner));
    }

    private string NextUnknown()
    {
        string name;
        do
        {
            var (round, letter) = Math.DivRem(_unknowns++, Letters);
            name = Invariant($"{(char)('a' + letter)}{round:#}");
        }
        while (declared.ContainsKey(name));
        return name;
    }

    /// <summary>The names given to the enclosing <c>rec</c> variables, outermost first.</summary>
    private sealed record Binders(ImmutableList<string> Names, ImmutableHashSet<string> Taken)
    {
        public static Binders None { get; } = new([], []);
    }
}
