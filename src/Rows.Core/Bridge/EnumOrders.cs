using System.Diagnostics.CodeAnalysis;
using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>Declares <c>Ord</c> for the host's enums, by their numbers, as C# orders them.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class EnumOrders
{
    private const string Ord = "Ord";

    /// <summary>An order that the host, a module or the program gives to variants takes the place of these.</summary>
    public static void Declare(HostLayer layer, ImmutableArray<RhoDecl> program)
    {
        var scope = layer.Scope;
        var enums = scope.Shapes.Values.OfType<HostShape.Enum>().ToList();
        if (enums is [] || scope.Environment.Prelude?.Type(Ord) is not TypeName.Constant(TypeClass ord)
            || program.Any(declaration => MayOrderVariants(declaration, program))
            || program.OfType<RhoDecl.Import>().Any(import => scope.Module(import.Module)?.InstancesOf(ord)
                .Except(scope.Environment.InstancesOf(ord)).Any(IsOfVariants) is true))
        {
            return;
        }

        // Enums with the same names are one type to a program, so they get an order only if they agree on it.
        foreach (var alike in enums.GroupBy(choice => layer.Types.Of(choice, Flow.In)))
        {
            if (alike.DistinctBy(Order).Count() == 1)
            {
                // The only fault is an overlap with an instance that is there already.
                Result.Catch(() => Declare(layer, alike.First()));
            }
        }
    }

    private static HostShape.Enum Declare(HostLayer layer, HostShape.Enum choice)
    {
        new HostInstances(layer).DeclareOwn(Ord, choice);
        return choice;
    }

    private static string Order(HostShape.Enum choice) => string.Join(
        '<',
        choice.Cases.GroupBy(item => item.Value).OrderBy(names => names.Key)
            .Select(names => string.Join('=', names.Select(item => item.Label).Order(StringComparer.Ordinal))));

    private static bool IsOfVariants(Instance instance) =>
        instance.Head.Root() is not (Ty.Con or Ty.Data { Shape: Shape.Pi });

    private static bool MayOrderVariants(RhoDecl declaration, ImmutableArray<RhoDecl> program)
    {
        if (declaration is not RhoDecl.Instance { ClassName: Ord, Head: var head })
        {
            return false;
        }

        while (head is RhoType.App app)
        {
            head = app.Function;
        }

        return head is not RhoType.Con(var name) || !program.OfType<RhoDecl.Newtype>().Any(own => own.Name == name);
    }
}
