namespace Runner.Tests;

/// <summary>A test with a live page's server of its own, on a free port of the loopback address.</summary>
public abstract class LiveTest : ProgramTest
{
    private protected LiveServer Serve(string main)
    {
        LiveSession session = Own(new LiveSession(new RunSetup([Write(main)]), TextWriter.Null));
        session.Start();
        return Own(new LiveServer(session, 0));
    }
}
