using Rows.Syntax;
using static Rows.Syntax.IxBuilder;

namespace Rows.Typing;

/// <summary>Translates the kinds, types and predicates of one declaration. Labels are erased.</summary>
internal sealed class RwTypeTranslator(RwTranslation translation, Names.Locals locals)
{
    // A closed type of this size is declared once, so that a wide row is written out once however often it is used.
    private const int SmallestNamedRow = 6;
    private const int SmallestNamed = 40;

    private readonly Dictionary<Ty, IxTerm> _known = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Kind, IxTerm> _kinds = [];
    private readonly List<IxTerm> _bound = [];

    /// <summary>The form in which the row library takes an item for each index.</summary>
    public static IxTerm Table(IEnumerable<IxTerm> items) => Tuple([.. items, Tt]);

    // ⟦⋆⟧ = ⋆    ⟦L⟧ = ⊤    ⟦Rκ⟧ = Σ n : Nat. Ix n → ⟦κ⟧    ⟦κ₁ → κ₂⟧ = ⟦κ₁⟧ → ⟦κ₂⟧,  and a predicate is a type
    public IxTerm Of(Kind kind) => (kind = kind.Resolved) switch
    {
        _ when _kinds.TryGetValue(kind, out var known) => known,
        _ when StackGuard.IsLow => StackGuard.Continue(() => Of(kind)),
        Kind.Row row => _kinds[kind] = translation.Library("Row", Of(row.Field)),
        Kind.Arrow arrow => _kinds[kind] = Arrow(Of(arrow.Domain), Of(arrow.Codomain)),
        _ => kind == Kind.Label ? Top : Star,
    };

    public IxTerm Of(Ty type) => Translate(type.Zonk());

    /// <summary>Brings a rigid variable into scope.</summary>
    public IxTerm.Var Bind(Ty.Var variable)
    {
        var bound = new IxTerm.Var(locals.Fresh(variable.Name, "a"));
        Define(variable, bound);
        return bound;
    }

    /// <summary>Lets a rigid variable stand for a term of Ix.</summary>
    public void Define(Ty.Var variable, IxTerm meaning) => _known[variable] = meaning;

    /// <summary>The kind of the rows' fields, then the rows: how the library's rules on rows begin.</summary>
    public IxTerm[] Rows(params Ty[] rows) => [Of(rows[0].Kind.Element), .. rows.Select(Of)];

    private IxTerm Translate(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Translate, type);
        }

        if (type.Loose > 0)
        {
            return TranslateForm(type);
        }

        if (!_known.TryGetValue(type, out var result))
        {
            var large = type.IsClosed && type.Size >= (type is Ty.Row ? SmallestNamedRow : SmallestNamed);
            _known[type] = result = large ? Named(type) : TranslateForm(type);
        }

        return result;
    }

    private IxTerm Named(Ty type) => translation.NamedTypes.TryGetValue(type, out var named)
        ? named
        : translation.NamedTypes[type] = translation.Add(
            type is Ty.Row ? "Fields" : "Type", name => new IxDecl.Def(name, Of(type.Kind), TranslateForm(type)));

    private IxTerm TranslateForm(Ty type)
    {
        translation.Budget.SolverStep();
        return type switch
        {
            Ty.Bound bound => _bound[^(bound.Index + 1)],
            Ty.Con constant => translation.NameOf(constant),

            // ⟦ℓ⟧ = tt    ⟦⌊ξ⌋⟧ = ⊤    ⟦ξ ▹ τ⟧ = ⟦τ⟧    ⟦π ⇒ τ⟧ = ⟦π⟧ → ⟦τ⟧
            Ty.Label => Tt,
            Ty.Lab => Top,
            Ty.Data { Shape: Shape.Labeled, Fields: Ty.Row field } => Translate(field.TypeAt(0)),
            Ty.Arrow or Ty.Qualified => Arrow(Translate(type.Parts[0]), Translate(type.Parts[1])),
            Ty.App app => Translate(app.Function).Apply(Translate(app.Argument)),
            Ty.Binder binder => TranslateBinder(binder),
            Ty.Row row => TranslateRow(row),

            // ⟦Πρ⟧ = Π i : Ix ρ.1. ρ.2 i    ⟦Σρ⟧ = Σ i : Ix ρ.1. ρ.2 i    ⟦φ ρ⟧ = (ρ.1, λi. φ (ρ.2 i))
            Ty.Data data => translation.Library(data.Shape == Shape.Pi ? "Pi" : "Sigma", Translate(data.Fields)),
            Ty.Lift lift => translation.Library(
                "rowMap", Of(
                    lift.Function.Domain), Of(lift.Kind.Element), Translate(lift.Function), Translate(lift.Fields)),
            Ty.Contain contain => translation.Library("RowSub", Rows(contain.Part, contain.Whole)),
            Ty.Concat concat => translation.Library("RowComb", Rows(concat.Rows)),

            // Every rigid variable was bound, and every unknown solved, before translation began.
            _ => throw new UnreachableException(),
        };
    }

    private IxTerm TranslateBinder(Ty.Binder binder)
    {
        var (name, domain) = (locals.Fresh(binder.Name, "a"), Of(binder.Domain));
        _bound.Add(new IxTerm.Var(name));
        var body = Translate(binder.Body);
        _bound.RemoveAt(_bound.Count - 1);
        return binder is Ty.Lam ? new IxTerm.Lam(name, null, body) : new IxTerm.Pi(name, domain, body);
    }

    // ⟦{ξ ▹ τ}⟧ = (1, λi. ⟦τ⟧),  and a longer row is a table
    private IxTerm TranslateRow(Ty.Row row) => row.Count switch
    {
        0 => translation.Library("rowEmpty", Of(row.Kind.Element)),
        1 => translation.Library("rowOne", Of(row.Kind.Element), Translate(row.TypeAt(0))),
        _ => translation.Library("rowOf", Of(row.Kind.Element), Numeral(row.Count), Table(row.Types.Select(Translate))),
    };
}
