using System.Text.Json.Serialization;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// Reads objects at one record type. A key that the type lacks is passed over, and where the row repeats a label, the
/// keys are taken in their order. The fields that are read have slots; a field of the type <c>Unread'</c> has none.
/// </summary>
internal sealed class RecordReader
{
    private const int None = -1;

    private readonly JsonImporter _importer;
    private readonly JsonTree _json;
    private readonly Ty _type;
    private readonly Slot[] _slots;
    private readonly int[] _slotOfPlace;
    private readonly KeyIndex _index;

    // A key's number is its place in the row, or for any other key a negative number of its own.
    private readonly KeyCache _keys;
    private readonly Dictionary<string, int>? _otherKeys;
    private readonly HashSet<(int Slot, int Key)> _compared = [];

    public RecordReader(JsonImporter importer, Ty.Data type, Ty.Row row)
    {
        (_importer, _json, _type, Row) = (importer, importer.Json, type, row);
        var members = importer.Setting.Style.MembersOf(type);
        _slots = [.. members.Each
            .Select((member, place) => new Slot(place, member, row.TypeAt(place)))
            .Where(slot => importer.Setting.RoleOf(slot.Type) is not InputRole.Unread)];
        _slotOfPlace = [.. Enumerable.Repeat(None, row.Count)];
        var later = new Dictionary<string, int>();
        for (var slot = _slots.Length - 1; slot >= 0; slot--)
        {
            _slotOfPlace[_slots[slot].Place] = slot;
            _slots[slot].NextOfKey = later.GetValueOrDefault(_slots[slot].Member.Key, None);
            later[_slots[slot].Member.Key] = slot;
        }

        // Data that has the labels themselves as its keys is read too.
        var names = members.Each.Select((member, place) => (member.Key, place))
            .Concat(members.OtherKeys)
            .Concat(row.LabelTexts().Select((label, place) => (label, place)));
        _index = new KeyIndex(names, importer.Setting.Style.IgnoresCase, _json.Cells);
        _otherKeys = Array.Exists(_slots, slot => slot.Type.Root() == BaseTypes.Option) ? [] : null;
        _keys = new KeyCache(_json, NumberOf);
    }

    public Ty.Row Row { get; }

    public Value Read(int node)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, node);
        }

        var fields = _json.KindOf(node) == JsonKind.Object
            ? _importer.NewFields(_slots.Length)
            : throw _importer.Faults.Mismatch(node, _type);
        var (position, filled) = (0, 0);
        foreach (var key in _json.Keys(node))
        {
            var place = _keys.NumberOf(key, position++);
            if (place >= 0 && _slotOfPlace[place] is not None and var slot)
            {
                while (fields[slot].Reference is not null)
                {
                    slot = _slots[slot].NextOfKey is not None and var next
                        ? next
                        : throw _importer.Faults.RepeatedKey(node, key);
                }

                fields[slot] = (_slots[slot].Reader ??= ReaderOf(_slots[slot]))(key + 1);
                filled++;
            }
            else if (place < 0 && _importer.Setting.Style.RefusesOtherKeys)
            {
                throw _importer.Faults.UnknownKey(node, key);
            }
        }

        if (filled < fields.Length)
        {
            FillMissing(node, fields, hasOtherKeys: filled < position);
        }

        return _importer.Setting.Input?.IsKept(node) is true
            ? Value.Of(new InputRecord(this, node, fields))
            : Value.Tuple(fields);
    }

    /// <summary>The slot of a place, or null if the field is unread.</summary>
    public int? SlotOf(int place) => _slotOfPlace[place] is not None and var slot ? slot : null;

    /// <summary>
    /// The place of each key of a kept object, with its value's node; then those of the missing slots.
    /// </summary>
    public List<(int Place, int Node)> Members(int node)
    {
        List<(int Place, int Node)> members = [];
        foreach (var key in _json.Keys(node))
        {
            members.Add((_keys.NumberOf(key, members.Count), key + 1));
        }

        var missing = _slots.Select(slot => slot.Place).Except(members.Select(member => member.Place)).ToList();
        members.AddRange(missing.Select(place => (place, OpenInput.Absent)));
        return members;
    }

    /// <summary>
    /// The node at each place of a kept object. A record cannot hold a key twice, though its text can.
    /// </summary>
    public int[] Nodes(int node)
    {
        var (nodes, position) = (new int[Row.Count], 0);
        Array.Fill(nodes, OpenInput.Absent);
        foreach (var key in _json.Keys(node))
        {
            ref var value = ref nodes[_keys.NumberOf(key, position++)];
            value = value == OpenInput.Absent ? key + 1 : throw _importer.Faults.RepeatedKey(node, key);
        }

        return nodes;
    }

    private int NumberOf(string key)
    {
        if (_index.Find(key) is { } place)
        {
            return place;
        }

        // Other keys are told apart only where a missing option may be a misspelling of one.
        _otherKeys?.TryAdd(key, ~_otherKeys.Count);
        return _otherKeys?[key] ?? None;
    }

    private JsonReader ReaderOf(Slot slot) =>
        slot.Member.Codec is { } codec ? _importer.ReaderOf(slot.Type, codec) : _importer.ReaderOf(slot.Type);

    private void FillMissing(int node, Value[] fields, bool hasOtherKeys)
    {
        var others = hasOtherKeys ? KeysWithoutSlot(node) : [];
        for (var slot = 0; slot < fields.Length; slot++)
        {
            if (fields[slot].Reference is not null)
            {
                continue;
            }

            var (key, type) = (_slots[slot].Member.Key, _slots[slot].Type);
            fields[slot] = DefaultOf(_slots[slot]) ?? throw _importer.Faults.MissingKey(
                node,
                key,
                _importer.Setting.RoleOf(type) is null ? type : null,
                others.Select(other => _json.Text(other.Key)));
            foreach (var other in others)
            {
                if (type.Root() == BaseTypes.Option && _compared.Add((slot, other.Number)))
                {
                    _importer.Faults.SuspectMisspelling(node, key, _json.Text(other.Key));
                }
            }
        }
    }

    // What a missing key stands for is what a writer with the same options would have left out.
    private static Value? DefaultOf(Slot slot) => slot.Type switch
    {
        var type when type.Root() == BaseTypes.Option => Value.None,
        _ when slot.Member.Omitted is not (JsonIgnoreCondition.WhenWritingDefault or JsonIgnoreCondition.Always) =>
            null,
        var type when type == BaseTypes.Int => Value.Of(0),
        var type when type == BaseTypes.Float => Value.Of(0.0),
        var type when type == BaseTypes.Bool => Value.Of(false),
        _ => null,
    };

    private List<(int Key, int Number)> KeysWithoutSlot(int node)
    {
        var (others, position) = (new List<(int, int)>(), 0);
        foreach (var key in _json.Keys(node))
        {
            if (_keys.NumberOf(key, position++) is var number && (number < 0 || _slotOfPlace[number] == None))
            {
                others.Add((key, number));
            }
        }

        return others;
    }

    private sealed record Slot(int Place, JsonMember Member, Ty Type)
    {
        /// <summary>The next slot that has the same key.</summary>
        public int NextOfKey { get; set; }

        public JsonReader? Reader { get; set; }
    }
}
