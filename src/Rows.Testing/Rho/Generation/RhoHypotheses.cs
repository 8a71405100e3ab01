using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>
/// The hypotheses of a λρ⇒ signature: those on rows, with commutativities, lifts, classes and splits.
/// </summary>
internal sealed class RhoHypotheses : Hypotheses<RhoType>
{
    private static readonly RhoKind RowKind = new RhoKind.Row(new RhoKind.Star());

    private readonly RhoTypeGenerator _types;
    private readonly NameSupply _names;
    private readonly RhoScope _outer;
    private readonly RhoType _order;
    private readonly Dictionary<string, RhoType> _model = [];

    /// <summary>Makes hypotheses about a variable that stands for the given fields.</summary>
    public RhoHypotheses(RhoTermGenerator terms, RhoScope outer, List<Field<RhoType>> fields)
        : base(terms.Choices, terms.Shapes)
    {
        (_types, _names, _outer) = (terms.Types, terms.Names, outer);
        _order = Choices.OneIn(5) ? Variable("u", new RhoKind.Comm(), _types.Order()) : _types.Order();
        Whole = Keep(RowVariable(fields), fields);
        Choices.OneOf<Action<RhoType, List<Field<RhoType>>>>([.. Patterns, Classes, Splits])(Whole, fields);
        if (Choices.OneIn(3))
        {
            Lifts();
        }

        if (Choices.OneIn(3) && Choices.OneOf(Rows).Row is RhoType.Var folded)
        {
            Givens.Add(new RhoType.Ind(folded));
            Consequences.Add(new RhoType.Ind(Witnessed(Lift(_types.Lifter(), folded))));
        }

        AddTrivial();
    }

    public RhoType Whole { get; }

    public List<RhoTypeBinder> Binders { get; } = [];

    /// <summary>The abstract types of which a caller can supply a value.</summary>
    public List<RhoType> Inhabited { get; } = [];

    /// <summary>A type at the instance where the givens hold.</summary>
    public RhoType Instantiate(RhoType type) => type.Rewrite(part => part switch
    {
        RhoType.Var variable => _model.GetValueOrDefault(variable.Name, part),
        RhoType.Lift(RhoType.Lam function, var row) => Lift(function, row),
        _ => part,
    });

    protected override List<Field<RhoType>> Reorder(List<Field<RhoType>> fields) =>
        Instantiate(_order) == C ? Shapes.Permute(fields) : fields;

    protected override RhoType RowVariable(List<Field<RhoType>> fields) =>
        Witnessed(Variable("r", RowKind, Row(fields)));

    protected override RhoType Literal(IEnumerable<Field<RhoType>> fields) => Row(fields);

    protected override RhoType Singleton(Field<RhoType> field)
    {
        RhoType label = new RhoType.Label(field.Label), type = field.Type;
        if (Choices.OneIn(2))
        {
            Inhabited.Add(new RhoType.Lab(label = Variable("l", new RhoKind.Label(), label)));
        }

        if (Choices.OneIn(2))
        {
            Inhabited.Add(type = Variable("t", new RhoKind.Star(), type));
        }

        return Row(label, type);
    }

    protected override RhoType Contain(RhoType part, RhoType whole) => new RhoType.Contain(_order, part, whole);

    protected override RhoType Concat(RhoType left, RhoType right, RhoType whole) =>
        new RhoType.Concat(_order, left, right, whole);

    protected override RhoType Commuting(RhoType constraint) => constraint is RhoType.Contain contain
        ? contain with { Order = C }
        : (RhoType.Concat)constraint with { Order = C };

    private static RhoType.All All(string typeClass, RhoType row) => new(new RhoType.Con(typeClass), row);

    private RhoType.Var Variable(string stem, RhoKind kind, RhoType instance)
    {
        Binders.Add(new RhoTypeBinder(_names.Fresh(stem), kind));
        _model[Binders[^1].Name] = instance;
        return new RhoType.Var(Binders[^1].Name);
    }

    private RhoType Witnessed(RhoType row)
    {
        if (row is not RhoType.Row && !Inhabited.Contains(Pi(N, row)))
        {
            Inhabited.AddRange(Instantiate(row) == NoFields ? [Pi(N, row)] : [Pi(N, row), Sigma(N, row)]);
        }

        return row;
    }

    // LiftContain, LiftConcat:  what holds of rows holds of their lifts
    private void Lifts()
    {
        var function = _types.Lifter();
        RhoType Lifted(RhoType row) => Witnessed(Lift(function, row));
        foreach (var fact in Consequences.ToList())
        {
            Consequences.AddRange(fact switch
            {
                RhoType.Contain(var order, var part, RhoType.Var whole) when part is not RhoType.Row =>
                    [new RhoType.Contain(order, Lifted(part), Lifted(whole))],
                RhoType.Concat(var order, var left, var right, RhoType.Var whole) =>
                    [new RhoType.Concat(order, Lifted(left), Lifted(right), Lifted(whole))],
                _ => (RhoType[])[],
            });
        }
    }

    // All ψ of a row, from a row above it, from its halves, or from a subclass; and ψ of a field that lies in it
    private void Classes(RhoType whole, List<Field<RhoType>> fields)
    {
        var (first, second) = Shapes.Cut(Reorder(fields));
        var (left, right) = (Name(first, mayBeLiteral: false), Name(second, mayBeLiteral: false));
        Givens.AddRange(Concat(left, right, whole), new RhoType.Ind(left), new RhoType.Ind(whole));
        if (Choices.OneOfOrNull(_outer.ClassesOf(Row(fields))) is not { } typeClass)
        {
            return;
        }

        var fromHalves = Choices.OneIn(2);
        Givens.AddRange(fromHalves ? [All(typeClass, left), All(typeClass, right)] : [All(typeClass, whole)]);
        Consequences.Add(All(typeClass, fromHalves ? whole : left));
        Consequences.AddRange(typeClass == "Ord" ? [All("Eq", left)] : []);
        if (Choices.OneOfOrNull(first) is { } field && Keep(Singleton(field), [field]) is RhoType.Row single)
        {
            Givens.Add(Contain(single, left));
            Consequences.AddRange(Givens[^1], Apply(typeClass, single.Entries[0].Type));
        }
    }

    // SplitConcat, and SplitPiecewise over the halves of a row
    private void Splits(RhoType whole, List<Field<RhoType>> fields)
    {
        var rest = Shapes.Extend(fields, Choices.Many(0, 3, _types.Basic), mayRepeat: false)[fields.Count..];
        var function = Over(Apply("Option", Element));
        RhoType.Split Split(RhoType matched, List<Field<RhoType>> others)
        {
            var all = Shapes.Permute([.. Instantiate(Lift(function, matched)).Fields()!, .. others]);
            return new(function, matched, Keep(RowVariable(others), others), Keep(RowVariable(all), all));
        }

        var split = Split(whole, rest);
        var combination = new RhoType.Concat(C, Witnessed(Lift(function, whole)), split.Rest, split.Whole);
        Consequences.AddRange(split, combination);
        if (!Choices.OneIn(2))
        {
            Givens.Add(split);
            return;
        }

        var (matches, others) = (Shapes.Cut(fields), Shapes.Cut(rest));
        var (a, b) = (Split(RowVariable(matches.Left), others.Left), Split(RowVariable(matches.Right), others.Right));
        Givens.AddRange(
            a,
            b,
            combination,
            new RhoType.Concat(C, a.Matched, b.Matched, whole),
            new RhoType.Concat(C, a.Rest, b.Rest, split.Rest),
            new RhoType.Concat(C, a.Whole, b.Whole, split.Whole));
    }
}
