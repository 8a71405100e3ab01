using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// What an engine's programs can name: the prelude, the modules, and what the host has added. Immutable.
/// </summary>
/// <param name="Options">The engine's options.</param>
/// <param name="Environment">The declarations in scope.</param>
/// <param name="Modules">What can be imported.</param>
/// <param name="Shapes">The host's types that the declarations mention.</param>
internal sealed record HostScope(
    RowsOptions Options,
    RhoEnvironment Environment,
    ImmutableDictionary<string, ModuleLoader> Modules,
    ImmutableDictionary<HostType, HostShape> Shapes)
{
    public const string TableModule = "Table";

    /// <summary>How values look in JSON.</summary>
    public JsonStyle Json { get; init; } = new(Options.JsonOptions);

    /// <summary>The host's types that have an alias, by that name.</summary>
    public ImmutableDictionary<string, HostShape> Aliased { get; init; } = [];

    /// <summary>The names that its declarations and its modules write.</summary>
    public Mentions Mentions { get; init; } = Mentions.None;

    /// <summary>The labels that the shapes would have had, if a program had asked for them.</summary>
    public ImmutableHashSet<string> Withheld { get; init; } = [];

    /// <summary>
    /// Gives a scope with the labels that a program asks for, and the orders of enums. It is a delegate, so that a host
    /// which adds no type keeps no code that reflects.
    /// </summary>
    public Func<HostScope, Mentions, ImmutableArray<RhoDecl>, HostScope>? ForProgram { get; init; }

    public RhoChecker Checker => new(Options.Theory, Options.Limits, Environment, Modules);

    public static HostScope Of(RowsOptions options) => options.Prelude
        ? new(options, BuiltIn.Prelude(options.Theory), [new(TableModule, () => BuiltIn.Table(options.Theory))], [])
        : new(options, RhoEnvironment.Bare, [], []);

    /// <summary>What a module declares, or null if there is none of that name that checks.</summary>
    public RhoEnvironment? Module(string name) =>
        Modules.GetValueOrDefault(name)?.Invoke() is { Succeeded: true } module ? module.Value : null;

    /// <summary>The host's types whose aliases a tree mentions.</summary>
    public IEnumerable<HostShape> NamedIn(Node tree) => Descendants.Of(tree)
        .OfType<RhoType.Con>().Select(type => Aliased.GetValueOrDefault(type.Name)).OfType<HostShape>();

    /// <summary>This scope, with only the shapes that have names and the enums, so the others are read again.</summary>
    public HostScope WithoutData() => this with
    {
        Shapes = Shapes.Where(known => known.Value is HostShape.Named or HostShape.Enum).ToImmutableDictionary(),
    };

    /// <summary>The opaque or recursive type of a name.</summary>
    public HostShape.Named? ShapeCalled(string name) =>
        Shapes.Values.OfType<HostShape.Named>().FirstOrDefault(shape => shape.Name == name);
}
