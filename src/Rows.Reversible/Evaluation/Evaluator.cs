namespace Rows.Reversible;

/// <summary>
/// Computes the set of values of a term. Each call's answers are gathered into a set and remembered, so that equal
/// results found in many ways are followed up once.
/// </summary>
internal sealed class Evaluator
{
    private readonly Bindings _bindings;
    private readonly Dictionary<(Code, Instance, Template), IReadOnlyList<Template>> _answers = [];
    private readonly Dictionary<(Code Body, string Arguments), Instance> _instances = [];
    private int _depth;

    public Evaluator(Budget budget)
    {
        Budget = budget;
        Values = new ValueTable(budget);
        _bindings = new Bindings(budget);
    }

    public Budget Budget { get; }

    public ValueTable Values { get; }

    /// <summary>
    /// The values of a closed part of a definition at its listed type, with holes where any value will do.
    /// </summary>
    public IEnumerable<Value> Evaluate(Definition definition, Code code)
    {
        var anything = new Template(Values.Hole(0), Value.Unit);
        return Answers(code, NewFrame(InstanceOf(definition, "")), anything).Select(answer => answer.Value);
    }

    /// <summary>A frame for the definition that a name stands for.</summary>
    public Frame Enter(Code.Named name, Instance caller)
    {
        if (!caller.Callees.TryGetValue(name, out var callee))
        {
            var arguments = string.Concat(name.Arguments.Select(type => caller.IsInhabited(type) ? '1' : '0'));
            caller.Callees[name] = callee = InstanceOf(name.Definition, arguments);
        }

        return NewFrame(callee);
    }

    /// <summary>The values of the term's free variables, as one.</summary>
    public Value Variables(Code code, Frame frame)
    {
        var (slots, variables) = (SharedSlots(code), Value.Unit);
        Budget.EvaluationStep(slots.Length);
        for (var i = slots.Length - 1; i >= 0; i--)
        {
            variables = Value.Pair(frame.Slots[slots[i]], variables);
        }

        return variables;
    }

    /// <summary>
    /// The ways of filling a template, of a value and the term's variables, that make the value the term's.
    /// </summary>
    public IReadOnlyList<Template> Answers(Code code, Frame frame, Template question)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Answers, code, frame, question);
        }

        if (!_answers.TryGetValue((code, frame.Instance, question), out var answers))
        {
            Budget.EvaluationStep(2 * Costs.Kept);
            Budget.CheckCallDepth(++_depth);
            var before = Variables(code, frame);
            answers = frame.Instance.HasEmptyType(code) ? []
                : code is Code.Trace trace ? Loop(trace, frame, question)
                : Gather(code, frame, question);
            Assign(code, frame, before);
            _answers[(code, frame.Instance, question)] = answers;
            _depth--;
        }

        return answers;
    }

    // Any other term is called only if it is closed.
    private static ImmutableArray<int> SharedSlots(Code code) => code is Code.Trace trace ? trace.Shared : [];

    private static void Assign(Code code, Frame frame, Value variables)
    {
        foreach (var slot in SharedSlots(code))
        {
            (frame.Slots[slot], variables) = (variables.First!, variables.Second!);
        }
    }

    private Template[] Gather(Code code, Frame frame, Template question)
    {
        var answers = new TemplateSet(Budget);
        var (value, variables) = Values.Thaw(question);
        Solve(code, frame, value, () => answers.Add(Values.Freeze(value, variables)));
        return [.. answers.Items];
    }

    // (inr v => inl u₁), (inl u₁ => inl u₂), …, (inl uₙ => inr w) ∈ f   ⟹   (v => w) ∈ trace[U] f,   for n ≥ 0
    private Template[] Loop(Code.Trace trace, Frame frame, Template question)
    {
        var (answers, states) = (new TemplateSet(Budget), new TemplateSet(Budget));
        var (whole, variables) = Values.Thaw(question);
        var ends = _bindings.Split(whole, Form.Pair)!;
        var backwards = Direction.IsBackwards(ends.First!, ends.Second!);
        var entry = backwards ? ends.Second! : ends.First!;

        // A state is kept with the entry and the variables, whose open places it may share or fill.
        Step(new Value(Form.Right, entry), Value.Pair(entry, variables));
        for (var i = 0; i < states.Items.Count; i++)
        {
            var (state, carried) = Values.Thaw(states.Items[i]);
            Step(new Value(Form.Left, state), carried);
        }

        return [.. answers.Items];

        Value Oriented(Value start, Value end) => backwards ? Value.Pair(end, start) : Value.Pair(start, end);

        void Step(Value current, Value carried)
        {
            var next = new Value.Unknown();
            Assign(trace, frame, carried.Second!);
            Solve(trace.Body, frame, Oriented(current, next), () =>
            {
                // A next state that is still open both goes round again and leaves.
                var mark = _bindings.Mark;
                if (trace.State.IsInhabited && _bindings.Split(next, Form.Left) is { First: { } state })
                {
                    states.Add(Values.Freeze(state, carried));
                }

                _bindings.Undo(mark);
                if (_bindings.Split(next, Form.Right) is { First: { } exit })
                {
                    answers.Add(Values.Freeze(Oriented(carried.First!, exit), carried.Second!));
                }
            });
        }
    }

    private void Solve(Code code, Frame frame, Value value, Action found) =>
        new Search(this, _bindings, Budget).Run(new Goal.Expand(new Goal.Member(code, frame, value)), found);

    private Frame NewFrame(Instance instance)
    {
        Budget.EvaluationStep(instance.Definition.Slots);
        return new Frame(instance);
    }

    // The arguments have one digit for each parameter: whether its type has a value.
    private Instance InstanceOf(Definition definition, string arguments)
    {
        if (!_instances.TryGetValue((definition.Body, arguments), out var instance))
        {
            Budget.EvaluationStep(4 * Costs.Kept);
            instance = new Instance(definition, arguments.Select(digit => digit == '1'), Budget);
            _instances[(definition.Body, arguments)] = instance;
        }

        return instance;
    }

    /// <summary>Distinct templates, in the order in which they were found.</summary>
    private sealed class TemplateSet(Budget budget)
    {
        private readonly HashSet<Template> _seen = [];

        public List<Template> Items { get; } = [];

        public void Add(Template template)
        {
            if (_seen.Add(template))
            {
                budget.EvaluationStep(Costs.Kept);
                Items.Add(template);
            }
        }
    }
}
