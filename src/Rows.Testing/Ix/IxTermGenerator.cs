using Rows.Syntax;
using static Rows.Syntax.IxBuilder;
using static Rows.Testing.IxGoals;
using Room = Rows.Testing.Room<Rows.Syntax.IxTerm>;

namespace Rows.Testing;

/// <summary>Draws a term that checks against a type, from the type downward.</summary>
internal sealed class IxTermGenerator
{
    private readonly Choices _choices;
    private readonly NameSupply _names = new();

    public IxTermGenerator(Choices choices) => (_choices, Goals) = (choices, new IxGoals(choices, _names, Term));

    public IxGoals Goals { get; }

    public IxTerm Term(IxTerm goal, Room room)
    {
        var variables = room.Named(goal);
        return _choices.Pick(
            (room.Fuel > 3 ? 4 : 8, () => Introduction(goal, room)),
            (variables.Length == 0 ? 0 : room.Fuel > 3 ? 2 : 14, () => Var(_choices.OneOf(variables))),
            (room.Weight(8, !room.Variables.IsEmpty), () => Use(_choices.OneOf(room.Variables), goal, room.Split(1))),
            (room.Weight(8), () => Cut(Goals.Any(room), goal, room.Split(2))),
            (room.Weight(2), () => Application(Goals.Any(room), goal, room.Split(2))),
            (room.Weight(2), () => Binding(Goals.Any(room), goal, room.Split(2))),
            (room.Weight(2), () => Instantiation(goal, room.Split(2))),
            (room.Weight(2), () => Selection(goal, room.Split(1))));
    }

    /// <summary><c>\x. M</c>, with or without its domain.</summary>
    public IxTerm Lambda(IxTerm from, IxTerm to, Room room)
    {
        var x = _names.Fresh();
        return new IxTerm.Lam(x, _choices.OneIn(3) ? Goals.Written(from) : null, Term(to, room.With(x, from)));
    }

    /// <summary>A function that takes its argument apart.</summary>
    public IxTerm Observer(IxTerm from, IxTerm to, Room room)
    {
        var x = _names.Fresh();
        return new IxTerm.Lam(x, from, Use((x, from), to, room.With(x, from)).As(to));
    }

    private IxTerm Inferable(IxTerm goal, Room room) => Term(goal, room) switch
    {
        var term when term is IxTerm.Var or IxTerm.App or IxTerm.Fst or IxTerm.Snd or IxTerm.Numeral or IxTerm.Suc
            or IxTerm.ElimNat or IxTerm.ElimIx or IxTerm.ElimSum or IxTerm.ElimEq => term,
        var term => term.As(Goals.Written(goal)),
    };

    private IxTerm Introduction(IxTerm goal, Room room) => goal switch
    {
        IxTerm.Nat => room.Fuel > 0 && _choices.OneIn(2) ? Suc(Term(Nat, room.Split(1))) : Numeral(_choices.Below(4)),
        IxTerm.Top => Tt,
        IxTerm.Eq => Refl,
        IxTerm.Ix(IxTerm.Numeral(var bound)) => bound > 1 && _choices.OneIn(3)
            ? FSuc(Term(Ix(Numeral(bound - 1)), room.Split(1)))
            : Index(_choices.Below((int)bound)),
        IxTerm.Ix(IxTerm.Suc(var last)) => _choices.OneIn(2) ? LastIndex(last) : FZero,
        IxTerm.Sum(var left, var right) =>
            _choices.OneIn(2) ? Inr(Term(right, room.Split(1))) : Inl(Term(left, room.Split(1))),
        IxTerm.Pi(Unused, var from, var to) => Lambda(from, to, room),
        IxTerm.Pi(_, IxTerm.Ix, var table) when Fields(table) is var fields =>
            Tabulate(fields, type => type, field => Term(field, room.Split(fields.Length))),
        IxTerm.Pi pi => DependentLambda(pi, room),
        IxTerm.Sigma(Unused, var left, var right) => Pair(Term(left, room.Split(2)), Term(right, room.Split(2))),
        IxTerm.Sigma(_, IxTerm.Ix, var table) when AnyField(table) is var (index, payload) =>
            Pair(index, Term(payload, room.Split(1))),
        IxTerm.Sigma(var n, _, var body) when Inferable(Nat, room.Split(2)) is var number =>
            Pair(number, Term(body.Substitute(n, number), room.Split(2))),
        _ => Var(_choices.OneOf(room.Named(goal))),
    };

    private (IxTerm Index, IxTerm Type) AnyField(IxTerm table) =>
        _choices.OneOf([.. Fields(table).Select((type, place) => (Index(place), type))]);

    // elimNat (λn. Ix (Suc n)) FZero (λ_ i. FSuc i) last
    private IxTerm LastIndex(IxTerm last) =>
        ElimNat(Lam(_names.Fresh(), n => Ix(Suc(n))), FZero, Constant(Lam(_names.Fresh(), FSuc)), last);

    private IxTerm.Lam DependentLambda(IxTerm.Pi goal, Room room)
    {
        var x = _names.Fresh();
        var body = goal.Body.Substitute(goal.Name, Var(x));

        // The witness of a type must be bound before anything else.
        return new IxTerm.Lam(
            x, null, goal.Domain == Star ? Introduction(body, room) : Term(body, room.With(x, goal.Domain)));
    }

    // A function on indices, of type (i : Ix n) → result (table i), with an entry for each field.
    private IxTerm.Lam Tabulate(ImmutableArray<IxTerm> fields, Func<IxTerm, IxTerm> result, Func<IxTerm, IxTerm> entry)
    {
        var (i, j) = (_names.Fresh(), _names.Fresh());
        return new IxTerm.Lam(i, Ix(Numeral(fields.Length)), fields.IsEmpty
            ? ElimEmpty(result(Goals.Table(fields, Var(i))), Var(i))
            : ElimIx(
                new IxTerm.Lam(j, null, result(Goals.Table(fields, Var(j)))),
                entry(fields[0]),
                Tabulate(fields[1..], result, entry),
                Var(i)));
    }

    private IxTerm Use((string Name, IxTerm Type) variable, IxTerm goal, Room room) =>
        Elimination(Var(variable.Name), variable.Type, goal, room);

    private IxTerm Cut(IxTerm type, IxTerm goal, Room room) => Elimination(Inferable(type, room), type, goal, room);

    private IxTerm Elimination(IxTerm subject, IxTerm type, IxTerm goal, Room room)
    {
        var half = room.Split(2);
        IxTerm Motive() => Constant(Goals.Written(goal));
        IxTerm Then(IxTerm value, IxTerm result) => result == goal ? value : Named(null, value, result, goal, room);
        return type switch
        {
            IxTerm.Nat => ElimNat(Motive(), Term(goal, half), NatStep(goal, half), subject),
            IxTerm.Ix(IxTerm.Numeral(> 1 and var bound)) =>
                ElimIx(Motive(), Term(goal, half), Lambda(Ix(Numeral(bound - 1)), goal, half), subject),
            IxTerm.Ix => ElimIx(Motive(), Term(goal, half), Constant(Term(goal, half)), subject),
            IxTerm.Sum(var left, var right) =>
                ElimSum(Motive(), Lambda(left, goal, half), Lambda(right, goal, half), subject),
            IxTerm.Eq(var left, var right) => _choices.OneIn(2)
                ? Then(ElimEq(Lam(_names.Fresh(), y => Constant(Eq(y, left))), Refl, subject), Eq(right, left))
                : ElimEq(Constant(Motive()), Term(goal, room), subject),
            IxTerm.Pi(Unused, var from, var to) => Then(subject.Apply(Term(from, half)), to),
            IxTerm.Pi(_, IxTerm.Ix, var table) when AnyField(table) is var (index, field) =>
                Then(subject.Apply(index), field),
            IxTerm.Pi(var a, IxTerm.Sort, IxTerm.Pi(var x, _, var body))
                when Goals.PartOf(goal) is var part && Inferable(part, half) is var witness =>
                Then(subject.Apply(part, witness), body.Substitute(a, part).Substitute(x, witness)),
            IxTerm.Pi(var n, _, var body) when Inferable(Nat, half) is var number =>
                Then(subject.Apply(number), body.Substitute(n, number)),
            IxTerm.Sigma(Unused, var left, var right) =>
                _choices.OneIn(2) ? Then(subject.Snd(), right) : Then(subject.Fst(), left),
            IxTerm.Sigma(_, IxTerm.Ix, var table) => Dispatch(subject, Fields(table), goal, half),
            IxTerm.Sigma(var n, _, var body) => Then(subject.Snd(), body.Substitute(n, subject.Fst())),
            _ => Then(subject, type),
        };
    }

    private IxTerm Dispatch(IxTerm variant, ImmutableArray<IxTerm> cases, IxTerm goal, Room room)
    {
        var handlers = Tabulate(cases, payload => Arrow(payload, goal), payload => Lambda(payload, goal, room));
        return Let(_names.Fresh(), variant, pair => handlers.Apply(pair.Fst(), pair.Snd())).As(goal);
    }

    private IxTerm.Lam NatStep(IxTerm goal, Room room)
    {
        var n = _names.Fresh();
        return new IxTerm.Lam(n, null, Lambda(goal, goal, room.With(n, Nat)));
    }

    private IxTerm.Let Named(IxTerm? annotation, IxTerm value, IxTerm type, IxTerm goal, Room room)
    {
        var x = _names.Fresh();
        return new IxTerm.Let(x, annotation, value, Term(goal, room.With(x, type)));
    }

    private IxTerm.Let Binding(IxTerm type, IxTerm goal, Room room) =>
        Named(Goals.Written(type), Term(type, room), type, goal, room);

    private IxTerm Application(IxTerm from, IxTerm goal, Room room)
    {
        var x = _names.Fresh();
        var function = _choices.OneIn(2)
            ? Inferable(Arrow(from, goal), room)
            : new IxTerm.Lam(x, Goals.Written(from), Inferable(goal, room.With(x, from)));
        return function.Apply(Term(from, room));
    }

    // Abstracts a part of the goal:  (M : (a : ⋆) → a → goal[a/part]) part (N : part)
    private IxTerm Instantiation(IxTerm goal, Room room)
    {
        var (a, part) = (_names.Fresh(), Goals.PartOf(goal));
        var scheme = new IxTerm.Pi(a, Star, Arrow(Var(a), Replace(goal, part, Var(a))));
        return Inferable(scheme, room).Apply(Goals.Written(part), Term(part, room));
    }

    private IxTerm Selection(IxTerm goal, Room room)
    {
        var others = _choices.Many(0, 2, () => _choices.OneIn(2) ? Goals.Any(room, 0) : goal);
        var index = _choices.Between(0, others.Length);
        return Inferable(Goals.Record(others.Insert(index, goal)), room).Apply(Index(index));
    }
}
