using System.Collections.Concurrent;

namespace Rows.Bridge;

/// <summary>What all the crossings between one program and its host have in common.</summary>
internal sealed class Boundary
{
    private readonly Mentions _mentions;
    private readonly ConcurrentDictionary<HostShape, Dictionary<object, int>> _tags = [];
    private readonly ConcurrentDictionary<HostShape, Diagnostic?> _obstacles = [];

    /// <param name="mentions">The names that the program writes.</param>
    /// <param name="constants">The host's constants that it uses.</param>
    /// <param name="main">The delegate that it stands for, if it is compiled to one.</param>
    public Boundary(Mentions mentions, IEnumerable<HostConstant> constants, HostShape.Function? main = null)
    {
        var registered = constants.OfType<HostConstant.Registered>().ToList();
        Stack<(HostShape Shape, Flow Flow)> pending = new(registered.Select(constant => (constant.Shape, Flow.In)));
        if (main is not null)
        {
            pending.Push((main, Flow.Out));
        }

        while (pending.TryPop(out var next))
        {
            var (shape, flow) = next;
            if ((flow == Flow.In ? Entering : Leaving).Add(shape))
            {
                var parameters = (shape as HostShape.Function)?.Parameters.Length ?? 0;
                foreach (var (i, part) in shape.Parts.Index())
                {
                    pending.Push((part, i < parameters ? ShapeTypes.Reverse(flow) : flow));
                }
            }
        }

        _mentions = mentions;
        HostMayRun = main is null
            || main.Parts.Concat(registered.Where(constant => !constant.IsComparison).Select(found => found.Shape))
                .SelectMany(root => root.Reach(shape => shape.Parts))
                .Any(shape => shape is HostShape.Function);
    }

    /// <summary>The shapes of all that the host may give the program.</summary>
    public HashSet<HostShape> Entering { get; } = [];

    /// <summary>The shapes of all that the program may give the host.</summary>
    public HashSet<HostShape> Leaving { get; } = [];

    /// <summary>Whether the host's code may run, and change its objects, while the program still holds them.</summary>
    public bool HostMayRun { get; }

    /// <summary>A warning for each name of an enum's value that the program writes, and that cannot match.</summary>
    public IEnumerable<Diagnostic> UnmatchedNames =>
        from choice in Entering.OfType<HostShape.Enum>()
        from names in choice.Cases.GroupBy(item => item.Value)
        where names.Count() > 1
        let chosen = choice.Cases[Tags(choice)[names.Key]].Label
        from name in names
        where name.Label != chosen && _mentions.Has(name.Label)
        select BridgeErrors.NeverMatches(choice.Type, name.Label, chosen);

    /// <summary>The case of each value. Of several names, it has the first that the program writes, if any.</summary>
    public Dictionary<object, int> Tags(HostShape.Enum choice) => _tags.GetOrAdd(
        choice,
        static (_, known) => known.choice.Cases.Index().OrderBy(item => item.Item.Rank).GroupBy(item => item.Item.Value)
            .ToDictionary(names => names.Key, names => names.Count() == 1
                ? names.First().Index
                : names.FirstOrDefault(name => known._mentions.Has(name.Item.Label), names.First()).Index),
        (choice, _mentions));

    /// <summary>Why this program may not build a record or a list, or null if it may.</summary>
    public Diagnostic? Obstacle(HostShape shape) => _obstacles.GetOrAdd(
        shape,
        static (shape, self) => shape switch
        {
            HostShape.Record { Building: (var way, var lost) } when way is null || self.CouldLose(shape, lost) =>
                BridgeErrors.CannotBuild(shape, lost),
            HostShape.List list when list.FromArray is null || self.CouldLose(shape, list.Lost) =>
                BridgeErrors.CannotBuild(shape, list.Lost),
            _ => null,
        },
        this);

    /// <summary>Whether the host may give the program an object of this type, which it could then pass on.</summary>
    public bool Receives(HostShape shape) => Entering.Any(given => shape.Type.IsAssignableFrom(given.Type)
        || (given.Type.IsAssignableFrom(shape.Type) && !HostType.IsFramework(given.Type)));

    private bool CouldLose(HostShape shape, string? field) => field is not null && Receives(shape);
}
