using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>The values of the bound variables, innermost first.</summary>
internal class IxEnvironment
{
    private const int LongestWalk = 16;

    private IxEnvironment(IxVal value, IxEnvironment outer) => (Value, Outer) = (value, outer);

    /// <summary>No variables. Checked code never looks into it.</summary>
    public static IxEnvironment Empty { get; } = new(null!, null!);

    public IxVal Value { get; }

    public IxEnvironment Outer { get; private set; }

    public IxVal this[IxCode.Local variable]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (variable.Index > LongestWalk)
            {
                return Shorten(variable.Depth, variable.Depth - variable.Index).Value;
            }

            var cell = this;
            for (var index = variable.Index; index > 0; index--)
            {
                cell = cell.Outer;
            }

            return cell.Value;
        }
    }

    public IxEnvironment With(IxVal value) => new(value, this);

    // Reaches a far variable in logarithmic time: as in a Fenwick tree, the cell at depth n has a shortcut to
    // n with its lowest bit cleared.
    private IxEnvironment Shorten(int depth, int wanted)
    {
        var cell = this;
        while (depth > wanted)
        {
            var target = depth & (depth - 1);
            (cell, depth) = cell is Landmark landmark && target >= wanted
                ? (landmark.Shortcut, target)
                : (cell.MarkOuter(depth - 1), depth - 1);
        }

        return cell;
    }

    // Most scopes are shallow, and a cell with no room for a shortcut is a fifth smaller. So a cell is replaced by a
    // copy that has one when a far search first passes it.
    private IxEnvironment MarkOuter(int depth) => Outer is Landmark || depth % 2 == 1 || depth == 0
        ? Outer
        : Outer = new Landmark(Outer.Shorten(depth, depth & (depth - 1)), Outer.Value, Outer.Outer);

    private sealed class Landmark(IxEnvironment shortcut, IxVal value, IxEnvironment outer)
        : IxEnvironment(value, outer)
    {
        public IxEnvironment Shortcut { get; } = shortcut;
    }
}
