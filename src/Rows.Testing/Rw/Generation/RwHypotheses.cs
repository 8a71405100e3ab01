using Rows.Syntax;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>The hypotheses of an Rω signature: those on rows, with directions and lifts.</summary>
internal sealed class RwHypotheses : Hypotheses<RwType>
{
    private readonly NameSupply _names;
    private readonly RwDirection _direction;
    private readonly Dictionary<string, RwType> _model = [];

    /// <summary>Makes hypotheses about a variable that stands for the given fields.</summary>
    public RwHypotheses(RwTermGenerator terms, List<Field<RwType>> fields)
        : base(terms.Choices, terms.Shapes)
    {
        _names = terms.Names;
        _direction = !IsDirected && Choices.OneIn(3) ? RwDirection.R : RwDirection.L;
        Whole = Keep(RowVariable(fields), fields);
        Choices.OneOf(Patterns)(Whole, fields);
        Consequences.AddRange(
            Givens.OfType<RwType.Concat>().Take(1)
                .Select(fact => new RwType.Contain(RwDirection.R, fact.Right, fact.Whole)));
        if (Choices.OneIn(3))
        {
            var function = terms.Types.Lifter();
            RwType Lifted(RwType row) => Witnessed(Lift(function, row));
            Consequences.AddRange(Consequences.ConvertAll<RwType>(fact => fact is RwType.Concat(var a, var b, var c)
                ? new RwType.Concat(Lifted(a), Lifted(b), Lifted(c))
                : fact is RwType.Contain(var direction, var part, var whole)
                    ? new RwType.Contain(direction, Lifted(part), Lifted(whole))
                    : throw new UnreachableException()));
        }

        AddTrivial();
    }

    public RwType Whole { get; }

    public List<RwTypeBinder> Binders { get; } = [];

    /// <summary>The abstract types of which a caller can supply a value.</summary>
    public List<RwType> Inhabited { get; } = [];

    protected override bool IsDirected => !Shapes.Theory.AllowsSwap;

    /// <summary>A type at the instance where the givens hold.</summary>
    public RwType Instantiate(RwType type) => type.Rewrite(part => part switch
    {
        RwType.Var variable => _model.GetValueOrDefault(variable.Name, part),
        RwType.App(RwType.Lam function, var row) => Lift(function, row),
        _ => part,
    });

    protected override List<Field<RwType>> Reorder(List<Field<RwType>> fields) => Shapes.Permute(fields);

    protected override RwType RowVariable(List<Field<RwType>> fields) =>
        Witnessed(Variable("r", new RwKind.Row(Star), Row(fields)));

    protected override RwType Literal(IEnumerable<Field<RwType>> fields) => Row(fields);

    protected override RwType Singleton(Field<RwType> field)
    {
        RwType label = new RwType.Label(field.Label), type = field.Type;
        if (Choices.OneIn(2))
        {
            label = Variable("l", new RwKind.Label(), label);
            Inhabited.Add(new RwType.Lab(label));
        }

        if (Choices.OneIn(2))
        {
            type = Variable("t", Star, type);
            Inhabited.Add(type);
        }

        return Row(label, type);
    }

    protected override RwType Contain(RwType part, RwType whole) => new RwType.Contain(_direction, part, whole);

    protected override RwType Concat(RwType left, RwType right, RwType whole) => new RwType.Concat(left, right, whole);

    protected override RwType Commuting(RwType constraint) => constraint;

    private RwType.Var Variable(string stem, RwKind kind, RwType instance)
    {
        Binders.Add(new RwTypeBinder(_names.Fresh(stem), kind));
        _model[Binders[^1].Name] = instance;
        return new RwType.Var(Binders[^1].Name);
    }

    private RwType Witnessed(RwType row)
    {
        if (row is not RwType.Row && !Inhabited.Contains(Pi(row)))
        {
            Inhabited.AddRange(Instantiate(row) == NoFields ? [Pi(row)] : [Pi(row), Sigma(row)]);
        }

        return row;
    }
}
