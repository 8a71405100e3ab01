using System.Diagnostics.CodeAnalysis;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>When the bodies of definitions and instances are checked, and whether their derivations are kept.</summary>
internal sealed class BodyChecker
{
    // What trimming asks of any type that a Lazy holds.
    private const DynamicallyAccessedMemberTypes Constructor =
        DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    private BodyChecker()
    {
    }

    /// <summary>For a program.</summary>
    public static BodyChecker AtOnce { get; } = new();

    /// <summary>
    /// For a program whose types alone are wanted. Derivations are most of what checking leaves in memory.
    /// </summary>
    public static BodyChecker TypesOnly { get; } = new();

    /// <summary>
    /// For a built-in library. A body waits until a translation needs it, so that a short program does not pay for the
    /// whole prelude. A test checks them all at once.
    /// </summary>
    public static BodyChecker OnDemand { get; } = new();

    public bool IsForLibrary => this == OnDemand;

    public Lazy<T> Check<[DynamicallyAccessedMembers(Constructor)] T>(
        RhoSession session, DeclarationGains gains, Func<RhoSession, DeclarationGains, T> check)
        where T : class => !IsForLibrary ? Keep(check(session, gains)) : new Lazy<T>(() =>
        {
            var own = new DeclarationGains();
            var budget = new Budget(Limits.Default, default);
            var body = check(new RhoSession(session.Environment, session.Theory, budget), own);
            return own.Grew
                ? throw new InvalidOperationException("A library must write each constraint that it needs.")
                : body;
        });

    public Lazy<T> Keep<[DynamicallyAccessedMembers(Constructor)] T>(T body)
        where T : class => this == TypesOnly
        ? new Lazy<T>(static () => throw new UnreachableException("Only types were asked for."), isThreadSafe: false)
        : new Lazy<T>(body);
}
