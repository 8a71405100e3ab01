namespace Rows.Graded;

/// <summary>
/// One call of the checker: the names that it starts from, and the judgements that it can be asked for.
/// </summary>
internal sealed class Session
{
    private readonly Quantities _grades;
    private readonly Budget _budget;
    private readonly List<(string Name, Ty Type)> _counted = [];
    private Scope _scope = new(new Globals(), [], []);

    public Session(Quantities grades, Budget budget, GradedContext assumptions)
    {
        (_grades, _budget) = (grades, budget);
        foreach (var assumption in assumptions.Assumptions)
        {
            Assume(assumption);
        }
    }

    public void Declare(string name, Ty? type) => _scope.Globals.Declare(name, type);

    public Ty Read(GradedType type)
    {
        _budget.Admit(type);
        return new TypeReader(Begin()).Read(type, _scope);
    }

    public GradedType Write(Ty type) => new TypeWriter(Begin()).Write(type, _scope);

    /// <summary>The type of a term, with the existentials that are left unsolved generalised.</summary>
    public Ty Infer(GradedTerm term) => Judge(term, Goal.Any);

    public void Check(GradedTerm term, Ty type) => Judge(term, new Goal.Expected(type, isWritten: true));

    public Quantity CopiesNeeded(Ty given, Ty wanted, SourceSpan span) => Choices.Search(choices =>
    {
        var context = new OrderedContext(_grades, _budget, choices);
        context.PushMarker();
        return Subtyping.CopiesNeeded(
            context, given, wanted, clash => GradedErrors.NotASubtype(context, span, given, wanted, clash));
    });

    private OrderedContext Begin()
    {
        _budget.BeginDeclaration();
        return new OrderedContext(_grades, _budget, new Choices(Alternative.None));
    }

    private Ty Judge(GradedTerm term, Goal goal)
    {
        _budget.Admit(term);
        _budget.BeginDeclaration();
        return Choices.Search(choices =>
        {
            var context = new OrderedContext(_grades, _budget, choices);
            var usage = new Usage(context);
            var locals = _counted.ConvertAll(counted => new Local(counted.Name, counted.Type, term.Span));
            var scope = locals.Aggregate(_scope, (outer, local) => outer.Bind(local));
            context.PushMarker();
            var type = new Inference(context, usage).Infer(term, scope, goal);
            locals.ForEach(usage.Release);
            context.Pop();
            return Generalisation.Close(context, [], type);
        });
    }

    private void Assume(Assumption assumption)
    {
        switch (assumption)
        {
            case Assumption.TypeVariable(var name, var bound):
                var binder = new TypeReader(Begin()).Binder(name, bound, isExplicit: false);
                _scope = _scope.BindType(name, new Ty.Rigid(binder, 0), default);
                break;
            case Assumption.Constant(var definition):
                Declare(definition.Name, Read(definition.Type));
                break;
            case Assumption.Counted(var name, var type):
                _counted.Add((name, Read(type)));
                break;
        }
    }
}
