namespace Rows.Reversible;

/// <summary>Reads the text form of the reversible language, which is that of omnirev.</summary>
public sealed class ReversibleParser
{
    private readonly ParseDriver _driver;
    private readonly TokenCursor _cursor;

    private ReversibleParser(SourceFile source, Limits? limits, CancellationToken cancellation)
    {
        _driver = new ParseDriver(source, ReversibleNotation.Lexicon, limits, cancellation);
        _cursor = _driver.Cursor;
    }

    /// <summary>Parses a program. After a syntax error it goes on to the next declaration.</summary>
    public static Result<ReversibleProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var parser = new ReversibleParser(source, limits, cancellation);
        return parser._driver.Declarations(
            parser.AtDeclaration, parser.Declaration, parser.StandIn, all => new ReversibleProgram(all));
    }

    /// <summary>Parses one expression: a term, applied to any number of terms.</summary>
    public static Result<ReversibleExpr> ParseExpr(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var parser = new ReversibleParser(source, limits, cancellation);
        return parser._driver.Phrase(parser.Expr);
    }

    /// <summary>Parses one term.</summary>
    public static Result<ReversibleTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var parser = new ReversibleParser(source, limits, cancellation);
        return parser._driver.Phrase(parser.WholeTerm);
    }

    /// <summary>Parses one type.</summary>
    public static Result<ReversibleType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var parser = new ReversibleParser(source, limits, cancellation);
        return parser._driver.Phrase(parser.Type);
    }

    private static ReversibleType Combine(ReversibleType left, Token symbol, ReversibleType right)
    {
        ReversibleType whole = symbol.Text switch
        {
            "->" => new ReversibleType.Arrow(left, right),
            "+" => new ReversibleType.Sum(left, right),
            _ => new ReversibleType.Product(left, right),
        };
        return whole.At(left.Span.To(right.Span));
    }

    private static ReversibleTerm Combine(ReversibleTerm left, Token symbol, ReversibleTerm right)
    {
        ReversibleTerm whole = symbol.Text switch
        {
            ";" => new ReversibleTerm.Compose(left, right),
            "|" => new ReversibleTerm.Choice(left, right),
            "=>" => new ReversibleTerm.Case(left, right),
            _ => new ReversibleTerm.Pair(left, right),
        };
        return whole.At(left.Span.To(right.Span));
    }

    private bool AtDeclaration() => _cursor.At("type") || _cursor.At("term") || _cursor.At("expr");

    // A declaration's span is its name, which is what a diagnostic about the whole of it should point at.
    private ReversibleDecl Declaration()
    {
        var keyword = _cursor.Advance().Text;
        var name = _cursor.Expect(TokenKind.Name, "a name");
        var annotation = keyword != "type" && _cursor.Accept(":") ? Type() : null;
        _cursor.Expect("=");
        ReversibleDecl declaration = keyword switch
        {
            "type" => new ReversibleDecl.Alias(name.Text, Type()),
            "term" => new ReversibleDecl.Term(name.Text, annotation, WholeTerm()),
            _ => new ReversibleDecl.Expr(name.Text, annotation, Expr()),
        };
        return declaration.At(_cursor.SpanOf(name));
    }

    private ReversibleDecl? StandIn() => _cursor.Peek(1) is { Kind: TokenKind.Name } name
        ? new ReversibleDecl.Broken(_cursor.Current.Text, name.Text).At(_cursor.SpanOf(name))
        : null;

    private ReversibleType Type() => ReversibleNotation.Types.Parse(_cursor, TypeOperand, Combine);

    private ReversibleType TypeOperand()
    {
        var first = _cursor.Current;
        var type = first switch
        {
            { Kind: TokenKind.Name } => new ReversibleType.Var(_cursor.Advance().Text),
            _ when _cursor.Accept("I") => new ReversibleType.Unit(),
            _ when _cursor.Accept("rec") => Rec(),
            _ when _cursor.Accept("(") => Enclosed(Type, ")"),
            _ => throw _cursor.Expected("a type"),
        };
        return type.At(_cursor.From(first));
    }

    private ReversibleType.Rec Rec()
    {
        var name = _cursor.Expect(TokenKind.Name, "a type variable");
        _cursor.Expect(".");
        return new ReversibleType.Rec(name.Text, _cursor.Nested(TypeOperand));
    }

    private ReversibleExpr Expr()
    {
        var first = _cursor.Current;
        ReversibleExpr expr = Term();
        for (var count = 1; _cursor.Accept("@"); count++)
        {
            _cursor.CheckDepth(count);
            expr = new ReversibleExpr.App(expr, Term()) { Span = _cursor.From(first) };
        }

        return expr;
    }

    /// <summary>A term in a place where no application may follow it.</summary>
    private ReversibleTerm WholeTerm()
    {
        var term = Term();
        return _cursor.At("@")
            ? throw new Fault(ReversibleErrors.ApplicationInTerm(_cursor.SpanOf(_cursor.Current)))
            : term;
    }

    private ReversibleTerm Term() => ReversibleNotation.Terms.Parse(_cursor, TermOperand, Combine);

    private ReversibleTerm TermOperand()
    {
        var first = _cursor.Current;
        var term = first switch
        {
            { Kind: TokenKind.Name } => new ReversibleTerm.Var(_cursor.Advance().Text),
            _ when _cursor.Accept("(") => Enclosed(WholeTerm, ")"),
            _ when _cursor.Accept("unit") => new ReversibleTerm.Unit(),
            _ when _cursor.Accept("inl") => new ReversibleTerm.Inl(_cursor.Nested(TermOperand)),
            _ when _cursor.Accept("inr") => new ReversibleTerm.Inr(_cursor.Nested(TermOperand)),
            _ when _cursor.Accept("fold") => new ReversibleTerm.Fold(Annotation(), _cursor.Nested(TermOperand)),
            _ when _cursor.Accept("trace") => new ReversibleTerm.Trace(Annotation(), _cursor.Nested(TermOperand)),
            _ when _cursor.Accept("~") => new ReversibleTerm.Dagger(_cursor.Nested(TermOperand)),
            _ when _cursor.Accept("empty") => new ReversibleTerm.Empty(),
            _ when _cursor.Accept("id") => new ReversibleTerm.Id(),
            _ => throw _cursor.Expected("a term"),
        };
        return term.At(_cursor.From(first));
    }

    private ReversibleType Annotation()
    {
        _cursor.Expect("[");
        return Enclosed(Type, "]");
    }

    private T Enclosed<T>(Func<T> parse, string close)
    {
        var inner = _cursor.Nested(parse);
        _cursor.Expect(close);
        return inner;
    }
}
