using Rows.Typing;

namespace Rows;

/// <summary>What the parts of one result share.</summary>
internal sealed record ValueSetting(AliasTable Aliases, Limits Limits, SourceSpan Span);
