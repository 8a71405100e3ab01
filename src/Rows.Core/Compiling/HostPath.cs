using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>Where the code of a conversion has got to within a value. Only a list's indices wait for the run.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record HostPath(
    HostShape Root, Expression Site, ImmutableList<(string? Label, Expression? Index)> Steps)
{
    public HostPath Enter(string label) => this with { Steps = Steps.Add((label, null)) };

    public HostPath Enter(Expression index) => this with { Steps = Steps.Add((null, index)) };

    /// <summary>The statement that ends the call with an error, worded from this path and the value at fault.</summary>
    public Expression Failure(Routine routine, Expression value, Func<string, object, Diagnostic> error)
    {
        var (root, labels) = (Root.Type, Steps.ConvertAll(step => step.Label));
        return routine.Failure(Site, Word, [value, .. Steps.Select(step => step.Index).OfType<Expression>()]);

        Diagnostic Word(object[] facts)
        {
            var next = 1;
            List<(string?, int)> steps = [.. labels.Select(label => (label, label is null ? (int)facts[next++] : 0))];
            return error(ValuePath.Write(HostType.Show(root), steps), facts[0]);
        }
    }

    public void FailIf(
        Routine routine, Expression condition, Expression value, Func<string, object, Diagnostic> error) =>
        routine.Add(Expression.IfThen(condition, Failure(routine, value, error)));
}
