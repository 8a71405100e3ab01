using CaseInsensitiveRows;
using Rows;

var rows = new RowsEngine(new RowsOptions { Theory = new CaseInsensitiveTheory() });

// One field under three spellings; then two fields that the theory takes for one.
Console.WriteLine(rows.Evaluate("""(\pet. pet.NAME ^ " is " ^ pet.name) ({Name = "Rex"} ++ {age = 3})"""));
Console.WriteLine(rows.Evaluate("{age = 3} ++ {AGE = 4}"));
