using FsCheck;
using FsCheck.Fluent;

namespace Rows.Testing;

/// <summary>
/// A generator with its shrinker, to pass to <c>Prop.ForAll</c>. Shrinking runs the generator again on simpler
/// choices, so whatever holds of generated values, such as being well typed, holds of shrunk ones.
/// </summary>
/// <typeparam name="T">What is generated.</typeparam>
public sealed class Sampler<T> : Arbitrary<Sample<T>>
    where T : notnull
{
    private readonly Func<Choices, T> _draw;

    /// <summary>Packages a generator whose values print as source text.</summary>
    internal Sampler(Func<Choices, T> draw) => _draw = draw;

    /// <inheritdoc/>
    public override Gen<Sample<T>> Generator =>
        Gen.Sized(size => Gen.Choose(0, int.MaxValue - 1).Select(seed => Draw(seed, size)));

    /// <summary>The sample of a seed and a size, as a counterexample names them.</summary>
    public Sample<T> Draw(int seed, int size)
    {
        Guard.IsGreaterThanOrEqualTo(size, 0);
        var choices = new Choices(seed, size);
        return new Sample<T>(_draw(choices), seed, size, choices.Made, isShrunk: false);
    }

    /// <inheritdoc/>
    public override IEnumerable<Sample<T>> Shrinker(Sample<T> sample)
    {
        Guard.IsNotNull(sample);
        return sample.Choices.Shrinks().Select(script =>
        {
            var choices = new Choices(script, sample.Size);
            return new Sample<T>(_draw(choices), sample.Seed, sample.Size, choices.Made, isShrunk: true);
        });
    }

    /// <summary>Draws a value as a part of a larger one.</summary>
    internal T Draw(Choices choices) => choices.Nested(() => _draw(choices));

    /// <summary>A sampler that goes on from this one's values, and may make more choices.</summary>
    internal Sampler<TNext> Then<TNext>(Func<T, Choices, TNext> next)
        where TNext : notnull => new(choices => next(Draw(choices), choices));
}
