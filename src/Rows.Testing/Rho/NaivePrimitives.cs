using Rows.Syntax;
using static Rows.Testing.NaiveValue;

namespace Rows.Testing;

/// <summary>The literals of λρ⇒, and the primitives that generated programs reach, for the naive interpreter.</summary>
internal static class NaivePrimitives
{
    public static NaiveValue Literal(RhoTerm term) => term switch
    {
        RhoTerm.Int number => new Scalar<long>(number.Value),
        RhoTerm.Float number => new Scalar<double>(number.Value),
        RhoTerm.Bool truth => new Scalar<bool>(truth.Value),
        RhoTerm.Text text => new Scalar<string>(text.Value),
        RhoTerm.Label label => new Scalar<string>(label.Name),
        _ => throw new UnreachableException(),
    };

    public static NaiveValue Named(string name) => name switch
    {
        "intAdd" => Binary<long, long>((a, b) => a + b),
        "intSub" => Binary<long, long>((a, b) => a - b),
        "intMul" => Binary<long, long>((a, b) => a * b),
        "div" => Binary<long, long>((a, b) => (long)Math.Floor((decimal)a / b)),
        "intEq" => Binary<long, bool>((a, b) => a == b),
        "intCompare" => Binary<long, long>((a, b) => a.CompareTo(b)),
        "floatAdd" => Binary<double, double>((a, b) => a + b),
        "floatSub" => Binary<double, double>((a, b) => a - b),
        "floatMul" => Binary<double, double>((a, b) => a * b),
        "floatDiv" => Binary<double, double>((a, b) => a / b),
        "floatCompare" => Binary<double, long>((a, b) => a.CompareTo(b)),
        "strCompare" => Binary<string, long>((a, b) => Math.Sign(string.CompareOrdinal(a, b))),
        "strAppend" => Binary<string, string>((a, b) => a + b),
        "intShow" => Show<long>(Literals.Integer),
        "floatShow" => Show<double>(Literals.Float),
        "strShow" => Show<string>(Literals.Quote),
        "labelName" => Show<string>(text => text),
        "cons" => Function.Of((item, list) => new Sequence(((Sequence)list).Items.Push(item))),
        "isEmpty" => new Function(list => new Scalar<bool>(((Sequence)list).Items.IsEmpty)),
        "listHead" => new Function(list => ((Sequence)list).Items.Peek()),
        "listTail" => new Function(list => new Sequence(((Sequence)list).Items.Pop())),
        "Some" => new Function(payload => new Optional(payload)),
        "None" => new Optional(Payload: null),
        "option" => Function.Of((none, some) =>
            new Function(option => option is Optional({ } payload) ? some.Call(payload) : none)),
        _ => throw new UnreachableException($"No generated program uses '{name}'."),
    };

    private static Function Binary<T, TResult>(Func<T, T, TResult> operate) =>
        Function.Of((a, b) => new Scalar<TResult>(operate(((Scalar<T>)a).Value, ((Scalar<T>)b).Value)));

    private static Function Show<T>(Func<T, string> show) =>
        new(value => new Scalar<string>(show(((Scalar<T>)value).Value)));
}
