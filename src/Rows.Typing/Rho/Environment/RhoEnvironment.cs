namespace Rows.Typing;

/// <summary>
/// The declarations in scope. A program grows a layer of its own over the prelude's, and a layer never changes once
/// its program is checked, so any number of threads may build on it.
/// </summary>
internal sealed class RhoEnvironment
{
    private readonly RhoEnvironment? _outer;
    private readonly Dictionary<string, Global> _terms = [];
    private ImmutableDictionary<string, TypeName> _types;
    private ImmutableDictionary<Ty, ImmutableList<Instance>> _instances = [];

    public RhoEnvironment(RhoEnvironment outer)
        : this(outer, outer)
    {
    }

    private RhoEnvironment() =>
        _types = BaseTypes.All.ToImmutableDictionary(type => type.Name, TypeName (type) => new TypeName.Constant(type));

    private RhoEnvironment(RhoEnvironment? terms, RhoEnvironment rest)
    {
        (_outer, _types, _instances) = (terms, rest._types, rest._instances);
        (Aliases, Prelude) = (rest.Aliases, rest.Prelude);
    }

    /// <summary>The paper's bare calculus, with the types of literals and nothing else.</summary>
    public static RhoEnvironment Bare { get; } = new();

    public AliasTable Aliases { get; private set; } = AliasTable.Empty;

    /// <summary>
    /// The layer whose definitions the operators stand for. Where there is one, a label's value is its text.
    /// </summary>
    public RhoEnvironment? Prelude { get; private set; }

    public IEnumerable<string> TermNames => Layers.SelectMany(layer => layer._terms.Keys);

    public IEnumerable<string> TypeNames => _types.Keys;

    private IEnumerable<RhoEnvironment> Layers
    {
        get
        {
            for (var layer = this; layer is not null; layer = layer._outer)
            {
                yield return layer;
            }
        }
    }

    /// <summary>An empty layer that is to be the prelude.</summary>
    public static RhoEnvironment ForPrelude()
    {
        var prelude = new RhoEnvironment(Bare);
        prelude.Prelude = prelude;
        return prelude;
    }

    public Global? Term(string name)
    {
        for (var layer = this; layer is not null; layer = layer._outer)
        {
            if (layer._terms.TryGetValue(name, out var found))
            {
                return found;
            }
        }

        return null;
    }

    public TypeName? Type(string name) => _types.GetValueOrDefault(name);

    public IEnumerable<Instance> InstancesOf(TypeClass typeClass) => _instances.GetValueOrDefault(typeClass, []);

    public void Define(Global global) => _terms[global.Name] = global;

    public void Declare(string name, TypeName meaning)
    {
        _types = _types.SetItem(name, meaning);
        Aliases = meaning is TypeName.Alias alias ? Aliases.Add(name, alias.Template) : Aliases;
    }

    public void Add(Instance instance) =>
        _instances = _instances.SetItem(instance.Class, _instances.GetValueOrDefault(instance.Class, []).Add(instance));

    public void Remove(Instance instance) =>
        _instances = _instances.SetItem(instance.Class, _instances[instance.Class].Remove(instance));

    /// <summary>
    /// This layer as its users see it: its types and instances, and those of its own terms that are not hidden.
    /// </summary>
    public RhoEnvironment Exporting(Func<string, bool> isPublic)
    {
        var view = new RhoEnvironment(null, this);
        foreach (var global in _terms.Values.Where(global => isPublic(global.Name)))
        {
            view.Define(global);
        }

        return view;
    }

    /// <summary>What a module would bring that is not here already.</summary>
    public Imported Lacking(RhoEnvironment module)
    {
        var types = module._types.Where(entry => !ReferenceEquals(Type(entry.Key), entry.Value));
        var instances = module._instances.Values.SelectMany(all => all)
            .Where(instance => !InstancesOf(instance.Class).Contains(instance));
        return new Imported(
            module._terms.Values,
            [.. types.OrderBy(entry => entry.Key, StringComparer.Ordinal)],
            [.. instances.OrderBy(instance => instance.Span.Start)]);
    }

    internal sealed record Imported(
        IEnumerable<Global> Terms, List<KeyValuePair<string, TypeName>> Types, List<Instance> Instances);
}
