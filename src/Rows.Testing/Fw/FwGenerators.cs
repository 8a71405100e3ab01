using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing;

/// <summary>Generators and shrinkers for Fω⊗⊕. Nothing is filtered: each tree is built to be well formed.</summary>
public static class FwGenerators
{
    /// <summary>
    /// The context of generated types and terms: an alias <c>Same</c>, a newtype <c>Box</c>, and type variables of
    /// several kinds, which only <see cref="Types"/> mentions.
    /// </summary>
    public static FwContext Context => field ??= FwTypeGenerator.Free.Aggregate(
        TermContext, (context, variable) => context.WithTypeVariable(variable.Name, variable.Type));

    /// <summary>Kinds.</summary>
    public static Sampler<FwKind> Kinds() => new(choices => new FwTypeGenerator(choices).Kind(depth: 4));

    /// <summary>Well-kinded types of any kind, with every sort of redex, and variables that hide each other.</summary>
    public static Sampler<FwType> Types() => new(choices =>
    {
        var types = new FwTypeGenerator(choices);
        return types.Type(types.Kind(depth: 2));
    });

    /// <summary>
    /// Well-typed terms of every form, compact evidence included. Each has a type whose values can be printed, and
    /// its evaluation ends, now and then with a run-time error.
    /// </summary>
    public static Sampler<FwTypedTerm> Terms() => new(choices =>
    {
        var terms = new FwTermGenerator(choices);
        var type = terms.Goals.Data(depth: 2);
        return new FwTypedTerm(Shadowing.Apply(terms.Term(type, new Room<FwType>([], Fuel(choices)))), type);
    });

    /// <summary>Well-typed programs that need no context, with a <c>main</c> whose value can be printed.</summary>
    public static Sampler<FwProgram> Programs() => new(choices =>
    {
        var (terms, room) = (new FwTermGenerator(choices), new Room<FwType>([], Fuel(choices) / 2));
        FwDecl Define(string name, FwType type)
        {
            var body = Shadowing.Apply(terms.Term(type, room));
            room = room.With(name, type);
            return FwBuilder.Def(name, type, body);
        }

        var earlier = choices.Many(0, 3, () => Define(choices.OneOf("x", "y", "main"), terms.Goals.Any(room)));
        return FwBuilder.ProgramOf([.. FwGoals.Declarations, .. earlier, Define("main", terms.Goals.Data(depth: 2))]);
    });

    /// <summary>As much of <see cref="Context"/> as terms need.</summary>
    internal static FwContext TermContext { get; } =
        FwGoals.Declarations.Aggregate(FwContext.Empty, (context, declaration) => context.WithDeclaration(declaration));

    private static int Fuel(Choices choices) => 2 + (Math.Min(choices.Size, 500) / 6);
}
