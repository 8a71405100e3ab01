using System.Globalization;
using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>
/// The term that is left for the run. Each computation is named by a <c>let</c> at the moment when the source would
/// do it, so none is dropped, repeated or moved. A value keeps its place among them, and is written if it is used.
/// </summary>
internal sealed class Residue(CheckerSession session, Fuel fuel, IReadOnlySet<string> globals)
{
    // One reader names every type variable, so that no two have the same name.
    private readonly TypeReader _reader = new(session.Signature, session.Types, session.Budget, forMessage: false);
    private readonly Dictionary<TypeValue, FwType> _types = [];
    private List<Binding> _block = [];
    private int _names;

    /// <summary>A name that nothing else has, and that recalls <paramref name="hint"/>.</summary>
    public string Fresh(string hint)
    {
        var stem = hint.Length > 0 && char.IsAsciiLetter(hint[0]) ? string.Concat(hint.Where(char.IsAsciiLetter)) : "x";
        string name;
        do
        {
            name = stem + (++_names).ToString(CultureInfo.InvariantCulture);
        }
        while (globals.Contains(name));
        return name;
    }

    /// <summary>Has the run do a computation here.</summary>
    public Partial Compute(FwTerm term)
    {
        var binding = new Binding { Name = Fresh("x"), Value = term, IsComputed = true };
        _block.Add(binding);
        return new Partial.Atom(new FwTerm.Var(binding.Name));
    }

    /// <summary>Keeps this place for a value, and gives the way to ask for its name.</summary>
    /// <param name="hint">What to name it after.</param>
    /// <param name="write">Writes the value, the first time that it is asked for.</param>
    /// <param name="recursiveType">Writes its type, if it mentions itself.</param>
    public Func<FwTerm> Reserve(string hint, Func<FwTerm> write, Func<FwType>? recursiveType = null)
    {
        var binding = new Binding();
        _block.Add(binding);
        return () =>
        {
            if (binding.Name is null)
            {
                binding.Name = Fresh(hint);
                binding.RecursiveType = recursiveType?.Invoke();
                binding.Value = write();
            }

            return new FwTerm.Var(binding.Name);
        };
    }

    /// <summary>
    /// The result of some work, or null, with nothing kept, if it would leave the run anything to compute.
    /// </summary>
    public Partial? IfStatic(Func<Partial> work)
    {
        var start = _block.Count;
        var result = work();
        if (_block.FindIndex(start, binding => binding.IsComputed) < 0)
        {
            return result;
        }

        _block.RemoveRange(start, _block.Count - start);
        return null;
    }

    /// <summary>Writes a body or a branch, with the computations that belong in it.</summary>
    public FwTerm Block(Func<Partial> body)
    {
        var outer = _block;
        var block = _block = [];
        var term = body().Write();
        _block = outer;
        foreach (var binding in Enumerable.Reverse(block))
        {
            term = binding switch
            {
                { Name: null } or { Value: null } => term,
                { RecursiveType: { } type } => new FwTerm.LetRec(binding.Name, type, binding.Value, term),

                // `let x = E in x` is E, which keeps a tail call in its place.
                _ when term is FwTerm.Var(var name) && name == binding.Name => binding.Value,
                _ => new FwTerm.Let(binding.Name, binding.Value, term),
            };
        }

        return term;
    }

    public FwTerm Lambda(string hint, TypeValue domain, Func<Argument, FwTerm> body)
    {
        var name = Fresh(hint);
        return new FwTerm.Lam(name, Write(domain), body(new Argument(new Partial.Atom(new FwTerm.Var(name)))));
    }

    public FwTerm TypeLambda(string hint, FwKind kind, Func<Argument, FwTerm> body)
    {
        var variable = session.Types.Fresh(Fresh(hint), kind);
        var name = ((FwType.Var)Write(variable, kind)).Name;
        return new FwTerm.TypeLam(name, kind, body(new Argument(null, variable, () => kind)));
    }

    public FwTerm Apply(FwTerm function, IEnumerable<Argument> arguments, SourceSpan site = default) =>
        arguments.Aggregate(function, (applied, argument) => argument.Value is { } value
            ? new FwTerm.App(applied, value.Write()) { Span = site }
            : new FwTerm.TypeApp(applied, Write(argument.Type!, argument.Kind!())) { Span = site });

    public FwType Write(TypeValue type, FwKind? kind = null)
    {
        if (!_types.TryGetValue(type, out var written))
        {
            session.Types.BeginType();
            _types[type] = written = _reader.Read(type, kind ?? FwEvidence.Star);
        }

        fuel.Burn(written.Summary.Size);
        return written;
    }

    private sealed class Binding
    {
        public string? Name { get; set; }

        public FwTerm? Value { get; set; }

        public FwType? RecursiveType { get; set; }

        public bool IsComputed { get; init; }
    }
}
