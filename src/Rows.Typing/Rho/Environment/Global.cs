using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>What a top-level name in a term stands for.</summary>
internal abstract class Global(string name, Ty type)
{
    public string Name { get; } = name;

    public Ty Type { get; } = type;

    /// <summary>A constant that the target has under the same name.</summary>
    internal sealed class Primitive(string name, Ty type) : Global(name, type);

    /// <summary>A constant of the host's, which a translation assumes and does not define.</summary>
    internal abstract class Postulate(string name, Ty type) : Global(name, type);

    internal sealed class Definition(string name, Ty type, SourceSpan span) : Global(name, type)
    {
        public SourceSpan Span { get; } = span;

        public bool IsLibrary { get; init; }

        /// <summary>The derivation of the body. A library's is found when it is first needed.</summary>
        public Lazy<RhoTyped> Body { get; set; } = null!;
    }

    internal sealed class Method(TypeClass owner, int index) : Global(owner.Methods[index].Name, Of(owner, index))
    {
        public int Index { get; } = index;

        private static Ty.Forall Of(TypeClass owner, int index) =>
            new(
                "a",
                owner.Parameter,
                new Ty.Qualified(owner.Apply(new Ty.Bound(0, owner.Parameter)), owner.Methods[index].Type));
    }

    /// <summary><c>T</c> or <c>unT</c>.</summary>
    internal sealed class Conversion(Newtype owner, bool unwraps)
        : Global(NameOf(owner.Name, unwraps), owner.Conversion(unwraps))
    {
        public Newtype Owner { get; } = owner;

        public bool Unwraps { get; } = unwraps;

        public static string NameOf(string type, bool unwraps) => unwraps ? "un" + type : type;
    }

    /// <summary>A name whose declaration has a fault. It has every type, so that its uses raise nothing more.</summary>
    internal sealed class Broken(string name) : Global(name, new Ty.Forall("a", Kind.Star, new Ty.Bound(0, Kind.Star)));
}

/// <summary>An instance of λρ⇒, with the derivations of its dictionary.</summary>
internal sealed class RhoInstance(TypeClass typeClass, Ty type, SourceSpan span) : Instance(typeClass, type, span)
{
    public bool IsLibrary { get; init; }

    public Lazy<InstanceBody> Body { get; set; } = null!;
}

/// <summary>
/// The methods in the class's order, and the superclasses' evidence, under the instance's variables and givens.
/// </summary>
internal sealed record InstanceBody(
    ImmutableArray<Implicit> Binders, ImmutableArray<RhoTyped> Methods, ImmutableArray<Evidence> Supers);
