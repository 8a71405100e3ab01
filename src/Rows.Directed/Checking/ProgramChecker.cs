namespace Rows.Directed;

/// <summary>
/// Checks declarations in order. One that is refused is still declared, so that its uses add no more errors.
/// </summary>
internal sealed class ProgramChecker(Budget budget)
{
    private readonly List<Diagnostic> _errors = [];
    private readonly List<DirectedDefinition> _definitions = [];
    private DirectedContext _context = DirectedContext.Empty;
    private bool _refused;

    public Result<CheckedDirectedProgram> Check(DirectedProgram program)
    {
        foreach (var declaration in program.Declarations)
        {
            budget.BeginDeclaration();
            Declare(declaration);
        }

        // After a refusal the context may hold a sequent with no proof, so none of it is handed out.
        return Result.Of(_refused ? null : new CheckedDirectedProgram([.. _definitions], _context), _errors);
    }

    private void Declare(DirectedDecl declaration)
    {
        DirectedDecl usable =
            new DirectedDecl.Broken(declaration.Name, declaration.Keyword) { Span = declaration.Span };
        try
        {
            if (declaration is DirectedDecl.Broken)
            {
                throw DirectedErrors.Follows(declaration.Span, declaration.Name);
            }

            _context.Admit(declaration);
            if (declaration is DirectedDecl.Def(var name, var sequent, var body))
            {
                var goal = new Formation(_context, budget).Sequent(sequent);
                usable = declaration;
                new TermChecker(_context, budget).Check(goal, sequent, body);
                _definitions.Add(new(name, declaration.Span, new(body, sequent, _context, budget.Limits)));
            }

            usable = declaration;
        }
        catch (Fault fault)
        {
            _refused = true;
            if (fault.Diagnostic.Code != DirectedErrors.FollowsCode)
            {
                _errors.Add(fault.Diagnostic.OrAt(declaration.Span));
            }
        }

        _context = _context.Add(usable);
    }
}
