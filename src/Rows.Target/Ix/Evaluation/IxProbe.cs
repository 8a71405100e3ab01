using Rows.Syntax;

namespace Rows.Target;

/// <summary>
/// A value that can be taken apart a piece at a time, with all the pieces sharing one evaluation and one budget.
/// The caller must know its type. It serves one thread, and its members may raise a <see cref="Fault"/>.
/// </summary>
internal sealed class IxProbe(IxMachine machine, IxScope scope, IxVal value)
{
    public IxProbe First => Part(IxSuspend.First(value));

    public IxProbe Second => Part(IxSuspend.Second(value));

    /// <summary>The result of a function on indices, which is a field if the function is a record.</summary>
    public IxProbe At(long index) => Part(IxSuspend.Apply(value, new IxVal.Number(index, isIndex: true)));

    /// <summary>The number or index that this is, or null if it is stuck.</summary>
    public long? ToNumber() => machine.NumberOf(value);

    public IxTerm ToNormalForm() =>
        IxNaming.Name(IxReadback.NormalForm(machine, value), scope, machine.Budget.Cancellation);

    private IxProbe Part(IxVal part) => new(machine, scope, part);
}
