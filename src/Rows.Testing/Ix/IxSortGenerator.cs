using Rows.Syntax;
using static Rows.Syntax.IxBuilder;

namespace Rows.Testing;

/// <summary>Draws a closed type, large or small, and works out its least sort as it goes.</summary>
internal sealed class IxSortGenerator(Choices choices)
{
    private readonly NameSupply _names = new();

    public (IxTerm Type, int Level) Type(Room<int> room) => choices.Pick(
        (2, () => (choices.OneOf(Nat, Top, Ix(Numeral(2))), 0)),
        (3, () => Universe(choices.Below(3))),
        (room.Variables.IsEmpty ? 0 : 4, () => Variable(choices.OneOf(room.Variables))),
        (room.Weight(6), () => Quantified(isPi: true, room.Split(2))),
        (room.Weight(6), () => Quantified(isPi: false, room.Split(2))),
        (room.Weight(1), () => Equation(Type(room.Split(1)).Type)));

    private static (IxTerm, int) Universe(int level) => (Sort(level), level + 1);

    private static (IxTerm, int) Variable((string Name, int Level) variable) => (Var(variable.Name), variable.Level);

    private static (IxTerm, int) Equation(IxTerm side) => (Eq(side, side), 0);

    // The larger sort of the parts, but a Π into ⋆ is in ⋆.
    private (IxTerm, int) Quantified(bool isPi, Room<int> room)
    {
        var (name, domain) = (_names.Fresh(), Type(room));
        var body = Type(domain.Type is IxTerm.Sort(var level) ? room.With(name, level) : room);
        return isPi
            ? (new IxTerm.Pi(name, domain.Type, body.Type), body.Level == 0 ? 0 : Math.Max(domain.Level, body.Level))
            : (new IxTerm.Sigma(name, domain.Type, body.Type), Math.Max(domain.Level, body.Level));
    }
}
