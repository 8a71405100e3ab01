using Rows.Syntax;
using static Rows.Testing.RhoForms;
using Known = Rows.Testing.Known<Rows.Syntax.RhoTerm, Rows.Syntax.RhoType>;
using Room = Rows.Testing.Room<Rows.Syntax.RhoType>;

namespace Rows.Testing;

/// <summary>
/// Makes programs that ML with rows accepts, with no annotation. Each function is made for a polymorphic type, which is
/// not written, and is called at instances of it. Fields and arms stand in random order.
/// </summary>
internal sealed class MlProgramGenerator
{
    private static readonly ImmutableArray<RhoDecl> Helpers = RhoParser.ParseProgram("""
        def mix : Int -> Int -> Int = \a b. mod (a * 31 + b) 1000003
        def below : Int -> Int -> Bool = \a b. a < b
        def without : forall l t r s. <(l) : t> + s ~ r => Lab l -> Pi r -> Pi s = \_ x. prj x
        def set : forall l t r s. <(l) : t> + s ~ r => Lab l -> t -> Pi r -> Pi r = \l v x. {(l) = v} ++ (prj x : Pi s)
        """).Value.Declarations;

    private readonly Choices _choices;
    private readonly NameSupply _names = new();
    private readonly MlTypeGenerator _types;
    private readonly List<MlFunction> _functions = [];

    public MlProgramGenerator(Choices choices) => (_choices, _types) = (choices, new MlTypeGenerator(choices, _names));

    /// <summary>Some functions, and a <c>main</c> that holds two calls of each.</summary>
    public RhoProgram Program()
    {
        var definitions = _choices.Many(1, 4, Function);
        _types.BeginFunction();
        var calls = _functions.Concat(_functions).ToList()
            .ConvertAll(function => _choices.Nested(() => Call(function, null, new Room([], 1))!.Term));
        var main = RhoBuilder.Record(calls.Select(call => RhoBuilder.Field(_names.Fresh("m"), call)));
        var mentioned = definitions.Select(definition => definition.Body).Append(main)
            .SelectMany(body => body.FreeVariables()).ToHashSet();
        return new RhoProgram(
        [
            .. Helpers.Where(helper => mentioned.Contains(((RhoDecl.Def)helper).Name)),
            .. definitions,
            new RhoDecl.Def("main", null, main),
        ]);
    }

    private static RhoTerm Call(string name, params IEnumerable<RhoTerm> arguments) =>
        new RhoTerm.Var(name).Call(arguments);

    private static RhoTerm Remove(RhoTerm record, string label) => Call("without", RhoBuilder.Label(label), record);

    // The variables, and all that selection reaches from them.
    private static List<Known> Paths(Room room)
    {
        List<Known> paths =
            [.. room.Variables.Select(variable => new Known(Call(variable.Name), variable.Type))];
        for (var i = 0; i < paths.Count; i++)
        {
            if (paths[i] is var (record, type) && MlRow.Of(type) is { IsVariant: false } row)
            {
                paths.AddRange(
                    row.Fields.Select(field => new Known(record.Select(field.Key), field.Value)));
            }
        }

        return paths;
    }

    private RhoDecl.Def Function()
    {
        _types.BeginFunction();
        var parameters = _choices.Many(1, 3, _types.Parameter);
        var result = _types.Any(2, hasFunctions: false);
        var body = Lambda(parameters, result, new Room([], 3 + (Math.Min(_choices.Size, 100) / 8)));
        _functions.Add(new MlFunction(_names.Fresh("f"), [.. parameters, result]));
        return new RhoDecl.Def(_functions[^1].Name, null, body);
    }

    private RhoTerm Term(RhoType type, Room room)
    {
        var record = MlRow.Of(type) is { IsVariant: false } row ? row : null;
        return _choices.ByRule<RhoTerm>(
            (2, () => Introduce(type, room)),
            (5, () => Path(type, room)),
            (room.Weight(6), () => AnyCall(type, room)?.Term),
            (room.Weight(3), () => Case(type, room)),
            (room.Weight(1), () => If(type, room.Split(2))),
            (room.Weight(2), () => Let(type, room.Split(2))),
            (room.Weight(1), () => Fold(type, room.Split(3))),
            (room.Weight(1), () => Select(type, room.Split(1))),
            (room.Weight(2, record is not null), () => Extend(record!, room.Split(2))),
            (room.Weight(2, record is not null), () => Restrict(record!, room.Split(1))),
            (room.Weight(2, record is not null), () => Update(record!, room.Split(2))));
    }

    private RhoTerm Introduce(RhoType type, Room room) => type switch
    {
        RhoType.Var => Call(room.Named(type)[0]),
        RhoType.Con when room.Fuel > 0 =>
            Call(type == Int ? "mix" : "below", Term(Int, room.Split(2)), Term(Int, room.Split(2))),
        RhoType.Con => type == Int ? new RhoTerm.Int(_choices.Below(100)) : new RhoTerm.Bool(_choices.OneIn(2)),
        RhoType.Arrow(var from, var to) => Lambda([from], to, room.Split(1)),
        RhoType.App(_, var item) when room.Fuel > 0 && _choices.OneIn(3) && _types.Any(1) is var source =>
            Call("map", Lambda([source], item, room.Split(2)), Term(Apply("List", source), room.Split(2))),
        RhoType.App(_, var item) => new RhoTerm.List(_choices.Many(0, 2, () => Term(item, room.Split(2)))),
        _ => Introduce(MlRow.Of(type)!, room),
    };

    private RhoTerm Introduce(MlRow row, Room room)
    {
        var inner = room.Split(row.IsVariant ? 1 : row.Fields.Count);
        RhoField Field(string label) => RhoBuilder.Field(label, Term(row.Fields[label], inner));
        if (row.IsVariant)
        {
            return RhoBuilder.Variant(Field(_choices.OneOf([.. row.Fields.Keys]))).Inj();
        }

        if (row.Tail is null)
        {
            return RhoBuilder.Record(_choices.Shuffle(row.Fields.Keys).Select(Field));
        }

        // An open record can only be made from another with its tail, such as the parameter that brought the tail.
        var (source, type) = _choices.OneOf([.. Paths(room).Where(path => MlRow.Of(path.Type)?.Tail == row.Tail)]);
        var had = MlRow.Of(type)!.Fields;
        var rest = _choices.Shuffle(had.Except(row.Fields).Select(field => field.Key)).Aggregate(source, Remove);
        return _choices.Shuffle(row.Fields.Except(had).Select(field => field.Key))
            .Aggregate(rest, (record, label) => RhoBuilder.Record(Field(label)).Concat(record));
    }

    private RhoTerm Lambda(ImmutableArray<RhoType> parameters, RhoType result, Room room)
    {
        if (parameters.IsEmpty)
        {
            return Term(result, room);
        }

        var name = _names.Fresh("x");
        return new RhoTerm.Lam(name, Lambda(parameters[1..], result, room.With(name, parameters[0])));
    }

    private RhoTerm? Path(RhoType type, Room room) =>
        _choices.OneOfOrNull(Paths(room).Where(path =>
            path.Type == type || (room.Fuel > 0 && path.Type is RhoType.Arrow arrow && arrow.Codomain == type))) switch
        {
            null => null,
            var (term, found) when found == type => term,
            var (function, found) => function.Call(Term(((RhoType.Arrow)found).Domain, room.Split(1))),
        };

    private Known? AnyCall(RhoType? result, Room room) =>
        _choices.OneOfOrNull(_functions) is { } function ? Call(function, result, room) : null;

    private Known? Call(MlFunction function, RhoType? result, Room room) =>
        _types.Instance(function.ParametersAndResult, result) is [.. var parameters, var own]
            ? new(Call(function.Name, [.. parameters.Select(type => Term(type, room.Split(parameters.Length)))]), own)
            : null;

    private RhoTerm.If If(RhoType type, Room room) =>
        new(Term(Bool, room.Split(2)), Term(type, room), Term(type, room));

    private RhoTerm.Let Let(RhoType type, Room room)
    {
        var (value, bound) = _choices.ByRule(
            (1, () => _types.Any(2) is var any ? new Known(Term(any, room), any) : null),
            (1, () => AnyCall(null, room)));
        var name = _names.Fresh("x");
        return new RhoTerm.Let(name, null, value, Term(type, room.With(name, bound)));
    }

    private RhoTerm Fold(RhoType type, Room room)
    {
        var item = _types.Any(1);
        return Call("foldl", Lambda([type, item], type, room), Term(type, room), Term(Apply("List", item), room));
    }

    private RhoTerm Case(RhoType type, Room room)
    {
        var (subject, variant) = _choices.ByRule(
            (1, () => _types.Data(isVariant: true, 2).Type is var any
                ? new Known(Term(any, room.Split(2)), any)
                : null),
            (4, () => _choices.OneOfOrNull(
                Paths(room).Where(path => MlRow.Of(path.Type) is { IsVariant: true, Fields.IsEmpty: false }))));
        var row = MlRow.Of(variant)!;
        var listed = _choices.Shuffle(_choices.Some(row.Fields.Keys).DefaultIfEmpty(row.Fields.Keys.First()));
        RhoArm Arm(string? label, RhoType bound)
        {
            var name = _names.Fresh("x");
            var body = Term(type, room.Split(listed.Length).With(name, bound));
            return new RhoArm(label is null ? null : RhoBuilder.Label(label), name, body);
        }

        List<RhoArm> arms = [.. listed.Select(label => Arm(label, row.Fields[label]))];
        var rest = row.Without(listed);
        if (rest is not { Fields.IsEmpty: true, Tail: null } || _choices.OneIn(8))
        {
            arms.Add(Arm(null, rest.Type));
        }

        return subject.Case(arms);
    }

    private RhoTerm? Select(RhoType type, Room room) =>
        _types.Data(isVariant: false, 1) is var row && _choices.OneOfOrNull(_types.Absent(row)) is { } label
            ? Term(row.With(label, type).Type, room).Select(label)
            : null;

    private RhoTerm? Extend(MlRow row, Room room) => _choices.OneOfOrNull(row.Fields.Keys) is { } label
        ? RhoBuilder.Record(RhoBuilder.Field(label, Term(row.Fields[label], room)))
            .Concat(Term(row.Without(label).Type, room))
        : null;

    private RhoTerm? Restrict(MlRow row, Room room) => _choices.OneOfOrNull(_types.Absent(row)) is { } label
        ? Remove(Term(row.With(label, _types.Any(0)).Type, room), label)
        : null;

    private RhoTerm? Update(MlRow row, Room room) => _choices.OneOfOrNull(row.Fields.Keys) is { } label
        ? Call("set", RhoBuilder.Label(label), Term(row.Fields[label], room), Term(row.Type, room))
        : null;

    private sealed record MlFunction(string Name, ImmutableArray<RhoType> ParametersAndResult);
}
