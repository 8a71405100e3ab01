namespace Rows.Syntax;

/// <summary>The declarations of Rω, and the stand-ins for those that do not parse.</summary>
internal sealed class RwDeclGrammar(TokenCursor cursor, RwTypeGrammar types, RwTermGrammar terms)
{
    public bool AtDeclaration() =>
        cursor.Current.Spelling() is "def" or "type" or "postulate" && !cursor.IsFieldAt(0);

    public RwDecl Declaration() => cursor.Advance().Text switch
    {
        "def" => Definition(cursor.Expect(TokenKind.Name, "a name")),
        "type" => Alias(types.DeclaredName()),
        "postulate" => Postulate(cursor.Expect(TokenKind.Name, "a name")),
        _ => throw new UnreachableException(),
    };

    /// <summary>Stands for the bad declaration at the cursor, if its name can be seen.</summary>
    public RwDecl? StandIn() => cursor.Peek(1) is { Kind: TokenKind.Name } name
        ? new RwDecl.Broken([name.Text]) { Span = cursor.SpanOf(name) }
        : null;

    private RwDecl.Def Definition(Token name)
    {
        var (type, body) = terms.Definition();
        return new RwDecl.Def(name.Text, type, body) { Span = cursor.SpanOf(name) };
    }

    private RwDecl.Alias Alias(Token name)
    {
        var parameters = types.Binders();
        cursor.Expect("=");
        return new RwDecl.Alias(name.Text, parameters, types.Type()) { Span = cursor.SpanOf(name) };
    }

    // A value's name may be capitalised too, so it takes a kind after the colon to make this a type.
    private RwDecl Postulate(Token name)
    {
        cursor.Expect(":");
        if (!(name.IsCapitalized() && types.Kinds.AtKind()))
        {
            return new RwDecl.Postulate(name.Text, types.Type()) { Span = cursor.SpanOf(name) };
        }

        types.RequireUnreserved(name);
        return new RwDecl.TypePostulate(name.Text, types.Kinds.Kind()) { Span = cursor.SpanOf(name) };
    }
}
