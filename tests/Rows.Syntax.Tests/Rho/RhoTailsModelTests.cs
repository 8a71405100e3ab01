using static Rows.Syntax.RhoBuilder;

namespace Rows.Syntax.Tests.Rho;

/// <summary>
/// Compares the instances of a scheme with those of its tail form, where labels are distinct. With two labels and two
/// types there are nine rows, so every instance can be listed. A row is the text of its fields' types, with '-' for a
/// label that it lacks.
/// </summary>
public sealed class RhoTailsModelTests
{
    private static readonly string[] Labels = ["x", "y"];
    private static readonly string[] Names = ["q", "r", "s", "t"];
    private static readonly string[] AllRows = [.. from x in "-AB" from y in "-AB" select $"{x}{y}"];

    [Fact]
    public void ATailFormHasTheSameInstances()
    {
        var changed = 0;
        foreach (var scheme in Enumerable.Range(0, 300).Select(seed => Draw(new Random(seed))))
        {
            if (Instances(scheme) is { Count: > 0 } instances && scheme.WithTails(allowsSwap: true) is var tails)
            {
                Assert.True(instances.SetEquals(Instances(tails)), $"{scheme}\nbecame\n{tails}");
                changed += tails == scheme ? 0 : 1;
            }
        }

        Assert.InRange(changed, 100, 300);
    }

    private static RhoScheme Draw(Random random)
    {
        RhoType Variable() => TypeVar(Names[random.Next(Names.Length)]);
        RhoType Literal() => Row(Labels.Where((_, i) => i == random.Next(2)).DefaultIfEmpty("x")
            .Select(label => Field(label, Con(random.Next(5) == 0 ? "B" : "A"))));
        RhoType Constraint() => random.Next(6) switch
        {
            0 => Combine(Variable(), Variable(), Variable()),
            1 => Combine(Variable(), Literal(), Variable()),
            2 => Literal().Within(Variable()),
            _ => Combine(Literal(), Variable(), Variable()),
        };

        return new RhoScheme(
            [.. Names.Select(name => (RhoTypeBinder)name)],
            [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Constraint())],
            Arrow(Pi(Variable()), Pi(Variable())));
    }

    private static HashSet<string> Instances(RhoScheme scheme)
    {
        HashSet<string> instances = [];
        Dictionary<string, string> rows = [];
        Assign(0);
        return instances;

        void Assign(int next)
        {
            if (next < scheme.Binders.Length)
            {
                foreach (var row in AllRows)
                {
                    rows[scheme.Binders[next].Name] = row;
                    Assign(next + 1);
                }
            }
            else if (scheme.Context.All(Holds) && Value(scheme.Body) is { } instance)
            {
                instances.Add(instance);
            }
        }

        bool Holds(RhoType constraint) => constraint switch
        {
            RhoType.Concat(_, var left, var right, var whole) =>
                Value(whole) is { } row && Join(Value(left), Value(right)) == row,
            RhoType.Contain(_, var part, var whole) =>
                Value(whole) is { } row && AllRows.Any(rest => Join(Value(part), rest) == row),
            _ => throw new NotSupportedException(),
        };

        // Null if a row would have a label twice.
        string? Value(RhoType type) => type switch
        {
            RhoType.Var(var name) => rows[name],
            RhoType.Row(var fields) => fields.Aggregate<RhoFieldType, string?>("--", (row, field) => Join(
                row,
                ((RhoType.Con)field.Type).Name.Insert(field.Label is RhoType.Label("x") ? 1 : 0, "-"))),
            RhoType.Extension(var fields, var tail) => Join(Value(new RhoType.Row(fields)), Value(tail)),
            RhoType.Pi(_, var row) => Value(row),
            RhoType.Arrow(var from, var to) => Value(from) is { } first && Value(to) is { } last ? first + last : null,
            _ => throw new NotSupportedException(),
        };
    }

    private static string? Join(string? left, string? right) =>
        left is null || right is null || left.Zip(right).Any(pair => pair is (not '-', not '-'))
            ? null
            : string.Concat(left.Zip(right, (a, b) => a == '-' ? b : a));
}
