- name: coroutine.close
  helpOnly: true
  summary: Ends a suspended coroutine.
  params: [{ name: co, type: thread, summary: A coroutine that is suspended or dead. }]
  returns:
    - { type: boolean, summary: "False if it had failed, or fails while closing." }
    - { type: any, summary: "Its error, if it had one." }
  example: print(coroutine.close(coroutine.create(print)))
- name: coroutine.create
  helpOnly: true
  summary: A coroutine that will run a function once it is resumed.
  params:
    - &body
      name: f
      type: function
      summary: Its body, which receives the arguments of the first resume.
  returns: [{ type: thread, summary: "The coroutine, suspended before its first line." }]
  example: print(coroutine.status(coroutine.create(print)))
- name: coroutine.isyieldable
  helpOnly: true
  summary: Whether the running code could yield.
  params: [{ name: co, type: thread, optional: true, summary: Another coroutine to ask about. }]
  returns: [{ type: boolean, summary: False outside any coroutine. }]
  example: print(coroutine.wrap(coroutine.isyieldable)())
- name: coroutine.resume
  helpOnly: true
  summary: Runs a coroutine until it yields or ends.
  params:
    - { name: co, type: thread, summary: A suspended coroutine. }
    - name: "..."
      type: any
      optional: true
      summary: The body's arguments the first time; later, what `coroutine.yield` returns.
  returns:
    - { type: boolean, summary: Whether it ran without error. }
    - { type: any, summary: "What it yields or returns, or its error." }
  example: |
    local co = coroutine.create(function(x) coroutine.yield(2 * x) end)
    print(coroutine.resume(co, 21))
- name: coroutine.running
  helpOnly: true
  summary: The coroutine that is running.
  returns:
    - { type: thread, summary: The one that made this call. }
    - { type: boolean, summary: Whether it is the main one. }
  example: print(select(2, coroutine.running()))
- name: coroutine.status
  helpOnly: true
  summary: '"suspended", "running", "normal" (waiting for another) or "dead".'
  params: [{ name: co, type: thread, summary: The coroutine to ask about. }]
  returns: [{ type: string, summary: Its state. Only a "suspended" one can be resumed. }]
  example: print(coroutine.status(coroutine.create(print)))
- name: coroutine.wrap
  helpOnly: true
  summary: A function that resumes a new coroutine at each call.
  params: [*body]
  returns: [{ type: function, summary: "Returns what the coroutine yields, and raises its errors." }]
  example: |
    local squares = coroutine.wrap(function()
      for i = 1, 3 do coroutine.yield(i * i) end
    end)
    for square in squares do print(square) end
- name: coroutine.yield
  helpOnly: true
  summary: Suspends the running coroutine and hands values to its resumer.
  params:
    - name: "..."
      type: any
      optional: true
      summary: What the waiting `coroutine.resume` returns after its true.
  returns: [{ type: any, summary: What the next resume passes. }]
  example: print(coroutine.wrap(function() coroutine.yield("paused") end)())
