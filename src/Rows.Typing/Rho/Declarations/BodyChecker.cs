using System.Diagnostics.CodeAnalysis;

namespace Rows.Typing;

/// <summary>
/// When bodies are checked. A program's are checked at once. Those of the built-in libraries wait until a translation
/// needs them, so that a short program does not pay for the whole prelude; a test checks them all at once.
/// </summary>
internal sealed class BodyChecker(bool defers)
{
    public static BodyChecker AtOnce { get; } = new(defers: false);

    public static BodyChecker OnDemand { get; } = new(defers: true);

    public bool IsForLibrary => defers;

    public Lazy<T> Check<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T>(
        RhoSession session, IndGains gains, Func<RhoSession, IndGains, T> check)
        where T : class => !defers ? new Lazy<T>(check(session, gains)) : new Lazy<T>(() =>
        {
            var own = new IndGains();
            var body =
                check(new RhoSession(session.Environment, session.Theory, new Budget(Limits.Default, default)), own);
            return own.Grew
                ? throw new InvalidOperationException("A library must write each Ind that it needs.")
                : body;
        });
}
