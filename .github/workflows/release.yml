name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  linux:
    uses: ./.github/workflows/linux.yml

  windows:
    uses: ./.github/workflows/windows.yml

  publish:
    needs: [linux, windows]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v4
        with:
          name: packages

      - name: Check that the tag is the packages' version
        run: |
          for package in *.nupkg; do
            if [[ $package != *".${GITHUB_REF_NAME#v}.nupkg" ]]; then
              echo "::error::$package is not of version $GITHUB_REF_NAME. See nf-display-drivers/Properties/Version.cs."
              exit 1
            fi
          done

      - name: Publish
        env:
          NUGET_SOURCE: ${{ vars.NUGET_SOURCE }}
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
        run: >
          dotnet nuget push '*.nupkg' --skip-duplicate
          --source "${NUGET_SOURCE:?Set this repository variable}"
          --api-key "${NUGET_API_KEY:?Set this repository secret}"
