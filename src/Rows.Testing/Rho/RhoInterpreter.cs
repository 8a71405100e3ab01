using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.NaiveValue;

namespace Rows.Testing;

/// <summary>
/// Says what a checked program means under the simple theory, without elaborating it. Types are passed at run time
/// and fields are keyed by label, so it reads no evidence, no coercion and no index map: <c>ind</c> walks the row
/// that it is given, and a method looks its instance up by type.
/// </summary>
internal sealed record RhoInterpreter(RhoEnvironment Program)
{
    private ImmutableDictionary<Local, NaiveValue> Locals { get; init; } = [];

    private ImmutableDictionary<Ty, Ty> Types { get; init; } = [];

    public static NaiveValue Run(CheckedRhoProgram program) =>
        new RhoInterpreter(program.Environment).Named(program.Definitions.Last(main => main.Name == "main").Checked);

    private static bool Matches(Ty pattern, Ty type, Ty[] arguments)
    {
        if (pattern is Ty.Bound variable)
        {
            return (arguments[^(variable.Index + 1)] ??= type).Equals(type);
        }

        return pattern.SameHead(type)
            && pattern.Parts.Zip(type.Parts).All(pair => Matches(pair.First, pair.Second, arguments));
    }

    private static IEnumerable<Ty> TypesOf(IEnumerable<Implicit> implicits) =>
        implicits.Select(item => item.Type).OfType<Ty>();

    private NaiveValue Evaluate(Typed typed) => typed switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Evaluate, typed),
        Typed.Variable variable => Locals[variable.Local],
        Typed.Named named => Named(named.Global),
        Typed.Literal literal => NaivePrimitives.Literal(literal.Term),
        Typed.Lam lambda => new Function(argument => Bind(lambda.Parameter, argument).Evaluate(lambda.Body)),
        Typed.App app => app.Arguments.Aggregate(Evaluate(app.Function), (head, next) => head.Call(Evaluate(next))),
        Typed.Introduce { Binders: [] } introduce => Evaluate(introduce.Body),
        Typed.Introduce introduce =>
            new Generic(types => Bind(TypesOf(introduce.Binders), types).Evaluate(introduce.Body)),
        Typed.Instantiate instantiate =>
            ((Generic)Evaluate(instantiate.Subject)).Instantiate([.. TypesOf(instantiate.Arguments).Select(Ground)]),
        Typed.Annotated annotated => Evaluate(annotated.Subject),
        Typed.Sub sub => Evaluate(sub.Subject),
        Typed.Let let => Bind(let.Local, Evaluate(let.Value)).Evaluate(let.Body),
        Typed.If branch => Evaluate(((Scalar<bool>)Evaluate(branch.Condition)).Value ? branch.Then : branch.Otherwise),
        Typed.List list => new Sequence(ImmutableStack.CreateRange(list.Items.Select(Evaluate).Reverse())),
        Typed.Data data => Labelled.Of(Labels(data.Type).Zip(data.Values.Select(Evaluate))),
        Typed.Unlabel unlabel => ((Labelled)Evaluate(unlabel.Operand)).Only,
        Typed.Select select =>
            ((Labelled)Evaluate(select.Operand)).Fields[((Scalar<string>)Evaluate(select.Label)).Value],
        Typed.Operator form => Operator(form.Form, (Ty.Arrow)form.Type),
        Typed.Cases cases => new Function(variant =>
            Evaluate(cases.Arms[Labels(cases.Variant).IndexOf(((Labelled)variant).Tag)])
                .Call(((Labelled)variant).Only)),
        Typed.Ind ind => Fold(ind),
        _ => throw new UnreachableException(),
    };

    private NaiveValue Named(Global global) => global switch
    {
        Global.Definition definition => new RhoInterpreter(Program).Evaluate(definition.Body.Value),
        Global.Method method => new Generic(types => Method(method, types)),
        Global.Conversion => Polymorphic(global, new Function(value => value)),
        _ => Polymorphic(global, NaivePrimitives.Named(global.Name)),
    };

    private static NaiveValue Polymorphic(Global global, NaiveValue value) =>
        Scheme.IsPolymorphic(global.Type) ? new Generic(_ => value) : value;

    private NaiveValue Method(Global.Method method, IReadOnlyList<Ty> types)
    {
        foreach (var instance in Program.InstancesOf((TypeClass)Scheme.Of(method.Type).Context[0].Root()))
        {
            var arguments = new Ty[instance.Scheme.Binders.Count];
            if (Matches(instance.Head, types[0], arguments))
            {
                var body = ((RhoInstance)instance).Body.Value;
                var value = new RhoInterpreter(Program).Bind(TypesOf(body.Binders), arguments)
                    .Evaluate(body.Methods[method.Index]);
                return value is Generic own ? own.Instantiate([.. types.Skip(1)]) : value;
            }
        }

        throw Claim.Refuted($"no instance gives '{method.Name}' at the type that it is run at");
    }

    private Function Operator(RowOperator form, Ty.Arrow type) => form switch
    {
        RowOperator.Prj => new Function(record => ((Labelled)record).Restrict(Labels(type.Codomain))),
        RowOperator.Inj => new Function(variant => variant),
        RowOperator.Concat => Function.Of((left, right) => ((Labelled)left).Union((Labelled)right)),
        _ => Function.Of((left, right) => new Function(variant =>
            (Labels(((Ty.Arrow)type.Domain).Domain).Contains(((Labelled)variant).Tag) ? left : right).Call(variant))),
    };

    private NaiveValue Fold(Typed.Ind ind)
    {
        var row = (Ty.Row)Ground(ind.Scope.Label.InductionRow!);
        Ty.Row Slice(int start, int end) => row.Select([.. Enumerable.Range(start, end - start)]);
        var value = Evaluate(ind.Start);
        for (var i = 0; i < row.Count; i++)
        {
            var label = (Ty.Label)row.LabelAt(i);
            Ty[] types = [label, row.TypeAt(i), Slice(0, i), Slice(0, i + 1), Slice(i + 1, row.Count)];
            var step = Bind(ind.Scope.Variables, types).Evaluate(ind.Step);
            value = step.Call(new Scalar<string>(label.Text)).Call(value);
        }

        return value;
    }

    private List<string> Labels(Ty data)
    {
        var row = (Ty.Row)Ground(((Ty.Data)data).Fields);
        return [.. Enumerable.Range(0, row.Count).Select(i => ((Ty.Label)row.LabelAt(i)).Text)];
    }

    private Ty Ground(Ty type) => type.Zonk().Replace(part => part is Ty.Var ? Types[part] : null);

    private RhoInterpreter Bind(Local local, NaiveValue value) => this with { Locals = Locals.SetItem(local, value) };

    private RhoInterpreter Bind(IEnumerable<Ty> variables, IEnumerable<Ty> types) =>
        this with { Types = Types.SetItems(variables.Zip(types, KeyValuePair.Create)) };
}
