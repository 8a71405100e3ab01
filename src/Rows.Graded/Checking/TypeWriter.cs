using static System.FormattableString;

namespace Rows.Graded;

/// <summary>Turns the checker's types into trees. One writer never gives two variables the same name.</summary>
internal sealed class TypeWriter(OrderedContext context)
{
    private const int Letters = 26;
    private const int NodesInMessage = 200;

    private readonly Dictionary<Ty, GradedType> _written = [];
    private readonly HashSet<string> _taken = [];
    private int _generated;
    private int? _nodesLeft;

    /// <summary>The whole type, whose free variables keep their names in <paramref name="scope"/>.</summary>
    public GradedType Write(Ty type, Scope scope)
    {
        foreach (var (name, variable) in scope.Types)
        {
            _taken.Add(name);
            _written[variable] = new GradedType.Var(name);
        }

        var written = Write(type);
        context.Budget.CheckTypeSize(written.Summary.Size);
        context.Budget.CheckNesting(written.Summary.Depth);
        return written;
    }

    /// <summary>The type on one line, cut short if it is huge. An unsolved existential is <c>?a</c>.</summary>
    public string Show(Ty type)
    {
        _nodesLeft = NodesInMessage;
        return Write(type).Print(PrintOptions.OneLine);
    }

    private GradedType Write(Ty part)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Write, part);
        }

        var type = part.Head;
        if (_nodesLeft-- <= 0)
        {
            return new GradedType.Var("...");
        }

        if (_written.TryGetValue(type, out var known))
        {
            return known;
        }

        context.Budget.SolverStep();
        var written = type switch
        {
            Ty.Constant constant => constant.Syntax,
            Ty.Rigid variable => new GradedType.Var(Name(variable.Origin.Name)),
            Ty.Existential => new GradedType.Var("?" + Name(null)),
            Ty.Binary { Connective: Connective.Arrow } a => new GradedType.Arrow(Write(a.Left), Write(a.Right)),
            Ty.Binary { Connective: Connective.Sum } a => new GradedType.Sum(Write(a.Left), Write(a.Right)),
            Ty.Binary a => new GradedType.Product(Write(a.Left), Write(a.Right)),
            Ty.Bang bang => new GradedType.Bang(new Grade(bang.Grade.Spelling), Write(bang.Body)),
            Ty.Forall forall => Forall(forall),
            _ => throw new UnreachableException(),
        };

        // A message shares only variables, so that every node that it shows is counted.
        return _nodesLeft is null || written is GradedType.Var ? _written[type] = written : written;
    }

    private GradedType.Forall Forall(Ty.Forall forall)
    {
        var (binder, variable) = (forall.Variable, new Ty.Rigid(forall.Variable, context.Level));
        var name = Name(binder.Name);
        _written[variable] = new GradedType.Var(name);
        var bound = binder.Bound.IsOne ? null : new Grade(binder.Bound.Spelling);
        return new GradedType.Forall(name, bound, Write(context.Open(forall, variable)), binder.IsExplicit);
    }

    private string Name(string? preferred)
    {
        var name = preferred;
        while (name is null || !_taken.Add(name))
        {
            var (round, letter) = Math.DivRem(_generated++, Letters);
            name = Invariant($"{(char)('a' + letter)}{(round == 0 ? null : (int?)round)}");
        }

        return name;
    }
}
