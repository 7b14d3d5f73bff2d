- name: std.multiply
  summary: Multiplies element by element, where `*` would give the matrix product.
  params: &operands [{ name: x, type: number|Matrix|Vector }, { name: y, type: number|Matrix|Vector }]
  returns: &result [{ type: number|Vector|Matrix }]
  example: print(std.multiply({{1, 2}, {3, 4}}, {{10, 0}, {0, 10}}))
- name: std.divide
  summary: Divides element by element.
  params: *operands
  returns: *result
  example: print(std.divide({{10, 20}}, {{2, 4}}))
