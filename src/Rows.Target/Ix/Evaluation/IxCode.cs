namespace Rows.Target;

/// <summary>The forms that only hold their parts together, and do nothing when evaluated.</summary>
internal enum IxFormer
{
    Nat,
    Suc,
    Ix,
    FSuc,
    Top,
    Tt,
    Pair,
    Sum,
    Left,
    Right,

    /// <summary>Its parts are the type of both sides, and the two sides.</summary>
    Eq,
    Refl,
}

/// <summary>The forms, other than application, that take a value apart.</summary>
internal enum IxEliminator
{
    First,
    Second,
    Nat,
    Ix,
    Empty,
    Sum,
    Eq,
}

internal enum IxQuantifier
{
    Pi,
    Sigma,
}

/// <summary>
/// A checked term, with de Bruijn indices and no annotations. It is immutable, so threads may share it.
/// </summary>
internal abstract class IxCode
{
    private IxCode()
    {
    }

    /// <summary>
    /// A bound variable, <paramref name="index"/> binders out in a scope of <paramref name="depth"/>.
    /// </summary>
    public sealed class Local(int index, int depth) : IxCode
    {
        public int Index { get; } = index;

        public int Depth { get; } = depth;
    }

    /// <summary>A top-level name. Each declaration has one instance, which every use of it shares.</summary>
    /// <param name="name">The name.</param>
    /// <param name="type">The type, or null if that had an error.</param>
    /// <param name="body">The definition, or null for a postulate or after an error.</param>
    public sealed class Global(string name, IxCode? type, IxCode? body) : IxCode
    {
        public string Name { get; } = name;

        public IxCode? Type { get; } = type;

        public IxCode? Body { get; } = body;

        public bool IsPostulate { get; init; }
    }

    /// <summary>A value with no parts, such as a sort or a numeral.</summary>
    public sealed class Constant(IxVal value) : IxCode
    {
        public IxVal Value { get; } = value;
    }

    /// <param name="name">The name to print.</param>
    /// <param name="body">The body.</param>
    /// <param name="usesOnce">Whether the body, once given all its arguments, looks at this one at most once.</param>
    public sealed class Lambda(string name, IxCode body, bool usesOnce) : IxCode
    {
        public string Name { get; } = name;

        public IxCode Body { get; } = body;

        public bool UsesOnce { get; } = usesOnce;

        /// <summary>How many λs stand in a row, from this one inwards.</summary>
        public int Arity { get; } = body is Lambda inner ? inner.Arity + 1 : 1;

        /// <summary>The de Bruijn index of the variable that is all their body, or else the greatest integer.</summary>
        public int Returned { get; } = (body as Lambda)?.Returned ?? (body as Local)?.Index ?? int.MaxValue;

        /// <inheritdoc cref="IxShortcuts.Shifted"/>
        public Local? Shifted { get; } = IxShortcuts.Shifted(body);
    }

    public sealed class Apply(IxCode function, params IxCode[] arguments) : IxCode
    {
        public IxCode Function { get; } = function;

        public IxCode[] Arguments { get; } = arguments;
    }

    /// <summary>A Π or Σ type. The body is under the binder even if it does not depend on it.</summary>
    public sealed class Quantified(
        IxQuantifier quantifier, string name, IxCode domain, IxCode body, bool isDependent) : IxCode
    {
        public IxQuantifier Quantifier { get; } = quantifier;

        public string Name { get; } = name;

        public IxCode Domain { get; } = domain;

        public IxCode Body { get; } = body;

        public bool IsDependent { get; } = isDependent;
    }

    public sealed class Construct(IxFormer former, params IxCode[] parts) : IxCode
    {
        public IxFormer Former { get; } = former;

        public IxCode[] Parts { get; } = parts;
    }

    /// <summary>An elimination. Its parts are the motive and then the methods; a projection has none.</summary>
    public sealed class Eliminate(IxEliminator eliminator, IxCode subject, params IxCode[] parts) : IxCode
    {
        public IxEliminator Eliminator { get; } = eliminator;

        public IxCode Subject { get; } = subject;

        public IxCode[] Parts { get; } = parts;
    }
}
