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
        BlameMisplacedTheory(source, ParseWithStandIns(source, limits, consume: null, cancellation), cancellation)
            .IfRecovered(program =>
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
        var (_, declarations, theory) = Begin(source, null, default);
        return Result.Catch(() =>
            declarations.AtDeclaration() || (theory.TryLine() is not null && declarations.AtDeclaration())).Recovered;
    }

    /// <summary>The theory line of a program, read without the rest.</summary>
    internal static TheoryLine? TheoryOf(SourceFile source, CancellationToken cancellation) =>
        Begin(source, null, cancellation).Theory.TryLine();

    /// <inheritdoc cref="TheoryLineGrammar.BlameMisplaced"/>
    internal static Result<T> BlameMisplacedTheory<T>(
        SourceFile source, Result<T> result, CancellationToken cancellation) =>
        Begin(source, null, cancellation).Theory.BlameMisplaced(result);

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
        var (driver, grammar, theory) = Begin(source, limits, cancellation);
        return theory.Program(
            driver,
            grammar.Declaration,
            grammar.StandIn,
            (line, declarations) => new RhoProgram(declarations) { Theory = line },
            consume);
    }

    private static (ParseDriver Driver, RhoDeclGrammar Declarations, TheoryLineGrammar Theory) Begin(
        SourceFile source, Limits? limits, CancellationToken cancellation)
    {
        var driver = new ParseDriver(source, RhoNotation.Lexicon, limits, cancellation);
        var types = new RhoTypeGrammar(driver.Cursor);
        var grammar = new RhoDeclGrammar(driver.Cursor, types, new RhoTermGrammar(driver.Cursor, types));
        return (driver, grammar, new TheoryLineGrammar(driver.Cursor, grammar.AtDeclaration));
    }
}
