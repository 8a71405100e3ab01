using System.Globalization;
using System.Text;
using Rows.Syntax;
using static System.FormattableString;

namespace Rows.Directed;

/// <summary>
/// Draws a sequent with its hypotheses above and its goal below. Each wire runs from its contravariant end to its
/// covariant one, so the three zones are cups, lines and caps. The wire of a bound variable is dashed.
/// </summary>
internal sealed class WireDiagram
{
    // Put around each variable in the printed text. No name holds it.
    private const char Mark = '\uE000';

    private const int FontSize = 15;
    private const int Advance = 9;
    private const int Margin = 8;
    private const int LineHeight = 20;
    private const int DeepestBend = 64;

    private static readonly string[] Colours = ["#2a7fd4", "#d9730d", "#1f9d63", "#c0439a", "#8468d8", "#d0453f"];

    private readonly Budget _budget;
    private readonly Goal _goal;
    private readonly OrderedDictionary<Wire, List<End>> _wires = [];
    private readonly List<Run> _runs = [];

    public WireDiagram(DirectedSequent sequent, DirectedContext context, Budget budget)
    {
        _budget = budget;
        _goal = new Formation(context, budget).Sequent(sequent);
        var hypotheses = sequent.Hypotheses.Select(one => $"{one.Name} : {Marked(one.Type)}");
        Lay(string.Join(",  ", hypotheses), _goal.Hypotheses.Select(one => one.Type), isAbove: true);
        Lay($"⊢ {Marked(sequent.Goal)}", [_goal.Conclusion], isAbove: false);
    }

    public bool HasWires => _wires.Count > 0;

    /// <summary>Δ₁ if both ends of the wire are in hypotheses, Δ₂ if both are in the goal, and Φ otherwise.</summary>
    public string ZoneOf(string name) => _wires[_goal.Wires.Find(name, default)].Count(end => end.Run.IsAbove) switch
    {
        2 => "Δ₁",
        1 => "Φ",
        _ => "Δ₂",
    };

    public string Draw()
    {
        var top = _runs.Exists(run => run.IsAbove) ? LineHeight : 0;
        var crosses = _wires.Values.Any(ends => ends[0].Run.IsAbove != ends[1].Run.IsAbove);
        var bends = Deepest(isAbove: true) + Deepest(isAbove: false) + Margin;
        var bottom = top + Math.Max(crosses ? 3 * LineHeight : 0, bends);
        var (width, height) = (_runs.Max(run => run.Left + run.Width) + Margin, bottom + LineHeight + Margin);
        var svg = new StringBuilder();
        Add($"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' role='img' ");
        Add($"font-family='monospace' font-size='{FontSize}'><title>The wires of the sequent</title>");
        foreach (var run in _runs)
        {
            var colour = run.Wire is null ? "currentColor" : ColourOf(run.Wire);
            Add($"<text x='{run.Left}' y='{(run.IsAbove ? top - 6 : bottom + 14)}' textLength='{run.Width}' ");
            Add($"fill='{colour}'>{HtmlProof.Escape(run.Text.Replace(' ', '\u00A0'))}</text>");
        }

        foreach (var (wire, ends) in _wires)
        {
            var (from, to) = ends[0].IsCovariant ? (ends[1].Run, ends[0].Run) : (ends[0].Run, ends[1].Run);
            var bend = from.IsAbove == to.IsAbove ? Bend(ends) * 4 / 3 : (bottom - top) / 2;
            var dashes = _goal.Wires.Contains(wire) ? "" : " stroke-dasharray='4 3'";
            var (start, tip, colour) = (from.Middle, to.Middle, ColourOf(wire));
            Add($"<path d='M{start} {Y(from, 0)}C{start} {Y(from, bend)} {tip} {Y(to, bend)} {tip} {Y(to, 6)}' ");
            Add($"fill='none' stroke='{colour}' stroke-width='1.6'{dashes}/>");
            Add($"<polygon points='{tip},{Y(to, 0)} {tip - 4},{Y(to, 7)} {tip + 4},{Y(to, 7)}' fill='{colour}'/>");
        }

        return svg.Append("</svg>").ToString();

        void Add(FormattableString text) => _budget.CheckOutputSize(svg.Append(Invariant(text)).Length);

        // The height at some distance inwards from the line that a run is on.
        long Y(Run run, long inwards) => run.IsAbove ? top + inwards : bottom - inwards;
    }

    // A wider arc is deeper, so that arcs within arcs stay apart.
    private static long Bend(List<End> ends) =>
        Math.Min(DeepestBend, 6 + (long)(2 * Math.Sqrt(ends[1].Run.Middle - ends[0].Run.Middle)));

    private long Deepest(bool isAbove) => _wires.Values
        .Where(ends => ends.TrueForAll(end => end.Run.IsAbove == isAbove)).Select(Bend).DefaultIfEmpty().Max();

    private string ColourOf(Wire wire) => Colours[_wires.IndexOf(wire) % Colours.Length];

    private string Marked(DirectedType type)
    {
        var marked = type.Rewrite<DirectedObject>(
            term => term is DirectedObject.Var(var name) ? new DirectedObject.Var(Mark + name + Mark) : term);
        return Layout.Render(marked.ToDoc(PrintOptions.Default with { Unicode = true }), int.MaxValue, _budget);
    }

    // Every second piece of the text is a variable, and they come in the order in which a walk meets their ends.
    private void Lay(string text, IEnumerable<Formula> formulas, bool isAbove)
    {
        var places = new Queue<Place>(Shape.Walk(formulas).OfType<Place>().Where(place => place.Wire is not null));
        long left = Margin;
        foreach (var (index, piece) in text.Split(Mark).Index().Where(piece => piece.Item.Length > 0))
        {
            var place = index % 2 == 1 ? places.Dequeue() : null;
            var run = new Run(
                piece, left, (long)Advance * new StringInfo(piece).LengthInTextElements, isAbove, place?.Wire);
            _runs.Add(run);
            left += run.Width;
            if (place?.Wire is { } wire)
            {
                _wires.TryAdd(wire, []);
                _wires[wire].Add(new End(run, wire[Variance.Covariant] == place));
            }
        }
    }

    /// <summary>A piece of text in one colour.</summary>
    private sealed record Run(string Text, long Left, long Width, bool IsAbove, Wire? Wire)
    {
        public long Middle => Left + (Width / 2);
    }

    private sealed record End(Run Run, bool IsCovariant);
}
