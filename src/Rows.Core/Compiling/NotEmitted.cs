namespace Rows.Compiling;

/// <summary>Abandons the generation of code for a program, which the evaluator then serves.</summary>
/// <param name="what">What the program has that is not emitted.</param>
internal sealed class NotEmitted(string what) : Exception(what)
{
    public static NotEmitted FunctionAsData() => new("a function or a polymorphic value as data");

    public static NotEmitted LargeType() => new("a very large type");

    public static NotEmitted LongResidue() => new("a very long residue");
}
