using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>Shows the members of the objects at one record or variant type to the survey of its row.</summary>
internal sealed class RowVisitor
{
    private const int PassedOver = -1;

    private readonly InputSurvey _survey;
    private readonly OpenInput _input;
    private readonly JsonTree _json;
    private readonly bool _isRecord;
    private readonly bool _isOpen;
    private readonly RhoType? _lift;
    private readonly RowSurvey _row;
    private readonly KeyCache _keys;
    private readonly List<(RowSurvey.Column Column, Action<int>? See)> _columns = [];

    /// <param name="survey">The survey that this is part of.</param>
    /// <param name="input">The input.</param>
    /// <param name="row">The type's row.</param>
    /// <param name="isRecord">Whether the type is a record, and not a variant.</param>
    /// <param name="isOpen">Whether the row takes in the keys that the program does not name.</param>
    public RowVisitor(InputSurvey survey, OpenInput input, RhoType row, bool isRecord, bool isOpen)
    {
        (_survey, _input, _json, _isRecord, _isOpen) = (survey, input, input.Json, isRecord, isOpen);
        (_lift, row) = row is RhoType.Lift(var function, var lifted) ? (function, lifted) : (null, row);
        _row = survey.SurveyOf(row, mayBeUnread: isRecord && _lift is null);
        _keys = new KeyCache(_json, PlaceOf);
    }

    public void See(int node)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(See, node);
        }
        else if (_isRecord && _json.KindOf(node) == JsonKind.Object)
        {
            SeeRecord(node);
        }
        else if (!_isRecord && _json.OnlyKey(node) is { } key)
        {
            SeeMember(key, position: 0);
        }
        else if (!_isRecord && _json.KindOf(node) == JsonKind.String)
        {
            _keys.NumberOf(node, position: 0);
        }
    }

    private void SeeRecord(int node)
    {
        var position = 0;
        foreach (var key in _json.Keys(node))
        {
            SeeMember(key, position++);
        }

        _row.Records++;
        if (_isOpen)
        {
            _input.Keep(node);
        }
    }

    private void SeeMember(int key, int position)
    {
        if (_keys.NumberOf(key, position) is not PassedOver and var place)
        {
            var (column, see) = _columns[place];

            // Under a Lift, it is the function that says whether a field may be missing.
            column.Count += _isRecord && _lift is null ? 1 : 0;
            if (column.MayBeOption && _json.KindOf(key + 1) == JsonKind.Null)
            {
                column.HasNull = true;
            }
            else
            {
                see?.Invoke(key + 1);
            }
        }
    }

    private int PlaceOf(string key)
    {
        var place = _isOpen || _row.IsNamed(key) ? _row.PlaceOf(key) : PassedOver;
        while (_columns.Count <= place)
        {
            var column = _row.Columns.GetAt(_columns.Count).Value;
            var type = _lift is null ? column.Type : TypeFunctions.Apply(_lift, column.Type);
            _columns.Add((column, _survey.VisitorOf(type)));
        }

        return place;
    }
}
