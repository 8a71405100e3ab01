namespace Rows.Graded;

/// <summary>The grammar of <c>.grd</c> files, by recursive descent.</summary>
internal sealed class GradedGrammar(TokenCursor cursor)
{
    public static Lexicon Lexicon { get; } = new(
        "def postulate forall Type Unit Empty",
        @"\ . .. @ : = -> + * ? ! ( ) [ ] { }",
        ("λ", @"\"),
        ("∀", "forall"),
        ("→", "->"),
        ("⊕", "+"),
        ("⊗", "*"));

    public static OperatorTable Operators { get; } =
        new((Associativity.Right, "->"), (Associativity.Right, "+"), (Associativity.Right, "*"));

    private bool AtName => cursor.Current.Kind == TokenKind.Name;

    public bool AtDeclaration() => cursor.At("def") || cursor.At("postulate");

    public GradedDecl Declaration()
    {
        var keyword = cursor.Advance();
        var name = Name();
        if (keyword.Is("postulate"))
        {
            cursor.Expect(":");
            return new GradedDecl.Postulate(name.Text, Type()) { Span = cursor.SpanOf(name) };
        }

        var type = cursor.Accept(":") ? Type() : null;
        cursor.Expect("=");
        return new GradedDecl.Def(name.Text, type, Term()) { Span = cursor.SpanOf(name) };
    }

    /// <summary>What can be saved of a bad declaration: its name, and its type if the fault lies after that.</summary>
    public GradedDecl? StandIn()
    {
        cursor.Advance();
        if (!AtName)
        {
            return null;
        }

        var name = cursor.Advance();
        var type = cursor.Accept(":") ? Result.Catch(Type).Recovered : null;
        return new GradedDecl.Broken(name.Text, cursor.At("=") ? type : null) { Span = cursor.SpanOf(name) };
    }

    public GradedTerm Term() => cursor.Nested(() => cursor.At(@"\") ? Lambda() : Application());

    public GradedType Type() => cursor.Nested(() => Operators.Parse(cursor, TypeOperand, Combine));

    private static GradedType Combine(GradedType left, Token symbol, GradedType right)
    {
        var span = left.Span.To(right.Span);
        return symbol.Text switch
        {
            "->" => new GradedType.Arrow(left, right) { Span = span },
            "+" => new GradedType.Sum(left, right) { Span = span },
            _ => new GradedType.Product(left, right) { Span = span },
        };
    }

    private Token Name() => cursor.Expect(TokenKind.Name, "a name");

    private GradedTerm Lambda()
    {
        var backslash = cursor.Advance();
        Stack<(Token First, bool IsType, string Name)> binders = [];
        do
        {
            binders.Push((binders.Count == 0 ? backslash : cursor.Current, cursor.Accept("@"), Name().Text));
            cursor.CheckDepth(binders.Count);
        }
        while (AtName || cursor.At("@"));

        cursor.Expect(".");
        var term = Term();
        foreach (var (first, isType, name) in binders)
        {
            term = isType
                ? new GradedTerm.TypeLam(name, term) { Span = cursor.From(first) }
                : new GradedTerm.Lam(name, term) { Span = cursor.From(first) };
        }

        return term;
    }

    private GradedTerm Application()
    {
        var first = cursor.Current;
        var term = Atom();
        for (var count = 1; AtName || cursor.At("(") || cursor.At("@") || cursor.At(@"\"); count++)
        {
            cursor.CheckDepth(count);
            term = cursor.Accept("@")
                ? new GradedTerm.TypeApp(term, TypeOperand()) { Span = cursor.From(first) }
                : new GradedTerm.App(term, cursor.At(@"\") ? Term() : Atom()) { Span = cursor.From(first) };
        }

        return term;
    }

    private GradedTerm Atom()
    {
        var first = cursor.Current;
        if (!cursor.Accept("("))
        {
            return new GradedTerm.Var(cursor.Expect(TokenKind.Name, "a term").Text) { Span = cursor.From(first) };
        }

        var term = Term();
        var type = cursor.Accept(":") ? Type() : null;
        cursor.Expect(")");
        return type is null ? term : new GradedTerm.Annotated(term, type) { Span = cursor.From(first) };
    }

    private GradedType TypeOperand()
    {
        var first = cursor.Current;
        var type = first switch
        {
            _ when cursor.Accept("forall") => Forall(),
            _ when cursor.Accept("!") => new GradedType.Bang(BracketedGrade(), cursor.Nested(TypeOperand)),
            _ when cursor.Accept("(") => BracketedType(),
            _ when cursor.Accept("Unit") => new GradedType.Unit(),
            _ when cursor.Accept("Empty") => new GradedType.Empty(),
            _ => new GradedType.Var(cursor.Expect(TokenKind.Name, "a type").Text),
        };
        return first.Is("(") && type is GradedType.Var ? type : type.At(cursor.From(first));
    }

    private GradedType BracketedType()
    {
        var type = Type();
        cursor.Expect(")");
        return type;
    }

    private GradedType Forall()
    {
        Stack<(Token Open, string Name, Grade? Bound)> binders = [];
        do
        {
            var open = AtBinder() ? cursor.Advance() : throw cursor.Expected("a binder such as '{a}' or '(a)'");
            binders.Push((open, Name().Text, cursor.Accept(":") ? Kind() : null));
            cursor.Expect(open.Is("(") ? ")" : "}");
            cursor.CheckDepth(binders.Count);
        }
        while (AtBinder());

        cursor.Expect(".");
        var type = Type();
        foreach (var (open, name, bound) in binders)
        {
            type = new GradedType.Forall(name, bound, type, IsExplicit: open.Is("(")) { Span = cursor.From(open) };
        }

        return type;

        bool AtBinder() => cursor.At("{") || cursor.At("(");
    }

    private Grade Kind()
    {
        cursor.Expect("Type");
        return BracketedGrade();
    }

    private Grade BracketedGrade()
    {
        cursor.Expect("[");
        var first = cursor.Current;
        var spelling = AtName || cursor.At("?") || cursor.At("+") || cursor.At("*")
            ? cursor.Advance().Text
            : cursor.Expect(TokenKind.Integer, "a grade").Text;
        if (first.Kind == TokenKind.Integer && cursor.Accept(".."))
        {
            spelling += ".." + (cursor.At("]") ? "" : cursor.Expect(TokenKind.Integer, "a number or ']'").Text);
        }

        var grade = new Grade(spelling) { Span = cursor.From(first) };
        cursor.Expect("]");
        return grade;
    }
}
