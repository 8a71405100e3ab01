namespace Rows.Target.FwEvaluation;

/// <summary>
/// Compact evidence for A ≲ B: the place in B of each field of A, as a range or as a stretch of a table with an
/// offset. As a tuple, it is the projection and the injection of its expansion.
/// </summary>
internal sealed class Containment : Product
{
    private readonly int[]? _table;
    private readonly int _start;
    private readonly int _offset;

    private Containment(int fields, int offset, int[]? table = null, int start = 0)
    {
        Fields = fields;
        _offset = offset;
        _table = table;
        _start = start;
    }

    /// <summary>The number of fields in the part.</summary>
    public int Fields { get; }

    public bool IsRange => _table is null;

    public override int Count => 2;

    public override Value this[int index] => Value.Of(index == 0 ? new Projection(this) : new Injection(this));

    public static Containment Range(int first, int fields) => new(fields, first);

    public static Containment Of(ReadOnlySpan<int> places)
    {
        for (var i = 1; i < places.Length; i++)
        {
            if (places[i] != places[0] + i)
            {
                return new Containment(places.Length, 0, places.ToArray());
            }
        }

        return Range(places.IsEmpty ? 0 : places[0], places.Length);
    }

    public int PlaceOf(int field) => _offset + (_table is null ? field : _table[_start + field]);

    /// <summary>
    /// A ≲ C, from this A ≲ B and B ≲ C. The result is flat, so a chain of them costs nothing to read through.
    /// </summary>
    public Containment Within(Containment outer, Machine machine)
    {
        if (outer._table is null)
        {
            return new Containment(Fields, _offset + outer._offset, _table, _start);
        }

        if (_table is null)
        {
            return new Containment(Fields, outer._offset, outer._table, outer._start + _offset);
        }

        var places = new int[Fields];
        machine.Spend(Fields);
        machine.Budget.Made(places, LiveData.BytesPerObject + ((long)Fields * sizeof(int)));
        for (var i = 0; i < places.Length; i++)
        {
            places[i] = outer.PlaceOf(PlaceOf(i));
        }

        return new Containment(Fields, 0, places);
    }

    private sealed class Projection(Containment evidence) : Function(1)
    {
        public override Value Invoke(Machine machine)
        {
            var (record, fields) = (machine[1], new Value[evidence.Fields]);
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = record[evidence.PlaceOf(i)];
            }

            return machine.Made(Value.Tuple(fields), fields.Length);
        }
    }

    private sealed class Injection(Containment evidence) : Function(1)
    {
        public override Value Invoke(Machine machine) => machine[1].Retag(evidence.PlaceOf(machine[1].Tag));
    }
}
