paths:
  /history/{question}:
    get:
      summary: "A question about the past, with the filters of `lcmqc history`"
      parameters:
        - { $ref: "#/components/parameters/question" }
        - { $ref: "#/components/parameters/q-model" }
        - { $ref: "#/components/parameters/q-supplier" }
        - { $ref: "#/components/parameters/q-from" }
        - { $ref: "#/components/parameters/q-to" }
        - { $ref: "#/components/parameters/q-period" }
        - { $ref: "#/components/parameters/q-lot" }
        - { $ref: "#/components/parameters/q-code" }
        - { $ref: "#/components/parameters/q-date-code" }
        - { $ref: "#/components/parameters/q-revision" }
        - { $ref: "#/components/parameters/q-serial" }
        - { $ref: "#/components/parameters/q-clause" }
        - { $ref: "#/components/parameters/q-kind" }
        - { $ref: "#/components/parameters/q-class" }
        - { $ref: "#/components/parameters/q-operator" }
        - { $ref: "#/components/parameters/q-station" }
        - { $ref: "#/components/parameters/q-fixture" }
        - { $ref: "#/components/parameters/q-verdict" }
        - { $ref: "#/components/parameters/q-source" }
        - { $ref: "#/components/parameters/q-resubmitted" }
        - { $ref: "#/components/parameters/q-by" }
        - { $ref: "#/components/parameters/q-measurement" }
        - { $ref: "#/components/parameters/q-subject" }
        - { $ref: "#/components/parameters/q-month" }
        - { $ref: "#/components/parameters/q-limit" }
        - { $ref: "#/components/parameters/q-row" }
        - { $ref: "#/components/parameters/q-table" }
        - { $ref: "#/components/parameters/q-offset" }
        - { $ref: "#/components/parameters/q-find" }
      responses:
        '200': { $ref: "#/components/responses/Answer" }
        default: { $ref: "#/components/responses/Refusal" }
  /history/{question}/view:
    get:
      summary: "The same in the reader's language, for a screen; with `table`, that table alone"
      parameters:
        - { $ref: "#/components/parameters/question" }
        - { $ref: "#/components/parameters/q-model" }
        - { $ref: "#/components/parameters/q-supplier" }
        - { $ref: "#/components/parameters/q-from" }
        - { $ref: "#/components/parameters/q-to" }
        - { $ref: "#/components/parameters/q-period" }
        - { $ref: "#/components/parameters/q-lot" }
        - { $ref: "#/components/parameters/q-code" }
        - { $ref: "#/components/parameters/q-date-code" }
        - { $ref: "#/components/parameters/q-revision" }
        - { $ref: "#/components/parameters/q-serial" }
        - { $ref: "#/components/parameters/q-clause" }
        - { $ref: "#/components/parameters/q-kind" }
        - { $ref: "#/components/parameters/q-class" }
        - { $ref: "#/components/parameters/q-operator" }
        - { $ref: "#/components/parameters/q-station" }
        - { $ref: "#/components/parameters/q-fixture" }
        - { $ref: "#/components/parameters/q-verdict" }
        - { $ref: "#/components/parameters/q-source" }
        - { $ref: "#/components/parameters/q-resubmitted" }
        - { $ref: "#/components/parameters/q-by" }
        - { $ref: "#/components/parameters/q-measurement" }
        - { $ref: "#/components/parameters/q-subject" }
        - { $ref: "#/components/parameters/q-month" }
        - { $ref: "#/components/parameters/q-limit" }
        - { $ref: "#/components/parameters/q-row" }
        - { $ref: "#/components/parameters/q-table" }
        - { $ref: "#/components/parameters/q-offset" }
        - { $ref: "#/components/parameters/q-find" }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/AnswerView" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /history-choices:
    get:
      summary: "The values that each filter could have, up to 500"
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [model, supplier, operator, station, fixture, class, kind]
                additionalProperties:
                  type: array
                  items:
                    type: object
                    required: [value, label]
                    properties: { value: { type: string }, label: { type: string } }
        default: { $ref: "#/components/responses/Refusal" }
  /history/{question}/export:
    get:
      summary: The same as a file
      parameters:
        - { $ref: "#/components/parameters/question" }
        - { name: format, in: query, required: true, schema: { type: string, enum: [csv, xlsx, pdf] } }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
        - { $ref: "#/components/parameters/q-model" }
        - { $ref: "#/components/parameters/q-supplier" }
        - { $ref: "#/components/parameters/q-from" }
        - { $ref: "#/components/parameters/q-to" }
        - { $ref: "#/components/parameters/q-period" }
        - { $ref: "#/components/parameters/q-lot" }
        - { $ref: "#/components/parameters/q-code" }
        - { $ref: "#/components/parameters/q-date-code" }
        - { $ref: "#/components/parameters/q-revision" }
        - { $ref: "#/components/parameters/q-serial" }
        - { $ref: "#/components/parameters/q-clause" }
        - { $ref: "#/components/parameters/q-kind" }
        - { $ref: "#/components/parameters/q-class" }
        - { $ref: "#/components/parameters/q-operator" }
        - { $ref: "#/components/parameters/q-station" }
        - { $ref: "#/components/parameters/q-fixture" }
        - { $ref: "#/components/parameters/q-verdict" }
        - { $ref: "#/components/parameters/q-source" }
        - { $ref: "#/components/parameters/q-resubmitted" }
        - { $ref: "#/components/parameters/q-by" }
        - { $ref: "#/components/parameters/q-measurement" }
        - { $ref: "#/components/parameters/q-subject" }
        - { $ref: "#/components/parameters/q-month" }
        - { $ref: "#/components/parameters/q-limit" }
        - { $ref: "#/components/parameters/q-row" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  parameters:
    question: { name: question, in: path, required: true, schema: { type: string, enum: [pareto, lots, units, suppliers, trend, capability, yield, trace, supplier-report, map] } }
    q-from: { name: from, in: query, schema: { type: string } }
    q-to: { name: to, in: query, schema: { type: string } }
    q-period: { name: period, in: query, schema: { type: string, description: As 2026-Q3 or 90d } }
    q-lot: { name: lot, in: query, schema: { type: string } }
    q-code: { name: code, in: query, schema: { type: string } }
    q-date-code: { name: date-code, in: query, schema: { type: string } }
    q-revision: { name: revision, in: query, schema: { type: string }, description: "Of the spec: a number such as 3; file; a version such as v2; or a digest" }
    q-serial: { name: serial, in: query, schema: { type: string } }
    q-clause: { name: clause, in: query, schema: { type: string } }
    q-kind: { name: kind, in: query, schema: { type: string } }
    q-class: { name: class, in: query, schema: { type: string } }
    q-operator: { name: operator, in: query, schema: { type: string } }
    q-station: { name: station, in: query, schema: { type: string } }
    q-fixture: { name: fixture, in: query, schema: { type: string } }
    q-verdict: { name: verdict, in: query, schema: { type: string, enum: [accepted, rejected, open, pass, fail, held, voided] } }
    q-source: { name: source, in: query, schema: { type: string, enum: [inspected, imported] } }
    q-resubmitted: { name: resubmitted, in: query, schema: { type: string, enum: ["yes", "no"] } }
    q-by: { name: by, in: query, schema: { type: string, enum: [clause, defect, kind, pin, supplier, model, lot, week, month, fixture, operator, station] } }
    q-measurement: { name: measurement, in: query, schema: { type: string } }
    q-subject: { name: subject, in: query, schema: { type: string, description: The serial or lot to trace } }
    q-month: { name: month, in: query, schema: { type: string } }
    q-limit: { name: limit, in: query, schema: { type: integer, description: "Rows; for JSON at most 2000 and 200 when absent" } }
    q-row: { name: row, in: query, schema: { type: string, description: "A view's `behind.row`, with the same filters: answers with the units and lots that the row counts" } }
    q-table: { name: table, in: query, schema: { type: integer, description: "The table that offset and search are for, counted from 1" } }
    q-offset: { name: offset, in: query, schema: { type: integer, description: "Rows to pass over; in a list by date, the newest ones" } }
    q-find: { name: search, in: query, schema: { type: string, description: Words that a row must all have } }
  responses:
    Answer:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Answer" } } }
  schemas:
    AnswerColumn:
      type: object
      required: [key, title, kind, extra]
      properties:
        key: { type: string }
        title: { type: string }
        kind: { type: string, enum: [text, count, number, index, percent, day, moment, flag] }
        extra: { type: boolean }
    AnswerTableView:
      type: object
      required: [key, title, columns, chart, rows, total, newest_first, summary]
      properties:
        key: { type: string }
        title: { type: string }
        columns: { type: array, items: { $ref: "#/components/schemas/AnswerColumn" } }
        chart: { type: [object, "null"] }
        total: { type: integer }
        newest_first: { type: boolean }
        summary: { type: boolean }
        rows:
          type: array
          items:
            type: object
            required: [values, words, behind, lot]
            properties:
              values: { type: object }
              words: { type: object, description: What to show in place of a value }
              behind: { type: [object, "null"], description: "The `column` of its figure, and its `row` token" }
              lot: { type: [object, "null"], description: "The `column` that names a lot, and that `id`" }
    AnswerView:
      type: object
      description: Or an AnswerTableView
      required: [title]
      properties:
        title: { type: string }
        scope: { type: string }
        simulated: { type: boolean }
        empty: { type: [string, "null"] }
        notes: { type: array, items: { type: string } }
        tables: { type: array, items: { $ref: "#/components/schemas/AnswerTableView" } }
    Answer:
      type: object
      required: [question, title, scope, simulated, empty, notes, columns, chart, rows, total, details]
      properties:
        question: { type: string }
        title: { type: string }
        scope: { type: string }
        simulated: { type: boolean }
        empty: { type: [string, "null"] }
        notes: { type: array, items: { type: string } }
        columns: { type: array, items: { $ref: "#/components/schemas/AnswerColumn" } }
        total: { type: integer, description: Rows before the limit }
        chart: { type: [object, "null"] }
        rows: { type: array, items: { type: object } }
        details: { type: array, items: { type: object } }
