using Rows.Syntax;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>A generated type or predicate of Rω, with what it assumes.</summary>
public sealed class RwOpenType
{
    private readonly ImmutableArray<RwType> _givens;

    internal RwOpenType(ImmutableArray<RwTypeBinder> variables, ImmutableArray<RwType> givens, RwType type) =>
        (Variables, _givens, Type) = (variables, givens, type);

    /// <summary>The type or the predicate.</summary>
    public RwType Type { get; }

    /// <summary>Its variables and givens, after the postulates of <see cref="RwGenerators.Context"/>.</summary>
    public RwContext Context => _givens.Aggregate(
        Variables.Aggregate(
            RwGenerators.Context, (context, binder) => context.WithTypeVariable(binder.Name, binder.Kind!)),
        (context, given) => context.WithGiven(given));

    internal ImmutableArray<RwTypeBinder> Variables { get; }

    /// <summary><c>forall variables. givens =&gt; type</c></summary>
    public override string ToString() => RwForms.Close(Variables, _givens, Type).ToString();
}
