using Rows.Syntax;
using Rows.Target.FwRuntime;
using Rows.Typing;

namespace Rows;

/// <summary>What the parts of one result share.</summary>
internal sealed record ValueSetting(AliasTable Aliases, Limits Limits, SourceSpan Span);

/// <summary>
/// A value of λρ⇒: a value of the target, read at its source type, which gives its labels back. It is immutable.
/// </summary>
public sealed class RhoValue
{
    private readonly TypedValue _value;
    private readonly ValueSetting _setting;

    internal RhoValue(Value value, Ty type, ValueSetting setting) =>
        (_value, _setting) = (new TypedValue(value, type), setting);

    /// <summary>The value's type.</summary>
    public RhoScheme Type => RhoQuoter.Scheme(_value.Type, _setting.Aliases);

    /// <summary>The value as a term, such as <c>{name = "a", tags = [Some 1]}</c>.</summary>
    public Result<string> ToText(CancellationToken cancellation = default) =>
        Result.Catch(() => RhoValueText.Write(_value, new Budget(_setting.Limits, cancellation)), _setting.Span);

    /// <summary>The value as JSON. A function, a polymorphic value or a float that is not finite is an error.</summary>
    public Result<string> ToJson(CancellationToken cancellation = default) =>
        Result.Catch(() => RhoValueJson.Write(_value, new Budget(_setting.Limits, cancellation)), _setting.Span);

    /// <summary>The text of the value, or a short remark if it is too large to print.</summary>
    public override string ToString() =>
        ToText() is var text && text.Succeeded ? text.Value : $"({text.Diagnostics[0].Message})";
}
