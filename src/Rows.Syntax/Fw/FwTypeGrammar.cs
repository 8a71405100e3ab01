namespace Rows.Syntax;

/// <summary>The grammar of Fω⊗⊕ kinds and types.</summary>
internal sealed class FwTypeGrammar(TokenCursor cursor)
{
    private bool AtAtom => cursor.Current.Kind == TokenKind.Name || cursor.At("(") || cursor.At("{");

    public FwKind Kind() => cursor.Nested(ArrowKind);

    public FwType Type() => cursor.Nested(OpenType);

    // atype ::= a | (type) | {type, ...} | ({type, ...} : [kind])
    public FwType Atom()
    {
        var first = cursor.Current;
        if (cursor.Accept("{"))
        {
            return new FwType.List(cursor.Separated("}", Type)) { Span = cursor.From(first) };
        }

        if (!cursor.Accept("("))
        {
            return new FwType.Var(cursor.Expect(TokenKind.Name, "a type").Text) { Span = cursor.SpanOf(first) };
        }

        var type = Type();
        if (type is FwType.List { Element: null } list && cursor.Accept(":"))
        {
            var element = ElementKind();
            cursor.Expect(")");
            return list with { Element = element, Span = cursor.From(first) };
        }

        cursor.Expect(")");
        return type;
    }

    // (a : kind)
    public FwTypeBinder Binder()
    {
        var first = cursor.At("(")
            ? cursor.Advance()
            : throw cursor.Expected("a variable with its kind, such as '(a : *)'");
        var name = cursor.Expect(TokenKind.Name, "a type variable").Text;
        cursor.Expect(":");
        var kind = Kind();
        cursor.Expect(")");
        return new FwTypeBinder(name, kind) { Span = cursor.From(first) };
    }

    public ImmutableArray<FwTypeBinder> Binders()
    {
        var binders = ImmutableArray.CreateBuilder<FwTypeBinder>();
        while (cursor.At("("))
        {
            binders.Add(Binder());
            cursor.CheckDepth(binders.Count);
        }

        return binders.DrainToImmutable();
    }

    // kind ::= akind | akind -> kind
    private FwKind ArrowKind()
    {
        var first = cursor.Current;
        var domain = AtomicKind();
        return cursor.Accept("->") ? new FwKind.Arrow(domain, Kind()) { Span = cursor.From(first) } : domain;
    }

    // akind ::= * | [kind] | (kind)
    private FwKind AtomicKind()
    {
        var first = cursor.Current;
        if (cursor.Accept("*"))
        {
            return new FwKind.Star { Span = cursor.From(first) };
        }

        if (cursor.At("["))
        {
            return new FwKind.List(ElementKind()) { Span = cursor.From(first) };
        }

        var kind = cursor.Accept("(") ? Kind() : throw cursor.Expected("a kind");
        cursor.Expect(")");
        return kind;
    }

    private FwKind ElementKind()
    {
        cursor.Expect("[");
        var element = Kind();
        cursor.Expect("]");
        return element;
    }

    // type ::= \binder+. type | forall binder+. type | application [-> type]
    private FwType OpenType()
    {
        var first = cursor.Current;
        if (cursor.At(@"\") || cursor.At("forall"))
        {
            return Abstraction();
        }

        var domain = Application();
        return cursor.Accept("->") ? new FwType.Arrow(domain, Type()) { Span = cursor.From(first) } : domain;
    }

    private FwType Abstraction()
    {
        var first = cursor.Advance();
        ImmutableArray<FwTypeBinder> binders = [Binder(), .. Binders()];
        cursor.Expect(".");
        var type = Type();
        var whole = cursor.From(first);
        foreach (var (name, kind) in binders.Reverse())
        {
            type = first.Is("forall")
                ? new FwType.Forall(name, kind, type) { Span = whole }
                : new FwType.Lam(name, kind, type) { Span = whole };
        }

        return type;
    }

    // application ::= (Map atype atype | Prod atype | Sum atype | atype) atype*
    private FwType Application()
    {
        var first = cursor.Current;
        var type = cursor.Accept("Map") ? new FwType.Mapped(Atom(), Atom()) { Span = cursor.From(first) }
            : cursor.Accept("Prod") ? new FwType.Prod(Atom()) { Span = cursor.From(first) }
            : cursor.Accept("Sum") ? new FwType.Sum(Atom()) { Span = cursor.From(first) }
            : Atom();
        for (var depth = 1; AtAtom; depth++)
        {
            cursor.CheckDepth(depth);
            type = new FwType.App(type, Atom()) { Span = cursor.From(first) };
        }

        return type;
    }
}
