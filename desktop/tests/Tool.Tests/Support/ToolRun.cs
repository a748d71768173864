namespace Tool.Tests;

/// <summary>A run of nfdisplay in this process.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    public static ToolRun Of(params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new() { NewLine = "\n" };
        int status = Program.Run(args, output, error);
        return new ToolRun(status, output.ToString(), error.ToString());
    }

    public ToolRun AssertFine()
    {
        Assert.True(Status == 0, $"Status {Status}:\n{Error}{Output}");
        return this;
    }

    /// <summary>Status 2, and one line that holds each of the parts.</summary>
    public void AssertRefused(params string[] parts)
    {
        Assert.True(Status == 2, $"Status {Status}:\n{Error}{Output}");
        Assert.Matches(@"\Anfdisplay: [^\n]+\n\z", Error);
        Assert.All(parts, part => Assert.Contains(part, Error));
    }
}
