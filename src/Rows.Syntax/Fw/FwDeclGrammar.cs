namespace Rows.Syntax;

/// <summary>The grammar of Fω⊗⊕ declarations.</summary>
internal sealed class FwDeclGrammar(TokenCursor cursor)
{
    private readonly FwTypeGrammar _types = new(cursor);
    private readonly FwTermGrammar _terms = new(cursor);

    public bool AtDeclaration() => cursor.At("type") || cursor.At("newtype") || cursor.At("def");

    public FwDecl Declaration()
    {
        var keyword = cursor.Advance();
        var name = cursor.Expect(TokenKind.Name, "a name");
        var span = cursor.SpanOf(name);
        return keyword.Text switch
        {
            "type" => new FwDecl.Alias(name.Text, TypeAfter("=")) { Span = span },
            "newtype" => new FwDecl.Newtype(name.Text, _types.Binders(), TypeAfter("=")) { Span = span },
            _ => Def(name.Text, span),
        };
    }

    public FwDecl? StandIn()
    {
        var (keyword, name) = (cursor.Current, cursor.Peek(1));
        var standIn = new FwDecl.Broken(name.Text, IsType: !keyword.Is("def"), IsTerm: !keyword.Is("type"));
        return name.Kind == TokenKind.Name ? standIn.At(cursor.SpanOf(name)) : null;
    }

    private FwDecl.Def Def(string name, SourceSpan span)
    {
        var type = TypeAfter(":");
        cursor.Expect("=");
        return new FwDecl.Def(name, type, _terms.Term()) { Span = span };
    }

    private FwType TypeAfter(string symbol)
    {
        cursor.Expect(symbol);
        return _types.Type();
    }
}
