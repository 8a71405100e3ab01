using Rows.Syntax;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>Two generated types of Rω that are equivalent.</summary>
public sealed class RwEquivalence
{
    internal RwEquivalence(ImmutableArray<RwTypeBinder> variables, RwType left, RwType right) =>
        (Variables, Left, Right) = (variables, left, right);

    /// <summary>The type with more redexes.</summary>
    public RwType Left { get; }

    /// <summary>The type with fewer.</summary>
    public RwType Right { get; }

    /// <summary>The variables of both.</summary>
    public RwContext Context => Open.Context;

    internal ImmutableArray<RwTypeBinder> Variables { get; }

    private RwOpenType Open => new(Variables, [], Left);

    /// <summary><c>forall variables. left</c>, and on another line the right.</summary>
    public override string ToString() => $"{Open}\n-- is equivalent to\n{Right}";
}
