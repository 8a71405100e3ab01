using System.Runtime.CompilerServices;

namespace Rows.Target.FwEvaluation;

/// <summary>An application in the source, for a run-time error to point at.</summary>
internal sealed record Site(SourceSpan Span);

/// <summary>
/// The state of one run, on one thread. A frame is a stretch of the stack: slot 0 holds the function, then come its
/// arguments, then its locals. A callee's frame starts at the first slot that its caller is not using.
/// </summary>
internal sealed class Machine(Budget budget)
{
    /// <summary>The characters of a text that cost one step to make or to read.</summary>
    public const int CharactersPerStep = 16;

    // Steps are counted down in a field, and settled with the budget, which also polls for cancellation, in batches.
    private const int Batch = 4096;

    private readonly int _deepest = budget.Limits.CallDepth;
    private Value[] _stack = new Value[32];
    private int _base;
    private int _depth;
    private long _fuel;
    private long _granted;

    public Budget Budget => budget;

    /// <summary>The calls in progress.</summary>
    public int Depth => _depth;

    /// <summary>The innermost call in progress that has a span.</summary>
    public Site? Site { get; set; }

    /// <summary>A slot of the current frame.</summary>
    public Value this[int slot]
    {
        get => _stack[_base + slot];
        set => Value.Store(ref _stack[_base + slot], value);
    }

    /// <summary>
    /// Runs some work on a new machine, and gives any fault that has no span that of the call in progress.
    /// Work that a host function asks for starts at the <paramref name="depth"/> of the machine that called the host.
    /// </summary>
    public static Value Run(Budget budget, Func<Machine, Value> work, int depth = 0)
    {
        var machine = new Machine(budget) { _depth = depth };
        try
        {
            var result = work(machine);
            budget.EvaluationStep(machine._granted - machine._fuel);
            return result;
        }
        catch (Fault fault) when (machine.Site is { } site)
        {
            throw new Fault(fault.Diagnostic.OrAt(site.Span));
        }
    }

    public Span<Value> Slots(int first, int count) => _stack.AsSpan(_base + first, count);

    /// <summary>Makes room for the current frame to have this many slots.</summary>
    public void Reserve(int slots)
    {
        if (_base + slots > _stack.Length)
        {
            Grow(_base + slots);
        }
    }

    public void Move(int from, int to, int count) => Slots(from, count).CopyTo(Slots(to, count));

    /// <summary>Counts a new value: its items as steps, and its memory towards <see cref="LiveData"/>.</summary>
    /// <param name="made">The value.</param>
    /// <param name="items">The values that it holds.</param>
    /// <param name="objects">The headers that it takes on the heap, with its other fields counted as more.</param>
    public Value Made(Value made, int items, int objects = 1)
    {
        _fuel -= items;
        budget.Made(made.Reference!, (objects * LiveData.BytesPerObject) + ((long)items * Value.Bytes));
        return made;
    }

    /// <summary>Counts work that is not a call.</summary>
    public void Spend(int steps) => _fuel -= steps;

    /// <summary>Calls the function in a slot, on the arguments in the slots after it.</summary>
    public Value Call(int slot, Site? site)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Call, slot, site);
        }

        var (callerBase, callerSite) = (_base, Site);
        Enter(site);
        if (++_depth > _deepest)
        {
            budget.CheckCallDepth(_depth);
        }

        _base += slot;
        Value result;
        do
        {
            var function = _stack[_base].AsFunction;
            if (--_fuel < 0)
            {
                Settle();
            }

            result = function is Closure closure ? closure.Invoke(this) : function.Invoke(this);
        }
        while (result.IsTailCall);

        _depth--;
        _base = callerBase;
        if (!ReferenceEquals(Site, callerSite))
        {
            Site = callerSite;
        }

        return result;
    }

    /// <summary>
    /// Replaces the current frame by a call, which the loop in <see cref="Call"/> makes once this has returned.
    /// </summary>
    public Value TailCall(int slot, int arguments, Site? site)
    {
        Enter(site);
        var frame = Slots(0, slot + arguments + 1);
        for (var i = 0; i <= arguments; i++)
        {
            Value.Store(ref frame[i], frame[slot + i]);
        }

        return default;
    }

    /// <summary>Runs the current function again, on the arguments that have been put in its frame.</summary>
    public Value Repeat(Site? site)
    {
        Enter(site);
        return default;
    }

    /// <summary>Ends the current function with a call on one argument.</summary>
    public Value TailApply(Value function, Value argument)
    {
        if (function.AsFunction is { Arity: > 1 } longer)
        {
            return Partially(longer, [argument]);
        }

        (this[0], this[1]) = (function, argument);
        return default;
    }

    /// <summary>
    /// Applies a function value, whatever its arity, and with any type arguments that come before these arguments.
    /// The frame's slots from <paramref name="free"/> on are used for the call.
    /// </summary>
    public Value Apply(int free, Value function, params ReadOnlySpan<Value> arguments)
    {
        while (!arguments.IsEmpty)
        {
            var arity = function.AsFunction.Arity;
            if (arity > arguments.Length)
            {
                return Partially(function.AsFunction, arguments);
            }

            Reserve(free + 1 + arity);
            this[free] = function;
            arguments[..arity].CopyTo(Slots(free + 1, arity));
            function = Call(free, site: null);
            arguments = arguments[arity..];
        }

        return function;
    }

    /// <summary>
    /// Gives a polymorphic value its type argument, using the frame's slots from <paramref name="free"/> on.
    /// </summary>
    public Value Instantiate(int free, Value value)
    {
        if (!value.IsThunk)
        {
            return value;
        }

        Reserve(free + 1);
        this[free] = value;
        return Call(free, site: null);
    }

    public Value Partially(Function function, ReadOnlySpan<Value> arguments) =>
        Made(Value.Of(new PartialApplication(function, arguments.ToArray())), arguments.Length, objects: 3);

    private void Enter(Site? site)
    {
        if (site is not null && !ReferenceEquals(site, Site))
        {
            Site = site;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int size)
    {
        budget.CheckHeld(2L * size * Value.Bytes);
        Array.Resize(ref _stack, (int)Math.Min(2L * size, Array.MaxLength));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Settle()
    {
        budget.EvaluationStep(_granted - _fuel);
        _fuel = _granted = Math.Min(Batch, budget.Limits.EvaluationSteps - budget.EvaluationSteps);
    }
}
