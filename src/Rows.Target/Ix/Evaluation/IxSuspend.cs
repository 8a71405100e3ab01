using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>Makes values that stand for a computation, without doing any of it.</summary>
internal static class IxSuspend
{
    private static readonly IxCode Application = new IxCode.Apply(new IxCode.Local(1, 2), new IxCode.Local(0, 2));
    private static readonly IxCode FirstPart = new IxCode.Eliminate(IxEliminator.First, new IxCode.Local(0, 1));
    private static readonly IxCode SecondPart = new IxCode.Eliminate(IxEliminator.Second, new IxCode.Local(0, 1));

    private static readonly IxCode Induction = new IxCode.Eliminate(
        IxEliminator.Nat,
        new IxCode.Local(0, 4),
        new IxCode.Local(3, 4),
        new IxCode.Local(2, 4),
        new IxCode.Local(1, 4));

    /// <summary>The value of an argument. Whoever receives it decides whether to share it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IxVal Argument(IxCode code, IxEnvironment environment) => code switch
    {
        IxCode.Local variable => environment[variable],
        IxCode.Constant constant => constant.Value,
        _ => new IxVal.Thunk(code, environment),
    };

    public static IxVal Code(IxCode code, IxEnvironment environment) => IxVal.Share(Argument(code, environment));

    public static IxVal[] Each(IxCode[] codes, IxEnvironment environment)
    {
        var values = codes.Length == 0 ? [] : new IxVal[codes.Length];
        for (var i = 0; i < codes.Length; i++)
        {
            values[i] = Code(codes[i], environment);
        }

        return values;
    }

    public static IxVal Apply(IxVal function, IxVal argument) => Over(Application, function, argument);

    /// <summary>
    /// An application that is made only to be compared. The function's own value is not kept, as it would hold on
    /// to everything that the comparison goes on to evaluate.
    /// </summary>
    public static IxVal ApplyOnce(IxVal function, IxVal argument) => new IxVal.Thunk(
        Application, IxEnvironment.Empty.With((function as IxVal.Thunk)?.Lend() ?? function).With(argument));

    public static IxVal First(IxVal pair) => Over(FirstPart, pair);

    public static IxVal Second(IxVal pair) => Over(SecondPart, pair);

    /// <summary><c>elimNat P z s n</c>, given <c>P</c>, <c>z</c> and <c>s</c> as its parts.</summary>
    public static IxVal.Thunk ElimNat(IxVal[] parts, IxVal subject) =>
        Over(Induction, parts[0], parts[1], parts[2], subject);

    private static IxVal.Thunk Over(IxCode code, params ReadOnlySpan<IxVal> values)
    {
        var environment = IxEnvironment.Empty;
        foreach (var value in values)
        {
            environment = environment.With(IxVal.Share(value));
        }

        return new IxVal.Thunk(code, environment) { IsShared = true };
    }
}
