using Rows.Typing;

namespace Rows.Testing;

/// <summary>Writes facts about rows in one calculus. The function <c>f</c> is a variable, and <c>g</c> a λ.</summary>
internal sealed class FactNotation
{
    private readonly string _lift;
    private readonly string _binders;
    private readonly Func<RowFact, string> _mark;

    private FactNotation(string lift, string binders, Func<RowFact, string> mark) =>
        (_lift, _binders, _mark) = (lift, binders, mark);

    /// <summary>λρ⇒ has commutativities, and its containment has no side.</summary>
    public static FactNotation Rho { get; } =
        new("Lift ", " (u : Comm)", fact => fact.Order == FactOrder.Variable ? "[u]" : $"[{fact.Order}]")
        {
            Orders = [FactOrder.C, FactOrder.N, FactOrder.Variable],
            Sides = [RowSide.Left],
        };

    /// <summary>In Rω, rows have no order but that of repeated labels.</summary>
    public static FactNotation Rw { get; } = new("", "", fact => fact.Side == RowSide.Right ? "[R]" : "")
    {
        Orders = [FactOrder.C],
        Sides = [RowSide.Left, RowSide.Right],
    };

    public ImmutableArray<FactOrder> Orders { get; private init; }

    public ImmutableArray<RowSide> Sides { get; private init; }

    public bool CanWrite(RowFact fact) => Orders.Contains(fact.Order) && Sides.Contains(fact.Side);

    public string Context(IEnumerable<string> rows, IEnumerable<RowFact> givens) =>
        $"forall (t v : *) (f : * -> *){_binders}{string.Concat(rows.Select(row => $" ({row} : Row *)"))}. "
        + string.Concat(givens.Select(given => $"{Write(given)} => "));

    public string Write(RowFact fact) => fact.Right is { } right
        ? $"{Write(fact.Left)} +{_mark(fact)} {Write(right)} ~ {Write(fact.Whole)}"
        : $"{Write(fact.Left)} <={_mark(fact)} {Write(fact.Whole)}";

    private static string Field(char label, string lifts) => $"{label} : " + lifts.Aggregate(
        label == 'd' ? "v" : "t", (type, function) => function == 'f' ? $"f ({type})" : $"({type}) -> v");

    private string Write(FactRow row) => row.Variable is { } variable
        ? row.Lifts[row.OwnLifts..].Aggregate(
            variable, (inner, function) => $"({_lift}{(function == 'f' ? "f" : @"(\e. e -> v)")} {inner})")
        : $"<{string.Join(", ", row.Labels.Select(label => Field(label, row.Lifts)))}>";
}
