using System.Reflection;
using System.Text.Json;
using Rows.Bridge;
using Rows.Compiling;

namespace Rows.Core.Tests.Compiling;

/// <summary>Makes one program into a delegate by each back end, and holds them to the same outcomes.</summary>
internal static class BackEnds
{
    private static readonly RowsEngine Plain = new();

    private static readonly JsonSerializerOptions Json = new()
    {
        IncludeFields = true,
        NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static DelegateRequest Request<TDelegate>(string source, RowsEngine? engine = null)
        where TDelegate : Delegate =>
            (engine ?? Plain).Compiler<TDelegate>(default).Check(new SourceFile(source)).Value;

    /// <summary>The generated delegate. This throws if the evaluator would have to serve.</summary>
    public static TDelegate Generated<TDelegate>(string source, RowsEngine? engine = null)
        where TDelegate : Delegate =>
        (TDelegate)new DelegateGenerator(Request<TDelegate>(source, engine), default).Generate().Value;

    /// <summary>Runs a test on the generated delegate, and then on the evaluator's.</summary>
    public static void OnBoth<TDelegate>(string source, Action<TDelegate> test, RowsEngine? engine = null)
        where TDelegate : Delegate
    {
        var request = Request<TDelegate>(source, engine);
        test((TDelegate)new DelegateGenerator(request, default).Generate().Value);
        test((TDelegate)request.Evaluated(default).Value);
    }

    /// <summary>Gives a way to call both delegates, which yields their common outcome as text.</summary>
    public static Both Agreeing<TDelegate>(string source, RowsEngine? engine = null)
        where TDelegate : Delegate
    {
        var request = Request<TDelegate>(source, engine);
        var (generated, evaluated) =
            (new DelegateGenerator(request, default).Generate().Value, request.Evaluated(default).Value);
        return arguments =>
        {
            var outcome = Outcome(generated, arguments);
            Assert.Equal(Outcome(evaluated, arguments), outcome);
            return outcome;
        };
    }

    private static string Outcome(Delegate function, object?[] arguments)
    {
        try
        {
            var result = function.GetType().GetMethod("Invoke")!
                .Invoke(function, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            return result as string ?? JsonSerializer.Serialize(result, Json);
        }
        catch (RowsException failure)
        {
            return failure.Message;
        }
        catch (InvalidOperationException failure)
        {
            return $"{failure.Message} at {failure.CallSpan()}";
        }
    }

    public delegate string Both(params object?[] arguments);
}
