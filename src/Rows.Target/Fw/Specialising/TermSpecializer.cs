using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>Evaluates a well-typed term as far as its values are known, and writes the rest to the residue.</summary>
internal sealed class TermSpecializer
{
    private readonly Dictionary<FwTerm, FwTerm> _expansions = new(ReferenceEqualityComparer.Instance);
    private readonly FwExpander _expander;
    private readonly Residue _residue;
    private readonly Fuel _fuel;
    private readonly CallSpecializer _calls;

    public TermSpecializer(CheckerSession session, Residue residue, Fuel fuel)
    {
        (_expander, _residue, _fuel) = (new FwExpander(session.Budget), residue, fuel);
        _calls = new CallSpecializer(this, session, residue, fuel);
    }

    public Partial Evaluate(FwTerm term, Scope scope, Place at)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Evaluate, term, scope, at);
        }

        _fuel.Burn();
        return term switch
        {
            FwTerm.Var(var name) => scope.Find(name) ?? _calls.Constants.Primitive(name),
            FwTerm.Int or FwTerm.Float or FwTerm.Text or FwTerm.Bool => new Partial.Atom(term),
            FwTerm.Lam or FwTerm.TypeLam => Closure(term, scope, at),
            FwTerm.App app => App(app, scope, at.Within(app)),
            FwTerm.TypeApp app => TypeApp(app, scope, at.Within(app)),
            FwTerm.Tuple(var items) => Tuple(EvaluateAll(items, scope, at)),
            FwTerm.Project(var operand, var index) => Project(Evaluate(operand, scope, at), index),
            FwTerm.Inject inject => Inject(inject, scope, at),
            FwTerm.Case choice => Case(choice, scope, at),
            FwTerm.Let(var name, var value, var body) =>
                Evaluate(body, scope.Define(name, value, Evaluate(value, scope, at)), at),
            FwTerm.LetRec let => Evaluate(let.Body, new Knot(this, _calls, _residue, let, scope, at).Tie(), at),
            FwTerm.If choice => If(choice, scope, at),
            FwTerm.List list => List(list, scope, at),
            _ => Evaluate(Expansion(term), scope, at),
        };
    }

    // (V₀, …).j ⟶ Vⱼ
    private static Partial Project(Partial operand, int index) => operand is Partial.Tuple tuple
        ? tuple.Items[index]
        : new Partial.Atom(new FwTerm.Project(operand.Write(), index));

    private ImmutableArray<Partial> EvaluateAll(ImmutableArray<FwTerm> terms, Scope scope, Place at) =>
        [.. terms.Select(term => Evaluate(term, scope, at))];

    private Partial.Closure Closure(FwTerm code, Scope scope, Place at)
    {
        Partial.Closure? closure = null;
        var name = _residue.Reserve("f", () => _calls.WriteBody(Call.Of(closure!), at));
        return closure = new Partial.Closure(code, scope, isRecursive: false, name);
    }

    private Partial App(FwTerm.App app, Scope scope, Place at) =>
        _calls.Apply(Evaluate(app.Function, scope, at), new Argument(Evaluate(app.Argument, scope, at)), at);

    private Partial TypeApp(FwTerm.TypeApp app, Scope scope, Place at) => _calls.Apply(
        Evaluate(app.Function, scope, at),
        new Argument(null, scope.Evaluate(app.Argument), () => scope.KindOf(app.Argument)),
        at);

    private Partial.Tuple Tuple(ImmutableArray<Partial> items)
    {
        FwTerm Write() => new FwTerm.Tuple([.. items.Select(item => item.Write())]);
        return new Partial.Tuple(items, items.IsEmpty ? Write : _residue.Reserve("r", Write));
    }

    private Partial.Injection Inject(FwTerm.Inject inject, Scope scope, Place at)
    {
        var payload = Evaluate(inject.Operand, scope, at);
        return new Partial.Injection(inject.Index, payload, _residue.Reserve("v", () => new FwTerm.Inject(
            inject.Index, _residue.Write(scope.Evaluate(inject.Cases), KindChecker.ListOfStar), payload.Write())));
    }

    private Partial.Opaque List(FwTerm.List list, Scope scope, Place at)
    {
        var items = EvaluateAll(list.Items, scope, at);
        return new Partial.Opaque(_residue.Reserve("xs", () =>
            new FwTerm.List(_residue.Write(scope.Evaluate(list.Element)), [.. items.Select(item => item.Write())])));
    }

    // case (ιⱼ V) {F₀, …} ⟶ Fⱼ V,  after every branch is evaluated. A λ can wait until it is chosen.
    private Partial Case(FwTerm.Case choice, Scope scope, Place at)
    {
        var scrutinee = Evaluate(choice.Scrutinee, scope, at);
        Partial?[] computed =
            [.. choice.Branches.Select(branch => branch is FwTerm.Lam ? null : Evaluate(branch, scope, at))];
        Partial Branch(int index) => computed[index] ?? Evaluate(choice.Branches[index], scope, at);
        if (scrutinee is Partial.Injection known)
        {
            return _calls.Apply(Branch(known.Index), new Argument(known.Payload), at);
        }

        TypeValue Payload(FwTerm branch) =>
            branch is FwTerm.Lam lambda ? scope.Evaluate(lambda.Type) : ((TypeValue.Arrow)scope.TypeOf(branch)).Domain;
        return _residue.Compute(new FwTerm.Case(
            choice.Result is { } result ? _residue.Write(scope.Evaluate(result)) : null,
            scrutinee.Write(),
            [.. choice.Branches.Select((branch, index) => _calls.WriteBranch(Branch(index), Payload(branch), at))]));
    }

    private Partial If(FwTerm.If choice, Scope scope, Place at)
    {
        var condition = Evaluate(choice.Condition, scope, at);
        FwTerm Arm(FwTerm arm) => _residue.Block(() => Evaluate(arm, scope, at));
        return condition is Partial.Atom { Term: FwTerm.Bool(var holds) }
            ? Evaluate(holds ? choice.Then : choice.Else, scope, at)
            : _residue.Compute(new FwTerm.If(condition.Write(), Arm(choice.Then), Arm(choice.Else)));
    }

    // Closures are compared by the identity of their code, so each form of evidence is expanded only once.
    private FwTerm Expansion(FwTerm evidence)
    {
        if (!_expansions.TryGetValue(evidence, out var plain))
        {
            _expansions[evidence] = plain = _expander.ExpandHead(evidence);
        }

        return plain;
    }
}
