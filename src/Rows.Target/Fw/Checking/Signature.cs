using Rows.Syntax;

namespace Rows.Target.FwChecking;

/// <summary>
/// The types and terms declared so far. A name whose declaration failed has no entry to give, but is known.
/// </summary>
internal sealed class Signature
{
    private readonly Dictionary<string, Entry?> _types = [];
    private readonly Dictionary<string, TypeValue?> _terms = [];

    public Signature()
    {
        var star = FwEvidence.Star;
        (Int, Float, Bool, String) =
            (Postulate("Int", star), Postulate("Float", star), Postulate("Bool", star), Postulate("String", star));
        List = Postulate("List", new FwKind.Arrow(star, star));
        Postulate("Option", new FwKind.Arrow(star, star));
    }

    public TypeValue Int { get; }

    public TypeValue Float { get; }

    public TypeValue Bool { get; }

    public TypeValue String { get; }

    public TypeValue List { get; }

    public IEnumerable<string> TypeNames => _types.Keys;

    public IEnumerable<string> TermNames => _terms.Keys;

    public bool HasType(string name) => _types.ContainsKey(name);

    public Entry? FindType(string name) =>
        _types.TryGetValue(name, out var entry) ? entry ?? throw new Abandoned() : null;

    public TypeValue? FindTerm(string name) =>
        _terms.TryGetValue(name, out var type) ? type ?? throw new Abandoned() : null;

    /// <summary>Declares a type that is equivalent only to itself.</summary>
    public TypeValue Postulate(string name, FwKind kind)
    {
        var constant = new TypeValue.Variable(name, kind, id: 0);
        DefineType(name, kind, constant);
        return constant;
    }

    public void DefineType(string name, FwKind kind, TypeValue value) => _types[name] = new Entry(kind, value);

    public void DefineTerm(string name, TypeValue? type) => _terms[name] = type;

    /// <summary>Marks a type as faulty, unless it has been defined.</summary>
    public void SpoilType(string name) => _types.TryAdd(name, null);

    public void SpoilTerm(string name) => _terms[name] = null;

    public sealed record Entry(FwKind Kind, TypeValue Value);
}
