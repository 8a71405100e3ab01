using Rows.Syntax;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>A generated type or constraint of λρ⇒, with what it assumes.</summary>
public sealed class RhoOpenType
{
    internal RhoOpenType(RhoScheme closed) => Closed = closed;

    /// <summary>The type or the constraint.</summary>
    public RhoType Type => Closed.Body;

    /// <summary>Its variables and givens.</summary>
    public RhoContext Context => Closed.Context.Aggregate(
        Closed.Binders.Aggregate(
            RhoContext.Empty, (context, binder) => context.WithTypeVariable(binder.Name, binder.Kind!)),
        (context, given) => context.WithGiven(given));

    internal RhoScheme Closed { get; }

    /// <summary><c>forall variables. givens =&gt; type</c></summary>
    public override string ToString() => Closed.ToString();
}
