test("the root mean square of 1, 5 and 7 is 5", function()
  check.near(my_plugin.rms({ 1, 5, 7 }), 5)
end)

test("an empty list is refused", function()
  check.fails(function()
    my_plugin.rms({})
  end, "empty")
end)
