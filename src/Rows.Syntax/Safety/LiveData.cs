namespace Rows;

/// <summary>
/// Estimates the memory that one run keeps alive, since endless allocation fills it long before the steps run out.
/// Like a heap profiler, it watches a sample of the run's own objects through weak references. So it needs no roots and
/// next to no memory, and what the host or another run allocates does not count. The sample is the same in every run.
/// </summary>
internal sealed class LiveData(Limits limits)
{
    /// <summary>What a run allocates, on average, from one sample to the next.</summary>
    public const int BytesPerSample = 64 * 1024;

    /// <summary>The header of an object and one more word, such as an array's length or a list's tail.</summary>
    public const int BytesPerObject = 24;

    /// <summary>What each unit of <see cref="Limits.ValueSize"/> lets a run hold.</summary>
    public const int BytesPerNode = 32;

    // A small limit is meant for single values, and not for all that a run holds at once.
    private const int LeastNodes = 1_000_000;
    private const int ChecksPerAllowance = 8;

    // The estimate may be an eighth too low, a collection needs room to copy into, and the host has data of its own.
    private const int HeapsPerAllowance = 4;

    private static readonly long HeapLimit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    private readonly long _mostSamples = Allowance(limits) / BytesPerSample;
    private readonly List<(WeakReference Object, int Weight)> _samples = [];

    // Even gaps could fall in step with a loop, and so meet only its garbage.
    private readonly Random _gaps = new(1);
    private long _taken;

    /// <summary>The bytes that a run may keep alive, within any limit that a container sets on the heap.</summary>
    public static long Allowance(Limits limits) =>
        Math.Min((long)Math.Max(limits.ValueSize, LeastNodes) * BytesPerNode, HeapLimit / HeapsPerAllowance);

    /// <summary>Watches the object that took a countdown of bytes below zero, and winds that up again.</summary>
    /// <returns>Whether the run is still within its allowance.</returns>
    public bool Sample(object made, ref long untilSample)
    {
        var (weight, isDue) = (0, false);
        for (; untilSample < 0; untilSample += _gaps.Next(2 * BytesPerSample))
        {
            weight++;
            isDue |= ++_taken % (_mostSamples / ChecksPerAllowance) == 0;
        }

        _samples.Add((new WeakReference(made), weight));
        return !isDue || IsWithinAllowance();
    }

    // The collections that happen anyway clear most samples. One is forced only if too many are left.
    private bool IsWithinAllowance()
    {
        for (var generation = 0; Survivors() > _mostSamples; generation++)
        {
            if (generation > GC.MaxGeneration)
            {
                return false;
            }

            GC.Collect(generation);
        }

        return true;
    }

    // An object that was handed in as new more than once, as .NET's cached texts of small numbers are, counts once.
    private long Survivors()
    {
        HashSet<object> alive = new(ReferenceEqualityComparer.Instance);
        _samples.RemoveAll(sample => sample.Object.Target is not { } found || !alive.Add(found));
        return _samples.Sum(sample => (long)sample.Weight);
    }
}
