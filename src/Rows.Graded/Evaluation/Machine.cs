namespace Rows.Graded;

/// <summary>A call-by-need machine. By name, copying a Unit would repeat the calls that made it.</summary>
internal sealed class Machine(Budget budget)
{
    private const int BytesPerCell = 40;

    // Each entry is an argument that awaits a function, or a thunk that awaits its value.
    private readonly Stack<(Thunk Thunk, bool IsUpdate)> _stack = [];
    private readonly Dictionary<Thunk, GradedValue> _forced = [];

    /// <summary>Evaluates data in full.</summary>
    public GradedValue Force(Thunk thunk)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Force, thunk);
        }

        if (_forced.TryGetValue(thunk, out var known))
        {
            return known;
        }

        Evaluate(thunk);
        GradedValue value = (thunk.Code, thunk.Environment!) switch
        {
            (Code.Data { Constructor: Constructor.Unit }, _) => new GradedValue.Unit(),
            (Code.Data { Constructor: Constructor.Inl }, var fields) => new GradedValue.Inl(Force(fields[0])),
            (Code.Data { Constructor: Constructor.Inr }, var fields) => new GradedValue.Inr(Force(fields[0])),
            (Code.Data, var fields) => new GradedValue.Pair(Force(fields[1]), Force(fields[0])),
            _ => throw new UnreachableException("A function was found where the checker promised data."),
        };
        budget.CheckValueSize(value.Summary.Size);
        return _forced[thunk] = value;
    }

    private void Evaluate(Thunk start)
    {
        var (code, environment) = Enter(start);
        while (_stack.Count > 0)
        {
            budget.EvaluationStep();
            (code, environment) = code switch
            {
                Code.Local local => Enter(environment![local.Index]),
                Code.Global global => Enter(global.Thunk),
                Code.Apply apply => Call(apply, environment),
                Code.Host host => (host.Next(), environment),
                _ when _stack.Peek().IsUpdate => Update(code, environment),
                Code.Lambda lambda => (lambda.Body, Allocate(new Frame(_stack.Pop().Thunk, environment))),
                Code.Data data => Eliminate(data.Constructor, environment),
                _ => throw new UnreachableException(),
            };
        }
    }

    private (Code, Frame?) Enter(Thunk thunk)
    {
        if (thunk.Code is not (Code.Lambda or Code.Data))
        {
            Push(thunk, isUpdate: true);
        }

        return (thunk.Code, thunk.Environment);
    }

    private (Code, Frame?) Update(Code value, Frame? environment)
    {
        var thunk = _stack.Pop().Thunk;
        return (thunk.Code, thunk.Environment) = (value, environment);
    }

    private (Code, Frame?) Call(Code.Apply apply, Frame? environment)
    {
        Push(apply.Argument switch
        {
            Code.Local local => environment![local.Index],
            Code.Global global => global.Thunk,
            var argument => Allocate(new Thunk(argument, environment)),
        });
        return (apply.Function, environment);
    }

    // unit k ↦ k      pair x y k ↦ k x y      inl x f g ↦ f x      inr x f g ↦ g x
    private (Code, Frame?) Eliminate(Constructor constructor, Frame? fields)
    {
        var handler = _stack.Pop().Thunk;
        switch (constructor)
        {
            case Constructor.Pair:
                Push(fields![0]);
                Push(fields[1]);
                break;
            case Constructor.Inl or Constructor.Inr:
                var second = _stack.Pop().Thunk;
                handler = constructor == Constructor.Inl ? handler : second;
                Push(fields![0]);
                break;
        }

        return Enter(handler);
    }

    private void Push(Thunk thunk, bool isUpdate = false)
    {
        _stack.Push((thunk, isUpdate));
        budget.CheckCallDepth(_stack.Count);
    }

    // Any cell may be kept alive by an unevaluated thunk.
    private TCell Allocate<TCell>(TCell cell)
        where TCell : class
    {
        budget.Made(cell, BytesPerCell);
        return cell;
    }
}
