namespace Rows.Graded;

/// <summary>Checks declarations in order. A fault ends one declaration, and the rest are still checked.</summary>
internal sealed class ProgramChecker(Session session)
{
    private readonly Dictionary<string, SourceSpan> _declared = [];
    private readonly List<Diagnostic> _errors = [];
    private readonly ImmutableArray<GradedDefinition>.Builder _definitions =
        ImmutableArray.CreateBuilder<GradedDefinition>();

    public Result<CheckedGradedProgram> Check(GradedProgram program)
    {
        foreach (var declaration in program.Declarations)
        {
            if (_declared.TryAdd(declaration.Name, declaration.Span))
            {
                Check(declaration);
            }
            else
            {
                _errors.Add(GradedErrors.Duplicate(declaration, _declared[declaration.Name]));
                session.Declare(declaration.Name, null);
            }
        }

        return Result.Of(new CheckedGradedProgram(_definitions.DrainToImmutable(), program.Span), _errors);
    }

    private void Check(GradedDecl declaration)
    {
        var (written, body) = declaration switch
        {
            GradedDecl.Def definition => (definition.Type, definition.Body),
            GradedDecl.Postulate postulate => (postulate.Type, null),
            GradedDecl.Broken broken => (broken.Type, (GradedTerm?)null),
            _ => throw new UnreachableException(),
        };

        // A signature holds for later declarations even if its body is at fault.
        Ty? type = null;
        GradedTerm? accepted = null;
        try
        {
            Scope.Checked(declaration.Name, declaration.Span);
            type = written is null ? null : session.Read(written);
            if (declaration is GradedDecl.Broken)
            {
                throw new Abandoned();
            }

            if (type is null)
            {
                var inferred = session.Infer(body!);
                (written, type) = (session.Write(inferred), inferred);
            }
            else if (body is not null)
            {
                session.Check(body, type);
            }

            accepted = body;
        }
        catch (Fault fault)
        {
            _errors.Add(fault.Diagnostic.OrAt(declaration.Span));
        }
        catch (Abandoned)
        {
            // It follows from a fault that has been reported.
        }

        session.Declare(declaration.Name, type);
        if (type is not null)
        {
            _definitions.Add(new GradedDefinition(declaration.Name, written!, accepted, declaration.Span));
        }
    }
}
