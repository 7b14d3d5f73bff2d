- name: Database
  kind: type
  summary: A connection to an SQLite database.
  example: print(Database.new())
- name: Database.new
  summary: Makes a Database that is not yet connected.
  returns: [{ type: Database, summary: Call its `open` before anything else. }]
  example: print(Database.new())
- name: Database:open
  summary: Connects to a file, which is created if it is missing.
  description: |
    ":memory:" is a database with no file. "databases/ThermoFluids.db", "databases/USDANALSR28.db" and
    "databases/Microorganisms.db" come with Retort and are read-only.
  params: [{ name: path, type: string, optional: true, summary: "Without one, a dialog asks." }]
  returns: [{ type: boolean, summary: False if the user cancelled the dialog. }]
  example: |
    local db = Database.new()
    db:open("trials.db")
    print(db)
- name: Database:close
  summary: Writes what has been committed, rolls back an open transaction and disconnects.
  example: |
    local db = Database.new()
    db:open(":memory:")
    db:close()
- name: Database:tables
  summary: The names of the tables, oldest first.
  returns: [{ type: "string[]", summary: An empty list for a new database. }]
  example: |
    local db = Database.new()
    db:open(":memory:")
    db:sql("CREATE TABLE trial (mass REAL)")
    print(db:tables()[1])
- name: Database:fields
  summary: The names of a table's columns, in order.
  params: &table [{ name: str, type: string, aliases: [table], summary: The name of a table or a view. }]
  returns: [&names { type: "string[]", summary: A name for each column. }]
  example: |
    local db = Database.new()
    db:open(":memory:")
    db:sql("CREATE TABLE trial (day INTEGER, mass REAL)")
    print(table.concat(db:fields("trial"), ", "))
- name: Database:columns
  summary: Another name for fields.
  params: *table
  returns: [*names]
  example: |
    local db = Database.new()
    db:open(":memory:")
    db:sql("CREATE TABLE trial (day INTEGER, mass REAL)")
    print(#db:columns("trial"))
- name: Database:sql
  summary: Runs SQL and gives its result as strings.
  description: One column gives a flat list, and several give a list of rows. NULL is the empty string.
  params: &query
    - { name: query, type: string, summary: "One statement, or several if there are no parameters." }
    - name: "..."
      type: any
      summary: The values of the ? placeholders, or one table of them, by position or by the name in :name.
  returns:
    - { type: table, summary: "The values of the one column, or the rows as lists." }
    - { type: integer, summary: The number of rows. }
    - { type: integer, summary: The number of columns. }
  example: |
    local db = Database.new()
    db:open(":memory:")
    db:sql("CREATE TABLE trial (name TEXT, mass REAL)")
    db:sql("INSERT INTO trial VALUES (?, ?)", "O'Neil", 12.5)
    local rows = db:sql("SELECT * FROM trial")
    print(rows[1][1], rows[1][2])
- name: Database:query
  summary: Runs SQL and gives its rows by column name, as integers, floats and strings. NULL is nil.
  params: *query
  returns:
    - { type: "table[]", summary: "A table for each row, with the names of the columns as keys." }
    - { type: "string[]", summary: The names of the columns. }
  example: |
    local db = Database.new()
    db:open(":memory:")
    local rows = db:query("SELECT :mass * 2 AS doubled", { mass = 12.5 })
    print(rows[1].doubled)
