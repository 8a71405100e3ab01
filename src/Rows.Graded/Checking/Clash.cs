namespace Rows.Graded;

/// <summary>Why one type is not a subtype of another.</summary>
internal abstract record Clash
{
    /// <summary>No rule relates the two parts.</summary>
    public sealed record Shapes(Ty Given, Ty Wanted) : Clash;

    public sealed record Cycle(Ty Unknown, Ty Solution) : Clash;

    public sealed record Escape(Ty Variable) : Clash;

    public sealed record Impredicative(Ty Polytype) : Clash;

    /// <summary>No number of values of the type supplies the copies.</summary>
    public sealed record Exhausted(Ty Given, Quantity Needed) : Clash;

    /// <summary>Under an arrow one value must do, but another number is needed.</summary>
    public sealed record Uneven(Ty Given, Ty Wanted, Quantity Needed) : Clash;
}
