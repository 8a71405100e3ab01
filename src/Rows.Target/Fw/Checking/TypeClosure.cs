using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>The body of a type-level binder, waiting for its argument.</summary>
internal abstract class TypeClosure(string name, FwKind kind, long newest)
{
    public string Name { get; } = name;

    public FwKind Kind { get; } = kind;

    public long Newest { get; } = newest;

    /// <summary>A body as it was written, in the scope where it was written.</summary>
    public sealed class Written(string name, FwKind kind, FwType body, TypeScope scope)
        : TypeClosure(name, kind, scope.Newest)
    {
        public FwType Body { get; } = body;

        public TypeScope Scope { get; } = scope;
    }

    /// <summary>An inferred body, which is already a value. Reading it back to syntax would lose its sharing.</summary>
    public sealed class Inferred(TypeValue.Variable variable, TypeValue body)
        : TypeClosure(variable.Name, variable.Kind, body.Newest)
    {
        public TypeValue.Variable Variable { get; } = variable;

        public TypeValue Body { get; } = body;
    }

    /// <summary>A closure with a substitution still to be made in it.</summary>
    public sealed class Pending(TypeClosure inner, TypeSubstitution substitution)
        : TypeClosure(inner.Name, inner.Kind, Math.Max(inner.Newest, substitution.Newest))
    {
        public TypeClosure Inner { get; } = inner;

        public TypeSubstitution Substitution { get; } = substitution;
    }
}
