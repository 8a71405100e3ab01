namespace Rows.Syntax;

/// <summary>Reads the text form of Ix.</summary>
public static class IxParser
{
    /// <summary>Parses declarations. After a syntax error it goes on with the next one.</summary>
    public static Result<IxProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, IxNotation.Lexicon, limits, cancellation);
        var grammar = new IxGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, declarations => new IxProgram(declarations));
    }

    /// <summary>Parses one term, which may be a type.</summary>
    public static Result<IxTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, IxNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new IxGrammar(driver.Cursor).Term);
    }
}
