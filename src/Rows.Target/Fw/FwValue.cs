using Rows.Target.FwEvaluation;

namespace Rows.Target;

/// <summary>The result of a run. It is immutable, and threads may share it.</summary>
public sealed class FwValue
{
    private readonly Limits _limits;

    internal FwValue(Value value, Limits limits)
    {
        Value = value;
        _limits = limits;
    }

    internal Value Value { get; }

    /// <summary>The value as text, such as <c>(1, inj[0] "a", [Some 2.0])</c>. A newtype shows its content.</summary>
    public Result<string> ToText(CancellationToken cancellation = default) =>
        Result.Catch(() => ValueText.Write(Value, new Budget(_limits, cancellation)));

    /// <summary>
    /// The value as JSON: a product is an array, and an injection an object with its position as the one key.
    /// A function, a polymorphic value or a float that is not finite is an error.
    /// </summary>
    public Result<string> ToJson(CancellationToken cancellation = default) =>
        ValueJson.Write(Value, new Budget(_limits, cancellation));

    /// <summary>The text of the value, or a short remark if it is too large to print.</summary>
    public override string ToString() => ToText().OrRemark();
}
