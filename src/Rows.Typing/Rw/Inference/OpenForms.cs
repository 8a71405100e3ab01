using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>
/// Keeps E-SING out of the places where Ix has no coercion. Where two types meet and a cast could join them, their
/// singletons are given unknown forms, so a type argument that is found there takes whichever form a predicate or an
/// abstract constructor needs later. A form that nothing fixes goes back to what it was.
/// </summary>
internal sealed class OpenForms(Solver solver) : Job(solver, default)
{
    // A larger type keeps its forms, or each use of a wide record would cost its width.
    private const int LargestOpened = 256;

    private readonly Queue<Ty.Meta> _opened = [];
    private readonly Dictionary<Ty.Meta, Ty> _originals = [];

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

    /// <summary>Fixes the forms that are still open, once nothing else can.</summary>
    public override Stage Run(Stage stage)
    {
        while (stage == Stage.Form && _opened.TryDequeue(out var form))
        {
            Fix(form);
        }

        return _opened.Count > 0 ? Stage.Form : Stage.Asleep;
    }

    /// <summary>
    /// Fixes the forms in the type of a <c>let</c> that has grown too large to be opened. Left open, they would have
    /// each later <c>let</c> that builds on it walk the whole type.
    /// </summary>
    public void CloseIfLarge(Ty type)
    {
        if (_opened.Count > 0 && type.Zonk().OpenSize > LargestOpened)
        {
            type.Metas().ForEach(Fix);
        }
    }

    private void Fix(Ty.Meta form)
    {
        if (_originals.Remove(form, out var original))
        {
            Solver.Unifier.TryUnify(form, original);
        }
    }

    // An unknown that is solved was opened then, so only the type's own nodes are entered.
    private Ty OpenParts(Ty type) => type.With(Array.ConvertAll(type.Parts, part => part.HasData ? Open(part) : part));

    private Ty.Meta Fresh(Ty original)
    {
        if (_opened.Count == 0)
        {
            Wake();
        }

        var form = Solver.Store.Fresh(Kind.Comm, 0);
        _opened.Enqueue(form);
        _originals[form] = original;
        return form;
    }
}
