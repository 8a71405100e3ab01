using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>
/// The value of one <c>letrec</c>. Its functions may mention each other, so they cannot be written one at a time: if
/// any is needed the whole is written, and each is named by its path in that.
/// </summary>
internal sealed class Knot(
    TermSpecializer terms, CallSpecializer calls, Residue residue, FwTerm.LetRec let, Scope outer, Place at)
{
    private Partial? _value;
    private Func<FwTerm>? _name;

    private Scope Inner => field ??= outer.Bind(let.Name, let.Type, () => _value!);

    /// <summary>Evaluates the right side, and gives the scope of the body.</summary>
    public Scope Tie()
    {
        (_value, var write) = Part(let.Value, () => _name!());
        _name = residue.Reserve(let.Name, write, () => residue.Write(outer.Evaluate(let.Type)));
        return Inner;
    }

    // Gives what is known of a part, and the way to write it in its place on the right side.
    private (Partial Value, Func<FwTerm> Write) Part(FwTerm term, Func<FwTerm> path)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Part, term, path);
        }

        if (!term.Free.Contains(new Variable(Namespace.Term, let.Name)))
        {
            var value = terms.Evaluate(term, outer, at);
            return (value, value.Write);
        }

        if (term is FwTerm.Lam or FwTerm.TypeLam)
        {
            var closure = new Partial.Closure(term, Inner, isRecursive: ReferenceEquals(term, let.Value), path);
            return (closure, () => calls.WriteBody(Call.Of(closure), at));
        }

        // Only a tuple's items have paths. Those of a list or an injection are never reached, since it is opaque.
        var parts = Guardedness.ItemsOf(term)
            .Select((item, index) => Part(item, () => new FwTerm.Project(Guarded(path), index)))
            .ToList();
        return (
            term is FwTerm.Tuple
                ? new Partial.Tuple([.. parts.Select(part => part.Value)], path)
                : new Partial.Opaque(path),
            () => Rebuild(term, [.. parts.Select(part => Guarded(part.Write))]));
    }

    private static FwTerm Guarded(Func<FwTerm> write) => StackGuard.IsLow ? StackGuard.Continue(write) : write();

    private FwTerm Rebuild(FwTerm data, ImmutableArray<FwTerm> items) => data switch
    {
        FwTerm.List list => new FwTerm.List(residue.Write(outer.Evaluate(list.Element)), items),
        FwTerm.Inject(var index, var cases, _) =>
            new FwTerm.Inject(index, residue.Write(outer.Evaluate(cases), KindChecker.ListOfStar), items[0]),
        _ => new FwTerm.Tuple(items),
    };
}
