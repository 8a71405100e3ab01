using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Elaborates one declaration, and holds what the elaborators of its parts share.</summary>
internal sealed class RhoDeclTranslator
{
    private readonly Names.Locals _locals;
    private bool _isLibrary;

    public RhoDeclTranslator(RhoTranslation translation, bool namesTypes = true)
    {
        (Translation, _locals) = (translation, translation.Names.ForDeclaration());
        Types = new RhoTypeTranslator(translation, _locals, namesTypes);
        (Terms, Evidence, Coercions) =
            (new RhoTermTranslator(this), new RhoEvidenceTranslator(this), new RhoCoercions(this));
    }

    public RhoTranslation Translation { get; }

    public RhoTypeTranslator Types { get; }

    public RhoTermTranslator Terms { get; }

    public RhoEvidenceTranslator Evidence { get; }

    public RhoCoercions Coercions { get; }

    /// <summary>The definition in hand.</summary>
    public Global? OwnDefinition { get; private set; }

    /// <summary>The instance in hand.</summary>
    public Instance? OwnInstance { get; private set; }

    /// <summary>Whether the declaration has mentioned itself.</summary>
    public bool IsRecursive { get; set; }

    /// <summary>A library's calls get no span, so that a run-time error points at the user's call into it.</summary>
    public SourceSpan SpanOf(RhoTyped call) => _isLibrary ? default : call.Term.Span;

    public FwTerm.Var Fresh(string wanted) => new(_locals.Fresh(wanted.TrimStart('%')));

    public FwType.Var FreshType(string wanted) => new(_locals.Fresh(wanted));

    public FwTerm Lambda(string wanted, FwType type, Func<FwTerm, FwTerm> body)
    {
        var parameter = Fresh(wanted);
        return new FwTerm.Lam(parameter.Name, type, body(parameter));
    }

    /// <summary>Gives a name to a term that is used more than once, or under a binder.</summary>
    public FwTerm Share(string wanted, FwTerm value, Func<FwTerm, FwTerm> body)
    {
        if (value is FwTerm.Var)
        {
            return body(value);
        }

        var name = Fresh(wanted);
        return new FwTerm.Let(name.Name, value, body(name));
    }

    // SchemeI ⇝ Λa. E      QualI ⇝ λx : A. E
    public FwTerm Abstract(IEnumerable<Implicit> binders, Func<FwTerm> body)
    {
        var bound = new Stack<(string Name, FwKind? Kind, FwType? Type)>();
        foreach (var (variable, given) in binders)
        {
            bound.Push(given is null
                ? (Types.Bind((Ty.Var)variable!), RhoTypeTranslator.Of(variable!.Kind), null)
                : (Evidence.Bind(given), null, Types.Of(given.Conclusion)));
        }

        var term = body();
        foreach (var (name, kind, type) in bound)
        {
            term = type is null ? new FwTerm.TypeLam(name, kind!, term) : new FwTerm.Lam(name, type, term);
        }

        return term;
    }

    public FwDecl Definition(string name, Global.Definition definition)
    {
        (OwnDefinition, _isLibrary) = (definition, definition.IsLibrary);
        return Recursive(
            name, Types.Of(definition.Type), Terms.Of(definition.Body.Value)) with
        { Span = definition.Span };
    }

    public FwDecl Newtype(string name, Newtype newtype)
    {
        var (parameters, content) = Types.Under(newtype.Parameters, () => Types.Of(newtype.Content));
        return new FwDecl.Newtype(name, parameters, content);
    }

    // TC τ ⇝ ⊗{ ⊗{} → Aⱼ, …, A′ᵢ, … }: the methods, each delayed so that it may use its own instance, then the
    // superclasses
    public FwDecl Class(string name, TypeClass typeClass)
    {
        var (binders, dictionary) = Types.Under([("a", typeClass.Parameter)], () => new FwType.Prod(new FwType.List(
            [.. typeClass.Methods.Select(
                method =>
                    new FwType.Arrow(
                        RhoTypeTranslator.Unit, Types.Of(method.Type))), .. typeClass.Supers.Select(Types.Of)])));
        return new FwDecl.Alias(name, new FwType.Lam(binders[0].Name, binders[0].Kind, dictionary));
    }

    public FwDecl Instance(string name, RhoInstance instance)
    {
        (OwnInstance, _isLibrary) = (instance, instance.IsLibrary);
        var body = instance.Body.Value;
        return Recursive(name, Types.Of(instance.Type), Abstract(body.Binders, () => new FwTerm.Tuple(
        [
            .. body.Methods.Select(method => new FwTerm.Lam("_", RhoTypeTranslator.Unit, Terms.Of(method))),
            .. body.Supers.Select(Evidence.Of),
        ])));
    }

    private FwDecl.Def Recursive(string name, FwType type, FwTerm body) =>
        new(name, type, IsRecursive ? new FwTerm.LetRec(name, type, body, new FwTerm.Var(name)) : body);
}
