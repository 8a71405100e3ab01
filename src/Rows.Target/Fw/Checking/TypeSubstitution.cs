using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>Values for variables, with the least id among the variables and the greatest in the values.</summary>
internal sealed record TypeSubstitution(ImmutableDictionary<long, TypeValue> Values, long Oldest, long Newest)
{
    public static TypeSubstitution Empty { get; } = new([], long.MaxValue, 0);

    public TypeSubstitution With(TypeValue.Variable variable, TypeValue value) =>
        new(Values.SetItem(variable.Id, value), Math.Min(Oldest, variable.Id), Math.Max(Newest, value.Newest));
}
