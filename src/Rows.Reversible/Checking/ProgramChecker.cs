namespace Rows.Reversible;

/// <summary>Checks declarations in order. A faulty one is reported once, and its uses are not.</summary>
internal sealed class ProgramChecker(Budget budget)
{
    private readonly Scope _scope = new(ReversibleContext.Empty);
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly ImmutableArray<ReversibleDefinition>.Builder _definitions =
        ImmutableArray.CreateBuilder<ReversibleDefinition>();

    public Result<CheckedReversibleProgram> Check(ReversibleProgram program)
    {
        foreach (var declaration in program.Declarations)
        {
            budget.BeginDeclaration();
            _scope.UsedBrokenName = false;
            try
            {
                Declare(declaration);
            }
            catch (Fault fault)
            {
                Abandon(declaration);
                if (fault.Diagnostic != ReversibleErrors.Follows)
                {
                    _diagnostics.Add(fault.Diagnostic.OrAt(declaration.Span));
                }
            }
        }

        var context = new ReversibleContext(_scope.Types, _scope.Definitions, ReversibleContext.Empty.Variables);
        return Result.Of(new CheckedReversibleProgram(_definitions.DrainToImmutable(), context), _diagnostics);
    }

    private void Declare(ReversibleDecl declaration)
    {
        switch (declaration)
        {
            case ReversibleDecl.Alias alias: DeclareType(alias); break;
            case ReversibleDecl.Term term: Define(term, term.Name, term.Type, term.Body); break;
            case ReversibleDecl.Expr expr: Define(expr, expr.Name, expr.Type, expr.Body); break;
            default: Abandon(declaration); break;
        }
    }

    private void DeclareType(ReversibleDecl.Alias alias)
    {
        RequireNew(alias.Name, alias.Span, _scope.HasType(alias.Name));
        _scope.AddType(alias.Name, new Ty.Alias(alias.Name, new TypeReader(_scope, budget).Read(alias.Body)));
    }

    private void Define(ReversibleDecl declaration, string name, ReversibleType? annotation, ReversibleExpr body)
    {
        RequireNew(name, declaration.Span, _scope.HasDefinition(name));
        var checker = new DefinitionChecker(_scope, budget, _diagnostics);
        var definition = checker.Check(
            body, annotation, ReversibleContext.Empty.Variables, isExpression: declaration is ReversibleDecl.Expr);
        if (_scope.UsedBrokenName)
        {
            Abandon(declaration);
            return;
        }

        _scope.AddDefinition(name, definition);
        var type = annotation ?? new TypeWriter(_scope.Types).Write(definition.Listed.Body);
        _definitions.Add(new ReversibleDefinition(name, type, declaration.Span, definition));
    }

    private static void RequireNew(string name, SourceSpan span, bool isTaken)
    {
        Scope.RequireName(name, span);
        if (isTaken)
        {
            throw new Fault(ReversibleErrors.DeclaredTwice(span, name));
        }
    }

    private void Abandon(ReversibleDecl declaration)
    {
        switch (declaration)
        {
            case ReversibleDecl.Alias alias: _scope.AddBrokenType(alias.Name); break;
            case ReversibleDecl.Term term: _scope.AddBrokenDefinition(term.Name, isTerm: true); break;
            case ReversibleDecl.Expr expr: _scope.AddBrokenDefinition(expr.Name, isTerm: false); break;
            case ReversibleDecl.Broken("type", var name): _scope.AddBrokenType(name); break;
            case ReversibleDecl.Broken(var keyword, var name):
                _scope.AddBrokenDefinition(name, keyword == "term");
                break;
        }
    }
}
