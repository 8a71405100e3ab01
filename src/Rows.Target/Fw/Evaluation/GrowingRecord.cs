namespace Rows.Target.FwEvaluation;

/// <summary>
/// A record that is a prefix of a larger buffer, so that a fold which adds a field at each step takes linear time.
/// Only the first extension of a record gets the room after it; any other copies. No record ever changes.
/// </summary>
internal sealed class GrowingRecord : Product
{
    // A narrower record is cheaper to copy, and an array is cheaper to read.
    private const int Narrowest = 16;

    private readonly Buffer _buffer;

    private GrowingRecord(Buffer buffer, int count)
    {
        _buffer = buffer;
        Count = count;
    }

    public override int Count { get; }

    public override Value this[int index] => _buffer.Fields[index];

    /// <summary>The record with one more field, or null if plain concatenation serves as well.</summary>
    public static Value? Extend(Value record, Value extra, Machine machine)
    {
        var count = record.Count;
        if (extra.Count != 1 || count < Narrowest)
        {
            return null;
        }

        var buffer = record.Reference is GrowingRecord { _buffer: var own } && own.Claim(count)
            ? own
            : Copy(record, machine);
        buffer.Fields[count] = extra[0];
        return Value.Of(new GrowingRecord(buffer, count + 1));
    }

    private static Buffer Copy(Value record, Machine machine)
    {
        var count = record.Count;
        var fields = new Value[count + (count / 2)];
        machine.Made(Value.Tuple(fields), fields.Length);
        for (var i = 0; i < count; i++)
        {
            fields[i] = record[i];
        }

        return new Buffer(fields, used: count + 1);
    }

    private sealed class Buffer(Value[] fields, int used)
    {
        private int _used = used;

        public Value[] Fields { get; } = fields;

        /// <summary>
        /// Takes the first free place, if that is the one asked for. Threads may share a record, and so race.
        /// </summary>
        public bool Claim(int place) =>
            place < Fields.Length && Interlocked.CompareExchange(ref _used, place + 1, place) == place;
    }
}
