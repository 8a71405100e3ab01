using System.Runtime.ExceptionServices;

namespace Rows.TestKit;

/// <summary>Runs a test on a thread with a 256 KB stack, where unguarded recursion shows at once.</summary>
public static class SmallThread
{
    public static void Run(Action test)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Catching, 256 * 1024);
        thread.Start();
        thread.Join();
        failure?.Throw();

        void Catching()
        {
            try
            {
                test();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
