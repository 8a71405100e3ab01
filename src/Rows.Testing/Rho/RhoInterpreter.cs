using Rows.Typing;
using static Rows.Testing.NaiveValue;
using static Rows.Testing.RunTimeScope;

namespace Rows.Testing;

/// <summary>
/// Says what a checked λρ⇒ program means where labels are distinct, without elaborating it. Types are passed at run
/// time and fields are keyed by label, so it reads no evidence, no coercion and no index map: <c>ind</c> walks the row
/// that it is given, and a method looks its instance up by type.
/// </summary>
internal sealed class RhoInterpreter(RhoEnvironment program)
{
    public static NaiveValue Run(CheckedRhoProgram program) =>
        new RhoInterpreter(program.Environment).Named(program.Definitions.Last(main => main.Name == "main").Checked);

    private static bool Matches(Ty pattern, Ty type, Ty[] arguments) => pattern is Ty.Bound variable
        ? (arguments[^(variable.Index + 1)] ??= type).Equals(type)
        : pattern.SameHead(type) && pattern.Parts.Zip(type.Parts, (a, b) => Matches(a, b, arguments)).All(fits => fits);

    private static NaiveValue Constant(Global global, NaiveValue value) =>
        Scheme.IsPolymorphic(global.Type) ? new Generic(_ => value) : value;

    private static Function Operator(RowOperator form, Ty.Arrow type, RunTimeScope scope) => form switch
    {
        RowOperator.Prj => Function.Project(scope.Labels(type.Codomain)),
        RowOperator.Inj => Function.Identity,
        RowOperator.Concat => Function.Union,
        _ => Function.Branch(scope.Labels(((Ty.Arrow)type.Domain).Domain)),
    };

    private NaiveValue Evaluate(RhoTyped typed, RunTimeScope scope)
    {
        NaiveValue Of(RhoTyped part) => Evaluate(part, scope);
        return typed switch
        {
            _ when StackGuard.IsLow => StackGuard.Continue(Evaluate, typed, scope),
            RhoTyped.Variable variable => scope.Values[variable.Local],
            RhoTyped.Named named => Named(named.Global),
            RhoTyped.Literal literal => NaivePrimitives.Literal(literal.Term),
            RhoTyped.Lam lambda =>
                new Function(argument => Evaluate(lambda.Body, scope.Bind(lambda.Parameter, argument))),
            RhoTyped.App app => app.Arguments.Aggregate(Of(app.Function), (head, next) => head.Call(Of(next))),
            RhoTyped.Introduce { Binders: [] } introduce => Of(introduce.Body),
            RhoTyped.Introduce introduce =>
                new Generic(types => Evaluate(introduce.Body, scope.Bind(TypesOf(introduce.Binders), types))),
            RhoTyped.Instantiate use =>
                ((Generic)Of(use.Subject)).Instantiate([.. TypesOf(use.Arguments).Select(scope.Ground)]),
            RhoTyped.Annotated annotated => Of(annotated.Subject),
            RhoTyped.Sub sub => Of(sub.Subject),
            RhoTyped.Let let => Evaluate(let.Body, scope.Bind(let.Local, Of(let.Value))),
            RhoTyped.If branch => Of(((Scalar<bool>)Of(branch.Condition)).Value ? branch.Then : branch.Otherwise),
            RhoTyped.List list => new Sequence(ImmutableStack.CreateRange(list.Items.Select(Of).Reverse())),
            RhoTyped.Data data => Labelled.Of(scope.Labels(data.Type).Zip(data.Values.Select(Of))),
            RhoTyped.Unlabel unlabel => Of(unlabel.Operand).Field(Of(unlabel.Label)),
            RhoTyped.Select select => Of(select.Operand).Field(Of(select.Label)),
            RhoTyped.Operator form => Operator(form.Form, (Ty.Arrow)form.Type, scope),
            RhoTyped.Cases cases => Function.Match(label => Of(cases.Arms[scope.Labels(cases.Variant).IndexOf(label)])),
            RhoTyped.Ind ind => scope.Steps(ind.Scope.Label.InductionRow!).Aggregate(Of(ind.Start), (value, step) =>
                Evaluate(ind.Step, scope.Bind(ind.Scope.Variables, step.Types)).Call(Text(step.Label)).Call(value)),
            _ => throw new UnreachableException(),
        };
    }

    private NaiveValue Named(Global global) => global switch
    {
        Global.Definition definition => Evaluate(definition.Body.Value, Empty),
        Global.Method method => new Generic(types => Method(method, types)),
        Global.Conversion => Constant(global, Function.Identity),
        _ => Constant(global, NaivePrimitives.Named(global.Name)),
    };

    private NaiveValue Method(Global.Method method, IReadOnlyList<Ty> types)
    {
        foreach (var instance in program.InstancesOf((TypeClass)Scheme.Of(method.Type).Context[0].Root()))
        {
            var arguments = new Ty[instance.Scheme.Binders.Count];
            if (Matches(instance.Head, types[0], arguments))
            {
                var body = ((RhoInstance)instance).Body.Value;
                var value = Evaluate(body.Methods[method.Index], Empty.Bind(TypesOf(body.Binders), arguments));
                return value is Generic own ? own.Instantiate([.. types.Skip(1)]) : value;
            }
        }

        throw Claim.Refuted($"no instance gives '{method.Name}' at the type that it is run at");
    }
}
