using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>The values of the type variables in scope. Declared types are in the <see cref="Signature"/>.</summary>
internal sealed record TypeScope(ImmutableDictionary<string, TypeValue> Values, long Newest)
{
    public static TypeScope Empty { get; } = new([], 0);

    public TypeScope Bind(string name, TypeValue value) =>
        new(Values.SetItem(name, value), Math.Max(Newest, value.Newest));
}
