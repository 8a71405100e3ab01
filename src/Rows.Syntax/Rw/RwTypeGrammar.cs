namespace Rows.Syntax;

/// <summary>The kinds and types of Rω.</summary>
internal sealed class RwTypeGrammar(TokenCursor cursor)
    : RowTypeGrammar<RwKind, RwTypeBinder, RwFieldType, RwType>(cursor, KindGrammar(cursor))
{
    // [L] | [R], and L if it is left out
    public RwDirection Direction()
    {
        if (!Cursor.Accept("["))
        {
            return RwDirection.L;
        }

        var direction = Cursor.Current.Spelling() switch
        {
            "L" => RwDirection.L,
            "R" => RwDirection.R,
            _ => throw Cursor.Expected("the direction 'L' or 'R'"),
        };
        Cursor.Advance();
        Cursor.Expect("]");
        return direction;
    }

    // a | (a : kind)
    public RwTypeBinder OneBinder()
    {
        var hasKind = Cursor.Accept("(");
        var binder = Binder(Cursor.SpanOf(Cursor.Current), Cursor.TypeVariable(), null);
        if (hasKind)
        {
            Cursor.Expect(":");
            binder = binder with { Kind = Kinds.Kind() };
            Cursor.Expect(")");
        }

        return binder;
    }

    // operand ::= app [|> operand]
    protected override RwType Operand(Token start, RwType? head)
    {
        var left = Application(start, head);
        if (!Cursor.Accept("|>"))
        {
            return left;
        }

        var right = Cursor.At(@"\") || Cursor.At("forall") ? Type() : Cursor.Nested(Operand);
        return new RwType.Labeled(left, right) { Span = Cursor.From(start) };
    }

    protected override RwType InBrackets() => Cursor.At("->") && Cursor.Peek(1).Is(")")
        ? new RwType.ArrowCon { Span = Cursor.SpanOf(Cursor.Advance()) }
        : Type();

    protected override bool IsForm(string word) => word is "Lab" or "Pi" or "Sigma";

    protected override RwType Form(Token word) => word.Text switch
    {
        "Lab" => Lab(Atom(), Cursor.From(word)),
        "Pi" => new RwType.Pi(Atom()) { Span = Cursor.From(word) },
        "Sigma" => new RwType.Sigma(Atom()) { Span = Cursor.From(word) },
        _ => throw new UnreachableException(),
    };

    protected override RwType Quantified(Token start) =>
        Abstraction(start, (binder, body, span) => new RwType.Forall(binder, body) { Span = span });

    protected override RwType Qualified(Token start, ImmutableArray<RwType> context)
    {
        Cursor.CheckDepth(context.Length);
        var type = Type();
        var span = Cursor.From(start);
        return context.Reverse()
            .Aggregate(type, (body, predicate) => new RwType.Qualified(predicate, body) { Span = span });
    }

    protected override RwType Contain(Token start, RwType part) =>
        new RwType.Contain(Direction(), part, Operand()) { Span = Cursor.From(start) };

    protected override RwType Concat(Token start, RwType left) =>
        new RwType.Concat(left, Operand(), CombinedRow()) { Span = Cursor.From(start) };

    protected override RwTypeBinder Binder(SourceSpan span, string name, RwKind? kind) =>
        new(name, kind) { Span = span };

    protected override RwFieldType Field(RwType label, RwType type, SourceSpan span) =>
        new(label, type) { Span = span };

    protected override RwType Named(Token name) => name.IsCapitalized()
        ? new RwType.Con(name.Text) { Span = Cursor.SpanOf(name) }
        : new RwType.Var(name.Text) { Span = Cursor.SpanOf(name) };

    protected override RwType Hole(SourceSpan span) => new RwType.Hole { Span = span };

    protected override RwType Label(string text, SourceSpan span) => new RwType.Label(text) { Span = span };

    protected override RwType Lab(RwType label, SourceSpan span) => new RwType.Lab(label) { Span = span };

    protected override RwType Row(ImmutableArray<RwFieldType> fields, SourceSpan span) =>
        new RwType.Row(fields) { Span = span };

    protected override RwType App(RwType function, RwType argument, SourceSpan span) =>
        new RwType.App(function, argument) { Span = span };

    protected override RwType Arrow(RwType domain, RwType codomain, SourceSpan span) =>
        new RwType.Arrow(domain, codomain) { Span = span };

    protected override RwType Lam(RwTypeBinder binder, RwType body, SourceSpan span) =>
        new RwType.Lam(binder, body) { Span = span };

    private static RowKindGrammar<RwKind> KindGrammar(TokenCursor cursor) => new(
        cursor,
        word => word switch
        {
            "*" => new RwKind.Star(),
            "Label" => new RwKind.Label(),
            "Constraint" => new RwKind.Constraint(),
            _ => null,
        },
        element => new RwKind.Row(element),
        (domain, codomain) => new RwKind.Arrow(domain, codomain));
}
