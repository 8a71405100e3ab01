using Rows.Syntax;
using Rows.Typing;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Bridge;

/// <summary>
/// Decides the variables in the type of a function's argument from an input. It walks the input along that type, once,
/// and shows each value to the survey of the variable at its place. What does not fit is left for the reader to report.
/// </summary>
internal sealed class InputSurvey
{
    private static readonly RhoType Unread = InputTypes.TypeOf(InputRole.Unread);

    private readonly OpenInput _input;
    private readonly JsonTree _json;
    private readonly KnownFields _known;
    private readonly Demands _demands;
    private readonly Func<string, RhoScheme?> _unwrapperOf;
    private readonly Budget _budget;
    private readonly Dictionary<RhoType, Action<int>?> _visitors = [];
    private readonly Dictionary<string, ValueSurvey> _values = [];
    private readonly OrderedDictionary<RhoType, RowSurvey> _rows = [];
    private readonly Dictionary<string, RhoType> _decided = [];
    private readonly List<Diagnostic> _warnings = [];
    private int _unfoldings;

    private InputSurvey(KnownFields known, OpenInput input, Func<string, RhoScheme?> unwrapperOf, Budget budget) =>
        (_input, _json, _known, _demands, _unwrapperOf, _budget) =
            (input, input.Json, known, new Demands(known), unwrapperOf, budget);

    /// <summary>A type for each variable of a function's scheme: a hole, where the checker is to find it.</summary>
    /// <param name="scheme">The scheme, without aliases.</param>
    /// <param name="input">The input.</param>
    /// <param name="unwrapperOf">Gives the type of the function that opens a newtype.</param>
    /// <param name="budget">The limits.</param>
    public static Result<List<RhoType>> Decide(
        RhoScheme scheme, OpenInput input, Func<string, RhoScheme?> unwrapperOf, Budget budget) =>
        Result.Catch(() =>
        {
            var survey = new InputSurvey(KnownFields.Of(scheme, budget), input, unwrapperOf, budget);
            survey.Walk();
            return Result.Of(scheme.Binders.Select(binder => survey.TypeOf(binder.Name)).ToList(), survey._warnings);
        }).Then(decided => decided);

    private void Walk()
    {
        var domain = _known.Function.Domain;
        VisitorOf(domain)?.Invoke(_json.Root(domain is RhoType.App(var head, _) && TypeFunctions.IsList(head)));
        var seen = _rows.Values.SelectMany(row => row.Columns.Keys).ToHashSet();

        // Completing a row can bring the rows of its fields to light, so the list grows.
        for (var i = 0; i < _rows.Count; i++)
        {
            // With no record to say otherwise, a row has each field that it may have and that no other row does.
            var row = _rows.GetAt(i).Value;
            row.Complete(label => row.Records == 0 && seen.Add(label));
            foreach (var column in row.Columns.Values)
            {
                VisitorOf(column.Type);
                if (column is { Count: > 0, MayBeOption: false, Type: RhoType.Var(var name) }
                    && column.Count < row.Records)
                {
                    _values[name].Miss();
                }
            }
        }
    }

    private RhoType TypeOf(string variable)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(TypeOf, variable);
        }

        // The hole stands until the type is known, so that a row which holds itself is the checker's to refuse.
        if (_decided.TryAdd(variable, Hole))
        {
            _decided[variable] = _values.TryGetValue(variable, out var values) ? values.Decide(_warnings)
                : _rows.TryGetValue(TypeVar(variable), out var row) ? RowOf(row)
                : Hole;
        }

        return _decided[variable];
    }

    private RhoType RowOf(RowSurvey row) => Row([.. row.Columns.Select(item =>
    {
        var column = item.Value;
        var type = column.Type.FreeVariables()
            .Aggregate(column.Type, (open, name) => open.Substitute(name, TypeOf(name)));
        var isOption = column.MayBeOption && (column.HasNull || (column.Count > 0 && column.Count < row.Records));
        return Field(item.Key, isOption ? Con(BaseTypes.Option.Name, type) : type);
    })]);

    /// <summary>What is to be done with each value at a type, or null if the type leaves nothing open.</summary>
    public Action<int>? VisitorOf(RhoType type) =>
        StackGuard.IsLow ? StackGuard.Continue(VisitorOf, type)
        : _visitors.TryGetValue(type, out var visitor) ? visitor
        : _visitors[type] = type.FreeVariables().IsEmpty ? null : MakeVisitor(type);

    /// <summary>The survey of a literal row or a row variable.</summary>
    /// <param name="row">The row.</param>
    /// <param name="mayBeUnread">Whether a field that the program never uses can be left in the text.</param>
    public RowSurvey SurveyOf(RhoType row, bool mayBeUnread)
    {
        var demand = row is RhoType.Var(var name) ? _demands.On(name) : null;
        return _rows.TryGetValue(row, out var survey)
            ? survey
            : _rows[row] = new RowSurvey(_known.In(row), _json.Cells, field => field switch
            {
                { Fit: FieldFit.Unknown } => Fresh(new Demand { IsMatched = true }),
                not null => field.Type,
                _ when demand is null && mayBeUnread => Unread,
                _ => Fresh(demand ?? new Demand()),
            });
    }

    // A variable of its own for a field that the scheme has none for.
    private RhoType Fresh(Demand demand)
    {
        var name = "%" + Literals.Integer(_values.Count);
        Values(name, demand);
        return TypeVar(name);
    }

    private Action<int>? MakeVisitor(RhoType type) => type switch
    {
        RhoType.Var(var name) => Values(name, _demands.On(name) ?? new Demand()).See,
        RhoType.App(RhoType.Var(var name), var argument) => OfContainer(name, argument),
        RhoType.App(var head, var argument) when TypeFunctions.IsList(head) => OfList(VisitorOf(argument)),
        RhoType.App(var head, var argument) when TypeFunctions.IsOption(head) => OfOption(VisitorOf(argument)),
        RhoType.App => OfNewtype(type),
        RhoType.Lab(RhoType.Var(var name)) => OfLabel(name),
        RhoType.Pi(_, var row) => new RowVisitor(this, _input, row, isRecord: true, isOpen: row switch
        {
            RhoType.Var(var name) => _demands.IsUsedWhole(name),
            _ => row is not RhoType.Row,
        }).See,
        RhoType.Sigma(_, var row) => new RowVisitor(this, _input, row, isRecord: false, row is not RhoType.Row).See,
        _ => null,
    };

    private ValueSurvey Values(string name, Demand demand) =>
        _values.TryGetValue(name, out var values) ? values : _values[name] = new ValueSurvey(_input, demand);

    private Action<int> OfList(Action<int>? element) => node =>
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(OfList(element), node);
        }
        else if (element is not null && _json.KindOf(node) == JsonKind.Array)
        {
            foreach (var item in _json.Items(node))
            {
                element(item);
            }
        }
    };

    private Action<int> OfOption(Action<int>? content) => node =>
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(OfOption(content), node);
        }
        else if (_json.KindOf(node) != JsonKind.Null)
        {
            content?.Invoke(node);
        }
    };

    // The f of f a, as fmap leaves it: a list for an array, and otherwise an option.
    private Action<int> OfContainer(string name, RhoType argument) => node =>
    {
        _decided.TryAdd(name, Con(_json.KindOf(node) == JsonKind.Array ? BaseTypes.List.Name : BaseTypes.Option.Name));
        VisitorOf(new RhoType.App(_decided[name], argument))?.Invoke(node);
    };

    private Action<int> OfLabel(string name) => node => _decided.TryAdd(
        name, LabelType(_json.KindOf(node) == JsonKind.String ? NormalForms.Compose(_json.Text(node)) : ""));

    // It is unfolded when the data reaches it, since a recursive newtype has no end.
    private Action<int> OfNewtype(RhoType type)
    {
        var content = new Lazy<Action<int>?>(() => Unfold(type) is { } inner ? VisitorOf(inner) : null);
        return See;

        void See(int node)
        {
            if (StackGuard.IsLow)
            {
                StackGuard.Continue(See, node);
                return;
            }

            _budget.CheckNesting(++_unfoldings);
            content.Value?.Invoke(node);
            _unfoldings--;
        }
    }

    private RhoType? Unfold(RhoType type)
    {
        _budget.CheckTypeSize(type.Summary.Size);
        var (head, arguments) = Spine(type);
        if (head is not RhoType.Con(var name) || _unwrapperOf(name)?.Body is not RhoType.Arrow(var own, var content)
            || Spine(own).Head != head)
        {
            return null;
        }

        // The parameters are first given names that no argument has, so that they are replaced all at once.
        var names = Spine(own).Arguments.OfType<RhoType.Var>().Select(parameter => parameter.Name).ToList();
        content = names.Aggregate(content, (open, parameter) => open.Substitute(parameter, TypeVar("%" + parameter)));
        return names.Zip(arguments).Aggregate(content, (open, pair) => open.Substitute("%" + pair.First, pair.Second));
    }

    private static (RhoType Head, Stack<RhoType> Arguments) Spine(RhoType type)
    {
        Stack<RhoType> arguments = [];
        for (; type is RhoType.App(var function, var argument); type = function)
        {
            arguments.Push(argument);
        }

        return (type, arguments);
    }
}
