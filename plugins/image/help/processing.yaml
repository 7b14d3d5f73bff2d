- name: Image:grey
  summary: The image in grey, as 0.299 R + 0.587 G + 0.114 B.
  returns: &image [{ type: Image }]
  example: print(Image.sample():grey())
- name: Image:gray
  summary: Another name for grey.
  returns: *image
  example: print(Image.sample():gray())
- name: Image:crop
  summary: A rectangle of the image.
  params:
    - { name: x, type: integer, min: 1 }
    - { name: y, type: integer, min: 1 }
    - { name: width, type: integer, min: 1 }
    - { name: height, type: integer, min: 1 }
  returns: *image
  example: print(Image.sample():crop(41, 51, 160, 120))
- name: Image:resize
  summary: The image at another size. With only one side given, the other stays in proportion.
  params:
    - { name: width, type: integer, min: 1, optional: true }
    - { name: height, type: integer, min: 1, optional: true }
    - {
        name: method,
        type: string,
        choices: [nearest, linear, cubic, area],
        optional: true,
        summary: The default is area to shrink and linear to enlarge.,
      }
  returns: *image
  example: print(Image.sample():resize(320))
- name: Image:rotate
  summary: The image turned anticlockwise, with black in the new corners. Quarter turns are exact.
  params: [{ name: angle, type: number, finite: true, summary: In degrees. }]
  returns: *image
  example: print(Image.sample():rotate(30))
- name: Image:blur
  summary: The image smoothed.
  params:
    - {
        name: radius,
        type: number,
        above: 0,
        max: 100,
        default: 1,
        summary: "The Gaussian's standard deviation, or how far a box or median reaches, in pixels.",
      }
    - { name: method, type: string, choices: [gaussian, box, median], default: gaussian }
  returns: *image
  example: print(Image.sample():blur(2))
- name: Image:threshold
  summary: A mask that is white where the image's grey is above a level, and black elsewhere.
  params:
    - { name: level, type: number, min: 0, optional: true, summary: "Without one, Otsu's method chooses." }
    - { name: invert, type: boolean, default: false }
  returns: [{ type: Image }, { type: number, summary: The level. }]
  example: print(Image.sample():threshold{invert = true})
- name: Image:morphology
  summary: Shrinks, grows or cleans the light parts of an image.
  params:
    - { name: operation, type: string, choices: [erode, dilate, open, close, gradient, tophat, blackhat] }
    - { name: radius, type: integer, min: 1, max: 50, default: 1 }
    - { name: element, type: string, choices: [disc, square, cross], default: disc }
  returns: *image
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
  returns: *image
  example: print(Image.sample():edges())
