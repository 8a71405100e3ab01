using System.Text.RegularExpressions;
using Rows.Benchmarks;

namespace Rows.Core.Tests;

/// <summary>What every message of λρ⇒ must be like.</summary>
public sealed class MessageTests
{
    public static TheoryData<string> Refused =>
        [.. CaseFile.All(".rho").Where(test => test.Directives.ContainsKey("--!")).Select(test => test.Id)];

    [Theory]
    [MemberData(nameof(Refused))]
    public void AFaultIsReportedOnceInTheUsersFileAndTerms(string id)
    {
        var test = CaseFile.Get(id);
        var request = new Request(test.Source) { Theory = test.Theory };
        var errors =
            new RhoLanguage().Check(request).Diagnostics.Where(found => found.Severity == Severity.Error).ToList();
        var marked = test.Lines.Count(line => line.EndsWith("-- here", StringComparison.Ordinal));

        Assert.Equal(Math.Max(1, marked), errors.Count(error => error.Code != "ROW0102" || errors.Count == 1));
        Assert.All(errors, error =>
        {
            Assert.Same(request.File, error.Span.File);
            Assert.DoesNotMatch(new Regex(@"\?\w|skolem|meta|wanted|unif", RegexOptions.IgnoreCase), error.Message);
        });
    }

    [Theory]
    [InlineData("f77 = \"x\"", "in field 'f77': expected Int, but found String")]
    [InlineData("g77 = 0", "lacks the field 'f77', and has the field 'g77'")]
    public void WideRecordsShowOnlyWhatDiffers(string changed, string message)
    {
        var record = RecordPrograms.Numbered(150);
        var other = record.Replace("def record", "def other").Replace("f77 = 77", changed);
        var error = Assert.Single(new RowsEngine().Check($"{record}\n{other}\ndef main = record == other").Diagnostics);

        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.InRange(error.ToString().Split('\n').Length, 1, 9);
        Assert.DoesNotContain("f76", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void TheCallAndItsConstraintAreNamed()
    {
        var error = Assert.Single(new RowsEngine().Check("def f p = p.a && p.b  def g = f {a = true}").Diagnostics);
        Assert.Equal("'f' needs <b : Bool> <= r", error.Notes[^1].Message);
    }

    [Fact]
    public void TheReorderingThatIsSuggestedWorks()
    {
        const string Program = "def x = {a = 1, b = 2}  def y : Pi[N] <b : Int, a : Int> = ";
        var rows = new RowsEngine();
        var advice = Assert.Single(rows.Check(Program + "x").Diagnostics).Notes[0].Message;
        Assert.Empty(rows.Check(Program + advice.Split("with: ")[1]).Diagnostics);
    }

    [Theory]
    [InlineData("def f : forall r. Pi r -> Int = \\x. x.n")]
    [InlineData("def f : forall r s. Pi r -> Pi s -> Pi r = \\_ x. prj x")]
    [InlineData("def f : forall a b c. Pi a -> Pi b -> Pi c = \\x y. x ++ y")]
    [InlineData("def f : forall r. Pi r -> Bool = \\x. x == x")]
    [InlineData("def f : forall r. Pi r -> String = \\x. ind (\\_. String) r (\\l acc. acc ^ show x.(l)) \"\"")]
    [InlineData("def f : forall r s. Pi r -> Pi s -> Int = \\_ y. ind (\\_. Int) r (\\l n. let v = y.(l) in n) 0")]
    [InlineData("def f : forall l. Lab l -> String = \\l. show {(l) = 1}")]
    public void TheConstraintThatIsSuggestedMendsTheSignature(string program)
    {
        var rows = new RowsEngine();
        var notes = Assert.Single(rows.Check(program).Diagnostics).Notes.Select(note => note.Message);
        var constraint = Regex.Match(string.Join('\n', notes), "add (.*) to the signature").Groups[1].Value;
        Assert.Empty(rows.Check(new Regex(@"\. ").Replace(program, $". {constraint} => ", 1)).Diagnostics);
    }
}
