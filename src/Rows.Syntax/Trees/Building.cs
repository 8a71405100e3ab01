using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Rows.Syntax;

/// <summary>What the builders share.</summary>
internal static class Building
{
    // No parser makes a name with a space in it.
    private const string Hole = " hole ";

    /// <summary>
    /// Refuses a node with a null part, at the call that made it. Its children have been asked already.
    /// </summary>
    public static TNode Checked<TNode>(TNode node)
        where TNode : Node
    {
        _ = Present(node).Summary;
        return node;
    }

    public static T Present<T>([NotNull] T? argument, [CallerArgumentExpression(nameof(argument))] string name = "")
        where T : class
    {
        Guard.IsNotNull(argument, name);
        return argument;
    }

    public static TNode NestRight<TNode>(TNode first, IEnumerable<TNode> rest, Func<TNode, TNode, TNode> join)
        where TNode : Node => Checked(rest.Prepend(first).Reverse().Aggregate((right, left) => join(left, right)));

    /// <summary>
    /// Puts a term into a node, and renames those of the node's binders that would capture a variable of it.
    /// </summary>
    public static TNode Enclose<TTerm, TNode>(TTerm term, Func<string, TTerm> variable, Func<TTerm, TNode> make)
        where TTerm : Node
        where TNode : Node =>
        (TNode)Substitution.Apply(make(variable(Hole)), new Variable(Namespace.Term, Hole), Checked(term));
}
