namespace Rows.Graded;

internal enum Connective
{
    Arrow,
    Sum,
    Product,
}

/// <summary>A type as the checker holds it. Types share their parts, and belong to one call of the checker.</summary>
internal abstract class Ty
{
    public static Ty Unit { get; } = new Constant(new GradedType.Unit());

    public static Ty Empty { get; } = new Constant(new GradedType.Empty());

    /// <summary>No variable of the type stands further right in the <see cref="OrderedContext"/> than this.</summary>
    public int Level { get; set; }

    /// <summary>False only if the type holds no unsolved existential.</summary>
    public bool HasExistentials { get; private set; }

    /// <summary>Whether the type holds a forall. Solutions never do, so this does not change.</summary>
    public bool IsPolymorphic { get; private init; }

    /// <summary>Whether this is part of the body of a <see cref="Forall"/>, and awaits substitution.</summary>
    public bool IsTemplate { get; private init; }

    /// <summary>The last existential whose solution this type was found in. Its parts are then marked too.</summary>
    public Existential? PartOf { get; set; }

    /// <summary>The type past any solved existentials, with <c>![r] ![s] A</c> as <c>![r·s] A</c>.</summary>
    public virtual Ty Head => this;

    /// <summary>The head, under its <c>!</c> if it has one.</summary>
    public Ty Core => Head is Bang bang ? bang.Body.Head : Head;

    /// <summary>Brings the summary up to date from the parts, after some of them were solved or moved.</summary>
    public void Summarise(Ty first, Ty second)
    {
        Level = Math.Max(first.Level, second.Level);
        HasExistentials = first.HasExistentials || second.HasExistentials;
    }

    internal sealed class Constant(GradedType syntax) : Ty
    {
        public GradedType Syntax { get; } = syntax;
    }

    internal sealed class Binary : Ty
    {
        public Binary(Connective connective, Ty left, Ty right)
        {
            (Connective, Left, Right) = (connective, left, right);
            IsPolymorphic = left.IsPolymorphic || right.IsPolymorphic;
            IsTemplate = left.IsTemplate || right.IsTemplate;
            Summarise(left, right);
        }

        public Connective Connective { get; }

        public Ty Left { get; }

        public Ty Right { get; }

        /// <summary>The last <c>r</c> for which one value was found to supply <c>r</c> copies of itself.</summary>
        public Quantity? Supplies { get; set; }
    }

    internal sealed class Bang : Ty
    {
        private Ty? _merged;

        public Bang(Quantity grade, Ty body)
        {
            (Grade, Body) = (grade, body);
            IsPolymorphic = body.IsPolymorphic;
            IsTemplate = body.IsTemplate;
            Summarise(body, body);
        }

        public Quantity Grade { get; }

        public Ty Body { get; }

        public override Ty Head => StackGuard.IsLow ? StackGuard.Continue(Flatten) : Flatten();

        private Ty Flatten()
        {
            _merged ??= Grade.IsOne ? Body : Body.Head is Bang inner ? new Bang(Grade * inner.Grade, inner.Body) : null;
            return _merged is null ? this : _merged = _merged.Head;
        }
    }

    /// <summary>A quantifier. Substitution waits until it is opened, and then stops at the next one.</summary>
    internal sealed class Forall : Ty
    {
        public Forall(Binder binder, Ty body, Instance? instance = null)
        {
            (Variable, Body, Instance) = (binder, body, instance);
            Level = Math.Max(body.Level, instance?.Level ?? 0);
            IsPolymorphic = true;
            IsTemplate = instance is null;
        }

        public Binder Variable { get; }

        public Ty Body { get; }

        /// <summary>What the variables of the enclosing quantifiers stand for; null inside a template.</summary>
        public Instance? Instance { get; }
    }

    /// <summary>The variable of a quantifier, as its body holds it. An inferred one has no name.</summary>
    internal sealed class Binder : Ty
    {
        public Binder(string? name, Quantity bound, bool isExplicit)
        {
            (Name, Bound, IsExplicit) = (name, bound, isExplicit);
            IsTemplate = true;
        }

        public string? Name { get; }

        public Quantity Bound { get; }

        public bool IsExplicit { get; }
    }

    /// <summary><c>a : Type[s]</c>, a type variable of the context.</summary>
    internal sealed class Rigid : Ty
    {
        public Rigid(Binder origin, int level) => (Origin, Level) = (origin, level);

        public Binder Origin { get; }
    }

    /// <summary><c>â</c></summary>
    internal sealed class Existential : Ty
    {
        public Existential(int level) => (Level, HasExistentials) = (level, true);

        public Ty? Solution { get; set; }

        /// <summary>What a solution must supply, oldest first. Each covers one, and those before it.</summary>
        public ImmutableList<Demand> Demands { get; set; } = [];

        /// <summary>The <c>r</c> of <c>â : Type[r]</c>, or null while that is one.</summary>
        public Quantity? Bound => Demands.IsEmpty ? null : Demands[^1].Copies;

        public override Ty Head => Solution is null
            ? this
            : Solution = StackGuard.IsLow ? StackGuard.Continue(static type => type.Head, Solution) : Solution.Head;
    }
}

/// <summary>A need for copies of a type, and the error to report if one value cannot supply them.</summary>
internal sealed record Demand(Quantity Copies, Func<Diagnostic> Unmet);
