using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>What constraints say of one label in a row variable.</summary>
/// <param name="Type">The field's type, or a type that it is related to.</param>
/// <param name="IsRequired">
/// Whether the row must have it. Otherwise it may, as one operand of a combination may.
/// </param>
/// <param name="Fit">How the field's type is related to <paramref name="Type"/>.</param>
internal sealed record KnownField(RhoType Type, bool IsRequired, FieldFit Fit = FieldFit.Exact);

/// <summary>How the type of a field is related to a known type. Each says less than the one before.</summary>
internal enum FieldFit
{
    /// <summary>It is that type.</summary>
    Exact,

    /// <summary>It is that type or an <c>Option</c> of it, as <c>Split Option</c> allows.</summary>
    MaybeOption,

    /// <summary>A type function lies between them, so only the checker can tell.</summary>
    Unknown,
}
