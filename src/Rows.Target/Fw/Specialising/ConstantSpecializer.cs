using Rows.Syntax;
using Rows.Target.FwChecking;
using Rows.Target.FwEvaluation;
using Rows.Target.FwReference;

namespace Rows.Target.FwSpecialising;

internal enum ConstantRole
{
    Primitive,

    /// <summary><c>Some</c>, <c>None</c>, or the way into a newtype.</summary>
    Constructor,

    /// <summary>The way out of a newtype.</summary>
    Unwrapper,
}

/// <summary>A name with rules of its own, and the number of types and values that they need.</summary>
internal sealed record ConstantHead(string Name, ConstantRole Role, TypeValue Type, int Arity)
{
    public Partial.Constant Unapplied() => new(this, [], () => new FwTerm.Var(Name));
}

/// <summary>The rules of the primitives and of newtypes, where enough of their arguments is known.</summary>
internal sealed class ConstantSpecializer(CallSpecializer calls, CheckerSession session, Residue residue)
{
    // Text can double at each step, so a long one is left for the run, where the limit on its size applies.
    private const int LongestText = 256;

    private readonly Dictionary<string, Partial> _primitives = [];
    private readonly Constants _rules = new(FwContext.Empty, session.Budget);

    public Partial Primitive(string name)
    {
        if (!_primitives.TryGetValue(name, out var value))
        {
            var type = Primitives.Find(name)!.Type;
            var role = name is "Some" or "None" ? ConstantRole.Constructor : ConstantRole.Primitive;
            _primitives[name] = value =
                new ConstantHead(name, role, session.Types.Evaluate(TypeScope.Empty, type), Constants.Arity(type))
                    .Unapplied();
        }

        return value;
    }

    public Partial Apply(Partial.Constant function, Argument last, Place at)
    {
        var (head, arguments) = (function.Head, function.Arguments.Add(last));
        FwTerm Write(SourceSpan site) => residue.Apply(new FwTerm.Var(head.Name), arguments, site);
        if (arguments.Count < head.Arity || head.Role == ConstantRole.Constructor)
        {
            return new Partial.Constant(head, arguments, residue.Reserve("c", () => Write(site: default)));
        }

        return head switch
        {
            // unT [A] (T [A] V) ⟶ V
            { Role: ConstantRole.Unwrapper } =>
                (last.Value as Partial.Constant)?.Arguments[^1].Value ?? residue.Compute(Write(at.Site)),
            { Name: "labelName" } => last.Value!,
            { Name: "option" } => Option(arguments, at),
            _ => OnLiterals(head.Name, arguments) ?? residue.Compute(Write(at.Site)),
        };
    }

    // option V F None ⟶ V      option V F (Some W) ⟶ F W
    private Partial Option(ImmutableList<Argument> arguments, Place at)
    {
        var (other, some, option) = (arguments[2].Value!, arguments[3].Value!, arguments[4]);
        if (option.Value is Partial.Constant known)
        {
            return known.Head.Name == "None" ? other : calls.Apply(some, known.Arguments[^1], at);
        }

        var withDefault = residue.Apply(new FwTerm.Var("option"), arguments.Take(3));
        var withBranch = new FwTerm.App(withDefault, calls.WriteBranch(some, arguments[0].Type!, at));
        return residue.Compute(residue.Apply(withBranch, [option], at.Site));
    }

    private Partial.Atom? OnLiterals(string name, ImmutableList<Argument> arguments)
    {
        if (!arguments.TrueForAll(argument =>
            argument.Value is Partial.Atom { IsLiteral: true, Term: not FwTerm.Text { Value.Length: > LongestText } }))
        {
            return null;
        }

        // An operation that fails must fail in the run, and only if the run comes to it.
        var result = Result.Catch(() => _rules.Step(residue.Apply(new FwTerm.Var(name), arguments))!);

        // The text form has no literal for an infinity or for NaN.
        return result.Succeeded && (result.Value is not FwTerm.Float(var number) || double.IsFinite(number))
            ? new Partial.Atom(result.Value)
            : null;
    }
}
