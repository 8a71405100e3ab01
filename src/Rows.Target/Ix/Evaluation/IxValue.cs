using System.Runtime.CompilerServices;
using Rows.Syntax;

namespace Rows.Target;

/// <summary>
/// A weak head normal form, or a <see cref="Thunk"/> that <see cref="IxMachine.Force"/> makes one of.
/// Thunks change as they are evaluated, so a value that holds one belongs to one call.
/// </summary>
internal abstract class IxValue
{
    private IxValue()
    {
    }

    public static Sort Star { get; } = new(0);

    /// <summary>Lies above every sort, and stands where any type will do. No program can name it.</summary>
    public static Sort AnySort { get; } = new(int.MaxValue);

    public static Data Nat { get; } = new(IxFormer.Nat);

    public static Data Top { get; } = new(IxFormer.Top);

    public static Data Tt { get; } = new(IxFormer.Tt);

    public static Data Refl { get; } = new(IxFormer.Refl);

    /// <summary>Stands for a type that cannot be worked out, or a value that nothing will look at.</summary>
    public static Variable Unknown { get; } = new(null);

    /// <summary>Marks a value that may be looked at more than once, so that its evaluation is not repeated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IxValue Share(IxValue value)
    {
        if (value is Thunk thunk)
        {
            thunk.IsShared = true;
        }

        return value;
    }

    /// <summary>Code that waits to be evaluated.</summary>
    public sealed class Thunk(IxCode code, IxEnvironment environment) : IxValue
    {
        private bool _wasLent;

        /// <summary>The code, until <see cref="Release"/>.</summary>
        public IxCode? Code { get; private set; } = code;

        public IxEnvironment Environment { get; private set; } = environment;

        /// <summary>The value, or another thunk that has the same value.</summary>
        public IxValue? Result { get; set; }

        /// <summary>
        /// Whether to keep the result. A thunk that is looked at once keeps nothing, so a huge normal form that is
        /// being compared becomes garbage as fast as it is made. The flag affects only speed.
        /// </summary>
        public bool IsShared { get; set; }

        /// <summary>Whether this is a top-level name, or one applied to arguments.</summary>
        public bool IsNamed
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Code is IxCode.Global or IxCode.Apply { Function: IxCode.Global };
        }

        /// <summary>The same value for a single look: the first time, a copy that will keep nothing alive.</summary>
        public Thunk Lend()
        {
            var copy = IsShared && Result is null && !_wasLent ? new Thunk(Code!, Environment) : this;
            _wasLent = true;
            return copy;
        }

        /// <summary>
        /// Lets go of the code, unless it is named: that is kept beside the result, to compare and to print.
        /// </summary>
        public void Release()
        {
            if (!IsNamed)
            {
                Code = null;
                Environment = IxEnvironment.Empty;
            }
        }
    }

    public sealed class Closure(IxCode.Lambda lambda, IxEnvironment environment) : IxValue
    {
        public IxCode.Lambda Lambda { get; } = lambda;

        public IxEnvironment Environment { get; } = environment;
    }

    public sealed class Sort(int level) : IxValue
    {
        public int Level { get; } = level;
    }

    /// <summary>A closed number or index, as a machine integer.</summary>
    public sealed class Number(long value, bool isIndex) : IxValue
    {
        public long Value { get; } = value;

        public bool IsIndex { get; } = isIndex;

        public Number Predecessor => new(Value - 1, IsIndex);
    }

    /// <summary>A Π or Σ type.</summary>
    public sealed class Quantified : IxValue
    {
        private readonly Func<IxValue, IxValue>? _family;
        private readonly IxValue? _body;

        public Quantified(IxQuantifier quantifier, string name, IxValue domain, Func<IxValue, IxValue> family) =>
            (Quantifier, Name, Domain, _family) = (quantifier, name, domain, family);

        public Quantified(IxQuantifier quantifier, IxValue domain, IxValue body) =>
            (Quantifier, Name, Domain, _body) = (quantifier, IxLexicon.Wildcard, domain, body);

        public IxQuantifier Quantifier { get; }

        public string Name { get; }

        public IxValue Domain { get; }

        public bool IsDependent => _body is null;

        public IxValue BodyAt(IxValue argument) => _body ?? _family!(Share(argument));
    }

    public sealed class Data(IxFormer former, params IxValue[] parts) : IxValue
    {
        public IxFormer Former { get; } = former;

        public IxValue[] Parts { get; } = parts;
    }

    /// <summary>A bound variable or a postulate. It is equal only to itself.</summary>
    public sealed class Variable(IxValue? type) : IxValue
    {
        public IxValue Type => type ?? Unknown;

        /// <summary>The de Bruijn level of a bound variable that will be read back.</summary>
        public int Level { get; init; }

        public IxCode.Global? Postulate { get; init; }
    }

    /// <summary>An application that is stuck on a variable.</summary>
    public sealed class StuckApply(IxValue function, IxValue argument) : IxValue
    {
        public IxValue Function { get; } = function;

        public IxValue Argument { get; } = argument;
    }

    /// <summary>An elimination that is stuck on a variable.</summary>
    public sealed class StuckEliminate(IxEliminator eliminator, IxValue subject, IxValue[] parts) : IxValue
    {
        public IxEliminator Eliminator { get; } = eliminator;

        public IxValue Subject { get; } = subject;

        public IxValue[] Parts { get; } = parts;
    }
}
