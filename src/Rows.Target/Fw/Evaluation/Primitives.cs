using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

/// <summary>The primitives, each with its type and its meaning.</summary>
internal static class Primitives
{
    private const string IntOperator = "Int -> Int -> Int";
    private const string FloatOperator = "Float -> Float -> Float";

    /// <summary>What <c>labelName</c> and the two functions of a newtype are, once types are erased.</summary>
    public static Value Identity { get; } = Value.Of(new UnaryFunction((value, _) => value));

    public static BinaryOperation IntEq { get; } = (a, b, _) => Value.Of(a.AsInt == b.AsInt);

    public static BinaryOperation IntCompare { get; } = (a, b, _) => Value.Of(a.AsInt.CompareTo(b.AsInt));

    private static readonly Dictionary<string, Primitive> Table = new()
    {
        ["intAdd"] = Binary(IntOperator, (a, b, caller) => Add(a.AsInt, b.AsInt, caller)),
        ["intSub"] = Binary(IntOperator, (a, b, caller) => Subtract(a.AsInt, b.AsInt, caller)),
        ["intMul"] = Binary(IntOperator, (a, b, caller) => Multiply(a.AsInt, b.AsInt, caller)),
        ["div"] = Binary(IntOperator, (a, b, caller) => Divide(a.AsInt, b.AsInt, caller)),
        ["mod"] = Binary(IntOperator, (a, b, caller) => Modulo(a.AsInt, b.AsInt, caller)),
        ["intEq"] = Binary("Int -> Int -> Bool", IntEq),
        ["intCompare"] = Binary(IntOperator, IntCompare),
        ["intShow"] = Unary("Int -> String", (a, caller) => Text(Literals.Integer(a.AsInt), caller)),
        ["toFloat"] = Unary("Int -> Float", (a, _) => Value.Of((double)a.AsInt)),

        ["floatAdd"] = Binary(FloatOperator, (a, b, _) => Value.Of(a.AsFloat + b.AsFloat)),
        ["floatSub"] = Binary(FloatOperator, (a, b, _) => Value.Of(a.AsFloat - b.AsFloat)),
        ["floatMul"] = Binary(FloatOperator, (a, b, _) => Value.Of(a.AsFloat * b.AsFloat)),
        ["floatDiv"] = Binary(FloatOperator, (a, b, _) => Value.Of(a.AsFloat / b.AsFloat)),
        ["floatCompare"] = Binary("Float -> Float -> Int", (a, b, _) => Value.Of(a.AsFloat.CompareTo(b.AsFloat))),
        ["floatShow"] = Unary("Float -> String", (a, caller) => Text(Literals.Float(a.AsFloat), caller)),
        ["floor"] = Unary("Float -> Int", (a, caller) => Floor(a.AsFloat, caller)),

        ["strAppend"] = Binary("String -> String -> String", Append),
        ["strCompare"] = Binary("String -> String -> Int", Compare),
        ["strLength"] = Unary("String -> Int", (a, _) => Value.Of(a.TextLength)),
        ["strShow"] = Unary("String -> String", (a, caller) =>
            Text(Literals.Quote(a.ReadText(caller.Machine.Budget)), caller)),
        ["labelName"] = new("forall (l : *). String -> String", Identity),
        ["error"] = Unary("forall (a : *). String -> a", (a, caller) => throw caller.Fail(FwErrors.Raised(a.AsText))),

        ["cons"] = Binary("forall (a : *). a -> List a -> List a", Cons),
        ["isEmpty"] = Unary("forall (a : *). List a -> Bool", (list, _) => Value.Of(list.Length == 0)),
        ["listHead"] = Unary("forall (a : *). List a -> a", (list, caller) =>
            list.Length > 0 ? list.Head : throw caller.Fail(FwErrors.EmptyList("listHead"))),
        ["listTail"] = Unary("forall (a : *). List a -> List a", (list, caller) =>
            list.Length > 0 ? list.Tail : throw caller.Fail(FwErrors.EmptyList("listTail"))),

        ["Some"] = Unary("forall (a : *). a -> Option a", Some),
        ["None"] = new("forall (a : *). Option a", Value.Of(new Closure(0, 1, new Code.Constant(Value.None), []))),
        ["option"] = new("forall (a : *) (b : *). b -> (a -> b) -> Option a -> b", Value.Of(new OptionCase())),
    };

    public static IEnumerable<string> Names => Table.Keys;

    public static Primitive? Find(string name) => Table.GetValueOrDefault(name);

    private static Primitive Unary(string type, UnaryOperation operation) =>
        new(type, Value.Of(new UnaryFunction(operation)));

    private static Primitive Binary(string type, BinaryOperation operation) =>
        new(type, Value.Of(new BinaryFunction(operation)));

    // A sum has overflowed when its sign differs from that of both operands.
    private static Value Add(long a, long b, Caller caller) =>
        a + b is var sum && ((a ^ sum) & (b ^ sum)) >= 0 ? Value.Of(sum) : throw caller.Fail(FwErrors.Overflow());

    private static Value Subtract(long a, long b, Caller caller) =>
        a - b is var difference && ((a ^ b) & (a ^ difference)) >= 0
            ? Value.Of(difference)
            : throw caller.Fail(FwErrors.Overflow());

    private static Value Multiply(long a, long b, Caller caller) =>
        Math.BigMul(a, b, out long low) == low >> 63 ? Value.Of(low) : throw caller.Fail(FwErrors.Overflow());

    // It rounds down, where .NET rounds towards zero.
    private static Value Divide(long a, long b, Caller caller) => b switch
    {
        0 => throw caller.Fail(FwErrors.DivisionByZero()),
        -1 => Subtract(0, a, caller),
        _ => Value.Of((a / b) - ((a ^ b) < 0 && a % b != 0 ? 1 : 0)),
    };

    // The result has the sign of the divisor.
    private static Value Modulo(long a, long b, Caller caller)
    {
        var rest = b switch
        {
            0 => throw caller.Fail(FwErrors.DivisionByZero()),
            -1 => 0,
            _ => a % b,
        };
        return Value.Of(rest != 0 && (rest ^ b) < 0 ? rest + b : rest);
    }

    private static Value Floor(double number, Caller caller) => number is >= long.MinValue and < -(double)long.MinValue
        ? Value.Of((long)Math.Floor(number))
        : throw caller.Fail(FwErrors.NoFloor(number));

    private static Value Text(string text, Caller caller)
    {
        caller.RequireSize(text.Length);
        caller.Machine.Spend(text.Length / Machine.CharactersPerStep);
        caller.Machine.Budget.Made(text, LiveData.BytesPerObject + ((long)text.Length * sizeof(char)));
        return Value.Of(text);
    }

    private static Value Append(Value a, Value b, Caller caller)
    {
        var length = (long)a.TextLength + b.TextLength;
        caller.RequireSize(length);
        if (a.TextLength == 0 || b.TextLength == 0)
        {
            return a.TextLength == 0 ? b : a;
        }

        return length < Rope.Shortest
            ? Text(a.AsText + b.AsText, caller)
            : Value.Of(Rope.Join(a, b, caller.Machine.Budget));
    }

    // A loop that asks whether its growing text is still empty must not have it copied at each turn.
    private static Value Compare(Value a, Value b, Caller caller)
    {
        var (shorter, budget) = (Math.Min(a.TextLength, b.TextLength), caller.Machine.Budget);
        caller.Machine.Spend(shorter / Machine.CharactersPerStep);
        return Value.Of(Math.Sign(shorter == 0
            ? a.TextLength - b.TextLength
            : string.CompareOrdinal(a.ReadText(budget), b.ReadText(budget))));
    }

    private static Value Cons(Value head, Value tail, Caller caller)
    {
        caller.RequireSize(tail.Length + 1L);
        return caller.Machine.Made(Value.Cons(head, tail), 1);
    }

    private static Value Some(Value content, Caller caller) => caller.Machine.Made(Value.Some(content), 1);

    private sealed class OptionCase() : Function(3)
    {
        public override Value Invoke(Machine machine) =>
            machine[3].Kind == ValueKind.None ? machine[1] : machine.TailApply(machine[2], machine[3].Payload);
    }
}
