using System.Reflection;

namespace Rows.Bridge;

/// <summary>
/// How a .NET type is seen from a program. Each form says what it is in λρ⇒, and what that elaborates to in Fω⊗⊕.
/// Shapes are immutable once read, and compare by reference. Every cycle passes through a <see cref="Newtype"/>.
/// A null is a value of <see cref="Option"/> alone; anywhere else it is <see cref="BridgeErrors.Null"/>.
/// </summary>
internal abstract class HostShape
{
    // 0 until it is known. Threads may race to find it, so it is one word.
    private int _canChange;

    private HostShape(Type type) => Type = type;

    /// <summary>The .NET type.</summary>
    public Type Type { get; }

    /// <summary>The shapes directly within this one.</summary>
    public virtual IEnumerable<HostShape> Parts => [];

    /// <summary>Whether what an object stores, at any depth, may be changed after it has crossed.</summary>
    public bool CanChange => (_canChange != 0 ? _canChange : _canChange = FindCanChange() ? 1 : -1) > 0;

    /// <summary>This shape, and all that can be reached from it.</summary>
    public IEnumerable<HostShape> Reach(Func<HostShape, IEnumerable<HostShape>> parts)
    {
        var (seen, pending) = (new HashSet<HostShape> { this }, new Stack<HostShape>([this]));
        while (pending.TryPop(out var shape))
        {
            yield return shape;
            foreach (var part in parts(shape).Where(seen.Add))
            {
                pending.Push(part);
            }
        }
    }

    private bool FindCanChange() => Reach(shape => shape switch
    {
        Record record => record.Fields.Where(item => item.IsStored).Select(item => item.Shape),
        Function => [],
        _ => shape.Parts,
    }).Any(shape => shape is List { IsImmutable: false } or Record { HasVariableField: true });

    /// <summary><c>void</c>, and what a delegate of no parameters takes: <c>Pi &lt;&gt;</c> ⇝ <c>⊗{}</c>.</summary>
    internal sealed class Unit() : HostShape(typeof(void));

    /// <summary><c>Bool</c>.</summary>
    internal sealed class Bool() : HostShape(typeof(bool));

    /// <summary><c>String</c>.</summary>
    internal sealed class Text() : HostShape(typeof(string));

    /// <summary><c>Int</c>. Going back, one outside the bounds is <see cref="BridgeErrors.OutOfRange"/>.</summary>
    internal sealed class Int(Type type, long least, long greatest) : HostShape(type)
    {
        public long Least { get; } = least;

        public long Greatest { get; } = greatest;
    }

    /// <summary>
    /// <c>Float</c>, from <c>double</c>, <c>float</c> or <c>Half</c>. Going back it is rounded, and a finite one that
    /// rounds to an infinity is <see cref="BridgeErrors.OutOfRange"/>.
    /// </summary>
    internal sealed class Float(Type type) : HostShape(type);

    /// <summary><c>Pi &lt;label : shape, …&gt;</c> ⇝ the product of the fields, in this order.</summary>
    internal sealed class Record(Type type, ImmutableArray<HostField> fields, Building building) : HostShape(type)
    {
        /// <summary>The fields, in the order that the checker keeps their row in.</summary>
        public ImmutableArray<HostField> Fields { get; } = fields;

        public Building Building { get; } = building;

        /// <summary>Whether the fields show all the data of an object of exactly this type.</summary>
        public bool IsWhole { get; init; }

        /// <summary>
        /// The texts and numbers that a property shows only through a computation, which may not tell all their values
        /// apart.
        /// </summary>
        public ImmutableArray<FieldInfo> IndirectFields { get; init; } = [];

        /// <summary>Whether it can be built, and has no instance field but those that its properties return.</summary>
        public bool IsCopied { get; init; }

        public bool HasVariableField { get; } =
            !type.IsValueType && fields.Any(item => item is { IsStored: true, Backing: not { IsInitOnly: true } });

        /// <summary>The stored fields whose own objects may change.</summary>
        public ImmutableArray<HostField> ChangingFields =>
            field.IsDefault ? field = [.. Fields.Where(item => item.IsStored && item.Shape.CanChange)] : field;

        public override IEnumerable<HostShape> Parts => Fields.Select(item => item.Shape);
    }

    /// <summary>
    /// <c>Sigma &lt;label : Pi &lt;&gt;, …&gt;</c> ⇝ a sum of empty products, in this order. A value with several names
    /// takes the one that <see cref="Boundary.Tags"/> chooses; one with none is <see cref="BridgeErrors.NoCase"/>.
    /// </summary>
    internal sealed class Enum(Type type, ImmutableArray<(string Label, object Value, int Rank)> cases)
        : HostShape(type)
    {
        /// <summary>The cases, each with its place in the declaration.</summary>
        public ImmutableArray<(string Label, object Value, int Rank)> Cases { get; } = cases;
    }

    /// <summary>
    /// An abstract class: <c>Sigma &lt;label : record, …&gt;</c> ⇝ a sum of products, in this order. An object takes
    /// the case of its own class, or else of its nearest base; one with no case is <see cref="BridgeErrors.NoCase"/>.
    /// </summary>
    internal sealed class Hierarchy(Type type, ImmutableArray<(string Label, Record Shape)> cases) : HostShape(type)
    {
        private readonly Dictionary<Type, int> _tags =
            cases.Index().ToDictionary(item => item.Item.Shape.Type, item => item.Index);

        public ImmutableArray<(string Label, Record Shape)> Cases { get; } = cases;

        public override IEnumerable<HostShape> Parts => Cases.Select(item => item.Shape);

        /// <summary>The place of an object's case, or -1.</summary>
        public int TagOf(object host)
        {
            for (var type = host.GetType(); type is not null; type = type.BaseType)
            {
                if (_tags.TryGetValue(type, out var tag))
                {
                    return tag;
                }
            }

            return -1;
        }
    }

    /// <summary>
    /// <c>Option</c>. The type is <see cref="Nullable{T}"/> of the content's, the content's own reference type, or one
    /// of F#'s options. Its default value is <c>None</c>.
    /// </summary>
    internal sealed class Option(Type type, HostShape content, FSharpOption? wrapper = null) : HostShape(type)
    {
        public HostShape Content { get; } = content;

        /// <summary>The members of the F# option that holds the content, if there is one.</summary>
        public FSharpOption? Wrapper { get; } = wrapper;

        public override IEnumerable<HostShape> Parts => [Content];

        /// <summary>Whether a host's option is <c>Some</c>, and if so what it holds.</summary>
        public bool Holds(object? host, out object? content)
        {
            var isSome = host is not null && Wrapper?.IsSome?.GetValue(host) is not false;
            content = isSome && Wrapper is not null ? Wrapper.Value.GetValue(host) : host;
            return isSome;
        }
    }

    /// <summary><c>List</c>. The type is an <see cref="IEnumerable{T}"/> of the element's.</summary>
    internal sealed class List(
        Type type, HostShape element, Type arrayType, Func<Array, object>? fromArray, string? lost) : HostShape(type)
    {
        public HostShape Element { get; } = element;

        /// <summary>The type of an array of the elements.</summary>
        public Type ArrayType { get; } = arrayType;

        /// <summary>Makes one from a fresh array, which it may keep. Null if one cannot be built.</summary>
        public Func<Array, object>? FromArray { get; } = fromArray;

        /// <summary>A field that the type has besides its items.</summary>
        public string? Lost { get; } = lost;

        public required bool IsImmutable { get; init; }

        /// <summary>Whether the items are all that an object of some exact type holds.</summary>
        public required Func<Type, bool> IsWhole { get; init; }

        /// <summary>Whether a value is a null in a struct, as the default <c>ImmutableArray</c> is.</summary>
        public required Func<object, bool> IsDefault { get; init; }

        public override IEnumerable<HostShape> Parts => [Element];
    }

    /// <summary>A delegate: <c>p₁ → … → pₙ → result</c>. With no parameter, it takes one <see cref="Unit"/>.</summary>
    internal sealed class Function(Type type, MethodInfo invoke, ImmutableArray<HostShape> parameters, HostShape result)
        : HostShape(type)
    {
        /// <summary>The delegate's <c>Invoke</c>.</summary>
        public MethodInfo Invoke { get; } = invoke;

        /// <summary>The parameters that the program sees: at least one.</summary>
        public ImmutableArray<HostShape> Parameters { get; } = parameters;

        public HostShape Result { get; } = result;

        /// <summary>Whether the delegate itself has no parameter.</summary>
        public bool TakesNothing => Parameters is [Unit];

        public override IEnumerable<HostShape> Parts => [.. Parameters, Result];
    }

    /// <summary>A shape that is a type constant in λρ⇒, and a type variable of the context in Fω⊗⊕.</summary>
    internal abstract class Named(Type type, string name) : HostShape(type)
    {
        /// <summary>Its name in λρ⇒.</summary>
        public string Name { get; } = name;
    }

    /// <summary>
    /// A type that holds itself. Its value is that of its content, which has the same .NET type. To follow a cycle
    /// of objects for a second time is <see cref="BridgeErrors.Cyclic"/>.
    /// </summary>
    internal sealed class Newtype(Type type, string name) : Named(type, name)
    {
        /// <summary>Set once, as soon as the shape can name itself.</summary>
        public HostShape Content { get; set; } = null!;

        /// <summary>Whether it only stands for a very large type, which need not hold itself.</summary>
        public bool IsFold { get; init; }

        /// <summary>Whether its values are held as <see cref="HostObject"/>s.</summary>
        public bool IsHeld => Content is Record or List or Hierarchy;

        public override IEnumerable<HostShape> Parts => [Content];
    }

    /// <summary>A type whose values pass through a program untouched.</summary>
    internal sealed class Opaque(Type type, string name) : Named(type, name);
}
