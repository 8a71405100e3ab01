using Rows.Syntax;

namespace Rows.Compiling;

/// <summary>An application, taken apart.</summary>
/// <param name="Head">What is applied.</param>
/// <param name="Types">Its type arguments.</param>
/// <param name="Arguments">Its other arguments.</param>
/// <param name="Span">The span of the application that passes the last of them.</param>
internal sealed record Spine(
    FwTerm Head, ImmutableArray<FwType> Types, ImmutableArray<FwTerm> Arguments, SourceSpan Span)
{
    public string? Name => (Head as FwTerm.Var)?.Name;

    public static Spine Of(FwTerm term)
    {
        var (types, arguments, span) = (new Stack<FwType>(), new Stack<FwTerm>(), term.Span);
        while (true)
        {
            switch (term)
            {
                case FwTerm.App app:
                    arguments.Push(app.Argument);
                    term = app.Function;
                    break;
                case FwTerm.TypeApp app:
                    types.Push(app.Argument);
                    term = app.Function;
                    break;
                default:
                    return new Spine(term, [.. types], [.. arguments], span);
            }
        }
    }

    /// <summary>The λs at the head of a function, and what is under them.</summary>
    public static (ImmutableArray<FwTerm.Lam> Parameters, FwTerm Body) Lambdas(FwTerm function)
    {
        List<FwTerm.Lam> parameters = [];
        for (; function is FwTerm.Lam lambda; function = lambda.Body)
        {
            parameters.Add(lambda);
        }

        return ([.. parameters], function);
    }
}
