namespace Rows.Testing;

/// <summary>A generated value. As a counterexample, it prints as source text with its seed.</summary>
/// <typeparam name="T">What was generated.</typeparam>
public sealed class Sample<T>
    where T : notnull
{
    internal Sample(T value, int seed, int size, ChoiceTree choices, bool isShrunk) =>
        (Value, Seed, Size, Choices, IsShrunk) = (value, seed, size, choices, isShrunk);

    /// <summary>The value.</summary>
    public T Value { get; }

    /// <summary>The seed from which <see cref="Sampler{T}.Draw(int, int)"/> makes the value before shrinking.</summary>
    public int Seed { get; }

    /// <summary>The size that goes with the seed.</summary>
    public int Size { get; }

    internal ChoiceTree Choices { get; }

    internal bool IsShrunk { get; }

    /// <summary>A comment with the seed and the size, and then the value's text.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"-- {(IsShrunk ? "shrunk from " : "")}seed {Seed}, size {Size}\n{Value}");
}
