using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving;

/// <summary>What the solver must be told of the calculus that it serves.</summary>
internal interface ICalculus
{
    /// <summary>Unifies two types, neither a bare unknown, or gives null if the common rules apply.</summary>
    bool? Unify(Unifier unifier, Ty actual, Ty expected);

    /// <summary>The commutativity, or the direction, at which an operand lies in the result of a combination.</summary>
    Ty OrderOfOperand(Ty.Concat combination, RowSide side);
}
