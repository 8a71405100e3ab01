namespace Rows.Graded;

/// <summary><c>Γ, Δ ⊢ A ⇝ B</c>: fits the type of the head of an application to its application context.</summary>
internal sealed class Matching(OrderedContext context, Usage usage, Inference inference)
{
    /// <summary>Matches, and closes the region of <see cref="Usage"/> that the caller opened for the head.</summary>
    public Ty Match(GradedTerm head, Ty type, Goal goal)
    {
        var subject = new Subject(head.Span, (head as GradedTerm.Var)?.Name);
        while (goal is Goal.Applied applied)
        {
            context.Budget.SolverStep();
            (type, goal) = (type.Head, applied) switch
            {
                (Ty.Bang bang, _) => (Unbox(bang, subject), goal),
                (Ty.Forall { Variable.IsExplicit: false } forall, _) => (context.OpenFresh(forall), goal),
                (Ty.Forall forall, Goal.TypeArgument argument) => (ApplyForall(forall, argument), argument.Rest),
                (Ty.Existential unknown, Goal.Argument) => (context.Articulate(unknown, Connective.Arrow), goal),
                (Ty.Binary { Connective: Connective.Arrow } arrow, Goal.Argument argument) =>
                    (ApplyArrow(arrow, argument), argument.Rest),
                (_, Goal.Argument) => throw new Fault(GradedErrors.NotAFunction(context, subject, type)),
                _ => throw new Fault(GradedErrors.NotATypeFunction(context, subject, type)),
            };
            subject = goal == applied ? subject : new Subject(applied.Span, null);
        }

        return goal is Goal.Expected expected ? Subsume(type, expected.Type, subject) : Synthesise(type);
    }

    private static bool IsErased(Ty type) => type.Head is Ty.Bang { Grade.IsZero: true };

    // Match-Any:  Γ, □ ⊢ A ⇝ A
    private Ty Synthesise(Ty type)
    {
        usage.Close(context.Grades.One);
        return type;
    }

    // Match-Sub:  Γ ⊢ 1 ⇒ A <: B ⇒ r ⊣ Γ′   ⟹   Γ, □ : B ⊢ A ⇝ B ⊣ rΓ′
    private Ty Subsume(Ty given, Ty wanted, Subject subject)
    {
        Diagnostic Blame(Clash clash) => GradedErrors.Mismatch(context, subject, given, wanted, clash);
        var needed = Subtyping.CopiesNeeded(context, given, wanted, Blame);

        // 0 ⇒ â <: â needs 0, but 1 once â is known to be Unit, and knowing more must not lose a program.
        var isFree = IsErased(wanted) && !IsErased(given) && !needed.IsZero
            && context.Choices.Take(Alternative.ZeroUsesNothing);
        usage.Close(isFree ? context.Grades.Zero : needed);
        return wanted;
    }

    // Match-Arrow:  Γ, □ : A ⊢ e ⇒ A   Γ, Δ ⊢ B ⇝ C   ⟹   Γ, □e, Δ ⊢ A → B ⇝ C
    private Ty ApplyArrow(Ty.Binary arrow, Goal.Argument argument)
    {
        inference.Infer(argument.Term, argument.Scope, new Goal.Expected(arrow.Left));
        return arrow.Right;
    }

    // Match-Bang:  (1/r)Γ, □e, Δ ⊢ A ⇝ B   ⟹   Γ, □e, Δ ⊢ ![r] A ⇝ B
    private Ty Unbox(Ty.Bang bang, Subject subject)
    {
        var one = context.Grades.One;
        usage.Scale((one / bang.Grade) ?? throw new Fault(GradedErrors.Exhausted(context, subject, bang, one)));
        return bang.Body;
    }

    // Match-Type:  Γ ⊢ B ⇐ Type[s]   Γ, Δ ⊢ A[a := B] ⇝ C   ⟹   Γ, □B, Δ ⊢ ∀(a : Type[s]). A ⇝ C
    private Ty ApplyForall(Ty.Forall forall, Goal.TypeArgument argument)
    {
        var type = new TypeReader(context).Read(argument.Type, argument.Scope);
        var bound = forall.Variable.Bound;
        Diagnostic Unmet() => GradedErrors.BoundUnmet(context, argument.Type.Span, type, bound);
        Subtyping.Require(context, type, new Demand(bound, Unmet));
        return context.Open(forall, type);
    }
}

/// <summary>The term that an error is about: where it is, and its name if it is a variable.</summary>
internal readonly record struct Subject(SourceSpan Span, string? Name)
{
    public override string ToString() => Name is null ? "this term" : $"'{Name}'";
}
