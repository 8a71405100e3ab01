using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// A .NET type can be shown as more than one type of λρ⇒: see <see cref="ShapeView"/>. A program gets the first view in
/// which it checks, so one that checks in the usual view means the same whatever else there is to show.
/// </summary>
internal static class Views
{
    /// <summary>The outcome of the first view that suits a program or, if none does, of the one it asks for.</summary>
    /// <param name="usual">The outcome of checking it in the usual view.</param>
    /// <param name="scope">The scope of that check.</param>
    /// <param name="mentions">The names that it writes.</param>
    /// <param name="check">Checks it in a view that shows what some names ask for.</param>
    /// <param name="hasMore">Whether that check has more to offer than other shapes.</param>
    public static Result<T> First<T>(
        Result<T> usual, HostScope scope, Mentions mentions, Func<Mentions, Result<T>> check, bool hasMore = false)
    {
        if (!usual.Succeeded && (hasMore || scope.Withheld.Any(mentions.Has)
            || scope.Shapes.Values.Any(shape => shape is HostShape.Newtype { IsFold: true })))
        {
            usual = check(mentions) is var asked && !PassedLimit(asked) ? asked : usual;
        }

        return !usual.Succeeded && scope.Withheld.Contains(ShapeView.PlainOptions)
            && check(mentions.With(ShapeView.PlainOptions)) is { Succeeded: true } plain
            ? plain
            : usual;
    }

    /// <summary>The same for a check against what the host has registered, whose enums gain their orders.</summary>
    public static Result<T> First<T>(
        Result<T> usual, HostScope scope, Func<Node?> tree, Func<RhoChecker, Result<T>> check)
    {
        if (usual.Succeeded || scope.ForProgram is not { } view || PassedLimit(usual))
        {
            return usual;
        }

        var written = tree();
        var declarations = (written as RhoProgram)?.Declarations ?? [];
        return First(
            usual,
            scope,
            scope.Mentions.With(() => written),
            asked => Result.Catch(() => view(scope, asked, declarations)).Then(shown => check(shown.Checker)),
            hasMore: scope.Shapes.Values.Any(shape => shape is HostShape.Enum));
    }

    // A limit says nothing of what is wrong with a program.
    private static bool PassedLimit<T>(Result<T> outcome) =>
        outcome.Diagnostics.Any(found => found.Code == TextErrors.LimitCode);
}
