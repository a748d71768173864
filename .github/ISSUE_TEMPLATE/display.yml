name: Display report
description: A screen that is blank or wrong, or a module that works and should be listed.
body:
  - type: input
    id: board
    attributes:
      label: Board and firmware
      description: The board, and the target and version that `nanoff --devicedetails` prints.
    validations:
      required: true
  - type: input
    id: panel
    attributes:
      label: Panel
      description: The chip, the size in pixels, and a link to the module or the text printed on it.
    validations:
      required: true
  - type: textarea
    id: code
    attributes:
      label: The code that opens the display
      description: With the preset, the wiring and the library's version.
      render: csharp
    validations:
      required: true
  - type: textarea
    id: photo
    attributes:
      label: Photo of the test picture
      description: Call `display.DrawTestPicture()` and attach a photo with all four edges of the glass in it, even if it stays dark.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The hardware test's report
      description: Follow docs/hardware-test.md, paste the output, and add the numbers of the pictures that were wrong.
      render: text
  - type: dropdown
    id: exact
    attributes:
      label: What changes with CommandFraming.Exact?
      options:
        - Not tried
        - Nothing
        - The picture is right
        - The picture is wrong in another way
  - type: dropdown
    id: portable
    attributes:
      label: What changes with Platform.Portable?
      options:
        - Not tried
        - Nothing
        - The picture is right
        - The picture is wrong in another way
  - type: textarea
    id: details
    attributes:
      label: What you expected, and any exception
