using Rows.Syntax;
using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>
/// Types the head of an application. Operators are heads too, and their operands the first arguments.
/// </summary>
internal readonly struct RhoHeads(RhoInference inference, SourceSpan extent)
{
    public (RhoTyped Head, Site.Call Call) Of(RhoTerm head, List<RhoTerm> arguments)
    {
        ReadOnlySpan<RhoTerm> operands = head switch
        {
            RhoTerm.Prj prj => [prj.Operand],
            RhoTerm.Inj inj => [inj.Operand],
            RhoTerm.Negate negate => [negate.Operand],
            RhoTerm.Concat concat => [concat.Left, concat.Right],
            RhoTerm.Branch branch => [branch.Left, branch.Right],
            RhoTerm.Binary { Operator: not (RhoOperator.And or RhoOperator.Or) } binary => [binary.Left, binary.Right],
            _ => [],
        };
        arguments.InsertRange(0, operands);
        return head switch
        {
            RhoTerm.Var variable => Called(variable.Name, Variable(variable)),
            RhoTerm.Annotated annotated => Called(null, Annotated(annotated)),
            RhoTerm.Prj => Prj(head),
            RhoTerm.Inj => Inj(head),
            RhoTerm.Concat => Concat(head),
            RhoTerm.Branch => Elim(head, inference.Fresh(Kind.StarRow), inference.FreshOrder(), @"\/"),
            RhoTerm.Negate => Operator(head, "-", "negate"),
            RhoTerm.Binary binary when !operands.IsEmpty && Meaning(binary.Operator) is var (symbol, name) =>
                Operator(head, symbol, name),
            _ => Called(null, Inferred(head)),
        };
    }

    // Elim:  M : Σμ ρ₀ → τ    N : Σμ ρ₁ → τ    ρ₀ ⊙μ ρ₁ ~ ρ₂  ⟹  M ▽ N : Σμ ρ₂ → τ
    public (RhoTyped Head, Site.Call Call) Elim(RhoTerm term, Ty left, Ty order, string name)
    {
        var (right, whole, result) = (Row(), Row(), inference.Fresh(Kind.Star));
        Ty.Arrow Handler(Ty row) => new(new Ty.Data(Shape.Sigma, order, row), result);
        var type = new Ty.Arrow(Handler(left), new Ty.Arrow(Handler(right), Handler(whole)));
        return Primitive(term, name, RowOperator.Elim, new Ty.Concat(order, left, right, whole), type, result);
    }

    private static (string Symbol, string Name) Meaning(RhoOperator form) => form switch
    {
        RhoOperator.Equal => ("==", "eq"),
        RhoOperator.NotEqual => ("!=", "notEq"),
        RhoOperator.Less => ("<", "less"),
        RhoOperator.LessOrEqual => ("<=", "atMost"),
        RhoOperator.Greater => (">", "greater"),
        RhoOperator.GreaterOrEqual => (">=", "atLeast"),
        RhoOperator.Cons => ("::", "cons"),
        RhoOperator.Append => ("^", "strAppend"),
        RhoOperator.Add => ("+", "add"),
        RhoOperator.Subtract => ("-", "sub"),
        RhoOperator.Multiply => ("*", "mul"),
        RhoOperator.Divide => ("/", "floatDiv"),
        _ => throw new UnreachableException(),
    };

    private (RhoTyped, Site.Call) Called(string? name, RhoTyped head) => (head, new Site.Call(name, head.Type, extent));

    // Var, Method:  x : σ ∈ Γ  ⟹  x : σ
    private RhoTyped Variable(RhoTerm.Var variable)
    {
        var (name, session) = (variable.Name, inference.Session);
        if (inference.Locals[name] is { } local)
        {
            return new RhoTyped.Variable(variable, local);
        }

        var global = inference.Global(name)
            ?? throw (name == inference.OwnName
            ? RhoErrors.NotRecursive(inference.At(variable), name)
            : RhoErrors.UnboundName(
                inference.At(variable),
                name,
                session.Errors.Suggest(name, inference.Locals.Names.Concat(session.Environment.TermNames))));
        inference.IsTainted |= global is Global.Broken;
        return new RhoTyped.Named(variable, global);
    }

    // Annot:  M : σ  ⟹  (M : σ) : σ
    private RhoTyped.Annotated Annotated(RhoTerm.Annotated annotated)
    {
        var signature = inference.Signatures.Read(annotated.Scheme);
        var subject = inference.Signatures.Check(annotated.Term, signature);
        inference.Solver.Settle();
        return new RhoTyped.Annotated(annotated, signature.Type, subject);
    }

    private RhoTyped Inferred(RhoTerm head)
    {
        var typed = inference.Terms.Infer(head);
        inference.Solver.Settle();
        return typed;
    }

    // An operator keeps the prelude's meaning, whatever a program has hidden since.
    private (RhoTyped, Site.Call) Operator(RhoTerm term, string symbol, string name)
    {
        var meaning = inference.Session.Environment.Prelude?.Term(name)
            ?? throw RhoErrors.NeedsPrelude(inference.At(term), symbol);
        return Called(symbol, new RhoTyped.Named(new RhoTerm.Var(name) { Span = term.Span }, meaning));
    }

    // Prj:  M : Πμ ρ₀    ρ₁ ≲μ ρ₀  ⟹  prj M : Πμ ρ₁
    private (RhoTyped, Site.Call) Prj(RhoTerm term)
    {
        var (order, whole, part) = (inference.FreshOrder(), Row(), Row());
        var type = new Ty.Arrow(new Ty.Data(Shape.Pi, order, whole), new Ty.Data(Shape.Pi, order, part));
        return Primitive(term, "prj", RowOperator.Prj, new Ty.Contain(order, part, whole), type);
    }

    // Inj:  M : Σμ ρ₀    ρ₀ ≲μ ρ₁  ⟹  inj M : Σμ ρ₁
    private (RhoTyped, Site.Call) Inj(RhoTerm term)
    {
        var (order, part, whole) = (inference.FreshOrder(), Row(), Row());
        var type = new Ty.Arrow(new Ty.Data(Shape.Sigma, order, part), new Ty.Data(Shape.Sigma, order, whole));
        return Primitive(term, "inj", RowOperator.Inj, new Ty.Contain(order, part, whole), type);
    }

    // Concat:  M : Πμ ρ₀    N : Πμ ρ₁    ρ₀ ⊙μ ρ₁ ~ ρ₂  ⟹  M ++ N : Πμ ρ₂
    private (RhoTyped, Site.Call) Concat(RhoTerm term)
    {
        var (order, left, right, whole) = (inference.FreshOrder(), Row(), Row(), Row());
        Ty.Data Record(Ty row) => new(Shape.Pi, order, row);
        var type = new Ty.Arrow(Record(left), new Ty.Arrow(Record(right), Record(whole)));
        return Primitive(term, "++", RowOperator.Concat, new Ty.Concat(order, left, right, whole), type);
    }

    private Ty.Meta Row() => inference.Fresh(Kind.StarRow);

    private (RhoTyped, Site.Call) Primitive(
        RhoTerm term, string name, RowOperator form, Ty constraint, Ty type, Ty? result = null)
    {
        // Only the operator's own shape is kept for messages, whatever its fields and its result turn out to hold.
        var shape = form is RowOperator.Inj or RowOperator.Elim ? Shape.Sigma : Shape.Pi;
        var call = new Site.Call(name, new Ty.Data(shape, Orders.C, Ty.Row.Empty(Kind.Star)), extent);
        return (
            new RhoTyped.Operator(
                term, type, form, inference.Want(constraint, new Origin(inference.At(term), call)), result),
            call);
    }
}
