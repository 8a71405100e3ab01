namespace Rows.Core.Tests;

public sealed class TableInputTests
{
    private const string Same = "def main t = t";
    private const string Weights = @"def main = map (\p. p.kg * 1.0)";
    private const string Pets = @"def main = map (\p. {name = p.name ^ """", kg = p.kg + 0.0, ok = not p.ok})";

    [Theory]
    [InlineData("name,kg,ok\n\"Tib, Jr\",1234.5,true\nZoë,4,false\n")]
    [InlineData("name,kg,ok\r\n\"Tib, Jr\",1234.5,TRUE\r\n\r\n  \r\nZoë,4,False\r,,\r\n,,")]
    [InlineData("name, kg, ok\n \"Tib, Jr\" , 1.2345e3, true\nZoë , +4.0, false")]
    [InlineData("\"Name\",\"KG \",ok,\n\"Tib, Jr\",\"1,234.5\",\"true\",\nZoë,4,false,\n")]
    [InlineData("name;kg;ok\nTib, Jr;1.234,5;true\nZoë;4;false\n")]
    [InlineData("name;kg;ok;price, EUR\nTib, Jr;1\u00a0234,5;true;1\nZoë;4;false;2\n")]
    [InlineData("sep=;\r\nok;name;kg\r\ntrue;Tib, Jr;1234,5\r\nfalse;Zoë;4\r\n")]
    [InlineData("name\tkg\tok\nTib, Jr\t1234.5\ttrue\nZoë\t4\tfalse\n")]
    [InlineData(",name,kg,ok\n0,\"Tib, Jr\",\"1234,5\",true\n1,Zoë,4,false\n")]
    public void ATableIsReadAsSpreadsheetsSaveIt(string text) => ToolRun.Json(Pets, text, "data.csv")
        .Prints("""[{"name":"Tib, Jr","kg":1234.5,"ok":false},{"name":"Zoë","kg":4.0,"ok":true}]""");

    [Theory]
    [InlineData(
        "zip,id,kg\n007,12345678901234567890,1.50\n12,1,\n",
        """[{"zip":"007","id":12345678901234567890,"kg":1.50},{"zip":"12","id":1,"kg":null}]""")]
    [InlineData("a,b\n\" x\"\"\r\ny \",\"1,2\"\n", """[{"a":" x\"\r\ny ","b":"1,2"}]""")]
    [InlineData("a,b\n5\" nail,1\n3\" nail,n/a\n", """[{"a":"5\" nail","b":"1"},{"a":"3\" nail","b":"n/a"}]""")]
    [InlineData("a,b\n\"x\",say \"hi\"\n", """[{"a":"x","b":"say \"hi\""}]""")]
    [InlineData("a;b\n1.234;0,5\n", """[{"a":1234,"b":0.5}]""")]
    [InlineData("a;b\n1.234;0.5\n", """[{"a":1.234,"b":0.5}]""")]
    [InlineData("a;b\n1.234;5\n", """[{"a":"1.234","b":5}]""")]
    [InlineData("a,b\n1.234,-.5\n", """[{"a":1.234,"b":-0.5}]""")]
    [InlineData("a\nx;y\n", """[{"a":"x;y"}]""")]
    [InlineData("a,b\n", "[]")]
    public void AColumnThatIsPassedOnKeepsWhatItHolds(string text, string json) =>
        ToolRun.Json(Same, text, "data.csv").Prints(json);

    [Theory]
    [InlineData("String", "1.50", "\"1.50\"")]
    [InlineData("String", "TRUE", "\"TRUE\"")]
    [InlineData("String", "", "\"\"")]
    [InlineData("Option String", "", "null")]
    [InlineData("Int", "007", "7")]
    [InlineData("Int", "12.0", "12")]
    [InlineData("Sigma <cat : Unit, dog : Unit>", "dog", """{"dog":{}}""")]
    public void ACellIsReadAtTheTypeThatIsWanted(string type, string cell, string json) =>
        ToolRun.Json($@"def main = map (\p. (p.v : {type}))", $"k\tv\na, b\t{cell}\n", "data.tsv").Prints($"[{json}]");

    [Fact]
    public void TheVeryNameOfAColumnComesBeforeAnotherCase() =>
        ToolRun.Json(@"def main = map (\p. p.name)", "Name,name\na,b\n", "data.csv").Prints("""["b"]""");

    [Theory]
    [InlineData("", "(1,1): error ROW0890: this is not a valid table: it is empty")]
    [InlineData("```csv\nkg\n1\n```", "(1,1): error ROW0890: this is not a valid table: remove this Markdown")]
    [InlineData("a,kg\n\"x\ny\",1\nz,n/a\n", "(4,3): error ROW0811: at $[1].kg: expected Float, but found \"n/a\"")]
    [InlineData("a,kg\r\nx,1\r\ny,\r\n", "(3,3): error ROW0811: at $[1].kg: expected Float, but found an empty cell")]
    [InlineData("a;kg\nx;1.234\n", "(2,3): error ROW0811: at $[0].kg: expected Float, but found \"1.234\": it could")]
    [InlineData("a,kg\nx,\"1,234\"\n", "it could mean 1234 or 1.234")]
    [InlineData("a;kg\nx;1.5\ny;2,5\n", "an earlier number in its column has the other decimal mark")]
    [InlineData("a,kg\nx,1,5\n", "(2,5): error ROW0890: this is not a valid table: this row has 3 cells, but the")]
    [InlineData("a,b,kg\nx,1\n", "(2,3): error ROW0890: this is not a valid table: this row has 2 cells, but the")]
    [InlineData("Pets\n\na,kg\nx,1\n", "remove any title")]
    [InlineData("Pets,\n,\na,kg\nx,1\n", "(1,6): error ROW0890: this is not a valid table: column 2 holds data")]
    [InlineData("a,kg\n\"x,1\ny,2\n", "(2,1): error ROW0890: this is not a valid table: a double quote")]
    [InlineData("a,kg\n\"x\",1\n5\" nail,2\n3\" nail,3\n", "(3,1): error ROW0890: this is not a valid table: a double")]
    [InlineData("sep=#\na#kg\nx#1\n", "(1,5): error ROW0890: this is not a valid table: this character cannot")]
    [InlineData("a,kgs\nx,1\n", "the table has the column 'kgs'")]
    [InlineData("a,b\nx,1\n", "no column has that name")]
    [InlineData("kg,kg\n1,2\n", "(1,4): error ROW0813")]
    public void WhatIsWrongGetsItsLineAndItsCause(string text, string words) =>
        ToolRun.Json(Weights, text, "data.csv").Refuses(words);

    [Fact]
    public void NumbersThatAreSortedAsTextGetAWarning() => ToolRun
        .Json("import Table  def main t = getColumn (tsort t #n true) #n", "n\n9\n10\nn/a\n", "data.csv")
        .Warns("data.csv(4,1): warning ROW0892", """["10","9","n/a"]""");

    [Fact]
    public void ARowOfTotalsGetsAWarning()
    {
        ToolRun.Json(Weights, "a,kg\nx,0.1\ny,0.2\nTotal,0.3\n", "data.csv")
            .Warns("(4,1): warning ROW0889", "[0.1,0.2,0.3]");
        ToolRun.Json(Weights, "a,kg\nx,1\ny,2\nz,3\n", "data.csv").Prints("[1.0,2.0,3.0]");
    }
}
