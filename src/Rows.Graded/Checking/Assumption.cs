namespace Rows.Graded;

/// <summary>An entry of a <see cref="GradedContext"/>, as it was written.</summary>
internal abstract record Assumption
{
    public sealed record TypeVariable(string Name, Grade? Bound) : Assumption;

    public sealed record Counted(string Name, GradedType Type) : Assumption;

    public sealed record Constant(GradedDefinition Definition) : Assumption;
}
