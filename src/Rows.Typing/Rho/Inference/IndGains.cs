using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The <c>Ind</c> constraints that the signatures in one declaration have been found to need.</summary>
internal sealed class IndGains
{
    private readonly Dictionary<Ty, (Node Owner, int Place)> _variables = [];
    private readonly Dictionary<Node, SortedSet<int>> _gains = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// Checks a declaration again for as long as that adds to its signatures, since it may use itself.
    /// </summary>
    public static T Settle<T>(Func<IndGains, T> check)
    {
        var gains = new IndGains();
        while (true)
        {
            gains.Grew = false;
            var result = check(gains);
            if (!gains.Grew)
            {
                return result;
            }
        }
    }

    public bool Grew { get; private set; }

    /// <summary>
    /// The places, among its variables, of the rows that a signature or an instance gains <c>Ind</c> for.
    /// </summary>
    public IEnumerable<int> Of(Node owner) => _gains.GetValueOrDefault(owner) ?? Enumerable.Empty<int>();

    /// <summary>Makes the rigid variable for a binder of a signature or an instance.</summary>
    public Ty.Var Variable(Node owner, int place, Ty.Forall binder, int level)
    {
        var variable = new Ty.Var(binder.Name, binder.Domain, level) { CanGainInd = true };
        _variables[variable] = (owner, place);
        return variable;
    }

    public void Add(IEnumerable<Ty.Var> missing)
    {
        foreach (var (owner, place) in missing.Select(variable => _variables[variable]))
        {
            _gains.TryAdd(owner, []);
            Grew |= _gains[owner].Add(place);
        }
    }
}
