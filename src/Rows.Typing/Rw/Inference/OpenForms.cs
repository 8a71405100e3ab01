namespace Rows.Typing;

/// <summary>
/// Keeps E-SING out of the places where Ix has no coercion. Where two types meet and a cast could join them, their
/// singletons are given unknown forms, so a type argument that is found there takes whichever form a predicate or an
/// abstract constructor needs later. A form that nothing fixes goes back to what it was.
/// </summary>
internal sealed class OpenForms(Solver solver)
{
    // A larger type keeps its forms, or each use of a wide record would cost its width.
    private const int LargestOpened = 256;

    private readonly Queue<(Ty.Meta Form, Ty Original)> _opened = [];

    public Ty Open(Ty type) => (type = type.Head()) switch
    {
        { HasData: false } or { Size: > LargestOpened } => type,
        _ when StackGuard.IsLow => StackGuard.Continue(Open, type),
        Ty.Data { Fields: Ty.Row { Count: 1 } field } data =>
            Singletons.Of(Fresh(Singletons.FormOf(data)), OpenParts(field)),
        Ty.Qualified qualified => new Ty.Qualified(qualified.Constraint, Open(qualified.Body)),
        Ty.Data or Ty.Row or Ty.Arrow or Ty.Forall => OpenParts(type),
        _ => type,
    };

    /// <summary>Fixes the forms that are still open, and says whether there may have been any.</summary>
    public bool Close()
    {
        var any = _opened.Count > 0;
        while (_opened.TryDequeue(out var opened))
        {
            solver.Unifier.TryUnify(opened.Form, opened.Original);
        }

        return any;
    }

    // An unknown that is solved was opened then, so only the type's own nodes are entered.
    private Ty OpenParts(Ty type) => type.With(Array.ConvertAll(type.Parts, part => part.HasData ? Open(part) : part));

    private Ty.Meta Fresh(Ty original)
    {
        var form = solver.Store.Fresh(Kind.Comm, 0);
        _opened.Enqueue((form, original));
        return form;
    }
}
