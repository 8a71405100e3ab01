using System.Collections.Concurrent;
using Rows.Typing;

namespace Rows;

/// <summary>
/// The calls of <see cref="RowsHosting"/> that made an engine. What they declare depends on the row theory, so they are
/// made again, once, for each other theory that a program names.
/// </summary>
internal sealed class HostAdditions(RowsOptions options, ImmutableList<Func<RowsEngine, RowsEngine>> calls)
{
    private readonly Lazy<ConcurrentDictionary<IRowTheory, Result<RowsEngine>>> _engines = new(() => []);

    public HostAdditions And(Func<RowsEngine, RowsEngine> call) => new(options, calls.Add(call));

    public Result<RowsEngine> Under(IRowTheory theory) => _engines.Value.GetOrAdd(theory, Repeat);

    private Result<RowsEngine> Repeat(IRowTheory theory)
    {
        try
        {
            var fresh = new RowsEngine(options with { Theory = theory });
            return Result.Success(calls.Aggregate(fresh, (engine, call) => call(engine)));
        }
        catch (RowsException refusal)
        {
            var cause = refusal.Diagnostics.First(found => found.Severity == Severity.Error);
            return Result.Failure<RowsEngine>(TheoryErrors.NotCarriedOver(default, theory.Name, cause));
        }
    }
}
