using System.Text;
using Rows.Syntax;
using Rows.Typing;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Bridge;

/// <summary>
/// Finds one type for all the values of a type variable, in as much detail as the program demands. Where values that it
/// reads differ in kind, the first decides, and <see cref="JsonImporter"/> reports the first of another kind.
/// </summary>
internal sealed class ValueSurvey(OpenInput input, Demand demand)
{
    private readonly JsonTree _json = input.Json;
    private readonly bool _isRead = demand.IsRead;
    private readonly bool _isComputed = demand.Classes.Contains("Num");
    private JsonKind? _kind;
    private int _first;
    private int _count;
    private bool _isOptional;
    private bool _isMixed;
    private bool _hasFraction;
    private bool _fitsFloat = true;
    private ValueSurvey? _items;
    private OrderedDictionary<string, ValueSurvey>? _fields;
    private KeyCache? _keys;
    private ObjectOrder? _order;
    private int _objects;

    /// <summary>Notes that an object lacks the field.</summary>
    public void Miss() => _isOptional = true;

    public void See(int node)
    {
        var kind = _json.KindOf(node);
        _count++;
        _isOptional |= kind == JsonKind.Null;
        if (!_isRead || kind == JsonKind.Null)
        {
            return;
        }

        if (_kind is null)
        {
            (_kind, _first) = (kind, node);
        }

        _isMixed |= kind != _kind;
        switch (kind)
        {
            case JsonKind.Number:
                input.Keep(node);
                SeeNumber(_json.Written(node));
                break;
            case JsonKind.String when _isComputed && _json.Cells?.NumberOf(node) is { } number:
                SeeNumber(Encoding.ASCII.GetBytes(number));
                break;
            case JsonKind.Array or JsonKind.Object when kind == _kind:
                SeeParts(node);
                break;
        }
    }

    /// <summary>The type. Warnings about the choice are added to the list.</summary>
    public RhoType Decide(List<Diagnostic> warnings)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Decide, warnings);
        }

        // Arithmetic needs a number everywhere, and so the reader will say where there is none.
        if (_isComputed && _kind is not (JsonKind.Array or JsonKind.Object))
        {
            return Con(_hasFraction ? BaseTypes.Float.Name : BaseTypes.Int.Name);
        }

        if (_kind == JsonKind.String && demand.Classes.Contains("Ord")
            && _json.Cells?.TextAmongNumbers(_first) is { } cell)
        {
            warnings.Add(JsonErrors.OrderedAsText(_json.SpanOf(cell), JsonMismatches.Describe(_json, cell)));
        }

        var type = _kind switch
        {
            _ when !_isRead || (_isMixed && demand.Classes.Count == 0) => InputTypes.TypeOf(InputRole.Json),
            null => Pi(Row(), N),
            JsonKind.Bool => Con(BaseTypes.Bool.Name),
            JsonKind.String => Con(BaseTypes.String.Name),
            JsonKind.Number when !_hasFraction => Con(BaseTypes.Int.Name),
            JsonKind.Number when !_fitsFloat && InputTypes.Serves(InputRole.Number, demand) =>
                InputTypes.TypeOf(InputRole.Number),
            JsonKind.Number => Con(BaseTypes.Float.Name),
            JsonKind.Array => Con(BaseTypes.List.Name, _items!.Decide(warnings)),
            _ when _order is not null => InputTypes.TypeOf(InputRole.Object),
            _ => Pi(Row([.. _fields!.Select(field => Field(field.Key, DecideField(field.Value, warnings)))]), N),
        };
        return _isOptional ? Con(BaseTypes.Option.Name, type) : type;
    }

    private RhoType DecideField(ValueSurvey field, List<Diagnostic> warnings)
    {
        field._isOptional |= field._count < _objects;
        return field.Decide(warnings);
    }

    private void SeeNumber(ReadOnlySpan<byte> number)
    {
        var isInt = JsonNumbers.IsInt(number, out var whole);
        _hasFraction |= !isInt;
        _fitsFloat = _fitsFloat && (isInt ? JsonNumbers.FitsFloat(whole) : JsonNumbers.FitsFloat(number));
    }

    private void SeeParts(int node)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(SeeParts, node);
        }
        else if (_kind == JsonKind.Array)
        {
            _items ??= new ValueSurvey(input, demand);
            foreach (var item in _json.Items(node))
            {
                _items.See(item);
            }
        }
        else if (_order is not null || (_fields is null && InputTypes.Serves(InputRole.Object, demand)))
        {
            input.SortKeys[node] = (_order ??= new ObjectOrder(_json, input.SortsRows)).KeyOf(node);
        }
        else
        {
            (_fields, _keys) = (_fields ?? [], _keys ?? new KeyCache(_json, PlaceOf));
            input.Keep(node);
            _objects++;
            var position = 0;
            foreach (var key in _json.Keys(node))
            {
                _fields.GetAt(_keys.NumberOf(key, position++)).Value.See(key + 1);
            }
        }
    }

    private int PlaceOf(string key)
    {
        var label = NormalForms.Compose(key);
        if (!_fields!.TryGetValue(label, out _, out var place))
        {
            _fields.TryAdd(label, new ValueSurvey(input, demand), out place);
        }

        return place;
    }
}
