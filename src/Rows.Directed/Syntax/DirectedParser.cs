using Rows.Syntax;

namespace Rows.Directed;

/// <summary>Reads the text of the directed calculus.</summary>
public static class DirectedParser
{
    /// <summary>
    /// Parses a program. After a syntax error it goes on to the next declaration, so every bad one is reported, and
    /// <see cref="Result{T}.Recovered"/> holds the good ones.
    /// </summary>
    public static Result<DirectedProgram> ParseProgram(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        ParseWithStandIns(source, limits, cancellation).IfRecovered(program =>
            program with { Declarations = program.Declarations.RemoveAll(found => found is DirectedDecl.Broken) });

    /// <summary>Parses the text of a proof.</summary>
    public static Result<DirectedTerm> ParseTerm(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        Phrase(source, grammar => grammar.Term(), limits, cancellation);

    /// <summary>Parses a type.</summary>
    public static Result<DirectedType> ParseType(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        Phrase(source, grammar => grammar.Type(), limits, cancellation);

    /// <summary>Parses a category term.</summary>
    public static Result<DirectedObject> ParseObject(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        Phrase(source, grammar => grammar.Object(), limits, cancellation);

    /// <summary>Parses a sequent, such as <c>(x : A) p : P(x) |- P(x)</c>.</summary>
    public static Result<DirectedSequent> ParseSequent(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default) =>
        Phrase(source, grammar => grammar.Sequent(declared: false), limits, cancellation);

    /// <summary>Leaves a <see cref="DirectedDecl.Broken"/> in the place of a bad declaration.</summary>
    internal static Result<DirectedProgram> ParseWithStandIns(
        SourceFile source, Limits? limits = null, CancellationToken cancellation = default)
    {
        var driver = new ParseDriver(source, DirectedGrammar.Lexicon, limits, cancellation);
        var grammar = new DirectedGrammar(driver.Cursor);
        return driver.Declarations(
            grammar.AtDeclaration, grammar.Declaration, grammar.StandIn, all => new DirectedProgram(all));
    }

    private static Result<T> Phrase<T>(
        SourceFile source, Func<DirectedGrammar, T> parse, Limits? limits, CancellationToken cancellation)
    {
        var driver = new ParseDriver(source, DirectedGrammar.Lexicon, limits, cancellation);
        return driver.Phrase(() => parse(new DirectedGrammar(driver.Cursor)));
    }
}
