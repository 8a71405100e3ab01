using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>Where the code of a conversion has got to within a value. Only a list's indices wait for the run.</summary>
/// <param name="Root">The whole value's shape, or null if the steps start from <see cref="Start"/>.</param>
/// <param name="Site">The place to blame.</param>
/// <param name="Steps">The labels and the indices.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record HostPath(
    HostShape? Root, Expression Site, ImmutableList<(string? Label, Expression? Index)> Steps)
{
    /// <summary>A <see cref="HostObject"/>, which knows its own path and the place to blame.</summary>
    private Expression? Start { get; init; }

    public static HostPath From(Expression origin) => new(null, Expression.Constant(0), []) { Start = origin };

    public HostPath Enter(string label) => this with { Steps = Steps.Add((label, null)) };

    public HostPath Enter(Expression index) => this with { Steps = Steps.Add((null, index)) };

    /// <summary>The statement that ends the call with an error, worded from this path and the value at fault.</summary>
    public Expression Failure(Routine routine, Expression value, Func<string, object, Diagnostic> error)
    {
        var (root, labels) = (Root, Steps.ConvertAll(step => step.Label));
        return routine.Failure(
            Site, Word, [value, .. Steps.Select(step => step.Index).Append(Start).OfType<Expression>()]);

        Diagnostic Word(object[] facts)
        {
            var (next, start) = (1, root is null ? ((HostObject)facts[^1]).Place : (HostPlace?)null);
            List<(string?, int)> steps =
                [.. start?.Steps ?? [], .. labels.Select(label => (label, label is null ? (int)facts[next++] : 0))];
            var path = ValuePath.Write(HostType.Show((root ?? start!.Value.Reading.Shape).Type), steps);
            return error(path, facts[0]).OrAt(start?.Reading.Span ?? default);
        }
    }

    public void FailIf(
        Routine routine, Expression condition, Expression value, Func<string, object, Diagnostic> error) =>
        routine.Add(Expression.IfThen(condition, Failure(routine, value, error)));
}
