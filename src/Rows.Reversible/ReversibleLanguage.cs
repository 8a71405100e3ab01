namespace Rows.Reversible;

/// <summary>The <c>.omn</c> file type.</summary>
internal sealed class ReversibleLanguage : Language
{
    public override string Extension => ".omn";

    /// <summary>Lists each definition's type and, under a function, its reversibility report.</summary>
    public override Result<string> Check(Request request) => Checked(request).Then(program =>
    {
        var (listing, runs) = (new Listing(request.NewBudget()), new Runs(request));
        List<Diagnostic> warnings = [];
        var text = Result.Catch(List, request.Start);
        return Result.Of(text.Recovered, warnings.Concat(text.Diagnostics));

        string List()
        {
            foreach (var definition in program.Definitions)
            {
                listing.AddType(definition);
                if (definition.Typed.Body.IsFunction)
                {
                    Report(definition);
                }
            }

            return listing.ToString();
        }

        // The program is well typed even if a report is too much work.
        void Report(ReversibleDefinition function)
        {
            var report = runs.Run(
                function, evaluator => new Reporter(function.Typed, program.Context, evaluator).Report());
            if (report.Succeeded)
            {
                listing.AddReport(report.Value);
            }
            else
            {
                warnings.Add(ReversibleErrors.NoReport(function.Span, function.Name, report.Diagnostics[0]));
            }
        }
    });

    /// <summary>Prints the values of every <c>expr</c>.</summary>
    public override Result<string> Run(Request request) => Checked(request).Then(program =>
    {
        var runs = new Runs(request);
        List<(string Name, ImmutableArray<ReversibleTerm> Values)> results = [];
        List<Diagnostic> errors = [];
        foreach (var expr in program.Definitions.Where(definition => definition.IsExpression))
        {
            var values = runs.Run(expr, evaluator => Results.Of(expr.Typed, program.Context, evaluator));
            errors.AddRange(values.Diagnostics);
            results.AddRange(values.Succeeded ? [(expr.Name, values.Value)] : []);
        }

        // A person is helped by the values that were found; a program could take them for all.
        var text = Result.Catch(() => !request.Json ? List() : errors.Count == 0 ? Json() : "", request.Start);
        return Result.Of(text.Recovered, errors.Concat(text.Diagnostics));

        string Json() => ValueJson.Write(results, request.NewBudget());

        string List()
        {
            var listing = new Listing(request.NewBudget());
            results.ForEach(result => listing.AddValues(result.Name, result.Values));
            return listing.ToString();
        }
    });

    private static Result<CheckedReversibleProgram> Checked(Request request) =>
        new ReversibleChecker(request.Limits).Check(request.File, request.Cancellation);

    /// <summary>
    /// Evaluates one definition after another. They share an evaluator, so that none repeats the work of those it
    /// names, yet each may use the limits in full: one that fails on a used evaluator is tried on a new one.
    /// </summary>
    private sealed class Runs(Request request)
    {
        private Evaluator? _used;

        public Result<T> Run<T>(ReversibleDefinition definition, Func<Evaluator, T> work)
        {
            var evaluator = _used ?? new Evaluator(request.NewBudget());
            var hadAllSteps = evaluator.Budget.EvaluationSteps == 0;
            evaluator.Budget.BeginDeclaration();
            var result = Result.Catch(() => work(evaluator), definition.Span);
            _used = result.Succeeded ? evaluator : null;
            return result.Succeeded || hadAllSteps ? result : Run(definition, work);
        }
    }
}
