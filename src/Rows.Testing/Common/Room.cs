namespace Rows.Testing;

/// <summary>Where a generator is to put a tree: the variables in scope, and about how many rules it may use.</summary>
/// <typeparam name="TType">What classifies a variable.</typeparam>
internal sealed record Room<TType>(ImmutableArray<(string Name, TType Type)> Variables, int Fuel)
    where TType : notnull
{
    public Room<TType> With(string name, TType type) =>
        this with { Variables = Variables.RemoveAll(variable => variable.Name == name).Insert(0, (name, type)) };

    /// <summary>The room for each premise of a rule that has so many.</summary>
    public Room<TType> Split(int premises) => this with { Fuel = Math.Max(0, Fuel - 1) / Math.Max(1, premises) };

    /// <summary>The variables of a type, innermost first.</summary>
    public string[] Named(TType type) =>
        [.. Variables.Where(variable => variable.Type.Equals(type)).Select(variable => variable.Name)];

    /// <summary>The weight of an option that needs fuel.</summary>
    public int Weight(int weight, bool applies = true) => applies && Fuel > 0 ? weight : 0;
}
