- name: Image
  kind: type
  summary: A picture of 8 or 16 bits a channel. It never changes; each operation gives a new one.
  example: print(Image.sample())
- name: Image.open
  summary: Reads a PNG, JPEG, BMP or TIFF file, turned as its orientation tag says.
  params:
    - { name: path, type: string, summary: "The file. Its content decides the format, whatever its name." }
    - { name: page, type: integer, min: 1, default: 1, summary: Of a multi-page TIFF file. }
  returns: [{ type: Image, summary: "The picture, with the file's depth of 8 or 16 bits." }]
  example: |
    Image.sample():save("raisins.png")
    print(Image.open("raisins.png"))
- name: Image.sample
  summary: A generated picture of six raisins, to try things on.
  returns: [{ type: Image, summary: The same 8-bit colour picture each time. }]
  example: Image.sample():show()
- name: Image.frommatrix
  summary: Makes an image from one Matrix of greys, or from three of R, G and B.
  description: Values are rounded and kept within 0 to 255, or 0 to 65535 at a depth of 16. Row 1 is the top.
  params:
    - name: R
      type: Matrix
      aliases: [grey, gray]
      summary: The red of each pixel, or its grey if G and B are left out.
    - { name: G, type: Matrix, optional: true, summary: "The green, of the same size." }
    - { name: B, type: Matrix, optional: true, summary: "The blue, of the same size." }
    - { name: alpha, type: Matrix, optional: true, summary: "The opacity, with 0 for clear." }
    - { name: depth, type: integer, default: 8, summary: 8 or 16 bits. }
  returns: [{ type: Image, summary: With a pixel for each element. }]
  example: print(Image.frommatrix({{0, 128}, {128, 255}}))
- name: Image.shown
  summary: An image that the viewer shows.
  params:
    [
      {
        name: name,
        type: string,
        optional: true,
        summary: The title of its tab. The default is the one last used.,
      },
    ]
  returns: [{ type: Image, summary: Nil if no name is given and nothing is shown. }]
  example: print(Image.shown())
- name: Image.capture
  summary: Opens the camera's preview and waits for the user to take a picture.
  returns: [{ type: Image, summary: "Nil if the user cancels, or outside a browser." }]
  example: print(Image.capture())
- name: Image:save
  summary: Writes a file in the format that its name ends with.
  description: PNG and TIFF keep everything. JPEG and BMP have 8 bits and no alpha.
  params:
    - { name: path, type: string, summary: "Ends in .png, .jpg, .bmp or .tif." }
    - { name: quality, type: integer, min: 1, max: 100, default: 92, summary: For JPEG. }
  example: Image.sample():save("raisins.jpg", 85)
- name: Image:show
  summary: Shows the image in the viewer. Outside a browser it does nothing.
  params:
    [
      {
        name: title,
        type: string,
        optional: true,
        summary: "Showing under a title again replaces that tab's image.",
      },
    ]
  example: Image.sample():show("Batch 1")
- name: Image:size
  summary: The width and height in pixels.
  returns: [{ type: integer, summary: Width. }, { type: integer, summary: Height. }]
  example: print(Image.sample():size())
- name: Image:info
  summary: A table of name, width, height, channels, depth, page and pages.
  returns:
    - { type: table, summary: "`depth` is the bits a channel, and `page` and `pages` place it in its file." }
  example: print(Image.sample():info().depth)
- name: Image:pixel
  summary: R, G and B of a pixel, counted from 1 at the top left. They reach 65535 in a 16-bit image.
  params:
    - { name: x, type: integer, min: 1, summary: "The column, from the left." }
    - { name: y, type: integer, min: 1, summary: "The row, from the top." }
  returns: [{ type: integer, summary: R }, { type: integer, summary: G }, { type: integer, summary: B }]
  example: print(Image.sample():pixel(120, 110))
- name: Image:tomatrix
  summary: One channel as a Matrix, with a row for each row of pixels.
  params:
    - name: channel
      type: string
      choices: [R, G, B, L, a, b, alpha]
      default: R
      summary: "R, G and B are the same in a grey image."
    - &illuminant
      name: illuminant
      type: string
      choices: [A, B, C, D50, D55, D65, D75, E, F2, F7, F11]
      default: D65
      summary: The light whose white is the reference. D65 is the daylight of sRGB.
    - &adaptation
      name: adaptation
      type: string
      choices: [bradford, none]
      default: bradford
      summary: "How sRGB's white becomes the illuminant's."
  returns:
    - { type: Matrix, summary: "Height × width values: R, G, B and alpha as stored, or L, a and b computed." }
  example: print(std.max(Image.sample():tomatrix("L")))
- name: Image:colors
  summary: The sRGB and Lab values of each pixel in a region.
  description: |
    A rectangle covers exactly width × height pixels, and an ellipse is drawn inside the same box. A pixel belongs to a
    shape if its centre does. With no arguments the region is the whole image.
  params:
    - &shape
      name: shape
      type: string
      choices: [rectangle, ellipse, polygon, freehand]
      optional: true
      summary: The outline; "polygon" by default if there are points, or else "rectangle".
    - &x { name: x, type: integer, min: 1, optional: true, summary: The first column. The default is 1. }
    - &y { name: y, type: integer, min: 1, optional: true, summary: The first row. The default is 1. }
    - &width
      name: width
      type: integer
      min: 1
      optional: true
      summary: The default reaches the right edge.
    - &height
      name: height
      type: integer
      min: 1
      optional: true
      summary: The default reaches the bottom.
    - &points
      name: points
      type: Matrix
      optional: true
      summary: "The corners {{x, y}, ...} of a polygon or freehand shape."
    - *illuminant
    - *adaptation
  returns:
    [{ type: table, summary: "shape, illuminant, area, and the Vectors R, G, B, L, a and b, row by row." }]
  example: |
    local raisin = Image.sample():colors{shape = "rectangle", x = 100, y = 95, width = 40, height = 30}
    print(raisin.area, std.max(raisin.L))
- name: Image:stats
  summary: The minimum, mean, maximum and standard deviation of sRGB and Lab in a region.
  description: The region is given as for colors.
  params:
    - *shape
    - *x
    - *y
    - *width
    - *height
    - *points
    - *illuminant
    - *adaptation
    - &scale {
        name: scale,
        type: number,
        above: 0,
        finite: true,
        optional: true,
        summary: The length of one pixel.,
      }
    - &unit { name: unit, type: string, default: mm, summary: "The unit of the scale, for the sheet." }
    - &sheet {
        name: sheet,
        type: boolean|string,
        default: false,
        summary: "Also writes a new sheet, of this name or named after the time.",
      }
  returns:
    [
      {
        type: table,
        summary: "shape, illuminant, area, scaledarea, and R, G, B, L, a and b, each with min, mean, max and stdev.",
      },
    ]
  example: print(Image.sample():stats{shape = "ellipse", x = 380, y = 80, width = 70, height = 50}.L.mean)
- name: Image:particles
  summary: Counts the objects in an image and measures each.
  description: Pixels that touch at a side or a corner are one object. Area leaves out holes, and the perimeter is the outer one.
  params:
    - name: threshold
      type: number
      min: 0
      optional: true
      summary: "The grey that parts objects from background. The default is Otsu's."
    - name: objects
      type: string
      choices: [auto, dark, light]
      default: auto
      summary: "With auto, the background is what fills most of the edge."
    - name: minarea
      type: number
      min: 0
      default: 0
      summary: "In pixels, or in the scale's unit squared."
    - name: maxarea
      type: number
      min: 0
      optional: true
      summary: Larger objects are left out. In the unit of minarea.
    - { name: border, type: boolean, default: true, summary: False leaves out objects that touch the edge. }
    - { name: mask, type: Image, optional: true, summary: The objects are where this is not black. }
    - *illuminant
    - *scale
    - *unit
    - *sheet
  returns:
    [
      {
        type: table,
        summary: "count, threshold, and the Vectors area, perimeter, x, y, circularity, R, G, B, L, a and b.",
      },
    ]
  example: |
    local found = Image.sample():particles{minarea = 50}
    print(found.count, found.area)
