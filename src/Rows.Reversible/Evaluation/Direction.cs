namespace Rows.Reversible;

/// <summary>How much of a value is known.</summary>
internal enum Knowledge
{
    None,
    Part,
    Whole,
}

/// <summary>Picks the end that a function is run from. The results are the same either way, but not the work.</summary>
internal static class Direction
{
    public static bool IsBackwards(Value from, Value to) => Known(to) > Known(from);

    public static Knowledge Best(Value from, Value to) => Known(IsBackwards(from, to) ? to : from);

    private static Knowledge Known(Value value) => value.Current switch
    {
        { IsGround: true } => Knowledge.Whole,
        { Form: Form.Unknown or Form.Hole } => Knowledge.None,
        _ => Knowledge.Part,
    };
}
