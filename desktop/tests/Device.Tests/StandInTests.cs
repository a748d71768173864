using Mono.Cecil;
using NfDisplayDrivers.Simulator;
using Xunit;

namespace Device.Tests;

/// <summary>What compiles for the virtual board must compile for a real one, and the other way round.</summary>
public class StandInTests
{
    private readonly ModuleDefinition _virtualBoard = DeviceAssemblies.ReadFile(typeof(BoardThread).Assembly.Location);

    [Theory]
    [InlineData("System.Device.Gpio")]
    [InlineData("System.Device.I2c")]
    [InlineData("System.Device.Pwm")]
    [InlineData("System.Device.Spi")]
    [InlineData("nanoFramework.Hardware.Esp32")]
    public void TheVirtualBoardHasExactlyTheStandInsMembers(string name)
    {
        // Deep sleep restarts a whole program, so only the runner has it.
        SortedSet<string> standIn = PublicApi.Of(
            DeviceAssemblies.Read(name).Types.Where(type => type.Name is not ("Sleep" or "EspNativeError")));
        SortedSet<string> board = VirtualBoardApi(name);

        Assert.NotEmpty(standIn);
        Assert.Empty(board.Except(standIn));
        Assert.Empty(standIn.Except(board));
    }

    [Fact]
    public void WhatTheVirtualBoardAddsToSystemIsInMscorlib()
    {
        Assert.NotEmpty(VirtualBoardApi("System"));
        Assert.Empty(VirtualBoardApi("System").Except(PublicApi.Of(DeviceAssemblies.Read("mscorlib").Types)));
    }

    private SortedSet<string> VirtualBoardApi(string space) =>
        PublicApi.Of(_virtualBoard.Types.Where(type => type.Namespace == space));
}
