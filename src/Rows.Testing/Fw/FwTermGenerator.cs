using Rows.Syntax;
using static Rows.Syntax.FwBuilder;
using Room = Rows.Testing.Room<Rows.Syntax.FwType>;

namespace Rows.Testing;

/// <summary>Draws a term from its type downward. Every term ends, a few of them with a run-time error.</summary>
internal sealed class FwTermGenerator
{
    private readonly Choices _choices;
    private readonly FwEvidenceUses _evidence;

    public FwTermGenerator(Choices choices)
    {
        _choices = choices;
        Goals = new FwGoals(choices, Names);
        _evidence = new FwEvidenceUses(choices, this);
    }

    public NameSupply Names { get; } = new();

    public FwGoals Goals { get; }

    public FwTerm Term(FwType goal, Room room)
    {
        var variables = room.Named(goal);
        return _choices.Pick(
            (room.Fuel > 3 ? 4 : 8, () => Introduction(goal, room)),
            (variables.Length == 0 ? 0 : room.Fuel > 3 ? 2 : 14, () => Var(_choices.OneOf(variables))),
            (room.Weight(5, !room.Variables.IsEmpty), () => Use(_choices.OneOf(room.Variables), goal, room)),
            (room.Weight(8), () => _evidence.Term(goal, room)),
            (room.Weight(3), () => Application(Goals.Any(room), goal, room.Split(2))),
            (room.Weight(3), () => Binding(Goals.Any(room), goal, room.Split(2))),
            (room.Weight(2), () => Instantiation(goal, room.Split(2))),
            (room.Weight(1), () => Projection(goal, room)),
            (room.Weight(2), () => Cases(_choices.Many(1, 3, () => Goals.Any(room, 1)), goal, room)),
            (room.Weight(1), () => Conditional(goal, room.Split(3))),
            (room.Weight(1), () => Loop(goal, room.Split(2))),
            (room.Weight(2), () => Primitive(goal, room.Split(2))));
    }

    /// <summary><c>\(x : from). E</c></summary>
    public FwTerm Lambda(FwType from, FwType to, Room room)
    {
        var x = Names.Fresh();
        return new FwTerm.Lam(x, Goals.Written(from), Term(to, room.With(x, from)));
    }

    private FwTerm Introduction(FwType goal, Room room) => goal switch
    {
        FwType.Var("Int") => Int(_choices.Below(100)),
        FwType.Var("Bool") => Bool(_choices.OneIn(2)),
        FwType.Var("Float") => Float(_choices.OneOf(0, 1.5, -2, 1e300)),
        FwType.Var("String") => Text(_choices.OneOf("", "a", "b", "\"λ\n")),
        FwType.Arrow(var from, var to) => Lambda(from, to, room),
        FwType.Forall forall => TypeLambda(forall, room),
        FwType.Prod(FwType.List(var items, _)) => Tuple(items.Select(item => Term(item, room.Split(items.Length)))),
        FwType.Sum(FwType.List row) => Injection(row, _choices.Below(row.Items.Length), room.Split(1)),
        FwType.App(FwType.Var("List"), var item) =>
            List(Goals.Written(item), _choices.Many(0, 2, () => Term(item, room.Split(2)))),
        FwType.App(FwType.Var("Option"), var item) =>
            _choices.OneIn(2) ? Call("Some", item, Term(item, room.Split(1))) : Call("None", item),
        FwType.App(FwType.Var(FwGoals.Box), var item) => Call(FwGoals.Box, item, Term(item, room.Split(1))),
        _ => Var(_choices.OneOf(room.Named(goal))),
    };

    private FwTerm Injection(FwType.List row, int index, Room room) =>
        Inject(index, Goals.WrittenRow(row), Term(row.Items[index], room));

    private FwTerm.TypeLam TypeLambda(FwType.Forall goal, Room room)
    {
        var a = Names.Fresh();
        var body = goal.Body.Substitute(goal.Name, TypeVar(a));

        // A body that mentions the variable is a function of its witness, which must be bound before anything else.
        return new FwTerm.TypeLam(a, goal.Kind, body == goal.Body ? Term(body, room) : Introduction(body, room));
    }

    // Takes a variable apart, so that what is bound gets used.
    private FwTerm Use((string Name, FwType Type) variable, FwType goal, Room room)
    {
        var (x, half) = (Var(variable.Name), room.Split(2));
        return variable.Type switch
        {
            FwType.Arrow(var from, var to) => Continue(x.Apply(Term(from, half)), to, goal, half),
            FwType.Prod(FwType.List([_, ..] items, _)) when _choices.Below(items.Length) is var index =>
                Continue(x.Project(index), items[index], goal, room.Split(1)),
            FwType.Sum(FwType.List(var items, _)) =>
                x.Case(items.Select(item => Lambda(item, goal, room.Split(items.Length)))),
            FwType.Forall(var a, FwKind.Star, var body) when Goals.PartOf(goal) is var type =>
                Continue(x.Instantiate(type), body.Substitute(a, type), goal, room.Split(1)),
            FwType.Var("Bool") => If(x, Term(goal, half), Term(goal, half)),
            _ => Continue(x, variable.Type, goal, room.Split(1)),
        };
    }

    private FwTerm Continue(FwTerm value, FwType type, FwType goal, Room room) =>
        type == goal ? value : Named(value, type, goal, room);

    private FwTerm.Let Named(FwTerm value, FwType type, FwType goal, Room room)
    {
        var x = Names.Fresh();
        return new FwTerm.Let(x, value, Term(goal, room.With(x, type)));
    }

    private FwTerm.Let Binding(FwType type, FwType goal, Room room) => Named(Term(type, room), type, goal, room);

    private FwTerm Application(FwType from, FwType goal, Room room) =>
        Term(Arrow(from, goal), room).Apply(Term(from, room));

    // Abstracts a part of the goal:  (E : ∀a. witness → goal[witness/part]) [argument] (F : part)
    private FwTerm Instantiation(FwType goal, Room room)
    {
        var (a, b, part) = (Names.Fresh(), Names.Fresh(), Goals.PartOf(goal));
        var (kind, argument) = _choices.Pick<(FwKind, FwType)>(
            (2, () => (Star, Goals.Written(part))),
            (1, () => (Arrow(Star, Star), new FwType.Lam(b, Star, FwGoals.Replace(part, IntType, TypeVar(b))))),
            (part is FwType.Prod ? 4 : 0, () => (ListKind(Star), Goals.WrittenRow(((FwType.Prod)part).Items))));
        var witness = FwGoals.Witness(a, kind);
        var scheme = new FwType.Forall(a, kind, Arrow(witness, FwGoals.Replace(goal, part, witness)));
        return Term(scheme, room).Instantiate(argument).Apply(Term(part, room));
    }

    private FwTerm Projection(FwType goal, Room room)
    {
        var others = _choices.Many(0, 2, () => _choices.OneIn(2) ? Goals.Any(room, 1) : goal);
        var index = _choices.Between(0, others.Length);
        return Term(Prod(Types(others.Insert(index, goal))), room.Split(1)).Project(index);
    }

    private FwTerm.Case Cases(ImmutableArray<FwType> cases, FwType goal, Room room)
    {
        var each = room.Split(cases.Length + 1);
        return new FwTerm.Case(
            _choices.OneIn(3) ? Goals.Written(goal) : null,
            Term(Sum(Types(cases)), each),
            [.. cases.Select(payload => Term(Arrow(payload, goal), each))]);
    }

    private FwTerm Conditional(FwType goal, Room room) => If(Term(BoolType, room), Term(goal, room), Term(goal, room));

    // A function that counts down, bound alone or in a tuple, as a recursive dictionary is.
    private FwTerm.LetRec Loop(FwType goal, Room room)
    {
        var (self, n, acc, inTuple) = (Names.Fresh(), Names.Fresh(), Names.Fresh(), _choices.OneIn(3));
        var (go, signature) = (inTuple ? Var(self).Project(0) : Var(self), Arrow(IntType, Arrow(goal, goal)));
        var again = go.Apply(Var("intSub").Apply(Var(n), Int(1)), Term(goal, room.With(n, IntType).With(acc, goal)));
        var function = new FwTerm.Lam(
            n, IntType, new FwTerm.Lam(acc, goal, If(Var("intEq").Apply(Var(n), Int(0)), Var(acc), again)));
        var (times, start) = (Int(_choices.Below(3)), Term(goal, room));
        return inTuple
            ? new(self, Prod(Types(signature, goal)), Tuple(function, start), go.Apply(times, Var(self).Project(1)))
            : new(self, signature, function, go.Apply(times, start));
    }

    private FwTerm Primitive(FwType goal, Room room) => _choices.Pick(
        (12, () => Operation(goal, room)),
        (3, () => Call(FwDecl.Unwrapper(FwGoals.Box), goal, Term(TypeVar(FwGoals.Box).Apply(goal), room))),
        (3, () => OptionCases(Goals.Any(room, 1), goal, room)),
        (1, () => Call("listHead", goal, Term(TypeVar("List").Apply(goal), room))),
        (1, () => Call("error", goal, Text(Names.Fresh()))));

    private FwTerm Operation(FwType goal, Room room)
    {
        FwTerm On(string name, params FwType[] operands) => Var(name).Apply(operands.Select(type => Term(type, room)));
        return goal switch
        {
            FwType.Var("Int") => On(_choices.OneOf("intSub", "intAdd", "intMul", "mod", "intCompare"), goal, goal),
            FwType.Var("Float") => _choices.OneIn(2) ? On("floatDiv", goal, goal) : On("toFloat", IntType),
            FwType.Var("String") => _choices.OneIn(2) ? On("strAppend", goal, goal) : On("intShow", IntType),
            FwType.Var("Bool") => _choices.OneIn(2)
                ? Call("isEmpty", IntType, Term(TypeVar("List").Apply(IntType), room))
                : On("intEq", IntType, IntType),
            FwType.Arrow(FwType.Var("Int"), FwType.Var("Int")) => On("intSub", IntType),
            FwType.App(FwType.Var("List"), var item) => _choices.OneIn(4)
                ? Call("listTail", item, Term(goal, room))
                : Call("cons", item, Term(item, room), Term(goal, room)),
            _ => Introduction(goal, room),
        };
    }

    private FwTerm OptionCases(FwType content, FwType goal, Room room) => Var("option").Instantiate(content, goal)
        .Apply(Term(goal, room), Term(Arrow(content, goal), room), Term(TypeVar("Option").Apply(content), room));

    private FwTerm Call(string name, FwType type, params FwTerm[] arguments) =>
        Var(name).Instantiate(Goals.Written(type)).Apply(arguments);
}
