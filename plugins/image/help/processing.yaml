- name: Image:grey
  summary: The image in grey, as 0.299 R + 0.587 G + 0.114 B.
  returns: &image [{ type: Image, summary: A new image of one channel. }]
  example: print(Image.sample():grey())
- name: Image:gray
  summary: Another name for grey.
  returns: *image
  example: print(Image.sample():gray())
- name: Image:crop
  summary: A rectangle of the image.
  params:
    - { name: x, type: integer, min: 1, summary: "The first column, counted from 1 at the left." }
    - { name: y, type: integer, min: 1, summary: "The first row, counted from 1 at the top." }
    - { name: width, type: integer, min: 1, summary: In pixels. The rectangle must lie inside the image. }
    - { name: height, type: integer, min: 1, summary: In pixels. }
  returns: [&changed { type: Image, summary: A new image; the original is unchanged. }]
  example: print(Image.sample():crop(41, 51, 160, 120))
- name: Image:resize
  summary: The image at another size. With only one side given, the other stays in proportion.
  params:
    - { name: width, type: integer, min: 1, optional: true, summary: "The new width, in pixels." }
    - { name: height, type: integer, min: 1, optional: true, summary: "The new height, in pixels." }
    - name: method
      type: string
      choices: [nearest, linear, cubic, area]
      optional: true
      summary: The default is area to shrink and linear to enlarge.
  returns: [*changed]
  example: print(Image.sample():resize(320))
- name: Image:rotate
  summary: The image turned anticlockwise, with black in the new corners. Quarter turns are exact.
  params: [{ name: angle, type: number, finite: true, summary: In degrees. }]
  returns: [{ type: Image, summary: "A new image, large enough to hold all of the turned one." }]
  example: print(Image.sample():rotate(30))
- name: Image:blur
  summary: The image smoothed.
  params:
    - name: radius
      type: number
      above: 0
      max: 100
      default: 1
      summary: "The Gaussian's standard deviation, or how far a box or median reaches, in pixels."
    - name: method
      type: string
      choices: [gaussian, box, median]
      default: gaussian
      summary: A weighted mean, a plain mean, or the median, which keeps edges sharp.
  returns: [*changed]
  example: print(Image.sample():blur(2))
- name: Image:threshold
  summary: A mask that is white where the image's grey is above a level, and black elsewhere.
  params:
    - { name: level, type: number, min: 0, optional: true, summary: "Without one, Otsu's method chooses." }
    - { name: invert, type: boolean, default: false, summary: True makes the dark parts white instead. }
  returns:
    - { type: Image, summary: "The mask, whose pixels are 0 or 255." }
    - { type: number, summary: The level. }
  example: print(Image.sample():threshold{invert = true})
- name: Image:morphology
  summary: Shrinks, grows or cleans the light parts of an image.
  params:
    - name: operation
      type: string
      choices: [erode, dilate, open, close, gradient, tophat, blackhat]
      summary: >-
        "erode" shrinks and "dilate" grows; "open" removes specks and "close" fills holes; "gradient"
        outlines; "tophat" keeps small light details and "blackhat" small dark ones.
    - name: radius
      type: integer
      min: 1
      max: 50
      default: 1
      summary: How far the operation reaches, in pixels.
    - name: element
      type: string
      choices: [disc, square, cross]
      default: disc
      summary: The shape of the neighbourhood around each pixel.
  returns: [*changed]
  example: print(Image.sample():threshold{invert = true}:morphology("open", 2))
- name: Image:edges
  summary: The edges that Canny's method finds, white on black.
  params:
    - {
        name: low,
        type: number,
        min: 0,
        max: 10000,
        default: 50,
        summary: A gradient above this continues an edge.,
      }
    - {
        name: high,
        type: number,
        min: 0,
        max: 10000,
        default: 150,
        summary: A gradient above this starts one.,
      }
  returns: [{ type: Image, summary: "A mask of the same size, whose pixels are 0 or 255." }]
  example: print(Image.sample():edges())
