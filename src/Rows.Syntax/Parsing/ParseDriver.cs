namespace Rows.Syntax;

/// <summary>Runs a grammar over a whole file, and recovers from errors between declarations.</summary>
internal sealed class ParseDriver
{
    private readonly SourceFile _file;
    private readonly Budget _budget;

    public ParseDriver(SourceFile file, Lexicon lexicon, Limits? limits, CancellationToken cancellation)
    {
        Guard.IsNotNull(file);
        _file = file;
        _budget = new Budget(limits ?? Limits.Default, cancellation);
        Cursor = new TokenCursor(file, lexicon, _budget);
    }

    public TokenCursor Cursor { get; }

    /// <summary>Parses one phrase, which must fill the file.</summary>
    public Result<T> Phrase<T>(Func<T> parse)
    {
        try
        {
            _budget.CheckSourceSize(_file.Text.Length);
            var phrase = parse();
            return Cursor.AtEnd ? Result.Success(phrase) : throw Cursor.Expected("the end of the text");
        }
        catch (Fault fault)
        {
            return Result.Failure<T>(fault.Diagnostic.OrAt(Cursor.SpanOf(Cursor.Current)));
        }
    }

    /// <summary>
    /// Parses declarations to the end. After an error it resumes at the first declaration that starts after the bad
    /// one did, since that one's keyword may have been read as something else. Passing a limit ends the parse.
    /// </summary>
    /// <param name="starts">Whether a declaration starts at the cursor.</param>
    /// <param name="declaration">Parses one declaration, or else something that leaves none.</param>
    /// <param name="broken">Makes a stand-in, if it can, for the bad declaration that starts at the cursor.</param>
    /// <param name="program">Makes the program.</param>
    /// <param name="consume">Takes each declaration once it is parsed, in the place of the program.</param>
    public Result<TProgram> Declarations<TDecl, TProgram>(
        Func<bool> starts,
        Func<TDecl?> declaration,
        Func<TDecl?> broken,
        Func<ImmutableArray<TDecl>, TProgram> program,
        Action<TDecl>? consume = null)
        where TDecl : Node
        where TProgram : Node
    {
        var declarations = ImmutableArray.CreateBuilder<TDecl>();
        consume ??= declarations.Add;
        List<Diagnostic> errors = [];
        while (!Cursor.AtEnd)
        {
            var (before, first) = (Cursor.Previous, Cursor.Current);
            TDecl? parsed;
            try
            {
                _budget.CheckSourceSize(_file.Text.Length);
                parsed = starts() ? declaration() : throw Cursor.Expected("a declaration");
                parsed = Cursor.AtEnd || starts() ? parsed : throw Cursor.Expected("the end of the declaration");
            }
            catch (Fault fault)
            {
                errors.Add(fault.Diagnostic.OrAt(Cursor.SpanOf(Cursor.Current)));
                if (fault.IsLimit)
                {
                    break;
                }

                Cursor.RestartAfter(before);
                parsed = starts() ? broken() : null;
                SkipToDeclaration(first, starts);
            }

            if (parsed is not null)
            {
                consume(parsed);
            }
        }

        Node whole = program(declarations.DrainToImmutable());
        return Result.Of((TProgram)(whole with { Span = _file.Span(0, 0) }), errors);
    }

    private void SkipToDeclaration(Token after, Func<bool> starts)
    {
        Cursor.RestartAfter(after);
        while (!Cursor.AtEnd && !starts())
        {
            Cursor.Advance();
        }
    }
}
