using static Rows.Graded.Code;

namespace Rows.Graded;

/// <summary>Erases types, and resolves names. Its thunks belong to one run.</summary>
internal sealed class Compiler(Budget budget)
{
    private readonly Dictionary<string, Thunk> _globals = new()
    {
        ["unit"] = Function(0, new Data(Constructor.Unit)),
        ["inl"] = Function(1, new Data(Constructor.Inl)),
        ["inr"] = Function(1, new Data(Constructor.Inr)),
        ["pair"] = Function(2, new Data(Constructor.Pair)),
        ["unpair"] = Function(2, new Apply(Variable(1), Variable(0))),
        ["either"] = Function(3, new Apply(new Apply(Variable(0), Variable(2)), Variable(1))),
        ["absurd"] = Function(1, Variable(0)),
    };

    /// <summary>Defines a name for later terms. With no body it is a postulate, and needing it is an error.</summary>
    public Thunk Define(string name, GradedTerm? body, SourceSpan span)
    {
        var code = body is null
            ? new Host(() => throw new Fault(GradedErrors.PostulateNeeded(span, name)))
            : Compile(body);
        return _globals[name] = new Thunk(code, null);
    }

    public Code Compile(GradedTerm term) => Compile(term, [], 0);

    private static Code.Local Variable(int index) => new(index);

    private static Thunk Function(int arity, Code body) =>
        new(Enumerable.Range(0, arity).Aggregate(body, (inner, _) => new Lambda(inner)), null);

    private Code Compile(GradedTerm term, ImmutableDictionary<string, int> levels, int depth)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Compile, term, levels, depth);
        }

        budget.EvaluationStep();
        return term switch
        {
            GradedTerm.Var(var name) when levels.TryGetValue(name, out var level) => Variable(depth - level - 1),
            GradedTerm.Var(var name) => new Global(_globals[name]),
            GradedTerm.Lam(var name, var body) => new Lambda(Compile(body, levels.SetItem(name, depth), depth + 1)),
            GradedTerm.App(var function, var argument) =>
                new Apply(Compile(function, levels, depth), Compile(argument, levels, depth)),
            GradedTerm.TypeLam(_, var body) => Compile(body, levels, depth),
            GradedTerm.TypeApp(var function, _) => Compile(function, levels, depth),
            GradedTerm.Annotated(var inner, _) => Compile(inner, levels, depth),
            _ => throw new UnreachableException(),
        };
    }
}
