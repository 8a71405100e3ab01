using Rows.Syntax;
using static Rows.Testing.NaiveValue;
using Values = System.Collections.Immutable.ImmutableDictionary<string, Rows.Testing.NaiveValue>;

namespace Rows.Testing;

/// <summary>Says what a generated ML program means. It reads the source tree, and knows nothing of types.</summary>
internal static class MlInterpreter
{
    // The helpers that a program defines need types to run, so they are given again here.
    private static readonly Values Primitives = new Dictionary<string, NaiveValue>
    {
        ["mix"] = Function.Of((a, b) => new Scalar<long>(((Number(a) * 31) + Number(b)) % 1_000_003)),
        ["below"] = Function.Of((a, b) => new Scalar<bool>(Number(a) < Number(b))),
        ["without"] = Function.Of((label, record) => new Labelled(Fields(record).Remove(Name(label)))),
        ["set"] = Function.Of((label, value) =>
            new Function(record => new Labelled(Fields(record).SetItem(Name(label), value)))),
        ["map"] = Function.Of((function, list) => List(((Sequence)list).Items.Select(function.Call))),
        ["foldl"] = Function.Of((step, start) =>
            new Function(list => ((Sequence)list).Items.Aggregate(start, (done, item) => step.Call(done).Call(item)))),
    }.ToImmutableDictionary();

    public static NaiveValue Run(RhoProgram program) => program.Declarations.Cast<RhoDecl.Def>()
        .Where(definition => !Primitives.ContainsKey(definition.Name))
        .Aggregate(Primitives, (values, next) => values.Add(next.Name, Evaluate(next.Body, values)))["main"];

    private static NaiveValue Evaluate(RhoTerm term, Values values)
    {
        NaiveValue Of(RhoTerm part) => Evaluate(part, values);
        Labelled Data(IEnumerable<RhoField> fields) =>
            Labelled.Of(fields.Select(field => (Name(Of(field.Label)), Of(field.Value))));
        return term switch
        {
            _ when StackGuard.IsLow => StackGuard.Continue(Evaluate, term, values),
            RhoTerm.Var(var name) => values[name],
            RhoTerm.Lam(var binder, var body) =>
                new Function(argument => Evaluate(body, values.SetItem(binder.Name, argument))),
            RhoTerm.App(var function, var argument) => Of(function).Call(Of(argument)),
            RhoTerm.Let let => Evaluate(let.Body, values.SetItem(let.Name, Of(let.Value))),
            RhoTerm.If branch => Of(((Scalar<bool>)Of(branch.Condition)).Value ? branch.Then : branch.Else),
            RhoTerm.List(var items) => List(items.Select(Of)),
            RhoTerm.Record(var fields) => Data(fields),
            RhoTerm.Select(var record, var label) => Of(record).Field(Of(label)),
            RhoTerm.Concat(var left, var right) => Function.Union.Call(Of(left)).Call(Of(right)),
            RhoTerm.Inj(RhoTerm.Variant(var field)) => Data([field]),
            RhoTerm.Case(var subject, var arms) => Match((Labelled)Of(subject), arms, values),
            _ => NaivePrimitives.Literal(term),
        };
    }

    private static NaiveValue Match(Labelled variant, ImmutableArray<RhoArm> arms, Values values)
    {
        var (label, binder, body) = arms.First(arm => arm.Label is not RhoTerm.Label(var name) || name == variant.Tag);
        return Evaluate(body, values.SetItem(binder.Name, label is null ? variant : variant.Fields[variant.Tag]));
    }

    private static long Number(NaiveValue value) => ((Scalar<long>)value).Value;

    private static string Name(NaiveValue label) => ((Scalar<string>)label).Value;

    private static ImmutableSortedDictionary<string, NaiveValue> Fields(NaiveValue record) => ((Labelled)record).Fields;

    private static Sequence List(IEnumerable<NaiveValue> items) => new(ImmutableStack.CreateRange(items.Reverse()));
}
