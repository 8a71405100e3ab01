namespace Rows.Reversible;

/// <summary>The grammar of the reversible language, by recursive descent.</summary>
internal sealed class ReversibleGrammar(TokenCursor cursor)
{
    public bool AtDeclaration() => cursor.At("type") || cursor.At("term") || cursor.At("expr");

    // A declaration's span is its name, which is what a diagnostic about the whole of it should point at.
    public ReversibleDecl Declaration()
    {
        var keyword = cursor.Advance().Text;
        var name = cursor.Expect(TokenKind.Name, "a name");
        var annotation = keyword != "type" && cursor.Accept(":") ? Type() : null;
        cursor.Expect("=");
        ReversibleDecl declaration = keyword switch
        {
            "type" => new ReversibleDecl.Alias(name.Text, Type()),
            "term" => new ReversibleDecl.Term(name.Text, annotation, WholeTerm()),
            _ => new ReversibleDecl.Expr(name.Text, annotation, Expr()),
        };
        return declaration.At(cursor.SpanOf(name));
    }

    public ReversibleDecl? StandIn() => cursor.Peek(1) is { Kind: TokenKind.Name } name
        ? new ReversibleDecl.Broken(cursor.Current.Text, name.Text).At(cursor.SpanOf(name))
        : null;

    public ReversibleType Type() => ReversibleNotation.Types.Parse(cursor, TypeOperand, Combine);

    private ReversibleType TypeOperand()
    {
        var first = cursor.Current;
        var type = first switch
        {
            { Kind: TokenKind.Name } => new ReversibleType.Var(cursor.Advance().Text),
            _ when cursor.Accept("I") => new ReversibleType.Unit(),
            _ when cursor.Accept("rec") => Rec(),
            _ when cursor.Accept("(") => Enclosed(Type, ")"),
            _ => throw cursor.Expected("a type"),
        };
        return type.At(cursor.From(first));
    }

    private ReversibleType.Rec Rec()
    {
        var name = cursor.Expect(TokenKind.Name, "a type variable");
        cursor.Expect(".");
        return new ReversibleType.Rec(name.Text, cursor.Nested(TypeOperand));
    }

    public ReversibleExpr Expr()
    {
        var first = cursor.Current;
        ReversibleExpr expr = Term();
        for (var count = 1; cursor.Accept("@"); count++)
        {
            cursor.CheckDepth(count);
            expr = new ReversibleExpr.App(expr, Term()) { Span = cursor.From(first) };
        }

        return expr;
    }

    /// <summary>A term in a place where no application may follow it.</summary>
    public ReversibleTerm WholeTerm()
    {
        var term = Term();
        return cursor.At("@")
            ? throw new Fault(ReversibleErrors.ApplicationInTerm(cursor.SpanOf(cursor.Current)))
            : term;
    }

    private ReversibleTerm Term() => ReversibleNotation.Terms.Parse(cursor, TermOperand, Combine);

    private ReversibleTerm TermOperand()
    {
        var first = cursor.Current;
        var term = first switch
        {
            { Kind: TokenKind.Name } => new ReversibleTerm.Var(cursor.Advance().Text),
            _ when cursor.Accept("(") => Enclosed(WholeTerm, ")"),
            _ when cursor.Accept("unit") => new ReversibleTerm.Unit(),
            _ when cursor.Accept("inl") => new ReversibleTerm.Inl(cursor.Nested(TermOperand)),
            _ when cursor.Accept("inr") => new ReversibleTerm.Inr(cursor.Nested(TermOperand)),
            _ when cursor.Accept("fold") => new ReversibleTerm.Fold(Annotation(), cursor.Nested(TermOperand)),
            _ when cursor.Accept("trace") => new ReversibleTerm.Trace(Annotation(), cursor.Nested(TermOperand)),
            _ when cursor.Accept("~") => new ReversibleTerm.Dagger(cursor.Nested(TermOperand)),
            _ when cursor.Accept("empty") => new ReversibleTerm.Empty(),
            _ when cursor.Accept("id") => new ReversibleTerm.Id(),
            _ => throw cursor.Expected("a term"),
        };
        return term.At(cursor.From(first));
    }

    private ReversibleType Annotation()
    {
        cursor.Expect("[");
        return Enclosed(Type, "]");
    }

    private T Enclosed<T>(Func<T> parse, string close)
    {
        var inner = cursor.Nested(parse);
        cursor.Expect(close);
        return inner;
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
}
