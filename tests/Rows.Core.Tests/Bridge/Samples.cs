using System.Collections.ObjectModel;

namespace Rows.Core.Tests.Bridge;

internal enum Colour
{
    Red = 4,
    Green = 1,
    Blue = 2,
}

internal sealed record Pet(string Name, int Age, double Weight);

internal sealed record PetSummary(int Age, string Name);

internal sealed record Owner(string Name, Pet Favourite, IReadOnlyList<Pet> Pets, string? Nickname, int? Floor);

internal sealed record Invoice(Guid Id, decimal Total, DateTime Due);

internal sealed record Chain(int Item, Chain? Next);

internal sealed record Box<T>(T Content, T? Spare);

internal sealed record Boxes(
    Box<string> Plain, Box<string?> Loose, List<string?> Holes, KeyValuePair<string, int> Pair);

internal sealed record Nest<T>(T Item, Nest<List<T>>? Deeper);

internal abstract record Figure;

internal sealed record Circle(double Radius) : Figure;

internal sealed record Oblong(double Width, double Height) : Figure;

internal abstract record Tree<T>
{
    private Tree()
    {
    }

    internal sealed record Leaf(T Item) : Tree<T>;

    internal sealed record Fork(Tree<T> Left, Tree<T> Right) : Tree<T>;
}

internal sealed record Team(string Title, List<Member> Members, Team? Parent);

internal sealed record Member(string Name, Team? Leads, Member? Mentor);

internal record struct Point(short X, float Y);

internal struct Size
{
    public int Width { get; init; }
}

internal class Animal
{
    public required string Name { get; init; }
}

internal sealed class Dog(int tricks) : Animal
{
    public int Tricks { get; } = tricks;

    public bool IsClever => Tricks > 2;
}

internal sealed class Counter
{
    public int Count { get; private set; }

    public void Tick() => Count++;
}

internal sealed class Tagged
{
    public string Tag = "unseen";

    public int Count { get; init; }
}

internal sealed class Ring
{
    public Ring? Next { get; set; }
}

internal sealed class Endless
{
    public Endless Next => (Endless)MemberwiseClone();
}

internal sealed class Litter : Collection<Pet>;
