using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>A name that the host gives a value to. In Fω⊗⊕ it is a variable of the context.</summary>
internal abstract class HostConstant(string name, Ty type, Value value) : Global.Postulate(name, type)
{
    /// <summary>What the evaluator takes it for.</summary>
    public Value Value { get; } = value;

    /// <summary>
    /// A delegate, or any other object, that the host registered. <c>eq</c>, <c>compare</c> and <c>show</c> of an
    /// opaque
    /// type are delegates too, of the static generic methods of <see cref="OpaqueValue"/>.
    /// </summary>
    internal sealed class Registered(string name, Ty type, Value value, object? host, HostShape shape)
        : HostConstant(name, type, value)
    {
        public object? Host { get; } = host;

        public HostShape Shape { get; } = shape;
    }

    /// <summary><c>T</c> or <c>unT</c> of a recursive type: the identity.</summary>
    internal sealed class Identity(string name, Ty type)
        : HostConstant(name, type, Target.FwEvaluation.Primitives.Identity);

    /// <summary>
    /// <c>eq</c>, <c>compare</c> or <c>show</c> of a recursive type, which only the evaluator can run.
    /// </summary>
    internal sealed class Derived(string name, Ty type, Value value) : HostConstant(name, type, value);
}
