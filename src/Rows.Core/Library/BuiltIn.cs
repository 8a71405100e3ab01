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

    // The prelude has no literal label, and holds under scoped rows, which have no swap: so it serves every theory.
    private static readonly Lazy<RhoEnvironment> Whole = new(() => LoadPrelude(BodyChecker.OnDemand).Value);
    private static readonly Lazy<RhoEnvironment> Exported =
        new(() => Whole.Value.Exporting(Words(PreludeExports).Contains));
    private static readonly ConditionalWeakTable<IRowTheory, Result<RhoEnvironment>> Tables = [];

    public static RhoEnvironment Prelude => Exported.Value;

    /// <summary>A definition that the prelude keeps to itself.</summary>
    public static Global.Definition Unexported(string name) => (Global.Definition)Whole.Value.Term(name)!;

    /// <summary>
    /// Table's labels depend on the theory, and under another than the simple one its bodies may not check.
    /// </summary>
    public static Result<RhoEnvironment> Table(IRowTheory theory) => Tables.GetValue(theory, static theory =>
        LoadTable(theory, theory == RowTheory.Simple ? BodyChecker.OnDemand : BodyChecker.AtOnce));

    public static Result<RhoEnvironment> LoadPrelude(BodyChecker bodies)
    {
        var session = Begin(RhoEnvironment.ForPrelude(), RowTheory.Scoped);
        Primitives.Declare(session);
        return Load("prelude.rho", session, bodies);
    }

    public static Result<RhoEnvironment> LoadTable(IRowTheory theory, BodyChecker bodies)
    {
        var hidden = Words(TableInternals);
        return Load("table.rho", Begin(new RhoEnvironment(Whole.Value), theory), bodies)
            .Select(table => table.Exporting(name => !hidden.Contains(name)));
    }

    public static SourceFile Source(string name)
    {
        using var reader = new StreamReader(typeof(BuiltIn).Assembly.GetManifestResourceStream(name)!);
        return new SourceFile(reader.ReadToEnd(), name);
    }

    private static RhoSession Begin(RhoEnvironment layer, IRowTheory theory) =>
        new(layer, new CheckedTheory(theory), new Budget(Limits.Default, default));

    private static Result<RhoEnvironment> Load(string name, RhoSession session, BodyChecker bodies)
    {
        new RhoProgramChecker(session, [], bodies).Check(RhoParser.ParseProgram(Source(name)).Value);
        return Result.Of(session.Environment, session.Diagnostics);
    }

    private static HashSet<string> Words(string text) =>
        [.. text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
