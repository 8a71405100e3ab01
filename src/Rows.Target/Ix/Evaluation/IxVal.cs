using System.Runtime.CompilerServices;
using Rows.Syntax;

namespace Rows.Target;

/// <summary>
/// A weak head normal form, or a <see cref="Thunk"/> that <see cref="IxMachine.Force"/> makes one of.
/// Thunks change as they are evaluated, so a value that holds one belongs to one call.
/// </summary>
internal abstract class IxVal
{
    private IxVal()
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
    public static IxVal Share(IxVal value)
    {
        if (value is Thunk thunk)
        {
            thunk.IsShared = true;
        }

        return value;
    }

    /// <summary>Code that waits to be evaluated.</summary>
    public sealed class Thunk(IxCode code, IxEnvironment environment) : IxVal
    {
        private bool _wasLent;

        /// <summary>The code, until <see cref="Release"/>.</summary>
        public IxCode? Code { get; private set; } = code;

        public IxEnvironment Environment { get; private set; } = environment;

        /// <summary>The value, or another thunk that has the same value.</summary>
        public IxVal? Result { get; set; }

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

    public sealed class Closure(IxCode.Lambda lambda, IxEnvironment environment) : IxVal
    {
        public IxCode.Lambda Lambda { get; } = lambda;

        public IxEnvironment Environment { get; } = environment;
    }

    public sealed class Sort(int level) : IxVal
    {
        public int Level { get; } = level;
    }

    /// <summary>A closed number or index, as a machine integer.</summary>
    public sealed class Number(long value, bool isIndex) : IxVal
    {
        public long Value { get; } = value;

        public bool IsIndex { get; } = isIndex;

        public Number Predecessor => new(Value - 1, IsIndex);
    }

    /// <summary>A Π or Σ type.</summary>
    public sealed class Quantified : IxVal
    {
        private readonly Func<IxVal, IxVal>? _family;
        private readonly IxVal? _body;

        public Quantified(IxQuantifier quantifier, string name, IxVal domain, Func<IxVal, IxVal> family) =>
            (Quantifier, Name, Domain, _family) = (quantifier, name, domain, family);

        public Quantified(IxQuantifier quantifier, IxVal domain, IxVal body) =>
            (Quantifier, Name, Domain, _body) = (quantifier, IxNotation.Wildcard, domain, body);

        public IxQuantifier Quantifier { get; }

        public string Name { get; }

        public IxVal Domain { get; }

        public bool IsDependent => _body is null;

        /// <summary>The body at a variable of its own, if it has one. That is read back with no substitution.</summary>
        public (Variable Variable, IxVal Body)? Opened { get; init; }

        public IxVal BodyAt(IxVal argument) => _body ?? _family!(Share(argument));
    }

    public sealed class Data(IxFormer former, params IxVal[] parts) : IxVal
    {
        public IxFormer Former { get; } = former;

        public IxVal[] Parts { get; } = parts;
    }

    /// <summary>A bound variable or a postulate. It is equal only to itself.</summary>
    public sealed class Variable(IxVal? type) : IxVal
    {
        public IxVal Type => type ?? Unknown;

        /// <summary>The de Bruijn level of a bound variable that will be read back.</summary>
        public int Level { get; init; }

        public IxCode.Global? Postulate { get; init; }
    }

    /// <summary>An application that is stuck on a variable.</summary>
    public sealed class StuckApply(IxVal function, IxVal argument) : IxVal
    {
        public IxVal Function { get; } = function;

        public IxVal Argument { get; } = argument;
    }

    /// <summary>An elimination that is stuck on a variable.</summary>
    public sealed class StuckEliminate(IxEliminator eliminator, IxVal subject, IxVal[] parts) : IxVal
    {
        public IxEliminator Eliminator { get; } = eliminator;

        public IxVal Subject { get; } = subject;

        public IxVal[] Parts { get; } = parts;
    }
}
