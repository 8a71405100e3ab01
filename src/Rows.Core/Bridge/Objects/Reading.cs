namespace Rows.Bridge;

/// <summary>One value's crossing from the host. Its parts are read later, as the program comes to need them.</summary>
/// <param name="root">The value's shape.</param>
/// <param name="limits">The limits.</param>
/// <param name="span">The place to blame for a fault in any part.</param>
/// <param name="snapshot">What its objects stored when it crossed, if the host may change them meanwhile.</param>
internal sealed class Reading(HostShape root, Limits limits, SourceSpan span, Snapshot? snapshot)
{
    private long _bytes;

    public HostShape Shape => root;

    public Limits Limits => limits;

    public SourceSpan Span => span;

    public Snapshot? Snapshot => snapshot;

    /// <summary>The outermost object, once it has been entered.</summary>
    public HostObject? Root { get; set; }

    /// <summary>The place of the value itself.</summary>
    public HostPlace Place => new(this, null, 0);

    public static Reading Of(object? host, HostShape shape, Limits limits, SourceSpan span, bool hostMayRun) =>
        new(shape, limits, span, hostMayRun && shape.CanChange ? Snapshot.Take(host, shape, limits) : null);

    /// <summary>Counts memory that stays alive with the value, so that an endless object ends at a limit.</summary>
    public void Hold(long bytes)
    {
        if ((_bytes += bytes) > LiveData.Allowance(limits))
        {
            throw new Fault(TextErrors.LimitPassed(span, nameof(Limits.ValueSize), limits.ValueSize));
        }
    }
}
