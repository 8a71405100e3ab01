namespace Rows.Compiling;

/// <summary>Abandons the generation of code for a program, which the evaluator then serves.</summary>
/// <param name="reason">Why, in words that can follow "because" in a warning.</param>
internal sealed class NotEmitted(string reason) : Exception(reason)
{
    public static NotEmitted FunctionAsData() => new("a function or a polymorphic value is used as data");

    public static NotEmitted RecursiveType() =>
        new("it looks into or builds a .NET type that holds itself or is very large");

    public static NotEmitted LargeType() => new("one of its types is very large");

    public static NotEmitted LongResidue() => new("it is very long once it is specialised to its types");

    public static NotEmitted LargeFrame() => new("one of its methods would take too much of the stack");
}
