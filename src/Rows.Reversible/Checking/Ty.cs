namespace Rows.Reversible;

internal enum Connective : byte
{
    Sum,
    Product,
    Function,
}

/// <summary>
/// A type as inference sees it. A <c>rec</c> type comes only from an annotation, so it holds no metavariable, and its
/// variable is an index: types that differ by renaming have one shape.
/// </summary>
internal abstract class Ty
{
    private const long Saturated = long.MaxValue / 4;

    private Ty()
    {
    }

    public static Ty Unit { get; } = new One();

    /// <summary>The nodes that it prints as, taking a metavariable as one.</summary>
    public long Size { get; private init; } = 1;

    /// <summary>Whether it holds no metavariable and no parameter.</summary>
    public bool IsFixed { get; private init; } = true;

    /// <summary>How many enclosing <c>rec</c> binders it reaches out to.</summary>
    public int Reach { get; private init; }

    /// <summary>Whether it has a value, given that each variable has one but those of a <c>rec</c>.</summary>
    public bool IsInhabited { get; private init; } = true;

    /// <summary>The outermost form, behind solved metavariables and aliases.</summary>
    public Ty Head
    {
        get
        {
            var type = this;
            while (((type as Meta)?.Solution ?? (type as Alias)?.Meaning) is { } next)
            {
                type = next;
            }

            return type;
        }
    }

    public static Binary Sum(Ty left, Ty right) => new(Connective.Sum, left, right);

    public static Binary Function(Ty from, Ty to) => new(Connective.Function, from, to);

    internal sealed class One : Ty;

    internal sealed class Binary : Ty
    {
        public Binary(Connective connective, Ty left, Ty right)
        {
            (Connective, Left, Right) = (connective, left, right);
            Size = Math.Min(Saturated, 1 + left.Size + right.Size);
            IsFixed = left.IsFixed && right.IsFixed;
            Reach = Math.Max(left.Reach, right.Reach);
            IsInhabited = Inhabited(left.IsInhabited, right.IsInhabited);
        }

        public Connective Connective { get; }

        public Ty Left { get; }

        public Ty Right { get; }

        /// <summary>A value of a function type is one pair <c>v =&gt; w</c>, so it needs both sides.</summary>
        public bool Inhabited(bool left, bool right) => Connective == Connective.Sum ? left || right : left && right;
    }

    internal sealed class Rec : Ty
    {
        public Rec(string name, Ty body)
        {
            (Name, Body) = (name, body);
            Size = Math.Min(Saturated, 1 + body.Size);
            Reach = Math.Max(0, body.Reach - 1);
            IsInhabited = body.IsInhabited;
        }

        /// <summary>The variable as it was written, for printing.</summary>
        public string Name { get; }

        public Ty Body { get; }
    }

    /// <summary>The variable of a <c>rec</c>, counted from the innermost.</summary>
    internal sealed class Bound : Ty
    {
        public Bound(int index)
        {
            Reach = index + 1;
            IsInhabited = false;
        }

        public int Index => Reach - 1;
    }

    /// <summary>A declared type, which keeps its name for printing.</summary>
    internal sealed class Alias : Ty
    {
        public Alias(string name, Ty meaning)
        {
            (Name, Meaning) = (name, meaning.Head);
            IsInhabited = meaning.IsInhabited;
        }

        public string Name { get; }

        public Ty Meaning { get; }
    }

    /// <summary>A type variable of the context, equal only to itself.</summary>
    internal sealed class Rigid(string name) : Ty
    {
        public string Name { get; } = name;
    }

    /// <summary>A quantified variable of a <see cref="Scheme"/>.</summary>
    internal sealed class Parameter : Ty
    {
        public Parameter(int index) => (Index, IsFixed) = (index, false);

        public int Index { get; }
    }

    /// <summary>An unknown. It changes only while its declaration is being checked.</summary>
    internal sealed class Meta : Ty
    {
        public Meta() => IsFixed = false;

        public Ty? Solution { get; set; }
    }
}
