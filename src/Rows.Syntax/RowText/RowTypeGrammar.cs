namespace Rows.Syntax;

/// <summary>
/// The grammar of types that λρ⇒ and Rω share. Each calculus adds its own forms, and makes its own trees.
/// No token is read twice.
/// </summary>
internal abstract class RowTypeGrammar<TKind, TBinder, TField, TType>
    where TKind : Node<TKind>
    where TBinder : Node
    where TType : Node
{
    private readonly Func<TType> _type;

    protected RowTypeGrammar(TokenCursor cursor, RowKindGrammar<TKind> kinds)
    {
        Cursor = cursor;
        Kinds = kinds;
        _type = TypeHere;
    }

    public RowKindGrammar<TKind> Kinds { get; }

    protected TokenCursor Cursor { get; }

    public TType Type() => Cursor.Nested(_type);

    public TType Atom() => TryAtom() ?? throw Cursor.Expected("a type");

    /// <summary>The name of a type or class that is being declared.</summary>
    public Token DeclaredName()
    {
        RequireUnreserved(Cursor.Current);
        return Cursor.Current.IsCapitalized()
            ? Cursor.Advance()
            : throw Cursor.Expected("a name that starts with a capital letter");
    }

    public void RequireUnreserved(Token name)
    {
        if (IsReserved(name.Spelling()))
        {
            throw new Fault(RowSyntaxErrors.ReservedTypeName(Cursor.SpanOf(name), name.Text));
        }
    }

    // tbind* ::= (a | (a+ : kind))*
    public ImmutableArray<TBinder> Binders()
    {
        var binders = ImmutableArray.CreateBuilder<TBinder>();
        while (Cursor.At("(") || Cursor.At("_") || Cursor.Current.Kind == TokenKind.Name)
        {
            if (Cursor.Accept("("))
            {
                AddKindedBinders(binders);
            }
            else
            {
                binders.Add(Binder(Cursor.SpanOf(Cursor.Current), Cursor.TypeVariable(), null));
            }
        }

        return binders.DrainToImmutable();
    }

    // tbind+ .
    protected ImmutableArray<TBinder> BindersAndDot()
    {
        var binders = Binders() is { IsEmpty: false } found ? found : throw Cursor.Expected("a type variable");
        Cursor.Expect(".");
        return binders;
    }

    /// <summary>Parses <c>tbind+. type</c> into one node for each binder.</summary>
    protected TType Abstraction(Token start, Func<TBinder, TType, SourceSpan, TType> make)
    {
        var binders = BindersAndDot();
        Cursor.CheckDepth(binders.Length);
        var type = Type();
        var whole = Cursor.From(start);
        for (var i = binders.Length - 1; i >= 0; i--)
        {
            type = make(binders[i], type, i == 0 ? whole : binders[i].Span.To(Cursor.SpanOf(Cursor.Previous)));
        }

        return type;
    }

    /// <summary>
    /// Parses a type, or else a context and its <c>=&gt;</c>, and then gives null. Both may start with a bracket, and
    /// only what follows the first type inside tells them apart.
    /// </summary>
    protected TType? TypeOrContext(out ImmutableArray<TType> context)
    {
        var start = Cursor.Current;
        context = [];
        if (Cursor.Accept(@"\"))
        {
            return Abstraction(start, Lam);
        }

        if (Cursor.Accept("forall"))
        {
            return Quantified(start);
        }

        TType? head = null;
        if (Cursor.Accept("("))
        {
            head = InBrackets();
            if (Cursor.Accept(","))
            {
                context = Cursor.At(")") ? throw Cursor.Expected("a type") : [head, .. Cursor.Separated(")", Type)];
                Cursor.Expect("=>");
                return null;
            }

            Cursor.Expect(")");
        }

        var left = Predicate(start, head);
        if (Cursor.Accept("=>"))
        {
            context = [left];
            return null;
        }

        return Cursor.Accept("->") ? Arrow(left, Type(), Cursor.From(start)) : left;
    }

    // app ::= (form | atype) atype*
    protected TType Application(Token start, TType? head)
    {
        var type = head ?? (IsForm(start.Spelling()) ? Form(Cursor.Advance()) : Atom());
        for (var count = 1; TryAtom() is { } argument; count++)
        {
            Cursor.CheckDepth(count);
            type = App(type, argument, Cursor.From(start));
        }

        return type;
    }

    /// <summary>An operand of a predicate. Its first atom is <paramref name="head"/>, if that has been read.</summary>
    protected virtual TType Operand(Token start, TType? head) => Application(start, head);

    protected TType Operand() => Operand(Cursor.Current, null);

    protected TType CombinedRow()
    {
        Cursor.Expect("~");
        return Operand();
    }

    /// <summary>What may stand between round brackets.</summary>
    protected virtual TType InBrackets() => Type();

    protected virtual bool IsReserved(string name) => IsForm(name);

    /// <summary>Whether the word starts a form that takes a fixed number of atoms, as <c>Pi</c> does.</summary>
    protected abstract bool IsForm(string word);

    // Each of these parses the rest of a form whose opening token has been read.
    protected abstract TType Form(Token word);

    protected abstract TType Quantified(Token start);

    protected abstract TType Qualified(Token start, ImmutableArray<TType> context);

    protected abstract TType Contain(Token start, TType part);

    protected abstract TType Concat(Token start, TType left);

    /// <summary>What makes a row with a tail, if the calculus has such rows.</summary>
    protected virtual Func<ImmutableArray<TField>, TType, SourceSpan, TType>? Extension => null;

    // Each of these makes a node.
    protected abstract TBinder Binder(SourceSpan span, string name, TKind? kind);

    protected abstract TField Field(TType label, TType type, SourceSpan span);

    protected abstract TType Named(Token name);

    protected abstract TType Hole(SourceSpan span);

    protected abstract TType Label(string text, SourceSpan span);

    protected abstract TType Lab(TType label, SourceSpan span);

    protected abstract TType Row(ImmutableArray<TField> fields, SourceSpan span);

    protected abstract TType App(TType function, TType argument, SourceSpan span);

    protected abstract TType Arrow(TType domain, TType codomain, SourceSpan span);

    protected abstract TType Lam(TBinder binder, TType body, SourceSpan span);

    private TType TypeHere()
    {
        var start = Cursor.Current;
        return TypeOrContext(out var context) ?? Qualified(start, context);
    }

    // pred ::= operand [<= operand | + operand ~ operand]
    private TType Predicate(Token start, TType? head)
    {
        var left = Operand(start, head);
        if (Cursor.Accept("<=") || Cursor.Accept("≲"))
        {
            return Contain(start, left);
        }

        return Cursor.Accept("+") || Cursor.Accept("⊙") ? Concat(start, left) : left;
    }

    private TType? TryAtom()
    {
        var start = Cursor.Current;
        var spelling = start.Spelling();
        if (IsForm(spelling))
        {
            throw new Fault(RowSyntaxErrors.NeedsBrackets(Cursor.SpanOf(start), spelling));
        }

        if (start.Kind == TokenKind.Name)
        {
            return Named(Cursor.Advance());
        }

        return spelling switch
        {
            "_" => Hole(Cursor.SpanOf(Cursor.Advance())),
            "(" => Bracketed(),
            "#" => HashLabel(Cursor.Advance()),
            "⌊" => Singleton(Cursor.Advance()),
            "<" or "⟨" => RowLiteral(Cursor.Advance()),
            _ => null,
        };
    }

    private TType Bracketed()
    {
        Cursor.Expect("(");
        var type = InBrackets();
        Cursor.Expect(")");
        return type;
    }

    private TType HashLabel(Token hash) => Label(Cursor.HashLabelText(), Cursor.From(hash));

    private TType Singleton(Token open)
    {
        var label = Type();
        Cursor.Expect("⌋");
        return Lab(label, Cursor.From(open));
    }

    // < field : type, … [| type] >
    private TType RowLiteral(Token open)
    {
        var close = open.Is("<") ? ">" : "⟩";
        var fields = ImmutableArray.CreateBuilder<TField>();
        while (!AcceptClosing(close))
        {
            if (Cursor.At("|"))
            {
                return RowWithTail(open, fields.DrainToImmutable(), close);
            }

            if (fields.Count > 0 && !Cursor.Accept(","))
            {
                throw Cursor.Expected(Extension is null ? $"',' or '{close}'" : $"',', '|' or '{close}'");
            }

            var start = Cursor.Current;
            var label = start.Is("(") ? Bracketed() : Label(Cursor.LabelText(), Cursor.SpanOf(start));
            if (Cursor.At("|") && Extension is not null)
            {
                // The tail has been written first, as Elm has it.
                throw new Fault(RowSyntaxErrors.TailNotLast(Cursor.From(start)));
            }

            Cursor.ExpectFieldSign(":");
            fields.Add(Field(label, Type(), Cursor.From(start)));
        }

        return Row(fields.DrainToImmutable(), Cursor.From(open));
    }

    private TType RowWithTail(Token open, ImmutableArray<TField> fields, string close)
    {
        var bar = Cursor.SpanOf(Cursor.Advance());
        var extension = Extension ?? throw new Fault(RowSyntaxErrors.NoTails(bar));
        if (fields.IsEmpty)
        {
            throw new Fault(RowSyntaxErrors.TailWithoutFields(bar));
        }

        var start = Cursor.Current;
        var tail = start.Is(close) ? throw Cursor.Expected("a row after '|'") : Type();
        if (AcceptClosing(close))
        {
            return extension(fields, tail, Cursor.From(open));
        }

        throw Cursor.Current.Spelling() is "," or "|" or ":" or "|>"
            ? new Fault(RowSyntaxErrors.TailNotLast(Cursor.From(start)))
            : Cursor.Expected($"'{close}'");
    }

    private bool AcceptClosing(string close)
    {
        // In `<x : Int>=`, the lexer has taken the bracket and the sign for one operator.
        if (Cursor.At(">="))
        {
            Cursor.Split(1);
        }

        return Cursor.Accept(close);
    }

    private void AddKindedBinders(ImmutableArray<TBinder>.Builder binders)
    {
        List<(SourceSpan Span, string Name)> names = [];
        do
        {
            names.Add((Cursor.SpanOf(Cursor.Current), Cursor.TypeVariable()));
        }
        while (Cursor.AtTypeVariable());

        Cursor.Expect(":");
        var kind = Kinds.Kind();
        Cursor.Expect(")");
        binders.AddRange(names.Select(name => Binder(name.Span, name.Name, kind)));
    }
}
