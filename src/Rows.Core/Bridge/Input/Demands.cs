using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>
/// The <see cref="Demand"/> on each variable of a scheme. By parametricity, a program cannot look at the values of a
/// variable that no constraint reaches.
/// </summary>
internal sealed class Demands
{
    private readonly KnownFields _known;
    private readonly HashSet<string> _input;
    private readonly HashSet<string> _whole;
    private readonly Dictionary<string, Demand> _demands = [];

    // The row variables that a constraint relates to each one, and that so may share fields with it.
    private readonly Dictionary<string, List<string>> _related = [];

    public Demands(KnownFields known)
    {
        _known = known;
        _input = WithFields(known.Function.Domain.FreeVariables());
        _whole = WithFields(known.Constraints.Where(constraint => !IsSelection(constraint))
            .Append(known.Function.Codomain)
            .SelectMany(type => type.FreeVariables()));
        foreach (var rows in known.Constraints.Select(constraint => RowsOf(constraint).SelectMany(VariableOf).ToList()))
        {
            rows.ForEach(row => _related.TryAdd(row, []));
            rows.ForEach(row => _related[row].AddRange(rows));
        }

        foreach (var constraint in known.Constraints)
        {
            Add(constraint);
        }

        foreach (var type in known.Doubted)
        {
            Spread(type, Match);
        }
    }

    /// <summary>The demand on a variable, or null if there is none.</summary>
    public Demand? On(string variable) => _demands.GetValueOrDefault(variable);

    /// <summary>
    /// Whether a record of a row variable is used whole. If not, the program only selects fields from it by name, and
    /// it cannot reach the result, so its other keys do not matter.
    /// </summary>
    public bool IsUsedWhole(string row) => _whole.Contains(row);

    private static bool IsSelection(RhoType constraint) =>
        constraint is RhoType.Contain(_, RhoType.Row part, RhoType.Var) && !HasComputedLabel(part);

    private static void Match(Demand demand) => demand.IsMatched = true;

    private static string? ClassOf(RhoType constraint) => constraint switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(ClassOf, constraint),
        RhoType.Con(var name) => name,
        RhoType.App(var function, _) => ClassOf(function),
        RhoType.All(var predicate, _) => ClassOf(predicate),
        RhoType.Lam(_, var body) => ClassOf(body),
        _ => null,
    };

    private static RhoType[] RowsOf(RhoType constraint) => constraint switch
    {
        RhoType.Contain(_, var part, var whole) => [part, whole],
        RhoType.Concat(_, var left, var right, var whole) => [left, right, whole],
        RhoType.Split(_, var matched, var rest, var whole) => [matched, rest, whole],
        _ => [],
    };

    // A constant function keeps the labels of a row, and nothing of its types.
    private static IEnumerable<string> VariableOf(RhoType row) => row switch
    {
        RhoType.Var(var name) => [name],
        RhoType.Lift(var function, var lifted) when !TypeFunctions.IsConstant(function) => VariableOf(lifted),
        _ => [],
    };

    private static bool HasComputedLabel(RhoType row) =>
        row is RhoType.Row(var entries) && entries.Any(entry => entry.Label is not RhoType.Label);

    // The checker finds a lifted operand by matching the fields of a whole that the input gives.
    private bool MatchesInput(RhoType[] rows) => rows[..^1].Any(row => row is RhoType.Lift)
        && VariableOf(rows[^1]).Any(_input.Contains);

    private void Add(RhoType constraint)
    {
        switch (constraint)
        {
            case RhoType.Ind:
                break;
            case RhoType.Split(var function, _, _, var whole):
                Spread(whole, TypeFunctions.IsOption(function) ? _ => { } : Match);
                break;
            case RhoType.Contain or RhoType.Concat:
                // A computed label may turn out to be that of any field.
                var rows = RowsOf(constraint);
                if (Array.Exists(rows, HasComputedLabel) || MatchesInput(rows))
                {
                    Spread(rows[^1], Match);
                }

                break;
            default:
                Spread(constraint, ClassOf(constraint) is { } name ? demand => demand.Classes.Add(name) : Match);
                break;
        }
    }

    // A demand on a row reaches the types of its known fields, and the unnamed fields of every row related to it.
    private void Spread(RhoType type, Action<Demand> mark)
    {
        foreach (var variable in Closure(WithFields(type.FreeVariables()), row => _related.GetValueOrDefault(row, [])))
        {
            _demands.TryAdd(variable, new Demand());
            mark(_demands[variable]);
        }
    }

    // Some variables, and those in the known fields of the rows among them.
    private HashSet<string> WithFields(IEnumerable<string> variables) => Closure(
        variables,
        variable => _known.In(new RhoType.Var(variable)).Values.SelectMany(field => field.Type.FreeVariables()));

    private static HashSet<string> Closure(IEnumerable<string> start, Func<string, IEnumerable<string>> next)
    {
        HashSet<string> found = [.. start];
        for (var pending = new Stack<string>(found); pending.TryPop(out var variable);)
        {
            foreach (var other in next(variable).ToList().Where(found.Add))
            {
                pending.Push(other);
            }
        }

        return found;
    }
}
