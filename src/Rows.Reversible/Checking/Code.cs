namespace Rows.Reversible;

/// <summary>How much of a term the reversibility report can read as cases.</summary>
[Flags]
internal enum Shape : byte
{
    Other = 0,

    /// <summary>A first-order pattern: constructors, variables and <c>|</c>.</summary>
    Data = 1,

    /// <summary>A sum of cases, each with a first-order pattern on both sides.</summary>
    Cases = 2,
}

/// <summary>
/// A term whose names are resolved and whose variables are numbered slots. Patterns and terms are alike here: to
/// inference and to evaluation, each relates the values of its variables to a value of its own.
/// </summary>
internal abstract class Code
{
    private const int Saturated = int.MaxValue / 2;
    private const int NoSlot = int.MaxValue;

    private Code(Node source, params ImmutableArray<Code> children)
    {
        Source = source;
        Children = children;
        foreach (var child in children)
        {
            OutermostSlot = Math.Min(OutermostSlot, child.OutermostSlot);
            Weight = Math.Min(Saturated, Weight + child.Weight);
            HasLoop |= child.HasLoop;
        }
    }

    public Node Source { get; }

    public ImmutableArray<Code> Children { get; }

    /// <summary>Whether it shares no variable with the term around it.</summary>
    public bool IsClosed => OutermostSlot == NoSlot;

    /// <summary>Its nodes, with each declared name written out. It saturates.</summary>
    public int Weight { get; private init; } = 1;

    /// <summary>Whether it has a <c>trace</c>, directly or through a name.</summary>
    public bool HasLoop { get; private init; }

    public Shape Shape { get; private init; }

    /// <summary>Its type, which inference sets.</summary>
    public Ty Type { get; set; } = Ty.Unit;

    public bool IsFunction => Type.Head is Ty.Binary { Connective: Connective.Function };

    // The least slot of a free variable. A case has later slots than every variable that is in scope around it.
    private int OutermostSlot { get; init; } = NoSlot;

    /// <summary>This term and all those in it, parents first.</summary>
    public IEnumerable<Code> Subterms(Func<Code, bool>? enter = null)
    {
        var pending = new Stack<Code>([this]);
        while (pending.TryPop(out var code))
        {
            yield return code;
            for (var i = enter?.Invoke(code) == false ? 0 : code.Children.Length; i > 0; i--)
            {
                pending.Push(code.Children[i - 1]);
            }
        }
    }

    internal sealed class Local : Code
    {
        public Local(Node source, int slot)
            : base(source) => (Slot, OutermostSlot, Shape) = (slot, slot, Shape.Data);

        public int Slot { get; }
    }

    internal sealed class Named : Code
    {
        public Named(Node source, string name, Definition definition)
            : base(source)
        {
            (Name, Definition) = (name, definition);
            (Weight, HasLoop) = (Math.Min(Saturated, definition.Body.Weight + 1), definition.Body.HasLoop);

            // The name of an expr would be a variable in a pattern.
            Shape = definition.IsExpression ? definition.Body.Shape & Shape.Cases : definition.Body.Shape;
        }

        public string Name { get; }

        public Definition Definition { get; }

        /// <summary>The types that this use gives to the definition's parameters, which inference sets.</summary>
        public ImmutableArray<Ty> Arguments { get; set; } = [];
    }

    internal sealed class Unit : Code
    {
        public Unit(Node source)
            : base(source) => Shape = Shape.Data;
    }

    internal sealed class Inject : Code
    {
        public Inject(Node source, bool isLeft, Code body)
            : base(source, body) => (IsLeft, Shape) = (isLeft, body.Shape & Shape.Data);

        public bool IsLeft { get; }

        public Code Body => Children[0];
    }

    internal sealed class Pair : Code
    {
        public Pair(Node source, Code left, Code right)
            : base(source, left, right) => Shape = left.Shape & right.Shape & Shape.Data;

        public Code Left => Children[0];

        public Code Right => Children[1];
    }

    internal sealed class Case : Code
    {
        /// <param name="source">The term as written.</param>
        /// <param name="slots">The variables that it binds. One that stands in a pattern binds none itself.</param>
        /// <param name="from">The left side.</param>
        /// <param name="to">The right side.</param>
        public Case(Node source, ImmutableArray<int> slots, Code from, Code to)
            : base(source, from, to)
        {
            Slots = slots;
            OutermostSlot = slots is [var first, ..] && OutermostSlot >= first ? NoSlot : OutermostSlot;
            Shape = IsClosed && (from.Shape & to.Shape).HasFlag(Shape.Data) ? Shape.Cases : Shape.Other;
        }

        public ImmutableArray<int> Slots { get; }

        public Code From => Children[0];

        public Code To => Children[1];
    }

    internal sealed class Fold : Code
    {
        public Fold(Node source, Ty annotation, Code body)
            : base(source, body) => (Annotation, Shape) = (annotation, body.Shape & Shape.Data);

        public Ty Annotation { get; }

        public Code Body => Children[0];
    }

    internal sealed class Trace : Code
    {
        public Trace(Node source, Ty state, Code body)
            : base(source, body)
        {
            (State, HasLoop) = (state, true);
            List<Code> open = [.. body.Subterms(enter: code => code is not (Trace or { IsClosed: true }))];
            var met = open.OfType<Local>().Select(local => local.Slot)
                .Concat(open.OfType<Trace>().SelectMany(inner => inner.Shared));
            Shared = [.. met.Except(open.OfType<Case>().SelectMany(arm => arm.Slots))];
        }

        public Ty State { get; }

        /// <summary>The slots of its free variables, which hold the same values at every turn.</summary>
        public ImmutableArray<int> Shared { get; }

        public Code Body => Children[0];
    }

    /// <summary>The union of its children. With none, it is <c>empty</c>.</summary>
    internal sealed class Choice : Code
    {
        public Choice(Node source, ImmutableArray<Code> alternatives)
            : base(source, alternatives) =>
            Shape = alternatives.Aggregate(Shape.Data | Shape.Cases, (shape, next) => shape & next.Shape);
    }

    internal sealed class Compose(Node source, Code first, Code second) : Code(source, first, second)
    {
        public Code First => Children[0];

        public Code Second => Children[1];
    }

    internal sealed class Dagger : Code
    {
        public Dagger(Node source, Code body)
            : base(source, body) => Shape = body.Shape & Shape.Cases;

        public Code Body => Children[0];
    }

    internal sealed class Id : Code
    {
        public Id(Node source)
            : base(source) => Shape = Shape.Cases;
    }

    internal sealed class Apply(Node source, Code function, Code argument) : Code(source, function, argument)
    {
        public Code Function => Children[0];

        public Code Argument => Children[1];
    }
}
