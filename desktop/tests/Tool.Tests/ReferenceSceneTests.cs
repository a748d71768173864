namespace Tool.Tests;

public class ReferenceSceneTests : ToolTest
{
    public static TheoryData<string> Scenes =>
        [.. Directory.GetFiles(Repository.PathOf("desktop/scenes"), "*.scene").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Scenes))]
    public void HasExactlyAdafruitsPixelsOnEveryBoard(string scene)
    {
        string adafruit = Repository.Reference($"scenes/{scene}.png");
        foreach (string board in new[] { "esp32", "stm32", "portable" })
        {
            Run("draw", Repository.PathOf($"desktop/scenes/{scene}.scene"), "--panel", "st7789-240x320", "--board", board)
                .AssertFine();

            Pictures.AssertSame(adafruit, Png);
        }
    }
}
