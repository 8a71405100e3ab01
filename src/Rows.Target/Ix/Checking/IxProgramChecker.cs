using Rows.Syntax;

namespace Rows.Target;

/// <summary>Checks declarations in order, and goes on after a bad one.</summary>
internal sealed class IxProgramChecker(Budget budget, IxScope scope)
{
    private const int ErrorsWithSuggestions = 20;

    private readonly List<Diagnostic> _errors = [];
    private readonly ImmutableArray<IxDefinition>.Builder _definitions = ImmutableArray.CreateBuilder<IxDefinition>();
    private IxTermChecker _typing = new(new IxMachine(budget));
    private IxScope _scope = scope;
    private bool _hasStandIn;

    public Result<CheckedIxProgram> Check(IEnumerable<IxDecl> declarations)
    {
        // Once the evaluation steps are spent, every later declaration would fail for that one reason.
        var affordable = declarations.TakeWhile(_ => budget.EvaluationSteps <= budget.Limits.EvaluationSteps);
        foreach (var declaration in affordable)
        {
            budget.BeginDeclaration();
            switch (declaration)
            {
                case IxDecl.Def def:
                    Declare(def.Name, def.Type, def.Body, def.Span);
                    break;
                case IxDecl.Postulate postulate:
                    Declare(postulate.Name, postulate.Type, null, postulate.Span);
                    break;
                case IxDecl.Broken broken when !_scope.Has(broken.Name):
                    _scope = _scope.Declare(new IxCode.Global(broken.Name, null, null));
                    _hasStandIn = true;
                    break;
            }
        }

        return Result.Of(new CheckedIxProgram(_definitions.ToImmutable(), new IxContext(_scope)), _errors);
    }

    // C-Var, C-Def:  x ∉ Γ   Γ ⊢ T : σ   Γ ⊢ M ⇐ T  ⟹  ⊢ Γ, x : T = M
    private void Declare(string name, IxTerm type, IxTerm? body, SourceSpan span)
    {
        var typeCode = Attempt(() => _typing.CheckType(_scope, type), type.Span.Or(span));
        var bodyCode = body is null || typeCode is null
            ? null
            : Attempt(() => _typing.Check(_scope, body, _scope.Evaluate(typeCode)), span);
        if (_scope.Has(name))
        {
            _errors.Add(IxErrors.DeclaredTwice(span, name));
            return;
        }

        _scope = _scope.Declare(new IxCode.Global(name, typeCode, bodyCode) { IsPostulate = body is null });
        if ((body is null ? typeCode : bodyCode) is not null)
        {
            _definitions.Add(new IxDefinition(name, type, body, span));
        }
    }

    private IxCode? Attempt(Func<IxCode> check, SourceSpan span)
    {
        try
        {
            return check();
        }
        catch (Fault fault)
        {
            // A fault leaves the machine unusable.
            _typing = new IxTermChecker(new IxMachine(budget), suggestsNames: _errors.Count < ErrorsWithSuggestions);

            // What merely follows from an error needs no report, if that error has one.
            if (fault.Diagnostic != IxErrors.FollowsFromEarlierError || (_errors.Count == 0 && !_hasStandIn))
            {
                _errors.Add(fault.Diagnostic.OrAt(span));
            }

            return null;
        }
    }
}
