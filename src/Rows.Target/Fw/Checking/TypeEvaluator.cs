using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>The first half of normalisation by evaluation: it takes well-kinded types to values.</summary>
internal sealed class TypeEvaluator(Signature signature, Budget budget)
{
    private long _variables;
    private long _built;

    /// <summary>
    /// Starts the count of nodes, which <see cref="Limits.TypeSize"/> bounds, for the types of another term.
    /// </summary>
    public void BeginType() => _built = 0;

    public TypeValue.Variable Fresh(string name, FwKind kind) => new(name, kind, ++_variables);

    public TypeValue.Variable Fresh(TypeClosure binder) => Fresh(binder.Name, binder.Kind);

    public TypeValue Evaluate(TypeScope scope, FwType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Evaluate, scope, type);
        }

        Step();
        return type switch
        {
            FwType.Var(var name) => scope.Find(name) ?? signature.FindType(name)!.Value,
            FwType.Lam(var name, var kind, var body) =>
                new TypeValue.Lambda(new TypeClosure.Written(name, kind, body, scope)),
            FwType.App(var function, var argument) => Apply(Evaluate(scope, function), Evaluate(scope, argument)),
            FwType.Forall(var name, var kind, var body) =>
                new TypeValue.Forall(new TypeClosure.Written(name, kind, body, scope)),
            FwType.Arrow(var domain, var codomain) =>
                new TypeValue.Arrow(Evaluate(scope, domain), Evaluate(scope, codomain)),
            FwType.List(var items, _) => EvaluateList(scope, items),
            FwType.Mapped(var function, var items) =>
                new TypeValue.Mapped(Evaluate(scope, function), Evaluate(scope, items)),
            FwType.Prod(var items) => new TypeValue.Prod(Evaluate(scope, items)),
            FwType.Sum(var items) => new TypeValue.Sum(Evaluate(scope, items)),
            _ => throw new UnreachableException(),
        };
    }

    // LamApp:  (λa : K. A) B ≡ A[B/a]
    public TypeValue Apply(TypeValue function, TypeValue argument) =>
        function is TypeValue.Lambda lambda
            ? Instantiate(lambda.Body, argument)
            : new TypeValue.Applied(function, argument);

    public TypeValue Instantiate(TypeClosure closure, TypeValue argument)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Instantiate, closure, argument);
        }

        if (closure is TypeClosure.Written written)
        {
            return Evaluate(written.Scope.Bind(written.Name, argument), written.Body);
        }

        var (inner, substitution) = closure is TypeClosure.Pending pending
            ? (pending.Inner, pending.Substitution)
            : (closure, TypeSubstitution.Empty);
        var open = inner as TypeClosure.Inferred ?? Open(inner);
        return Substitute(open.Body, substitution.With(open.Variable, argument), []);
    }

    // ListAppList:  A⟦{B₀, …}⟧ ≡ {A B₀, …}
    public TypeValue Item(TypeValue list, int index)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Item, list, index);
        }

        budget.SolverStep();
        return list is TypeValue.Mapped mapped
            ? Apply(mapped.Function, Item(mapped.Items, index))
            : ((TypeValue.List)list).Items[index];
    }

    private TypeValue.List EvaluateList(TypeScope scope, ImmutableArray<FwType> items)
    {
        var values = new TypeValue[items.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Evaluate(scope, items[i]);
        }

        return new TypeValue.List(values);
    }

    private TypeClosure.Inferred Open(TypeClosure closure)
    {
        var variable = Fresh(closure);
        return new TypeClosure.Inferred(variable, Instantiate(closure, variable));
    }

    // Evaluates a value again with some of its variables known. Shared parts stay shared.
    private TypeValue Substitute(TypeValue type, TypeSubstitution substitution, Dictionary<TypeValue, TypeValue> done)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Substitute, type, substitution, done);
        }

        if (type.Newest < substitution.Oldest)
        {
            return type;
        }

        Step();
        return done.TryGetValue(type, out var known) ? known : done[type] = type switch
        {
            TypeValue.Variable variable => substitution.Values.GetValueOrDefault(variable.Id, variable),
            TypeValue.Applied applied => Apply(In(applied.Function), In(applied.Argument)),
            TypeValue.Lambda lambda => new TypeValue.Lambda(new TypeClosure.Pending(lambda.Body, substitution)),
            TypeValue.Forall forall => new TypeValue.Forall(new TypeClosure.Pending(forall.Body, substitution)),
            TypeValue.Arrow arrow => new TypeValue.Arrow(In(arrow.Domain), In(arrow.Codomain)),
            TypeValue.List list => new TypeValue.List(Array.ConvertAll(list.Items, In)),
            TypeValue.Mapped mapped => new TypeValue.Mapped(In(mapped.Function), In(mapped.Items)),
            TypeValue.Prod prod => new TypeValue.Prod(In(prod.Items)),
            TypeValue.Sum sum => new TypeValue.Sum(In(sum.Items)),
            _ => throw new UnreachableException(),
        };

        TypeValue In(TypeValue part) => Substitute(part, substitution, done);
    }

    private void Step()
    {
        budget.SolverStep();
        budget.CheckTypeSize(++_built);
    }
}
