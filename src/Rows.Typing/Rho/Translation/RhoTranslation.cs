using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// One Fω⊗⊕ program in the making. A declaration is emitted when it is first needed, so it comes before its user, and
/// a translation holds only as much of the prelude as it uses.
/// </summary>
internal sealed class RhoTranslation
{
    private readonly List<FwDecl> _declarations = [];
    private readonly Dictionary<Global, string> _terms = [];
    private readonly Dictionary<Ty, string> _types = [];
    private readonly Dictionary<Instance, string> _instances = [];
    private readonly HashSet<string> _emitted = [];
    private readonly Dictionary<string, string> _support = [];

    // All mentions of a top-level name share one node.
    private readonly Dictionary<string, FwTerm.Var> _termMentions = [];
    private readonly Dictionary<string, FwType.Var> _typeMentions = [];

    public RhoTranslation(RhoEnvironment environment, CancellationToken cancellation)
    {
        (Aliases, Cancellation, Prelude) = (environment.Aliases, cancellation, environment.Prelude);
        Names = new Names(FwNotation.Lexicon, BaseTypes.All.Select(type => type.Name).Concat(Primitives.Names));
    }

    public Names Names { get; }

    public AliasTable Aliases { get; }

    public CancellationToken Cancellation { get; }

    public RhoEnvironment? Prelude { get; }

    /// <summary>Whether a label's value is its text, rather than <c>()</c> as in the paper.</summary>
    public bool NamesLabels => Prelude is not null;

    public FwType LabelType => NamesLabels ? Type(BaseTypes.String.Name) : RhoTypeTranslator.Unit;

    /// <summary>The names given to large closed types.</summary>
    public Dictionary<Ty, FwType> NamedTypes { get; } = [];

    /// <summary>The names given to closed evidence, by what it proves.</summary>
    public Dictionary<Ty, FwTerm> NamedEvidence { get; } = [];

    /// <summary>The names given to coercions between wide, closed rows.</summary>
    public Dictionary<Coercion, FwTerm> NamedCoercions { get; } = [];

    public FwProgram Program => new([.. _declarations]);

    /// <summary>The host's types that the program mentions, each with its name there.</summary>
    public OrderedDictionary<Ty.Con, string> PostulatedTypes { get; } = [];

    /// <summary>The host's constants that the program mentions, each with its name and type there.</summary>
    public OrderedDictionary<Global.Postulate, (string Name, FwType Type)> PostulatedTerms { get; } = [];

    public static RhoTranslation Of(
        IReadOnlyList<RhoDeclared> program, RhoEnvironment environment, CancellationToken cancellation)
    {
        var translation = new RhoTranslation(environment, cancellation);

        // Names are taken from the end, so that the definition which hides the others is the one to keep its name.
        foreach (var declared in program.Reverse())
        {
            _ = declared switch
            {
                RhoDeclared.OfTerm(var definition, _) => translation.Reserve(definition),
                RhoDeclared.OfType(var type) => translation.Reserve(type),
                _ => null,
            };
        }

        foreach (var declared in program)
        {
            _ = declared switch
            {
                RhoDeclared.OfTerm(var definition, _) => translation.NameOf(definition),
                RhoDeclared.OfType(var type) => translation.NameOf(type),
                RhoDeclared.OfInstance(var instance) => translation.NameOf(instance),
                _ => null,
            };
        }

        return translation;
    }

    public FwTerm.Var Term(string name) => _termMentions.GetValueOrDefault(name) ?? (_termMentions[name] = new(name));

    public FwType.Var Type(string name) => _typeMentions.GetValueOrDefault(name) ?? (_typeMentions[name] = new(name));

    public string NameOf(Global global) => global switch
    {
        Global.Definition definition =>
            Emit(Reserve(definition), name => new RhoDeclTranslator(this).Definition(name, definition)),
        Global.Conversion conversion => Global.Conversion.NameOf(NameOf(conversion.Owner), conversion.Unwraps),
        Global.Postulate postulate => Assume(postulate),
        _ => global.Name,
    };

    public string NameOf(Ty.Con type) => type switch
    {
        { IsPostulate: true } => PostulatedTypes[type] = Reserve(type),
        Newtype newtype =>
            Emit(Reserve(type), name => new RhoDeclTranslator(this, namesTypes: false).Newtype(name, newtype)),
        TypeClass typeClass => Emit(Reserve(type), name => new RhoDeclTranslator(this).Class(name, typeClass)),
        _ => type.Name,
    };

    public string NameOf(Instance instance)
    {
        if (!_instances.TryGetValue(instance, out var name))
        {
            var subject = instance.Head.Root() switch
            {
                Ty.Con constant => constant.Name,
                Ty.Data data => data.Shape.ToString(),
                _ => "",
            };
            _instances[instance] = name = Names.Global($"dict{instance.Class.Name}{subject}", "dict");
        }

        return Emit(name, name => new RhoDeclTranslator(this).Instance(name, (RhoInstance)instance));
    }

    /// <summary>
    /// A declaration that translations share, such as the type of some evidence, made once under its key.
    /// </summary>
    public string Support(string key, string wanted, Func<string, FwDecl> declare) =>
        FindSupport(key) ?? (_support[key] = Add(wanted, declare));

    public string? FindSupport(string key) => _support.GetValueOrDefault(key);

    /// <summary>Emits a declaration under a new name.</summary>
    public string Add(string wanted, Func<string, FwDecl> declare) => Emit(Names.Global(wanted, "T"), declare);

    // What is assumed comes before the program, so its type cannot use the program's names for types.
    private string Assume(Global.Postulate postulate)
    {
        if (!PostulatedTerms.TryGetValue(postulate, out var assumed))
        {
            var type = new RhoDeclTranslator(this, namesTypes: false).Types.Of(postulate.Type);
            PostulatedTerms[postulate] = assumed = (Names.Global(postulate.Name, "host"), type);
        }

        return assumed.Name;
    }

    private string Reserve(Global.Definition definition) =>
        _terms.TryGetValue(definition, out var name) ? name : _terms[definition] = Names.Global(definition.Name, "x");

    private string Reserve(Ty.Con type) => _types.TryGetValue(type, out var name)
        ? name
        : _types[type] = Names.Global(
            RhoTypeTranslator.IsCapital(type.Name)
                ? type.Name
                : "T", "T", wrap => Global.Conversion.NameOf(wrap, unwraps: true));

    private string Emit(string name, Func<string, FwDecl> declare)
    {
        if (_emitted.Add(name))
        {
            _declarations.Add(StackGuard.IsLow ? StackGuard.Continue(declare, name) : declare(name));
        }

        return name;
    }
}
