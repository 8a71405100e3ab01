using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Reads a typing derivation as an Fω⊗⊕ term.</summary>
internal sealed class RhoTermTranslator(RhoDeclTranslator declaration)
{
    private readonly Dictionary<Local, FwTerm.Var> _locals = [];

    private RhoTypeTranslator Types => declaration.Types;

    /// <summary>The view at which terms use row evidence: each field as it is.</summary>
    public FwType Identity => field ??= declaration.Translation.Type(declaration.Translation.Support(
        "Id", "Id", name => new FwDecl.Alias(name, new FwType.Lam("a", FwEvidence.Star, new FwType.Var("a")))));

    public FwTerm Of(RhoTyped typed)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, typed);
        }

        declaration.Translation.Cancellation.ThrowIfCancellationRequested();
        return typed switch
        {
            RhoTyped.Variable variable => _locals[variable.Local],
            RhoTyped.Named named => Named(named.Global),
            RhoTyped.Literal => Literal(typed.Term),
            RhoTyped.Lam lambda =>
                new FwTerm.Lam(Bind(lambda.Parameter), Types.Of(lambda.Parameter.Type), Of(lambda.Body)),
            RhoTyped.App { Function: RhoTyped.Cases cases, Arguments: [var subject] } => Cases(cases, Of(subject)),
            RhoTyped.App app => App(app),
            RhoTyped.Introduce introduce => Introduce(introduce),
            RhoTyped.Instantiate instantiate => Instantiate(instantiate),
            RhoTyped.Annotated annotated => Of(annotated.Subject),
            RhoTyped.Sub sub => declaration.Coercions.Apply(sub.Coercion, Of(sub.Subject)),
            RhoTyped.Let let when Of(let.Value) is var value => new FwTerm.Let(Bind(let.Local), value, Of(let.Body)),
            RhoTyped.If branch => new FwTerm.If(Of(branch.Condition), Of(branch.Then), Of(branch.Otherwise)),
            RhoTyped.List list => new FwTerm.List(Types.Of(list.Element), [.. list.Items.Select(Of)]),

            // Prod ⇝ (E, …)      Sum ⇝ ι₀ E
            RhoTyped.Data { Shape: Shape.Pi } record =>
                After(record.Label, new FwTerm.Tuple([.. record.Values.Select(Of)])),
            RhoTyped.Data variant =>
                After(variant.Label, new FwTerm.Inject(0, Types.Of(variant.Fields), Of(variant.Values[0]))),
            RhoTyped.Select select => Select(select),
            RhoTyped.Unlabel unlabel => Unlabel(unlabel),
            RhoTyped.Operator form => Operator(form),
            RhoTyped.Cases cases => Cases(cases),
            RhoTyped.Ind ind => Ind(ind),
            RhoTyped.Proof proof => declaration.Evidence.Of(proof.Evidence),
            _ => throw new UnreachableException(),
        };
    }

    public FwTerm Label(string text) => declaration.Translation.NamesLabels ? new FwTerm.Text(text) : FwTerms.Unit;

    private static bool IsValue(RhoTyped label) => label is RhoTyped.Literal or RhoTyped.Variable;

    private string Bind(Local local) => (_locals[local] = declaration.Fresh(local.Name)).Name;

    private FwTerm.Var Named(Global global)
    {
        declaration.IsRecursive |= global == declaration.OwnDefinition;
        return declaration.Translation.Term(declaration.Translation.NameOf(global));
    }

    private FwTerm Literal(RhoTerm term) => term switch
    {
        RhoTerm.Int number => new FwTerm.Int(number.Value),
        RhoTerm.Float number => new FwTerm.Float(number.Value),
        RhoTerm.Text text => new FwTerm.Text(text.Value),
        RhoTerm.Bool truth => new FwTerm.Bool(truth.Value),
        RhoTerm.Label label => Label(label.Name),
        _ => throw new UnreachableException(),
    };

    private FwTerm App(RhoTyped.App app)
    {
        var function = Of(app.Function);
        foreach (var argument in app.Arguments)
        {
            function = new FwTerm.App(function, Of(argument)) { Span = declaration.SpanOf(app) };
        }

        return function;
    }

    private FwTerm Introduce(RhoTyped.Introduce introduce) =>
        declaration.Abstract(introduce.Binders, () => Of(introduce.Body));

    // Ind ⇝ F [λa. A] (Λl t p i n. E₀) E₁
    private FwTerm Ind(RhoTyped.Ind ind) => declaration.Evidence.Of(ind.Evidence).For(Types.Of(ind.Motive))
        .Call(declaration.Evidence.Step(ind.Scope, () => Of(ind.Step)), Of(ind.Start));

    // Select ⇝ π₀ ((π₀ F) [λa. a] E)
    private FwTerm Select(RhoTyped.Select select) => Read(
        select.Operand,
        select.Label,
        record => declaration.Evidence.Of(select.Evidence).OnRecords(Identity).Call(record).Item(0));

    // SchemeE ⇝ E [A]      QualE ⇝ E F
    private FwTerm Instantiate(RhoTyped.Instantiate instantiate)
    {
        var (subject, taken) = instantiate.Subject is RhoTyped.Named { Global: Global.Method method }
            ? (Method(method, instantiate.Arguments[1].Evidence!.Found), 2)
            : (Of(instantiate.Subject), 0);
        foreach (var (type, evidence) in instantiate.Arguments.Skip(taken))
        {
            subject = type is null
                ? new FwTerm.App(subject, declaration.Evidence.Of(evidence!)) { Span = declaration.SpanOf(instantiate) }
                : subject.For(Types.Of(type));
        }

        return subject;
    }

    // Method ⇝ πⱼ E ().  Where the instance only names a primitive, as Num Int does, that is called outright.
    private FwTerm Method(Global.Method method, Evidence dictionary) =>
        dictionary is Evidence.ByInstance { Instance: RhoInstance instance }
            && instance.Body.Value.Methods[method.Index] is RhoTyped.Named { Global: Global.Primitive primitive }
            ? Named(primitive)
            : declaration.Evidence.Of(dictionary).Item(method.Index).Call(FwTerms.Unit);

    // Unlabel ⇝ π₀ E,  or  case E {λx. x}
    private FwTerm Unlabel(RhoTyped.Unlabel unlabel) => Read(unlabel.Operand, unlabel.Label, operand =>
        ((Ty.Data)unlabel.Operand.Type.Head()).Shape == Shape.Pi
            ? operand.Item(0)
            : new FwTerm.Case(null, operand, [declaration.Lambda("x", Types.Of(unlabel.Type), payload => payload)]));

    // Prj, Concat ⇝ (π₀ F) [λa. a]      Inj ⇝ (π₁ F) [λa. a]      Elim ⇝ (π₁ F) [λa. a] [A]
    private FwTerm Operator(RhoTyped.Operator form)
    {
        var evidence = declaration.Evidence.Of(form.Evidence);
        return form.Form switch
        {
            RowOperator.Inj => evidence.OnVariants(Identity),
            RowOperator.Elim => evidence.OnVariants(Identity).For(Types.Of(form.Result!)),
            _ => evidence.OnRecords(Identity),
        };
    }

    private FwTerm Cases(RhoTyped.Cases cases) =>
        declaration.Lambda("v", Types.Of(cases.Variant), subject => Cases(cases, subject));

    private FwTerm.Case Cases(RhoTyped.Cases cases, FwTerm subject) =>
        new(cases.Arms.Length == 0 ? Types.Of(cases.Result) : null, subject, [.. cases.Arms.Select(Of)]);

    /// <summary>
    /// A computed label's value is not needed, but computing it may fail, so it is computed in its turn.
    /// </summary>
    private FwTerm After(RhoTyped? label, FwTerm rest) =>
        label is null || IsValue(label) ? rest : new FwTerm.Let("_", Of(label), rest);

    private FwTerm Read(RhoTyped operand, RhoTyped label, Func<FwTerm, FwTerm> read) =>
        IsValue(label) ? read(Of(operand)) : declaration.Share("x", Of(operand), value => After(label, read(value)));
}
