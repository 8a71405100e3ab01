using FsCheck;
using FsCheck.Fluent;

namespace Rows.Testing;

/// <summary>States a theorem as a run of claims. The first that fails gives the counterexample its label.</summary>
internal static class Claim
{
    public static Property ForAll<T>(Sampler<T> sampler, Action<T> claims)
        where T : notnull => Judge(sampler, value =>
        {
            claims(value);
            return true.ToProperty();
        });

    /// <summary>As <see cref="ForAll"/>, and FsCheck reports how often each class is returned.</summary>
    public static Property Classify<T>(Sampler<T> sampler, Func<T, string> claims)
        where T : notnull => Judge(sampler, value => true.Classify(true, claims(value)));

    public static void That(bool holds, Func<string> otherwise)
    {
        if (!holds)
        {
            throw Refuted(otherwise());
        }
    }

    /// <summary>The value of a phase that must succeed. <paramref name="otherwise"/> heads its diagnostics.</summary>
    public static T Succeeds<T>(Result<T> result, string otherwise) =>
        result.Succeeded ? result.Value : throw Refuted($"{otherwise}:\n{result}");

    public static void Equal<T>(T expected, T actual, string otherwise) => That(
        EqualityComparer<T>.Default.Equals(expected, actual),
        () => $"{otherwise}:\nexpected {expected}\nbut got  {actual}");

    public static Exception Refuted(string reason) => new Refutation(reason);

    private static Property Judge<T>(Sampler<T> sampler, Func<T, Property> judge)
        where T : notnull => Prop.ForAll(sampler, sample =>
        {
            try
            {
                return judge(sample.Value);
            }
            catch (Refutation refutation)
            {
                return false.Label(refutation.Message);
            }
        });

    private sealed class Refutation(string reason) : Exception(reason);
}
