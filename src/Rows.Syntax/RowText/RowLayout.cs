using System.Globalization;

namespace Rows.Syntax;

/// <summary>The layout of the forms that λρ⇒ and Rω share. It takes their parts already printed.</summary>
internal sealed class RowLayout(PrintOptions options, Lexicon lexicon)
{
    /// <summary>The level of <c>r &lt;= s</c> and <c>r + s ~ t</c>.</summary>
    public const int PredicateLevel = 1;

    public string Star => options.Symbol("*", "★");

    public string Lambda => options.Symbol(@"\", "λ");

    public string Forall => options.Symbol("forall ", "∀");

    public string Pi => options.Symbol("Pi", "Π");

    public string Sigma => options.Symbol("Sigma", "Σ");

    public string To => options.Symbol("->", "→");

    /// <summary>Takes apart a chain such as <c>a -&gt; b -&gt; c</c>, and gives what is left at its end.</summary>
    /// <param name="tree">The chain.</param>
    /// <param name="next">What a link holds, and the rest of the chain; null for a tree that is no link.</param>
    public static (List<TItem> Items, TTree End) Unchain<TTree, TItem>(TTree tree, Func<TTree, (TItem, TTree)?> next)
    {
        List<TItem> items = [];
        while (next(tree) is var (item, rest))
        {
            items.Add(item);
            tree = rest;
        }

        return (items, tree);
    }

    /// <summary><c>head a b</c></summary>
    public static RowPhrase Apply(RowPhrase head, params IEnumerable<Doc> arguments) => new(
        (head.Within(RowPhrase.Application) + (Doc.Line + Doc.Join(Doc.Line, arguments)).Indent()).Group(),
        RowPhrase.Application);

    /// <summary><c>\a b. body</c>, or the same with <c>forall</c>.</summary>
    public static RowPhrase Bind(string opening, IEnumerable<Doc> binders, RowPhrase body) =>
        new(Hang(opening + Doc.Join(" ", binders) + ".", body.Doc), RowPhrase.Open);

    /// <summary><c>x</c>, or <c>(x : annotation)</c>.</summary>
    public static Doc Annotate(Doc subject, RowPhrase? annotation) =>
        annotation is { Doc: var doc } ? "(" + Hang(subject + " :", doc) + ")" : subject;

    /// <summary>Type binders, with neighbours of one kind merged: <c>a (r s : Row *)</c>.</summary>
    public static IEnumerable<Doc> TypeBinders<TKind>(
        IEnumerable<(string Name, TKind? Kind)> binders, Func<TKind, RowPhrase> print)
        where TKind : Node
    {
        List<(Doc Names, TKind? Kind)> groups = [];
        foreach (var (name, kind) in binders)
        {
            if (groups is [.., var last] && Equals(last.Kind, kind))
            {
                groups[^1] = (last.Names + " " + name, kind);
            }
            else
            {
                groups.Add((name, kind));
            }
        }

        return groups.ConvertAll(
            group => Annotate(group.Names, group.Kind is null ? null : (RowPhrase?)print(group.Kind)));
    }

    /// <summary><c>head = value</c>, or <c>head : signature = value</c>.</summary>
    public static Doc Define(Doc head, RowPhrase? signature, RowPhrase value) =>
        Hang((signature is { Doc: var doc } ? Hang(head + " :", doc) : head) + " =", value.Doc);

    /// <summary><c>let definition in body</c>. A run of these stays at one indentation.</summary>
    public static RowPhrase Let(string name, RowPhrase? signature, RowPhrase value, RowPhrase body) =>
        new((Define("let " + name, signature, value) + " in" + Doc.Line + body.Doc).Group(), RowPhrase.Open);

    public static Doc Words(Doc first, IEnumerable<Doc> rest) => Doc.Join(" ", rest.Prepend(first));

    /// <summary>A comment in the place of a declaration that did not parse.</summary>
    public static Doc Unparsed(IEnumerable<string> names) => string.Join(' ', names.Prepend("-- not parsed:"));

    public static Doc Program(TheoryLine? theory, IEnumerable<Doc> declarations) =>
        Doc.Lines(theory is null ? declarations : declarations.Prepend(theory.ToDoc(PrintOptions.Default)));

    /// <summary>The body after its head, or indented under it if it does not fit.</summary>
    public static Doc Hang(Doc head, Doc body) => head + (Doc.Line + body).Indent().Group();

    /// <summary>A literal field: a bare word if the lexer would read that back, and otherwise a string.</summary>
    public string Field(string label)
    {
        if (lexicon.IsWord(label))
        {
            return label;
        }

        // The parser composes a label's accents unless they are written as escapes.
        var quoted = Literals.Quote(label);
        return NormalForms.Compose(label) == label ? quoted : string.Concat(quoted.Select(Escape));

        static string Escape(char c) =>
            char.IsAscii(c) ? c.ToString() : string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
    }

    public RowPhrase Label(string label) => "#" + Field(label);

    public RowPhrase Lab(RowPhrase label) => options.Unicode ? "⌊" + label.Doc + "⌋" : Apply("Lab", label.AsAtom);

    public RowPhrase Row(IEnumerable<Doc> fields) =>
        Doc.List(options.Symbol("<", "⟨"), fields, options.Symbol(">", "⟩"));

    /// <summary><c>&lt;a : t | tail&gt;</c>. If the fields take a line each, so does the tail.</summary>
    public RowPhrase Row(IEnumerable<Doc> fields, RowPhrase tail) =>
        Row([Doc.Join("," + Doc.Line, fields) + Doc.Line + "| " + tail.Doc]);

    public Doc FieldType(Doc label, RowPhrase type) => label + options.Symbol(" : ", " ▹ ") + type.Doc;

    /// <summary><c>a -&gt; b -&gt; result</c></summary>
    public RowPhrase Arrows(IEnumerable<RowPhrase> domains, RowPhrase result) => new(
        Doc.Join(" " + To + Doc.Line, [.. domains.Select(domain => domain.Within(PredicateLevel)), result.Doc]).Group(),
        RowPhrase.Open);

    /// <summary><c>p =&gt; body</c> or <c>(p, q) =&gt; body</c>, or the body alone.</summary>
    public RowPhrase Qualify(IReadOnlyList<RowPhrase> context, RowPhrase body)
    {
        if (context.Count == 0)
        {
            return body;
        }

        var written =
            context is [var only] ? only.Within(PredicateLevel) : Doc.List("(", context.Select(p => p.Doc), ")");
        return new((written + options.Symbol(" =>", " ⇒") + Doc.Line + body.Doc).Group(), RowPhrase.Open);
    }

    /// <summary><c>part &lt;=[index] whole</c></summary>
    public RowPhrase Contain(RowPhrase part, Doc index, RowPhrase whole) =>
        new(Operand(part) + options.Symbol(" <=", " ≲") + index + " " + Operand(whole), PredicateLevel);

    /// <summary><c>left +[index] right ~ whole</c></summary>
    public RowPhrase Concat(RowPhrase left, Doc index, RowPhrase right, RowPhrase whole) => new(
        Operand(left) + options.Symbol(" +", " ⊙") + index + " " + Operand(right) + " ~ " + Operand(whole),
        PredicateLevel);

    public RowPhrase Infix(RowPhrase left, string symbol, Fixity fixity, RowPhrase right)
    {
        var written = symbol switch
        {
            @"\/" => options.Symbol(symbol, "▽"),
            "|>" => options.Symbol(symbol, "▹"),
            _ => symbol,
        };
        var sign = (Doc.Line + written + " ").Indent();
        return new((left.Within(fixity.LeftLevel) + sign + right.Within(fixity.RightLevel)).Group(), fixity.Level);
    }

    private static Doc Operand(RowPhrase row) => row.Within(PredicateLevel + 1);
}
