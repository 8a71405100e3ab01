namespace Rows.Syntax;

/// <summary>Reads the text of λρ⇒, in ASCII or with the paper's symbols.</summary>
public static class RhoParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<RhoProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        ParseWithStandIns(source, limits, consume: null, cancellation).IfRecovered(program =>
            program with { Declarations = program.Declarations.RemoveAll(found => found is RhoDecl.Broken) });

    /// <summary>Parses one term.</summary>
    public static Result<RhoTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RhoNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RhoTermGrammar(driver.Cursor, new RhoTypeGrammar(driver.Cursor)).Term);
    }

    /// <summary>Parses one type, of any kind.</summary>
    public static Result<RhoType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RhoNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RhoTypeGrammar(driver.Cursor).Type);
    }

    /// <summary>Parses a type with its quantifiers and context, as a signature has them.</summary>
    public static Result<RhoScheme> ParseScheme(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RhoNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RhoTypeGrammar(driver.Cursor).Scheme);
    }

    /// <summary>Parses one kind.</summary>
    public static Result<RhoKind> ParseKind(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RhoNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RhoTypeGrammar(driver.Cursor).Kinds.Kind);
    }

    /// <summary>Whether the text starts as a program does, and so is no term.</summary>
    internal static bool StartsWithDeclaration(SourceFile source)
    {
        var cursor = new ParseDriver(source, RhoNotation.Lexicon, null, default).Cursor;
        var types = new RhoTypeGrammar(cursor);
        return Result.Catch(
            new RhoDeclGrammar(cursor, types, new RhoTermGrammar(cursor, types)).AtDeclaration).Recovered;
    }

    /// <summary>
    /// Leaves a <see cref="RhoDecl.Broken"/> in the place of a bad declaration. If there is a
    /// <paramref name="consume"/>, it gets the declarations one by one, and the program is left empty.
    /// </summary>
    internal static Result<RhoProgram> ParseWithStandIns(
        SourceFile source,
        Limits? limits = null,
        Action<RhoDecl>? consume = null,
        CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RhoNotation.Lexicon, limits, cancellation);
        var types = new RhoTypeGrammar(driver.Cursor);
        var grammar = new RhoDeclGrammar(driver.Cursor, types, new RhoTermGrammar(driver.Cursor, types));
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, all => new RhoProgram(all), consume);
    }
}
