using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>
/// The fields that a scheme's constraints name for each of its row variables. Labels are passed along containments and
/// combinations until nothing changes, and two types for one required field are unified.
/// </summary>
internal sealed class KnownFields
{
    private readonly Dictionary<string, OrderedDictionary<string, KnownField>> _rows = [];
    private (string Variable, RhoType Type)? _equation;
    private bool _hasChanged;

    private KnownFields(RhoType function, ImmutableArray<RhoType> constraints, Budget budget)
    {
        (Function, Constraints) = ((RhoType.Arrow)function, constraints);
        do
        {
            budget.SolverStep(constraints.Length);
            _hasChanged = false;
            foreach (var constraint in constraints)
            {
                Propagate(constraint);
            }
        }
        while (_hasChanged && _equation is null);
    }

    /// <summary>The type of the function, after unification.</summary>
    public RhoType.Arrow Function { get; }

    /// <summary>The constraints, after unification.</summary>
    public ImmutableArray<RhoType> Constraints { get; }

    /// <summary>The types of fields that must also fit, in some way, a type which is not known exactly.</summary>
    public HashSet<RhoType> Doubted { get; } = [];

    public static KnownFields Of(RhoScheme function, Budget budget)
    {
        var known = new KnownFields(function.Body, function.Context, budget);
        while (known._equation is var (variable, type))
        {
            known = new KnownFields(
                known.Function.Substitute(variable, type),
                [.. known.Constraints.Select(constraint => constraint.Substitute(variable, type))],
                budget);
        }

        return known;
    }

    /// <summary>The fields of a literal row, of a variable, or of a lifted variable.</summary>
    public OrderedDictionary<string, KnownField> In(RhoType row)
    {
        OrderedDictionary<string, KnownField> fields = [];
        switch (row)
        {
            case RhoType.Var(var name):
                return _rows.TryAdd(name, fields) ? fields : _rows[name];
            case RhoType.Row(var entries):
                foreach (var (label, type) in entries.Where(entry => entry.Label is RhoType.Label))
                {
                    fields.TryAdd(((RhoType.Label)label).Name, new KnownField(type, IsRequired: true));
                }

                break;
            case RhoType.Lift(var function, var lifted) when !TypeFunctions.IsConstant(function):
                foreach (var (label, field) in In(lifted).Where(item => item.Value.Fit == FieldFit.Exact))
                {
                    fields.Add(label, field with { Type = TypeFunctions.Apply(function, field.Type) });
                }

                break;
        }

        return fields;
    }

    private void Propagate(RhoType constraint)
    {
        switch (constraint)
        {
            case RhoType.Contain(_, var part, var whole):
                Pass(part, whole, (_, field) => field);
                Pass(whole, part, (_, field) => field with { IsRequired = false });
                break;
            case RhoType.Concat(_, var left, var right, var whole):
                Pass(left, whole, (_, field) => field);
                Pass(right, whole, (_, field) => field);
                PassDown(whole, left, other: right);
                PassDown(whole, right, other: left);
                break;
            case RhoType.Split(var function, var matched, var rest, var whole):
                var fit = TypeFunctions.IsOption(function) ? FieldFit.MaybeOption : FieldFit.Unknown;
                foreach (var part in (ReadOnlySpan<RhoType>)[matched, rest])
                {
                    Pass(part, whole, (_, field) => field with { Fit = field.Fit > fit ? field.Fit : fit });
                }

                break;
        }
    }

    // A field of the whole is in this operand if the other cannot have it, and may be if the other need not.
    private void PassDown(RhoType whole, RhoType operand, RhoType other)
    {
        var taken = In(other);
        var isClosed = other is RhoType.Row(var entries) && entries.All(entry => entry.Label is RhoType.Label);
        Pass(whole, operand, (label, field) => taken.GetValueOrDefault(label) is { IsRequired: true }
            ? null
            : field with { IsRequired = field.IsRequired && isClosed });
    }

    private void Pass(RhoType from, RhoType to, Func<string, KnownField, KnownField?> change)
    {
        foreach (var (label, field) in to is RhoType.Row ? [] : In(from).ToList())
        {
            if (change(label, field) is { } changed)
            {
                Add(to, label, changed);
            }
        }
    }

    private void Add(RhoType row, string label, KnownField field)
    {
        if (row is RhoType.Lift(var function, var lifted))
        {
            if (!TypeFunctions.IsConstant(function))
            {
                Add(lifted, label, field.Type is RhoType.App(var head, var argument) && head == function
                    ? field with { Type = argument }
                    : field with { Fit = FieldFit.Unknown });
            }
        }
        else
        {
            var old = In(row).GetValueOrDefault(label);
            Compare(old, field);
            if (old is null || Rank(field) > Rank(old))
            {
                (In(row)[label], _hasChanged) = (field, true);
            }
        }
    }

    // What is required says more than what is possible, whatever their fits.
    private static int Rank(KnownField field) => (field.IsRequired ? 3 : 0) - (int)field.Fit;

    private void Compare(KnownField? old, KnownField field)
    {
        if (old is null || (old.Type == field.Type && old.Fit == field.Fit))
        {
            return;
        }

        if (old.Fit != FieldFit.Exact || field.Fit != FieldFit.Exact)
        {
            Doubted.Add(old.Fit == FieldFit.Exact ? old.Type : field.Type);
        }
        else if (old.IsRequired && field.IsRequired)
        {
            _equation ??= FirstEquation(old.Type, field.Type);
        }
    }

    // One step of unification. Types that cannot be unified are left for the checker to refuse.
    private (string, RhoType)? FirstEquation(RhoType left, RhoType right) => (left, right) switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(FirstEquation, left, right),
        (RhoType.Var(var name), _) => right.FreeVariables().Contains(name) ? null : (name, right),
        (_, RhoType.Var) => FirstEquation(right, left),
        (RhoType.App a, RhoType.App b) =>
            FirstEquation(a.Function, b.Function) ?? FirstEquation(a.Argument, b.Argument),
        (RhoType.Pi a, RhoType.Pi b) => FirstEquation(a.Fields, b.Fields),
        (RhoType.Sigma a, RhoType.Sigma b) => FirstEquation(a.Fields, b.Fields),
        (RhoType.Row, RhoType.Row) => In(left)
            .Join(In(right), a => a.Key, b => b.Key, (a, b) => FirstEquation(a.Value.Type, b.Value.Type))
            .FirstOrDefault(equation => equation is not null),
        _ => null,
    };
}
