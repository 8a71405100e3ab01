using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

/// <summary>Where a term stands.</summary>
/// <param name="Slot">The first slot of the frame that it may use.</param>
/// <param name="IsTail">Whether its value is that of its function.</param>
/// <param name="Site">The innermost application around it, in its function, that has a span.</param>
/// <param name="Depth">The levels of code above it, in its function.</param>
internal readonly record struct Position(int Slot, bool IsTail = false, Site? Site = null, int Depth = 0)
{
    /// <summary>The position of an operand that must leave the next <paramref name="kept"/> slots alone.</summary>
    public Position Operand(int kept = 0) => this with { Slot = Slot + kept, IsTail = false };

    /// <summary>The position of a body whose value is this term's.</summary>
    public Position Body(int kept = 0) => this with { Slot = Slot + kept };

    public Position Within(FwTerm application) =>
        application.Span.File is null ? this : this with { Site = new Site(application.Span) };
}

/// <summary>
/// Takes well-typed terms to code. Whatever is closed and a value becomes a constant, built once for all runs: so do
/// closed evidence and dictionaries, and a method read from one is a known function.
/// </summary>
internal sealed class TermCompiler(Scopes scopes, Budget budget)
{
    private const int LevelsBetweenGuards = 32;

    private CallCompiler Calls => new(this, scopes);

    public Code Compile(FwTerm term, Position at)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Compile, term, at);
        }

        budget.Cancellation.ThrowIfCancellationRequested();
        scopes.Current.Use(at.Slot);
        at = at with { Depth = at.Depth + 1 };
        var code = term switch
        {
            FwTerm.Var(var name) => scopes.Resolve(name, term.Span),
            FwTerm.Int(var number) => new Code.Constant(Value.Of(number)),
            FwTerm.Float(var number) => new Code.Constant(Value.Of(number)),
            FwTerm.Text(var text) => new Code.Constant(Value.Of(text)),
            FwTerm.Bool(var flag) => new Code.Constant(Value.Of(flag)),
            FwTerm.Lam or FwTerm.TypeLam => Abstraction(term, self: null),
            FwTerm.App app => Calls.Application(app, at),
            FwTerm.TypeApp app => Calls.Instantiation(app, at),
            FwTerm.Tuple(var items) => Tuple(items, at),
            FwTerm.Project project =>
                Calls.Selection(project, at)
                    ?? Shortcuts.Project(Compile(project.Operand, at.Operand()), project.Index),
            FwTerm.Inject(var tag, _, var operand) => Shortcuts.Inject(tag, Compile(operand, at.Operand())),
            FwTerm.Case choice => Case(choice, at),
            FwTerm.Let(var name, var value, var body) => Let(name, Compile(value, at.Operand()), body, at),
            FwTerm.LetRec let => Let(let.Name, Recursive(let, at), let.Body, at),
            FwTerm.If(var condition, var then, var otherwise) =>
                Shortcuts.If(Compile(condition, at.Operand()), Compile(then, at), Compile(otherwise, at)),
            FwTerm.List(_, []) => new Code.Constant(Value.EmptyList),
            FwTerm.List(_, var items) => new Code.List(new Code.Tuple(Items(items, at))),
            FwTerm.IndexMap map => new Code.Constant(Value.Of(Containment.Of(map.Indices.AsSpan()))),
            FwTerm.Partition parts =>
                new Code.Constant(Value.Of(Combination.Of(parts.Left.Length, parts.Indices.AsSpan()))),
            FwTerm.Compose compose => new CallCode.Binary(
                ComposedHalf.Compose,
                Compile(compose.Inner, at.Operand()),
                Compile(compose.Outer, at.Operand()),
                at.Site),
            FwTerm.Lift lift => Compile(lift.Evidence, at),
            FwTerm.Fold fold => Shortcuts.Fold(Tuple(fold.Labels, at)),
            _ => throw new UnreachableException(),
        };
        return at.Depth % LevelsBetweenGuards == 0 && !code.IsLeaf ? new Code.Guarded(code) : code;
    }

    private Code[] Items(ImmutableArray<FwTerm> items, Position at) =>
        [.. items.Select(item => Compile(item, at.Operand()))];

    private Code Tuple(ImmutableArray<FwTerm> terms, Position at)
    {
        var items = Items(terms, at);
        return Array.TrueForAll(items, item => item is Code.Constant)
            ? new Code.Constant(Value.Tuple(Array.ConvertAll(items, item => ((Code.Constant)item).Value)))
            : new Code.Tuple(items);
    }

    // A run of λs is one function, and a Λ before or among them is erased. Any other Λ is a thunk, one for each Λ, so
    // that its body waits for the last of its type arguments.
    private Code Abstraction(FwTerm term, string? self)
    {
        List<string> parameters = [];
        var body = term;
        for (var next = term; next is FwTerm.Lam or FwTerm.TypeLam;)
        {
            if (next is FwTerm.Lam lambda)
            {
                parameters.Add(lambda.Name);
                next = body = lambda.Body;
            }
            else
            {
                next = ((FwTerm.TypeLam)next).Body;
            }
        }

        return parameters.Count > 0
            ? Function(self, parameters, () => Compile(body, new Position(1 + parameters.Count, IsTail: true)))
            : Thunks((FwTerm.TypeLam)term, self);
    }

    private Code Thunks(FwTerm.TypeLam lambda, string? self) => StackGuard.IsLow
        ? StackGuard.Continue(Thunks, lambda, self)
        : Function(self, [], () => lambda.Body is FwTerm.TypeLam inner
            ? Thunks(inner, self: null)
            : Compile(lambda.Body, new Position(1, IsTail: true)));

    // A recursive function finds itself in slot 0, so it needs no cell and need not capture itself.
    private Code Function(string? self, List<string> parameters, Func<Code> compileBody)
    {
        var names = parameters.Prepend(self).ToList();
        scopes.EnterFunction(parameters.Count);
        foreach (var (slot, name) in names.Index().Where(named => named.Item is not null))
        {
            scopes.Bind(name!, new Code.Local(slot));
        }

        var body = compileBody();
        foreach (var name in names.OfType<string>())
        {
            scopes.Unbind(name);
        }

        var scope = scopes.LeaveFunction();
        return scope.Captures.Count == 0
            ? new Code.Constant(Value.Of(new Closure(parameters.Count, scope.FrameSize, body, [])))
            : new Code.Lambda(parameters.Count, scope.FrameSize, body, [.. scope.Captures]);
    }

    private Code Recursive(FwTerm.LetRec let, Position at)
    {
        if (let.Value is FwTerm.Lam or FwTerm.TypeLam)
        {
            return Abstraction(let.Value, let.Name);
        }

        scopes.Bind(let.Name, new Code.Local(at.Slot), isCell: true);
        var value = Compile(let.Value, at.Operand(1));
        scopes.Unbind(let.Name);
        return value is Code.Constant ? value : new Code.Knot(at.Slot, value);
    }

    // What is only fetched needs no slot: its name is another for it.
    private Code Let(string name, Code value, FwTerm body, Position at) => value.IsLeaf
        ? Under(name, value, body, at)
        : new Code.Let(at.Slot, value, Under(name, new Code.Local(at.Slot), body, at.Body(1)));

    private Code Under(string name, Code fetch, FwTerm body, Position at)
    {
        scopes.Bind(name, fetch);
        var code = Compile(body, at);
        scopes.Unbind(name);
        return code;
    }

    // A branch that is a λ makes no closure. The others are evaluated first, all of them, as the rules say.
    private Code.Case Case(FwTerm.Case choice, Position at)
    {
        var scrutinee = Compile(choice.Scrutinee, at.Operand());
        var payload = new Code.Local(at.Slot);
        var inArm = at.Body(1 + choice.Branches.Count(branch => branch is not FwTerm.Lam));
        scopes.Current.Use(inArm.Slot + 1);
        List<Code> computed = [];
        List<Code> arms = [];
        foreach (var branch in choice.Branches)
        {
            if (branch is FwTerm.Lam lambda)
            {
                arms.Add(Under(lambda.Name, payload, lambda.Body, inArm));
            }
            else
            {
                computed.Add(Compile(branch, inArm.Operand()));
                var function = new Code.Local(at.Slot + computed.Count);
                arms.Add(new CallCode.Apply(inArm.Slot, function, [new(payload, at.Site)], at.IsTail));
            }
        }

        return new Code.Case(at.Slot, scrutinee, [.. computed], [.. arms]);
    }
}
