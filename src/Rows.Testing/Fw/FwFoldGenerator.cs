using Rows.Syntax;
using static Rows.Syntax.FwBuilder;

namespace Rows.Testing;

/// <summary>Draws one induction over a row. Its step gets <c>p ⊙ {t} ~ i</c> and <c>i ⊙ n ~ row</c>.</summary>
internal sealed class FwFoldGenerator(
    Choices choices, FwTermGenerator terms, FwFieldKind kind, ImmutableArray<FwType> goals)
{
    private readonly FwType _row = kind.Row(goals);
    private readonly FwType _labelType = choices.OneIn(4) ? Prod(Types()) : StringType;
    private readonly FwType.Var _field = new(terms.Names.Fresh());
    private readonly FwTerm.Var _extends = new(terms.Names.Fresh());
    private readonly FwTerm.Var _completes = new(terms.Names.Fresh());
    private readonly FwTerm.Var _label = new(terms.Names.Fresh());
    private readonly FwTerm.Var _acc = new(terms.Names.Fresh());

    private FwType Singleton => Types(_field);

    // {t} ≲ i ≲ row
    private FwTerm FieldInRow =>
        new FwTerm.Compose(kind.Kind, Singleton, _row, _extends.Project(3), _completes.Project(2));

    /// <summary>Builds a record again, a field at a time.</summary>
    public FwTerm Copy(FwTerm record) => Let(terms.Names.Fresh(), record, whole =>
    {
        var source = choices.OneIn(3)
            ? Call(_completes, 0, Call(_completes.Project(2), 0, whole), Call(_completes.Project(3), 0, whole))
            : whole;
        var step = Call(_extends, 0, _acc, Call(FieldInRow, 0, source));
        return Induction(done => FwEvidence.Record(kind.View, done), step, Tuple());
    });

    /// <summary>Builds a function on a variant again, a case at a time.</summary>
    public FwTerm Dispatch(FwTerm handler, FwType result) => Let(terms.Names.Fresh(), handler, whole =>
    {
        var one = Lam("y", FwEvidence.Variant(kind.View, Singleton), y => whole.Apply(Call(FieldInRow, 1, y)));
        return Induction(
            done => Arrow(FwEvidence.Variant(kind.View, done), result),
            _extends.Project(1).Instantiate(kind.View, result).Apply(_acc, one),
            Lam("y", Sum(Types()), y => y.Case(result)));
    });

    /// <summary>Computes a value from the labels.</summary>
    public FwTerm Accumulate(FwType goal, Room<FwType> room)
    {
        var step = goal == StringType && _labelType == StringType
            ? Var("strAppend").Apply(_acc, _label)
            : terms.Term(goal, room.With(_label.Name, _labelType).With(_acc.Name, goal));
        return Induction(_ => goal, step, terms.Term(goal, room));
    }

    private FwTerm Call(FwTerm evidence, int part, params FwTerm[] arguments) =>
        evidence.Project(part).Instantiate(kind.View).Apply(arguments);

    private FwTerm Induction(Func<FwType, FwType> motive, FwTerm body, FwTerm start)
    {
        var (k, rows, names) = (kind.Kind, ListKind(kind.Kind), terms.Names);
        FwTerm Step(FwType p, FwType i, FwType n) =>
            new FwTerm.Lam(_extends.Name, FwEvidence.Concat(k, p, Singleton, i),
                new FwTerm.Lam(_completes.Name, FwEvidence.Concat(k, i, n, _row),
                    new FwTerm.Lam(_label.Name, _labelType, new FwTerm.Lam(_acc.Name, motive(p), body))));

        var overRows = TypeLam(names.Fresh(), rows, p => TypeLam(names.Fresh(), rows, i =>
            TypeLam(names.Fresh(), rows, n => Step(p, i, n))));
        var labels = goals.Select((_, place) => _labelType == StringType ? Text(Literals.Integer(place)) : Tuple());
        return new FwTerm.Fold(k, kind.Fields(goals), _labelType, [.. labels])
            .Instantiate(Fun(names.Fresh(), rows, motive))
            .Apply(new FwTerm.TypeLam(names.Fresh(), Star, new FwTerm.TypeLam(_field.Name, k, overRows)), start);
    }
}
