-- luacheck: read globals test check
local function opened(path)
  local db = Database.new()
  db:open(path or ":memory:")
  return db
end

test("bound values come back exactly, through the file too", function()
  local values = { math.maxinteger, math.mininteger, (1 << 53) + 1, 0.1 + 0.2, 5e-324, 2.0, math.huge }
  for _, text in ipairs({ "", "007", "a\0b", "\u{FEFF}μ😀", "\255\254\0", "'); DROP TABLE t; --" }) do
    table.insert(values, text)
  end
  local db = opened("exact.db")
  db:sql("CREATE TABLE t (v)")
  for _, value in ipairs(values) do
    db:sql("INSERT INTO t VALUES (?)", value)
  end
  db:close()
  db:open("exact.db")
  local rows, texts = db:query("SELECT v FROM t"), db:sql("SELECT v FROM t")
  for i, value in ipairs(values) do
    check.equal(rows[i].v, value)
    check.equal(math.type(rows[i].v), math.type(value))
  end
  check.equal({ table.unpack(texts, 1, 6) }, {
    "9223372036854775807",
    "-9223372036854775808",
    "9007199254740993",
    "0.30000000000000004",
    "5e-324",
    "2.0",
  })
  check.equal(db:sql("SELECT typeof(?), typeof(?)", "μ", "\255"), { { "text", "blob" } })
end)

test("parameters go by position or by name, and must match the SQL", function()
  local db = opened()
  check.equal(db:sql("SELECT ?, ?, ?, '?' -- ?", 1, nil, true), { { "1", "", "1", "?" } })
  check.equal(db:sql("SELECT ?2, ?1", { "a", "b" }), { { "b", "a" } })
  check.equal(db:query("SELECT :a + :a AS x, @b AS y, sqrt(9) AS z", { a = 2 }), { { x = 4, z = 3 } })
  for message, call in pairs({
    ["takes 2 parameters, got 1"] = { "SELECT ?, ?", 1 },
    ["takes 1 parameter, got 0"] = { "SELECT :a" },
    ["takes 0 parameters, got 1"] = { "SELECT 1", 1 },
    ['no value is given for :mass, and "mas" is not used'] = { "SELECT :mass", { mas = 1 } },
    ["has a gap"] = { "SELECT ?, ?", { [2] = 1 } },
    ["parameter 1 must be a number, a string, a boolean or nil, got function"] = { "SELECT ?", print },
    ["NUL"] = { "SELECT 1\0; SELECT 2" },
    ["cannot reach other files"] = { "/* x */ attach 'other.db' as other" },
    ["open each with"] = { "vacuum into 'copy.db'" },
    ['two columns are named "a"'] = { "SELECT 1 AS a, 2 AS a" },
  }) do
    check.fails(function()
      db:query(table.unpack(call))
    end, message)
  end
end)

test("only what is committed reaches the file, and connections see each other", function()
  local first, second = opened("shared.db"), opened("./shared.db")
  first:sql("CREATE TABLE t (v); INSERT INTO t VALUES (1); BEGIN; INSERT INTO t VALUES (2)")
  check.equal(second:sql("SELECT v FROM t"), { "1" })
  first:sql("COMMIT")
  second:sql("INSERT INTO t VALUES (3)")
  first:sql("BEGIN; INSERT INTO t VALUES (4)")
  first:close()
  check.equal(opened("shared.db"):sql("SELECT v FROM t"), { "1", "2", "3" })
end)

test("a transaction never overwrites what another connection has committed", function()
  local first, second = opened("race.db"), opened("race.db")
  first:sql("CREATE TABLE t (v); BEGIN; INSERT INTO t VALUES ('first')")
  second:sql("INSERT INTO t VALUES ('second')")
  second:close()
  check.fails(function()
    first:sql("COMMIT")
  end, "was changed elsewhere")
  check.equal(first:sql("SELECT v FROM t"), { "second" })
end)

test("a file that cannot be used is refused, and the old connection stays", function()
  local function write(path, text)
    assert(io.open(path, "wb")):write(text):close()
  end
  local db = opened()
  db:sql("CREATE TABLE kept (v)")
  write("notes.db", ("not a database "):rep(20))
  write("busy.db-wal", "\55\127\6\130")
  for path, message in pairs({
    ["notes.db"] = "notes.db: file is not a database",
    ["busy.db"] = "holds unfinished changes",
    ["no/folder.db"] = "No such file",
    [""] = "the path is empty",
  }) do
    check.fails(function()
      db:open(path)
    end, message)
  end
  check.equal(db:tables(), { "kept" })
  check.fails(function()
    db:fields("kept); --")
  end, "no such table")
end)

test("the bundled databases hold the published values and are read-only", function()
  local db = opened("databases/ThermoFluids.db")
  check.equal({ table.unpack(db:tables(), 1, 3) }, { "MainTable", "S_R12", "SH_R12" })
  check.equal(db:fields("S_R12"), { "T", "P", "vf", "vg", "hf", "hg", "sf", "sg" })
  -- IAPWS-95 at 100 °C.
  check.near(
    db:query("SELECT P, hf, hg FROM S_R718 WHERE T = 100"),
    { { P = 101.418, hf = 419.17, hg = 2675.6 } },
    2e-5
  )
  check.fails(function()
    db:sql("DELETE FROM S_R12")
  end, "readonly")
  db:open("databases/USDANALSR28.db")
  check.equal(db:sql("SELECT count(*) FROM Foods"), { "8790" })
  check.equal(
    db:sql("SELECT long_desc, water_g FROM Foods WHERE ndb_no = '01001'"),
    { { "Butter, salted", "15.87" } }
  )
  db:open("databases/Microorganisms.db")
  check.equal(db:sql("SELECT min_aw FROM GrowthLimits WHERE id = 'b-cereus'"), { "0.92" })
end)
