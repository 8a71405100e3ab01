using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Syntax;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// Declares <c>Eq</c>, <c>Ord</c> and <c>Show</c> for a host's named types. An opaque type has them from its own
/// interfaces, and a recursive one has those that its content has.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostInstances(HostLayer layer)
{
    private static readonly ImmutableArray<Class> Classes =
    [
        new("Eq", "eq", 2, "Bool", nameof(OpaqueValue.Equal)),
        new("Ord", "compare", 2, "Int", nameof(OpaqueValue.Compare)),
        new("Show", "show", 1, "String", nameof(OpaqueValue.Show)),
    ];

    public void Declare(HostShape.Named shape)
    {
        foreach (var typeClass in Classes.Where(typeClass => Holds(typeClass, shape)))
        {
            if (shape is HostShape.Opaque)
            {
                DeclareOwn(typeClass.Name, shape);
            }
            else
            {
                Derive(HostLayer.MethodName(typeClass.Method, shape), typeClass, shape);
                layer.Instance(typeClass.Name, shape, [typeClass.Method], BodyChecker.OnDemand);
            }
        }
    }

    /// <summary>Declares an instance whose method is the .NET type's own.</summary>
    public void DeclareOwn(string className, HostShape shape)
    {
        var typeClass = Classes.Single(found => found.Name == className);
        var method = typeof(OpaqueValue).GetMethod(typeClass.Opaque)!.MakeGenericMethod(shape.Type);
        var function = method.CreateDelegate(
            Expression.GetFuncType([.. HostMembers.Places(method).Select(place => place.ParameterType)]));

        // The instance comes first, so that one which overlaps leaves no constant to hide the other's method.
        layer.Instance(typeClass.Name, shape, [typeClass.Method], BodyChecker.OnDemand);
        layer.Define(HostLayer.MethodName(typeClass.Method, shape), function, layer.See(function));
    }

    private static bool Holds(Class typeClass, HostShape root) => !root.Reach(shape => shape.Parts)
        .Any(shape => shape is HostShape.Function || (typeClass.Name == "Ord" && !IsOrdered(shape)));

    private static bool IsOrdered(HostShape shape) => shape switch
    {
        HostShape.Opaque { Type: var type } =>
            type.IsAssignableTo(typeof(IComparable))
                || type.IsAssignableTo(typeof(IComparable<>).MakeGenericType(type)),
        _ => shape is not (HostShape.Enum or HostShape.Hierarchy),
    };

    // method = \x y. method (unT x) (unT y). Instances cannot mention each other, but types can, so the body is a
    // program of its own, which is checked at the first call, when all the instances are there.
    private void Derive(string name, Class typeClass, HostShape.Named shape)
    {
        var (self, unwrap) = (RhoBuilder.Con(shape.Name), RhoBuilder.Var(HostLayer.Unwrapper(shape.Name)));
        var parameters = Enumerable.Range(0, typeClass.Arity).Select(i => "x" + Literals.Integer(i)).ToList();
        var type =
            parameters.Aggregate(RhoBuilder.Con(typeClass.Result), (result, _) => RhoBuilder.Arrow(self, result));
        var call = RhoBuilder.Var(typeClass.Method).Apply(parameters.Select(x => unwrap.Apply(RhoBuilder.Var(x))));
        var body = Enumerable.Reverse(parameters).Aggregate(call, (inner, x) => new RhoTerm.Lam(x, inner));

        // The method is the prelude's, whatever the host has since given its name to.
        var scope = layer.Scope;
        var function = new Lazy<Result<Value>>(() =>
        {
            var environment = new RhoEnvironment(scope.Environment);
            environment.Define(environment.Prelude!.Term(typeClass.Method)!);
            return scope.Checker.Check(body, type, RhoContext.Of(environment))
                .Then(typed => LinkedProgram.Of(typed.Translation(default), scope.Options.Limits, Mentions.None))
                .Then(linked => linked.Run(new Budget(scope.Options.Limits, default), default));
        });
        layer.Define(
            new HostConstant.Derived(name, layer.Read(type), Value.Of(new Deferred(typeClass.Arity, function))));
    }

    private sealed record Class(string Name, string Method, int Arity, string Result, string Opaque);

    private sealed class Deferred(int arity, Lazy<Result<Value>> function) : Function(arity)
    {
        public override Value Invoke(Machine machine)
        {
            var made = function.Value.Succeeded ? function.Value.Value : throw new Fault(function.Value.Diagnostics[0]);
            return machine.TailApply(
                machine.Apply(1 + Arity, made, machine.Slots(1, Arity - 1).ToArray()), machine[Arity]);
        }
    }
}
