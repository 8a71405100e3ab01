using Rows.Syntax;

namespace Rows.Typing;

/// <summary>What a context of λρ⇒ or Rω assumes, as it was written.</summary>
internal sealed record Assumptions<TKind, TType, TScheme>(
    ImmutableList<(string Name, TKind Kind)> Types,
    ImmutableList<TType> Givens,
    ImmutableList<(string Name, TScheme Type)> Terms)
    where TKind : Node
    where TType : Node
    where TScheme : Node
{
    public Assumptions<TKind, TType, TScheme> WithTypeVariable(string name, TKind kind)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsNotNull(kind);
        Guard.IsFalse(
            Types.Exists(variable => variable.Name == name),
            nameof(name),
            "The context has a type variable of this name.");
        return this with { Types = Types.Add((name, kind)) };
    }

    public Assumptions<TKind, TType, TScheme> WithGiven(TType constraint)
    {
        Guard.IsNotNull(constraint);
        return this with { Givens = Givens.Add(constraint) };
    }

    public Assumptions<TKind, TType, TScheme> WithVariable(string name, TScheme type)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsNotNull(type);
        return this with { Terms = Terms.Add((name, type)) };
    }
}
