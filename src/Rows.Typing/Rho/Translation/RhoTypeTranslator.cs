using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Elaborates the kinds and types of one declaration. Labels and commutativities are erased.</summary>
/// <param name="translation">The program.</param>
/// <param name="locals">The declaration's names.</param>
/// <param name="namesTypes">
/// Whether large closed types get names. Within a newtype they cannot: they may mention it.
/// </param>
internal sealed class RhoTypeTranslator(RhoTranslation translation, Names.Locals locals, bool namesTypes)
{
    // A closed type of this size is declared once, so that a wide row is written out once however often it is used.
    private const int SmallestNamedRow = 10;
    private const int SmallestNamed = 40;

    private static readonly FwKind Plain = new FwKind.List(FwEvidence.Star);

    private readonly Dictionary<Ty, FwType> _known = new(ReferenceEqualityComparer.Instance);
    private readonly List<FwType> _bound = [];

    private delegate FwType EvidenceType(FwKind fields, FwType[] rows, RhoTranslation program);

    public static FwType Unit { get; } = new FwType.Prod(new FwType.List([]));

    // ★, C, L, U ⇝ ★    Rκ ⇝ L^K    κ₀ → κ₁ ⇝ K₀ → K₁
    public static FwKind Of(Kind kind) => kind.Resolved switch
    {
        Kind.Row or Kind.Arrow when StackGuard.IsLow => StackGuard.Continue(Of, kind),
        Kind.Row row => Of(row.Field) is var element && element is FwKind.Star ? Plain : new FwKind.List(element),
        Kind.Arrow arrow => new FwKind.Arrow(Of(arrow.Domain), Of(arrow.Codomain)),
        _ => FwEvidence.Star,
    };

    public static bool IsCapital(string name) => name.Length > 0 && char.IsUpper(name, 0);

    /// <summary>Brings a rigid variable into scope.</summary>
    public string Bind(Ty.Var variable)
    {
        // A shared proof binds its variables at each use, and the types that are remembered have the first name.
        if (_known.GetValueOrDefault(variable) is FwType.Var earlier)
        {
            return earlier.Name;
        }

        var name = Fresh(variable.Name);
        _known[variable] = new FwType.Var(name);
        return name;
    }

    public FwType Of(Ty type) => Elaborate(type.Zonk());

    public ImmutableArray<FwType> Fields(Ty row)
    {
        var literal = (Ty.Row)row.Zonk();
        var fields = ImmutableArray.CreateBuilder<FwType>(literal.Count);
        for (var i = 0; i < literal.Count; i++)
        {
            fields.Add(Elaborate(literal.TypeAt(i)));
        }

        return fields.MoveToImmutable();
    }

    /// <summary>Elaborates a type that has indices for the given binders.</summary>
    public (ImmutableArray<FwTypeBinder> Binders, FwType Body) Under(
        IEnumerable<(string Name, Kind Kind)> binders, Func<FwType> body)
    {
        ImmutableArray<FwTypeBinder> named =
            [.. binders.Select(binder => new FwTypeBinder(Fresh(binder.Name), Of(binder.Kind)))];
        _bound.AddRange(named.Select(binder => new FwType.Var(binder.Name)));
        var result = body();
        _bound.RemoveRange(_bound.Count - named.Length, named.Length);
        return (named, result);
    }

    private string Fresh(string name) => locals.Fresh(IsCapital(name) ? "a" : name, "a");

    private FwType Elaborate(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Elaborate, type);
        }

        if (type.Loose > 0)
        {
            return ElaborateForm(type);
        }

        if (!_known.TryGetValue(type, out var result))
        {
            translation.Cancellation.ThrowIfCancellationRequested();
            var large = namesTypes && type.IsClosed && type.Size >= (type is Ty.Row ? SmallestNamedRow : SmallestNamed);
            _known[type] = result = large ? Named(type) : ElaborateForm(type);
        }

        return result;
    }

    private FwType Named(Ty type)
    {
        if (!translation.NamedTypes.TryGetValue(type, out var named))
        {
            var wanted = translation.Aliases.Find(type) is (var alias, []) && IsCapital(alias)
                ? alias
                : type is Ty.Row ? "Row" : "Type";
            translation.NamedTypes[type] =
                named = new FwType.Var(translation.Add(wanted, name => new FwDecl.Alias(name, ElaborateForm(type))));
        }

        return named;
    }

    private FwType ElaborateForm(Ty type) => type switch
    {
        Ty.Bound bound => _bound[^(bound.Index + 1)],
        Ty.Label => Unit,
        Ty.Con when type.Kind == Kind.Comm => Unit,
        Ty.Con constant => translation.Type(translation.NameOf(constant)),
        Ty.Lab => translation.LabelType,
        Ty.App app => new FwType.App(Elaborate(app.Function), Elaborate(app.Argument)),
        Ty.Arrow or Ty.Qualified => new FwType.Arrow(Elaborate(type.Parts[0]), Elaborate(type.Parts[1])),
        Ty.Row row => FwEvidence.Row(Of(row.Kind.Element), Fields(row)),
        Ty.Data { Shape: Shape.Pi } data => new FwType.Prod(Elaborate(data.Fields)),
        Ty.Data data => new FwType.Sum(Elaborate(data.Fields)),
        Ty.Binder binder => Binder(binder),
        Ty.Lift lift => new FwType.Mapped(Elaborate(lift.Function), Elaborate(lift.Fields)),
        Ty.Contain => Evidence("Contain", type.Parts.AsSpan(1), static (k, r, _) => FwEvidence.Contain(k, r[0], r[1])),
        Ty.Concat =>
            Evidence("Concat", type.Parts.AsSpan(1), static (k, r, _) => FwEvidence.Concat(k, r[0], r[1], r[2])),
        Ty.Split split => ElaborateForm(split.Combination),

        // All ψ ρ ⇝ ⊗(ψ⟦ρ⟧)
        Ty.All all => FwEvidence.Record(Elaborate(all.Predicate), Elaborate(all.Fields)),
        Ty.Ind => Evidence("Ind", type.Parts, static (k, r, program) => FwEvidence.Ind(k, r[0], program.LabelType)),

        // Every rigid variable was bound, and every unknown solved, before elaboration began.
        _ => throw new UnreachableException(),
    };

    private FwType Binder(Ty.Binder binder)
    {
        var (named, body) = Under([(binder.Name, binder.Domain)], () => Elaborate(binder.Body));
        var (name, kind) = named[0];
        return binder is Ty.Lam ? new FwType.Lam(name, kind, body) : new FwType.Forall(name, kind, body);
    }

    /// <summary>
    /// The types of evidence are long, so each is declared once for each kind, as a function of its rows.
    /// </summary>
    private FwType Evidence(string form, ReadOnlySpan<Ty> rows, EvidenceType define)
    {
        var kind = Of(rows[^1].Kind.Element);
        var key = kind is FwKind.Star ? form : $"{form} {kind}";
        FwType type = translation.Type(translation.FindSupport(key) ?? Declare(key, form, kind, rows.Length, define));
        foreach (var row in rows)
        {
            type = new FwType.App(type, Elaborate(row));
        }

        return type;
    }

    private string Declare(string key, string form, FwKind kind, int rows, EvidenceType define) =>
        translation.Support(key, form, name =>
        {
            var own = translation.Names.ForDeclaration();
            FwType.Var[] parameters = [.. Enumerable.Range(0, rows).Select(_ => new FwType.Var(own.Fresh("r")))];
            var body = parameters.Reverse().Aggregate(
                define(kind, parameters, translation),
                (inner, row) => new FwType.Lam(row.Name, new FwKind.List(kind), inner));
            return new FwDecl.Alias(name, body);
        });
}
