using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>
/// An evaluated type: no β-redex is left outside its closures. Values are shared, and belong to one call of the
/// checker.
/// </summary>
internal abstract class TypeValue(long newest)
{
    /// <summary>
    /// No free variable has a higher <see cref="Variable.Id"/>, so substitution can pass a named row by.
    /// </summary>
    public long Newest { get; } = newest;

    /// <summary>The alias that first named this type, for messages.</summary>
    public string? Alias { get; set; }

    /// <summary>
    /// A type that was found equivalent: a link of the union-find forest in <see cref="TypeEquivalence"/>.
    /// </summary>
    public TypeValue? Twin { get; set; }

    /// <summary>The number of items, if this is a literal list or a map over one.</summary>
    public virtual int? Count => null;

    /// <summary>A bound variable, or with the id 0 a base type, a newtype or a variable of the context.</summary>
    public sealed class Variable(string name, FwKind kind, long id) : TypeValue(id)
    {
        public string Name { get; } = name;

        public FwKind Kind { get; } = kind;

        public long Id => Newest;
    }

    /// <summary>An application that is stuck on a variable.</summary>
    public sealed class Applied(TypeValue function, TypeValue argument)
        : TypeValue(Math.Max(function.Newest, argument.Newest))
    {
        public TypeValue Function { get; } = function;

        public TypeValue Argument { get; } = argument;
    }

    public sealed class Lambda(TypeClosure body) : TypeValue(body.Newest)
    {
        public TypeClosure Body { get; } = body;
    }

    public sealed class Forall(TypeClosure body) : TypeValue(body.Newest)
    {
        public TypeClosure Body { get; } = body;
    }

    public sealed class Arrow(TypeValue domain, TypeValue codomain)
        : TypeValue(Math.Max(domain.Newest, codomain.Newest))
    {
        public TypeValue Domain { get; } = domain;

        public TypeValue Codomain { get; } = codomain;
    }

    public sealed class List(TypeValue[] items) : TypeValue(NewestOf(items))
    {
        public TypeValue[] Items { get; } = items;

        /// <summary>Another list, or a map over one, that this wide list was found to equal.</summary>
        public TypeValue? Origin { get; set; }

        public override int? Count => Items.Length;

        private static long NewestOf(TypeValue[] items)
        {
            var newest = 0L;
            foreach (var item in items)
            {
                newest = Math.Max(newest, item.Newest);
            }

            return newest;
        }
    }

    /// <summary>
    /// A map. Over a literal list it is computed an item at a time, so that a wide row costs only what is read.
    /// </summary>
    public sealed class Mapped(TypeValue function, TypeValue items) : TypeValue(Math.Max(function.Newest, items.Newest))
    {
        public TypeValue Function { get; } = function;

        public TypeValue Items { get; } = items;

        public override int? Count { get; } = items.Count;
    }

    public sealed class Prod(TypeValue items) : TypeValue(items.Newest)
    {
        public TypeValue Items { get; } = items;
    }

    public sealed class Sum(TypeValue items) : TypeValue(items.Newest)
    {
        public TypeValue Items { get; } = items;
    }
}
