-- luacheck: read globals test check
local nan = 0 / 0

local function write(path, text)
  assert(io.open(path, "wb")):write(text):close()
  return path
end

--- The columns in order, each a list that starts with its name.
local function read(text, options, path)
  local data, names = std.readtable(write(path or "sample.csv", text), options)
  local columns = {}
  for col, name in ipairs(names) do
    columns[col] = { name }
    for row = 1, #data[name] do
      columns[col][row + 1] = data[name][row]
    end
  end
  return columns
end

local CLEAN = { { "name", "a b", "Ünal", "c" }, { "mass", 1234.5, -0.25, nan }, { "n", 1, 2, 3 } }

test("files as people save them give the same data", function()
  for label, text in pairs({
    clean = "name,mass,n\na b,1234.5,1\nÜnal,-0.25,2\nc,,3\n",
    ["mark and line ends"] = "\u{FEFF}name,mass,n\r\na b,1234.5,1\rÜnal,-0.25,2\nc,NA,3",
    ["code page"] = "name,mass,n\na b,1234.5,1\n\220nal,-0.25,2\nc,#N/A,3\n",
    semicolons = "name;mass;n\na b;1.234,5;1\nÜnal;−0,25;2\nc;n/a;3\n;;\n",
    ["sep line"] = "sep=:\nname:mass:n\na b:1 234,5:1\nÜnal:-25%:2\nc:-:3\n",
    title = 'Trial 4, spring,,\n\nname,mass,n\na b,"1,234.5",1\n\n  \nÜnal,(0.25),2\nc,,3\n',
    details = "Operator:\tKim\nRuns:\t3\n\nname\tmass\tn\n\t[g]\t-\na b\t1234,5\t1\nÜnal\t-2,5e-1\t2\nc\t\t3\n",
    padding = 'name , mass, n,\n "a b" , 1234.5 ,1,\n Ünal, -0.25,2 ,\nc ,  , 3,\n',
    quoted = '"name","mass","n"\n"a b","1234.5","1"\n"Ünal","-0.25","2"\n"c","","3"\n"","",""\n',
    aligned = "  name    mass  n\n  a b   1234.5  1\n  Ünal   -0.25  2 \n  c        NaN  3\n",
    blank = "Trial 4 of this spring\n\nname    mass  n\na b   1234.5  1\nÜnal   -0.25  2\nc             3\n",
    spaces = 'name mass n\n"a b" 1234,5 1\nÜnal -0,25 2\nc NA 3\n',
  }) do
    check.equal(read(text), CLEAN, label)
  end
end)

test("decimal commas are not taken for delimiters", function()
  check.equal(read("120,5\t50,3\t2,35"), { { "V1", 120.5 }, { "V2", 50.3 }, { "V3", 2.35 } })
  check.equal(
    read("08/01/2016;A;-21.419,06\n"),
    { { "V1", "08/01/2016" }, { "V2", "A" }, { "V3", -21419.06 } }
  )
  check.equal(read("mass\n120,5\n50\n2,35\n"), { { "mass", 120.5, 50, 2.35 } })
  check.equal(read("1,5 2,5\n3,5 4,5\n"), { { "V1", 1.5, 3.5 }, { "V2", 2.5, 4.5 } })
  check.equal(read("120,5\n50,3\n", nil, "one.tsv"), { { "V1", 120.5, 50.3 } })
  check.equal(read("x,y\n120,5\n"), { { "x", 120 }, { "y", 5 } })
  check.equal(read("x,y\n120,5\n7\n"), { { "x", 120, 7 }, { "y", 5, nan } })
  check.equal(read("Title\nx,y\n1,2\n3,4\n"), { { "x", 1, 3 }, { "y", 2, 4 } })
end)

test("numbers in a column of words do not decide the decimal mark", function()
  check.equal(read("x;note\n1.5;1,234\n2;low\n3;high\n")[2], { "note", "1,234", "low", "high" })
  check.equal(read('x,note\n1.234,"1,2"\n2,low\n3,high\n')[1], { "x", 1.234, 2, 3 })
  check.fails(function()
    read('x,picks\n1.234,"1,2"\n')
  end, "decimal=")
end)

test("text stays as it is", function()
  check.equal(read("id,big,code\n007,1234567890123456,NA\n12,1,DE\n"), {
    { "id", "007", "12" },
    { "big", "1234567890123456", "1" },
    { "code", "NA", "DE" },
  })
  check.equal(
    read('a,b\n" x ","1\r\n""2"""\n"Big" apple,5" nail\n'),
    { { "a", " x ", '"Big" apple' }, { "b", '1\r\n"2"', '5" nail' } }
  )
  check.equal(read("city\nNew York\nSan José\n"), { { "city", "New York", "San José" } })
  check.equal(
    read("at\n2024-01-31 10:00\n2024-02-01 11:00\n"),
    { { "at", "2024-01-31 10:00", "2024-02-01 11:00" } }
  )
  check.equal(read("price\n\128 or \156\n"), { { "price", "€ or œ" } })
  check.equal(read("x,y\na,<LOD\nb,1.50\nc,2\n"), { { "x", "a", "b", "c" }, { "y", "<LOD", "1.50", "2" } })
end)

test("every column gets a name of its own", function()
  check.equal(read("x,x,,x_2\n1,2,3,4\n"), { { "x", 1 }, { "x_3", 2 }, { "V3", 3 }, { "x_2", 4 } })
  check.equal(read('"x" "y"\n"a" 1 2\n"b" 3 4\n'), { { "V1", "a", "b" }, { "x", 1, 3 }, { "y", 2, 4 } })
  check.equal(read("a,1,2\nb,3,4\n"), { { "V1", "a", "b" }, { "V2", 1, 3 }, { "V3", 2, 4 } })
end)

test("the header is told from titles and from data", function()
  local xy = { { "x", 1, 3 }, { "y", 2, 4 } }
  check.equal(read("Results of run 4\n\n x   y\n 1   2\n 3   4\n"), xy)
  check.equal(read("# made today\n# x y\n1 2\n3 4\n"), xy)
  check.equal(read("Sample,A\nRuns,3\n\nx,y\n1,2\n3,4\n"), xy)
  check.equal(read(",0\n0,5\n1,6\n"), { { "V1", 0, 1 }, { "0", 5, 6 } })
  check.equal(read("k,v\nA,-\nB,2\nC,3\n"), { { "k", "A", "B", "C" }, { "v", nan, 2, 3 } })
  check.equal(read("k,v\nA,1\n\nB,low\nC,4\nD,5\n")[1], { "k", "A", "B", "C", "D" })
  check.equal(read("h,v\n01,00.5\n12,10\n", { numeric = { "h", 2 } }), { { "h", 1, 12 }, { "v", 0.5, 10 } })
end)

test("options override what is detected", function()
  check.equal(read("a;b\n1.234;x\n", { decimal = "," }), { { "a", 1234 }, { "b", "x" } })
  check.equal(read("k,2020\nx,1\n", { header = true }), { { "k", "x" }, { "2020", 1 } })
  check.equal(
    read("a,b\nc,d\n1,-999\n2,3\n4,5\n", { skip = 1, rows = 2, missing = -999, text = "c" }),
    { { "c", "1", "2" }, { "d", nan, 3 } }
  )
  check.equal(read("on\n01/02/2024 1:05 PM\n", { dates = "dmy" }), { { "on", "2024-02-01 13:05" } })
  check.equal(read("a\n\207\240\232\n", { encoding = "windows-1251" }), { { "a", "При" } })
end)

test("what shows only far down a column still counts", function()
  local function long(first, last)
    local columns = read("a;b\n" .. (first .. ';"x\ny"\n'):rep(14000) .. last .. ";z\n")
    return { columns[1][2], columns[1][14002], columns[2][14001] }
  end
  check.equal(long("1.500", "2,5"), { 1500, 2.5, "x\ny" })
  check.equal(long("1.50", "007"), { "1.50", "007", "x\ny" })
end)

test("an ambiguous or broken file is refused with its cause", function()
  for message, case in pairs({
    ['"1.234" in column "a" could be a decimal mark or part thousands; give the option decimal="." or ","'] = {
      "a;b\n1.234;5\n",
    },
    ['the comma of "1,234"'] = { 'a,b\n"1,234",5\n' },
    ["line 4 opens a quote"] = { 'a,b\n"1\n",2\n"open,3\n4,5\n' },
    ['stray bytes: line 3 has "\u{FFFD}t"; give the option encoding='] = { "a\nüö\n\233t\n" },
    ["old Excel file"] = { "\208\207\17\224\161\177\26\225" },
    ["not a text file"] = { "\137PNG\r\n\26\n\0\0\0\13IHDR\0\0\0\1\0\0\1\0\8\2\3\4" },
    ["HTML or XML"] = { "<html><table></table></html>" },
    ["the file is empty"] = { "" },
    ["holds no data"] = { " \n\n" },
    ["at most 16384 columns"] = { ("1,"):rep(17000) },
    ['unknown option "sep"'] = { "a", { sep = ";" } },
    ["the option skip must be"] = { "a", { skip = nan } },
    ['there is no column "z"'] = { "a\n1", { text = { "z" } } },
    ['"latin-99" is not a known encoding'] = { "a", { encoding = "latin-99" } },
  }) do
    check.fails(function()
      read(case[1], case[2])
    end, message)
  end
end)

test("a sheet gets a type for each cell, and dates where their order is clear", function()
  local wb = Workbook.new(false)
  local text = "id;on;either;share;mixed\n01;31/01/2024;01/02/2024;12,5%;1\n2;01/02/2024;03/04/2024;NA;high\n"
  local ws = wb:import(write("trial.csv", text))
  check.equal(ws:name(), "trial")
  check.equal({ ws(2, 1), ws(2, 2), ws(2, 3), ws(2, 4), ws(2, 5) }, { "01", 45322, "01/02/2024", 0.125, 1 })
  check.equal({ ws(3, 1), ws(3, 2), ws(3, 3), ws(3, 4), ws(3, 5) }, { "2", 45323, "03/04/2024", nil, "high" })
  check.equal(ws:range("D2"):getformat().format, "0.0%")
  check.equal(wb:import("trial.csv", { dates = "mdy" })(2, 3), 45293)
  check.fails(function()
    wb:import(write("bad.csv", "a;b\n1.234;5\n"))
  end, "decimal")
  check.equal(wb:count(), 3)
end)

test("Fortran's exponents are read, and codes that look like powers stay text among words", function()
  check.equal(read(" 1.0D+03  2.5D-01\n 2.0D+03 -3.5d-01\n"), { { "V1", 1000, 2000 }, { "V2", 0.25, -0.35 } })
  local ws = Workbook.new(false):import(write("wells.csv", "well,cells\n1D5,1E5\n1E5,2E5\n1F5,many\n"))
  check.equal({ ws(2, 1), ws(3, 1), ws(2, 2) }, { "1D5", "1E5", 100000 })
end)

test("files are listed by pattern, in natural order", function()
  for _, name in ipairs({ "run10.dat", "run2.DAT", "run1.dat", ".run3.dat", "~$run1.dat", "run(4).dat" }) do
    write(name, "")
  end
  check.equal(std.listfiles("*.dat"), { "run(4).dat", "run1.dat", "run2.DAT", "run10.dat" })
  check.equal(std.listfiles("./run?.dat"), { "./run1.dat", "./run2.DAT" })
  check.equal(std.listfiles("*.none"), {})
  check.fails(function()
    std.listfiles("absent/*.csv")
  end, "No such file")
end)
