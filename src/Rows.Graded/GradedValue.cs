namespace Rows.Graded;

/// <summary>What a program of a type without arrows evaluates to.</summary>
public abstract record GradedValue : Node<GradedValue>
{
    private GradedValue()
    {
    }

    /// <summary>The value as JSON: <c>{}</c>, <c>{"inl": v}</c>, <c>{"inr": v}</c>, or an array of two.</summary>
    public Result<string> ToJson(Limits? limits = null, CancellationToken cancellation = default) =>
        Result.Catch(() => ValuePrinter.Json(this, new Budget(limits ?? Limits.Default, cancellation)), Span);

    /// <summary>The value as text, on one line.</summary>
    public Result<string> ToText(Limits? limits = null, CancellationToken cancellation = default) =>
        TryPrint(PrintOptions.OneLine with { Limits = limits ?? Limits.Default }, cancellation);

    internal override Doc ToDoc(PrintOptions options) => new ValuePrinter().Text(this);

    /// <summary><c>unit</c></summary>
    public sealed record Unit : GradedValue
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>inl v</c></summary>
    public sealed record Inl(GradedValue Value) : GradedValue
    {
        /// <inheritdoc/>
        public bool Equals(Inl? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inl(v.Child(Value));
    }

    /// <summary><c>inr v</c></summary>
    public sealed record Inr(GradedValue Value) : GradedValue
    {
        /// <inheritdoc/>
        public bool Equals(Inr? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inr(v.Child(Value));
    }

    /// <summary><c>v, w</c></summary>
    public sealed record Pair(GradedValue First, GradedValue Second) : GradedValue
    {
        /// <inheritdoc/>
        public bool Equals(Pair? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pair(v.Child(First), v.Child(Second));
    }
}
