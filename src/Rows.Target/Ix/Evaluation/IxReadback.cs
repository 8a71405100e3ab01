using Rows.Syntax;

namespace Rows.Target;

/// <summary>
/// Turns a value back into code. It goes by the value's shape and not by its type, which may be stuck and show
/// nothing, so its forms are β-normal and are not η-expanded.
/// </summary>
internal sealed class IxReadback
{
    private const int NodesInMessage = 100;

    private static readonly IxCode Elided = new IxCode.Constant(IxVal.Unknown);

    private readonly IxMachine _machine;
    private readonly Purpose _purpose;
    private readonly IxEnvironment? _home;
    private readonly int _outerDepth;

    // For each binder that the readback has gone under, the latest use of its variable.
    private readonly List<IxCode.Local?> _uses = [];

    // The levels that the variables of opened types have here, in place of those that they were checked at.
    private readonly Dictionary<IxVal.Variable, int> _levels = [];
    private long _size;

    private IxReadback(IxMachine machine, Purpose purpose, int depth, IxEnvironment? home = null) =>
        (_machine, _purpose, _outerDepth, _home) = (machine, purpose, depth, home);

    private enum Purpose
    {
        NormalForm,
        Type,
        Message,
    }

    private int Depth => _outerDepth + _uses.Count;

    /// <summary>The normal form of a closed value, with every definition unfolded.</summary>
    public static IxCode NormalForm(IxMachine machine, IxVal value) =>
        new IxReadback(machine, Purpose.NormalForm, 0).Read(value, 1);

    /// <summary>A closed type, with its top-level names left folded.</summary>
    public static IxCode Type(IxMachine machine, IxVal type) => new IxReadback(machine, Purpose.Type, 0).Read(type, 1);

    /// <summary>
    /// A type that is to be evaluated again in a scope. Code that came from that scope is used as it is.
    /// </summary>
    public static IxCode Type(IxMachine machine, IxVal type, IxScope scope) =>
        new IxReadback(machine, Purpose.Type, scope.Depth, scope.Environment).Read(type, 1);

    /// <summary>The start of a value, with its top-level names left folded and the rest elided.</summary>
    public static IxCode Excerpt(IxMachine machine, IxVal value, IxScope scope) =>
        new IxReadback(machine, Purpose.Message, scope.Depth).Read(value, 1);

    private IxCode Read(IxVal value, int nesting)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, value, nesting);
        }

        if (!Admit(1, nesting))
        {
            return Elided;
        }

        if (_purpose != Purpose.NormalForm && value is IxVal.Thunk thunk && Folded(thunk, nesting + 1) is { } folded)
        {
            return folded;
        }

        return _machine.Force(value) switch
        {
            IxVal.Variable variable => Variable(variable),
            IxVal.StuckApply application => Application(application, nesting + 1),
            IxVal.StuckEliminate stuck => new IxCode.Eliminate(
                stuck.Eliminator, Read(stuck.Subject, nesting + 1), ReadEach(stuck.Parts, nesting + 1)),
            IxVal.Closure closure => Lambda(closure, nesting + 1),
            IxVal.Quantified type => Quantified(type, nesting + 1),
            IxVal.Data { Former: IxFormer.Suc or IxFormer.FSuc } number => Successor(number, nesting),
            IxVal.Data { Parts.Length: > 0 } data =>
                new IxCode.Construct(data.Former, ReadEach(data.Parts, nesting + 1)),
            var constant => new IxCode.Constant(constant),
        };
    }

    /// <summary>
    /// Counts nodes against the limit. Only a message is cut short instead, and then the answer is false.
    /// </summary>
    private bool Admit(long nodes, long nesting)
    {
        _size += nodes;
        switch (_purpose)
        {
            case Purpose.Message:
                return _size <= NodesInMessage;
            case Purpose.Type:
                _machine.Budget.CheckTypeSize(_size);
                _machine.Budget.SolverStep();
                break;
            default:
                _machine.Budget.CheckValueSize(_size);
                break;
        }

        _machine.Budget.CheckNesting((int)Math.Min(nesting, int.MaxValue));
        return true;
    }

    private IxCode[] ReadEach(IxVal[] values, int nesting) => Array.ConvertAll(values, value => Read(value, nesting));

    private IxCode? Folded(IxVal.Thunk thunk, int nesting) => thunk.Code switch
    {
        { } code when thunk.Environment == _home && _uses.Count == 0 => code,
        IxCode.Global name => name,
        IxCode.Apply { Function: IxCode.Global name } call =>
            Applied(name, IxSuspend.Each(call.Arguments, thunk.Environment), nesting),
        _ => null,
    };

    private IxCode Variable(IxVal.Variable variable)
    {
        if (variable.Postulate is { } postulate)
        {
            return postulate;
        }

        var level = _levels.Count > 0 && _levels.TryGetValue(variable, out var own) ? own : variable.Level;
        var (index, inner) = (Depth - 1 - level, level - _outerDepth);
        return inner < 0 ? new IxCode.Local(index, Depth)
            : _uses[inner] is { } latest && latest.Index == index ? latest
            : _uses[inner] = new IxCode.Local(index, Depth);
    }

    private IxCode Application(IxVal function, int nesting)
    {
        List<IxVal> arguments = [];
        while (function is IxVal.StuckApply application)
        {
            arguments.Add(application.Argument);
            function = application.Function;
        }

        arguments.Reverse();
        return Applied(Read(function, nesting), [.. arguments], nesting);
    }

    private IxCode Applied(IxCode head, IxVal[] arguments, int nesting) =>
        Admit(arguments.Length - 1, nesting + arguments.Length - 1L)
            ? new IxCode.Apply(head, ReadEach(arguments, nesting))
            : Elided;

    private IxCode.Lambda Lambda(IxVal.Closure closure, int nesting)
    {
        var (body, isUsed) = Under(
            variable => IxSuspend.Code(closure.Lambda.Body, closure.Environment.With(variable)), nesting);
        var name = isUsed && closure.Lambda.Name == IxNotation.Wildcard ? "x" : closure.Lambda.Name;
        return new IxCode.Lambda(name, body, usesOnce: false);
    }

    private IxCode.Quantified Quantified(IxVal.Quantified type, int nesting)
    {
        var domain = Read(type.Domain, nesting);
        if (type.Opened is var (variable, _))
        {
            _levels[variable] = Depth;
        }

        var (body, isUsed) = Under(fresh => type.Opened?.Body ?? type.BodyAt(fresh), nesting);
        return new IxCode.Quantified(type.Quantifier, isUsed ? type.Name : IxNotation.Wildcard, domain, body, isUsed);
    }

    private (IxCode Body, bool IsUsed) Under(Func<IxVal, IxVal> body, int nesting)
    {
        var variable = new IxVal.Variable(null) { Level = Depth };
        _uses.Add(null);
        var result = (Read(body(variable), nesting), _uses[^1] is not null);
        _uses.RemoveAt(_uses.Count - 1);
        return result;
    }

    private IxCode Successor(IxVal.Data number, int nesting)
    {
        var (count, rest) = _machine.StripSuccessors(number);
        if (rest is IxVal.Number known)
        {
            var absorbed = Math.Min(count, long.MaxValue - known.Value);
            (count, rest) = (count - absorbed, new IxVal.Number(known.Value + absorbed, known.IsIndex));
        }

        if (!Admit(count, nesting + count))
        {
            return Elided;
        }

        var code = Read(rest, nesting + (int)count);
        for (; count > 0; count--)
        {
            code = new IxCode.Construct(number.Former, code);
        }

        return code;
    }
}
