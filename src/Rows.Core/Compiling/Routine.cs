using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>
/// The body of one generated method: a flat run of statements, labels and jumps, so that compiling it needs no stack.
/// </summary>
/// <param name="emission">What the delegate's methods share.</param>
/// <param name="mayLeaveThread">Whether it is recursive, and so may go on in another thread than the caller's.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Routine(Emission emission, bool mayLeaveThread = false)
{
    // A frame is taken before the stack is checked. Two recursive ones fit in the room that a check promises.
    private readonly FrameSize _frame = new((mayLeaveThread ? 32 : 64) * 1024);
    private readonly List<ParameterExpression> _variables = [];
    private List<Expression> _statements = [];
    private OverflowHandler? _overflows;

    public Emission Emission => emission;

    public bool MayLeaveThread => mayLeaveThread;

    /// <summary>The site of an application with a span, or else that of the call in progress.</summary>
    public Expression SiteOf(SourceSpan span, Expression inProgress) =>
        span.File is null ? inProgress : Constant(emission.Sites.Add(span));

    public void Add(Expression statement)
    {
        emission.Count(1);
        _frame.Visit(statement);
        _statements.Add(statement);
    }

    public ParameterExpression Variable(Type type)
    {
        _frame.Add(type);
        _variables.Add(Expression.Variable(type));
        return _variables[^1];
    }

    public Operand Variables(Storage storage) => new(storage, [.. storage.Leaves.Select(Variable)]);

    /// <summary>Evaluates an expression here, once.</summary>
    public ParameterExpression Store(Expression value)
    {
        var variable = Variable(value.Type);
        Add(Expression.Assign(variable, value));
        return variable;
    }

    public void Assign(IEnumerable<Expression> variables, IEnumerable<Expression> values)
    {
        foreach (var (variable, value) in variables.Zip(values))
        {
            Add(Expression.Assign(variable, value));
        }
    }

    public void Mark(LabelTarget label) => Add(Label(label));

    public void Jump(LabelTarget label) => Add(Goto(label));

    public void JumpIf(Expression condition, LabelTarget label) => Add(IfThen(condition, Goto(label)));

    /// <summary>Goes to the arm for a tag. No arm may run on into the next.</summary>
    public void Switch(Expression tag, int count, Action<int> arm)
    {
        LabelTarget[] labels = [.. Enumerable.Range(0, count).Select(_ => Label())];
        if (count == 2)
        {
            JumpIf(NotEqual(tag, Constant(0)), labels[1]);
        }
        else if (count > 2)
        {
            Add(Expression.Switch(tag, [.. labels.Select((label, i) => SwitchCase(Goto(label), Constant(i)))]));
        }

        for (var i = 0; i < count; i++)
        {
            Mark(labels[i]);
            arm(i);
        }
    }

    /// <summary>Runs a body for each index below a count.</summary>
    public void For(Expression count, Action<Expression> body)
    {
        var (index, again, done) = (Store(Constant(0)), Label(), Label());
        Mark(again);
        JumpIf(GreaterThanOrEqual(index, count), done);
        body(index);
        Add(PreIncrementAssign(index));
        Jump(again);
        Mark(done);
    }

    /// <summary>Has the exceptions of the host's code, within some statements, gain a site.</summary>
    public T CallingHost<T>(Expression site, Func<T> emit, bool isOutermost = false)
    {
        var (outer, sites) = (_statements, emission.Sites);
        var inner = _statements = [];
        var result = emit();
        _statements = outer;
        var failure = Parameter(typeof(Exception));

        // A constant that is used several times is loaded at the start of every call, so each filter has its own.
        var mark = Invoke(Constant(new Func<Exception, int, bool>(sites.Mark)), failure, site);
        CatchBlock[] handlers = [Catch(failure, Rethrow(), mark)];
        if (isOutermost)
        {
            // Reading a host's object, and finding no thread to go on in, raise faults as they do in the evaluator.
            var fault = Parameter(typeof(Fault));
            Func<Fault, Exception> report = found => sites.Fail(0, found.Diagnostic);
            handlers = [Catch(fault, Throw(Invoke(Constant(report), fault))), .. handlers];
        }

        _statements.Add(TryCatch(Block(typeof(void), inner), handlers));
        return result;
    }

    /// <summary>The statement that ends the call with an error, worded from some values when it happens.</summary>
    public Expression Failure(Expression site, Func<object[], Diagnostic> error, params IEnumerable<Expression> facts)
    {
        var sites = emission.Sites;
        Func<int, object[], Exception> fail = (at, values) => sites.Fail(at, error(values));
        return Throw(
            Invoke(
                Constant(fail),
                site,
                NewArrayInit(typeof(object), facts.Select(fact => Convert(fact, typeof(object))))));
    }

    public void FailIf(
        Expression condition, Expression site, Func<object[], Diagnostic> error, params Expression[] facts) =>
        Add(IfThen(condition, Failure(site, error, facts)));

    public void RequireWithin(Expression amount, string name, long limit, Expression site) => FailIf(
        GreaterThan(
            Convert(amount, typeof(long)), Constant(limit)), site, _ => TextErrors.LimitPassed(default, name, limit));

    /// <summary>Evaluates arithmetic here, once. If it overflows, the call ends with an error at a site.</summary>
    public ParameterExpression Checked(Expression operation, Expression site)
    {
        _overflows ??= new OverflowHandler(this);

        // No code of the host runs between two operations in a row, so the store between them is saved.
        if (_statements.Count > 0 && _statements[^1] == _overflows.Disarm)
        {
            _statements.RemoveAt(_statements.Count - 1);
        }

        _statements.Add(_overflows.Arm(site));
        var result = Store(operation);
        _statements.Add(_overflows.Disarm);
        return result;
    }

    public BlockExpression Finish(ImmutableArray<Expression> prologue, Expression result)
    {
        _frame.Visit(result);
        return Block(
            result.Type, _variables, [.. prologue, .. _overflows?.Around(_statements) ?? _statements, result]);
    }
}
