using Rows.Syntax;

namespace Rows.Directed;

/// <summary>A category term: an object that varies with its variables.</summary>
public abstract record DirectedObject : Node<DirectedObject>
{
    private DirectedObject()
    {
    }

    internal sealed override Namespace Namespace => Namespace.Type;

    /// <summary>Puts an object at every free occurrence of a category variable, whatever its variance.</summary>
    public DirectedObject Substitute(string name, DirectedObject replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => DirectedPrinter.Print(this);

    /// <summary><c>x</c></summary>
    public sealed record Var(string Name) : DirectedObject
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Type, Name));
    }

    /// <summary><c>F(a, ...)</c></summary>
    public sealed record App(string Functor, ImmutableArray<DirectedObject> Arguments) : DirectedObject
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Data(Functor), v.Children(Arguments));
    }
}
