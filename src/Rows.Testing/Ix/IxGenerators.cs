using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Generators and shrinkers for Ix. Nothing is filtered: each term is built to be well typed.</summary>
public static class IxGenerators
{
    /// <summary>Closed types of any size, each with its least sort.</summary>
    public static Sampler<IxTypedTerm> Types() => new(choices =>
    {
        var (type, level) = new IxSortGenerator(choices).Type(new Room<int>([], Start(choices).Fuel));
        return new IxTypedTerm(Shadowing.Apply(type), IxBuilder.Sort(level));
    });

    /// <summary>Closed terms of every form, at types that may be dependent, polymorphic or equations.</summary>
    public static Sampler<IxTypedTerm> Terms() => At((goals, room) => goals.Any(room));

    /// <summary>Closed terms of every form, at types whose values hold no function and so can be compared.</summary>
    public static Sampler<IxTypedTerm> DataTerms() => At((goals, _) => goals.Data(depth: 2));

    /// <summary>A function into data, applied to an annotated term of any type.</summary>
    internal static Sampler<IxTerm.App> Observed() => new(choices =>
    {
        var (terms, room) = (new IxTermGenerator(choices), Start(choices));
        var (type, result) = (terms.Goals.Any(room), terms.Goals.Data(depth: 1));
        var subject = terms.Term(type, room).As(type);
        return Shadowing.Apply(new IxTerm.App(terms.Observer(type, result, room.Split(2)), subject));
    });

    private static Sampler<IxTypedTerm> At(Func<IxGoals, Room<IxTerm>, IxTerm> goal) => new(choices =>
    {
        var (terms, room) = (new IxTermGenerator(choices), Start(choices));
        var type = goal(terms.Goals, room);
        return new IxTypedTerm(Shadowing.Apply(terms.Term(type, room)), Shadowing.Apply(type));
    });

    private static Room<IxTerm> Start(Choices choices) => new([], 2 + (Math.Min(choices.Size, 500) / 6));
}
