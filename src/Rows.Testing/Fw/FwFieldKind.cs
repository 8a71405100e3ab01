using Rows.Syntax;
using static Rows.Syntax.FwBuilder;

namespace Rows.Testing;

/// <summary>A kind for the fields of a row, with type functions that take a goal to a field and back.</summary>
internal sealed record FwFieldKind(FwKind Kind, FwType View, Func<FwType, FwType> Field)
{
    private static readonly FwFieldKind Plain = new(Star, Fun("a", Star, a => a), goal => goal);

    private static readonly FwFieldKind Higher = new(
        Arrow(Star, Star),
        Fun("a", Arrow(Star, Star), a => a.Apply(IntType)),
        goal => new FwType.Lam(FwEvidence.Fresh("b", goal).Name, Star, goal));

    public static FwFieldKind Draw(Choices choices) => choices.OneIn(4) ? Higher : Plain;

    public ImmutableArray<FwType> Fields(IEnumerable<FwType> goals) => [.. goals.Select(Field)];

    public FwType Row(IEnumerable<FwType> goals) => FwEvidence.Row(Kind, Fields(goals));

    /// <summary>The type function that makes a field of this kind from one of another.</summary>
    public FwType From(FwFieldKind other) => Fun("t", other.Kind, field => Field(other.View.Apply(field)));
}
