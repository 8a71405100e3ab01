using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>Where the value of a term goes. Each path through the term ends by delivering it, or in a jump.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal abstract class Destination
{
    public abstract void Deliver(Operand value);

    /// <summary>A place where paths meet, with the value in variables.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public sealed class Join(Routine routine, Storage? storage = null) : Destination
    {
        private readonly LabelTarget _label = Expression.Label();
        private Operand? _result = storage is null ? null : routine.Variables(storage);

        public override void Deliver(Operand value)
        {
            if (value.Storage.HoldsFunction)
            {
                throw new NotEmitted("it chooses between functions");
            }

            _result ??= routine.Variables(value.Storage);
            routine.Assign(_result.Leaves, value.Leaves);
            routine.Jump(_label);
        }

        /// <summary>Goes on from the place where the paths meet.</summary>
        public Operand Arrive()
        {
            routine.Mark(_label);
            return _result ?? throw new NotEmitted("it has a loop with no way out");
        }
    }

    /// <summary>
    /// The test of an <c>if</c>. Its value is never stored, so a chain of <c>&amp;&amp;</c> leaves at once.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public sealed class Test(Routine routine) : Destination
    {
        public LabelTarget Then { get; } = Expression.Label();

        public LabelTarget Else { get; } = Expression.Label();

        public override void Deliver(Operand value)
        {
            routine.JumpIf(Expression.Not(value.First), Else);
            routine.Jump(Then);
        }
    }
}
