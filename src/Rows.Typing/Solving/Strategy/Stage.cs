namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// The solver's strategy: every step, choice and default, in the order in which they are tried. A stage makes a move
/// only when those before it have none, and after each move the solver starts again from the first.
/// </summary>
internal enum Stage
{
    /// <summary>Equations that every solution has, and proofs. Neither can lose a solution.</summary>
    Forced,

    /// <summary>
    /// A combination with two literal rows gives the third its natural order. This comes early, so that what is written
    /// first decides how a record is printed.
    /// </summary>
    Order,

    /// <summary>
    /// A goal that is still open states what it knows of its rows' shapes. That is forced too, and comes here only so
    /// that goals on literal rows, which are most, never pay for a shape.
    /// </summary>
    Shape,

    /// <summary>
    /// Fields are passed between rows that are all unknown. That is forced as well, but waits for the whole definition,
    /// by when most such rows are known: done at each step, it would be cubic in the length of a chain.
    /// </summary>
    Propagation,

    /// <summary>
    /// A given supplies the one unknown row of a goal. Givens can make two rows equal, so this waits for the whole
    /// definition, any part of which may say which of the two is meant.
    /// </summary>
    Given,

    /// <summary>
    /// An unknown row that is expected at a literal one takes its labels, as no constraint has fixed an order.
    /// </summary>
    RowSubsumption,

    /// <summary>
    /// A goal with more unknowns takes the one given that agrees with it, since nothing else could prove it.
    /// </summary>
    Guess,

    /// <summary>
    /// A field that could have been coerced takes the type that is expected of it, as no constraint has fixed another.
    /// </summary>
    FieldSubsumption,

    /// <summary><c>unlabel</c> takes a record, since nothing has said that it has a variant.</summary>
    Unlabel,

    /// <summary>
    /// An equation of two lifted unknowns is solved as if one were rigid, since neither will become known.
    /// </summary>
    Equation,

    /// <summary>A singleton of Rω keeps the form that it was written in, which spares the translation a cast.</summary>
    Form,

    /// <summary>
    /// A row whose shape is closed becomes a literal, which its goals need. A variant under a constraint stays open in
    /// a generalised type, since no coercion could reorder it there.
    /// </summary>
    ClosedRow,

    /// <summary>
    /// A tail that nothing determines is empty, since no value can have a field or a case in it. Where one row lies in
    /// another the smaller goes first, so that the larger gets its fields.
    /// </summary>
    EmptyTail,

    /// <summary>
    /// A field's type that nothing determines or constrains is <c>Unit</c>, since no caller could choose it.
    /// </summary>
    UnitField,

    /// <summary>Rows that every solution makes equal become one, so that contexts do not double at each call.</summary>
    SameRow,

    /// <summary>
    /// Where the givens offer several rows for the one that is unknown, they are equal, and the first will do.
    /// </summary>
    AnyGiven,

    /// <summary>A signature gains what holds at its every instance, but has no evidence among its givens.</summary>
    Gain,

    /// <summary>
    /// A commutativity that only waiting class constraints mention is <c>N</c>, so that their proofs are shared.
    /// </summary>
    UnusedOrder,

    /// <summary>
    /// A class constraint whose only unknowns are commutativities is solved. Before, each of them might still have
    /// become <c>C</c>.
    /// </summary>
    Instance,

    /// <summary>A commutativity that was widened, and that an instance waits for, is again what it was.</summary>
    WidenedOrder,

    /// <summary>
    /// Any other commutativity takes the least value above its bounds. In a generalised type it takes the value that
    /// makes the type most useful, or stays a variable.
    /// </summary>
    Commutativity,

    /// <summary>Only more knowledge can move the job.</summary>
    Asleep,
    Done,
}
