using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>The head of an application, with the operands that its own form holds.</summary>
/// <param name="Function">The head, at its own type.</param>
/// <param name="Call">The place of its predicates and its arguments, for messages.</param>
/// <param name="Operands">Its first arguments.</param>
internal sealed record RwHead(RwTyped Function, Site.Call Call, params RwTerm[] Operands)
{
    /// <summary>Whether the last operand is checked first, as it tells most about the others.</summary>
    public bool StartsAtEnd { get; init; }
}

/// <summary>Types the heads of applications. Each operation on rows is a function, with its rule for a type.</summary>
internal sealed class RwHeads(RwInference inference, SourceSpan extent)
{
    public RwHead Of(RwTerm head) => head switch
    {
        RwTerm.Var variable => Plain(Variable(variable), variable.Name),
        RwTerm.Annotated(var term, var type) =>
            Plain(inference.Quantifiers.CheckSigned(term, inference.Read(type, Kind.Star), type)),
        RwTerm.Unlabel(var operand, var key) => Plain(inference.Terms.Unlabel(head, operand, key)),
        RwTerm.Select(var operand, var key) =>
            Plain(inference.Terms.Unlabel(head, new RwTerm.Prj(RwDirection.L, operand) { Span = head.Span }, key)),
        RwTerm.Prj prj => Prj(prj),
        RwTerm.Inj inj => Inj(inj),
        RwTerm.Concat when inference.Chains.Regroup(head, inference.Scope) is { } regrouped => Of(regrouped),
        RwTerm.Concat concat => Concat(concat),
        RwTerm.Branch branch => Branch(branch),
        RwTerm.Syn syn => Syn(syn),
        RwTerm.Ana ana => Ana(ana),
        RwTerm.Fold fold => Fold(fold),
        _ => Plain(inference.Terms.Infer(head)),
    };

    private static Ty.Data Pi(Ty row) => new(Shape.Pi, Orders.N, row);

    private static Ty.Data Sigma(Ty row) => new(Shape.Sigma, Orders.N, row);

    private static Ty Arrows(params Ty[] types) =>
        types.Reverse().Aggregate((codomain, domain) => new Ty.Arrow(domain, codomain));

    // ∀l : L, u : κ, y₁ z y₂ : Rκ. (y₁ ⊙ {l ▹ u} ~ z, z ⊙ y₂ ~ ρ) ⇒ ⌊l⌋ → result u
    private static Ty Step(Ty row, Func<Ty, Ty> result)
    {
        Ty.Var l = new("l", Kind.Label, 0), u = new("u", row.Kind.Element, 0);
        Ty.Var y1 = new("y1", row.Kind, 0), z = new("z", row.Kind, 0), y2 = new("y2", row.Kind, 0);
        return Scheme.Close(
            [l, u, y1, z, y2],
            [new Ty.Concat(Orders.C, y1, new Ty.Row(l, u), z), new Ty.Concat(Orders.C, z, y2, row)],
            new Ty.Arrow(new Ty.Lab(l), result(u)));
    }

    private RwHead Plain(RwTyped function, string? name = null) =>
        new(function, new Site.Call(name, function.Type, extent));

    // T-VAR:  x : τ ∈ Γ  ⟹  x : τ
    private RwTyped Variable(RwTerm.Var variable)
    {
        var (name, globals) = (variable.Name, inference.Session.Environment.Terms);
        return inference.Locals[name] is { } local ? new RwTyped.Variable(variable, local)
            : globals.TryGetValue(name, out var global) ? new RwTyped.Named(variable, global ?? throw new Abandoned())
            : name == inference.OwnName ? throw RwErrors.NotRecursive(inference.At(variable), name)
            : throw RwErrors.UnboundName(
                inference.At(variable), name, inference.Session.Errors.Suggest(
                    name, inference.Locals.Names.Concat(globals.Keys)));
    }

    // T-ΠE:  M : Πρ₁    ρ₂ ≲d ρ₁  ⟹  prj_d M : Πρ₂
    private RwHead Prj(RwTerm.Prj prj)
    {
        var (part, whole) = (Row(), Row());
        var predicate = new Ty.Contain(inference.Session.Direction(prj.Direction), part, whole);
        return Operator(prj, null, Arrows(Pi(whole), Pi(part)), [part, whole], predicate, prj.Operand);
    }

    // T-ΣI:  M : Σρ₁    ρ₁ ≲d ρ₂  ⟹  inj_d M : Σρ₂
    private RwHead Inj(RwTerm.Inj inj)
    {
        var (part, whole) = (Row(), Row());
        var predicate = new Ty.Contain(inference.Session.Direction(inj.Direction), part, whole);
        return Operator(inj, "inj", Arrows(Sigma(part), Sigma(whole)), [part, whole], predicate, inj.Operand);
    }

    // T-ΠI:  M₁ : Πρ₁    M₂ : Πρ₂    ρ₁ ⊙ ρ₂ ~ ρ₃  ⟹  M₁ ++ M₂ : Πρ₃
    private RwHead Concat(RwTerm.Concat concat)
    {
        var (left, right, whole) = (Row(), Row(), Row());
        var (type, predicate) = (Arrows(Pi(left), Pi(right), Pi(whole)), new Ty.Concat(Orders.C, left, right, whole));
        var head = Operator(concat, "++", type, [left, right, whole], predicate, concat.Left, concat.Right);
        return head with { StartsAtEnd = concat.Left is RwTerm.Concat };
    }

    // T-ΣE:  M₁ : Σρ₁ → τ    M₂ : Σρ₂ → τ    ρ₁ ⊙ ρ₂ ~ ρ₃  ⟹  M₁ ∇ M₂ : Σρ₃ → τ
    private RwHead Branch(RwTerm.Branch branch)
    {
        var (left, right, whole, result) = (Row(), Row(), Row(), inference.Fresh(Kind.Star));
        var type = Arrows(Arrows(Sigma(left), result), Arrows(Sigma(right), result), Sigma(whole), result);
        var predicate = new Ty.Concat(Orders.C, left, right, whole);
        var head = Operator(branch, @"\/", type, [left, right, whole, result], predicate, branch.Left, branch.Right);
        return head with { StartsAtEnd = branch.Left is RwTerm.Branch };
    }

    // T-syn:  ρ : Rκ    φ : κ → ⋆    M : a step of ρ to φ u  ⟹  syn_φ M : Π(φ ρ)
    private RwHead Syn(RwTerm.Syn syn)
    {
        var (view, row) = inference.Kinds.ReadView(syn.Function, syn.Row);
        FoldRow.Watch(inference.Solver, row, new Origin(inference.At(syn.Row)));
        var type = Arrows(Step(row, u => view.Apply(u)), Pi(Normal.Lift(view, row)));
        return Operator(syn, "syn", type, [view, row], null, syn.Step);
    }

    // T-ana:  ρ : Rκ    φ : κ → ⋆    M : a step of ρ to φ u → τ  ⟹  ana_φ M : Σ(φ ρ) → τ
    private RwHead Ana(RwTerm.Ana ana)
    {
        var ((view, row), result) = (inference.Kinds.ReadView(ana.Function, ana.Row), inference.Fresh(Kind.Star));
        FoldRow.Watch(inference.Solver, row, new Origin(inference.At(ana.Row)));
        var type = Arrows(Step(row, u => Arrows(view.Apply(u), result)), Sigma(Normal.Lift(view, row)), result);
        return Operator(ana, "ana", type, [view, row, result], null, ana.Step);
    }

    // T-fold:  M₁ : a step of ρ to u → υ    M₂ : υ → υ → υ    M₃ : υ    N : Πρ  ⟹  fold M₁ M₂ M₃ N : υ
    private RwHead Fold(RwTerm.Fold fold)
    {
        var (row, v) = (Row(), inference.Fresh(Kind.Star));
        var type = Arrows(Step(row, u => Arrows(u, v)), Arrows(v, v, v), v, Pi(row), v);
        var head = Operator(fold, "fold", type, [row, v], null, fold.Step, fold.Combine, fold.Base, fold.Operand);
        return head with { StartsAtEnd = true };
    }

    private Ty.Meta Row() => inference.Fresh(Kind.StarRow);

    private RwHead Operator(RwTerm term, string? name, Ty type, Ty[] types, Ty? predicate, params RwTerm[] operands)
    {
        var call = new Site.Call(name, type, extent);
        var evidence = predicate is null ? null : inference.Want(predicate, new Origin(inference.At(term), call));
        return new RwHead(new RwTyped.Operator(term, type, types, evidence), call, operands);
    }
}
