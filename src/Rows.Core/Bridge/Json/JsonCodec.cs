using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Reads and writes the values of one of the host's types.</summary>
internal abstract class JsonCodec
{
    /// <summary>Whether the type can be read at all.</summary>
    public virtual bool CanRead => true;

    /// <summary>The value of a node, or else null and the cause, if there is more to say than the type.</summary>
    public abstract (Value? Value, string? Cause) Read(JsonTree json, int node, Budget budget);

    public abstract void Write(Value value, JsonOutput output);
}
