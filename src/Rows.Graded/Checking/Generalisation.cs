namespace Rows.Graded;

/// <summary>
/// <c>∀{unsolved(Δ)}. ⟨Δ⟩A</c>, for a whole run of λs at once: one λ at a time would copy the type once for each.
/// </summary>
internal sealed class Generalisation
{
    // A quantifier is opened further right than anything else, so that all that mentions its variable is copied.
    private const int Rightmost = int.MaxValue;

    private readonly OrderedContext _context;
    private readonly Dictionary<Ty, Ty> _copies = [];
    private readonly Dictionary<int, Stack<Ty.Binder>> _quantified = [];

    private Generalisation(OrderedContext context) => _context = context;

    /// <summary>
    /// The type of a run of λs. Each parameter has had a level of the context to itself, and the result the one
    /// after; those levels have been popped. An existential is quantified just before the parameter of its level.
    /// </summary>
    public static Ty Close(OrderedContext context, IReadOnlyList<Parameter> parameters, Ty result) =>
        Instance.Empty.Apply(new Generalisation(context).Template(parameters, result), context);

    private Ty Template(IReadOnlyList<Parameter> parameters, Ty result)
    {
        var copied = parameters.Select(parameter => Copy(parameter.Type)).ToList();
        var type = Quantify(parameters.Count, Copy(result));
        for (var i = parameters.Count - 1; i >= 0; i--)
        {
            type = parameters[i].Local is null
                ? new Ty.Forall((Ty.Binder)copied[i], type)
                : Quantify(i, new Ty.Binary(Connective.Arrow, copied[i], type));
        }

        return type;
    }

    private Ty Quantify(int index, Ty body) => _quantified.TryGetValue(_context.Level + 1 + index, out var binders)
        ? binders.Aggregate(body, (inner, binder) => new Ty.Forall(binder, inner))
        : body;

    private Ty Copy(Ty part)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Copy, part);
        }

        var type = part.Head;
        if (type.Level <= _context.Level)
        {
            return type;
        }

        _context.CountNode();
        return _copies.TryGetValue(type, out var known) ? known : _copies[type] = type switch
        {
            Ty.Existential unknown => BinderFor(unknown),
            Ty.Rigid { Origin: var origin } => new Ty.Binder(origin.Name, origin.Bound, origin.IsExplicit),
            Ty.Binary pair => new Ty.Binary(pair.Connective, Copy(pair.Left), Copy(pair.Right)),
            Ty.Bang bang => new Ty.Bang(bang.Grade, Copy(bang.Body)),
            Ty.Forall forall => CopyForall(forall),
            _ => throw new UnreachableException(),
        };
    }

    private Ty.Forall CopyForall(Ty.Forall forall)
    {
        var variable = new Ty.Rigid(forall.Variable, Rightmost);
        return new Ty.Forall((Ty.Binder)Copy(variable), Copy(_context.Open(forall, variable)));
    }

    private Ty.Binder BinderFor(Ty.Existential unknown)
    {
        if (!_quantified.TryGetValue(unknown.Level, out var binders))
        {
            _quantified[unknown.Level] = binders = [];
        }

        binders.Push(new Ty.Binder(null, unknown.Bound ?? _context.Grades.One, isExplicit: false));
        return binders.Peek();
    }
}

/// <summary>
/// The variable of <c>\x.</c> with its type, or else no variable and the type variable of <c>\@a.</c>.
/// </summary>
internal readonly record struct Parameter(Local? Local, Ty Type);
