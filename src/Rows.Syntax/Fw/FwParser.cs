namespace Rows.Syntax;

/// <summary>Reads the text of Fω⊗⊕.</summary>
public static class FwParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<FwProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        ParseWithStandIns(source, limits, cancellation).IfRecovered(program =>
            program with { Declarations = program.Declarations.RemoveAll(found => found is FwDecl.Broken) });

    /// <summary>Parses one term.</summary>
    public static Result<FwTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, FwNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new FwTermGrammar(driver.Cursor).Term);
    }

    /// <summary>Parses one type.</summary>
    public static Result<FwType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, FwNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new FwTypeGrammar(driver.Cursor).Type);
    }

    /// <summary>Parses one kind.</summary>
    public static Result<FwKind> ParseKind(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, FwNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new FwTypeGrammar(driver.Cursor).Kind);
    }

    /// <summary>Leaves a <see cref="FwDecl.Broken"/> in the place of a bad declaration.</summary>
    internal static Result<FwProgram> ParseWithStandIns(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, FwNotation.Lexicon, limits, cancellation);
        var grammar = new FwDeclGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, declarations => new FwProgram(declarations));
    }
}
