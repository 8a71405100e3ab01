using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// A λρ⇒ program that has been checked, and is not translated until that is asked for. A later definition of a name
/// hides an earlier one.
/// </summary>
public sealed class CheckedRhoProgram : CheckedProgram<RhoDefinition, RhoContext>
{
    private readonly IReadOnlyList<RhoDeclared> _declared;
    private readonly bool _isWhole;

    internal CheckedRhoProgram(
        RhoEnvironment environment,
        TheoryChoice theory,
        IReadOnlyList<RhoDeclared> declared,
        bool isWhole,
        SourceSpan span)
        : base(
            [.. declared.OfType<RhoDeclared.OfTerm>()
                .Select(term => new RhoDefinition(term.Definition, term.Aliases))]) =>
        (Environment, Theory, _declared, _isWhole, Span) = (environment, theory, declared, isWhole, span);

    /// <summary>A context in which all that the program declares is in scope.</summary>
    /// <exception cref="InvalidOperationException">The program is what was recovered of one with errors.</exception>
    public override RhoContext Context => RhoContext.Of(Whole().Environment, Theory);

    internal RhoEnvironment Environment { get; }

    internal TheoryChoice Theory { get; }

    internal SourceSpan Span { get; }

    /// <summary>The program as a self-contained Fω⊗⊕ program, with as much of the prelude as it uses.</summary>
    /// <exception cref="InvalidOperationException">The program is what was recovered of one with errors.</exception>
    public Result<FwProgram> Translate(CancellationToken cancellation = default) =>
        Result.Catch(() => Translation(cancellation).Program, Span);

    internal RhoTranslation Translation(CancellationToken cancellation) =>
        RhoTranslation.Of(Whole()._declared, Environment, cancellation);

    /// <summary>Each definition with its type, one to a line. A type that several have is printed once.</summary>
    internal string List(Budget budget, bool tails = false)
    {
        var listing = new TypeListing(budget);
        var printed = new Dictionary<Ty, (AliasTable Aliases, string Text)>(ReferenceEqualityComparer.Instance);
        foreach (var (definition, aliases) in _declared.OfType<RhoDeclared.OfTerm>())
        {
            if (!printed.TryGetValue(definition.Type, out var type) || type.Aliases != aliases)
            {
                var scheme = RhoQuoter.Scheme(definition.Type, aliases);

                // Tails share subtrees, so their text can be far longer than the tree.
                var layout = tails
                    ? scheme.WithTails(Theory.Theory.AllowsSwap).BoundedDoc(PrintOptions.OneLine, budget)
                    : scheme.ToDoc(PrintOptions.OneLine);
                printed[definition.Type] = type = (aliases, Layout.Render(layout, int.MaxValue, budget));
            }

            listing.Add(definition.Name, type.Text);
        }

        return listing.ToString();
    }

    private CheckedRhoProgram Whole() =>
        _isWhole ? this : ThrowHelper.ThrowInvalidOperationException<CheckedRhoProgram>("The program has errors.");
}
