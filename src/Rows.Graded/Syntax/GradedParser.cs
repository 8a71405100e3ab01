namespace Rows.Graded;

/// <summary>Reads the text form of the graded calculus. Parsing is the same for every grade algebra.</summary>
public static class GradedParser
{
    /// <summary>Parses a file. After a syntax error it goes on with the next declaration.</summary>
    public static Result<GradedProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, GradedGrammar.Lexicon, limits, cancellation);
        var grammar = new GradedGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, found => new GradedProgram(found));
    }

    /// <summary>Parses one term.</summary>
    public static Result<GradedTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, GradedGrammar.Lexicon, limits, cancellation);
        return driver.Phrase(new GradedGrammar(driver.Cursor).Term);
    }

    /// <summary>Parses one type.</summary>
    public static Result<GradedType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, GradedGrammar.Lexicon, limits, cancellation);
        return driver.Phrase(new GradedGrammar(driver.Cursor).Type);
    }
}
