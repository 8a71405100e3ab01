using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Names the binders of a type that is being shown, apart from each other and from its free variables.
/// </summary>
internal sealed class BinderNames(Ty type)
{
    private readonly List<(string Name, string Stem)> _bound = [];
    private readonly HashSet<int> _used = [];
    private readonly HashSet<string> _taken = [.. type.Variables().Select(variable => variable.Name)];
    private readonly Dictionary<string, int> _suffixes = [];

    public void Enter(string wanted)
    {
        var stem = wanted == "_" ? "a" : wanted;
        var name = stem;
        while (!_taken.Add(name))
        {
            name = stem + Literals.Integer(_suffixes[stem] = _suffixes.GetValueOrDefault(stem) + 1);
        }

        _bound.Add((name, stem));
    }

    public string Use(Ty.Bound variable)
    {
        var level = _bound.Count - 1 - variable.Index;
        _used.Add(level);
        return _bound[level].Name;
    }

    /// <summary>Ends the innermost binder's scope.</summary>
    public (string Name, bool IsUsed) Leave()
    {
        var (name, stem) = _bound[^1];
        _bound.RemoveAt(_bound.Count - 1);
        _taken.Remove(name);
        _suffixes.Remove(stem);
        return (name, _used.Remove(_bound.Count));
    }
}
