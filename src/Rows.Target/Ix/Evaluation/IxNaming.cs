using System.Globalization;
using Rows.Syntax;

namespace Rows.Target;

/// <summary>Turns code that was read back into a tree, renaming each binder that would hide another name.</summary>
internal sealed class IxNaming
{
    private static readonly IxTerm Blank = new IxTerm.Var(IxNotation.Wildcard);

    private readonly IxScope _scope;
    private readonly CancellationToken _cancellation;
    private readonly List<IxTerm.Var> _variables;

    // Each bound name in scope, with the last suffix that a namesake of it was given.
    private readonly Dictionary<string, int> _taken = [];

    private IxNaming(IxScope scope, CancellationToken cancellation)
    {
        (_scope, _cancellation) = (scope, cancellation);
        _variables = [.. scope.NamesByLevel().Select(name => new IxTerm.Var(name))];
    }

    public static IxTerm Name(IxCode code, IxScope scope, CancellationToken cancellation) =>
        new IxNaming(scope, cancellation).Term(code);

    private static IxTerm Constant(IxVal value) => value switch
    {
        IxVal.Sort sort when sort != IxVal.AnySort => new IxTerm.Sort(sort.Level),
        IxVal.Number { IsIndex: true } index => new IxTerm.Index(index.Value),
        IxVal.Number number => new IxTerm.Numeral(number.Value),
        IxVal.Data { Former: IxFormer.Nat } => IxBuilder.Nat,
        IxVal.Data { Former: IxFormer.Top } => IxBuilder.Top,
        IxVal.Data { Former: IxFormer.Tt } => IxBuilder.Tt,
        IxVal.Data { Former: IxFormer.Refl } => IxBuilder.Refl,
        _ => Blank,
    };

    // An equation has its left side's type. That needs no annotation if the side has a type that can be inferred,
    // and cumulativity could not make the inferred type a smaller one.
    private static bool ShowsType(IxCode side, IxCode type) => type switch
    {
        IxCode.Constant { Value: IxVal.Sort { Level: > 0 } } or IxCode.Quantified => false,
        IxCode.Constant => true,
        IxCode.Global { IsPostulate: false } or IxCode.Apply { Function: IxCode.Global { IsPostulate: false } } =>
            false,
        _ => side is IxCode.Local or IxCode.Global or IxCode.Apply or IxCode.Eliminate,
    };

    private IxTerm Term(IxCode code)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Term, code);
        }

        _cancellation.ThrowIfCancellationRequested();
        return code switch
        {
            IxCode.Local variable => _variables[^(variable.Index + 1)],
            IxCode.Global global => new IxTerm.Var(global.Name),
            IxCode.Constant constant => Constant(constant.Value),
            IxCode.Apply application => Application(application),
            IxCode.Lambda lambda => Under(lambda.Name, lambda.Body, (name, body) => new IxTerm.Lam(name, null, body)),
            IxCode.Quantified type => Quantified(type, Term(type.Domain)),
            IxCode.Construct data => Construct(data.Former, data.Parts),
            IxCode.Eliminate stuck => Eliminate(stuck.Eliminator, stuck.Parts, Term(stuck.Subject)),
            _ => throw new UnreachableException(),
        };
    }

    private IxTerm Application(IxCode.Apply application)
    {
        var term = Term(application.Function);
        foreach (var argument in application.Arguments)
        {
            term = new IxTerm.App(term, Term(argument));
        }

        return term;
    }

    private IxTerm Quantified(IxCode.Quantified type, IxTerm domain) => Under(type.Name, type.Body, (name, body) =>
        type.Quantifier == IxQuantifier.Pi ? new IxTerm.Pi(name, domain, body) : new IxTerm.Sigma(name, domain, body));

    private IxTerm Construct(IxFormer former, IxCode[] parts) => former switch
    {
        IxFormer.Suc => new IxTerm.Suc(Term(parts[0])),
        IxFormer.Ix => new IxTerm.Ix(Term(parts[0])),
        IxFormer.FSuc => new IxTerm.FSuc(Term(parts[0])),
        IxFormer.Pair => new IxTerm.Pair(Term(parts[0]), Term(parts[1])),
        IxFormer.Sum => new IxTerm.Sum(Term(parts[0]), Term(parts[1])),
        IxFormer.Left => new IxTerm.Inl(Term(parts[0])),
        IxFormer.Right => new IxTerm.Inr(Term(parts[0])),
        IxFormer.Eq when ShowsType(parts[1], parts[0]) => new IxTerm.Eq(Term(parts[1]), Term(parts[2])),
        IxFormer.Eq => new IxTerm.Eq(new IxTerm.Annotated(Term(parts[1]), Term(parts[0])), Term(parts[2])),
        _ => throw new UnreachableException(),
    };

    private IxTerm Eliminate(IxEliminator eliminator, IxCode[] parts, IxTerm subject) => eliminator switch
    {
        IxEliminator.First => new IxTerm.Fst(subject),
        IxEliminator.Second => new IxTerm.Snd(subject),
        IxEliminator.Nat => new IxTerm.ElimNat(Term(parts[0]), Term(parts[1]), Term(parts[2]), subject),
        IxEliminator.Ix => new IxTerm.ElimIx(Term(parts[0]), Term(parts[1]), Term(parts[2]), subject),
        IxEliminator.Empty => new IxTerm.ElimEmpty(Term(parts[0]), subject),
        IxEliminator.Sum => new IxTerm.ElimSum(Term(parts[0]), Term(parts[1]), Term(parts[2]), subject),
        IxEliminator.Eq => new IxTerm.ElimEq(Term(parts[0]), Term(parts[1]), subject),
        _ => throw new UnreachableException(),
    };

    private IxTerm Under(string hint, IxCode body, Func<string, IxTerm, IxTerm> bind)
    {
        var hasNamesake = _taken.TryGetValue(hint, out var lastSuffix);
        var (name, suffix) = (hint, lastSuffix);
        while (hint != IxNotation.Wildcard && (_taken.ContainsKey(name) || _scope.Has(name)))
        {
            name = string.Create(CultureInfo.InvariantCulture, $"{hint}{++suffix}");
        }

        (_taken[name], _taken[hint]) = (0, suffix);
        _variables.Add(new IxTerm.Var(name));
        var term = bind(name, Term(body));
        _variables.RemoveAt(_variables.Count - 1);
        _taken.Remove(name);
        _taken.Remove(hint);
        if (hasNamesake)
        {
            _taken[hint] = lastSuffix;
        }

        return term;
    }
}
