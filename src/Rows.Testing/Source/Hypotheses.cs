namespace Rows.Testing;

/// <summary>
/// The variables and givens of a signature, some of what follows from them, and types at which they all hold. It
/// starts from a literal row, takes rows out of that, and hides most of them behind variables; so the givens are
/// satisfiable by construction.
/// </summary>
/// <typeparam name="T">The types of the calculus.</typeparam>
internal abstract class Hypotheses<T>(Choices choices, RowShapes shapes)
    where T : class
{
    public List<T> Givens { get; } = [];

    /// <summary>Constraints that follow from the givens, each by a rule of entailment.</summary>
    public List<T> Consequences { get; } = [];

    /// <summary>Every row that was named, and the literal that it stands for.</summary>
    public List<(T Row, List<Field<T>> Fields)> Rows { get; } = [];

    protected Choices Choices => choices;

    protected RowShapes Shapes => shapes;

    /// <summary>The ways to relate rows that both calculi have. Each takes the largest row, and its fields.</summary>
    protected Action<T, List<Field<T>>>[] Patterns => IsDirected
        ? [Chain, Halves, Fields, Regrouped, Reordered]
        : [Chain, Halves, Fields, Regrouped, Reordered, Nested];

    /// <summary>Whether containment is from one end of a row, so that ContainConcat does not hold.</summary>
    protected virtual bool IsDirected => false;

    /// <summary>The fields in another order, where the constraints allow one.</summary>
    protected abstract List<Field<T>> Reorder(List<Field<T>> fields);

    protected abstract T RowVariable(List<Field<T>> fields);

    protected abstract T Literal(IEnumerable<Field<T>> fields);

    /// <summary>The row of one field, whose label and type may each be a variable.</summary>
    protected abstract T Singleton(Field<T> field);

    protected abstract T Contain(T part, T whole);

    protected abstract T Concat(T left, T right, T whole);

    /// <summary>The same containment or combination where fields may move.</summary>
    protected abstract T Commuting(T constraint);

    protected T Name(List<Field<T>> fields, bool mayBeLiteral = true)
    {
        fields = Reorder(fields);
        return Keep(mayBeLiteral && choices.OneIn(6) ? Literal(fields) : RowVariable(fields), fields);
    }

    protected T Keep(T row, List<Field<T>> fields)
    {
        Rows.Add((row, fields));
        return row;
    }

    // ρ ≲ ρ    ⟨⟩ ≲ ρ    ⟨⟩ ⊙ ρ ~ ρ    ρ ⊙ ⟨⟩ ~ ρ
    protected void AddTrivial()
    {
        var (row, empty) = (choices.OneOf(Rows).Row, Literal([]));
        Consequences.Add(
            choices.OneOf(Contain(row, row), Contain(empty, row), Concat(empty, row, row), Concat(row, empty, row)));
    }

    // a ≲ b    b ≲ c  ⟹  a ≲ c
    private void Chain(T whole, List<Field<T>> fields)
    {
        var between = shapes.Within(fields);
        var (middle, part) = (Name(between), Name(shapes.Within(between)));
        Givens.AddRange(Contain(middle, whole), Contain(part, middle));
        Consequences.AddRange(Contain(part, whole), Contain(part, middle));
    }

    // a ⊙ b ~ c  ⟹  a ≲ c    b ⊙c a ~ c
    private void Halves(T whole, List<Field<T>> fields)
    {
        var (first, second) = shapes.Cut(Reorder(fields));
        var (left, right) = (Name(first), Name(second));
        Givens.Add(Concat(left, right, whole));
        Consequences.AddRange(Givens[^1], Contain(left, whole));
        if (shapes.Theory.AllowsSwap)
        {
            Consequences.AddRange(Commuting(Concat(right, left, whole)), Contain(right, whole));
        }
    }

    // ⟨lᵢ ▹ τᵢ⟩ ≲ ρ for each i  ⟹  ⟨l₁ ▹ τ₁, …⟩ ≲c ρ
    private void Fields(T whole, List<Field<T>> fields)
    {
        var known = shapes.Within(fields);
        var hides = choices.OneIn(2);
        foreach (var field in known)
        {
            Givens.Add(Contain(Keep(hides ? Singleton(field) : Literal([field]), [field]), whole));
            Consequences.Add(Givens[^1]);
        }

        if (!hides)
        {
            Consequences.Add(Commuting(Contain(Literal(shapes.Permute(known)), whole)));
        }
    }

    // a ⊙ b ~ c    d ⊙ e ~ f    a ≲ d    b ≲ e  ⟹  c ≲ f
    private void Nested(T whole, List<Field<T>> fields)
    {
        var (first, second) = shapes.Cut(Reorder(fields));
        var (inFirst, inSecond) = (shapes.Within(first), shapes.Within(second));
        var (a, b, d, e) = (Name(inFirst), Name(inSecond), Name(first), Name(second));
        var part = Name([.. inFirst, .. inSecond]);
        Givens.AddRange(Concat(a, b, part), Concat(d, e, whole), Contain(a, d), Contain(b, e));
        Consequences.Add(Contain(part, whole));
    }

    // a ⊙ b ~ ab    b ⊙ c ~ bc  ⟹  a ⊙ bc ~ abc exactly when ab ⊙ c ~ abc
    private void Regrouped(T whole, List<Field<T>> fields)
    {
        var (first, rest) = shapes.Cut(Reorder(fields));
        var (second, third) = shapes.Cut(rest);
        var (a, b, c, ab, bc) = (Name(first), Name(second), Name(third), Name([.. first, .. second]), Name(rest));
        var both = choices.Shuffle([Concat(a, bc, whole), Concat(ab, c, whole)]);
        Givens.AddRange(Concat(a, b, ab), Concat(b, c, bc), both[0]);
        Consequences.Add(both[1]);
    }

    // a ⊙ b ~ c, with a literal  ⟹  a′ ⊙c b ~ c for a permutation a′    a″ ≲ c for an a″ in a
    private void Reordered(T whole, List<Field<T>> fields)
    {
        var (first, second) = shapes.Cut(Reorder(fields));
        if (first.Count == 0)
        {
            Halves(whole, fields);
            return;
        }

        var rest = Name(second, mayBeLiteral: false);
        Givens.Add(Concat(Keep(Literal(first), first), rest, whole));
        Consequences.Add(Commuting(Concat(Literal(shapes.Permute(first)), rest, whole)));
        Consequences.Add(Contain(Literal(shapes.Within(first)), whole));
    }
}
