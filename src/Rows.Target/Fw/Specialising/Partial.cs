using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>What is known of a value before the run. Whatever computes it has already been written out.</summary>
internal abstract class Partial(Func<FwTerm> write)
{
    /// <summary>The values that this one holds.</summary>
    public virtual IEnumerable<Partial> Parts => [];

    /// <summary>A term for the value that is free to copy: a literal, a variable, or a projection of one.</summary>
    public FwTerm Write() => StackGuard.IsLow ? StackGuard.Continue(write) : write();

    /// <summary>A literal, or a value that only the run will know.</summary>
    public sealed class Atom(FwTerm term) : Partial(() => term)
    {
        public FwTerm Term { get; } = term;

        public bool IsLiteral => Term is FwTerm.Int or FwTerm.Float or FwTerm.Text or FwTerm.Bool;
    }

    /// <summary>Data that is not looked into, and is built only if it is used.</summary>
    public sealed class Opaque(Func<FwTerm> write) : Partial(write);

    public sealed class Tuple(ImmutableArray<Partial> items, Func<FwTerm> write) : Partial(write)
    {
        public ImmutableArray<Partial> Items { get; } = items;

        public override IEnumerable<Partial> Parts => Items;
    }

    public sealed class Injection(int index, Partial payload, Func<FwTerm> write) : Partial(write)
    {
        public int Index { get; } = index;

        public Partial Payload { get; } = payload;

        public override IEnumerable<Partial> Parts => [Payload];
    }

    /// <summary>A run of λs and Λs, before it is given any argument.</summary>
    public sealed class Closure(FwTerm code, Scope scope, bool isRecursive, Func<FwTerm> write) : Partial(write)
    {
        public FwTerm Code { get; } = code;

        public Scope Scope { get; } = scope;

        /// <summary>Whether it is the whole right side of a <c>letrec</c> that mentions itself.</summary>
        public bool IsRecursive { get; } = isRecursive;

        public override IEnumerable<Partial> Parts =>
            field ??= [.. Code.Free.In(Namespace.Term).Select(Scope.Find).OfType<Partial>()];

        /// <summary>The values of the type variables that the code uses from outside.</summary>
        public IEnumerable<TypeValue> Types =>
            field ??= [.. Code.Free.In(Namespace.Type).Select(Scope.FindType).OfType<TypeValue>()];
    }

    /// <summary>A closure that has some of its arguments.</summary>
    public sealed class Waiting(Call call, Func<FwTerm> write) : Partial(write)
    {
        public Call Call { get; } = call;

        public override IEnumerable<Partial> Parts => Argument.Values(Call.Arguments).Prepend(Call.Function);
    }

    /// <summary>
    /// A primitive or a newtype's function that lacks an argument, or a constructor that has them all.
    /// </summary>
    public sealed class Constant(ConstantHead head, ImmutableList<Argument> arguments, Func<FwTerm> write)
        : Partial(write)
    {
        public ConstantHead Head { get; } = head;

        public ImmutableList<Argument> Arguments { get; } = arguments;

        public bool IsFunction => Arguments.Count < Head.Arity;

        public override IEnumerable<Partial> Parts => Argument.Values(Arguments);
    }
}
