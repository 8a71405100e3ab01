namespace Rows.Syntax;

/// <summary>Reads the text of Rω, in ASCII or with the paper's symbols.</summary>
public static class RwParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<RwProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        BlameMisplacedTheory(source, ParseWithStandIns(source, limits, cancellation), cancellation)
            .IfRecovered(program =>
                program with { Declarations = program.Declarations.RemoveAll(found => found is RwDecl.Broken) });

    /// <summary>Parses one term.</summary>
    public static Result<RwTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RwNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RwTermGrammar(driver.Cursor, new RwTypeGrammar(driver.Cursor)).Term);
    }

    /// <summary>Parses one type, of any kind.</summary>
    public static Result<RwType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RwNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RwTypeGrammar(driver.Cursor).Type);
    }

    /// <summary>Parses one kind.</summary>
    public static Result<RwKind> ParseKind(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, RwNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new RwTypeGrammar(driver.Cursor).Kinds.Kind);
    }

    /// <summary>Leaves a <see cref="RwDecl.Broken"/> in the place of a bad declaration.</summary>
    internal static Result<RwProgram> ParseWithStandIns(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var (driver, grammar, theory) = Begin(source, limits, cancellation);
        return theory.Program(
            driver,
            grammar.Declaration,
            grammar.StandIn,
            (line, declarations) => new RwProgram(declarations) { Theory = line });
    }

    /// <inheritdoc cref="TheoryLineGrammar.BlameMisplaced"/>
    internal static Result<T> BlameMisplacedTheory<T>(
        SourceFile source, Result<T> result, CancellationToken cancellation) =>
        Begin(source, null, cancellation).Theory.BlameMisplaced(result);

    private static (ParseDriver Driver, RwDeclGrammar Declarations, TheoryLineGrammar Theory) Begin(
        SourceFile source, Limits? limits, CancellationToken cancellation)
    {
        var driver = new ParseDriver(source, RwNotation.Lexicon, limits, cancellation);
        var types = new RwTypeGrammar(driver.Cursor);
        var grammar = new RwDeclGrammar(driver.Cursor, types, new RwTermGrammar(driver.Cursor, types));
        return (driver, grammar, new TheoryLineGrammar(driver.Cursor, grammar.AtDeclaration));
    }
}
