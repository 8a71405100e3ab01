namespace Rows.Syntax;

/// <summary>
/// The line <c>theory NAME</c>, which λρ⇒ and Rω share. The word is not reserved: it starts this line only as the first
/// token of a file, where no name could stand.
/// </summary>
/// <param name="cursor">The place in the text.</param>
/// <param name="atDeclaration">Whether a declaration starts at the cursor.</param>
internal sealed class TheoryLineGrammar(TokenCursor cursor, Func<bool> atDeclaration)
{
    public const string Word = "theory";

    private bool AtWord => cursor.Current is { Kind: TokenKind.Name, Text: Word };

    // Only the token that stands before the text is empty.
    private bool AtLine => AtWord && cursor.Previous.Length == 0;

    /// <summary>Parses the declarations of a program, and the line that may come before them.</summary>
    public Result<TProgram> Program<TDecl, TProgram>(
        ParseDriver driver,
        Func<TDecl> declaration,
        Func<TDecl?> broken,
        Func<TheoryLine?, ImmutableArray<TDecl>, TProgram> program,
        Action<TDecl>? consume = null)
        where TDecl : Node
        where TProgram : Node
    {
        TheoryLine? line = null;
        return driver.Declarations(
            () => AtLine || atDeclaration(),
            LineOrDeclaration,
            () => AtLine ? null : broken(),
            declarations => program(line, declarations),
            consume);

        TDecl? LineOrDeclaration()
        {
            if (!AtLine)
            {
                return declaration();
            }

            line = Read();
            return null;
        }
    }

    /// <summary>Reads the line at the cursor, if there is one.</summary>
    public TheoryLine? TryLine() => AtWord ? Result.Catch(Read).Recovered : null;

    /// <summary>
    /// After a declaration, the line reads as more of that declaration, and causes whatever error those words would.
    /// This reads the whole text, and puts the real cause in the place of the errors of such a declaration.
    /// </summary>
    public Result<T> BlameMisplaced<T>(Result<T> result)
    {
        if (result.Succeeded || !cursor.SpanOf(cursor.Current).File!.Text.Contains(Word, StringComparison.Ordinal))
        {
            return result;
        }

        var diagnostics = result.Diagnostics.ToList();
        var declarationStart = 0;
        while (!cursor.AtEnd)
        {
            if (!AtWord || AtLine || cursor.Previous.Spelling() is "." or "#")
            {
                declarationStart = atDeclaration() ? cursor.Current.Start : declarationStart;
                cursor.Advance();
                continue;
            }

            // The search ends at any other use of the word, since the program then has a name that is spelt so.
            if (cursor.SpanOf(cursor.Previous).Line == cursor.SpanOf(cursor.Current).Line
                || TryLine() is not { } line || !(cursor.AtEnd || atDeclaration()))
            {
                break;
            }

            bool IsCaused(Diagnostic found) =>
                found.Span.File == line.Span.File && found.Span.Start >= declarationStart
                && found.Span.Start < line.Span.End;
            if (diagnostics.FindIndex(IsCaused) is >= 0 and var first)
            {
                diagnostics.RemoveAll(IsCaused);
                diagnostics.Insert(first, RowSyntaxErrors.MisplacedTheory(line.Span));

                // One is enough to act on, and keeps this linear.
                return Result.Of(result.Recovered, diagnostics);
            }
        }

        return result;
    }

    // theory (name[-name]… | "any text")
    private TheoryLine Read()
    {
        var start = cursor.Advance();
        if (cursor.Current.Kind == TokenKind.String)
        {
            return new TheoryLine(cursor.Advance().Text) { Span = cursor.From(start) };
        }

        List<string> words = [cursor.Expect(TokenKind.Name, "the name of a row theory, such as 'unordered'").Text];
        while (cursor.IsAdjacent && IsHyphen(cursor.SpanOf(cursor.Current)))
        {
            cursor.Advance();
            words.Add(cursor.IsAdjacent && cursor.Current.Kind == TokenKind.Name
                ? cursor.Advance().Text
                : throw cursor.Expected("the rest of the theory's name straight after '-'"));
        }

        return new TheoryLine(string.Join('-', words)) { Span = cursor.From(start) };
    }

    // Rω has no such token, so the text is asked.
    private static bool IsHyphen(SourceSpan token) => token.Length == 1 && token.File!.Text[token.Start] == '-';
}
