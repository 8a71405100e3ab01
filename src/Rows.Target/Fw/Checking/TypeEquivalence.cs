using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>Decides Δ ⊢ A ≡ B for the values of two types of one kind.</summary>
internal sealed class TypeEquivalence(TypeEvaluator types, Budget budget)
{
    // A narrower list is cheaper to compare item by item than to look for a short cut.
    private const int Wide = 8;

    public bool Holds(TypeValue a, TypeValue b)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Holds, a, b);
        }

        budget.SolverStep();
        if (Representative(a) == Representative(b))
        {
            return true;
        }

        if (!Compare(a, b))
        {
            return false;
        }

        // Remembering the answer makes shared parts cost once, and a named type once for the whole program.
        if ((Representative(a), Representative(b)) is var (left, right) && left != right)
        {
            left.Twin = right;
        }

        return true;
    }

    private static TypeValue Representative(TypeValue type)
    {
        while (type.Twin is { } twin)
        {
            type.Twin = twin.Twin ?? twin;
            type = type.Twin;
        }

        return type;
    }

    private bool Compare(TypeValue a, TypeValue b) => (a, b) switch
    {
        (TypeValue.Lambda x, _) => Extensionally(x.Body, a, b),
        (_, TypeValue.Lambda y) => Extensionally(y.Body, a, b),
        _ when a.Count is not null || b.Count is not null => a.Count == b.Count && LiteralLists(a, b),
        (TypeValue.Mapped, _) or (_, TypeValue.Mapped) => StuckLists(a, b),
        (TypeValue.Applied x, TypeValue.Applied y) => Holds(x.Function, y.Function) && Holds(x.Argument, y.Argument),
        (TypeValue.Forall x, TypeValue.Forall y) => Quantified(x.Body, y.Body),
        (TypeValue.Arrow x, TypeValue.Arrow y) => Holds(x.Domain, y.Domain) && Holds(x.Codomain, y.Codomain),
        (TypeValue.Prod x, TypeValue.Prod y) => Holds(x.Items, y.Items),
        (TypeValue.Sum x, TypeValue.Sum y) => Holds(x.Items, y.Items),
        _ => false,
    };

    // Lam, Eta:  Δ, a : K ⊢ A a ≡ B a   ⟹   Δ ⊢ A ≡ B
    private bool Extensionally(TypeClosure binder, TypeValue a, TypeValue b)
    {
        var variable = types.Fresh(binder);
        return Holds(types.Apply(a, variable), types.Apply(b, variable));
    }

    // Scheme:  Δ, a : K ⊢ A ≡ B   ⟹   Δ ⊢ ∀a : K. A ≡ ∀a : K. B
    private bool Quantified(TypeClosure a, TypeClosure b)
    {
        var variable = types.Fresh(a);
        return KindChecker.Same(a.Kind, b.Kind)
            && Holds(types.Instantiate(a, variable), types.Instantiate(b, variable));
    }

    // ListAppId, ListAppComp:  maps over a list that is stuck on a variable fuse to one, and no map is the identity.
    private bool StuckLists(TypeValue a, TypeValue b)
    {
        var (left, right) = (Peel(a), Peel(b));
        return Holds(left.Root, right.Root) && SameFunction(left, right);
    }

    // List:  Δ ⊢ Aᵢ ≡ Bᵢ   ⟹   Δ ⊢ {A₀, …} ≡ {B₀, …}
    private bool LiteralLists(TypeValue a, TypeValue b)
    {
        if (a.Count < Wide)
        {
            return ItemByItem(a, b);
        }

        // Two maps of one wide list by one function are equal, whatever its items are. The converse is false.
        var (left, right) = (Peel(a), Peel(b));
        if ((left.Root == right.Root && SameFunction(left, right)) || OneMapOfEqualLists(a, b))
        {
            return true;
        }

        if (!ItemByItem(a, b))
        {
            return false;
        }

        Relate(a, b);
        Relate(b, a);
        return true;
    }

    // ListApp:  Δ ⊢ B₁ ≡ B₂   ⟹   Δ ⊢ A⟦B₁⟧ ≡ A⟦B₂⟧
    private bool OneMapOfEqualLists(TypeValue a, TypeValue b) =>
        a is TypeValue.Mapped x && b is TypeValue.Mapped y && x.Function == y.Function && Holds(x.Items, y.Items);

    // From now on, maps over either list are maps over the same one. The test keeps origins from forming a cycle.
    private void Relate(TypeValue list, TypeValue origin)
    {
        if (list is TypeValue.List { Origin: null } literal && Peel(origin).Root != literal)
        {
            literal.Origin = origin;
        }
    }

    private bool ItemByItem(TypeValue a, TypeValue b)
    {
        for (var i = 0; i < a.Count; i++)
        {
            if (!Holds(types.Item(a, i), types.Item(b, i)))
            {
                return false;
            }
        }

        return true;
    }

    private bool SameFunction(Maps left, Maps right)
    {
        // Comparison never asks a variable for its kind.
        TypeValue item = types.Fresh("a", FwEvidence.Star);
        TypeValue Image(Maps maps) =>
            maps.Functions.Aggregate(item, (argument, function) => types.Apply(function, argument));
        return Holds(Image(left), Image(right));
    }

    private Maps Peel(TypeValue list)
    {
        Stack<TypeValue> functions = [];
        while (true)
        {
            budget.SolverStep();
            switch (list)
            {
                case TypeValue.Mapped mapped:
                    functions.Push(mapped.Function);
                    list = mapped.Items;
                    break;
                case TypeValue.List { Origin: { } origin }:
                    list = origin;
                    break;
                default:
                    return new Maps(functions, list);
            }
        }
    }

    /// <summary>A list, as the functions that are mapped over another, innermost first.</summary>
    private readonly record struct Maps(Stack<TypeValue> Functions, TypeValue Root);
}
