using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Turns a checked type back into a tree, under the user's aliases. An unknown becomes <c>_</c>.</summary>
internal sealed class RhoQuoter
{
    // What a message shows of one type.
    private const int BriefFields = 6;
    private const int BriefNodes = 60;

    private readonly AliasTable _aliases;
    private readonly bool _brief;
    private readonly List<string> _bound = [];
    private readonly HashSet<int> _used = [];
    private readonly HashSet<string> _taken;
    private readonly Dictionary<string, int> _suffixes = [];
    private readonly Dictionary<Ty, RhoType> _shared = new(ReferenceEqualityComparer.Instance);
    private int _nodes;

    private RhoQuoter(Ty type, AliasTable aliases, bool brief)
    {
        (_aliases, _brief) = (aliases, brief);
        _taken = [.. type.Variables().Select(variable => variable.Name)];
    }

    public static RhoScheme Scheme(Ty type, AliasTable aliases) =>
        new RhoQuoter(type, aliases, brief: false).QuoteScheme(type.Zonk());

    /// <summary>One line for a message, with wide rows and deep types cut short.</summary>
    public static string Brief(Ty type, AliasTable aliases) =>
        new RhoQuoter(type, aliases, brief: true).QuoteScheme(type.Zonk()).Print(PrintOptions.OneLine);

    public static string Brief(Kind kind) => Quote(kind, 8).Print(PrintOptions.OneLine);

    public static RhoKind Quote(Kind kind, int depth = int.MaxValue) => kind.Resolved switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Quote, kind, depth),
        Kind.Row row when depth > 0 => new RhoKind.Row(Quote(row.Field, depth - 1)),
        Kind.Arrow arrow when depth > 0 =>
            new RhoKind.Arrow(Quote(arrow.Domain, depth - 1), Quote(arrow.Codomain, depth - 1)),
        var basic when basic == Kind.Label => new RhoKind.Label(),
        var basic when basic == Kind.Comm => new RhoKind.Comm(),
        var basic when basic == Kind.Constraint => new RhoKind.Constraint(),
        _ => new RhoKind.Star(),
    };

    private RhoScheme QuoteScheme(Ty type)
    {
        List<Kind> kinds = [];
        List<RhoType> context = [];

        // A method's own quantifiers follow its class constraint, and are moved out to join the first.
        while (Typing.Scheme.IsPolymorphic(type))
        {
            var scheme = Typing.Scheme.Of(type);
            scheme.Binders.ForEach(binder => Enter(binder.Name));
            kinds.AddRange(scheme.Binders.Select(binder => binder.Domain));
            context.AddRange(scheme.Context.Select(Quote));
            type = scheme.Body;
        }

        var body = Quote(type);
        return new RhoScheme(
            [.. kinds.Select((kind, i) => new RhoTypeBinder(_bound[i], Annotation(kind, _used.Contains(i))))],
            [.. context],
            body);
    }

    /// <summary>A kind is left out where its variable's uses bring it back.</summary>
    private static RhoKind? Annotation(Kind kind, bool used) =>
        kind.Resolved == Kind.Star
            || (used && (kind.Resolved == Kind.Label || kind.Resolved == Kind.Comm || Kind.Unify(kind, Kind.StarRow)))
            ? null
            : Quote(kind);

    private RhoType Quote(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Quote, type);
        }

        if (type.Parts.Length > 0 && _brief && ++_nodes > BriefNodes)
        {
            return new RhoType.Con("…");
        }

        return type.Loose > 0
            ? QuoteForm(type)
            : _shared.TryGetValue(type, out var known) ? known : _shared[type] = QuoteForm(type);
    }

    private RhoType QuoteForm(Ty type) => type switch
    {
        Ty.Var variable => new RhoType.Var(variable.Name),
        Ty.Bound bound => Use(_bound.Count - 1 - bound.Index),
        Ty.Meta => new RhoType.Hole(),
        Ty.Con when type == Orders.N => new RhoType.Comm(Commutativity.N),
        Ty.Con when type == Orders.C => new RhoType.Comm(Commutativity.C),
        Ty.Con constant => new RhoType.Con(constant.Name),
        Ty.Label label => new RhoType.Label(label.Text),
        _ when _aliases.Find(type) is var (name, arguments) =>
            arguments.Aggregate<Ty, RhoType>(
                new RhoType.Con(name), (function, argument) => new RhoType.App(function, Quote(argument))),
        Ty.App app => new RhoType.App(Quote(app.Function), Quote(app.Argument)),
        Ty.Arrow arrow => new RhoType.Arrow(Quote(arrow.Domain), Quote(arrow.Codomain)),
        Ty.Lab lab => new RhoType.Lab(Quote(lab.Of)),
        Ty.Row row => QuoteRow(row),
        Ty.Data { Shape: Shape.Pi } data => new RhoType.Pi(QuoteOrder(data.Order), Quote(data.Fields)),
        Ty.Data data => new RhoType.Sigma(QuoteOrder(data.Order), Quote(data.Fields)),
        Ty.Lam lambda => QuoteFunction(lambda),
        Ty.Lift lift => new RhoType.Lift(Quote(lift.Function), Quote(lift.Fields)),
        Ty.Contain contain => new RhoType.Contain(QuoteOrder(contain.Order), Quote(contain.Part), Quote(contain.Whole)),
        Ty.Concat concat =>
            new RhoType.Concat(QuoteOrder(concat.Order), Quote(concat.Left), Quote(concat.Right), Quote(concat.Whole)),
        Ty.All all => new RhoType.All(Quote(all.Predicate), Quote(all.Fields)),
        Ty.Split split =>
            new RhoType.Split(Quote(split.Function), Quote(split.Matched), Quote(split.Rest), Quote(split.Whole)),
        Ty.Ind ind => new RhoType.Ind(Quote(ind.Fields)),
        _ => throw new UnreachableException(),
    };

    // An unknown commutativity is not what a message is about, so it is left out, as [C] is.
    private RhoType QuoteOrder(Ty order) => Quote(order is Ty.Meta ? Orders.C : order);

    private RhoType QuoteRow(Ty.Row row)
    {
        var shown = _brief && row.Count > BriefFields ? BriefFields - 2 : row.Count;
        var quoted = new RhoType.Row(
            [.. Enumerable.Range(0, shown).Select(i => new RhoFieldType(Quote(row.LabelAt(i)), Quote(row.TypeAt(i))))]);
        return shown == row.Count ? quoted : new RhoType.Con(quoted.Print(PrintOptions.OneLine)[..^1] + ", …>");
    }

    private RhoType QuoteFunction(Ty.Lam lambda)
    {
        var level = _bound.Count;
        var name = Enter(lambda.Name);
        var body = Quote(lambda.Body);
        _bound.RemoveAt(level);
        _taken.Remove(name);
        _suffixes.Remove(lambda.Name);
        var used = _used.Remove(level);

        // η:  λa. f a  is  f
        return body is RhoType.App(var function, RhoType.Var argument) && argument.Name == name
            && !function.FreeVariables().Contains(name)
            ? function
            : new RhoType.Lam(new RhoTypeBinder(used ? name : "_", null), body);
    }

    private RhoType.Var Use(int level)
    {
        _used.Add(level);
        return new RhoType.Var(_bound[level]);
    }

    private string Enter(string wanted)
    {
        var stem = wanted == "_" ? "a" : wanted;
        var name = stem;
        while (!_taken.Add(name))
        {
            name = stem + Literals.Integer(_suffixes[stem] = _suffixes.GetValueOrDefault(stem) + 1);
        }

        _bound.Add(name);
        return name;
    }
}
