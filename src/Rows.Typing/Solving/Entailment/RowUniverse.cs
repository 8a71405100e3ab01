namespace Rows.Typing.Solving.Entailment;

/// <summary>One row of a closure, with the facts that it stands in.</summary>
internal sealed class RowNode(Ty row)
{
    public Ty Row { get; } = row;

    /// <summary>The row, if it is a literal whose labels are all literal.</summary>
    public Ty.Row? Literal { get; } = LiteralRows.Keyed(row);

    /// <summary>The sum of its fields' hashes, so that those of two operands add up to their result's.</summary>
    public int Checksum { get; } = row is Ty.Row literal
        ? literal.Labels.Zip(literal.Types, HashCode.Combine).Aggregate(0, (sum, hash) => unchecked(sum + hash))
        : 0;

    /// <summary>Whether the goal mentions it.</summary>
    public bool IsSought { get; set; }

    /// <summary>The rows that lie in it, each with the proof.</summary>
    public OrderedDictionary<RowNode, Evidence> Below { get; } = [];

    public List<RowNode> Above { get; } = [];

    public List<RowTriple> AsLeft { get; } = [];

    public List<RowTriple> AsRight { get; } = [];

    public List<RowTriple> AsWhole { get; } = [];

    public List<RowTriple> As(RowSide side) => side == RowSide.Left ? AsLeft : AsRight;
}

/// <summary>A combination of three rows of a closure.</summary>
/// <param name="Left">The left operand.</param>
/// <param name="Right">The right operand.</param>
/// <param name="Whole">The result.</param>
/// <param name="Proof">Why it holds.</param>
/// <param name="IsAxiom">Whether it holds with no given: its rows are literal, or one is empty.</param>
internal sealed record RowTriple(RowNode Left, RowNode Right, RowNode Whole, Evidence Proof, bool IsAxiom)
{
    public RowNode Operand(RowSide side) => side == RowSide.Left ? Left : Right;

    public RowNode Other(RowSide side) => side == RowSide.Left ? Right : Left;
}

/// <summary>
/// The rows that a closure speaks of. Where fields may move, literal rows that differ only in their order are one node.
/// </summary>
internal sealed class RowUniverse(CheckedTheory theory, bool commutes)
{
    private readonly Dictionary<Ty, RowNode> _nodes = [];
    private readonly Dictionary<string, List<RowNode>> _byKey = [];
    private readonly HashSet<int> _checksums = [];
    private readonly List<RowNode> _literals = [];

    /// <summary>The nodes, oldest first.</summary>
    public List<RowNode> Nodes { get; } = [];

    public RowNode? Find(Ty row) => _nodes.GetValueOrDefault(KeyOf(row));

    public RowNode Add(Ty row)
    {
        var key = KeyOf(row);
        if (!_nodes.TryGetValue(key, out var node))
        {
            Nodes.Add(_nodes[key] = node = new RowNode(row));
            _checksums.Add(node.Checksum);
            _literals.AddRange(node.Literal is { Count: > 0 } ? [node] : []);
            foreach (var label in node.Literal?.Keys!.Distinct() ?? [])
            {
                _byKey.TryAdd(label, []);
                _byKey[label].Add(node);
            }
        }

        return node;
    }

    /// <summary>
    /// A quick test of whether what one literal row has besides another could be a row of the closure.
    /// </summary>
    public bool MayHaveDifference(RowNode whole, RowNode part) =>
        _checksums.Contains(unchecked(whole.Checksum - part.Checksum));

    /// <summary>Other literal rows of its kind, among them all that share a label with one.</summary>
    public List<RowNode> Overlapping(RowNode node)
    {
        var sharing = node.Literal?.Keys!.Select(key => _byKey[key]).ToList() ?? [];
        var candidates = sharing.Sum(nodes => nodes.Count) > _literals.Count
            ? _literals
            : sharing.SelectMany(nodes => nodes).Distinct();
        return [.. candidates
            .Where(other => other != node && Kind.AreEqual(other.Row.Kind, node.Row.Kind))];
    }

    /// <summary>A containment or a combination, restated for the rows that stand for its own.</summary>
    public (RowNode[] Nodes, Evidence Proof) Restate(Evidence fact)
    {
        var rows = fact.Conclusion.Zonk() is Ty.Split split
            ? split.Combination.Rows
            : fact.Conclusion.Zonk().Parts[1..];
        var nodes = Array.ConvertAll(rows, Add);
        ImmutableArray<int>? Map(int i) =>
            nodes[i].Row.Equals(rows[i]) ? null : theory.Permute(nodes[i].Literal!.Keys!, ((Ty.Row)rows[i]).Keys!);
        if (rows is not [var part, var whole])
        {
            return (nodes, Proofs.Permute(fact, Array.ConvertAll(nodes, node => node.Row), [Map(0), Map(1), Map(2)]));
        }

        fact = Map(0) is { } into ? Proofs.Trans(Proofs.Concrete(nodes[0].Literal!, (Ty.Row)part, into), fact) : fact;
        return (nodes, Map(1) is { } back
            ? Proofs.Trans(fact, Proofs.Concrete((Ty.Row)whole, nodes[1].Literal!, IndexMaps.Invert(back)))
            : fact);
    }

    private Ty KeyOf(Ty row) =>
        commutes && row is Ty.Row { Keys: { } keys } literal && literal.Sorted() is var sorted && sorted != literal
        && theory.Permute(keys, sorted.Keys!) is not null
            ? sorted
            : row;
}
