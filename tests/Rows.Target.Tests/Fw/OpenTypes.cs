using static Rows.Syntax.FwBuilder;

namespace Rows.Target.Tests.Fw;

internal static class OpenTypes
{
    /// <summary>Type variables of several kinds.</summary>
    public static FwContext Context { get; } = FwContext.Empty
        .WithTypeVariable("a", Star)
        .WithTypeVariable("f", Arrow(Star, Star))
        .WithTypeVariable("r", ListKind(Star))
        .WithTypeVariable("s", ListKind(Arrow(Star, Star)))
        .WithTypeVariable("h", Arrow(Arrow(Star, Star), Star));
}
