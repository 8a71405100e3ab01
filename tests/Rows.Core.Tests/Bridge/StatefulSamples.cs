using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

// These are written as other people's classes are, whatever this project's own style is.
#pragma warning disable IDE1006, IDE0032, CA1822

namespace Rows.Core.Tests.Bridge;

internal readonly struct Cents(long cents)
{
    public long Amount => cents;
}

internal sealed class Basket
{
    private readonly List<int> m_items = [];

    public List<int> Items => m_items;
}

internal sealed class FieldMask
{
    private readonly List<string> paths_ = [];

    public IReadOnlyList<string> Paths => paths_.AsReadOnly();

    public void Add(string path) => paths_.Add(path);
}

internal class Titled
{
    public virtual string Title { get; set; } = "";
}

internal sealed class Overriding : Titled
{
    public override string Title => base.Title;
}

internal sealed class Page : List<int>
{
    public int Total { get; set; }
}

internal sealed class Account
{
    private int _pin;

    public int Id { get; set; }

    public void SetPin(int pin) => _pin = pin;

    public bool Opens(int pin) => pin == _pin;
}

internal sealed class Crossed(int left, int right)
{
    public int Left { get; } = right;

    public int Right { get; } = left;
}

internal sealed class ViewModel : INotifyPropertyChanged
{
    private readonly object _gate = new();
    private string _name = "";
    private double _celsius;
    private string? _shout;

    public event PropertyChangedEventHandler? PropertyChanged;

    public string Name
    {
        get => _name;
        set => Set(ref _name, value ?? throw new ArgumentNullException(nameof(value)));
    }

    public double Fahrenheit
    {
        get
        {
            lock (_gate)
            {
                return (_celsius * 1.8) + 32;
            }
        }

        set => _celsius = (value - 32) / 1.8;
    }

    public string Shout => _shout ??= _name + "!";

    private void Set<T>(ref T place, T value, [CallerMemberName] string name = "")
    {
        (place, _shout) = (value, null);
        PropertyChanged?.Invoke(this, new(name));
    }
}

internal sealed class Word(string text)
{
    private readonly Lazy<int> _length = new(() => text.Length);

    public string Text { get; } = text;

    public int Length => _length.Value;
}

internal sealed class Rounded(double amount)
{
    public double Amount => Math.Round(amount);
}

internal sealed class Settings
{
    public int Level { get; set; }

    public List<int> Marks { get; set; } = [];

    public Settings? Fallback { get; set; }
}

internal sealed class Row
{
    public int Id { get; set; }

    public List<int> Marks { get; set; } = [];
}

internal abstract class Message
{
    public int Id { get; init; }
}

internal sealed class Message<T>(T body) : Message
{
    public T Body { get; } = body;
}

internal abstract record Expr;

internal sealed record Zero : Expr;

internal sealed record Literal<T>(T Value) : Expr;

internal sealed class Tags : HashSet<string>;

internal sealed class Countdown(int from) : IEnumerable<int>
{
    public string Unit => "s";

    public IEnumerator<int> GetEnumerator() => Enumerable.Range(0, from).Reverse().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal sealed class Upload
{
    public int Id { get; set; }

    public byte[] Data { get; set; } = [];

    public string Digest => throw new InvalidOperationException("not computed yet");
}

internal sealed class Lenient
{
    [MaybeNull]
    public string Nick { get; set; }

    public Lenient() => Nick = null!;
}

internal sealed record Sighting((int Row, int Column) Cell, string Name);

internal sealed record Vector(int X, int Y)
{
    public Vector Negated => new(-X, -Y);
}

internal sealed class TwoWays : List<int>
{
    public TwoWays(IList<int> items)
        : base(items)
    {
    }

    public TwoWays(IReadOnlyList<int> items)
        : base(items)
    {
    }
}
