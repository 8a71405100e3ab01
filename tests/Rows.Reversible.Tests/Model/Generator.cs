using static Rows.Reversible.ReversibleBuilder;

namespace Rows.Reversible.Tests.Model;

/// <summary>
/// Makes well-typed terms by running the source's declarative rules backwards, splitting the variables at random.
/// A method gives null where its choices have left it variables that it cannot place.
/// </summary>
internal sealed class Generator(int seed)
{
    private const int Tries = 4;
    private const int LargestType = 6;

    private readonly Random _random = new(seed);
    private int _names;

    private enum Mode
    {
        Term,
        Pattern,

        /// <summary>Constructors, variables and <c>|</c>.</summary>
        Data,

        /// <summary>Constructors and variables.</summary>
        Plain,
    }

    public Space Type(bool mayBeEmpty = true) =>
        Repeat(() => Type(2, mayBeEmpty) is { Count: <= LargestType } type ? type : null);

    public TypedTerm Term() => Chance(3) ? Closed(Type()) : Function();

    public TypedTerm Function() => Closed(FunctionType());

    /// <summary>First-order cases of one type, with or without <c>|</c> in their sides.</summary>
    public List<TypedTerm> Cases(bool withChoices)
    {
        var (type, mode) = (FunctionType(), withChoices ? Mode.Data : Mode.Plain);
        return [.. Enumerable.Range(0, 1 + _random.Next(4)).Select(_ => Repeat(() => Case(type, [], 2, mode, mode)))];
    }

    public static TypedTerm Union(IEnumerable<TypedTerm> terms) =>
        terms.Aggregate((left, right) => new TypedTerm(left.Term.Or(right.Term), left.Type, left, right));

    private static T Repeat<T>(Func<T?> make)
        where T : class => Enumerable.Range(0, int.MaxValue).Select(_ => make()).OfType<T>().First();

    private static bool Holds(Space type, Space part) => type == part || type switch
    {
        Space.Sum(var left, var right) => Holds(left, part) || Holds(right, part),
        Space.Product(var left, var right) => Holds(left, part) || Holds(right, part),
        Space.Function(var from, var to) => Holds(from, part) || Holds(to, part),
        Space.Folded(var body) => Holds(body, part),
        _ => false,
    };

    private static TypedTerm? Make(Func<ReversibleTerm, ReversibleTerm> form, Space type, TypedTerm? body) =>
        body is null ? null : new TypedTerm(form(body.Term), type, body);

    private static TypedTerm? Make(
        Func<ReversibleTerm, ReversibleTerm, ReversibleTerm> form, Space type, TypedTerm? left, TypedTerm? right) =>
        left is null || right is null ? null : new TypedTerm(form(left.Term, right.Term), type, left, right);

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private TypedTerm Closed(Space type) => Repeat(() => Build(type, [], 4, Mode.Term));

    private Space.Function FunctionType() => Type() is var from && Chance(2) ? new(from, from) : new(from, Type());

    private Space Type(int depth, bool mayBeEmpty) => _random.Next(depth == 0 ? 2 : 9) switch
    {
        0 => mayBeEmpty && Chance(4) ? new Space.None() : Space.Single,
        1 => Space.Bit,
        < 5 => new Space.Sum(Type(depth - 1, mayBeEmpty), Type(depth - 1, mayBeEmpty)),
        < 7 => new Space.Product(Type(depth - 1, mayBeEmpty), Type(depth - 1, mayBeEmpty)),
        7 => new Space.Function(Type(depth - 1, mayBeEmpty), Type(depth - 1, mayBeEmpty)),
        _ => new Space.Folded(Type(depth - 1, mayBeEmpty)),
    };

    private TypedTerm? Build(Space type, Variable[] variables, int depth, Mode mode) =>
        Enumerable.Range(0, depth > 0 ? 2 : Tries)
            .Select(_ => Attempt(type, variables, depth, mode))
            .FirstOrDefault(made => made is not null);

    private TypedTerm? Attempt(Space type, Variable[] variables, int depth, Mode mode)
    {
        if (variables is [var only] && only.Type == type && !Chance(6))
        {
            return new TypedTerm(Var(only.Name), type);
        }

        if (depth > 0 && mode != Mode.Plain && Chance(type is Space.Function ? 3 : 6))
        {
            var one = Build(type, variables, depth - 1, mode);
            return Make(ReversibleBuilder.Or, type, one, Build(type, variables, depth - 1, mode));
        }

        if (variables is [] && depth > 0 && mode <= Mode.Pattern && Chance(8))
        {
            return Make(_ => Var($"n{_names++}"), type, Build(type, [], depth - 1, Mode.Term));
        }

        var (some, others) = Split(variables, (type as Space.Product)?.Left);
        return type switch
        {
            _ when variables is [] && (type.Count == 0 ? Chance(2) : Chance(40)) => new TypedTerm(Empty, type),
            Space.One when variables is [] => new TypedTerm(Unit, type),
            Space.Sum(var left, _) when Chance(2) => Make(Inl, type, Build(left, variables, depth, mode)),
            Space.Sum(_, var right) => Make(Inr, type, Build(right, variables, depth, mode)),
            Space.Product(var left, var right) =>
                Make((a, b) => Pair(a, b), type, Build(left, some, depth, mode), Build(right, others, depth, mode)),
            Space.Folded(var body) => Make(inner => Fold(type.Written, inner), type, Build(body, variables, depth, mode)),
            Space.Function function when mode <= Mode.Pattern => Function(function, variables, depth - 1, mode),
            _ => null,
        };
    }

    private TypedTerm? Function(Space.Function type, Variable[] variables, int depth, Mode mode)
    {
        var ((from, to), (some, others)) = (type, Split(variables, null));
        switch (_random.Next(depth < 0 ? 3 : 0, 6))
        {
            case 0:
                // No annotation states this type, and inference takes a type that nothing decides to have values.
                var middle = Chance(2) && !Holds(from, new Space.None()) ? from : Type(mayBeEmpty: false);
                var first = Build(new Space.Function(from, middle), some, depth, mode);
                var second = Build(new Space.Function(middle, to), others, depth, mode);
                return Make(ReversibleBuilder.Then, type, first, second);
            case 1:
                var state = Type(1, mayBeEmpty: true);
                var body = new Space.Function(new Space.Sum(state, from), new Space.Sum(state, to));
                var arms = Enumerable.Range(0, 1 + _random.Next(5)).Select(_ => Build(body, variables, depth / 2, mode));
                var made = arms.OfType<TypedTerm>().ToList();
                return made is [] ? null : Make(inner => Trace(state.Written, inner), type, Union(made));
            case 2:
                return Make(ReversibleBuilder.Dagger, type, Build(new Space.Function(to, from), variables, depth, mode));
            case 3 when variables is [] && from == to:
                return new TypedTerm(Id, type);
            case var _ when mode == Mode.Term:
                return Case(type, variables, depth, Mode.Pattern, Mode.Term);
            default:
                var input = Build(from, some, depth, some is [] ? Mode.Term : Mode.Data);
                return Make(ReversibleBuilder.To, type, input, Build(to, others, depth, mode));
        }
    }

    private TypedTerm? Case(Space.Function type, Variable[] outer, int depth, Mode left, Mode right)
    {
        // A function pattern may use up an outer variable as its input.
        if (type.From is Space.Function taken && outer is [var input, .. var rest] && input.Type == taken.From)
        {
            Variable[] outputs = [.. Places(taken.To, type.To)];
            var result = Build(taken.To, outputs, depth, left);
            var pattern = Make(ReversibleBuilder.To, taken, new TypedTerm(Var(input.Name), input.Type), result);
            return Close(pattern, outputs, rest);
        }

        Variable[] own = [.. Places(type.From, type.To)];
        return Close(Build(type.From, own, depth, left), own, outer);

        TypedTerm? Close(TypedTerm? pattern, Variable[] bound, Variable[] unused) =>
            pattern is not null
            && Make(ReversibleBuilder.To, type, pattern, Build(type.To, [.. bound, .. unused], depth, right)) is { } made
                ? made with { Binds = [.. bound] }
                : null;
    }

    /// <summary>New variables for some places of a value of the type, which the target also has places for.</summary>
    private IEnumerable<Variable> Places(Space type, Space target) => type switch
    {
        _ when (Holds(target, type) || (type is Space.Function && target is Space.Function)) && Chance(2) =>
            [new Variable($"x{_names++}", type)],
        Space.Sum(var left, var right) => Places(Chance(2) ? left : right, target),
        Space.Product(var left, var right) => [.. Places(left, target), .. Places(right, target)],
        Space.Function(var from, var to) => [.. Places(from, target), .. Places(to, target)],
        Space.Folded(var body) => Places(body, target),
        _ => [],
    };

    private (Variable[] Some, Variable[] Others) Split(Variable[] variables, Space? first)
    {
        var some = Array.FindAll(variables, variable => (first is null || Holds(first, variable.Type)) && Chance(2));
        return (some, [.. variables.Except(some)]);
    }
}
