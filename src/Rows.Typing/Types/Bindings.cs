namespace Rows.Typing;

/// <summary>
/// The names in scope during one walk. A binding hides an earlier one of its name until it is dropped.
/// </summary>
internal sealed class Bindings<T>
    where T : class
{
    private readonly Dictionary<string, T?> _current = [];
    private readonly Stack<(string Name, T? Hidden)> _history = [];

    /// <summary>A mark to give to <see cref="DropTo"/>.</summary>
    public int Count => _history.Count;

    public IEnumerable<string> Names => _history.Select(entry => entry.Name);

    public T? this[string name] => _current.GetValueOrDefault(name);

    public void Bind(string name, T value)
    {
        _history.Push((name, this[name]));

        // The wildcard binds nothing.
        _current[name] = name == "_" ? null : value;
    }

    public void DropTo(int count)
    {
        while (_history.Count > count)
        {
            var (name, hidden) = _history.Pop();
            _current[name] = hidden;
        }
    }
}
