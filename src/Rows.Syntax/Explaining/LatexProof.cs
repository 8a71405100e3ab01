namespace Rows;

/// <summary>
/// Shows a derivation as inference rules, in a LaTeX document that uses <c>mathpartir</c>. Labels are set in a
/// typewriter font, so the size of a tree is known here, and whatever would not fit a page becomes a lemma.
/// </summary>
internal sealed class LatexProof(ProofPage page)
{
    private const int PageColumns = 104;
    private const int PageLines = 70;
    private const int RuleColumns = 18;

    // A rule's name hangs to the right of its line.
    private const int TreeColumns = PageColumns - RuleColumns - 1;

    // TeX nests at most 255 groups, and each rule opens about a dozen.
    private const int DeepestTree = 14;
    private const int LabelLines = 12;
    private const int CitationLines = 2;
    private const int Gap = 2;

    private const string Preamble = """
        \documentclass{article}
        \usepackage[a4paper,margin=18mm]{geometry}
        \usepackage{amssymb,mathpartir}
        \setlength{\parindent}{0pt}
        \newcommand{\lab}[1]{\hbox{\strut#1}}
        \newcommand{\row}[1]{\hfil#1\hfil\cr}
        \newcommand{\centred}[1]{\vbox{\offinterlineskip\halign{##\cr#1}}}
        % mathpartir expands a premise once and stores it, which a template would not survive.
        \newcommand{\rows}[1]{\relax\centred{#1}}
        \newcommand{\gap}[1]{\hskip#1\fontdimen2\font}
        \renewcommand{\RightTirName}[1]{\hbox{\slshape#1}}
        \newcommand{\sym}[1]{\ensuremath{{#1}}}
        \newcommand{\heading}[1]{\par\bigskip\hbox{\normalsize\normalfont\bfseries#1}\nobreak\smallskip}
        \newcommand{\tree}[1]{\hbox to\textwidth{\hfil#1\hfil}}
        \begin{document}
        \footnotesize\ttfamily\frenchspacing\raggedbottom

        """;

    // Labels that are too long to stand in a tree, which are written out after it.
    private readonly Queue<(string Name, List<LatexText.Line> Lines)> _notes = new();

    // Lemmas that had been set before they proved too wide for their place.
    private readonly Dictionary<string, Box> _placed = [];
    private int _noteCount;

    // The source set so far, much of which may not be on the page yet.
    private long _size;

    public void Write()
    {
        page.Append(Preamble);
        WriteTree("Derivation", Place(page.Root, PageLines, 0));
        foreach (var (number, proof) in page.Lemmas())
        {
            WriteTree($"Lemma {number}", _placed.Remove(number, out var box) ? box : Place(proof, PageLines, 0));
        }

        page.Append("\\end{document}\n");
    }

    private static Box Label(LatexText.Line line) => new($"\\lab{{{line.Source}}}", line.Columns, 1);

    private static Box Label(string plain) => Label(new LatexText.Line(plain, plain.Length));

    private static Box Stack(List<Box> rows) => new(
        string.Concat(rows.Select(row => $"\\row{{{row.Source}}}%\n")),
        rows.Select(row => row.Columns).DefaultIfEmpty().Max(),
        rows.Sum(row => row.Lines),
        rows.Select(row => row.Overhang).DefaultIfEmpty().Max());

    private static string Space(int columns) => $"\\gap{{{ProofPage.Numeral(columns)}}}";

    private void WriteTree(string heading, Box tree)
    {
        page.Append($"\\heading{{{heading}}}\n\\tree{{{tree.Source}{Space(tree.Overhang)}}}\n");
        while (_notes.TryDequeue(out var note))
        {
            page.Append($"\\heading{{{note.Name}}}\n");
            note.Lines.ForEach(line => page.Append($"{Label(line).Source}\n"));
        }
    }

    // Sets a proof in at most the given number of lines, of which it has one at least.
    private Box Place(Derivation proof, int room, int depth)
    {
        var (conclusion, evidence, premises) = proof.Force();
        List<List<LatexText.Line>> labels = [Wrap(conclusion, TreeColumns)];
        if (evidence is not null)
        {
            labels.Add(Wrap("⇝ " + evidence, TreeColumns));
        }

        var own = 1 + labels.Sum(lines => lines.Count > LabelLines ? 1 : lines.Count);
        var crowded = own + (CitationLines * premises.Length) > room;
        if ((crowded && room < PageLines) || (depth >= DeepestTree && !premises.IsEmpty))
        {
            return Label($"(Lemma {page.Cite(proof)})");
        }

        var name = Fit(Wrap(proof.Rule, RuleColumns), 1).Single();
        var below = Stack([.. labels.SelectMany(lines => Fit(lines, LabelLines))]);
        page.Budget.CheckOutputSize(_size += name.Source.Length + below.Source.Length);
        var above = Stack(crowded ? [CiteAll(premises)] : PlaceAll(premises, room - own, depth + 1));
        return new Box(
            $"$\\inferrule*[Right={{{name.Source}}}]{{\\rows{{%\n{above.Source}}}}}{{\\rows{{{below.Source}}}}}$",
            Math.Max(above.Columns, below.Columns),
            above.Lines + own,
            Math.Max(above.Overhang, 1 + name.Columns),
            HasPremises: !premises.IsEmpty);
    }

    // Premises stand side by side while they fit. Each leaves room to cite every later one in a row of its own.
    private List<Box> PlaceAll(ImmutableArray<Derivation> premises, int room, int depth)
    {
        List<Box> rows = [];
        foreach (var (index, premise) in premises.Index())
        {
            var reserved = (CitationLines * (premises.Length - index)) - 1;
            var box = Place(premise, room - rows.Sum(row => row.Lines) - reserved, depth);
            if (index > 0 && box.HasPremises && !FitsBeside(box))
            {
                // One tree under another would read as a single tree.
                var number = page.Cite(premise);
                _placed[number] = box;
                box = Label($"(Lemma {number})");
            }

            if (index > 0 && FitsBeside(box))
            {
                var last = rows[^1];
                rows[^1] = new Box(
                    last.Source + Space(last.Overhang + Gap) + box.Source,
                    Beside(box),
                    Math.Max(last.Lines, box.Lines),
                    box.Overhang);
            }
            else
            {
                rows.AddRange(index > 0 ? [Label(""), box] : [box]);
            }
        }

        return rows;

        int Beside(Box box) => rows[^1].Columns + rows[^1].Overhang + Gap + box.Columns;

        bool FitsBeside(Box box) => Beside(box) <= TreeColumns;
    }

    private Box CiteAll(ImmutableArray<Derivation> premises)
    {
        var numbers = ImmutableArray.CreateRange(premises, page.Cite);
        return Label($"(Lemmas {numbers[0]} to {numbers[^1]})");
    }

    private List<LatexText.Line> Wrap(string text, int columns) => LatexText.Wrap(text, columns, page.Budget);

    private IEnumerable<Box> Fit(List<LatexText.Line> lines, int most)
    {
        if (lines.Count <= most)
        {
            return lines.Select(Label);
        }

        var name = $"Note {ProofPage.Numeral(++_noteCount)}";
        _notes.Enqueue((name, lines));
        return [Label($"({name})")];
    }

    /// <summary>LaTeX source, and the most space that it takes. Names of rules hang over its right edge.</summary>
    private readonly record struct Box(
        string Source, int Columns, int Lines, int Overhang = 0, bool HasPremises = false);
}
