using Rows.Syntax;

namespace Rows.Target;

/// <summary>Γ: the top-level names and the bound variables that a term may use.</summary>
internal sealed class IxScope
{
    private readonly ImmutableDictionary<string, IxCode.Global> _globals;
    private readonly ImmutableDictionary<string, Binding> _locals;

    // How many function bodies and families enclose this scope. Each may be evaluated many times.
    private readonly int _bodies;

    private IxScope(
        ImmutableDictionary<string, IxCode.Global> globals,
        ImmutableDictionary<string, Binding> locals,
        IxEnvironment environment,
        Binding? innermost,
        int bodies)
    {
        (_globals, _locals, Environment, Innermost, _bodies) = (globals, locals, environment, innermost, bodies);
    }

    public static IxScope Empty { get; } = new([], [], IxEnvironment.Empty, null, 0);

    public IxEnvironment Environment { get; }

    public Binding? Innermost { get; }

    public int Depth => Innermost is null ? 0 : Innermost.Level + 1;

    public IEnumerable<string> Names => _globals.Keys.Concat(_locals.Keys);

    public bool Has(string name) => _locals.ContainsKey(name) || _globals.ContainsKey(name);

    public IxScope Declare(IxCode.Global global) => global.Name == IxNotation.Wildcard
        ? this
        : new(_globals.Add(global.Name, global), _locals, Environment, Innermost, _bodies);

    /// <summary>Γ, x : A</summary>
    public IxScope Bind(string name, IxVal type) => Define(name, type, new IxVal.Variable(type) { Level = Depth });

    /// <summary>Γ, x : A = M</summary>
    public IxScope Define(string name, IxVal type, IxVal value)
    {
        var binding = new Binding(name, type, Depth, _bodies, Innermost);
        var locals = name == IxNotation.Wildcard ? _locals : _locals.SetItem(name, binding);
        return new(_globals, locals, Environment.With(value), binding, _bodies);
    }

    /// <summary>The scope inside a function or a family, where one use of an outer variable counts as many.</summary>
    public IxScope EnterBody() => new(_globals, _locals, Environment, Innermost, _bodies + 1);

    /// <summary>Finds a name, and counts the use.</summary>
    public (IxCode Code, IxVal Type)? Use(string name)
    {
        if (_locals.TryGetValue(name, out var local))
        {
            local.UsesOnce &= !local.IsUsed && local.Bodies == _bodies;
            local.IsUsed = true;
            return (new IxCode.Local(Depth - 1 - local.Level, Depth), local.Type);
        }

        if (!_globals.TryGetValue(name, out var global))
        {
            return null;
        }

        var type = global.Type ?? throw new Fault(IxErrors.FollowsFromEarlierError);
        return (global, IxSuspend.Code(type, IxEnvironment.Empty));
    }

    /// <summary>The value of code that was checked in this scope.</summary>
    public IxVal Evaluate(IxCode code) => IxSuspend.Code(code, Environment);

    /// <summary>Closes code over the innermost variable.</summary>
    public IxCode.Lambda Abstract(IxCode body) => new(Innermost!.Name, body, Innermost.UsesOnce);

    /// <summary>Closes a type over the innermost variable.</summary>
    public IxCode.Quantified Quantify(IxQuantifier quantifier, IxCode domain, IxCode body) =>
        new(quantifier, Innermost!.Name, domain, body, Innermost.IsUsed);

    /// <summary>The names of the bound variables, outermost first. One that is hidden has its level added.</summary>
    public string[] NamesByLevel()
    {
        var names = new string[Depth];
        for (var binding = Innermost; binding is not null; binding = binding.Outer)
        {
            var isHidden = _locals.GetValueOrDefault(binding.Name) != binding;
            names[binding.Level] = isHidden ? $"{binding.Name}'{Literals.Integer(binding.Level)}" : binding.Name;
        }

        return names;
    }

    internal sealed class Binding(string name, IxVal type, int level, int bodies, Binding? outer)
    {
        public string Name { get; } = name;

        public IxVal Type { get; } = type;

        public int Level { get; } = level;

        public int Bodies { get; } = bodies;

        public Binding? Outer { get; } = outer;

        public bool IsUsed { get; set; }

        public bool UsesOnce { get; set; } = true;
    }
}
