namespace Rows.Graded.Tests;

/// <summary>
/// Writes terms that would be well typed if there were no grades, with grades scattered through their annotations at
/// random. So whether the checker accepts one turns on its counting alone.
/// </summary>
internal sealed class ProgramGenerator(int seed, string[] grades)
{
    public const string Library = """
        def id : forall {a}. a -> a = \x. x
        def twice : forall {a}. ![+] (a -> a) -> a -> a = \f x. f (f x)
        def first : forall {a} {b}. a -> ![0] b -> a = \x y. x
        def copy : forall {a}. ![+] a -> a * a = \x. pair x x
        def copyBound = \x. pair x x
        def iterate : forall {a}. ![+] a -> (a -> a) -> a * a = \x f. pair x (f x)
        def with : forall (a) (b). a -> (a -> b) -> b = \@a @b x f. f x
        def both : forall {b} {c}. ![+] (forall {a}. a -> a) -> b -> c -> b * c = \f x y. pair (f x) (f y)
        def after : forall {a}. Unit -> ![*] (forall {b}. b -> b) = \u x. x

        """;

    private static readonly Shape Unit = new("Unit");

    private readonly Random _random = new(seed);
    private int _names;

    /// <summary>A function of a probe, and the type of its result.</summary>
    public (string Term, string Result) ProbeClient()
    {
        var result = AnyShape(2, "+ *");
        return ($@"\probe. {Term(result, [("probe", new Shape("->", Unit, Unit))], 4)}", Write(result, 0));
    }

    public string ClosedTerm() => Term(new Shape("->", AnyShape(2), new Shape("->", AnyShape(1), AnyShape(2))), [], 5);

    /// <summary>A term with no regard for types, which makes inference do all the work.</summary>
    public string UntypedTerm(int depth = 4, ImmutableList<string>? scope = null)
    {
        scope ??= [];
        var name = $"x{_names++}";
        return _random.Next(depth <= 0 ? 3 : 9) switch
        {
            _ when scope.Count < 2 && _random.Next(4) > 0 => $@"(\{name}. {UntypedTerm(depth, scope.Add(name))})",
            0 or 1 when !scope.IsEmpty => Pick(scope),
            < 3 => Pick("unit pair unpair inl inr either id twice first copy copyBound iterate both after".Split(' ')),
            3 => $@"(\{name}. {UntypedTerm(depth - 1, scope.Add(name))})",
            < 7 => $"({UntypedTerm(depth - 2, scope)} {UntypedTerm(depth - 1, scope)})",
            _ => $"({UntypedTerm(0, scope)} {UntypedTerm(depth - 2, scope)} {UntypedTerm(depth - 2, scope)})",
        };
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    private Shape AnyShape(int depth, string forms = "-> -> + *") => depth == 0 || _random.Next(3) == 0
        ? Unit
        : new Shape(Pick(forms.Split(' ')), AnyShape(depth - 1, forms), AnyShape(depth - 1, forms));

    private string Write(Shape shape, int percentGraded = 35)
    {
        var plain = shape == Unit ? "Unit"
            : $"({Write(shape.Left!, percentGraded)} {shape.Form} {Write(shape.Right!, percentGraded)})";
        return _random.Next(100) < percentGraded ? $"(![{Pick(grades)}] {plain})" : plain;
    }

    private string Term(Shape goal, ImmutableList<(string Name, Shape Shape)> scope, int depth)
    {
        string Of(Shape shape) => Term(shape, scope, depth - 1);
        string Lambda(Shape domain, Shape codomain) => Introduce(new Shape("->", domain, codomain), scope, depth - 1);

        var (a, b) = (_random.Next(2) == 0 ? new Shape("->", Unit, Unit) : AnyShape(2), AnyShape(1));
        var values = scope.FindAll(entry => entry.Shape == goal);
        var functions = scope.FindAll(entry => entry.Shape.Form == "->" && entry.Shape.Right == goal);
        return _random.Next(depth <= 0 ? 7 : 22) switch
        {
            < 4 when !values.IsEmpty => _random.Next(2) == 0 ? values[^1].Name : Pick(values).Name,
            < 6 when !functions.IsEmpty && depth > -2 && Pick(functions) is var (f, shape) => $"({f} {Of(shape.Left!)})",
            < 11 => Introduce(goal, scope, depth),
            11 => $"({Lambda(a, goal)} {Of(a)})",
            12 or 13 => $"(({Lambda(a, goal)} : {Write(a, 70)} -> {Write(goal, 10)}) {Of(a)})",
            14 => $"({Of(goal)} : {Write(goal)})",
            15 => $"(unpair {Of(new Shape("*", a, b))} {Lambda(a, new Shape("->", b, goal))})",
            16 => $"(either {Lambda(a, goal)} {Lambda(b, goal)} {Of(new Shape("+", a, b))})",
            17 => $"(twice {Of(new Shape("->", goal, goal))} {Of(goal)})",
            18 => $"(first {Of(goal)} {Of(a)})",
            19 => $"(unpair ({Pick(["copy", "copyBound"])} {Of(a)}) {Lambda(a, new Shape("->", a, goal))})",
            20 => $"(with @{Write(a, 60)} @{Write(goal, 10)} {Of(a)} {Lambda(a, goal)})",
            _ => $"({Pick(["id", "after unit"])} {Of(goal)})",
        };
    }

    private string Introduce(Shape goal, ImmutableList<(string Name, Shape Shape)> scope, int depth)
    {
        var name = $"x{_names++}";
        return goal switch
        {
            ("->", { } a, { } b) => $@"(\{name}. {Term(b, scope.Add((name, a)), depth - 1)})",
            ("*", { } a, { } b) => $"(pair {Term(a, scope, depth - 1)} {Term(b, scope, depth - 1)})",
            ("+", { } a, _) when _random.Next(2) == 0 => $"(inl {Term(a, scope, depth - 1)})",
            ("+", _, { } b) => $"(inr {Term(b, scope, depth - 1)})",
            _ => "unit",
        };
    }

    private sealed record Shape(string Form, Shape? Left = null, Shape? Right = null);
}
