namespace Rows.Compiling;

/// <summary>
/// The applications that a delegate's errors can point at. Generated code knows each by a number, which costs nothing
/// to pass. Number 0 is the whole term. None is added once the delegate is made.
/// </summary>
internal sealed class Sites(SourceSpan whole, Limits limits)
{
    private readonly List<SourceSpan> _spans = [whole];

    // The bridge tells the errors of a run from the host's exceptions by a budget that they carry.
    private readonly Budget _run = new(limits, default);

    public Limits Limits => limits;

    public int Add(SourceSpan span)
    {
        _spans.Add(span);
        return _spans.Count - 1;
    }

    public SourceSpan SpanOf(int site) => _spans[site];

    public RowsException Fail(int site, Diagnostic error) => new([error.OrAt(_spans[site])]) { Run = _run };

    public bool HasRaised(RowsException failure) => failure.Run == _run;

    /// <summary>The filter around the host's code: it notes the site on an exception, and lets that go by.</summary>
    public bool Mark(Exception failure, int site) => HostExceptions.Mark(failure, _spans[site]);
}
