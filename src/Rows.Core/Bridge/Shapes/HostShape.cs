using System.Reflection;

namespace Rows.Bridge;

/// <summary>
/// How a .NET type is seen from a program. Each form says what it is in λρ⇒, and what that elaborates to in Fω⊗⊕.
/// Shapes are immutable once read, and compare by reference. Every cycle passes through a <see cref="Newtype"/>.
/// A null is a value of <see cref="Option"/> alone; anywhere else it is <see cref="BridgeErrors.Null"/>.
/// </summary>
internal abstract class HostShape
{
    private HostShape(Type type) => Type = type;

    /// <summary>The .NET type.</summary>
    public Type Type { get; }

    /// <summary>The shapes directly within this one.</summary>
    public virtual IEnumerable<HostShape> Parts => [];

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
    internal sealed class Record(Type type, ImmutableArray<HostField> fields, Construction? construction)
        : HostShape(type)
    {
        public ImmutableArray<HostField> Fields { get; } = fields;

        /// <summary>How one is built, or null if it cannot be, and then no checked program returns one.</summary>
        public Construction? Construction { get; } = construction;

        public override IEnumerable<HostShape> Parts => Fields.Select(item => item.Shape);
    }

    /// <summary>
    /// <c>Sigma &lt;label : Pi &lt;&gt;, …&gt;</c> ⇝ a sum of empty products, in this order. A value takes the first
    /// case that equals it; one with no case is <see cref="BridgeErrors.NoCase"/>.
    /// </summary>
    internal sealed class Enum(Type type, ImmutableArray<(string Label, object Value)> cases) : HostShape(type)
    {
        public ImmutableArray<(string Label, object Value)> Cases { get; } = cases;
    }

    /// <summary>
    /// An abstract class: <c>Sigma &lt;label : record, …&gt;</c> ⇝ a sum of products, in this order. An object takes
    /// the case of its own class, or else of its nearest base; one with no case is <see cref="BridgeErrors.NoCase"/>.
    /// </summary>
    internal sealed class Hierarchy(Type type, ImmutableArray<(string Label, Record Shape)> cases) : HostShape(type)
    {
        public ImmutableArray<(string Label, Record Shape)> Cases { get; } = cases;

        public override IEnumerable<HostShape> Parts => Cases.Select(item => item.Shape);
    }

    /// <summary>
    /// <c>Option</c>, with null as <c>None</c>. The type is <see cref="Nullable{T}"/> of the content's, or the
    /// content's own reference type. The content is never an option itself.
    /// </summary>
    internal sealed class Option(Type type, HostShape content) : HostShape(type)
    {
        public HostShape Content { get; } = content;

        public override IEnumerable<HostShape> Parts => [Content];
    }

    /// <summary><c>List</c>. The type is an <see cref="IEnumerable{T}"/> of the element's.</summary>
    internal sealed class List(Type type, HostShape element, Type arrayType, Func<Array, object>? fromArray)
        : HostShape(type)
    {
        public HostShape Element { get; } = element;

        /// <summary>The type of an array of the elements.</summary>
        public Type ArrayType { get; } = arrayType;

        /// <summary>Makes one from a fresh array, which it may keep. Null if one cannot be built.</summary>
        public Func<Array, object>? FromArray { get; } = fromArray;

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
    /// A type that holds itself. Its value is that of its content, which has the same .NET type. An object that holds
    /// itself is <see cref="BridgeErrors.Cyclic"/>.
    /// </summary>
    internal sealed class Newtype(Type type, string name) : Named(type, name)
    {
        /// <summary>Set once, as soon as the shape can name itself.</summary>
        public HostShape Content { get; set; } = null!;

        public override IEnumerable<HostShape> Parts => [Content];
    }

    /// <summary>A type whose values pass through a program untouched.</summary>
    internal sealed class Opaque(Type type, string name) : Named(type, name);
}

/// <summary>One field of a record.</summary>
/// <param name="Member">The property or, of a tuple, the field. Its name is the label.</param>
/// <param name="Shape">The shape of its type.</param>
internal sealed record HostField(MemberInfo Member, HostShape Shape)
{
    public string Label => Member.Name;

    /// <summary>Reads the field of an object. An exception from a getter passes through as it is.</summary>
    public object? Read(object owner) => Member is PropertyInfo property
        ? property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null)
        : ((FieldInfo)Member).GetValue(owner);
}

/// <summary>
/// How a record is built. A field that is named in neither list is computed, and its value is dropped.
/// </summary>
/// <param name="Constructor">The constructor, or null for the default value of a struct.</param>
/// <param name="Arguments">For each of its parameters, the place of the field that it is given.</param>
/// <param name="Assigned">The places of the properties that are then set, in order.</param>
internal sealed record Construction(
    ConstructorInfo? Constructor, ImmutableArray<int> Arguments, ImmutableArray<int> Assigned);
