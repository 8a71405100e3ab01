namespace Rows.Syntax;

/// <summary>The grammar of kinds, which λρ⇒ and Rω share.</summary>
/// <param name="cursor">The place in the text.</param>
/// <param name="constant">The kind that a word or <c>*</c> names, if any.</param>
/// <param name="row">Makes <c>Row k</c>.</param>
/// <param name="arrow">Makes <c>k -&gt; k</c>.</param>
internal sealed class RowKindGrammar<TKind>(
    TokenCursor cursor, Func<string, TKind?> constant, Func<TKind, TKind> row, Func<TKind, TKind, TKind> arrow)
    where TKind : Node<TKind>
{
    /// <summary>Whether a kind's first word, after any brackets, is at the cursor.</summary>
    public bool AtKind()
    {
        var ahead = 0;
        while (cursor.Peek(ahead).Is("("))
        {
            ahead++;
        }

        return cursor.Peek(ahead).Spelling() == "Row" || Constant(cursor.Peek(ahead)) is not null;
    }

    // kind ::= akind [-> kind]
    public TKind Kind()
    {
        var start = cursor.Current;
        var domain = cursor.Nested(TryAtom) ?? throw cursor.Expected("a kind");
        return cursor.Accept("->") ? arrow(domain, cursor.Nested(Kind)).At(cursor.From(start)) : domain;
    }

    private TKind? Constant(Token token) => constant(token.Is("★") ? "*" : token.Spelling());

    // akind ::= * | Label | … | Row [akind] | (kind)
    private TKind? TryAtom()
    {
        var start = cursor.Current;
        if (cursor.Accept("("))
        {
            var kind = Kind();
            cursor.Expect(")");
            return kind;
        }

        if (start.Spelling() == "Row")
        {
            cursor.Advance();
            return row(cursor.Nested(TryAtom) ?? constant("*")!.At(cursor.SpanOf(start))).At(cursor.From(start));
        }

        return Constant(start)?.At(cursor.SpanOf(cursor.Advance()));
    }
}
