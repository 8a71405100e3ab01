namespace Rows.Syntax;

/// <summary>The kinds, types and schemes of λρ⇒.</summary>
internal sealed class RhoTypeGrammar(TokenCursor cursor)
    : RowTypeGrammar<RhoKind, RhoTypeBinder, RhoFieldType, RhoType>(cursor, KindGrammar(cursor))
{
    protected override Func<ImmutableArray<RhoFieldType>, RhoType, SourceSpan, RhoType> Extension =>
        static (fields, tail, span) => new RhoType.Extension(fields, tail) { Span = span };

    // scheme ::= (forall tbind+ .)* (context =>)* type
    public RhoScheme Scheme()
    {
        var start = Cursor.Current;
        List<RhoTypeBinder> binders = [];
        while (Cursor.Accept("forall"))
        {
            binders.AddRange(BindersAndDot());
        }

        List<RhoType> context = [];
        RhoType? body;
        while ((body = TypeOrContext(out var constraints)) is null)
        {
            context.AddRange(constraints);
        }

        return new RhoScheme([.. binders], [.. context], body) { Span = Cursor.From(start) };
    }

    // context =>
    public ImmutableArray<RhoType> Context() =>
        TypeOrContext(out var context) is null ? context : throw Cursor.Expected("'=>'");

    protected override bool IsReserved(string name) => name is "N" or "C" || IsForm(name);

    protected override bool IsForm(string word) =>
        word is "Lab" or "Pi" or "Sigma" or "Lift" or "All" or "Split" or "Ind";

    protected override RhoType Form(Token word) => word.Text switch
    {
        "Lab" => Lab(Atom(), Cursor.From(word)),
        "Pi" => new RhoType.Pi(Order(), Atom()) { Span = Cursor.From(word) },
        "Sigma" => new RhoType.Sigma(Order(), Atom()) { Span = Cursor.From(word) },
        "Lift" => new RhoType.Lift(Atom(), Atom()) { Span = Cursor.From(word) },
        "All" => new RhoType.All(Atom(), Atom()) { Span = Cursor.From(word) },
        "Split" => new RhoType.Split(Atom(), Atom(), Atom(), Atom()) { Span = Cursor.From(word) },
        "Ind" => new RhoType.Ind(Atom()) { Span = Cursor.From(word) },
        _ => throw new UnreachableException(),
    };

    protected override RhoType Quantified(Token start) =>
        throw new Fault(RowSyntaxErrors.NestedScheme(Cursor.SpanOf(start), "'forall'"));

    protected override RhoType Qualified(Token start, ImmutableArray<RhoType> context) =>
        throw new Fault(RowSyntaxErrors.NestedScheme(Cursor.From(start), "a context"));

    protected override RhoType Contain(Token start, RhoType part) =>
        new RhoType.Contain(Order(), part, Operand()) { Span = Cursor.From(start) };

    protected override RhoType Concat(Token start, RhoType left) =>
        new RhoType.Concat(Order(), left, Operand(), CombinedRow()) { Span = Cursor.From(start) };

    protected override RhoTypeBinder Binder(SourceSpan span, string name, RhoKind? kind) =>
        new(name, kind) { Span = span };

    protected override RhoFieldType Field(RhoType label, RhoType type, SourceSpan span) =>
        new(label, type) { Span = span };

    protected override RhoType Named(Token name) => name.Text switch
    {
        "N" => new RhoType.Comm(Commutativity.N) { Span = Cursor.SpanOf(name) },
        "C" => new RhoType.Comm(Commutativity.C) { Span = Cursor.SpanOf(name) },
        _ when name.IsCapitalized() => new RhoType.Con(name.Text) { Span = Cursor.SpanOf(name) },
        _ => new RhoType.Var(name.Text) { Span = Cursor.SpanOf(name) },
    };

    protected override RhoType Hole(SourceSpan span) => new RhoType.Hole { Span = span };

    protected override RhoType Label(string text, SourceSpan span) => new RhoType.Label(text) { Span = span };

    protected override RhoType Lab(RhoType label, SourceSpan span) => new RhoType.Lab(label) { Span = span };

    protected override RhoType Row(ImmutableArray<RhoFieldType> fields, SourceSpan span) =>
        new RhoType.Row(fields) { Span = span };

    protected override RhoType App(RhoType function, RhoType argument, SourceSpan span) =>
        new RhoType.App(function, argument) { Span = span };

    protected override RhoType Arrow(RhoType domain, RhoType codomain, SourceSpan span) =>
        new RhoType.Arrow(domain, codomain) { Span = span };

    protected override RhoType Lam(RhoTypeBinder binder, RhoType body, SourceSpan span) =>
        new RhoType.Lam(binder, body) { Span = span };

    private static RowKindGrammar<RhoKind> KindGrammar(TokenCursor cursor) => new(
        cursor,
        word => word switch
        {
            "*" => new RhoKind.Star(),
            "Label" => new RhoKind.Label(),
            "Comm" => new RhoKind.Comm(),
            "Constraint" => new RhoKind.Constraint(),
            _ => null,
        },
        element => new RhoKind.Row(element),
        (domain, codomain) => new RhoKind.Arrow(domain, codomain));

    // [comm]. Left out, it is C, and points at the word or sign that it would follow.
    private RhoType Order()
    {
        if (!Cursor.Accept("["))
        {
            return new RhoType.Comm(Commutativity.C) { Span = Cursor.SpanOf(Cursor.Previous) };
        }

        var order = Type();
        Cursor.Expect("]");
        return order;
    }
}
