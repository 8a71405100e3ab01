using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.NaiveValue;
using static Rows.Testing.RunTimeScope;

namespace Rows.Testing;

/// <summary>
/// Says what a checked Rω program means where labels are distinct, without translating it. Types are passed at run
/// time, one by one, and fields are keyed by label, so it reads no evidence, and E-SING holds with no cast.
/// </summary>
internal static class RwInterpreter
{
    public static NaiveValue Run(CheckedRwProgram program) =>
        Named(program.Definitions.Last(main => main.Name == "main").Checked);

    private static NaiveValue Evaluate(RwTyped typed, RunTimeScope scope)
    {
        NaiveValue Of(RwTyped part) => Evaluate(part, scope);
        return typed switch
        {
            _ when StackGuard.IsLow => StackGuard.Continue(Evaluate, typed, scope),
            RwTyped.Variable variable => scope.Values[variable.Local],
            RwTyped.Named named => Named(named.Global),
            RwTyped.Label => Text(((RwTerm.Label)typed.Term).Name),
            RwTyped.Lam lambda =>
                new Function(argument => Evaluate(lambda.Body, scope.Bind(lambda.Parameter, argument))),
            RwTyped.App app => Of(app.Function).Call(Of(app.Argument)),
            RwTyped.Introduce introduce => Abstract([.. TypesOf(introduce.Binders)], introduce.Body, scope),
            RwTyped.Instantiate use => At(Of(use.Subject), TypesOf(use.Arguments).Select(scope.Ground)),
            RwTyped.Cast cast => Of(cast.Subject),
            RwTyped.Hole hole => Of(hole.Filling!),
            RwTyped.Let let => Evaluate(let.Body, scope.Bind(let.Local, Of(let.Value))),
            RwTyped.Labeled labeled => Labelled.Of((((Scalar<string>)Of(labeled.Key)).Value, Of(labeled.Value))),
            RwTyped.Unlabel unlabel => Of(unlabel.Operand).Field(Of(unlabel.Key)),
            RwTyped.Record record => Record(record, scope),
            RwTyped.Operator form => Operator(form.Term, form.Types, scope),
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>The checker has sorted the values, so each is held to the label that it was written beside.</summary>
    private static Labelled Record(RwTyped.Record record, RunTimeScope scope)
    {
        List<(string Label, RwTyped Value)> fields = [.. scope.Labels(record.Row).Zip(record.Values)];
        foreach (var written in ((RwTerm.Record)record.Term).Fields)
        {
            Claim.That(
                written.Label is not RwTerm.Label(var label)
                    || fields.Exists(field => field.Label == label && Core(field.Value.Term) == Core(written.Value)),
                () => $"the checker gives {written.Label} the value of another field");
        }

        return Labelled.Of(fields.Select(field => (field.Label, Evaluate(field.Value, scope))));
    }

    private static RwTerm Core(RwTerm term) => term is RwTerm.Annotated annotated ? Core(annotated.Term) : term;

    private static NaiveValue Named(RwDeclared.Term global) =>
        global.Body is { } body ? Evaluate(body, Empty) : Opaque(global.Name, global.Type);

    /// <summary>A postulate of first order computes nothing: applying it writes the application down.</summary>
    private static NaiveValue Opaque(string text, Ty type) => type is Ty.Arrow arrow
        ? new Function(argument => ((Scalar<string>)argument).Value is var operand && operand.Contains(' ')
            ? Opaque($"{text} ({operand})", arrow.Codomain)
            : Opaque($"{text} {operand}", arrow.Codomain))
        : Text(text);

    private static NaiveValue Abstract(Ty[] variables, RwTyped body, RunTimeScope scope) => variables.Length == 0
        ? Evaluate(body, scope)
        : new Generic(types => Abstract(variables[1..], body, scope.Bind(variables[..1], types)));

    private static NaiveValue At(NaiveValue value, IEnumerable<Ty> types) =>
        types.Aggregate(value, (generic, type) => ((Generic)generic).Instantiate([type]));

    private static Function Operator(RwTerm form, Ty[] types, RunTimeScope scope)
    {
        // A step, at each field of a row in the order of the labels.
        IEnumerable<(string Label, NaiveValue Value)> Each(NaiveValue step, Ty row) => scope.Steps(row)
            .OrderBy(field => field.Label, StringComparer.Ordinal)
            .Select(field => (field.Label, At(step, field.Types).Call(Text(field.Label))));

        return form switch
        {
            RwTerm.Prj => Function.Project(scope.Labels(types[0])),
            RwTerm.Inj => Function.Identity,
            RwTerm.Concat => Function.Union,
            RwTerm.Branch => Function.Branch(scope.Labels(types[0])),
            RwTerm.Syn => new Function(step => Labelled.Of(Each(step, types[1]))),
            RwTerm.Ana =>
                new Function(step => Function.Match(label => Labelled.Of(Each(step, types[1])).Fields[label])),
            _ => Function.Of((step, combine) => Function.Of((start, record) => Each(step, types[0])
                .Select(field => field.Value.Call(record.Field(Text(field.Label))))
                .Reverse()
                .Aggregate(start, (rest, next) => combine.Call(next).Call(rest)))),
        };
    }
}
