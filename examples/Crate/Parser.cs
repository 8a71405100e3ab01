using System.Globalization;
using System.Runtime.CompilerServices;
using Rows;
using Rows.Syntax;
using static Rows.Syntax.RhoBuilder;

namespace Crate;

/// <summary>
/// Parses Crate straight to the trees of Rows. Each tree gets the span of the text that it came from.
/// </summary>
internal sealed class Parser(SourceFile file)
{
    private static readonly Dictionary<string, (int Level, RhoOperator Meaning)> Operators = new()
    {
        ["||"] = (1, RhoOperator.Or),
        ["&&"] = (2, RhoOperator.And),
        ["=="] = (3, RhoOperator.Equal),
        ["!="] = (3, RhoOperator.NotEqual),
        ["<"] = (3, RhoOperator.Less),
        ["<="] = (3, RhoOperator.LessOrEqual),
        [">"] = (3, RhoOperator.Greater),
        [">="] = (3, RhoOperator.GreaterOrEqual),
        ["+"] = (4, RhoOperator.Add),
        ["-"] = (4, RhoOperator.Subtract),
        ["*"] = (5, RhoOperator.Multiply),
    };

    private readonly Queue<Token> _tokens = Lexer.Read(file);
    private SourceSpan _last;

    private Token Next => _tokens.Peek();

    // program ::= (let name = expression ;)* expression
    public RhoProgram Program()
    {
        List<RhoDecl> declarations = [];
        while (Accept("let"))
        {
            var name = Name();
            Expect("=");
            declarations.Add(Def(name.Text, Expression()).At(name.Span));
            Expect(";");
        }

        var result = Expression();
        declarations.Add(Def("main", result).At(result.Span));
        return Next.Kind == TokenKind.End ? ProgramOf(declarations) : throw Expected("the end of the file");
    }

    // expression ::= postfix (operator postfix)*
    private RhoTerm Expression(int loosest = 1)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new SyntaxException(Next.Span, "this is nested too deeply");
        }

        var start = Next;
        var left = Postfix();
        while (Operators.TryGetValue(Next.Text, out var found) && found.Level >= loosest)
        {
            Advance();
            left = Binary(found.Meaning, left, Expression(found.Level + 1)).At(From(start));
        }

        return left;
    }

    // postfix ::= atom (. name | (expression, …))*
    private RhoTerm Postfix()
    {
        var start = Next;
        var term = Atom();
        while (Next.Text is "." or "(")
        {
            term = Advance().Text == "."
                ? term.Select(FieldName())
                : term.Apply(OrUnit(Separated(")", () => Expression())));
            term = term.At(From(start));
        }

        return term;
    }

    private RhoTerm Atom()
    {
        var start = Next;
        var term = start switch
        {
            { Kind: TokenKind.Name } => Var(Advance().Text),
            { Kind: TokenKind.Number } => Number(Advance()),
            { Kind: TokenKind.Text } => new RhoTerm.Text(Advance().Text[1..^1]),
            { Text: "true" or "false" } => new RhoTerm.Bool(Advance().Text == "true"),
            _ when Accept("fn") => Function(),
            _ when Accept("if") => If(Before("then"), Before("else"), Expression()),
            _ when Accept("{") => Separated("}", Member).DefaultIfEmpty(Record()).Aggregate(Join),
            _ when Accept("[") => List(Separated("]", () => Expression())),
            _ when Accept("(") => Before(")"),
            _ => throw Expected("an expression"),
        };
        return term.At(From(start));
    }

    // fn (name, …) expression. It is curried, and one with no parameter takes the empty record.
    private RhoTerm Function()
    {
        Expect("(");
        var parameters = Separated(")", Name).Select(name => new RhoBinder(name.Text, null) { Span = name.Span });
        return parameters.DefaultIfEmpty("_").Reverse()
            .Aggregate(Expression(), (body, name) => new RhoTerm.Lam(name, body));
    }

    // member ::= name : expression | ...expression. Each is a record, and the whole is their concatenation.
    private RhoTerm Member()
    {
        if (Accept("..."))
        {
            return Expression();
        }

        var start = Next;
        var label = FieldName();
        Expect(":");
        return Record(Field(label, Expression())).At(From(start));
    }

    // A clash of fields is blamed on the member that brings it.
    private static RhoTerm Join(RhoTerm left, RhoTerm right) => left.Concat(right).At(right.Span);

    private static List<RhoTerm> OrUnit(List<RhoTerm> arguments) => arguments is [] ? [Record()] : arguments;

    private static RhoTerm.Int Number(Token token) =>
        long.TryParse(token.Text, CultureInfo.InvariantCulture, out var value)
        ? new RhoTerm.Int(value)
        : throw new SyntaxException(token.Span, "this number is too large");

    private RhoTerm FieldName() => Label(Name().Text).At(_last);

    private Token Name() => Next.Kind == TokenKind.Name ? Advance() : throw Expected("a name");

    private RhoTerm Before(string symbol)
    {
        var term = Expression();
        Expect(symbol);
        return term;
    }

    private List<T> Separated<T>(string close, Func<T> item)
    {
        List<T> items = [];
        while (!Accept(close))
        {
            items.Add(item());
            if (Next.Text != close && !Accept(","))
            {
                throw Expected($"',' or '{close}'");
            }
        }

        return items;
    }

    private Token Advance()
    {
        _last = Next.Span;
        return _tokens.Dequeue();
    }

    private bool Accept(string symbol)
    {
        var isNext = Next.Text == symbol;
        if (isNext)
        {
            Advance();
        }

        return isNext;
    }

    private void Expect(string symbol)
    {
        if (!Accept(symbol))
        {
            throw Expected($"'{symbol}'");
        }
    }

    private SyntaxException Expected(string wanted) => new(Next.Span, $"expected {wanted}");

    /// <summary>The span from a token to the last one that was read.</summary>
    private SourceSpan From(Token start) => file.Span(start.Span.Start, _last.Start + _last.Length - start.Span.Start);
}
