namespace Rows.Syntax;

/// <summary>Reads the text form of Ix.</summary>
public static class IxParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<IxProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        ParseWithStandIns(source, limits, cancellation).IfRecovered(program =>
            program with { Declarations = program.Declarations.RemoveAll(found => found is IxDecl.Broken) });

    /// <summary>Parses one term, which may be a type.</summary>
    public static Result<IxTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, IxNotation.Lexicon, limits, cancellation);
        return driver.Phrase(new IxGrammar(driver.Cursor).Term);
    }

    /// <summary>Leaves a <see cref="IxDecl.Broken"/> in the place of a bad declaration.</summary>
    internal static Result<IxProgram> ParseWithStandIns(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, IxNotation.Lexicon, limits, cancellation);
        var grammar = new IxGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, declarations => new IxProgram(declarations));
    }
}
