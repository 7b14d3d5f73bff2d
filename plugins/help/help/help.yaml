- name: help
  summary: The help page of a function, value or type, as text.
  description: >-
    A library's name, such as "string", lists what it holds. Any other words are searched for. The page of a
    function of your own is made from the `---` comments above it, or from `help.add`.
  params:
    - {
        name: topic,
        type: any,
        optional: true,
        summary: "A name, some words, a function, or a value whose type has a page.",
      }
  returns:
    - type: string
      summary: The page, list or search results. The console shows it; a script must print it.
  example: print(help("string.rep"))
- name: help.add
  summary: Adds a page for a function of your own to `help`, completion and the Help panel.
  description: >-
    The page lasts until the engine ends, so put the call beside the function. A second call with the same name
    replaces it.
  params:
    - { name: name, type: string, summary: 'The global name, such as "lab.dilute".' }
    - { name: summary, type: string, summary: One sentence that says what it does. }
    - name: description
      type: string
      optional: true
      summary: Further paragraphs, with a blank line between them.
    - name: params
      type: "table[]"
      optional: true
      summary: "Each has a name, a type and perhaps a summary."
    - { name: returns, type: "table[]", optional: true, summary: Each has a type and perhaps a summary. }
    - { name: example, type: string, optional: true, summary: Lua that shows it in use. }
  example: |
    function kelvin(celsius) return celsius + 273.15 end
    help.add{
      name = "kelvin",
      summary = "A temperature in kelvin.",
      params = {{name = "celsius", type = "number"}},
      returns = {{type = "number"}},
    }
    print(help("kelvin"))
