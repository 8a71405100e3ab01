using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Target.FwReference;

/// <summary>
/// The δ-rules, of the primitives and of newtypes. A constant that lacks an argument is a value, and so is a
/// constructor that has them all.
/// </summary>
internal sealed class Constants
{
    private readonly Budget _budget;

    // What the context binds: a newtype for its two functions, and null for a name that has no rule.
    private readonly Dictionary<string, FwDecl.Newtype?> _bound = [];

    public Constants(FwContext context, Budget budget)
    {
        _budget = budget;
        foreach (var entry in context.Entries)
        {
            switch (entry)
            {
                case FwContext.Declared(FwDecl.Newtype newtype):
                    budget.Admit(newtype);
                    _bound[newtype.Name] = _bound[FwDecl.Unwrapper(newtype.Name)] = newtype;
                    break;
                case FwContext.Declared(FwDecl.Def def):
                    _bound[def.Name] = null;
                    break;
                case FwContext.TermVariable variable:
                    _bound[variable.Name] = null;
                    break;
            }
        }
    }

    /// <summary>The step of a name that is applied to types and values, or null if that is a value.</summary>
    public FwTerm? Step(FwTerm term)
    {
        var (name, arguments) = Spine(term);
        if (name is not null && _bound.TryGetValue(name, out var newtype))
        {
            return newtype is null ? throw Stuck(term) : Newtype(term, newtype, name, arguments);
        }

        var primitive = (name is null ? null : Primitives.Find(name)) ?? throw Stuck(term);
        return arguments.Length < Arity(primitive.Type) ? null : (name, arguments) switch
        {
            ("Some", [FwType, FwTerm]) or ("None", [FwType]) => null,
            ("option", [_, _, FwTerm other, FwTerm some, FwTerm option]) => Spine(option) switch
            {
                ("None", [_]) => other,
                ("Some", [_, FwTerm content]) => new FwTerm.App(some, content),
                _ => throw Stuck(term),
            },
            ("cons", [_, FwTerm head, FwTerm.List list]) => list with { Items = list.Items.Insert(0, head) },
            ("isEmpty", [_, FwTerm.List list]) => new FwTerm.Bool(list.Items.IsEmpty),
            ("listHead" or "listTail", [_, FwTerm.List(_, [])]) =>
                throw new Fault(FwErrors.EmptyList(name!).OrAt(term.Span)),
            ("listHead", [_, FwTerm.List list]) => list.Items[0],
            ("listTail", [_, FwTerm.List list]) => list with { Items = list.Items[1..] },
            ("labelName", [_, FwTerm.Text label]) => label,
            ("error", [_, FwTerm.Text message]) => throw new Fault(FwErrors.Raised(message.Value).OrAt(term.Span)),
            _ => OnLiterals(term, primitive, arguments),
        };
    }

    private static Fault Stuck(FwTerm term) => new(FwErrors.Stuck(term));

    // unT [A] (T [B] V) ⟶ V
    private static FwTerm? Newtype(FwTerm term, FwDecl.Newtype newtype, string name, Node[] arguments)
    {
        var arity = newtype.Parameters.Length + 1;
        if (arguments.Length < arity || (arguments.Length == arity && name == newtype.Name))
        {
            return null;
        }

        return arguments.Length == arity && arguments[^1] is FwTerm.App wrapped && Spine(wrapped).Name == newtype.Name
            ? wrapped.Argument
            : throw Stuck(term);
    }

    private static (string? Name, Node[] Arguments) Spine(FwTerm term)
    {
        Stack<Node> arguments = [];
        while (true)
        {
            switch (term)
            {
                case FwTerm.App app:
                    arguments.Push(app.Argument);
                    term = app.Function;
                    break;
                case FwTerm.TypeApp app:
                    arguments.Push(app.Argument);
                    term = app.Function;
                    break;
                default:
                    return ((term as FwTerm.Var)?.Name, [.. arguments]);
            }
        }
    }

    public static int Arity(FwType type) => type switch
    {
        FwType.Forall forall => 1 + Arity(forall.Body),
        FwType.Arrow arrow => 1 + Arity(arrow.Codomain),
        _ => 0,
    };

    // Arithmetic and text have one definition, which the evaluator holds.
    private FwTerm OnLiterals(FwTerm term, Primitive primitive, Node[] arguments)
    {
        var type = primitive.Type;
        var operands = new Value[arguments.Length];
        foreach (var (i, argument) in arguments.Index())
        {
            (var domain, type) = type as FwType.Arrow ?? throw Stuck(term);
            operands[i] = (domain, argument) switch
            {
                (FwType.Var("Int"), FwTerm.Int(var number)) => Value.Of(number),
                (FwType.Var("Float"), FwTerm.Float(var number)) => Value.Of(number),
                (FwType.Var("String"), FwTerm.Text(var text)) => Value.Of(text),
                _ => throw Stuck(term),
            };
        }

        var result = Machine.Run(_budget, machine =>
        {
            machine.Site = new Site(term.Span);
            return machine.Apply(free: 0, primitive.Value, operands);
        });
        return result.Kind switch
        {
            ValueKind.Int => new FwTerm.Int(result.AsInt),
            ValueKind.Float => new FwTerm.Float(result.AsFloat),
            ValueKind.Bool => new FwTerm.Bool(result.AsBool),
            _ => new FwTerm.Text(result.AsText),
        };
    }
}
