namespace Rows.Core.Tests.Bridge;

public sealed class ValueTreeTests
{
    private static readonly RowsEngine Engine = new();

    [Fact]
    public void AResultIsReadWithoutAClass()
    {
        var program = Engine.Check("""
            newtype Id = Int
            def main = {id = Id 7, name = "a", sizes = [1.5], ok = true,
              kind = [cat = Some #paw], none = (None : Option Int), f = not}
            """).Value;
        var value = Engine.Evaluate(program).Value;
        Assert.Equal(
            "id Newtype, name String, sizes List, ok Bool, kind Variant, none None, f Function",
            string.Join(", ", value.Fields.Select(field => $"{field.Label} {field.Value.Kind}")));
        Assert.Equal(7, value["id"].Content.AsInt());
        Assert.Equal(
            ("a", 1.5, true),
            (value["name"].AsString(), Assert.Single(value["sizes"].Items).AsFloat(), value["ok"].AsBool()));
        Assert.Equal(("cat", "paw"), (value["kind"].Label, value["kind"].Content.Content.Label));
        Assert.Equal("List Float", value["sizes"].Type.ToString());
    }

    [Fact]
    public void AMemberOfAnotherKindThrows()
    {
        var value = Engine.Evaluate("{a = 1}").Value;
        Assert.Throws<KeyNotFoundException>(() => value["b"]);
        Assert.Throws<InvalidOperationException>(() => value["a"].AsFloat());
        Assert.Throws<InvalidOperationException>(() => value.Items);
        Assert.Throws<InvalidOperationException>(() => value.Content);
    }
}
