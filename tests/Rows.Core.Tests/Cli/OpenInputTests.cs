using System.Text;

namespace Rows.Core.Tests;

/// <summary>The input decides what <c>main</c> leaves open, and what is only passed on comes out as it came.</summary>
public sealed class OpenInputTests
{
    private const string Rex = """{"name":"Rex","age":3,"kg":12.50,"owner":{"id":12345678901234567890123}}""";
    private const string Tib = """{"age":1,"name":"Tib","kg":4,"owner":[1e400,"x",null],"chip":0.10}""";
    private const string Pets = $"[{Rex},{Tib}]";

    private const string Heavy =
        @"def main : forall r. <kg : Float> <= r => List (Pi r) -> List (Pi r) = filter (\p. p.kg > 5.0)";

    [Theory]
    [InlineData(@"map (\p. p.owner) t", """[{"id":12345678901234567890123},[1e400,"x",null]]""")]
    [InlineData(@"map (\p. p.name) t", """["Rex","Tib"]""")]
    [InlineData(@"fmap (\p. p.name) t", """["Rex","Tib"]""")]
    [InlineData(@"map (\p. p.chip) t", "[null,0.10]")]
    [InlineData("t", Pets)]
    [InlineData("tsort t #age true", $"[{Tib},{Rex}]")]
    [InlineData("tsort t #kg true", $"[{Tib},{Rex}]")]
    [InlineData("tsort t #chip false", $"[{Tib},{Rex}]")]
    [InlineData(@"filter (\p. p.age > 2) t", $"[{Rex}]")]
    [InlineData(@"map (\p. p.age * p.age) t", "[9,1]")]
    [InlineData(@"map (\p. p.kg + p.age) t", "[15.5,5.0]")]
    [InlineData(@"map (\p. show p.name ^ show p.age) t", """["\"Rex\"3","\"Tib\"1"]""")]
    [InlineData("header t", """["name","age","kg","owner","chip"]""")]
    [InlineData("getColumn (tsort t #kg true) #kg", "[4,12.50]")]
    [InlineData("count t #age", """[{"value":3,"count":1},{"value":1,"count":1}]""")]
    [InlineData("selectColumns t #{kg, name}", """[{"kg":12.50,"name":"Rex"},{"kg":4,"name":"Tib"}]""")]
    [InlineData(
        "dropColumn t #owner", """[{"name":"Rex","age":3,"kg":12.50},{"name":"Tib","age":1,"kg":4,"chip":0.10}]""")]
    [InlineData(
        @"tsort (buildColumn (dropColumns t #{owner, chip, kg}) #n (\p. p.age + 1)) #age true",
        """[{"name":"Tib","age":1,"n":2},{"name":"Rex","age":3,"n":4}]""")]
    [InlineData(
        "renameColumn (dropColumns t #{owner, chip}) #kg #w",
        """[{"name":"Rex","age":3,"w":12.50},{"name":"Tib","age":1,"w":4}]""")]
    [InlineData("dropna (dropColumn t #owner)", """[{"name":"Tib","age":1,"kg":4,"chip":0.10}]""")]
    [InlineData(@"map (\p. p.chip * 2.0) (dropna t)", "[0.2]")]
    [InlineData("getColumn (fillna t #chip 0.0) #chip", "[0.0,0.1]")]
    [InlineData("nrows (distinct (dropColumn (vcat t t) #owner))", "2")]
    [InlineData(@"map (\p. (prj p : Pi <age : Int>)) t", """[{"age":3},{"age":1}]""")]
    public void AMainWithNoSignatureIsUsedAtTheTypeOfItsInput(string body, string output) =>
        ToolRun.Json($"import Table  def main t = {body}", Pets).Prints(output);

    [Theory]
    [InlineData(Heavy, Pets, $"[{Rex}]")]
    [InlineData(Heavy, "[]", "[]")]
    [InlineData(@"def main : forall a. a -> a = \x. x", """[1,"two",{"a":1,"a":2}]""", """[1,"two",{"a":1,"a":2}]""")]
    [InlineData("def main : List _ -> _ = reverse", """[1,{"a":2}]""", """[{"a":2},1]""")]
    [InlineData("def main (t : List (Pi <age : Int>)) = t", Pets, """[{"age":3},{"age":1}]""")]
    [InlineData("def main (p : Pi <a : _>) = p", """{"b": 1, "a": [2.0]}""", """{"a":[2.0]}""")]
    [InlineData(
        "def main : forall r. All Show r => Pi[N] r -> String = show", """{"b":1,"a":2}""", "\"{b = 1, a = 2}\"")]
    [InlineData(@"def main : forall r. Pi (Lift Option r) -> Pi (Lift Option r) = \x. x", """{"a":1}""", """{"a":1}""")]
    [InlineData("def main = length", """[{}, {"a": 1}, {"b": null}]""", "3")]
    [InlineData("import Table  def main t = tsort t #age true", "[]", "[]")]
    [InlineData(@"import Table  def main t = map (\p. p.a + p.a) (dropna t)", "[]", "[]")]
    [InlineData(
        "def main p = p ++ {n = p.o.n + 1}", """{"o": {"n": 1, "m": 2}}""", """{"o":{"n":1,"m":2},"n":2}""")]
    [InlineData(
        "def main p = if p.o.n > 0 then [p.o] else []", """{"o": {"m": 2, "n": 1}}""", """[{"m":2,"n":1}]""")]
    [InlineData("def main x = x.a.b.c", """{"a": {"b": {"c": [1.0], "d": 2}}}""", "[1.0]")]
    [InlineData("def main x = x.row.(x.key)", """{"key": "b", "row": {"a": 1, "b": "two"}}""", "\"two\"")]
    [InlineData("def main x = x.café", """{"cafe\u0301": 1.0}""", "1.0")]
    [InlineData(@"def main = map (\v. case v of { a n -> [n], b _ -> [] })", """[{"a": 1.0}, "b"]""", "[[1.0],[]]")]
    [InlineData("def main = map tagName", """[{"a": 1}, "b"]""", """["a","b"]""")]
    [InlineData("def main x = x  def later = main", "1.0", "1.0")]
    [InlineData(
        "newtype Tree a = Pi <v : a, kids : List (Tree a)>  def main t = map (\\k. (unTree k).v) (unTree t).kids",
        """{"v": 1, "kids": [{"v": {"x": 1.0}, "kids": []}]}""",
        """[{"x":1.0}]""")]
    [InlineData(
        "import Table  def main x = leftJoin x.a x.b #{id}",
        """{"a": [{"id": 1, "n": 1.0}, {"id": 2, "n": "x"}], "b": [{"id": 2, "m": [0.50]}]}""",
        """[{"id":1,"n":1.0,"m":null},{"id":2,"n":"x","m":[0.50]}]""")]
    [InlineData(
        "import Table  def main t = flatten t #{xs}", """[{"n": 1.0, "xs": [2.0, "b"]}]""",
        """[{"n":1.0,"xs":2.0},{"n":1.0,"xs":"b"}]""")]
    [InlineData(
        "class Size a { size : a -> Int }  instance Size String { size = strLength }  def main x = size x.s",
        """{"s": "abc"}""",
        "3")]
    public void SignaturesAndOtherFormsAreDecidedToo(string program, string json, string output) =>
        ToolRun.Json(program, json).Prints(output);

    [Theory]
    [InlineData(
        "sortBy compare",
        "[10000000000000000001,-0.5,1e400,10000000000000000000,-1e1,0,-0.55,0.10000000000000000001,0.1]",
        "[-1e1,-0.55,-0.5,0,0.1,0.10000000000000000001,10000000000000000000,10000000000000000001,1e400]")]
    [InlineData(@"\x. x.a == x.b", """{"a": 9007199254740993, "b": 9007199254740992.0}""", "false")]
    [InlineData(@"\x. x.a == x.b", """{"a": 1e30, "b": 1000000000000000000000000000000.00}""", "true")]
    [InlineData("map show", "[123456789012345678901234567890]", """["123456789012345678901234567890"]""")]
    [InlineData(
        @"\p. p ++ {b = p.a * 2.0}", """{"a": 0.25000000000000000001}""", """{"a":0.25000000000000000001,"b":0.5}""")]
    public void NoDigitIsLost(string main, string json, string output) =>
        ToolRun.Json($"def main = {main}", json).Prints(output);

    [Theory]
    [InlineData(@"def main = map (\p. p.nmae)", Pets, "data.json(1,2): error ROW0812: at $[0]: the field 'nmae' is")]
    [InlineData(@"def main = map (\p. p.nmae)", Pets, "the object has the key 'name'")]
    [InlineData(Heavy, """[{"id": 1}]""", "ROW0812: at $[0]: the field 'kg' of type Float is missing")]
    [InlineData("def main = sortBy compare", """[1, "two"]""", "data.json(1,5): error ROW0811: at $[1]: expected Int")]
    [InlineData(@"def main = map (\x. x + x)", "[1, null]", "at $[1]: expected Int, but found null")]
    [InlineData("def main p = p ++ {a = 1}", """{"a": 2}""", "main.rho(1,5): error ROW0305")]
    [InlineData("def main p = p ++ {b = 1}", """{"a": 1, "a": 2}""", "data.json(1,10): error ROW0813")]
    [InlineData("def main p = p.a", """{"a": 1, "a": 2}""", "data.json(1,10): error ROW0813")]
    [InlineData("def main = sortBy compare", "[{}, 1]", "at $[1]: expected an object, but found 1")]
    [InlineData("def main p = p.a", "[]", "expected")]
    [InlineData("def main p = q", "1", "main.rho(1,14): error")]
    [InlineData("def main p = p  def later = q", "1", "main.rho(1,29): error")]
    [InlineData("def other = 1", "1", "ROW0003")]
    [InlineData("def main = 1", "1", "main.rho(1,5): error ROW0816")]
    [InlineData("def main : forall a. List a = []", "1", "error ROW0816")]
    [InlineData("def main f = f 1", "1", "error ROW0815")]
    [InlineData("newtype Loop a = Option (Loop a)  def main (x : Loop _) = x", "1", "Nesting")]
    public void WhatDoesNotFitIsReportedWhereItIs(string program, string json, string words) =>
        ToolRun.Json(program, json).Refuses(words);

    [Theory]
    [InlineData("x", """{"a b": [1.50, null, "é\n"], "c": {}}""", """{"a b" = [1.50, None, "é\n"], c = {}}""")]
    [InlineData(@"filter (\p. isSome p.n) x", """[{"z": -1, "n": -2}, {"y": 1}]""", "[{z = -1, n = Some (-2)}]")]
    [InlineData(@"map (\p. p ++ {n = 1}) x", """[{"a": 1}, {"b": 2}]""", "[{a = 1, n = 1}, {b = 2, n = 1}]")]
    public void WhatIsPassedOnIsShownAsATerm(string body, string json, string text) =>
        ToolRun.Of($"def main x = {body}", Encoding.UTF8.GetBytes(json), "data.json").Prints(text);

    [Fact]
    public void RepeatedLabelsTakeTheirKeysInOrder() => ToolRun.Json(
        "def main (p : Pi[N] <a : Int, a : String>) = show p", """{"a": 1, "a": "x"}""", "-", "--theory", "scoped")
        .Prints("\"{a = 1, a = \\\"x\\\"}\"");

    [Fact]
    public void ARecordThatIsOnlySelectedFromHasNoOtherFields() =>
        ToolRun.Json("def main p = p.a", """{"a": [1.0], "b": 2}""", "-", "--theory", "minimal").Prints("[1.0]");

    // With a field for every key in every row, this would pass the limit on memory.
    [Theory]
    [InlineData(@"filter (\p. p.age == 7) t")]
    [InlineData("[index (distinct (append t t)) 7]")]
    [InlineData(@"filter (\p. p.age == 7 && not (isSome p.items.""0"")) t")]
    public void KeysThatDifferInEachRowCostNothing(string body)
    {
        static string Row(int i) => $$$"""{"age":{{{i}}},"items":{"{{{i}}}":1.0}}""";
        var json = $"[{string.Join(',', Enumerable.Range(0, 8_000).Select(Row))}]";
        ToolRun.Json($"import Table  def main t = {body}", json).Prints($"[{Row(7)}]");
    }

    [Fact]
    public void DeepInputIsReadOnASmallStack() => SmallThread.Run(() =>
    {
        var json = new string('[', 100_000) + new string(']', 100_000);
        ToolRun.Json("newtype Rose = List Rose  def main (r : Rose) = r", json).Prints(json);
        ToolRun.Json("def main r = r", json).Prints(json);
        ToolRun.Of("def main r = r", Encoding.UTF8.GetBytes(json), "data.json").Prints(json);
        json = new string('[', 1_000) + new string(']', 1_000);
        ToolRun.Json("def main r = r == r", json).Prints("true");
    });
}
