namespace Rows.Graded;

/// <summary>Reads the text form of the graded calculus. Parsing is the same for every grade algebra.</summary>
public static class GradedParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<GradedProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        ParseWithStandIns(source, limits, cancellation).IfRecovered(program =>
            program with { Declarations = program.Declarations.RemoveAll(found => found is GradedDecl.Broken) });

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

    /// <summary>Leaves a <see cref="GradedDecl.Broken"/> in the place of a bad declaration.</summary>
    internal static Result<GradedProgram> ParseWithStandIns(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, GradedGrammar.Lexicon, limits, cancellation);
        var grammar = new GradedGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, found => new GradedProgram(found));
    }
}
