namespace Rows;

/// <summary>
/// Shows a derivation as inference rules, in a document that needs only the base of LaTeX. Labels are set in a
/// typewriter font, so the size of a tree is known here, and whatever would not fit a page becomes a lemma.
/// </summary>
internal sealed class LatexProof(ProofPage page)
{
    private const int PageColumns = 104;
    private const int PageLines = 70;
    private const int RuleColumns = 24;
    private const int LabelLines = 12;
    private const int CitationLines = 2;
    private const int Gap = 4;

    private const string Preamble = """
        \documentclass{article}
        \usepackage[a4paper,margin=18mm]{geometry}
        \usepackage{amssymb}
        \setlength{\parindent}{0pt}
        \newcommand{\lab}[1]{\hbox{\strut#1}}
        \newcommand{\row}[1]{\hfil#1\hfil\cr}
        \newcommand{\rows}[1]{\vbox{\offinterlineskip\halign{##\cr#1}}}
        \newcommand{\gap}{\hskip2em}
        \newcommand{\sym}[1]{\ensuremath{{#1}}}
        % \infer{rule}{rows of premises}{rows of the conclusion}
        \newcommand{\infer}[3]{\vbox{\offinterlineskip
          \setbox0\rows{#2}\setbox2\rows{#3}\setbox4\hbox{\ \slshape#1}%
          \dimen0=\dimexpr\wd2+\wd4\relax \ifdim\wd0>\dimen0 \dimen0=\wd0 \fi
          \hbox to\dimen0{\hss\box0\hss}%
          \hbox to\dimen0{\leaders\hrule height2.4pt depth-2pt\hfill\copy4}%
          \hbox to\dimen0{\hss\box2\hss\kern\wd4}}}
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
        WriteTree("Derivation", Place(page.Root, PageLines));
        foreach (var (number, proof) in page.Lemmas())
        {
            WriteTree($"Lemma {number}", _placed.Remove(number, out var box) ? box : Place(proof, PageLines));
        }

        page.Append("\\end{document}\n");
    }

    private static Box Label(LatexText.Line line) => new($"\\lab{{{line.Source}}}", line.Columns, 1);

    private static Box Label(string plain) => Label(new LatexText.Line(plain, plain.Length));

    private static Box Stack(List<Box> rows) => new(
        string.Concat(rows.Select(row => $"\\row{{{row.Source}}}%\n")),
        rows.Select(row => row.Columns).DefaultIfEmpty().Max(),
        rows.Sum(row => row.Lines));

    private void WriteTree(string heading, Box tree)
    {
        page.Append($"\\heading{{{heading}}}\n\\tree{{{tree.Source}}}\n");
        while (_notes.TryDequeue(out var note))
        {
            page.Append($"\\heading{{{note.Name}}}\n");
            note.Lines.ForEach(line => page.Append($"{Label(line).Source}\n"));
        }
    }

    // Sets a proof in at most the given number of lines, of which it has one at least.
    private Box Place(Derivation proof, int room)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Place, proof, room);
        }

        var (conclusion, evidence, premises) = proof.Force();
        var rule = Wrap(proof.Rule, RuleColumns);
        var width = PageColumns - 1 - (rule.Count == 1 ? rule[0].Columns : RuleColumns);
        List<List<LatexText.Line>> labels = [Wrap(conclusion, width)];
        if (evidence is not null)
        {
            labels.Add(Wrap("⇝ " + evidence, width));
        }

        var own = 1 + labels.Sum(lines => lines.Count > LabelLines ? 1 : lines.Count);
        var crowded = own + (CitationLines * premises.Length) > room;
        if (crowded && room < PageLines)
        {
            return Label($"(Lemma {page.Cite(proof)})");
        }

        var name = Fit(rule, 1).Single();
        var below = Stack([.. labels.SelectMany(lines => Fit(lines, LabelLines))]);
        page.Budget.CheckOutputSize(_size += name.Source.Length + below.Source.Length);
        var above = Stack(crowded ? [CiteAll(premises)] : PlaceAll(premises, room - own));
        return new Box(
            $"\\infer{{{name.Source}}}{{%\n{above.Source}}}{{{below.Source}}}",
            Math.Max(above.Columns, below.Columns + 1 + name.Columns),
            above.Lines + own,
            HasPremises: !premises.IsEmpty);
    }

    // Premises stand side by side while they fit. Each leaves room to cite every later one in a row of its own.
    private List<Box> PlaceAll(ImmutableArray<Derivation> premises, int room)
    {
        List<Box> rows = [];
        foreach (var (index, premise) in premises.Index())
        {
            var reserved = (CitationLines * (premises.Length - index)) - 1;
            var box = Place(premise, room - rows.Sum(row => row.Lines) - reserved);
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
                    $"{last.Source}\\gap{box.Source}",
                    last.Columns + Gap + box.Columns,
                    Math.Max(last.Lines, box.Lines));
            }
            else
            {
                rows.AddRange(index > 0 ? [Label(""), box] : [box]);
            }
        }

        return rows;

        bool FitsBeside(Box box) => rows[^1].Columns + Gap + box.Columns <= PageColumns;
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

    /// <summary>LaTeX source, and the most space that it takes.</summary>
    private readonly record struct Box(string Source, int Columns, int Lines, bool HasPremises = false);
}
