using Rows.Typing.Solving;
using Rows.Typing.Solving.Improvement;

namespace Rows.Typing;

/// <summary>λρ⇒ has no equation of its own, and an operand has the commutativity of its combination.</summary>
internal sealed class RhoCalculus : ICalculus
{
    public static RhoCalculus Instance { get; } = new();

    public bool? Unify(Unifier unifier, Ty actual, Ty expected) => null;

    public Ty OrderOfOperand(Ty.Concat combination, RowSide side) => combination.Order;
}
