namespace Rows.Directed;

/// <summary>
/// Checks the categories, variances and linearity of one object, type or sequent, and ties its wires.
/// </summary>
internal sealed class Formation(DirectedContext context, Budget budget)
{
    private readonly Dictionary<string, Usage> _scope = [];

    // Set where the variables are not declared, but take the categories of their places.
    private List<Usage>? _inferred;

    public static void RequireName(string name, SourceSpan span)
    {
        if (!DirectedGrammar.Lexicon.IsName(name))
        {
            throw DirectedErrors.NotAName(span, name);
        }
    }

    // Ψ₁ ⊢ Γ ctx   Ψ₂ ⊢ M type   Δ = Ψ₁*, Ψ₂   ⟹   Δ ⊢ (Γ ⊢ M) seq
    public Goal Sequent(DirectedSequent sequent)
    {
        var wires = sequent.Wires.Select(Declare).ToList();
        var goal = new Goal(new WireTable(wires.Select(usage => usage.Wire), budget), budget);
        Dictionary<string, SourceSpan> named = [];
        foreach (var hypothesis in sequent.Hypotheses)
        {
            RequireName(hypothesis.Name, hypothesis.Span);
            if (!named.TryAdd(hypothesis.Name, hypothesis.Span))
            {
                throw DirectedErrors.DeclaredTwice(hypothesis.Span, hypothesis.Name, named[hypothesis.Name]);
            }

            goal.Assume(hypothesis.Name, Form(hypothesis.Type, Variance.Contravariant));
        }

        goal.Conclusion = Form(sequent.Goal, Variance.Covariant);
        wires.ForEach(usage => usage.Require(Enum.GetValues<Variance>()));
        return goal;
    }

    /// <summary>Ψ ⊢ M type</summary>
    public DirectedType Type(DirectedType type, DirectedVariables variables)
    {
        Within(variables, () => Form(type, Variance.Covariant));
        return type;
    }

    /// <summary>Ψ ⊢ a : A</summary>
    public string CategoryOf(DirectedObject term, DirectedVariables variables) =>
        Within(variables, () => Form(term, null, Variance.Covariant).Category);

    /// <summary>The one Ψ with Ψᵛ ⊢ a : A.</summary>
    public DirectedVariables EndsOf(DirectedObject term, string category, Variance variance)
    {
        budget.CheckTypeSize(term.Summary.Size);
        context.RequireCategory(category, term.Span);
        _inferred = [];
        Form(term, category, variance);
        _inferred.ForEach(usage => usage.Require([.. usage.Variances.Distinct()]));
        return DirectedVariables.From(
            from usage in _inferred
            from end in usage.Variances
            select KeyValuePair.Create(new WireEnd(usage.Wire.Name, end), usage.Wire.Category));
    }

    private T Within<T>(DirectedVariables variables, Func<T> form)
    {
        var declared = variables.Wires.Select(Declare).ToList();
        var formed = form();
        var ends = variables.Ends.Keys.ToLookup(end => end.Name, end => end.Variance);
        declared.ForEach(usage => usage.Require([.. ends[usage.Wire.Name]]));
        return formed;
    }

    private Usage Declare(DirectedWire wire)
    {
        var usage = Introduce(wire.Name, wire.Category, wire.Span, Variance.Covariant);
        return _scope.TryAdd(wire.Name, usage)
            ? usage
            : throw DirectedErrors.DeclaredTwice(wire.Span, wire.Name, _scope[wire.Name].Span);
    }

    private Usage Introduce(string name, string category, SourceSpan span, Variance variance)
    {
        RequireName(name, span);
        context.RequireCategory(category, span);
        return new Usage(new Wire(name, category), span, variance);
    }

    private Formula Form(DirectedType type, Variance variance)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Form, type, variance);
        }

        budget.SolverStep();
        return type switch
        {
            DirectedType.Atom atom =>
                new Formula.Atom(atom.Name, Form(atom.Arguments, context.FamilyOf(atom).Parameters, variance)),
            DirectedType.Hom hom => FormHom(hom, variance),

            // Ψ₁ ⊢ M₁ type   Ψ₂ ⊢ M₂ type   ⟹   Ψ₁, Ψ₂ ⊢ M₁ ⊗ M₂ type
            DirectedType.Tensor(var left, var right) => new Formula.Tensor(Form(left, variance), Form(right, variance)),

            // Ψ₁* ⊢ M₁ type   Ψ₂ ⊢ M₂ type   ⟹   Ψ₁, Ψ₂ ⊢ M₁ ⊸ M₂ type
            DirectedType.Arrow(var left, var right) =>
                new Formula.Arrow(Form(left, variance.Flip()), Form(right, variance)),
            DirectedType.End end when Introduce(end.Name, end.Category, end.Span, variance) is var bound =>
                new Formula.End(bound.Wire, Under(bound, end.Body, variance)),
            DirectedType.Coend coend when Introduce(coend.Name, coend.Category, coend.Span, variance) is var bound =>
                new Formula.Coend(bound.Wire, Under(bound, coend.Body, variance)),
            _ => throw new UnreachableException(),
        };
    }

    // Ψ₁* ⊢ a : A   Ψ₂ ⊢ b : A   ⟹   Ψ₁, Ψ₂ ⊢ hom(a, b) type
    private Formula.Hom FormHom(DirectedType.Hom hom, Variance variance)
    {
        var (source, category) = Form(hom.Source, null, variance.Flip());
        return new Formula.Hom(source, Form(hom.Target, category, variance).Place);
    }

    // Ψ, x± : A ⊢ M type   ⟹   Ψ ⊢ ∫x : A. M type
    private Formula Under(Usage bound, DirectedType body, Variance variance)
    {
        var name = bound.Wire.Name;
        _scope.Remove(name, out var hidden);
        _scope[name] = bound;
        var formed = Form(body, variance);
        _scope.Remove(name);
        if (hidden is not null)
        {
            _scope[name] = hidden;
        }

        bound.Require(Enum.GetValues<Variance>());
        return formed;
    }

    private ImmutableArray<Place> Form(
        ImmutableArray<DirectedObject> arguments, ImmutableArray<DirectedParameter> places, Variance variance)
    {
        var formed = ImmutableArray.CreateBuilder<Place>(arguments.Length);
        for (var i = 0; i < arguments.Length; i++)
        {
            formed.Add(Form(arguments[i], places[i].Category, variance.Times(places[i].Variance)).Place);
        }

        return formed.MoveToImmutable();
    }

    // x⁺ : A ⊢ x : A        F(v₁ A₁, …) : B   Ψᵢ^vᵢ ⊢ aᵢ : Aᵢ   ⟹   Ψ₁, … ⊢ F(a₁, …) : B
    private (Place Place, string Category) Form(DirectedObject term, string? wanted, Variance variance)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Form, term, wanted, variance);
        }

        budget.SolverStep();
        var place = new Place();
        string category;
        if (term is DirectedObject.App app)
        {
            var functor = context.FunctorOf(app);
            place.Hold(app.Functor, Form(app.Arguments, functor.Parameters, variance));
            category = functor.Result;
        }
        else
        {
            var usage = Find((DirectedObject.Var)term, wanted);
            usage.Add(variance, place, term.Span);
            category = usage.Wire.Category;
        }

        return wanted is null || wanted == category
            ? (place, category)
            : throw DirectedErrors.WrongCategory(term.Span, term, category, wanted);
    }

    private Usage Find(DirectedObject.Var variable, string? wanted)
    {
        if (_scope.TryGetValue(variable.Name, out var usage))
        {
            return usage;
        }

        if (_inferred is null)
        {
            throw DirectedErrors.UnknownWire(variable.Span, variable.Name, _scope.Keys);
        }

        _inferred.Add(Declare(new DirectedWire(variable.Name, wanted!) { Span = variable.Span }));
        return _inferred[^1];
    }

    /// <summary>The occurrences of a variable. Their variances are those seen from its binder.</summary>
    private sealed class Usage(Wire wire, SourceSpan span, Variance ofBinder)
    {
        private readonly List<(Variance Variance, SourceSpan Span)> _uses = [];

        public Wire Wire { get; } = wire;

        public SourceSpan Span { get; } = span;

        public IEnumerable<Variance> Variances => _uses.Select(use => use.Variance);

        public void Add(Variance variance, Place place, SourceSpan at)
        {
            _uses.Add((variance.Times(ofBinder), at));
            Wire.Attach(variance, place);
        }

        /// <summary>Requires one occurrence at each of these variances, and no other.</summary>
        public void Require(Variance[] ends)
        {
            var left = ends.ToList();
            foreach (var (variance, at) in _uses)
            {
                if (left.Remove(variance))
                {
                    continue;
                }

                var first = _uses.Find(use => use.Variance == variance).Span;
                throw !ends.Contains(variance) ? DirectedErrors.WrongVariance(at, Wire.Name, variance)
                    : left.Count > 0 && _uses.Count == 2 ? DirectedErrors.SameVariance(at, Wire.Name, variance, first)
                    : DirectedErrors.WireUsedTwice(at, Wire.Name, variance, first);
            }

            if (left.Count > 0)
            {
                throw _uses.Count == 0
                    ? DirectedErrors.WireUnused(Span, Wire.Name)
                    : DirectedErrors.EndUnused(_uses[0].Span, Wire.Name, left[0]);
            }
        }
    }
}
