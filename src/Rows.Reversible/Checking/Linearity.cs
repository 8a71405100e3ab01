namespace Rows.Reversible;

/// <summary>
/// The linear half of the typing rules, Γ ⊢ t ▷ Γ′: it resolves names, and sees that each variable is used exactly
/// once. <see cref="Inference"/> is the other half.
/// </summary>
internal sealed class Linearity(Scope scope, Budget budget)
{
    private readonly TypeReader _types = new(scope, budget);
    private readonly Ledger _ledger = new(budget);
    private readonly Dictionary<string, LinearVariable> _visible = [];

    /// <summary>How many variables have been met.</summary>
    public int Slots { get; private set; }

    /// <param name="expr">The expression.</param>
    /// <param name="context">The variables that it must use up. They get the first slots.</param>
    public Code Resolve(ReversibleExpr expr, IEnumerable<string> context)
    {
        var binders = new PatternScope(budget);
        foreach (var name in context)
        {
            Declare(name, binders);
        }

        var code = Expr(expr);
        Settle(binders, expr);
        return code;
    }

    // Γ ⊢ e ▷ Γ′   Γ′ ⊢ t ▷ Γ″   ⟹   Γ ⊢ e @ t ▷ Γ″
    private Code Expr(ReversibleExpr expr)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Expr, expr);
        }

        return expr is ReversibleExpr.App apply
            ? new Code.Apply(apply, Expr(apply.Function), Term(apply.Argument, null))
            : Term(((ReversibleExpr.Plain)expr).Term, null);
    }

    /// <param name="term">A term, or a part of a pattern.</param>
    /// <param name="pattern">The variables of the pattern that it is a part of, if it is.</param>
    private Code Term(ReversibleTerm term, PatternScope? pattern)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Term, term, pattern);
        }

        budget.SolverStep(Costs.Node);
        return term switch
        {
            ReversibleTerm.Var name => pattern is null ? UseName(name) : BindName(name, pattern),
            ReversibleTerm.Case arm => pattern is null ? Case(arm) : FunctionPattern(arm, pattern),
            ReversibleTerm.Unit => new Code.Unit(term),
            ReversibleTerm.Inl inl => new Code.Inject(term, isLeft: true, Term(inl.Value, pattern)),
            ReversibleTerm.Inr inr => new Code.Inject(term, isLeft: false, Term(inr.Value, pattern)),
            ReversibleTerm.Pair pair => new Code.Pair(term, Term(pair.First, pattern), Term(pair.Second, pattern)),
            ReversibleTerm.Fold fold => new Code.Fold(term, RecursiveType(fold.Type), Term(fold.Body, pattern)),
            ReversibleTerm.Trace trace => Trace(trace, pattern),
            ReversibleTerm.Choice choice => Choice(choice, pattern),
            ReversibleTerm.Compose both =>
                new Code.Compose(term, Term(both.First, pattern), Term(both.Second, pattern)),
            ReversibleTerm.Dagger dagger => new Code.Dagger(term, Term(dagger.Body, pattern)),
            ReversibleTerm.Empty => new Code.Choice(term, []),
            ReversibleTerm.Id => new Code.Id(term),
            _ => throw new UnreachableException(),
        };
    }

    private Code UseName(ReversibleTerm.Var name)
    {
        if (!_visible.TryGetValue(name.Name, out var variable))
        {
            return Declared(name);
        }

        _ledger.Use(variable, name);
        return new Code.Local(name, variable.Slot);
    }

    private Code BindName(ReversibleTerm.Var name, PatternScope pattern)
    {
        if (scope.IsConstant(name.Name))
        {
            return Declared(name);
        }

        Scope.RequireName(name.Name, name.Span);
        var variable = pattern.Variables[name.Name];
        _ledger.Bind(variable, name);
        return new Code.Local(name, variable.Slot);
    }

    private Code Declared(ReversibleTerm.Var name)
    {
        if (scope.Definitions.TryGetValue(name.Name, out var definition))
        {
            return new Code.Named(name, name.Name, definition);
        }

        if (!scope.HasDefinition(name.Name))
        {
            var candidates = _visible.Keys.Concat(scope.Definitions.Keys);
            throw new Fault(ReversibleErrors.UnknownName(name, scope.Suggest(name.Name, candidates)));
        }

        // A faulty definition has been reported. It stands as `empty`, which fits anywhere.
        scope.UsedBrokenName = true;
        return new Code.Choice(name, []);
    }

    // Γ, p ⊢ t ▷ Γ′   no variable of p is in Γ′   ⟹   Γ ⊢ p => t ▷ Γ′
    private Code.Case Case(ReversibleTerm.Case arm)
    {
        // A context has no order, so the variables of a pattern are all in scope from its start.
        var binders = new PatternScope(budget);
        DeclareAll(binders.Start(arm.Pattern), binders);
        var (from, to) = (Term(arm.Pattern, binders), Term(arm.Body, null));
        Settle(binders, arm);
        return new Code.Case(arm, [.. binders.Variables.Values.Select(variable => variable.Slot)], from, to);
    }

    // Γ ⊢ t ▷ Γ′   Γ′, p ⊢ u ▷ Γ″   ⟹   Γ, (t => p) ⊢ u ▷ Γ″,   or if t has a new variable:
    // Γ, t, p ⊢ u ▷ Γ′   ⟹   Γ, (t => p) ⊢ u ▷ Γ′
    private Code.Case FunctionPattern(ReversibleTerm.Case arm, PatternScope pattern)
    {
        var names = arm.Pattern.FreeVariables();
        budget.SolverStep(names.Count);
        var binds = names.Any(name => pattern.Variables.ContainsKey(name)
            ? !pattern.Offers(name)
            : !_visible.ContainsKey(name) && !scope.IsConstant(name));
        if (binds)
        {
            DeclareAll(pattern.NamesIn(arm.Pattern, everyAlternative: true), pattern);
        }

        var from = Term(arm.Pattern, binds ? pattern : null);

        // The result cannot supply the input that it is the result of.
        var awaited = names.Select(pattern.Variables.GetValueOrDefault).Where(own => own is { Binder: null }).ToList();
        var to = Term(arm.Body, pattern);
        if (awaited.Find(own => own!.Binder is not null) is { Binder: { } binder, Use: { } use } circular)
        {
            throw new Fault(ReversibleErrors.BoundTwice(circular.Name, binder.Span, use.Span));
        }

        return new Code.Case(arm, [], from, to);
    }

    private Code.Trace Trace(ReversibleTerm.Trace trace, PatternScope? pattern)
    {
        var loop = new Code.Trace(trace, _types.Read(trace.State), Term(trace.Body, pattern));
        budget.SolverStep(loop.Shared.Length);
        return loop;
    }

    private Code.Choice Choice(ReversibleTerm.Choice choice, PatternScope? pattern)
    {
        List<ReversibleTerm> alternatives = [];
        var pending = new Stack<ReversibleTerm>([choice]);
        while (pending.TryPop(out var next))
        {
            budget.SolverStep(Costs.Node / 2);
            if (next is ReversibleTerm.Choice nested)
            {
                pending.Push(nested.Right);
                pending.Push(nested.Left);
            }
            else
            {
                alternatives.Add(next);
            }
        }

        return new Code.Choice(choice, _ledger.Alternatives(alternatives, Resolve));

        Code Resolve(ReversibleTerm alternative) => pattern is null
            ? Term(alternative, null)
            : pattern.Within(alternative, alternatives[0], () => Term(alternative, pattern));
    }

    private Ty RecursiveType(ReversibleType annotation)
    {
        var type = _types.Read(annotation);
        return type.Head is Ty.Rec
            ? type
            : throw new Fault(
                ReversibleErrors.NotRecursive(annotation.Span, new TypeWriter(scope.Types).Describe(type)));
    }

    private void DeclareAll(List<string> names, PatternScope pattern)
    {
        foreach (var name in names.Where(name => !scope.IsConstant(name) && !pattern.Variables.ContainsKey(name)))
        {
            Declare(name, pattern);
        }
    }

    private void Declare(string name, PatternScope binders)
    {
        if (_visible.TryGetValue(name, out var outer))
        {
            binders.Hidden.Add(outer);
        }

        _visible[name] = binders.Variables[name] = new LinearVariable(name, Slots++);
    }

    private void Settle(PatternScope binders, Node whole)
    {
        if (binders.Variables.Values.FirstOrDefault(variable => variable.Copies.Count > 0) is { } copied)
        {
            throw new Fault(ReversibleErrors.Copied(copied.Name, copied.Copies.ConvertAll(use => use.Span)));
        }

        foreach (var (name, variable) in binders.Variables)
        {
            if (variable.Use is null)
            {
                var hints = scope.Suggest(name, scope.Definitions.Keys.Where(scope.IsConstant));
                throw new Fault(ReversibleErrors.Dropped(name, (variable.Binder ?? whole).Span, hints));
            }

            variable.IsSettled = true;
            _visible.Remove(name);
        }

        binders.Hidden.ForEach(outer => _visible[outer.Name] = outer);
    }
}
