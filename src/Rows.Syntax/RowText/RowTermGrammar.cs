namespace Rows.Syntax;

/// <summary>
/// The grammar of terms that λρ⇒ and Rω share. Each calculus adds its own forms, and makes its own trees.
/// No token is read twice.
/// </summary>
internal abstract class RowTermGrammar<TType, TSignature, TBinder, TField, TTerm>
    where TType : Node
    where TSignature : Node
    where TTerm : Node
{
    private readonly OperatorTable _operators;

    // The delegates are made once, since every term passes through them.
    private readonly Func<TTerm> _chain;
    private readonly Func<Operand> _operand;
    private readonly Func<Operand, Token, Operand, Operand> _combine;
    private readonly Func<TField> _field;

    protected RowTermGrammar(TokenCursor cursor, OperatorTable operators)
    {
        Cursor = cursor;
        _operators = operators;
        _chain = Chain;
        _operand = NextOperand;
        _combine = Combine;
        _field = Field;
    }

    protected TokenCursor Cursor { get; }

    /// <summary>The span of the latest term in round brackets, with the brackets.</summary>
    protected SourceSpan LastBracketed { get; private set; }

    public TTerm Term() => Cursor.Nested(_chain);

    // What follows the name in a def or a let:  : signature = term  |  bind* = term
    public (TSignature? Signature, TTerm Value) Definition()
    {
        if (!Cursor.Accept(":"))
        {
            return (null, RestOfDefinition());
        }

        var signature = Signature();
        Cursor.Expect("=");
        return (signature, Term());
    }

    // bind* = term
    public TTerm RestOfDefinition() => Cursor.Accept("=") ? Term() : Function(Cursor.Current, "=");

    // app ::= (form | argument) (argument | @atype)*
    protected virtual TTerm Application()
    {
        var start = Cursor.Current;
        var term = AtForm() ? Form(Cursor.Advance()) : Argument();
        for (var count = 1; ; count++)
        {
            if (Cursor.Accept("@"))
            {
                term = TypeApp(term, TypeAtom(), Cursor.From(start));
            }
            else if (TryArgument() is { } argument)
            {
                term = App(term, argument, Cursor.From(start));
            }
            else
            {
                return term;
            }

            Cursor.CheckDepth(count);
        }
    }

    protected TTerm Argument() => TryArgument() ?? throw Cursor.Expected("a term");

    /// <summary>A form that reaches as far right as it can, and so needs no brackets as a last argument.</summary>
    protected virtual TTerm? TryOpenForm(Token start) => start.Spelling() switch
    {
        @"\" => Lambda(Cursor.Advance()),
        "let" => Let(Cursor.Advance()),
        _ => null,
    };

    protected virtual TTerm? TryAtom(Token start) => start.Spelling() switch
    {
        _ when start.Kind == TokenKind.Name => Var(start.Text, Cursor.SpanOf(Cursor.Advance())),
        "(" => Bracketed(),
        "#" => HashLabel(Cursor.Advance()),
        "{" => RecordLiteral(Cursor.Advance()),
        _ => null,
    };

    // field ::= name | "text" | (term)
    protected TTerm FieldLabel()
    {
        var start = Cursor.Current;
        return start.Is("(") ? Bracketed() : Label(Cursor.LabelText(), Cursor.SpanOf(start));
    }

    /// <summary>Parses <c>= term</c>, after a field's label.</summary>
    protected TField RestOfField(Token start, TTerm label)
    {
        Cursor.ExpectFieldSign("=");
        return Field(label, Term(), Cursor.From(start));
    }

    // x | _ | (x : type)
    protected TBinder Binder()
    {
        var start = Cursor.Current;
        if (!Cursor.Accept("("))
        {
            return Binder(Cursor.BoundName(), null, Cursor.SpanOf(start));
        }

        var name = Cursor.BoundName();
        Cursor.Expect(":");
        var type = Type();
        Cursor.Expect(")");
        return Binder(name, type, Cursor.From(start));
    }

    protected abstract TType Type();

    protected abstract TType TypeAtom();

    protected abstract TSignature Signature();

    /// <summary>Whether the word starts a form that takes a fixed number of atoms, as <c>prj</c> does.</summary>
    protected abstract bool IsForm(string keyword);

    // Each of these parses the rest of a form whose opening token has been read.
    protected abstract TTerm Form(Token keyword);

    protected abstract Func<TTerm, SourceSpan, TTerm> TypeParameter();

    // Each of these makes a node.
    protected abstract TBinder Binder(string name, TType? type, SourceSpan span);

    protected abstract TField Field(TTerm label, TTerm value, SourceSpan span);

    protected abstract TTerm Var(string name, SourceSpan span);

    protected abstract TTerm Label(string name, SourceSpan span);

    protected abstract TTerm Annotated(TTerm term, TSignature signature, SourceSpan span);

    protected abstract TTerm Lam(TBinder binder, TTerm body, SourceSpan span);

    protected abstract TTerm App(TTerm function, TTerm argument, SourceSpan span);

    protected abstract TTerm TypeApp(TTerm function, TType argument, SourceSpan span);

    protected abstract TTerm Let(string name, TSignature? signature, TTerm value, TTerm body, SourceSpan span);

    protected abstract TTerm Record(ImmutableArray<TField> fields, SourceSpan span);

    protected abstract TTerm Select(TTerm operand, TTerm key, SourceSpan span);

    protected abstract TTerm Infix(TTerm left, string symbol, TTerm right, SourceSpan span);

    // Nothing can follow an open form, so going to it directly saves half the stack of a long run of them.
    private TTerm Chain() => TryOpenForm(Cursor.Current) ?? _operators.Parse(Cursor, _operand, _combine).Term;

    private Operand NextOperand()
    {
        var start = Cursor.Current;
        return new Operand(Application(), Cursor.From(start));
    }

    private Operand Combine(Operand left, Token symbol, Operand right)
    {
        var span = left.Extent.To(right.Extent);
        return new Operand(Infix(left.Term, symbol.Text, right.Term, span), span);
    }

    private bool AtForm() => Cursor.Current.Kind == TokenKind.Keyword && IsForm(Cursor.Current.Text);

    // argument ::= atom (.field)* | open form
    private TTerm? TryArgument()
    {
        var start = Cursor.Current;
        if (TryAtom(start) is not { } term)
        {
            return AtForm()
                ? throw new Fault(RowSyntaxErrors.NeedsBrackets(Cursor.SpanOf(start), start.Text))
                : TryOpenForm(start);
        }

        for (var count = 1; Cursor.Accept("."); count++)
        {
            Cursor.CheckDepth(count);
            term = Select(term, FieldLabel(), Cursor.From(start));
        }

        return term;
    }

    // (term) | (term : signature)
    private TTerm Bracketed()
    {
        var open = Cursor.Advance();
        var term = Term();
        var signature = Cursor.Accept(":") ? Signature() : null;
        Cursor.Expect(")");
        LastBracketed = Cursor.From(open);
        return signature is null ? term : Annotated(term, signature, LastBracketed);
    }

    private TTerm HashLabel(Token hash) => Label(Cursor.HashLabelText(), Cursor.From(hash));

    private TTerm RecordLiteral(Token open) => Record(Cursor.Separated("}", _field), Cursor.From(open));

    private TField Field() => RestOfField(Cursor.Current, FieldLabel());

    private TTerm Lambda(Token backslash) => Function(backslash, ".");

    // parameter+ end term
    private TTerm Function(Token start, string end)
    {
        var parameters = new List<Parameter>(1);
        do
        {
            Cursor.CheckDepth(parameters.Count + 1);
            var mayEnd = parameters.Count > 0 || end == "=";
            parameters.Add(
                Cursor.Accept("@") ? new(start, default, TypeParameter())
                : Cursor.Current.Kind == TokenKind.Name || Cursor.At("_") || Cursor.At("(") ? new(start, Binder(), null)
                : throw Cursor.Expected(mayEnd ? $"a parameter or '{end}'" : "a parameter"));
            start = Cursor.Current;
        }
        while (!Cursor.Accept(end));

        var term = Term();
        for (var i = parameters.Count - 1; i >= 0; i--)
        {
            var (first, binder, typeLam) = parameters[i];
            term = typeLam is null ? Lam(binder!, term, Cursor.From(first)) : typeLam(term, Cursor.From(first));
        }

        return term;
    }

    private TTerm Let(Token keyword)
    {
        var name = Cursor.BoundName();
        var (signature, value) = Definition();
        Cursor.Expect("in");
        return Let(name, signature, value, Term(), Cursor.From(keyword));
    }

    /// <summary>A term with the text that it takes up, which includes any brackets around it.</summary>
    private readonly record struct Operand(TTerm Term, SourceSpan Extent);

    /// <summary>A value's binder, or else what makes a type abstraction of its body and span.</summary>
    private readonly record struct Parameter(Token Start, TBinder? Binder, Func<TTerm, SourceSpan, TTerm>? TypeLam);
}
