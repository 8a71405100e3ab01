namespace Rows.Directed;

/// <summary>
/// Checks that a proof uses each hypothesis exactly once. Afterwards the hypotheses of any goal that is reached are
/// just the free variables of the term that is to prove it.
/// </summary>
internal sealed class Linearity(Budget budget)
{
    private readonly Dictionary<string, Binding> _scope = [];

    public void Check(DirectedSequent sequent, DirectedTerm term) =>
        Under([.. sequent.Hypotheses.Select(hypothesis => new Binding(hypothesis.Name, hypothesis.Span))], term);

    private void Walk(DirectedTerm term)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Walk, term);
            return;
        }

        budget.SolverStep();
        var span = term.Span;
        switch (term)
        {
            case DirectedTerm.Var variable:
                Use(variable.Name, span);
                break;
            case DirectedTerm.Call call:
                foreach (var argument in call.Arguments)
                {
                    Walk(argument is DirectedTerm.Var or DirectedTerm.Call
                        ? argument
                        : throw DirectedErrors.NotAnArgument(argument.Span, call.Name));
                }

                break;
            case DirectedTerm.LetRefl let:
                Use(let.Subject, span);
                Walk(let.Body);
                break;
            case DirectedTerm.Pair pair:
                Walk(pair.First);
                Walk(pair.Second);
                break;
            case DirectedTerm.LetPair let when let.Left == let.Right:
                throw DirectedErrors.DeclaredTwice(span, let.Left, default);
            case DirectedTerm.LetPair let:
                Use(let.Subject, span);
                Under([new(let.Left, span), new(let.Right, span)], let.Body);
                break;
            case DirectedTerm.Lam lam:
                Under([new(lam.Name, span)], lam.Body);
                break;
            case DirectedTerm.LetApp let:
                Use(let.Subject, span);
                Walk(let.Argument);
                Under([new(let.Name, span)], let.Body);
                break;
            case DirectedTerm.Gen gen:
                Walk(gen.Body);
                break;
            case DirectedTerm.LetAt let:
                Use(let.Subject, span);
                Under([new(let.Name, span)], let.Body);
                break;
            case DirectedTerm.Pack pack:
                Walk(pack.Body);
                break;
            case DirectedTerm.LetPack let:
                Use(let.Subject, span);
                Under([new(let.Name, span)], let.Body);
                break;
        }
    }

    private void Use(string name, SourceSpan span)
    {
        var binding = _scope.GetValueOrDefault(name) ?? throw DirectedErrors.UnknownHypothesis(span, name, _scope.Keys);
        binding.Use = binding.Use is { } first ? throw DirectedErrors.HypothesisUsedTwice(span, name, first) : span;
    }

    private void Under(ReadOnlySpan<Binding> bindings, DirectedTerm body)
    {
        foreach (var binding in bindings)
        {
            Formation.RequireName(binding.Name, binding.Span);
            binding.Hidden = _scope.GetValueOrDefault(binding.Name);
            _scope[binding.Name] = binding;
        }

        Walk(body);
        foreach (var binding in bindings)
        {
            if (binding.Use is null)
            {
                throw DirectedErrors.HypothesisUnused(binding.Span, binding.Name);
            }

            _scope.Remove(binding.Name);
            if (binding.Hidden is { } hidden)
            {
                _scope[binding.Name] = hidden;
            }
        }
    }

    private sealed record Binding(string Name, SourceSpan Span)
    {
        public SourceSpan? Use { get; set; }

        public Binding? Hidden { get; set; }
    }
}
