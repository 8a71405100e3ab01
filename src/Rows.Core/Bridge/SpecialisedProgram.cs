using Rows.Syntax;
using Rows.Target;

namespace Rows.Bridge;

/// <summary>A delegate's program, specialised as far as it can be.</summary>
internal sealed class SpecialisedProgram
{
    // A deeper program would not fit in a method, so no time goes into specialising it.
    private const int MostNesting = 10_000;

    public SpecialisedProgram(DelegateRequest request)
    {
        var (program, cancellation) = (request.Linked.Program, request.Cancellation);
        var checker = new FwChecker(request.Limits);
        Types = program.Program.Declarations.Where(found => found is not FwDecl.Def)
            .Aggregate(request.Linked.Context, (context, declaration) => context.WithDeclaration(declaration));
        Program = program.Program;

        var main = program.Definitions.Last(definition => definition.Name == Named.Main).Written;
        if (Program.Summary.Depth <= MostNesting)
        {
            // Passing main its arguments lets one that computes a function, as `show` does, reduce like any other.
            var applied =
                main with { Body = Applied(new FwTerm.Var(main.Name), main.Type, request.Shape.Parameters.Length) };
            var upToMain = Program.Declarations.TakeWhile(declaration => !ReferenceEquals(declaration, main));
            var residue = checker.Check(new FwProgram([.. upToMain, main, applied]), program.Outer, cancellation)
                .Then(whole => new FwSpecializer(request.Limits).Specialize(whole, main.Name, cancellation));
            if (residue.Recovered is { Definitions: [var only] } reduced)
            {
                (Program, Residue) = (reduced.Program, only.Body);
            }
        }
    }

    /// <summary>The program's context, with the types that the program declares.</summary>
    public FwContext Types { get; }

    /// <summary>The specialised program, or else the program as it was.</summary>
    public FwProgram Program { get; }

    /// <summary>The one term that does all the work, or null if the specialiser gave up.</summary>
    public FwTerm? Residue { get; }

    // A translation gives names to its large types.
    private FwTerm Applied(FwTerm function, FwType type, int parameters)
    {
        var name = "x" + Literals.Integer(parameters);
        return type switch
        {
            _ when parameters == 0 => function,
            FwType.Arrow(var domain, var codomain) => new FwTerm.Lam(
                name, domain, Applied(new FwTerm.App(function, new FwTerm.Var(name)), codomain, parameters - 1)),
            FwType.Var(var alias) => Applied(
                function,
                Program.Declarations.OfType<FwDecl.Alias>().Last(found => found.Name == alias).Body,
                parameters),
            _ => throw new UnreachableException(),
        };
    }
}
