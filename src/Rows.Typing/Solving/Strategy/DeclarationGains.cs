namespace Rows.Typing.Solving.Strategy;

/// <summary>The gains of each signature in one declaration, in the order in which the checker meets them.</summary>
internal sealed class DeclarationGains
{
    private List<Gains>? _signatures;
    private int _met;

    public bool Grew { get; set; }

    /// <summary>How many signatures it has.</summary>
    public int Count => _signatures?.Count ?? 0;

    /// <summary>
    /// Checks a declaration again for as long as that adds to its signatures, since their uses must pass what they
    /// gain.
    /// </summary>
    public static T Settle<T>(Func<DeclarationGains, T> check)
    {
        for (var gains = new DeclarationGains(); ; (gains.Grew, gains._met) = (false, 0))
        {
            var result = check(gains);
            if (!gains.Grew)
            {
                return result;
            }
        }
    }

    public Gains Next()
    {
        if (_met == (_signatures ??= []).Count)
        {
            _signatures.Add(new Gains(this));
        }

        return _signatures[_met++];
    }
}
