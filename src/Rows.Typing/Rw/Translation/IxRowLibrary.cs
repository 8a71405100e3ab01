using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The row library, <c>rows.ix</c>, parsed once.</summary>
internal static class IxRowLibrary
{
    private static readonly Lazy<Dictionary<string, IxDecl.Def>> Definitions = new(Load);

    public static IxDecl.Def Definition(string name) => Definitions.Value[name];

    private static Dictionary<string, IxDecl.Def> Load()
    {
        using var reader = new StreamReader(typeof(IxRowLibrary).Assembly.GetManifestResourceStream("rows.ix")!);
        return IxParser.ParseProgram(new SourceFile(reader.ReadToEnd(), "rows.ix")).Value.Declarations
            .Cast<IxDecl.Def>()
            .ToDictionary(definition => definition.Name);
    }
}
