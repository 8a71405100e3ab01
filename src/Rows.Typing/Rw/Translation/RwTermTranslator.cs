using Rows.Syntax;
using Rows.Typing.Solving.Entailment;
using static Rows.Syntax.IxBuilder;

namespace Rows.Typing;

/// <summary>Translates one declaration's derivation. What it gives checks in Ix against the translated type.</summary>
internal sealed class RwTermTranslator
{
    private readonly RwTranslation _translation;
    private readonly Names.Locals _names;
    private readonly RwTypeTranslator _types;
    private readonly RwEvidenceTranslator _evidence;
    private readonly RwCoercions _coercions;
    private readonly Dictionary<Local, IxTerm.Var> _locals = [];

    // Where a cast or a proof that has no translation is reported. A handler at each level would cost deep terms dear.
    private SourceSpan _place;

    public RwTermTranslator(RwTranslation translation)
    {
        (_translation, _names) = (translation, translation.Names.ForDeclaration());
        _types = new RwTypeTranslator(translation, _names);
        _evidence = new RwEvidenceTranslator(translation, _types, _names);
        _coercions = new RwCoercions(translation, _types, _names);
    }

    public IxDecl Declaration(string name, RwDeclared.Term declared)
    {
        try
        {
            return declared.Body is null
                ? new IxDecl.Postulate(name, _types.Of(declared.Type))
                : new IxDecl.Def(name, _types.Of(declared.Type), Of(declared.Body));
        }
        catch (Fault fault) when (fault.Diagnostic.Span.File is null)
        {
            throw new Fault(fault.Diagnostic.OrAt(_place.Or(declared.Span)));
        }
    }

    private IxTerm Of(RwTyped typed) => typed switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Of, typed),
        RwTyped.Hole hole => Of(hole.Filling!),
        RwTyped.Variable variable => _locals[variable.Local],
        RwTyped.Named named => _translation.NameOf(named.Global),
        RwTyped.Lam lambda => new IxTerm.Lam(Bind(lambda.Parameter), null, Of(lambda.Body)),
        RwTyped.App app => Inferable(app.Function).Apply(Of(app.Argument)),
        RwTyped.Let let => new IxTerm.Let(Bind(let.Local), null, Inferable(let.Value), Of(let.Body)),
        RwTyped.Introduce introduce => Introduce(introduce),
        RwTyped.Instantiate instantiate => Inferable(instantiate.Subject).Apply(instantiate.Arguments.Select(
            argument => argument.Type is { } type ? _types.Of(type) : Proof(argument.Evidence!, typed))),
        RwTyped.Cast cast => Cast(cast),

        // ⟦ℓ⟧ = tt    ⟦M₁ ▹ M₂⟧ = ⟦M₂⟧    ⟦M₁ / M₂⟧ = ⟦M₁⟧
        RwTyped.Label => Tt,
        RwTyped.Labeled labeled => Of(labeled.Value),
        RwTyped.Unlabel unlabel => Of(unlabel.Operand),
        RwTyped.Record { Values: [var only] } => new IxTerm.Lam(IxNotation.Wildcard, null, Of(only)),
        RwTyped.Record record =>
            _translation.Library("recordOf", _types.Of(record.Row), RwTypeTranslator.Table(record.Values.Select(Of))),
        RwTyped.Operator operation => Operator(operation),
        RwTyped.Proof proof => Proof(proof.Evidence, typed),
        _ => throw new UnreachableException(),
    };

    private IxTerm Inferable(RwTyped typed) => _coercions.Inferable(Of(typed), typed.Type);

    private string Bind(Local local) => (_locals[local] = new IxTerm.Var(_names.Fresh(local.Name))).Name;

    // ⟦Λα. M⟧ = λα. ⟦M⟧,  and a predicate is a function's parameter too
    private IxTerm Introduce(RwTyped.Introduce introduce)
    {
        var names = introduce.Binders
            .Select(
                binder =>
                    binder.Type is Ty.Var variable ? _types.Bind(variable).Name : _evidence.Bind(binder.Evidence!))
            .ToList();
        return Enumerable.Reverse(names)
            .Aggregate(Of(introduce.Body), (body, name) => new IxTerm.Lam(name, null, body));
    }

    private IxTerm Cast(RwTyped.Cast cast)
    {
        var subject = Of(cast.Subject);
        _place = cast.Term.Span;
        return _coercions.Coerce(subject, cast.Subject.Type.Zonk(), cast.Type.Zonk());
    }

    private IxTerm Proof(Evidence evidence, RwTyped user)
    {
        _place = user.Term.Span;
        return _evidence.Of(evidence);
    }

    private IxTerm Operator(RwTyped.Operator operation)
    {
        var name = operation.Term switch
        {
            RwTerm.Prj => "prj",
            RwTerm.Inj => "inj",
            RwTerm.Concat => "rowConcat",
            RwTerm.Branch => "rowBranch",
            RwTerm.Syn => "syn",
            RwTerm.Ana => "ana",
            _ => "fold",
        };
        IxTerm[] kind = operation.Types[0] is Ty.Lam view ? [_types.Of(view.Domain)] : [];
        IxTerm[] proof = operation.Evidence is { } evidence ? [Proof(evidence, operation)] : [];
        return _translation.Library(name, [.. kind, .. operation.Types.Select(_types.Of), .. proof]);
    }
}
