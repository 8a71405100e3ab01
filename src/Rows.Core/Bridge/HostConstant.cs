using System.Diagnostics.CodeAnalysis;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>A name that the host gives a value to. In Fω⊗⊕ it is a variable of the context.</summary>
internal abstract class HostConstant(string name, Ty type) : Global.Postulate(name, type)
{
    /// <summary>What the evaluator takes it for, in one program.</summary>
    public abstract Value ValueIn(Boundary boundary);

    /// <summary>A delegate, or any other object, that the host registered.</summary>
    internal sealed class Registered : HostConstant
    {
        private readonly Func<Boundary, Value> _import;

        /// <summary>Reads the object now, since the host may change it before any program runs.</summary>
        [RequiresUnreferencedCode(Reflects.Why)]
        [RequiresDynamicCode(Reflects.Why)]
        public Registered(string name, Ty type, object? host, HostShape shape, Limits limits)
            : base(name, type)
        {
            var reading = Reading.Of(host, shape, limits, span: default, hostMayRun: true);
            (Host, Shape, _import) = (host, shape, boundary => Importer.Convert(host, shape, reading.Place, boundary));
            HeldValues.ReadWhole(_import(new Boundary(Mentions.None, [])), limits.ValueSize);
        }

        public object? Host { get; }

        public HostShape Shape { get; }

        /// <summary>
        /// Whether it is the <c>eq</c>, <c>compare</c> or <c>show</c> that Rows gives to an opaque type or an enum.
        /// </summary>
        public bool IsComparison => (Host as Delegate)?.Method.DeclaringType == typeof(OpaqueValue);

        public override Value ValueIn(Boundary boundary) => _import(boundary);
    }

    /// <summary><c>T</c> or <c>unT</c> of a recursive type: the identity.</summary>
    internal sealed class Identity(string name, Ty type) : HostConstant(name, type)
    {
        public override Value ValueIn(Boundary boundary) => Target.FwEvaluation.Primitives.Identity;
    }

    /// <summary>
    /// <c>eq</c>, <c>compare</c> or <c>show</c> of a recursive type, which only the evaluator can run.
    /// </summary>
    internal sealed class Derived(string name, Ty type, Value value) : HostConstant(name, type)
    {
        public override Value ValueIn(Boundary boundary) => value;
    }
}
