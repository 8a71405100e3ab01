using System.Reflection;
using BenchmarkDotNet.Configs;

namespace Rows.Benchmarks.Delegates;

/// <summary>
/// Row-generic equality and projection against the same written by hand and by reflection. All three are called through
/// a delegate, and reflection looks its members up beforehand.
/// </summary>
[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class RecordBenchmarks
{
    private static readonly PropertyInfo[] Properties = typeof(Order).GetProperties();
    private static readonly ConstructorInfo LabelConstructor = typeof(Label).GetConstructors()[0];

    private static readonly PropertyInfo[] LabelProperties =
        Array.ConvertAll(LabelConstructor.GetParameters(), parameter => typeof(Order).GetProperty(parameter.Name!)!);

    private readonly Order _left = Order.Sample();
    private readonly Order _right = Order.Sample();

    private readonly Func<Order, Order, bool> _equalByHand = (x, y) =>
        x.Id == y.Id && x.Customer == y.Customer && x.Street == y.Street && x.City == y.City && x.Note == y.Note
        && x.Quantity == y.Quantity && x.Coupon == y.Coupon && x.Warehouse == y.Warehouse && x.Weight.Equals(y.Weight)
        && x.Distance.Equals(y.Distance) && x.IsPaid == y.IsPaid && x.IsGift == y.IsGift && x.Status == y.Status
        && x.Price == y.Price && x.Placed == y.Placed && x.Token == y.Token;

    private readonly Func<Order, Order, bool> _equalByReflection = (x, y) =>
        Array.TrueForAll(Properties, property => Equals(property.GetValue(x), property.GetValue(y)));

    private readonly Func<Order, Label> _projectByHand = x =>
        new Label(x.Customer, x.Street, x.City, x.Id, x.Weight, x.Quantity, x.Status, x.Placed);

    private readonly Func<Order, Label> _projectByReflection = x =>
        (Label)LabelConstructor.Invoke(Array.ConvertAll(LabelProperties, property => property.GetValue(x)));

    private readonly Func<Order, Order, bool> _equal =
        new RowsEngine().Compile<Func<Order, Order, bool>>(@"\x y. x == y");
    private readonly Func<Order, Label> _project = new RowsEngine().Compile<Func<Order, Label>>(@"\x. prj x");

    [GlobalSetup]
    public void CheckAgreement()
    {
        Agreement.Require(EqualityByHand(), EqualityCompiled(), EqualityByReflection(), true);
        Agreement.Require(ProjectionByHand(), ProjectionCompiled(), ProjectionByReflection());
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Equality")]
    public bool EqualityByHand() => _equalByHand(_left, _right);

    [Benchmark, BenchmarkCategory("Equality")]
    public bool EqualityCompiled() => _equal(_left, _right);

    [Benchmark, BenchmarkCategory("Equality")]
    public bool EqualityByReflection() => _equalByReflection(_left, _right);

    [Benchmark(Baseline = true), BenchmarkCategory("Projection")]
    public Label ProjectionByHand() => _projectByHand(_left);

    [Benchmark, BenchmarkCategory("Projection")]
    public Label ProjectionCompiled() => _project(_left);

    [Benchmark, BenchmarkCategory("Projection")]
    public Label ProjectionByReflection() => _projectByReflection(_left);
}
