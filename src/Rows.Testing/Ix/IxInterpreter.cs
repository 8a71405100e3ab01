using Rows.Syntax;
using Scope = System.Collections.Immutable.ImmutableDictionary<string, Rows.Testing.IxInterpreter.Value>;

namespace Rows.Testing;

/// <summary>
/// The meaning of closed Ix terms, by value, with types erased and with no trick. It shares nothing with the
/// normaliser, which is held to it. A term that goes wrong refutes the claim that is being checked.
/// </summary>
internal static class IxInterpreter
{
    /// <summary>The value as text, in which every function looks the same, and so does every type.</summary>
    public static string Meaning(IxTerm term) => Evaluate(term, []).ToString();

    private static Value Evaluate(IxTerm term, Scope scope)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Evaluate, term, scope);
        }

        Value Of(IxTerm part) => Evaluate(part, scope);
        T As<T>(IxTerm part)
            where T : Value => Of(part) as T ?? throw Wrong(term);
        Value Call(Value function, Value argument) => (function as Function ?? throw Wrong(term)).Call(argument);
        Value Induction(IxTerm.ElimNat t) => Enumerable.Range(0, checked((int)As<Number>(t.Subject).Count))
            .Aggregate(Of(t.OnZero), (below, n) => Call(Call(Of(t.OnSuc), new Number(n)), below));

        return term switch
        {
            IxTerm.Var t => scope.GetValueOrDefault(t.Name) ?? throw Wrong(term),
            IxTerm.Annotated t => Of(t.Term),
            IxTerm.Let t => Evaluate(t.Body, scope.SetItem(t.Name, Of(t.Value))),
            IxTerm.Lam t => new Function(argument => Evaluate(t.Body, scope.SetItem(t.Name, argument))),
            IxTerm.App t => Call(Of(t.Function), Of(t.Argument)),
            IxTerm.Pair t => new Pair(Of(t.First), Of(t.Second)),
            IxTerm.Fst t => As<Pair>(t.Subject).First,
            IxTerm.Snd t => As<Pair>(t.Subject).Second,
            IxTerm.Numeral t => new Number(t.Value),
            IxTerm.Suc t => new Number(As<Number>(t.Predecessor).Count + 1),
            IxTerm.ElimNat t => Induction(t),
            IxTerm.Index t => new Place(t.Value),
            IxTerm.FSuc t => new Place(As<Place>(t.Predecessor).Count + 1),
            IxTerm.ElimIx t =>
                As<Place>(t.Subject).Count is > 0 and var i ? Call(Of(t.OnSuc), new Place(i - 1)) : Of(t.OnZero),
            IxTerm.ElimEmpty => throw Wrong(term),
            IxTerm.Inl t => new Tagged(IsLeft: true, Of(t.Value)),
            IxTerm.Inr t => new Tagged(IsLeft: false, Of(t.Value)),
            IxTerm.ElimSum t when As<Tagged>(t.Subject) is var (isLeft, payload) =>
                Call(Of(isLeft ? t.OnLeft : t.OnRight), payload),
            IxTerm.Refl => new Atom("refl"),
            IxTerm.ElimEq t => As<Atom>(t.Subject).Name == "refl" ? Of(t.OnRefl) : throw Wrong(term),
            IxTerm.Tt => new Atom("tt"),
            _ => new Atom("<type>"),
        };
    }

    private static Exception Wrong(IxTerm term) => Claim.Refuted($"evaluation goes wrong at {term}");

    internal abstract record Value
    {
        public sealed override string ToString() => this switch
        {
            Number number => Literals.Integer(number.Count),
            Place place => "#" + Literals.Integer(place.Count),
            Pair pair => $"({pair.First}, {pair.Second})",
            Tagged tagged => $"{(tagged.IsLeft ? "left" : "right")} ({tagged.Payload})",
            Atom atom => atom.Name,
            _ => "<function>",
        };
    }

    private sealed record Number(long Count) : Value;

    private sealed record Place(long Count) : Value;

    private sealed record Pair(Value First, Value Second) : Value;

    private sealed record Tagged(bool IsLeft, Value Payload) : Value;

    private sealed record Atom(string Name) : Value;

    private sealed record Function(Func<Value, Value> Call) : Value;
}
