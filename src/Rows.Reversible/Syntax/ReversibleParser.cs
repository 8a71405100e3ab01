namespace Rows.Reversible;

/// <summary>Reads the text form of the reversible language, which is that of omnirev.</summary>
public static class ReversibleParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<ReversibleProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        ParseWithStandIns(source, limits, cancellation).IfRecovered(program =>
            program with { Declarations = program.Declarations.RemoveAll(found => found is ReversibleDecl.Broken) });

    /// <summary>Parses one expression: a term, applied to any number of terms.</summary>
    public static Result<ReversibleExpr> ParseExpr(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, ReversibleNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new ReversibleGrammar(driver.Cursor).Expr);
    }

    /// <summary>Parses one term.</summary>
    public static Result<ReversibleTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, ReversibleNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new ReversibleGrammar(driver.Cursor).WholeTerm);
    }

    /// <summary>Parses one type.</summary>
    public static Result<ReversibleType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, ReversibleNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new ReversibleGrammar(driver.Cursor).Type);
    }

    /// <summary>Leaves a <see cref="ReversibleDecl.Broken"/> in the place of a bad declaration.</summary>
    internal static Result<ReversibleProgram> ParseWithStandIns(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, ReversibleNotation.Lexicon, limits, cancellation);
        var grammar = new ReversibleGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, all => new ReversibleProgram(all));
    }
}
