# The shorter forms drop a stray last argument, such as the second result of std.tovector.
- name: std.scatter
  summary: Plots y against x with markers, a line or both.
  description: >-
    The points may be in any order, and NaN leaves a gap. With neither marker nor line, markers are drawn.
    A colour is "R G B", "#rrggbb" or a common name. A series made from Ranges follows edits to their cells.
  params: &scatter
    - name: x
      type: "number[]|string[]|Vector|Array|Range"
      summary: "Numbers, or the names of categories."
    - { name: y, type: Vector|Range, summary: "The height of each point, one for each x." }
    - &name { name: name, type: string, optional: true, summary: The series's name in the legend. }
    - &marker
      name: marker
      type: table|boolean
      optional: true
      summary: type ("c", "t", "s" or "d"), size (the radius), fill, linewidth, linecolor and opacity.
    - &line
      name: line
      type: table|boolean
      optional: true
      summary: color, width, style ("solid", "dash" or "dot"), smooth and opacity.
    - name: trendline
      type: table|boolean
      optional: true
      summary: >-
        type ("linear", "exp", "log", "poly" or "pow"), degree (2 to 7), intercept, name, color, width, style, and
        equation and rsquared, which show those on the chart.
    - name: xerr
      type: number|Vector|table
      optional: true
      summary: &errors Error bars, as one size, a size for each point, or a table of minus and plus.
    - { name: yerr, type: number|Vector|table, optional: true, summary: *errors }
    - &legend
      name: legend
      type: boolean
      optional: true
      summary: False leaves the series out of the legend.
    - &axis
      name: axis
      type: string
      choices: [y, y2]
      default: y
      summary: y2 is a second axis on the right.
    - &target { name: chart, type: integer, optional: true, summary: The id of a chart to add to. }
    - &title { name: title, type: string, optional: true, summary: The text above the chart. }
    - &xlabel { name: xlabel, type: string, optional: true, summary: The title of the x axis. }
    - &ylabel { name: ylabel, type: string, optional: true, summary: The title of the y axis. }
    - &xlim
      name: xlim
      type: table|Vector|boolean
      optional: true
      summary: &limits "{min, max}, of which either may be nil. False returns to automatic limits."
    - &ylim { name: ylim, type: table|Vector|boolean, optional: true, summary: *limits }
    - &xlog { name: xlog, type: boolean, optional: true, summary: True makes the x axis logarithmic. }
    - &ylog { name: ylog, type: boolean, optional: true, summary: True makes the y axis logarithmic. }
  forms: [[x, y, name], [x, y]]
  returns: &id [{ type: integer|nil, summary: The new chart's id. Nothing if a chart was held or given. }]
  example: |
    local x, y = {1, 2, 3, 4}, {1, 3, 7, 14}
    std.scatter{x = x, y = y, marker = {type = "s"}, trendline = {type = "exp", equation = true}, title = "Growth"}
- name: std.plot
  summary: Another name for std.scatter.
  params: *scatter
  forms: [[x, y, name], [x, y]]
  returns: *id
  example: |
    local x = std.linspace(0, 4)
    std.plot{x = x, y = x ^ 2, line = {width = 2}, xlabel = "Time (s)", ylabel = "Distance (m)"}
- name: std.fplot
  summary: Plots a function from a to b.
  description: It is sampled more closely where it bends, and the line breaks at jumps and poles.
  params:
    - { name: f, type: function, summary: Takes x and returns y. }
    - { name: a, type: number, finite: true, summary: The x at which the curve starts. }
    - { name: b, type: number, finite: true, summary: The x at which it ends. }
    - *name
    - *line
    - *legend
    - *axis
    - *target
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
  forms: [[f, a, b, name]]
  returns: *id
  example: std.fplot(math.tan, -5, 5, "tan x")
- name: std.bar
  summary: Draws a bar for each value. Several series stand side by side.
  params:
    - name: x
      type: "string[]|number[]|Vector|Array|Range"
      optional: true
      aliases: [labels]
      summary: The names of categories, or positions. The default is 1, 2, 3 and so on.
    - { name: y, type: Vector|Matrix|Range, summary: A Matrix gives a series for each column. }
    - { name: name, type: "string|string[]", optional: true, summary: A name for each series. }
    - { name: yerr, type: number|Vector|Matrix|table, optional: true, summary: *errors }
    - &color { name: color, type: string, optional: true, summary: '"R G B", "#rrggbb" or a common name.' }
    - *legend
    - *target
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
  forms: [[x, y, name], [y, name], [x, y], [y]]
  returns: *id
  example: std.bar{x = {"Apple", "Pear", "Plum"}, y = {10.4, 9.8, 9.9}, yerr = 0.4, ylabel = "Sugar (g/100 g)"}
- name: std.histogram
  summary: Draws how many values fall in each bin.
  description: A bin holds its lower edge, and the last its upper edge too. NaN and infinities are left out.
  params:
    - &sample { name: x, type: Vector|Range, summary: "The sample, in any order." }
    - name: bins
      type: integer|Vector
      optional: true
      min: 0
      max: 100000
      summary: How many equal bins, or their edges. The default, or 0, suits the data, with round edges.
    - *name
    - { name: density, type: boolean, default: false, summary: Scales the bars to a total area of one. }
    - *color
    - *legend
    - *target
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
  forms: [[x, bins, name], [x, name]]
  returns: *id
  example: std.histogram(std.rand(500), 10)
- name: std.boxplot
  summary: Draws the median, quartiles, whiskers and outliers of each group.
  description: >-
    The quartiles are those of std.quantile. Whiskers end at the last value within 1.5 interquartile ranges of the
    box. NaN and infinities are left out.
  params:
    - name: x
      type: table|Vector|Matrix|Array|Range
      summary: One sample, a table of samples, or a Matrix or Range with one in each column.
    - { name: labels, type: "string[]", optional: true, summary: A name for each group. }
    - *name
    - *color
    - *legend
    - *target
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
  forms: [[x, labels, name], [x, name], [x]]
  returns: *id
  example: std.boxplot({{4.1, 4.8, 5.0, 5.2, 7.9}, {5.5, 5.9, 6.1, 6.8}}, {"Control", "Treated"})
- name: std.qqnorm
  summary: Plots the sorted values against normal quantiles, with a line through the quartiles.
  description: The plotting positions are (i - 1/2)/n, or Blom's (i - 3/8)/(n + 1/4) for ten values or fewer.
  params:
    - *sample
    - *name
    - *marker
    - {
        name: line,
        type: table|boolean,
        optional: true,
        summary: "color, width and style. False leaves the line out.",
      }
    - *target
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
  forms: [[x, name], [x]]
  returns: *id
  example: std.qqnorm({4.8, 4.2, 5.6, 7.3, 4.4, 4.9})
- name: std.holdon
  summary: Sends later plots to a chart, until std.holdoff.
  params:
    [
      {
        name: chart,
        type: integer,
        optional: true,
        aliases: [id, WindowID],
        summary: The default is the newest.,
      },
    ]
  example: |
    std.holdon(std.fplot(math.sin, 0, 7, "sin"))
    std.fplot(math.cos, 0, 7, "cos")
    std.holdoff()
- name: std.holdoff
  summary: Lets later plots open charts of their own again.
  example: std.holdoff()
- name: std.figure
  summary: Opens an empty chart, even while another is held.
  params:
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
    - &y2label
      name: y2label
      type: string
      optional: true
      summary: The title of the second y axis, on the right.
    - &y2lim { name: y2lim, type: table|Vector|boolean, optional: true, summary: *limits }
    - &y2log
      name: y2log
      type: boolean
      optional: true
      summary: True makes the second y axis logarithmic.
    - &position
      name: legend
      type: string|boolean
      optional: true
      choices: [auto, none, top, bottom, right, topleft, topright, bottomleft, bottomright]
      summary: Where the legend goes. True is "top", and false "none".
    - &grid
      name: grid
      type: boolean|string
      optional: true
      choices: [x, y]
      summary: Which axes have gridlines.
    - &xunit
      name: xunit
      type: number
      optional: true
      above: 0
      finite: true
      summary: &unit The distance between ticks.
    - &yunit { name: yunit, type: number, optional: true, above: 0, finite: true, summary: *unit }
    - &xcross
      name: xcross
      type: number
      optional: true
      finite: true
      summary: The x at which the y axis is drawn.
    - &ycross
      name: ycross
      type: number
      optional: true
      finite: true
      summary: The y at which the x axis is drawn.
    - &xreverse { name: xreverse, type: boolean, optional: true, summary: True makes x grow to the left. }
    - &yreverse { name: yreverse, type: boolean, optional: true, summary: True makes y grow downwards. }
  forms: [[title]]
  returns: [{ type: integer, summary: The chart's id. }]
  example: |
    local id = std.figure{title = "Drying", xlabel = "Time (h)", ylabel = "Moisture (%)", y2label = "Air (°C)"}
    std.plot{chart = id, x = {0, 1, 2, 3}, y = {80, 52, 35, 27}, name = "Moisture", line = {}}
    std.plot{chart = id, x = {0, 1, 2, 3}, y = {45, 55, 60, 61}, name = "Air", line = {}, axis = "y2"}
- name: std.setchart
  summary: Changes a chart's titles, axes, gridlines or legend.
  params:
    - &chart {
        name: chart,
        type: integer,
        optional: true,
        aliases: [id],
        summary: The default is the held or newest chart.,
      }
    - *title
    - *xlabel
    - *ylabel
    - *xlim
    - *ylim
    - *xlog
    - *ylog
    - *y2label
    - *y2lim
    - *y2log
    - *position
    - *grid
    - *xunit
    - *yunit
    - *xcross
    - *ycross
    - *xreverse
    - *yreverse
  forms: [[chart, title]]
  example: |
    local id = std.plot({1, 2, 3}, {10, 100, 1000})
    std.setchart{chart = id, title = "Colony count", ylog = true, xlim = {0, 4}}
- name: std.annotate
  summary: Writes text at a point of a chart.
  params:
    - { name: x, type: number, finite: true, summary: The point's place on the x axis. }
    - { name: y, type: number, finite: true, summary: Its place on the y axis. }
    - { name: text, type: string, summary: What to write. }
    - name: position
      type: string
      choices: [above, below, left, right, center]
      default: above
      summary: The side of the point on which the text stands.
    - *color
    - { name: size, type: number, min: 1, max: 200, default: 12, summary: In pixels. }
    - { name: angle, type: number, min: -360, max: 360, default: 0, summary: "In degrees, anticlockwise." }
    - *axis
    - *chart
  forms: [[x, y, text, position]]
  example: |
    std.plot({1, 2, 3}, {2, 9, 4})
    std.annotate(2, 9, "Peak", "right")
- name: std.refline
  summary: Draws a line right across a chart, upright at x or else along y + slope·x.
  params:
    - name: x
      type: number
      finite: true
      optional: true
      summary: Where an upright line crosses the x axis.
    - name: y
      type: number
      finite: true
      optional: true
      aliases: [intercept]
      summary: The height of a level line, or of a sloping one at x = 0.
    - name: slope
      type: number
      finite: true
      optional: true
      summary: The rise in y for each unit of x; 0 by default.
    - { name: label, type: string, optional: true, summary: Text to write by the line. }
    - { name: line, type: table, optional: true, summary: "color, width and style." }
    - *axis
    - *chart
  forms: [[x, y, slope, label]]
  example: |
    std.plot({1, 2, 3}, {68, 74, 73})
    std.refline{y = 72, label = "Pasteurisation"}
- name: std.trendline
  summary: A chart's trendline, as a value that can be called and that prints its equation.
  params:
    - *chart
    - {
        name: series,
        type: integer|string,
        optional: true,
        summary: Its place or name. The default is the first with a trendline.,
      }
  returns: [{ type: table, summary: "It also holds type, coefficients and rsquared." }]
  example: |
    local y = {75, 105, 125, 140, 135, 120, 100}
    local id = std.scatter{x = std.sequence(0, 6), y = y, trendline = {type = "poly", intercept = 60}}
    local f = std.trendline(id)
    print(f, f(1.1), f.rsquared)
- name: std.savefig
  summary: Writes a chart to an SVG or PNG file.
  params:
    - *chart
    - { name: path, type: string, summary: Its ending chooses the format. }
    - name: options
      type: table
      optional: true
      summary: >-
        width (640) and height (480) in units of 1/96 inch, dpi (96) for a PNG, and theme ("light" or "dark").
  forms: [[chart, path, options], [path, options]]
  example: |
    local id = std.fplot(math.sin, 0, 7)
    std.savefig(id, "sine.svg", {width = 480, height = 320})
- name: std.chartdata
  summary: A copy of what a chart shows.
  params: [*chart]
  returns:
    - type: table[]
      summary: >-
        For each series its name, kind, x, y and any labels. A histogram's x holds its edges; a box plot has boxes,
        each with low, q1, median, q3, high and outliers.
  example: |
    local bins = std.chartdata(std.histogram({1, 2, 2, 3, 5}, 2))[1]
    print(bins.x, bins.y)
- name: std.charts
  summary: The ids of the open charts.
  returns: [{ type: "integer[]", summary: Oldest first; an empty list if there is none. }]
  example: print(#std.charts())
- name: std.closechart
  summary: Closes a chart.
  params: [*chart]
  example: std.closechart(std.plot({1, 2}, {3, 4}))
