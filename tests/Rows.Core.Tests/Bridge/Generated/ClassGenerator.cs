namespace Rows.Core.Tests.Bridge;

/// <summary>
/// Writes a C# type at random, with a method <c>Make(int changed)</c>. That gives an object whose data all have
/// fixed values, but for the one that is numbered. So two objects differ exactly if their numbers do.
/// </summary>
internal sealed class ClassGenerator(Random random, string name)
{
    // A type, and a value of it that depends on v, which is 1 or 2.
    private static readonly (string Type, string Value)[] Scalars =
    [
        ("int", "v"), ("long?", "v == 1 ? null : v"), ("string", "new string('a', v)"),
        ("string?", "v == 1 ? \"\" : null"),
        ("double", "v / 4.0"), ("bool", "v == 1"), ("decimal?", "v / 8m"), ("DateTime", "new DateTime(v)"),
        ("DayOfWeek", "(DayOfWeek)v"), ("(int A, string B)", "(v, \"b\")"),
    ];

    private static readonly (string Type, string Value)[] Collections =
    [
        ("int[]", "new[] { 0, v }"), ("List<string>", "new List<string>(new[] { \"a\", \"b\" }[..v])"),
        ("IReadOnlyList<int?>", "new int?[] { null, v }"), ("ImmutableArray<int>", "ImmutableArray.Create(v)"),
        ("HashSet<int>", "new HashSet<int> { v }"), ("Dictionary<int, int>", "new Dictionary<int, int> { [0] = v }"),
    ];

    private readonly List<string> _types = [];
    private int _names;

    /// <summary>The number of data, each of which <c>Make</c> can change.</summary>
    public int Data { get; private set; }

    /// <summary>Whether every type keeps all its data in automatic properties, with no subclass and no set.</summary>
    public bool IsPlain { get; private set; } = true;

    public string Write(int width, bool plain)
    {
        var (type, value) = Composite(width, depth: width > 20 ? 0 : 2, plain);
        return $$"""
            namespace {{name}}
            {
            {{string.Join('\n', _types)}}
                public static class Sample
                {
                    public static {{type}} Make(int changed) => {{value}};

                    static T Datum<T>(bool isChanged, Func<int, T> make) => make(isChanged ? 2 : 1);
                }
            }
            """;
    }

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private (string Type, string Value) Datum(int depth, bool plain)
    {
        if (depth > 0 && random.Next(4) == 0)
        {
            var (inner, made) = Composite(random.Next(1, 4), depth - 1, plain);
            return Pick((inner, made), (inner + "?", made), ($"List<{inner}>", $"new List<{inner}> {{ {made} }}"));
        }

        var (type, value) = random.Next(4) > 0 ? Pick(Scalars) : Pick(plain ? Collections[..4] : Collections);
        IsPlain &= !Collections.Skip(4).Contains((type, value));
        return (type, $"Datum<{type}>(changed == {Data++}, v => {value})");
    }

    private (string Type, string Value) Composite(int width, int depth, bool plain)
    {
        var form = plain ? random.Next(3) : random.Next(8);
        var (own, root) = ("T" + _names++, "T" + _names++);
        var (header, declared) = form switch
        {
            0 => ($"sealed class {own}", own),
            1 => ($"struct {own}", own),
            2 => ($"sealed record {own}", own),
            3 => ($"class {own} : List<int>", own),
            4 => ($"class {own} : HashSet<int>", own),
            5 => ($"class {own} : {root}", root),
            6 => ($"sealed class {own} : {root}", root),
            _ => ($"sealed class {own}<TArgument> : {root}", root),
        };
        if (declared == root)
        {
            _types.Add($"public {(form == 5 ? "" : "abstract ")}class {root} {{ public int Base {{ get; set; }} }}");
        }

        IsPlain &= form < 3;
        var members = Enumerable.Range(0, width).Select(i => Member(i, Datum(depth, plain), plain)).ToList();
        var given = members.FindAll(member => member.Parameter is not null);
        _types.Add($$"""
            public {{header}}
            {
                public {{own}}({{string.Join(", ", given.Select(member => member.Parameter))}})
                {
                    {{string.Concat(given.Select(member => member.Store))}}
                }

                {{string.Join('\n', members.Select(member => member.Declaration))}}
            }
            """);
        var arguments = string.Join(", ", given.Select(member => member.Value));
        var setters = string.Join(", ", members.Except(given).Select(member => $"{member.Store} = {member.Value}"));
        return (declared, $"new {own}{(form == 7 ? "<int>" : "")}({arguments}) {{ {setters} }}");
    }

    private Place Member(int number, (string Type, string Value) datum, bool plain)
    {
        var (type, value, property) = (datum.Type, datum.Value, "P" + number);
        var field = Pick("_p{0}", "m_p{0}", "p{0}_", "store{0}").Replace("{0}", $"{number}", StringComparison.Ordinal);
        var parameter = plain ? "p" + number : Pick("p", "arg") + number;
        var style = random.Next(plain ? 3 : 9);
        IsPlain &= style < 3;
        Place Set(string declaration) => new(declaration, null, property, value);
        Place Given(string declaration, string target) =>
            new(declaration, $"{type} {parameter}", $"this.{target} = {parameter};", value);
        return style switch
        {
            0 => Set($"public {type} {property} {{ get; set; }}"),
            1 => Set($"public {type} {property} {{ get; init; }}"),
            2 => Given($"public {type} {property} {{ get; }}", property),
            3 => Given($"public {type} {property} {{ get; private set; }}", property),
            4 => Given($"readonly {type} {field}; public {type} {property} => {field};", field),
            5 => Set($"{type} {field}; public {type} {property} {{ get => {field}; set => {field} = value; }}"),
            6 => Set($"public {type} {property};"),
            7 => Given($"readonly {type} {field};", field),
            _ => Set($"{type} {field}; public {type} {property} {{ set => {field} = value; }}"),
        };
    }

    private sealed record Place(string Declaration, string? Parameter, string Store, string Value);
}
