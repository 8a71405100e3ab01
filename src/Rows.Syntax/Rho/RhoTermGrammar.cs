using System.Globalization;

namespace Rows.Syntax;

/// <summary>The terms of λρ⇒.</summary>
internal sealed class RhoTermGrammar(TokenCursor cursor, RhoTypeGrammar types)
    : RowTermGrammar<RhoType, RhoScheme, RhoBinder, RhoField, RhoTerm>(cursor, RhoNotation.Operators)
{
    protected override RhoTerm Application() => Cursor.At("-") ? Negation(Cursor.Advance()) : base.Application();

    protected override RhoTerm? TryOpenForm(Token start) =>
        start.Is("if") ? Conditional(Cursor.Advance()) : base.TryOpenForm(start);

    protected override RhoTerm? TryAtom(Token start) => start.Kind switch
    {
        TokenKind.Integer or TokenKind.Float => Number(start),
        TokenKind.String => new RhoTerm.Text(start.Text) { Span = Cursor.SpanOf(Cursor.Advance()) },
        _ => start.Spelling() switch
        {
            "true" or "false" => new RhoTerm.Bool(start.Text == "true") { Span = Cursor.SpanOf(Cursor.Advance()) },
            "[" => ListOrVariant(Cursor.Advance()),
            "#" when Cursor.Peek(1).Is("{") => Labels(Cursor.Advance()),
            "case" => Case(Cursor.Advance()),
            _ => base.TryAtom(start),
        },
    };

    protected override RhoType Type() => types.Type();

    protected override RhoType TypeAtom() => types.Atom();

    protected override RhoScheme Signature() => types.Scheme();

    protected override bool IsForm(string keyword) => keyword is "prj" or "inj" or "unlabel" or "ind";

    protected override RhoTerm Form(Token keyword) => keyword.Text switch
    {
        "prj" => new RhoTerm.Prj(Argument()) { Span = Cursor.From(keyword) },
        "inj" => new RhoTerm.Inj(Argument()) { Span = Cursor.From(keyword) },
        "unlabel" => new RhoTerm.Unlabel(Argument(), Argument()) { Span = Cursor.From(keyword) },
        "ind" => new RhoTerm.Ind(TypeAtom(), TypeAtom(), Argument(), Argument()) { Span = Cursor.From(keyword) },
        _ => throw new UnreachableException(),
    };

    protected override Func<RhoTerm, SourceSpan, RhoTerm> TypeParameter()
    {
        var name = Cursor.TypeVariable();
        return (body, span) => new RhoTerm.TypeLam(name, body) { Span = span };
    }

    protected override RhoBinder Binder(string name, RhoType? type, SourceSpan span) => new(name, type) { Span = span };

    protected override RhoField Field(RhoTerm label, RhoTerm value, SourceSpan span) =>
        new(label, value) { Span = span };

    protected override RhoTerm Var(string name, SourceSpan span) => new RhoTerm.Var(name) { Span = span };

    protected override RhoTerm Label(string name, SourceSpan span) => new RhoTerm.Label(name) { Span = span };

    protected override RhoTerm Annotated(RhoTerm term, RhoScheme signature, SourceSpan span) =>
        new RhoTerm.Annotated(term, signature) { Span = span };

    protected override RhoTerm Lam(RhoBinder binder, RhoTerm body, SourceSpan span) =>
        new RhoTerm.Lam(binder, body) { Span = span };

    protected override RhoTerm App(RhoTerm function, RhoTerm argument, SourceSpan span) =>
        new RhoTerm.App(function, argument) { Span = span };

    protected override RhoTerm TypeApp(RhoTerm function, RhoType argument, SourceSpan span) =>
        new RhoTerm.TypeApp(function, argument) { Span = span };

    protected override RhoTerm Let(string name, RhoScheme? signature, RhoTerm value, RhoTerm body, SourceSpan span) =>
        new RhoTerm.Let(name, signature, value, body) { Span = span };

    protected override RhoTerm Record(ImmutableArray<RhoField> fields, SourceSpan span) =>
        new RhoTerm.Record(fields) { Span = span };

    protected override RhoTerm Select(RhoTerm operand, RhoTerm key, SourceSpan span) =>
        new RhoTerm.Select(operand, key) { Span = span };

    protected override RhoTerm Infix(RhoTerm left, string symbol, RhoTerm right, SourceSpan span) => symbol switch
    {
        "++" => new RhoTerm.Concat(left, right) { Span = span },
        @"\/" => new RhoTerm.Branch(left, right) { Span = span },
        _ => new RhoTerm.Binary(RhoNotation.OperatorOf(symbol), left, right) { Span = span },
    };

    // The sign is part of a literal, or the least Int could not be written.
    private RhoTerm Negation(Token minus) =>
        Cursor.Current.Kind is TokenKind.Integer or TokenKind.Float && !Cursor.Peek(1).Is(".")
            ? Number(minus)
            : new RhoTerm.Negate(Cursor.Nested(Application)) { Span = Cursor.From(minus) };

    /// <summary>The number at the cursor. It starts at its own token, or at a minus sign that has been read.</summary>
    private RhoTerm Number(Token start)
    {
        var digits = Cursor.Advance();
        var (text, span) = (start.Is("-") ? "-" + digits.Text : digits.Text, Cursor.From(start));
        if (digits.Kind == TokenKind.Integer)
        {
            return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var integer)
                ? new RhoTerm.Int(integer) { Span = span }
                : throw new Fault(RowSyntaxErrors.IntegerOutOfRange(span));
        }

        var value = double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        var underflows = value == 0 && text.Split('e', 'E')[0].AsSpan().ContainsAnyInRange('1', '9');
        return double.IsFinite(value) && !underflows
            ? new RhoTerm.Float(value) { Span = span }
            : throw new Fault(RowSyntaxErrors.FloatOutOfRange(span));
    }

    private RhoTerm.If Conditional(Token keyword)
    {
        var condition = Term();
        Cursor.Expect("then");
        var then = Term();
        Cursor.Expect("else");
        return new RhoTerm.If(condition, then, Term()) { Span = Cursor.From(keyword) };
    }

    // [field = term] | [term, …]
    private RhoTerm ListOrVariant(Token open)
    {
        var start = Cursor.Current;
        if (start.IsLabel() && IsFieldSign(Cursor.Peek(1)))
        {
            return Variant(open, start, FieldLabel());
        }

        if (Cursor.Accept("]"))
        {
            return new RhoTerm.List([]) { Span = Cursor.From(open) };
        }

        // A computed label reads as a list's first item, until the sign after it shows what it was.
        var first = Term();
        if (IsFieldSign(Cursor.Current) && Cursor.From(start) == LastBracketed)
        {
            return Variant(open, start, first);
        }

        List<RhoTerm> items = [first];
        while (!Cursor.Accept("]"))
        {
            items.Add(Cursor.Accept(",") ? Term() : throw Cursor.Expected("',' or ']'"));
        }

        return new RhoTerm.List([.. items]) { Span = Cursor.From(open) };

        static bool IsFieldSign(Token token) => token.Is("=") || token.Is("|>");
    }

    private RhoTerm.Variant Variant(Token open, Token start, RhoTerm label)
    {
        var field = RestOfField(start, label);
        Cursor.Expect("]");
        return new RhoTerm.Variant(field) { Span = Cursor.From(open) };
    }

    // #{field, …}
    private RhoTerm.Labels Labels(Token hash)
    {
        Cursor.Expect("{");
        return new RhoTerm.Labels(Cursor.Separated("}", FieldLabel)) { Span = Cursor.From(hash) };
    }

    // case term of {arm, …}
    private RhoTerm.Case Case(Token keyword)
    {
        var scrutinee = Term();
        Cursor.Expect("of");
        Cursor.Expect("{");
        return new RhoTerm.Case(scrutinee, Cursor.Separated("}", Arm)) { Span = Cursor.From(keyword) };
    }

    // arm ::= (field | else) bind -> term
    private RhoArm Arm()
    {
        var start = Cursor.Current;
        var label = Cursor.Accept("else") ? null : FieldLabel();
        var binder = Binder();
        Cursor.Expect("->");
        var arm = new RhoArm(label, binder, Term()) { Span = Cursor.From(start) };
        return label is null && Cursor.At(",") && !Cursor.Peek(1).Is("}")
            ? throw new Fault(RowSyntaxErrors.ArmAfterElse(Cursor.SpanOf(start)))
            : arm;
    }
}
