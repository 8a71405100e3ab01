using FsCheck;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>
/// A few givens, and the rows that their consequences may mention. The rows are given values first, and each given is
/// true of those values, so the context is satisfiable.
/// </summary>
internal sealed class ClosureProblem
{
    private static readonly string[][] LiftSets = [[""], ["", "f"], ["", "g"], ["", "f", "g", "fg"]];

    private readonly Choices _choices;
    private readonly IRowTheory _theory;
    private readonly FactNotation _notation;
    private readonly List<FactRow> _rows;

    public ClosureProblem(Choices choices, IRowTheory theory, FactNotation notation)
    {
        (_choices, _theory, _notation) = (choices, theory, notation);
        var lifts = LiftSets[choices.Weighted(6, 1, 1, 1)];
        var values = Values();
        var named = values.Select((labels, i) => choices.Nested(() => Name(labels, i, lifts))).ToList();
        var rows = Lifted([.. named, FactRow.Empty], lifts);
        var variableIsOrdered = !choices.OneIn(2);
        var usual = choices.OneOf(notation.Orders);
        Givens = [.. choices.Many(1, 6, () => Given(rows, usual, variableIsOrdered)).OfType<RowFact>().Distinct()];

        // A goal may also mention a literal row that no given does.
        var mentioned = Givens.SelectMany(given => given.Rows)
            .Select(row => row with { Lifts = row.Lifts[..row.OwnLifts] }).ToList();
        var letters =
            string.Concat(mentioned.Where(row => row.Variable is null).SelectMany(row => row.Labels).Distinct());
        var others = choices.Many(0, 4, () => choices.Pick(
            (1, () => Part(letters)), (1, () => Part(choices.OneOf(values))), (1, () => Shuffled(Part(letters)))));
        mentioned.AddRange(others.Where(IsValid).Select(labels => new FactRow(null, labels, "")));
        _rows = Lifted([.. mentioned, FactRow.Empty], lifts);
    }

    public ImmutableArray<RowFact> Givens { get; }

    /// <summary>The variables and givens, as <c>forall … . … =&gt;</c> writes them, before some type.</summary>
    public string Context => _notation.Context(_rows.Select(row => row.Variable).OfType<string>().Distinct(), Givens);

    /// <summary>The property that <paramref name="prove"/> succeeds on each goal, written after its context.</summary>
    public static Property EachGoal<T>(IRowTheory? theory, FactNotation notation, Func<string, Result<T>> prove) =>
        Claim.ForAll(
            new Sampler<ClosureProblem>(choices => new(choices, theory ?? RowTheory.Simple, notation)),
            problem =>
            {
                foreach (var (goal, rule) in problem.Goals())
                {
                    Claim.Succeeds(prove(problem.Context + goal), $"{goal} follows by {rule}, but is not proved");
                }
            });

    /// <summary>The text of each fact that the rules derive with a given, and of the rule that derives it.</summary>
    public IEnumerable<(string Goal, string Rule)> Goals()
    {
        var closure = new ForwardClosure(_rows, _theory.AllowsSwap);
        return closure.Of(Givens).ExceptBy(closure.Of([]).Select(step => step.Fact), step => step.Fact)
            .Where(step => _notation.CanWrite(step.Fact))
            .Select(step => (_notation.Write(step.Fact), step.Rule));
    }

    public override string ToString() => Context + "…";

    private static List<FactRow> Lifted(List<FactRow> rows, string[] lifts) =>
    [
        .. rows.SelectMany(row => lifts.Where(word => word.StartsWith(row.Lifts, StringComparison.Ordinal))
            .Select(word => row.Lifted(word[row.Lifts.Length..]))).Distinct(),
    ];

    private static bool Holds(RowFact fact, bool isOrdered)
    {
        var (parts, whole) = (fact.Left.Labels + fact.Right?.Labels, fact.Whole.Labels);
        var places = parts.Select(label => whole.IndexOf(label)).ToList();
        return !places.Contains(-1) && places.Distinct().Count() == places.Count
            && (fact.Right is null || parts.Length == whole.Length)
            && (!isOrdered || places.SequenceEqual(places.Order()));
    }

    // Each is made from an earlier one, so that many facts hold among them.
    private List<string> Values()
    {
        List<string> values = [Shuffled("abcd"[.._choices.Between(2, 4)])];
        _choices.Many(1, 4, () =>
        {
            var (labels, other) = (_choices.OneOf(values), _choices.OneOf(values));
            var cut = labels.Length > 1 ? _choices.Between(1, labels.Length - 1) : _choices.Below(labels.Length + 1);
            values.AddRange(_choices.Pick<string[]>(
                (5, () => [labels[..cut], labels[cut..]]),
                (2, () => [string.Concat(labels.Union(other))]),
                (1, () => [Part(labels)]),
                (1, () => [Shuffled(labels)])));
            return values.Count;
        });
        return [.. values.Where(IsValid).DefaultIfEmpty("a")];
    }

    private FactRow Name(string labels, int number, string[] lifts)
    {
        var own = _choices.OneIn(4) ? _choices.OneOf(lifts) : "";
        return _choices.OneIn(3)
            ? new(null, labels, "")
            : new(FormattableString.Invariant($"r{number}"), labels, own, own.Length);
    }

    private RowFact? Given(List<FactRow> rows, FactOrder usual, bool variableIsOrdered)
    {
        var order = _choices.OneIn(4) ? _choices.OneOf(_notation.Orders) : usual;
        var lifts = _choices.OneOf(rows).Lifts;
        var level = rows.FindAll(row => row.Lifts == lifts && row != FactRow.Empty);
        var side = _theory.AllowsSwap ? RowSide.Left : _choices.OneOf(_notation.Sides);
        List<FactRow> operands = _choices.OneIn(6) ? [.. level, FactRow.Empty] : level;
        var candidates = _choices.OneIn(3)
            ? from part in level from whole in operands select new RowFact(order, part, null, whole, side)
            : from left in operands
              from right in operands
              from whole in operands
              select new RowFact(order, left, right, whole);
        var isOrdered = order == FactOrder.N || (order == FactOrder.Variable && variableIsOrdered);
        return _choices.OneOfOrNull(candidates.Where(fact =>
            fact.Left != fact.Whole && fact.Right != fact.Whole && fact.Rows.Any(row => row.Variable is not null)
            && Holds(fact, isOrdered)));
    }

    private bool IsValid(string labels) =>
        _theory.IsValid(new RowKeys(labels.Select(label => _theory.KeyOf($"{label}"))));

    private string Part(string labels) => string.Concat(_choices.Some(labels));

    private string Shuffled(string labels) => string.Concat(_choices.Shuffle(labels));
}
