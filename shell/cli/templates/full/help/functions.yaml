# Named calls, argument checks, completion and help all come from these declarations.
- name: my_plugin.rms
  summary: The root mean square of some numbers.
  params:
    - { name: x, type: Vector, summary: The numbers. }
  returns: [{ type: number }]
  example: print(my_plugin.rms{3, 4})
