namespace Rows.Graded;

/// <summary>A program that has been checked. It is immutable, and serves any thread.</summary>
public sealed class CheckedGradedProgram
{
    internal const string Main = "main";

    private readonly SourceSpan _span;
    private readonly Limits _limits;

    internal CheckedGradedProgram(ImmutableArray<GradedDefinition> definitions, SourceSpan span, Limits limits) =>
        (Definitions, _span, _limits) = (definitions, span, limits);

    /// <summary>The definitions and postulates, in order.</summary>
    public ImmutableArray<GradedDefinition> Definitions { get; }

    /// <summary>A context in which a term can use the definitions.</summary>
    public GradedContext Context => field ??= Definitions.Aggregate(
        GradedContext.Empty, (context, definition) => context.WithConstant(definition.Name, definition.Type));

    /// <summary>Evaluates a definition in full, by need. Its type must have no arrow.</summary>
    public Result<GradedValue> Evaluate(string name = Main, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(name);
        if (Definitions.FirstOrDefault(definition => definition.Name == name) is not { } found)
        {
            var defined = Definitions.Select(definition => definition.Name);
            return Result.Failure<GradedValue>(TextErrors.NoSuchDefinition(_span, name, defined));
        }

        return Subtrees.Of(found.Type).Any(part => part is GradedType.Arrow)
            ? Result.Failure<GradedValue>(GradedErrors.NotData(found))
            : Result.Catch(() => Run(found, cancellation), found.Span);
    }

    private GradedValue Run(GradedDefinition definition, CancellationToken cancellation)
    {
        var budget = new Budget(_limits, cancellation);
        var compiler = new Compiler(budget);
        foreach (var earlier in Definitions.TakeWhile(other => other != definition))
        {
            compiler.Define(earlier.Name, earlier.Body, earlier.Span);
        }

        return new Machine(budget).Force(compiler.Define(definition.Name, definition.Body, definition.Span));
    }
}
