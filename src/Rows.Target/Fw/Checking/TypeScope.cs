namespace Rows.Target.FwChecking;

/// <summary>The values of the type variables in scope. Declared types are in the <see cref="Signature"/>.</summary>
internal sealed class TypeScope
{
    // Each β-step binds a variable, and most scopes are shallow. So a scope is a list, and a search turns to a
    // table only at one link in this many. Tables are made on demand.
    private const int LinksPerTable = 16;

    private readonly string _name;
    private readonly TypeValue _value;
    private readonly TypeScope _outer;
    private readonly int _depth;
    private ImmutableDictionary<string, TypeValue>? _table;

    private TypeScope(string name, TypeValue value, TypeScope outer, int depth, long newest) =>
        (_name, _value, _outer, _depth, Newest) = (name, value, outer, depth, newest);

    public static TypeScope Empty { get; } = new(null!, null!, null!, depth: 0, newest: 0) { _table = [] };

    public long Newest { get; }

    public IEnumerable<string> Names => Table().Keys;

    public TypeScope Bind(string name, TypeValue value) =>
        new(name, value, this, _depth + 1, Math.Max(Newest, value.Newest));

    public TypeValue? Find(string name)
    {
        var scope = this;
        for (; scope._depth % LinksPerTable != 0; scope = scope._outer)
        {
            if (scope._name == name)
            {
                return scope._value;
            }
        }

        return scope._depth > 0 && scope.Table().TryGetValue(name, out var value) ? value : null;
    }

    private ImmutableDictionary<string, TypeValue> Table() => _table ??=
        (StackGuard.IsLow ? StackGuard.Continue(_outer.Table) : _outer.Table()).SetItem(_name, _value);
}
