using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>The values of the bound variables, innermost first.</summary>
internal sealed class IxEnvironment
{
    private const int LongestWalk = 16;

    private IxEnvironment? _shortcut;

    private IxEnvironment(IxVal value, IxEnvironment outer) => (Value, Outer) = (value, outer);

    /// <summary>No variables. Checked code never looks into it.</summary>
    public static IxEnvironment Empty { get; } = new(null!, null!);

    public IxVal Value { get; }

    public IxEnvironment Outer { get; }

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
    // n with its lowest bit cleared. Shortcuts are filled in on demand, since most scopes are shallow.
    private IxEnvironment Shorten(int depth, int wanted)
    {
        var cell = this;
        while (depth > wanted)
        {
            var target = depth & (depth - 1);
            (cell, depth) = target >= wanted
                ? (cell._shortcut ??= cell.Outer.Shorten(depth - 1, target), target)
                : (cell.Outer, depth - 1);
        }

        return cell;
    }
}
