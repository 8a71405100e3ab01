namespace Rows.Reversible;

/// <summary>Reads the text form of the reversible language, which is that of omnirev.</summary>
public static class ReversibleParser
{
    /// <summary>Parses a program. After a syntax error it goes on to the next declaration.</summary>
    public static Result<ReversibleProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, ReversibleNotation.Lexicon, limits, cancellation);
        var grammar = new ReversibleGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, all => new ReversibleProgram(all));
    }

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
}
