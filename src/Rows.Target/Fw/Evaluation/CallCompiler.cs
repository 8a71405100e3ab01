using Rows.Syntax;
using static Rows.Target.FwEvaluation.CallCode;

namespace Rows.Target.FwEvaluation;

/// <summary>Compiles applications, and the selection of fields by evidence.</summary>
internal readonly struct CallCompiler(TermCompiler terms, Scopes scopes)
{
    public Code Application(FwTerm.App application, Position at)
    {
        Stack<(FwTerm Term, Site? Site)> spine = [];
        FwTerm head = application;
        while (head is FwTerm.App or FwTerm.TypeApp)
        {
            if (head is FwTerm.App app)
            {
                at = at.Within(app);
                spine.Push((app.Argument, at.Site));
            }

            head = head is FwTerm.TypeApp instance ? instance.Function : ((FwTerm.App)head).Function;
        }

        var function = terms.Compile(head, at.Operand());
        var arguments = new Argument[spine.Count];
        foreach (var (i, (term, site)) in spine.Index())
        {
            arguments[i] = new Argument(terms.Compile(term, at.Operand(1 + i) with { Site = site }), site);
        }

        return new Inliner(scopes.Current).Call(function, arguments, at);
    }

    public Code Instantiation(FwTerm.TypeApp application, Position at)
    {
        at = at.Within(application);
        return terms.Compile(application.Function, at.Operand()) switch
        {
            Code.Constant { Value.IsThunk: false } erased => erased,
            Code.Constant { Value.Reference: Closure { Body: Code.Constant body } } => body,
            var operand => new Instantiate(at.Slot, operand, at.Site, at.IsTail),
        };
    }

    /// <summary>The code of <c>((ev.0 @f) x).n</c>, or null for a projection of any other shape.</summary>
    public Code? Selection(FwTerm.Project project, Position at)
    {
        if (project.Operand is not FwTerm.App(FwTerm.TypeApp(FwTerm.Project(var pair, 0), _), var argument) application)
        {
            return null;
        }

        at = at.Within(application);
        var evidence = terms.Compile(pair, at.Operand());
        var record = terms.Compile(argument, at.Operand(1));
        if (evidence is Code.Constant { Value.Reference: Containment known })
        {
            return Shortcuts.Project(record, known.PlaceOf(project.Index));
        }

        var general =
            new Apply(at.Slot, new Code.Project(new Code.Local(at.Slot), 0), [new(record, at.Site)], isTail: false);
        return new Select(at.Slot, evidence, record, project.Index, general);
    }
}
