namespace Rows.Directed;

/// <summary>
/// The wires of a sequent, by the names that it shows and by those that the text of its proof may use.
/// </summary>
internal sealed class WireTable
{
    private readonly Dictionary<string, Wire> _byName = [];
    private readonly Dictionary<string, Wire> _byAlias = [];
    private readonly NameSupply _names;

    public WireTable(IEnumerable<Wire> wires, Budget budget)
        : this(new NameSupply(budget))
    {
        foreach (var wire in wires)
        {
            Open(wire, wire.Name);
        }
    }

    private WireTable(NameSupply names) => _names = names;

    public bool HasName(string name) => _byName.ContainsKey(name);

    /// <summary>Whether the wire belongs to the sequent, and not to a binder within it.</summary>
    public bool Contains(Wire wire) => _byName.GetValueOrDefault(wire.Name) == wire;

    public Wire Find(string alias, SourceSpan span) =>
        _byAlias.GetValueOrDefault(alias) ?? throw DirectedErrors.UnknownWire(span, alias, _byAlias.Keys);

    /// <summary>Adds a wire. It hides a namesake from the text of the proof, as an inner binder does.</summary>
    public void Open(Wire wire, string alias)
    {
        (wire.Name, wire.Alias) = (_names.Fresh(alias, HasName), alias);
        _byName[wire.Name] = _byAlias[alias] = wire;
    }

    /// <summary>Adds a wire that is named after another, primed until fresh, and has no ends yet.</summary>
    public Wire AddPrimed(Wire wire)
    {
        var primed = new Wire(_names.Primed(wire.Name, HasName), wire.Category)
        {
            Alias = _names.Primed(wire.Alias, _byAlias.ContainsKey),
        };
        return _byName[primed.Name] = _byAlias[primed.Alias] = primed;
    }

    /// <summary>Removes a wire, and tells whether the text of the proof could name it.</summary>
    public bool Remove(Wire wire) =>
        _byName.Remove(wire.Name) && _byAlias.GetValueOrDefault(wire.Alias) == wire && _byAlias.Remove(wire.Alias);

    /// <summary>Moves some wires to a table of their own.</summary>
    public WireTable SplitOff(IEnumerable<Wire> wires)
    {
        var part = new WireTable(_names);
        foreach (var wire in wires)
        {
            part._byName[wire.Name] = wire;
            if (Remove(wire))
            {
                part._byAlias[wire.Alias] = wire;
            }
        }

        return part;
    }
}
