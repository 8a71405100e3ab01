namespace Rows.Graded;

/// <summary>The application context: the arguments that await a term, and then what is known of the result.</summary>
internal abstract class Goal
{
    /// <summary><c>□</c></summary>
    public static Goal Any { get; } = new Unknown();

    /// <summary><c>□ : A</c></summary>
    internal sealed class Expected(Ty type, bool isWritten = false) : Goal
    {
        public Ty Type => type.Head;

        /// <summary>Whether the type is from this term's own annotation, whose variables the term may name.</summary>
        public bool IsWritten { get; } = isWritten;

        public Expected Within(Ty part) => new(part, IsWritten);
    }

    /// <summary>An argument, which is read in the scope of its application wherever it is consumed.</summary>
    internal abstract class Applied(GradedTerm application, Scope scope, Goal rest) : Goal
    {
        public SourceSpan Span { get; } = application.Span;

        public Scope Scope { get; } = scope;

        public Goal Rest { get; } = rest;
    }

    /// <summary><c>□ e, Δ</c></summary>
    internal sealed class Argument(GradedTerm.App application, Scope scope, Goal rest)
        : Applied(application, scope, rest)
    {
        public GradedTerm Term { get; } = application.Argument;
    }

    /// <summary><c>□ A, Δ</c></summary>
    internal sealed class TypeArgument(GradedTerm.TypeApp application, Scope scope, Goal rest)
        : Applied(application, scope, rest)
    {
        public GradedType Type { get; } = application.Argument;
    }

    private sealed class Unknown : Goal;
}
