namespace Rows.Syntax;

/// <summary>The terms of Rω.</summary>
internal sealed class RwTermGrammar(TokenCursor cursor, RwTypeGrammar types)
    : RowTermGrammar<RwType, RwType, RwBinder, RwField, RwTerm>(cursor, RwNotation.Operators)
{
    protected override RwType Type() => types.Type();

    protected override RwType TypeAtom() => types.Atom();

    protected override RwType Signature() => types.Type();

    protected override bool IsForm(string keyword) =>
        keyword is "prj" or "inj" or "unlabel" or "syn" or "ana" or "fold";

    protected override RwTerm Form(Token keyword) => keyword.Text switch
    {
        "prj" => new RwTerm.Prj(types.Direction(), Argument()) { Span = Cursor.From(keyword) },
        "inj" => new RwTerm.Inj(types.Direction(), Argument()) { Span = Cursor.From(keyword) },
        "unlabel" => new RwTerm.Unlabel(Argument(), Argument()) { Span = Cursor.From(keyword) },
        "syn" => new RwTerm.Syn(TypeAtom(), TypeAtom(), Argument()) { Span = Cursor.From(keyword) },
        "ana" => new RwTerm.Ana(TypeAtom(), TypeAtom(), Argument()) { Span = Cursor.From(keyword) },
        "fold" => new RwTerm.Fold(Argument(), Argument(), Argument(), Argument()) { Span = Cursor.From(keyword) },
        _ => throw new UnreachableException(),
    };

    protected override Func<RwTerm, SourceSpan, RwTerm> TypeParameter()
    {
        var binder = types.OneBinder();
        return (body, span) => new RwTerm.TypeLam(binder, body) { Span = span };
    }

    protected override RwBinder Binder(string name, RwType? type, SourceSpan span) => new(name, type) { Span = span };

    protected override RwField Field(RwTerm label, RwTerm value, SourceSpan span) => new(label, value) { Span = span };

    protected override RwTerm Var(string name, SourceSpan span) => new RwTerm.Var(name) { Span = span };

    protected override RwTerm Label(string name, SourceSpan span) => new RwTerm.Label(name) { Span = span };

    protected override RwTerm Annotated(RwTerm term, RwType signature, SourceSpan span) =>
        new RwTerm.Annotated(term, signature) { Span = span };

    protected override RwTerm Lam(RwBinder binder, RwTerm body, SourceSpan span) =>
        new RwTerm.Lam(binder, body) { Span = span };

    protected override RwTerm App(RwTerm function, RwTerm argument, SourceSpan span) =>
        new RwTerm.App(function, argument) { Span = span };

    protected override RwTerm TypeApp(RwTerm function, RwType argument, SourceSpan span) =>
        new RwTerm.TypeApp(function, argument) { Span = span };

    protected override RwTerm Let(string name, RwType? signature, RwTerm value, RwTerm body, SourceSpan span) =>
        new RwTerm.Let(name, signature, value, body) { Span = span };

    protected override RwTerm Record(ImmutableArray<RwField> fields, SourceSpan span) =>
        new RwTerm.Record(fields) { Span = span };

    protected override RwTerm Select(RwTerm operand, RwTerm key, SourceSpan span) =>
        new RwTerm.Select(operand, key) { Span = span };

    protected override RwTerm Infix(RwTerm left, string symbol, RwTerm right, SourceSpan span) => symbol switch
    {
        "|>" => new RwTerm.Labeled(left, right) { Span = span },
        "++" => new RwTerm.Concat(left, right) { Span = span },
        @"\/" => new RwTerm.Branch(left, right) { Span = span },
        _ => throw new UnreachableException(),
    };
}
