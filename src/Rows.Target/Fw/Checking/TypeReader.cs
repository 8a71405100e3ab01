using System.Globalization;
using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>
/// The second half of normalisation by evaluation: it reads a value back as an η-short normal form, with its maps
/// computed or fused. For a message it keeps the names of aliases, and leaves out what is too long to show.
/// </summary>
internal sealed class TypeReader(Signature signature, TypeEvaluator types, Budget budget, bool forMessage)
{
    private const int NodesShown = 60;

    private static readonly FwType Ellipsis = new FwType.Var("...");

    private readonly Dictionary<TypeValue.Variable, Naming> _variables = [];
    private readonly HashSet<string> _taken = [];
    private int _renamed;
    private long _nodes;

    private bool IsFull => forMessage && _nodes >= NodesShown;

    public FwType Read(TypeValue type, FwKind kind)
    {
        _nodes = 0;
        return At(type, kind);
    }

    private FwType At(TypeValue type, FwKind kind)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(At, type, kind);
        }

        if (IsFull)
        {
            return Ellipsis;
        }

        budget.CheckTypeSize(++_nodes);
        var star = FwEvidence.Star;
        return type switch
        {
            { Alias: { } alias } when forMessage => new FwType.Var(alias),
            { Count: { } count } => Items(type, count, ((FwKind.List)kind).Element),
            TypeValue.Variable or TypeValue.Applied => Stuck(type).Type,
            TypeValue.Lambda { Body: var body } =>
                Function(
                    types.Fresh(body), variable => types.Instantiate(body, variable), ((FwKind.Arrow)kind).Codomain),
            TypeValue.Forall { Body: var body } => Forall(body),
            TypeValue.Arrow arrow => new FwType.Arrow(At(arrow.Domain, star), At(arrow.Codomain, star)),
            TypeValue.Mapped mapped => Fused(mapped, ((FwKind.List)kind).Element),
            TypeValue.Prod prod => new FwType.Prod(At(prod.Items, KindChecker.ListOfStar)),
            TypeValue.Sum sum => new FwType.Sum(At(sum.Items, KindChecker.ListOfStar)),
            _ => throw new UnreachableException(),
        };
    }

    private FwType Items(TypeValue list, int count, FwKind element)
    {
        var items = ImmutableArray.CreateBuilder<FwType>();
        for (var i = 0; i < count && (i == 0 || !ReferenceEquals(items[^1], Ellipsis)); i++)
        {
            items.Add(At(types.Item(list, i), element));
        }

        return FwEvidence.Row(element, items.DrainToImmutable());
    }

    private (FwType Type, FwKind Kind) Stuck(TypeValue type)
    {
        Stack<TypeValue> arguments = [];
        for (; type is TypeValue.Applied applied; type = applied.Function)
        {
            arguments.Push(applied.Argument);
        }

        var head = (TypeValue.Variable)type;
        var naming = NamingOf(head);
        naming.Uses++;
        (FwType Type, FwKind Kind) read = (new FwType.Var(naming.Name), head.Kind);
        foreach (var argument in arguments)
        {
            var (domain, codomain) = (FwKind.Arrow)read.Kind;
            read = (new FwType.App(read.Type, At(argument, domain)), codomain);
        }

        return read;
    }

    private FwType.Forall Forall(TypeClosure closure)
    {
        var variable = types.Fresh(closure);
        var (naming, body) = Under(variable, types.Instantiate(closure, variable), FwEvidence.Star);
        return new FwType.Forall(naming.Name, variable.Kind, body);
    }

    // Eta:  λa. A a ≡ A
    private FwType Function(TypeValue.Variable variable, Func<TypeValue, TypeValue> image, FwKind codomain)
    {
        var (naming, body) = Under(variable, image(variable), codomain);
        return body is FwType.App(var function, FwType.Var argument) && argument.Name == naming.Name && naming.Uses == 1
            ? function
            : new FwType.Lam(naming.Name, variable.Kind, body);
    }

    // ListAppComp:  A⟦B⟦C⟧⟧ ≡ (λa. A (B a))⟦C⟧        ListAppId:  (λa. a)⟦C⟧ ≡ C
    private FwType Fused(TypeValue list, FwKind element)
    {
        Stack<TypeValue> functions = [];
        for (; list is TypeValue.Mapped mapped; list = mapped.Items)
        {
            functions.Push(mapped.Function);
        }

        var (items, kind) = Stuck(list);
        if (forMessage && functions.Count == 1 && functions.Peek().Alias is { } alias)
        {
            return new FwType.Mapped(new FwType.Var(alias), items);
        }

        var name = functions.Peek() is TypeValue.Lambda first ? first.Body.Name : "a";
        var function = Function(
            types.Fresh(name, ((FwKind.List)kind).Element),
            item => functions.Aggregate(item, (argument, next) => types.Apply(next, argument)),
            element);
        return function is FwType.Lam(var bound, _, FwType.Var result) && result.Name == bound
            ? items
            : new FwType.Mapped(function, items);
    }

    private (Naming Naming, FwType Body) Under(TypeValue.Variable variable, TypeValue body, FwKind kind)
    {
        var naming = NamingOf(variable);
        var read = At(body, kind);
        _variables.Remove(variable);
        _taken.Remove(naming.Name);
        return (naming, read);
    }

    // Two variables never share a name, so nothing is captured and no message sets `a` against another `a`.
    private Naming NamingOf(TypeValue.Variable variable)
    {
        if (!_variables.TryGetValue(variable, out var naming))
        {
            var name = variable.Name;
            while (variable.Id != 0 && (signature.HasType(name) || !_taken.Add(name)))
            {
                name = variable.Name + (++_renamed).ToString(CultureInfo.InvariantCulture);
            }

            _variables[variable] = naming = new Naming(name);
        }

        return naming;
    }

    private sealed class Naming(string name)
    {
        public string Name { get; } = name;

        public int Uses { get; set; }
    }
}
