using System.Text.Json;
using Rows;

var rows = new RowsEngine();
Console.WriteLine(rows.Infer(@"\pet. pet.name").Value.Type);

var program = rows.Check("""
    import Table
    def main (pets : Table <name : String, age : Int>) = getColumn (tsort pets #age true) #name
    """).Value;
var input = JsonElement.Parse("""[{"name": "Rex", "age": 3}, {"name": "Tib", "age": 1}]""");
Console.WriteLine(rows.Evaluate(program).Value.Apply(input).Value.ToJson().Value);
