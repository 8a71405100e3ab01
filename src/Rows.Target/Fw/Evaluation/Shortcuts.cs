using static Rows.Target.FwEvaluation.CallCode;

namespace Rows.Target.FwEvaluation;

/// <summary>Makes code, and a shorter form of it where the operands are known well enough.</summary>
internal static class Shortcuts
{
    public static Code Project(Code operand, int index) =>
        operand is Code.Constant { Value: var tuple }
            ? new Code.Constant(tuple[index])
            : new Code.Project(operand, index);

    public static Code Inject(int tag, Code operand) =>
        operand is Code.Constant { Value: var payload }
            ? new Code.Constant(Value.Inject(tag, payload))
            : new Code.Inject(tag, operand);

    public static Code Fold(Code labels) => labels is Code.Constant constant
        ? new Code.Constant(FoldFunction.Create(constant.Value))
        : new Unary((tuple, _) => FoldFunction.Create(tuple), labels, site: null);

    // if a R b then false else true  =  a R̄ b
    public static Code If(Code condition, Code then, Code otherwise) =>
        condition is IntTest test && Is(then, Value.Of(false)) && Is(otherwise, Value.Of(true))
            ? new IntTest(test.Left, test.Right, Outcomes.All & ~test.Accepted)
            : new Code.If(condition, then, otherwise);

    // let b = e in if b then k₁ else k₂  =  if e then k₁ else k₂
    public static Code Let(int slot, Code value, Code body) =>
        body is Code.If { Condition: Code.Local local, Then: Code.Constant then, Otherwise: Code.Constant otherwise }
            && local.Slot == slot
            ? If(value, then, otherwise)
            : new Code.Let(slot, value, body);

    public static Code Binary(BinaryOperation operation, Code left, Code right, Site? site) =>
        operation == Primitives.IntEq ? Test(left, right, Outcomes.Equal) : new Binary(operation, left, right, site);

    // (intCompare a b) R k  =  a R′ b,  where R′ has the outcomes whose signs stand in R to k
    public static IntTest Test(Code left, Code right, Outcomes accepted)
    {
        while (left is Binary sign && sign.Operation == Primitives.IntCompare && right is Code.Constant bound)
        {
            Outcomes Kept(Outcomes outcome, long value) =>
                accepted.HasFlag(IntTest.Compare(value, bound.Value.AsInt)) ? outcome : 0;
            accepted = Kept(Outcomes.Less, -1) | Kept(Outcomes.Equal, 0) | Kept(Outcomes.Greater, 1);
            (left, right) = (sign.Left, sign.Right);
        }

        return new IntTest(left, right, accepted);
    }

    private static bool Is(Code code, Value scalar) =>
        code is Code.Constant { Value: var value } && value.Kind == scalar.Kind && value.AsInt == scalar.AsInt;
}
