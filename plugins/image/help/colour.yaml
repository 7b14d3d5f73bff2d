- name: Image.rgb2lab
  summary: sRGB from 0 to 255 as CIE Lab.
  params:
    - &red { name: R, type: number|Vector, summary: "Red, from 0 to 255." }
    - &green { name: G, type: number|Vector, summary: "Green, from 0 to 255." }
    - &blue { name: B, type: number|Vector, summary: "Blue, from 0 to 255." }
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
    - &lightness { type: number|Vector, summary: "L, from 0 (black) to 100 (white)." }
    - &greenToRed { type: number|Vector, summary: "a, from green (negative) to red." }
    - &blueToYellow { type: number|Vector, summary: "b, from blue (negative) to yellow." }
  example: print(Image.rgb2lab(210, 105, 30))
- name: Image.lab2rgb
  summary: CIE Lab as sRGB, which is outside 0 to 255 for a colour that a screen cannot show.
  params:
    - &L { name: L, type: number|Vector, summary: "Lightness, from 0 (black) to 100 (white)." }
    - &a { name: a, type: number|Vector, summary: "Negative towards green, and positive towards red." }
    - &b { name: b, type: number|Vector, summary: "Negative towards blue, and positive towards yellow." }
    - *illuminant
    - *adaptation
  returns:
    - { type: number|Vector, summary: R }
    - { type: number|Vector, summary: G }
    - { type: number|Vector, summary: B }
  example: print(Image.lab2rgb(56, 37, 57))
- name: Image.rgb2xyz
  summary: sRGB from 0 to 255 as CIE XYZ, in which white has Y = 1.
  params: [*red, *green, *blue, *illuminant, *adaptation]
  returns:
    - { type: number|Vector, summary: X }
    - { type: number|Vector, summary: Y }
    - { type: number|Vector, summary: Z }
  example: print(Image.rgb2xyz(210, 105, 30))
- name: Image.xyz2rgb
  summary: CIE XYZ as sRGB.
  params:
    - &X { name: X, type: number|Vector, summary: "X, on the scale of Y." }
    - &Y { name: Y, type: number|Vector, summary: "The luminance, which is 1 for white." }
    - &Z { name: Z, type: number|Vector, summary: "Z, on the scale of Y." }
    - *illuminant
    - *adaptation
  returns:
    - { type: number|Vector, summary: R }
    - { type: number|Vector, summary: G }
    - { type: number|Vector, summary: B }
  example: print(Image.xyz2rgb(0.32, 0.24, 0.04))
- name: Image.xyz2lab
  summary: CIE XYZ as Lab, relative to the illuminant's white.
  params: [*X, *Y, *Z, *illuminant]
  returns: [*lightness, *greenToRed, *blueToYellow]
  example: print(Image.xyz2lab(0.32, 0.24, 0.04))
- name: Image.lab2xyz
  summary: CIE Lab as XYZ.
  params: [*L, *a, *b, *illuminant]
  returns:
    - { type: number|Vector, summary: X }
    - { type: number|Vector, summary: Y }
    - { type: number|Vector, summary: Z }
  example: print(Image.lab2xyz(56, 37, 57))
- name: Image.whitepoint
  summary: X, Y and Z of an illuminant's white, for the 2° observer.
  params: [*illuminant]
  returns: [{ type: number, summary: X }, { type: number, summary: Y }, { type: number, summary: Z }]
  example: print(Image.whitepoint("D50"))
- name: Image.deltaE76
  summary: The distance between two Lab colours.
  params: &pair
    - name: first
      type: table
      summary: "{L, a, b}, or a result of colors, particles or stats (whose means are used)."
    - { name: second, type: table, summary: "The colour to compare it with, in any of those forms." }
  returns:
    - &difference { type: number|Vector, summary: 0 for equal colours; a Vector if either holds Vectors. }
  example: print(Image.deltaE76({50, 2.5, 0}, {58, 24, 15}))
- name: Image.deltaE2000
  summary: The CIEDE2000 difference between two Lab colours.
  params: *pair
  returns: [*difference]
  example: print(Image.deltaE2000({50, 2.5, 0}, {58, 24, 15}))
