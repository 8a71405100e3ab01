using System.Runtime.CompilerServices;
using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>The prelude and <c>Table</c>. Each is read once for a process, however many engines there are.</summary>
internal static class BuiltIn
{
    private const string PreludeExports = """
        eq compare add sub mul negate show fmap return bind not div mod toFloat floor strLength error labelName tagName
        order Some None option isSome fromOption map filter foldl foldr length append concat reverse zipWith range
        index take drop sortBy all any sum average joinWith
        """;

    private const string TableInternals =
        "mapIndexed somes zipSame keepWhere sortOn groupOn matches pick restrict columns";

    // The prelude has no literal label, and holds under scoped rows, which have no swap. So one copy serves every
    // theory that keeps order, and another every one that does not.
    private static readonly Library Ordered = new(RowTheory.Scoped);
    private static readonly Library Unordered = new(RowTheory.UnorderedScoped);
    private static readonly ConditionalWeakTable<IRowTheory, Result<RhoEnvironment>> Tables = [];

    public static RhoEnvironment Prelude(IRowTheory theory) => For(theory).Exported.Value;

    /// <summary>A definition that the prelude keeps to itself.</summary>
    public static Global.Definition Unexported(string name) => (Global.Definition)Ordered.Whole.Value.Term(name)!;

    /// <summary>
    /// Table's labels depend on the theory, and under some theories its bodies do not check.
    /// </summary>
    public static Result<RhoEnvironment> Table(IRowTheory theory) => Tables.GetValue(theory, static theory =>
        LoadTable(
            theory,
            theory == RowTheory.Simple || theory == RowTheory.Unordered ? BodyChecker.OnDemand : BodyChecker.AtOnce));

    public static Result<RhoEnvironment> LoadPrelude(IRowTheory theory, BodyChecker bodies)
    {
        var session = Begin(RhoEnvironment.ForPrelude(), theory);
        Primitives.Declare(session);
        return Load("prelude.rho", session, bodies);
    }

    public static Result<RhoEnvironment> LoadTable(IRowTheory theory, BodyChecker bodies)
    {
        var hidden = Words(TableInternals);
        return Load("table.rho", Begin(new RhoEnvironment(For(theory).Whole.Value), theory), bodies)
            .Select(table => table.Exporting(name => !hidden.Contains(name)));
    }

    public static SourceFile Source(string name)
    {
        using var reader = new StreamReader(typeof(BuiltIn).Assembly.GetManifestResourceStream(name)!);
        return new SourceFile(reader.ReadToEnd(), name);
    }

    private static Library For(IRowTheory theory) => theory is IUnorderedRowTheory ? Unordered : Ordered;

    private static RhoSession Begin(RhoEnvironment layer, IRowTheory theory) =>
        new(layer, new CheckedTheory(theory), new Budget(Limits.Default, default));

    private static Result<RhoEnvironment> Load(string name, RhoSession session, BodyChecker bodies)
    {
        new RhoProgramChecker(session, [], bodies).Check(RhoParser.ParseProgram(Source(name)).Value);
        return Result.Of(session.Environment, session.Diagnostics);
    }

    private static HashSet<string> Words(string text) =>
        [.. text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    private sealed class Library
    {
        public Library(IRowTheory theory)
        {
            Whole = new(() => LoadPrelude(theory, BodyChecker.OnDemand).Value);
            Exported = new(() => Whole.Value.Exporting(Words(PreludeExports).Contains));
        }

        public Lazy<RhoEnvironment> Whole { get; }

        public Lazy<RhoEnvironment> Exported { get; }
    }
}
