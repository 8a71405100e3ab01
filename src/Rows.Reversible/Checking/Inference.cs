namespace Rows.Reversible;

/// <summary>
/// The constraint half of the typing rules, t : V | C. A form has the same constraints as a pattern and as a term, and
/// each is solved as it is made, so that a failure has a place.
/// </summary>
/// <param name="scope">The declared names.</param>
/// <param name="variables">The type of each slot.</param>
/// <param name="unifier">The solver.</param>
/// <param name="budget">The declaration's budget.</param>
internal sealed class Inference(Scope scope, ImmutableArray<Ty> variables, Unifier unifier, Budget budget)
{
    private readonly Unfolder _unfolder = new(budget);

    public void Check(Code code, Ty expected)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Check, code, expected);
            return;
        }

        budget.SolverStep();
        code.Type = expected;
        switch (code)
        {
            case Code.Local local: Equate(local, variables[local.Slot]); break;
            case Code.Named named: CheckNamed(named); break;
            case Code.Unit: Equate(code, Ty.Unit); break;
            case Code.Inject inject: CheckInject(inject); break;
            case Code.Pair pair: CheckSides(pair, Connective.Product, pair.Left, pair.Right); break;
            case Code.Case arm: CheckSides(arm, Connective.Function, arm.From, arm.To); break;
            case Code.Fold fold: CheckFold(fold); break;
            case Code.Trace trace: CheckTrace(trace); break;
            case Code.Choice choice: CheckChoice(choice); break;
            case Code.Compose compose: CheckCompose(compose); break;
            case Code.Dagger dagger: CheckDagger(dagger); break;
            case Code.Id id: CheckId(id); break;
            case Code.Apply apply: CheckApply(apply); break;
            default: throw new UnreachableException();
        }
    }

    // x = t is declared   t : A, afresh   ⟹   x : A
    private void CheckNamed(Code.Named named)
    {
        (var type, named.Arguments) = named.Definition.Principal.Instantiate(budget);
        Equate(named, type);
    }

    // t : A   ⟹   inl t : A + B          t : B   ⟹   inr t : A + B
    private void CheckInject(Code.Inject inject)
    {
        var sum = Split(inject, Connective.Sum);
        Check(inject.Body, inject.IsLeft ? sum.Left : sum.Right);
    }

    // t : A   u : B   ⟹   t, u : A * B   and   t => u : A -> B
    private void CheckSides(Code code, Connective connective, Code left, Code right)
    {
        var type = Split(code, connective);
        Check(left, type.Left);
        Check(right, type.Right);
    }

    // t : T[X → rec X. T]   ⟹   fold[rec X. T] t : rec X. T
    private void CheckFold(Code.Fold fold)
    {
        Equate(fold, fold.Annotation);
        Check(fold.Body, _unfolder.Unfold(fold.Annotation));
    }

    // f : U + A -> U + B   ⟹   trace[U] f : A -> B
    private void CheckTrace(Code.Trace trace)
    {
        var type = Split(trace, Connective.Function);
        Check(trace.Body, Ty.Function(Ty.Sum(trace.State, type.Left), Ty.Sum(trace.State, type.Right)));
    }

    // t : A   u : A   ⟹   t | u : A          empty : A
    private void CheckChoice(Code.Choice choice)
    {
        foreach (var alternative in choice.Children)
        {
            Check(alternative, choice.Type);
        }
    }

    // f : A -> B   g : B -> C   ⟹   f ; g : A -> C
    private void CheckCompose(Code.Compose compose)
    {
        var (type, middle) = (Split(compose, Connective.Function), new Ty.Meta());
        Check(compose.First, Ty.Function(type.Left, middle));
        Check(compose.Second, Ty.Function(middle, type.Right));
    }

    // f : B -> A   ⟹   ~f : A -> B
    private void CheckDagger(Code.Dagger dagger)
    {
        var type = Split(dagger, Connective.Function);
        Check(dagger.Body, Ty.Function(type.Right, type.Left));
    }

    // id : A -> A
    private void CheckId(Code.Id id)
    {
        var any = new Ty.Meta();
        Equate(id, Ty.Function(any, any));
    }

    // e : A -> B   t : A   ⟹   e @ t : B
    private void CheckApply(Code.Apply apply)
    {
        var argument = new Ty.Meta();
        Check(apply.Function, Ty.Function(argument, apply.Type));
        Check(apply.Argument, argument);
    }

    private Ty.Binary Split(Code code, Connective connective) => unifier.Split(code.Type, connective)
        ?? throw new Fault(ReversibleErrors.WrongForm(
            code.Source.Span, connective, new TypeWriter(scope.Types).Describe(code.Type)));

    private void Equate(Code code, Ty found)
    {
        if (unifier.Unify(found, code.Type) is not Unification.Equal and var failure)
        {
            var writer = new TypeWriter(scope.Types);
            var (has, needs) = (writer.Describe(found), writer.Describe(code.Type));
            throw new Fault(failure == Unification.Infinite
                ? ReversibleErrors.InfiniteType(code.Source, has, needs)
                : ReversibleErrors.Mismatch(code.Source, has, needs));
        }
    }
}
