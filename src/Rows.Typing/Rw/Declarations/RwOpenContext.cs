using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>A <see cref="RwContext"/> with its kinds and types checked.</summary>
internal sealed class RwOpenContext
{
    private readonly RwSession _session;
    private readonly List<Ty.Var> _variables;
    private readonly Bindings<Ty> _names = new();
    private readonly List<Evidence> _givens;
    private readonly List<Local> _locals;

    // C-TVAR, C-PRED, C-VAR:  each predicate is one, and each term variable's type has kind ⋆
    public RwOpenContext(RwSession session, RwContext context)
    {
        _session = session;
        var (types, givens, terms) = context.Assumed;
        _variables = [.. types.Select(bound => new Ty.Var(bound.Name, RwKinds.Convert(Admit(bound.Kind)), 0))];
        _variables.ForEach(variable => _names.Bind(variable.Name, variable));
        _givens = [.. givens.Select(given => Evidence.Assume(Read(given, Kind.Constraint)))];
        _locals = [.. terms.Select(term => new Local(term.Name, Read(term.Type, Kind.Star)))];
    }

    /// <summary>Reads a type in which <c>_</c> may not stand.</summary>
    public Ty Read(RwType type, Kind? kind = null) =>
        new RwKindChecker(_session, Admit(type).Span) { Variables = _names }.Read(type, kind);

    public RwInference Begin(Node subject)
    {
        var inference = new RwInference(_session, Admit(subject).Span) { Scope = Scope.Empty.Enter(_givens) };
        _variables.ForEach(variable => inference.TypeVariables.Bind(variable.Name, variable));
        _locals.ForEach(local => inference.Locals.Bind(local.Name, local));
        return inference;
    }

    /// <summary>A type, as a function of the context's type variables.</summary>
    public Ty Close(Ty type) =>
        _variables.AsEnumerable().Reverse().Aggregate(type, (body, variable) => Substitutions.Lambda(variable, body));

    /// <summary>The definition <c>main</c>: the derivation, abstracted over the context.</summary>
    public RwDeclared.Term Close(RwTyped body)
    {
        body = _locals.AsEnumerable().Reverse()
            .Aggregate(body, (inner, local) => new RwTyped.Lam(inner.Term, local, inner));
        var type = Scheme.Close(_variables, _givens.ConvertAll(given => given.Conclusion), body.Type);
        var closed = new RwTyped.Introduce(type, Implicit.Of(_variables, _givens), body);
        return new RwDeclared.Term("main", type, closed, body.Term.Span, _session.Environment.Aliases);
    }

    private T Admit<T>(T tree)
        where T : Node => _session.Budget.Admitted(tree);
}
