using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>An opaque type in λρ⇒, which knows how to read and write its values as JSON.</summary>
internal sealed class OpaqueType : Ty.Con
{
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public OpaqueType(HostShape.Opaque shape)
        : base(shape.Name, Kind.Star)
    {
        IsPostulate = true;
        CodecFor = options => SerializerCodec.Suits(shape.Type, options)
            ? new SerializerCodec(shape, HostSerializer.OptionsFor(options))
            : new TextCodec(shape.Type, options);
    }

    /// <summary>Gives the codec under the host's options, if it gave any.</summary>
    public Func<JsonSerializerOptions?, JsonCodec> CodecFor { get; }
}
