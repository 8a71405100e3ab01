using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>A <see cref="RhoContext"/> with its kinds and types checked.</summary>
internal sealed class RhoOpenContext
{
    private readonly RhoSession _session;
    private readonly List<Ty.Var> _variables;
    private readonly Bindings<Ty> _names = new();
    private readonly List<Evidence> _givens;
    private readonly List<Local> _locals;

    public RhoOpenContext(RhoSession session, RhoContext context)
    {
        _session = session;
        _variables = [
            .. context.Assumed.Types.Select(
                variable => new Ty.Var(variable.Name, RhoKinds.Convert(Admit(variable.Kind)), 0))];
        _variables.ForEach(variable => _names.Bind(variable.Name, variable));
        _givens = [
            .. context.Assumed.Givens.Select(
                given => Evidence.Assume(Read(given, kinds => kinds.Check(given, Kind.Constraint))))];
        _locals = [
            .. context.Assumed.Terms.Select(
                term => new Local(term.Name, Read(term.Type, kinds => kinds.Scheme(term.Type))))];
    }

    public IReadOnlyList<Ty.Var> Variables => _variables;

    public bool IsEmpty => _variables.Count + _givens.Count + _locals.Count == 0;

    /// <summary>Reads a type in which <c>_</c> may not stand.</summary>
    public Ty Read(Node written, Func<RhoKindChecker, Ty> read)
    {
        var unknowns = new RhoKinds();
        var type = read(new RhoKindChecker(_session, unknowns) { Variables = _names, Enclosing = Admit(written).Span });
        unknowns.Default();
        return type;
    }

    public RhoInference Begin(DeclarationGains gains, Node subject)
    {
        var inference = new RhoInference(_session, gains, Admit(subject).Span) { Scope = Scope.Empty.Enter(_givens) };
        _variables.ForEach(variable => inference.TypeVariables.Bind(variable.Name, variable));
        _locals.ForEach(local => inference.Locals.Bind(local.Name, local));
        return inference;
    }

    /// <summary>The definition <c>main</c>: the derivation, abstracted over the context.</summary>
    public Global.Definition Close(RhoTyped body)
    {
        _session.Budget.CheckTypeSize(body.Type.Zonk().Size);
        var span = body.Term.Span;
        body =
            _locals.AsEnumerable().Reverse()
                .Aggregate(body, (inner, local) => new RhoTyped.Lam(inner.Term, local, inner));
        var type = Scheme.Close(_variables, _givens.ConvertAll(given => given.Conclusion), body.Type);
        return new Global.Definition(
            "main", type, span)
        { Body = new(new RhoTyped.Introduce(type, Implicit.Of(_variables, _givens), body)) };
    }

    private T Admit<T>(T tree)
        where T : Node => _session.Budget.Admitted(tree);
}
