namespace Rows.Target.FwEvaluation;

/// <summary>The function being compiled: how many slots it needs, and what it captures.</summary>
internal sealed class FunctionScope(FunctionScope? parent, int arity)
{
    private readonly Dictionary<Binding, Code> _captured = [];

    public FunctionScope? Parent { get; } = parent;

    public int Arity { get; } = arity;

    public int FrameSize { get; private set; } = 1;

    /// <summary>For each captured variable, the code that fetches it in the parent.</summary>
    public List<Code> Captures { get; } = [];

    public void Use(int slot) => FrameSize = Math.Max(FrameSize, slot + 1);

    /// <summary>The code that fetches a variable here, if this function binds it or has captured it.</summary>
    public Code? Find(Binding binding) => binding.Owner == this ? binding.Fetch : _captured.GetValueOrDefault(binding);

    public Code Capture(Binding binding, Code inParent)
    {
        Captures.Add(inParent);
        return _captured[binding] = new Code.Captured(Captures.Count - 1);
    }
}

/// <summary>A variable, with the function that binds it and the code that fetches it, or its cell, there.</summary>
internal sealed class Binding(FunctionScope owner, Code? fetch, bool isCell, Binding? hidden)
{
    public FunctionScope Owner { get; } = owner;

    /// <summary>Null for a variable that is only assumed.</summary>
    public Code? Fetch { get; } = fetch;

    public bool IsCell { get; } = isCell;

    public Binding? Hidden { get; } = hidden;
}

/// <summary>The variables in scope during compilation.</summary>
internal sealed class Scopes(Budget budget)
{
    // Its code, and its places in a scope's list and table.
    private const int BytesPerCapture = 128;

    private readonly Dictionary<string, Binding?> _bindings = [];
    private long _captures;

    public FunctionScope Current { get; private set; } = new(parent: null, arity: 0);

    public void EnterFunction(int arity) => Current = new FunctionScope(Current, arity);

    public FunctionScope LeaveFunction()
    {
        var left = Current;
        Current = left.Parent!;
        return left;
    }

    public void Bind(string name, Code? fetch, bool isCell = false) =>
        _bindings[name] = new Binding(Current, fetch, isCell, _bindings.GetValueOrDefault(name));

    public void Unbind(string name) => _bindings[name] = _bindings[name]!.Hidden;

    public Code Resolve(string name, SourceSpan span) => _bindings.GetValueOrDefault(name) switch
    {
        null => new Code.Constant(Primitives.Find(name)!.Value),
        { Fetch: null } => new Code.Assumed(name, span),
        { Fetch: Code.Constant constant } => constant,
        { IsCell: true } binding => new Code.ReadCell(Reach(binding)),
        var binding => Current.Find(binding) ?? Reach(binding),
    };

    // Closures are flat, so each function between the binder and the use captures the variable.
    private Code Reach(Binding binding)
    {
        Stack<FunctionScope> between = [];
        Code? fetch;
        for (var scope = Current; (fetch = scope.Find(binding)) is null; scope = scope.Parent!)
        {
            between.Push(scope);
        }

        budget.CheckHeld((_captures += between.Count) * BytesPerCapture);
        return between.Aggregate(fetch, (inParent, scope) => scope.Capture(binding, inParent));
    }
}
