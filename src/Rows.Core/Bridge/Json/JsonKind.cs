namespace Rows.Bridge;

/// <summary>What a JSON value is.</summary>
internal enum JsonKind
{
    Null,
    Bool,
    Number,
    String,
    Array,
    Object,
}
