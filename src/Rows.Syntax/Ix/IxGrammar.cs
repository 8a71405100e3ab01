using System.Globalization;

namespace Rows.Syntax;

/// <summary>The grammar of Ix, one method to a level of precedence.</summary>
internal sealed class IxGrammar(TokenCursor cursor)
{
    private static readonly OperatorTable Operators = new((Associativity.None, "=="), (Associativity.Right, "+"));

    private bool AtName => cursor.Current.Kind == TokenKind.String
        || (cursor.Current.Kind == TokenKind.Name && !IxNotation.IsNumberedSort(cursor.Current.Text));

    private bool AtAtom => cursor.Current is { Kind: TokenKind.Name or TokenKind.String or TokenKind.Integer }
        or { Kind: TokenKind.Symbol, Text: "(" or "*" or "#" }
        or { Kind: TokenKind.Keyword, Text: not ("def" or "postulate" or "let" or "in") };

    public bool AtDeclaration() => cursor.At("def") || cursor.At("postulate");

    // decl ::= def name : term = term | postulate name : term
    public IxDecl Declaration()
    {
        var first = cursor.Advance();
        var name = Name();
        cursor.Expect(":");
        var type = Term();
        if (first.Is("postulate"))
        {
            return new IxDecl.Postulate(name, type) { Span = cursor.From(first) };
        }

        cursor.Expect("=");
        return new IxDecl.Def(name, type, Term()) { Span = cursor.From(first) };
    }

    public IxDecl? StandIn()
    {
        var first = cursor.Advance();
        return AtName ? new IxDecl.Broken(Name()) { Span = cursor.From(first) } : null;
    }

    public IxTerm Term() => cursor.Nested(Arrow);

    // arrow ::= product [-> term]
    private IxTerm Arrow()
    {
        var first = cursor.Current;
        var domain = Product();
        return cursor.Accept("->")
            ? new IxTerm.Pi(IxNotation.Wildcard, domain, Term()) { Span = cursor.From(first) }
            : domain;
    }

    // product ::= (x : term) -> term | (x : term) ** product | operators [** product]
    private IxTerm Product()
    {
        var first = cursor.Current;

        // A binder reads as an annotated variable until the arrow after it shows.
        var mayBind = first.Is("(") && cursor.Peek(2).Is(":");
        var domain = Operators.Parse(cursor, Operand, Combine);
        var name = IxNotation.Wildcard;
        if (mayBind && domain is IxTerm.Annotated(IxTerm.Var bound, var type) && (cursor.At("->") || cursor.At("**")))
        {
            (name, domain) = (bound.Name, type);
            if (cursor.Accept("->"))
            {
                return new IxTerm.Pi(name, domain, Term()) { Span = cursor.From(first) };
            }
        }

        return cursor.Accept("**")
            ? new IxTerm.Sigma(name, domain, cursor.Nested(Product)) { Span = cursor.From(first) }
            : domain;
    }

    private static IxTerm Combine(IxTerm left, Token symbol, IxTerm right) => symbol.Is("+")
        ? new IxTerm.Sum(left, right) { Span = left.Span.To(right.Span) }
        : new IxTerm.Eq(left, right) { Span = left.Span.To(right.Span) };

    private IxTerm Operand() => cursor.At(@"\") ? Lambda() : cursor.At("let") ? Let() : Application();

    // lambda ::= \ (x | (x : term))+ . term
    private IxTerm Lambda()
    {
        var first = cursor.Advance();
        Stack<(Token Start, string Name, IxTerm? Domain)> binders = [];
        do
        {
            cursor.CheckDepth(binders.Count);
            var start = binders.Count == 0 ? first : cursor.Current;
            if (cursor.Accept("("))
            {
                var name = Name();
                cursor.Expect(":");
                binders.Push((start, name, Term()));
                cursor.Expect(")");
            }
            else
            {
                binders.Push((start, Name(), null));
            }
        }
        while (AtName || cursor.At("("));

        cursor.Expect(".");
        var term = Term();
        foreach (var (start, name, domain) in binders)
        {
            term = new IxTerm.Lam(name, domain, term) { Span = cursor.From(start) };
        }

        return term;
    }

    // let ::= let x [: term] = term in term
    private IxTerm.Let Let()
    {
        var first = cursor.Advance();
        var name = Name();
        var type = cursor.Accept(":") ? Term() : null;
        cursor.Expect("=");
        var value = Term();
        cursor.Expect("in");
        return new IxTerm.Let(name, type, value, Term()) { Span = cursor.From(first) };
    }

    // application ::= (keyword argument+ | argument) argument*
    private IxTerm Application()
    {
        var first = cursor.Current;
        var term = KeywordForm()?.At(cursor.From(first)) ?? Argument();
        for (var count = 1; AtAtom; count++)
        {
            cursor.CheckDepth(count);
            term = new IxTerm.App(term, Argument()) { Span = cursor.From(first) };
        }

        return term;
    }

    private IxTerm? KeywordForm() => cursor.Current.Kind != TokenKind.Keyword ? null
        : cursor.Accept("Suc") ? new IxTerm.Suc(Argument())
        : cursor.Accept("Ix") ? new IxTerm.Ix(Argument())
        : cursor.Accept("FSuc") ? new IxTerm.FSuc(Argument())
        : cursor.Accept("left") ? new IxTerm.Inl(Argument())
        : cursor.Accept("right") ? new IxTerm.Inr(Argument())
        : cursor.Accept("elimNat") ? new IxTerm.ElimNat(Argument(), Argument(), Argument(), Argument())
        : cursor.Accept("elimIx") ? new IxTerm.ElimIx(Argument(), Argument(), Argument(), Argument())
        : cursor.Accept("elimEmpty") ? new IxTerm.ElimEmpty(Argument(), Argument())
        : cursor.Accept("elimSum") ? new IxTerm.ElimSum(Argument(), Argument(), Argument(), Argument())
        : cursor.Accept("elimEq") ? new IxTerm.ElimEq(Argument(), Argument(), Argument())
        : null;

    // argument ::= atom (.1 | .2)*
    private IxTerm Argument()
    {
        var first = cursor.Current;
        var term = cursor.At("(") ? Bracketed() : Word().At(cursor.From(first));
        for (var count = 1; cursor.Accept("."); count++)
        {
            cursor.CheckDepth(count);
            if (cursor.Current is { Kind: TokenKind.Float, Text: [_, '.', ..] })
            {
                cursor.Split(1);
            }

            if (cursor.Current is not { Kind: TokenKind.Integer, Text: "1" or "2" })
            {
                throw cursor.Expected("1 or 2");
            }

            term = cursor.Advance().Text == "1"
                ? new IxTerm.Fst(term) { Span = cursor.From(first) }
                : new IxTerm.Snd(term) { Span = cursor.From(first) };
        }

        return term;
    }

    // bracketed ::= (term) | (term : term) | (term, term, …)
    private IxTerm Bracketed()
    {
        var first = cursor.Advance();
        var term = Tuple();
        var type = cursor.Accept(":") ? Term() : null;
        cursor.Expect(")");
        return type is not null ? new IxTerm.Annotated(term, type) { Span = cursor.From(first) }
            : term is IxTerm.Pair ? term.At(cursor.From(first))
            : term;
    }

    private IxTerm Tuple()
    {
        Stack<(Token First, IxTerm Term)>? lefts = null;
        var (first, term) = (cursor.Current, Term());
        while (cursor.Accept(","))
        {
            (lefts ??= []).Push((first, term));
            cursor.CheckDepth(lefts.Count);
            (first, term) = (cursor.Current, Term());
        }

        while (lefts is not null && lefts.TryPop(out var left))
        {
            term = new IxTerm.Pair(left.Term, term) { Span = cursor.From(left.First) };
        }

        return term;
    }

    private IxTerm Word() => AtName ? new IxTerm.Var(Name())
        : cursor.Current.Kind == TokenKind.Name ? NumberedSort()
        : cursor.Current.Kind == TokenKind.Integer ? new IxTerm.Numeral(Number())
        : cursor.Accept("#") ? new IxTerm.Index(Number())
        : cursor.Accept("*") ? new IxTerm.Sort(0)
        : cursor.Accept("U") ? new IxTerm.Sort(1)
        : cursor.Accept("Nat") ? new IxTerm.Nat()
        : cursor.Accept("Zero") ? new IxTerm.Numeral(0)
        : cursor.Accept("FZero") ? new IxTerm.Index(0)
        : cursor.Accept("Top") ? new IxTerm.Top()
        : cursor.Accept("tt") ? new IxTerm.Tt()
        : cursor.Accept("refl") ? new IxTerm.Refl()
        : throw cursor.Expected(AtAtom ? "an argument (a keyword with its operands needs brackets)" : "a term");

    private IxTerm.Sort NumberedSort()
    {
        if (!int.TryParse(cursor.Current.Text.AsSpan(1), CultureInfo.InvariantCulture, out var number)
            || number == int.MaxValue)
        {
            throw cursor.Expected("a sort below U2147483647");
        }

        cursor.Advance();
        return new IxTerm.Sort(number + 1);
    }

    private long Number()
    {
        if (cursor.Current.Kind != TokenKind.Integer
            || !long.TryParse(cursor.Current.Text, CultureInfo.InvariantCulture, out var number))
        {
            throw cursor.Expected("a whole number below 2^63");
        }

        cursor.Advance();
        return number;
    }

    private string Name() => AtName ? cursor.Advance().Text : throw cursor.Expected("a name");
}
