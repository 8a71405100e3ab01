namespace Rows.Graded;

/// <summary>A λ-bound variable, and its uses so far.</summary>
internal sealed class Local
{
    public Local(string name, Ty type, SourceSpan span)
    {
        (Name, Type, Span) = (name, type, span);
        Stock = type.Head is Ty.Bang bang && !bang.Grade.Covers(bang.Grade.Closure) ? bang : null;
    }

    public string Name { get; }

    public Ty Type { get; }

    public SourceSpan Span { get; }

    /// <summary>
    /// The type, if it is <c>![s] A</c> with <c>s · s ≠ s</c>. Uses are then counted in copies of <c>A</c>: dividing
    /// each of two uses by 2 and adding the quotients would lose the fact that they make exactly one.
    /// </summary>
    public Ty.Bang? Stock { get; }

    public List<(SourceSpan Span, Usage.Region Region)> Uses { get; } = [];
}

/// <summary>One occurrence of a variable, and how often it counts.</summary>
internal readonly record struct Use(SourceSpan Span, Quantity Count);

/// <summary>
/// The counts of Γ. Where a rule says <c>rΓ</c>, scaling every variable would be quadratic. So a use only notes its
/// region, a region is given its factor when it closes, and the factors are multiplied when the variable's scope ends.
/// </summary>
internal sealed class Usage(OrderedContext context)
{
    private readonly Stack<Region> _open = new([new Region()]);

    /// <summary><c>0Γ</c>: starts to count apart.</summary>
    public void Open() => _open.Push(new Region());

    /// <summary><c>rΓ′ + Γ</c>: scales what was counted apart, and adds it to the rest.</summary>
    public void Close(Quantity factor) => _open.Pop().Inside(_open.Peek(), factor);

    /// <summary><c>rΓ</c>: scales what has been counted apart so far, and goes on counting.</summary>
    public void Scale(Quantity factor)
    {
        var scaled = _open.Pop();
        Open();
        scaled.Inside(_open.Peek(), factor);
    }

    public void Record(Local local, SourceSpan span) => local.Uses.Add((span, _open.Peek()));

    /// <summary>Ends the scope of <c>r x : A</c>, which needs <c>A ⇐ Type[r]</c>.</summary>
    public void Release(Local local)
    {
        var uses = local.Uses.ConvertAll(use => new Use(use.Span, use.Region.Factor() ?? context.Grades.One));
        var total = uses.Aggregate(context.Grades.Zero, (sum, use) => sum + use.Count);
        Diagnostic Misuse() => GradedErrors.Misuse(context, local, uses, total);

        var copies = local.Stock is null ? total : (total / local.Stock.Grade) ?? throw new Fault(Misuse());
        Subtyping.Require(context, local.Stock?.Body ?? local.Type, new Demand(copies, Misuse));
    }

    internal sealed class Region
    {
        private (Region Parent, Quantity Factor)? _closed;

        public void Inside(Region parent, Quantity factor) => _closed = (parent, factor);

        /// <summary>
        /// The product of the factors out to the first region that is still open; null if this one is.
        /// </summary>
        public Quantity? Factor()
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Factor);
            }

            if (_closed is var (parent, factor) && parent.Factor() is { } outer)
            {
                _closed = (parent._closed!.Value.Parent, outer * factor);
            }

            return _closed?.Factor;
        }
    }
}
