using System.Globalization;

namespace Rows.Syntax;

/// <summary>The grammar of Fω⊗⊕ terms.</summary>
internal sealed class FwTermGrammar(TokenCursor cursor)
{
    private readonly FwTypeGrammar _types = new(cursor);

    private bool AtAtom =>
        cursor.Current.Kind is TokenKind.Name or TokenKind.Integer or TokenKind.Float or TokenKind.String
        || cursor.At("(") || cursor.At("[") || cursor.At("-") || cursor.At("true") || cursor.At("false");

    public FwTerm Term() => cursor.Nested(OpenTerm);

    private FwTerm OpenTerm() =>
        cursor.At(@"\") ? Abstraction()
        : cursor.At("let") || cursor.At("letrec") ? Let()
        : cursor.At("if") ? If()
        : cursor.At("case") ? Case()
        : Application();

    private FwTerm TermAfter(string word)
    {
        cursor.Expect(word);
        return Term();
    }

    // \bind+. term, where bind ::= (x : type) | @(a : kind)
    private FwTerm Abstraction()
    {
        var first = cursor.Advance();
        Stack<Func<FwTerm, SourceSpan, FwTerm>> binders = [];
        do
        {
            binders.Push(Binder());
            cursor.CheckDepth(binders.Count);
        }
        while (cursor.At("(") || cursor.At("@"));

        var body = TermAfter(".");
        var whole = cursor.From(first);
        return binders.Aggregate(body, (inner, bind) => bind(inner, whole));
    }

    private Func<FwTerm, SourceSpan, FwTerm> Binder()
    {
        if (cursor.Accept("@"))
        {
            var (variable, kind) = _types.Binder();
            return (body, span) => new FwTerm.TypeLam(variable, kind, body) { Span = span };
        }

        var name = cursor.Accept("(") ? Name() : throw cursor.Expected("a variable with its type, such as '(x : Int)'");
        var type = Annotation();
        cursor.Expect(")");
        return (body, span) => new FwTerm.Lam(name, type, body) { Span = span };
    }

    private string Name() => cursor.Expect(TokenKind.Name, "a variable").Text;

    private FwType Annotation()
    {
        cursor.Expect(":");
        return _types.Type();
    }

    // let x = term in term | letrec x : type = term in term
    private FwTerm Let()
    {
        var first = cursor.Advance();
        return first.Is("let")
            ? new FwTerm.Let(Name(), TermAfter("="), TermAfter("in")) { Span = cursor.From(first) }
            : new FwTerm.LetRec(Name(), Annotation(), TermAfter("="), TermAfter("in")) { Span = cursor.From(first) };
    }

    private FwTerm.If If()
    {
        var first = cursor.Current;
        return new FwTerm.If(TermAfter("if"), TermAfter("then"), TermAfter("else")) { Span = cursor.From(first) };
    }

    // case [@atype] term of {term, ...}
    private FwTerm.Case Case()
    {
        var first = cursor.Advance();
        var result = cursor.Accept("@") ? _types.Atom() : null;
        var scrutinee = Term();
        cursor.Expect("of");
        cursor.Expect("{");
        return new FwTerm.Case(result, scrutinee, cursor.Separated("}", Term)) { Span = cursor.From(first) };
    }

    // application ::= (inj[n] atype aterm | aterm) (aterm | @atype)*
    private FwTerm Application()
    {
        var first = cursor.Current;
        var term = cursor.At("inj") ? Injection() : Projections();
        for (var depth = 1; AtAtom || cursor.At("@"); depth++)
        {
            cursor.CheckDepth(depth);
            term = cursor.Accept("@")
                ? new FwTerm.TypeApp(term, _types.Atom()) { Span = cursor.From(first) }
                : new FwTerm.App(term, Projections()) { Span = cursor.From(first) };
        }

        return term;
    }

    private FwTerm.Inject Injection()
    {
        var first = cursor.Advance();
        cursor.Expect("[");
        var index = Position();
        cursor.Expect("]");
        return new FwTerm.Inject(index, _types.Atom(), Projections()) { Span = cursor.From(first) };
    }

    // aterm ::= atom (.n)*
    private FwTerm Projections()
    {
        var first = cursor.Current;
        var term = Atom();
        for (var depth = 1; cursor.Accept("."); depth++)
        {
            cursor.CheckDepth(depth);

            // The lexer reads the 2.0 of e.2.0 as a float.
            if (cursor.Current is { Kind: TokenKind.Float, Text: var text } && text.IndexOf('.') is > 0 and var point)
            {
                cursor.Split(point);
            }

            term = new FwTerm.Project(term, Position()) { Span = cursor.From(first) };
        }

        return term;
    }

    private int Position()
    {
        if (cursor.Current.Kind != TokenKind.Integer
            || !int.TryParse(cursor.Current.Text, CultureInfo.InvariantCulture, out var position))
        {
            throw cursor.Expected("a position, counted from 0");
        }

        cursor.Advance();
        return position;
    }

    private FwTerm Atom()
    {
        var first = cursor.Current;
        return first switch
        {
            { Kind: TokenKind.Name } => new FwTerm.Var(cursor.Advance().Text) { Span = cursor.From(first) },
            { Kind: TokenKind.String } => new FwTerm.Text(cursor.Advance().Text) { Span = cursor.From(first) },
            { Kind: TokenKind.Integer or TokenKind.Float } or { Kind: TokenKind.Symbol, Text: "-" } => Number(),
            { Kind: TokenKind.Keyword, Text: "true" or "false" } =>
                new FwTerm.Bool(cursor.Advance().Is("true")) { Span = cursor.From(first) },
            { Kind: TokenKind.Symbol, Text: "(" } => Bracketed(),
            { Kind: TokenKind.Symbol, Text: "[" } => List(),
            _ => throw cursor.Expected("a term"),
        };
    }

    private FwTerm Number()
    {
        var first = cursor.Current;
        var text = (cursor.Accept("-") ? "-" : "") + cursor.Current.Text;
        FwTerm number = cursor.Current.Kind switch
        {
            TokenKind.Integer => long.TryParse(text, CultureInfo.InvariantCulture, out var whole)
                ? new FwTerm.Int(whole)
                : throw cursor.Expected("an integer that fits in 64 bits"),
            TokenKind.Float => double.Parse(text, CultureInfo.InvariantCulture) is var real && double.IsFinite(real)
                ? new FwTerm.Float(real)
                : throw cursor.Expected("a number that fits in a Float"),
            _ => throw cursor.Expected("a number"),
        };
        cursor.Advance();
        return number.At(cursor.From(first));
    }

    // () | (term) | (term,) | (term, term, ...)
    private FwTerm Bracketed()
    {
        var first = cursor.Advance();
        if (cursor.Accept(")"))
        {
            return new FwTerm.Tuple([]) { Span = cursor.From(first) };
        }

        var term = Term();
        if (cursor.Accept(","))
        {
            return new FwTerm.Tuple([term, .. cursor.Separated(")", Term)]) { Span = cursor.From(first) };
        }

        return cursor.Accept(")") ? term : throw cursor.Expected("',' or ')'");
    }

    // [@atype term, ...]
    private FwTerm.List List()
    {
        var first = cursor.Advance();
        var element =
            cursor.Accept("@") ? _types.Atom() : throw cursor.Expected("the type of the items, such as '@Int'");
        return new FwTerm.List(element, cursor.Separated("]", Term)) { Span = cursor.From(first) };
    }
}
