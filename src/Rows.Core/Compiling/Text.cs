using Rows.Target.FwEvaluation;

namespace Rows.Compiling;

/// <summary>A text in generated code: a string or, to keep appending linear, a <see cref="Rope"/>.</summary>
internal readonly struct Text
{
    public Text(string content) => Content = content;

    private Text(Rope content) => Content = content;

    public object Content { get; }

    public long Length => (Content as string)?.Length ?? ((Rope)Content).Length;

    public string Flat => Content as string ?? ((Rope)Content).Text;

    /// <summary>The characters that <see cref="Flat"/> would have to copy.</summary>
    public long Uncopied => Content is Rope { IsCopied: false } rope ? rope.Length : 0;

    /// <summary>About the memory that the append which gave this text took, in characters.</summary>
    public long Made => Content is string { Length: < Rope.Shortest } text ? text.Length : Rope.Bytes;

    public static Text Append(Text a, Text b) => (a.Length, b.Length) switch
    {
        (0, _) => b,
        (_, 0) => a,
        var (left, right) when left + right < Rope.Shortest => new(a.Flat + b.Flat),
        _ => new(Rope.Join(a.Content, b.Content)),
    };

    /// <summary>A stand-in for a rope that is compared with the empty text, so that it is not copied.</summary>
    public Text Against(Text other) => Content is Rope && other.Length == 0 ? new("any") : this;
}
