namespace Rows.Typing;

/// <summary>
/// The last few lifts that a wide row took part in. A wide row is often lifted by the same function at each of its
/// uses, and each must not cost its width. Entries are immutable, so a race between threads only loses one.
/// </summary>
internal sealed class LiftMemo
{
    private const int Capacity = 8;
    private const int Narrowest = 16;

    private Entry[] _entries = [];

    public static bool IsWorthKeeping(Ty.Lam function, Ty.Row row) =>
        row.Count >= Narrowest && !function.HasMetas && !row.HasMetas;

    public static void Remember(Ty.Lam function, Ty.Row source, Ty.Row image)
    {
        var entry = new Entry(function, source, image);
        source.Lifts.Add(entry);
        image.Lifts.Add(entry);
    }

    public static Ty.Row? ImageOf(Ty.Lam function, Ty.Row source) =>
        Array.Find(source.Lifts._entries, entry => entry.Source == source && entry.Function.Equals(function))?.Image;

    /// <summary>Right only for a function that uses its argument: any other has many sources for one image.</summary>
    public static Ty.Row? SourceOf(Ty.Lam function, Ty.Row image) =>
        Array.Find(image.Lifts._entries, entry => entry.Image == image && entry.Function.Equals(function))?.Source;

    private void Add(Entry entry) => _entries = [entry, .. _entries.Take(Capacity - 1)];

    private sealed record Entry(Ty.Lam Function, Ty.Row Source, Ty.Row Image);
}
