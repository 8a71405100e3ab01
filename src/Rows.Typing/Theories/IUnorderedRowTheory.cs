namespace Rows.Typing;

/// <summary>
/// A row theory in which rows that it lets be permuted are equal, as in Elm or PureScript. The checker keeps every
/// literal row stably sorted by key, and ignores commutativities. So the theory must let fields with different keys
/// change places.
/// </summary>
public interface IUnorderedRowTheory : IRowTheory;
