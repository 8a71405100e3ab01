using System.Diagnostics.CodeAnalysis;

namespace Rows;

/// <summary>The outcome of a phase: a value unless there is an error, and the diagnostics either way.</summary>
/// <typeparam name="T">What the phase produces.</typeparam>
public sealed class Result<T>
{
    internal Result(T? value, ImmutableArray<Diagnostic> diagnostics)
    {
        Recovered = value;
        Diagnostics = diagnostics;
        Succeeded = !diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);
    }

    /// <summary>Whether there is no error. There may still be warnings.</summary>
    [MemberNotNullWhen(true, nameof(Recovered))]
    public bool Succeeded { get; }

    /// <summary>The errors and warnings.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The value.</summary>
    /// <exception cref="RowsException">The phase failed. The exception holds the diagnostics.</exception>
    public T Value => Succeeded ? Recovered : throw new RowsException(Diagnostics);

    /// <summary>
    /// The value or, after an error, what could be saved of it, such as the declarations that parsed.
    /// </summary>
    public T? Recovered { get; }

    /// <summary>Runs the next phase if this one succeeded, and keeps the diagnostics of both.</summary>
    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next)
    {
        Guard.IsNotNull(next);
        if (!Succeeded)
        {
            return new Result<TNext>(default, Diagnostics);
        }

        var result = next(Recovered);
        return Diagnostics.IsEmpty ? result : new(result.Recovered, Diagnostics.AddRange(result.Diagnostics));
    }

    /// <summary>Converts the value if there is one, and keeps the diagnostics.</summary>
    public Result<TNext> Select<TNext>(Func<T, TNext> convert)
    {
        Guard.IsNotNull(convert);
        return Then(value => Result.Catch(() => convert(value)));
    }

    /// <summary>The value, or else the diagnostics.</summary>
    public override string ToString() => Succeeded ? Recovered?.ToString() ?? "" : string.Join('\n', Diagnostics);

    /// <summary>Gives a place to each diagnostic that has none.</summary>
    internal Result<T> OrAt(SourceSpan span) => new(Recovered, [.. Diagnostics.Select(found => found.OrAt(span))]);

    /// <summary>Changes what was saved of the value after an error.</summary>
    internal Result<T> IfRecovered(Func<T, T> change) =>
        Succeeded || Recovered is null ? this : new(change(Recovered), Diagnostics);

    /// <summary>Runs the next phase on whatever was recovered, and sorts the diagnostics of both by place.</summary>
    internal Result<TNext> ThenRecovered<TNext>(Func<T, Result<TNext>> next)
    {
        if (Succeeded || Recovered is null)
        {
            return Then(next);
        }

        var result = next(Recovered);
        return new(result.Recovered, [.. Diagnostics.Concat(result.Diagnostics).OrderBy(found => found.Span.Start)]);
    }
}

/// <summary>Makes results.</summary>
internal static class Result
{
    public static Result<T> Success<T>(T value) => new(value, []);

    public static Result<T> Failure<T>(Diagnostic error) => new(default, [error]);

    public static Result<T> Of<T>(T? value, IEnumerable<Diagnostic> diagnostics) => new(value, [.. diagnostics]);

    /// <summary>A text, or a short remark on why there is none, for a <c>ToString</c> that must not throw.</summary>
    public static string OrRemark(this Result<string> text) =>
        text.Succeeded ? text.Value : $"({text.Diagnostics[0].Message})";

    /// <summary>
    /// Runs a phase that stops at its first fault. A fault with no span gets <paramref name="span"/>.
    /// </summary>
    public static Result<T> Catch<T>(Func<T> phase, SourceSpan span = default)
    {
        try
        {
            return Success(phase());
        }
        catch (Fault fault)
        {
            return Failure<T>(fault.Diagnostic.OrAt(span));
        }
    }
}
