using FsCheck;
using Rows.Syntax;

namespace Rows.Testing;

/// <summary>The theorems that hold of the trees of every calculus.</summary>
internal static class SyntaxLaws
{
    private static readonly PrintOptions[] Styles = [PrintOptions.Default, new() { Unicode = true, Width = 20 }];

    /// <summary>parse (print t) = t, in ASCII and in Unicode, on wide lines and narrow ones.</summary>
    public static Property PrintThenParse<TSort>(Sampler<TSort> trees, Func<SourceFile, Result<TSort>> parse)
        where TSort : Node => Claim.ForAll(trees, tree =>
        {
            foreach (var style in Styles)
            {
                var text = tree.Print(style);
                var parsed = Claim.Succeeds(parse(text), "the printed text does not parse");
                Claim.Equal(tree, parsed, "the printed text parses to another tree");
            }
        });

    /// <summary>
    /// The substitution lemmas, for trees of sort <typeparamref name="TPart"/> put into trees of sort
    /// <typeparamref name="TSort"/>. Both are cut out of a generated tree, which must hold a
    /// <typeparamref name="TSort"/>, so they are open and their names clash with its binders.
    /// </summary>
    public static Property Substitution<TTree, TSort, TPart>(
        Sampler<TTree> trees, Func<string, TPart> variable, Func<TSort, string, TPart, TSort> substitute)
        where TTree : Node
        where TSort : Node<TSort>
        where TPart : Node<TPart> => Claim.ForAll(
            trees.Then((tree, choices) => SubstitutionCase<TSort, TPart>.Draw(tree, variable, choices)),
            drawn => drawn.Check(variable, substitute));
}
