using Rows.Bridge;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>What the parts of one result share.</summary>
internal sealed record ValueSetting(AliasTable Aliases, Limits Limits, SourceSpan Span, JsonStyle Style)
{
    /// <summary>The input that values of <see cref="InputTypes"/> point into, if the program imports those.</summary>
    public OpenInput? Input { get; init; }

    /// <summary>Which of <see cref="InputTypes"/> a type is, if any.</summary>
    public InputRole? RoleOf(Ty type) =>
        Input is not null && type is Newtype { Name: var name } ? InputTypes.RoleOf(name) : null;

    /// <summary>Whether a field stands for a key that its object did not have.</summary>
    public bool IsAbsent(TypedValue field) =>
        field.Value.AsInt == OpenInput.Absent && RoleOf(field.Type) is InputRole.Unread;

    /// <summary>Whether the program used any of the host's constants.</summary>
    public bool UsesHost { get; init; }

    /// <summary>A result with nothing left to read from the host, so that looking at it cannot fail.</summary>
    public Value Detached(Value result) => UsesHost ? HeldValues.ReadWhole(result) : result;
}
