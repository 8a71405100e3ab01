using Rows.Syntax;
using Rows.Typing;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Bridge;

/// <summary>
/// Applies a program's <c>main</c> to an input. It finds the most general type of <c>main</c>, lets the input decide
/// that type's variables, and runs the program with <c>main</c> instantiated so. The checker judges the instance, so a
/// wrong decision can only be a diagnostic.
/// </summary>
internal sealed class InputProgram(RowsEngine engine, RhoProgram program, CancellationToken cancellation)
{
    public Result<RhoValue> Apply(Func<Result<JsonTree>> read)
    {
        if (program.Declarations.Index().LastOrDefault(item => item.Item is RhoDecl.Def { Name: Named.Main })
            is not (var place, RhoDecl.Def main))
        {
            return Run(engine, program, read, input: null);
        }

        var general = Generalised(main);
        var before = program.Declarations[..place].Add(general);
        var first = engine.Check(program with { Declarations = before }, cancellation);
        if (!first.Succeeded)
        {
            return Result.Of<RhoValue>(null, first.Diagnostics);
        }

        var scheme = Unaliased(first.Value.Definitions[^1].Checked);
        if (scheme is not ([_, ..], _, RhoType.Arrow))
        {
            return Run(engine, program, read, input: null);
        }

        var extended = engine.WithModule(InputTypes.Module, InputTypes.Source, cancellation);
        return read().Then(json =>
        {
            var input = new OpenInput(json, sortsRows: first.Value.Theory.Theory is IUnorderedRowTheory);
            var budget = new Budget(engine.Options.Limits, cancellation);
            return InputSurvey.Decide(scheme, input, name => UnwrapperOf(name, first.Value.Context), budget)
                .OrAt(main.Span)
                .Then(types => Run(extended, Instantiated(types), () => Result.Success(json), input));
        });

        RhoProgram Instantiated(List<RhoType> types)
        {
            var body = types.Aggregate(
                Var(general.Name).At(main.Span), (term, type) => term.Instantiate(type).At(main.Span));
            RhoDecl[] added = [Import(InputTypes.Module).At(main.Span), Def(Named.Main, body).At(main.Span)];
            return program with { Declarations = [.. before, .. added, .. program.Declarations[(place + 1)..]] };
        }
    }

    private static RhoScheme Unaliased(Global.Definition definition) =>
        RhoQuoter.Scheme(definition.Type, AliasTable.Empty);

    // The checker closes the type of main, and the holes in a signature, by defaults. Under another name it does not.
    private static RhoDecl.Def Generalised(RhoDecl.Def main) => main.Scheme switch
    {
        null => main with { Name = main.Name + "'" },
        ([], [], var type) when Descendants.Of(type).Any(part => part is RhoType.Hole) =>
            main with { Name = main.Name + "'", Scheme = null, Body = main.Body.As(type).At(main.Body.Span) },
        _ => main,
    };

    private RhoScheme? UnwrapperOf(string newtype, RhoContext context) =>
        engine.Infer(Var(RhoDecl.Newtype.Conversions(newtype)[1]), context, cancellation).Recovered is { } unwrapper
            ? Unaliased(unwrapper.Closed)
            : null;

    private Result<RhoValue> Run(RowsEngine runner, RhoProgram whole, Func<Result<JsonTree>> read, OpenInput? input) =>
        runner.Check(whole, cancellation)
            .Then(found => runner.Evaluate(found, cancellation))
            .Then(main => read().Then(json => main.ApplyTo(_ => json, input, cancellation)));
}
