namespace Rows.Directed.Tests;

/// <summary>
/// The four rules of gluing. A join such as <c>x+y</c> ties the covariant end of x to the other end of y.
/// </summary>
public sealed class GluingTests
{
    [Theory]
    [InlineData("xy", "", "x/x+, x/x-, y/y+, y/y-")]
    [InlineData("xy", "x+y", "x/x-, x/y+")]
    [InlineData("xy", "y-x", "x/x-, x/y+")]
    [InlineData("xyz", "z+x z-y", "x/x+, x/y-")]
    [InlineData("xyz", "x+z y-z", "x/x-, x/y+")]
    [InlineData("wxyz", "w+x y-x y+z", "w/w-, w/z+")]
    public void OpenWiresAreJoined(string wires, string joins, string outer) =>
        Assert.Equal(outer, Glue(wires, joins).Value.ToString());

    [Theory]
    [InlineData("x", "x+x", "wire 'x'")]
    [InlineData("xz", "z+x z-x", "wires 'x', 'z'")]
    [InlineData("uvwxyz", "u+v w+x y-x y+z w-z", "wires 'w', 'x', 'y', 'z'")]
    public void AClosedLoopIsRefusedWithItsWires(string wires, string joins, string loop) =>
        Assert.Equal($"this makes a closed loop of the {loop}", Assert.Single(Glue(wires, joins).Diagnostics).Message);

    [Theory]
    [InlineData("x", "x+y")]
    [InlineData("xyz", "x+y y-z")]
    public void AnEndMustExistAndBeJoinedOnce(string wires, string joins) =>
        Assert.Throws<ArgumentException>(() => Glue(wires, joins));

    [Fact]
    public void AWireMustHaveBothEnds() => Assert.Throws<ArgumentException>(
        () => Gluing.Glue(DirectedVariables.Of(new("x", Variance.Covariant), "A"), DirectedRenaming.Empty));

    private static Result<DirectedRenaming> Glue(string wires, string joins) => Gluing.Glue(
        DirectedVariables.Complete(wires.Select(name => new DirectedWire($"{name}", "A"))),
        joins.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(join => DirectedRenaming.Of(
                new(join[..1], join[1] == '+' ? Variance.Covariant : Variance.Contravariant), "A", join[2..]))
            .Aggregate(DirectedRenaming.Empty, (all, one) => all.Combine(one)));
}
