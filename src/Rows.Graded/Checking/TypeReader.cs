namespace Rows.Graded;

/// <summary><c>Γ ⊢ A ⇒ Type</c>: resolves the names and grades of a written type.</summary>
internal sealed class TypeReader(OrderedContext context, Func<string, Quantity?> parse)
{
    public TypeReader(OrderedContext context)
        : this(context, context.Grades.Parse)
    {
    }

    public Ty Read(GradedType type, Scope scope)
    {
        context.Budget.CheckTypeSize(type.Summary.Size);
        return Instance.Empty.Apply(Template(type, scope), context);
    }

    /// <summary>The variable of <c>a : Type[bound]</c>.</summary>
    public Ty.Binder Binder(string name, Grade? bound, bool isExplicit) =>
        new(name, bound is null ? context.Grades.One : Read(bound).Closure, isExplicit);

    private Quantity Read(Grade grade) => parse(grade.Spelling) ?? throw new Fault(GradedErrors.NotAGrade(grade));

    private Ty Template(GradedType type, Scope scope)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Template, type, scope);
        }

        context.CountNode();
        return type switch
        {
            GradedType.Var(var name) => scope.Types.GetValueOrDefault(name)
                ?? throw new Fault(GradedErrors.UnknownTypeVariable(type.Span, name, scope.Types.Keys)),
            GradedType.Unit => Ty.Unit,
            GradedType.Empty => Ty.Empty,
            GradedType.Arrow(var left, var right) => Binary(Connective.Arrow, left, right, scope),
            GradedType.Sum(var left, var right) => Binary(Connective.Sum, left, right, scope),
            GradedType.Product(var left, var right) => Binary(Connective.Product, left, right, scope),
            GradedType.Bang(var grade, var body) => new Ty.Bang(Read(grade), Template(body, scope)),
            GradedType.Forall forall => Forall(forall, scope),
            _ => throw new UnreachableException(),
        };
    }

    private Ty.Binary Binary(Connective connective, GradedType left, GradedType right, Scope scope) =>
        new(connective, Template(left, scope), Template(right, scope));

    private Ty.Forall Forall(GradedType.Forall forall, Scope scope)
    {
        var binder = Binder(forall.Name, forall.Bound, forall.IsExplicit);
        return new Ty.Forall(binder, Template(forall.Body, scope.BindType(forall.Name, binder, forall.Span)));
    }
}
