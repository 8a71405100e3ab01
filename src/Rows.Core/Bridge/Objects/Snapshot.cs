using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Rows.Bridge;

/// <summary>
/// What the objects of a value stored when it crossed. A program reads its values late, and one of the host's functions
/// may change an object before that. No getter is called, and nothing is converted or checked.
/// </summary>
internal sealed class Snapshot
{
    private readonly object _root;
    private object? _rootState;

    // Each record's shallow copy, and each list's items.
    private Dictionary<object, object>? _states;
    private Dictionary<object, Array>? _items;
    private Stack<(object Host, HostShape Shape)>? _pending;

    private Snapshot(object root) => _root = root;

    public static Snapshot? Take(object? host, HostShape shape, Limits limits)
    {
        if (host is null)
        {
            return null;
        }

        var snapshot = new Snapshot(host);
        snapshot.Visit(host, shape, limits);
        while (snapshot._pending?.TryPop(out var next) is true)
        {
            snapshot.Visit(next.Host, next.Shape, limits);
        }

        return snapshot;
    }

    public object? StateOf(object host) => host == _root ? _rootState : _states?.GetValueOrDefault(host);

    public Array? ItemsOf(object host) => _items?.GetValueOrDefault(host);

    private void Visit(object host, HostShape shape, Limits limits)
    {
        switch (shape)
        {
            case HostShape.Option option when option.Holds(host, out var content):
                Later(content, option.Content);
                break;
            case HostShape.Newtype newtype:
                Later(host, newtype.Content);
                break;
            case HostShape.Hierarchy hierarchy when hierarchy.TagOf(host) is >= 0 and var tag:
                Later(host, hierarchy.Cases[tag].Shape);
                break;
            case HostShape.Record record when StateOf(host) is null:
                VisitRecord(host, record);
                break;
            case HostShape.List list when ItemsOf(host) is null && !list.IsDefault(host):
                VisitList(host, list, limits);
                break;
        }
    }

    [SuppressMessage("Usage", "CA1816", Justification = "What the copy holds still belongs to the original.")]
    private void VisitRecord(object host, HostShape.Record record)
    {
        var state = record.HasVariableField ? HostCopier.Shallow(host) : host;
        if (state != host)
        {
            GC.SuppressFinalize(state);
        }

        if (host == _root)
        {
            _rootState = state;
        }
        else
        {
            (_states ??= new(ReferenceEqualityComparer.Instance))[host] = state;
        }

        foreach (var field in record.ChangingFields)
        {
            Later(field.IsStoredIn(host, record) ? field.Read(state) : null, field.Shape);
        }
    }

    // A list that is too long for a program to read needs no copy. Nor is a sequence in a property run unasked.
    private void VisitList(object host, HostShape.List list, Limits limits)
    {
        if (HostLists.CountOf(host) is { } count ? count > limits.ValueSize : host != _root)
        {
            return;
        }

        var items = host is Array array
            ? (Array)array.Clone()
            : StackThread.OnCaller(sequence => HostLists.Read(sequence, list, limits), host);
        (_items ??= new(ReferenceEqualityComparer.Instance))[host] = items;
        foreach (var item in list.Element.CanChange ? items : (IEnumerable)Array.Empty<object>())
        {
            Later(item, list.Element);
        }
    }

    private void Later(object? host, HostShape shape)
    {
        if (host is not null && shape.CanChange)
        {
            (_pending ??= []).Push((host, shape));
        }
    }
}
