using System.Text;
using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>Where a conversion has got to within a value. It holds the conversion to the limits as it goes.</summary>
internal sealed class ValuePath(Budget budget)
{
    private const int StepsShown = 12;

    private readonly List<(string? Label, int Index)> _steps = [];

    /// <summary>The fields and elements that have been entered.</summary>
    public int Items { get; private set; }

    public void Enter(string label) => Enter(label, 0);

    public void Enter(int index)
    {
        budget.CheckValueSize(index + 1L);
        Enter(null, index);
    }

    public void Leave() => _steps.RemoveAt(_steps.Count - 1);

    public string From(string root) => Write(root, _steps);

    /// <summary>The path as C# or JSONPath would write it, with the middle of a long one left out.</summary>
    public static string Write(string root, IReadOnlyList<(string? Label, int Index)> steps)
    {
        var text = new StringBuilder(root);
        for (var i = 0; i < steps.Count; i++)
        {
            if (i == StepsShown / 2 && steps.Count > StepsShown)
            {
                text.Append('…');
                i = steps.Count - (StepsShown / 2);
            }

            text.Append(steps[i] switch
            {
                (null, var index) => $"[{Literals.Integer(index)}]",
                var (label, _) => RhoNotation.Lexicon.IsWord(label) ? "." + label : $"[{Literals.Quote(label)}]",
            });
        }

        return text.ToString();
    }

    private void Enter(string? label, int index)
    {
        _steps.Add((label, index));
        budget.CheckNesting(_steps.Count);
        budget.CheckHeld((long)++Items * LiveData.BytesPerNode);
    }
}
