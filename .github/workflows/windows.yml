name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  build:
    # nanobuild installs into Visual Studio 2022, which a later image need not have.
    runs-on: windows-2022
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          # The virtual device is a .NET 8 tool.
          dotnet-version: |
            8.0.x
            10.0.x
      - uses: nanoframework/nanobuild@v1
        with:
          gitHubAuth: ${{ github.token }}
      - uses: microsoft/setup-msbuild@v2
        with:
          msbuild-architecture: x64
      - uses: nuget/setup-nuget@v2

      - name: Restore
        run: nuget restore nf-display-drivers.sln
      - name: Build with the nanoFramework toolchain
        run: msbuild nf-display-drivers.sln -p:Configuration=Release -verbosity:minimal

      - name: Run the device tests on the virtual device
        run: |
          $vstest = vswhere -latest -find '**\TestPlatform\vstest.console.exe' | Select-Object -First 1
          $adapter = (Resolve-Path 'packages\nanoFramework.TestFramework.*\lib\net48').Path
          & $vstest 'nf-display-drivers.Tests\bin\Release\NFUnitTest.dll' `
            '/Settings:nf-display-drivers.Tests\nano.runsettings' "/TestAdapterPath:$adapter"

      - name: Keep the deployable images of the demos and the examples
        uses: actions/upload-artifact@v4
        with:
          name: demos
          path: |
            demo-*/bin/Release/Demo*.bin
            examples/*/bin/Release/*.bin
          if-no-files-found: error

      - name: Pack
        shell: bash
        run: |
          for project in nuget/Binary nuget/Widgets nuget/Sources desktop/Simulator desktop/Runner desktop/nfdisplay templates; do
            dotnet pack "$project" --output artifacts/packages
          done
      - name: Keep the packages
        uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/packages/*.nupkg
          if-no-files-found: error
