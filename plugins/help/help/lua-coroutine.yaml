- name: coroutine.close
  helpOnly: true
  summary: Ends a suspended coroutine.
  params: [{ name: co, type: thread }]
  returns: [{ type: boolean }, { type: any, summary: "Its error, if it had one." }]
  example: print(coroutine.close(coroutine.create(print)))
- name: coroutine.create
  helpOnly: true
  summary: A coroutine that will run a function once it is resumed.
  params: [{ name: f, type: function }]
  returns: [{ type: thread }]
  example: print(coroutine.status(coroutine.create(print)))
- name: coroutine.isyieldable
  helpOnly: true
  summary: Whether the running code could yield.
  params: [{ name: co, type: thread, optional: true }]
  returns: [{ type: boolean }]
  example: print(coroutine.wrap(coroutine.isyieldable)())
- name: coroutine.resume
  helpOnly: true
  summary: Runs a coroutine until it yields or ends.
  params: [{ name: co, type: thread }, { name: "...", type: any, optional: true }]
  returns:
    - { type: boolean, summary: Whether it ran without error. }
    - { type: any, summary: "What it yields or returns, or its error." }
  example: |
    local co = coroutine.create(function(x) coroutine.yield(2 * x) end)
    print(coroutine.resume(co, 21))
- name: coroutine.running
  helpOnly: true
  summary: The coroutine that is running.
  returns: [{ type: thread }, { type: boolean, summary: Whether it is the main one. }]
  example: print(select(2, coroutine.running()))
- name: coroutine.status
  helpOnly: true
  summary: '"suspended", "running", "normal" (waiting for another) or "dead".'
  params: [{ name: co, type: thread }]
  returns: [{ type: string }]
  example: print(coroutine.status(coroutine.create(print)))
- name: coroutine.wrap
  helpOnly: true
  summary: A function that resumes a new coroutine at each call.
  params: [{ name: f, type: function }]
  returns: [{ type: function }]
  example: |
    local squares = coroutine.wrap(function()
      for i = 1, 3 do coroutine.yield(i * i) end
    end)
    for square in squares do print(square) end
- name: coroutine.yield
  helpOnly: true
  summary: Suspends the running coroutine and hands values to its resumer.
  params: [{ name: "...", type: any, optional: true }]
  returns: [{ type: any, summary: What the next resume passes. }]
  example: print(coroutine.wrap(function() coroutine.yield("paused") end)())
