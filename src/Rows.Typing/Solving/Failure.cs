using Rows.Typing.Solving.Errors;

namespace Rows.Typing.Solving;

/// <summary>
/// Why constraints have no solution. It is a value: <see cref="RowErrors"/> words one when it is reported.
/// </summary>
internal abstract record Failure
{
    internal sealed record Unequal(Origin Origin, Ty Actual, Ty Expected, Mismatch Mismatch) : Failure;

    /// <summary>A closed row does not hold all of another.</summary>
    internal sealed record NotContained(Origin Origin, Ty.Row Part, Ty.Row Whole) : Failure;

    /// <summary>It holds all of the other, but not in that order.</summary>
    internal sealed record OutOfOrder(Origin Origin, Ty.Row Part, Ty.Row Whole) : Failure;

    internal sealed record CannotCombine(Origin Origin, Ty.Row Left, Ty.Row Right) : Failure;

    /// <summary>Two operands combine, but to another row than the result that is asked for.</summary>
    internal sealed record WrongResult(Origin Origin, Ty.Row Combined, Ty.Row Whole) : Failure;

    /// <summary>Both operands of a combination would have a label.</summary>
    internal sealed record Repeated(Origin Origin, Ty Label) : Failure;

    /// <summary>A row is asked for a label that it must lack, to be an operand beside a row that has it.</summary>
    internal sealed record Excluded(Origin Origin, Ty Label) : Failure;

    /// <summary>Two rows with one tail would be equal, though each adds other fields to it.</summary>
    internal sealed record DifferentExtensions(Origin Origin, Ty.Row First, Ty.Row Second) : Failure;

    /// <summary>A field's type holds the row that the field is in.</summary>
    internal sealed record InfiniteRow(Origin Origin, Ty Label) : Failure;

    /// <summary>Nothing says which row a fold runs over.</summary>
    internal sealed record UnknownFold(Origin Origin) : Failure;

    internal sealed record NoInstance(Goal Goal) : Failure;

    internal sealed record Endless(Goal Goal) : Failure;

    internal sealed record UndecidedSplit(Goal Goal, Ty Label, Ty Type) : Failure;

    /// <summary>A goal is left when solving ends: it lacks a given, or nothing decides its unknowns.</summary>
    internal sealed record Unsolved(Goal Goal) : Failure;
}
