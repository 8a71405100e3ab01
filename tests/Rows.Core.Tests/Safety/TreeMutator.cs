using System.Collections;
using System.Reflection;
using Rows.Syntax;

namespace Rows.Core.Tests;

/// <summary>
/// Makes of a parsed tree one that no parser would make. It goes by the public constructors, as a host does, so a new
/// form is covered as soon as an example uses it.
/// </summary>
internal sealed class TreeMutator(Node program, Random random)
{
    private const int Doublings = 40;

    private static readonly string[] OddNames = ["", "_", "a b\n", "let", "def", "9", "x'1", "\uD800", "Ünï", "main"];

    private readonly List<Node> _parts = [.. Subtrees(program)];

    /// <summary>A part of the program, or null if it has none of this type.</summary>
    public Node? Pick(Type type) => _parts.FindAll(type.IsInstanceOfType) is { Count: > 0 } found ? Any(found) : null;

    public string Name() => random.Next(2) == 0
        ? Any(OddNames)
        : Fields(Any(_parts)).OfType<string>().FirstOrDefault("x");

    public Node Mutate(Node tree)
    {
        var victim = Any([.. Subtrees(tree)]);
        var (name, rename) = (Fields(victim).OfType<string>().FirstOrDefault(), Any(OddNames));
        return (Node)(random.Next(24) switch
        {
            0 => Replace(tree, victim, Nest(victim, 1, Deep.Depth)),
            1 => Replace(tree, victim, Nest(victim, int.MaxValue, Doublings)),
            < 8 when name is not null => Replace(tree, name, rename),
            _ => Replace(tree, victim, Spoil(victim)),
        })!;
    }

    public static IEnumerable<Node> Subtrees(Node tree) => Visitor.PartsOf(tree, mindsScope: false)
        .Select(part => part.Child).OfType<Node>().SelectMany(Subtrees).Prepend(tree);

    private static ConstructorInfo Constructor(Node node) =>
        node.GetType().GetConstructors().MaxBy(found => found.GetParameters().Length)!;

    private static object?[] Fields(Node node) => Array.ConvertAll(
        Constructor(node).GetParameters(),
        field => node.GetType().GetProperties()
            .First(property => property.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase)).GetValue(node));

    private static Node Make(Node like, object?[] fields) =>
        (Node)Constructor(like).Invoke(BindingFlags.DoNotWrapExceptions, null, fields, null);

    private static object ArrayLike(IList array, IEnumerable<object?> items)
    {
        var (element, list) = (array.GetType().GenericTypeArguments[0], items.ToArray());
        var typed = Array.CreateInstance(element, list.Length);
        Array.Copy(list, typed, list.Length);
        return typeof(System.Runtime.InteropServices.ImmutableCollectionsMarshal).GetMethod("AsImmutableArray")!
            .MakeGenericMethod(element).Invoke(null, [typed])!;
    }

    private static object? Replace(object? value, object old, object? replacement) => value switch
    {
        _ when ReferenceEquals(value, old) || (value is string && value.Equals(old)) => replacement,
        Node node => Make(node, Array.ConvertAll(Fields(node), field => Replace(field, old, replacement))),
        IList array => ArrayLike(array, array.Cast<object>().Select(item => Replace(item, old, replacement))),
        _ => value,
    };

    /// <summary>Puts a node in the place of some of its own parts of the same sort, again and again.</summary>
    private Node Nest(Node node, int places, int times)
    {
        var sort = node.GetType().DeclaringType ?? node.GetType();
        var holes = Subtrees(node).Skip(1).Where(sort.IsInstanceOfType).Where(part => part.Summary.Size < 4).ToArray();
        if (holes.Length == 0 || node.Summary.Size > 12)
        {
            return Spoil(node);
        }

        random.Shuffle(holes);
        var marked = holes.Skip(1).Take(places - 1)
            .Aggregate(node, (tree, hole) => (Node)Replace(tree, hole, holes[0])!);
        return Enumerable.Range(0, times).Aggregate(node, (inner, _) => (Node)Replace(marked, holes[0], inner)!);
    }

    private Node Spoil(Node node)
    {
        var fields = Fields(node);
        if (fields.Length > 0)
        {
            var place = random.Next(fields.Length);
            fields[place] = Spoil(fields[place], Constructor(node).GetParameters()[place].ParameterType);
        }

        return Make(node, fields);
    }

    // A null for a struct is its default.
    private object? Spoil(object? field, Type type) => field switch
    {
        _ when random.Next(8) == 0 => null,
        string => Name(),
        int => Any([-1, 0, 1, 7, int.MaxValue, int.MinValue]),
        long => Any([-1, 0, 1, 7, long.MaxValue, long.MinValue]),
        double => Any([double.NaN, double.NegativeInfinity, -0.0, -1.5]),
        Enum => Enum.ToObject(type, random.Next(-1, 20)),
        IList array => ArrayLike(array, array.Cast<object>().SelectMany(item => random.Next(4) switch
        {
            0 => [],
            1 => [item, item],
            2 => [Spoil(item, item.GetType())],
            _ => new object?[] { item },
        })),
        _ => Pick(type) ?? field,
    };

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
