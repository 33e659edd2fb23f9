paths:
  /lots/{lot}/attachments:
    post:
      summary: "Attach a file to a lot, open or closed"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/key" }
        - { name: kind, in: query, required: true, schema: { type: string, enum: [certificate, packing-list, photo, other] } }
        - { name: name, in: query, required: true, schema: { type: string, description: "The file's name" } }
        - { name: note, in: query, schema: { type: string } }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/attachments/{number}:
    get:
      summary: "An attachment's bytes, withdrawn or not, always as a download"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/attachment" }]
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/attachments/{number}/withdraw:
    post:
      summary: "Withdraw an attachment, which stays on record"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/attachment" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema: { type: object, required: [reason], properties: { reason: { type: string } } }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/claim:
    post:
      summary: "Record that the claim has gone to the supplier, or (engineer) that none will"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                waived: { type: boolean, description: No claim will be made }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /claims:
    get:
      summary: "The claims that are about to lapse, the nearest first, and then those that have"
      parameters: [{ name: within, in: query, schema: { type: integer, description: "Days to look ahead; 14 unless given" } }]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [claims]
                properties:
                  claims: { type: array, items: { $ref: "#/components/schemas/Claim" } }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/package.zip:
    get:
      summary: "For the supplier: the nonconformance report, the readings and the photos"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /week:
    get:
      summary: "A week's summary of the whole dock"
      parameters: [{ $ref: "#/components/parameters/q-week" }]
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/Week" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /week.pdf:
    get:
      summary: "The same on one page"
      parameters:
        - { $ref: "#/components/parameters/q-week" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  parameters:
    attachment: { name: number, in: path, required: true, schema: { type: integer }, description: "The attachment's number in its lot" }
    q-week: { name: week, in: query, schema: { type: string }, description: "2026-W09, any of its days, last-week or this-week (the default)" }
  schemas:
    LotAttachment:
      type: object
      required: [number, kind, name, note, file, size, also_on, by, withdrawn_by, reason]
      properties:
        number: { type: integer }
        kind: { type: string, enum: [certificate, packing-list, photo, other] }
        name: { type: string }
        note: { type: [string, "null"] }
        file: { type: string, description: The digest of its bytes }
        size: { type: integer }
        also_on: { type: [string, "null"], description: Another lot that had the same file when it was attached }
        by: { type: object, description: "name, station and at" }
        withdrawn_by: { type: [object, "null"] }
        reason: { type: [string, "null"], description: Why it was withdrawn }
    Claim:
      type: object
      required: [lot, model, supplier, functional, lot_open, last_day, days_left, state, text]
      properties:
        lot: { type: string }
        model: { type: string }
        supplier: { type: string }
        functional: { type: boolean, description: It is the period for units that failed the automatic test }
        lot_open: { type: boolean }
        last_day: { type: string }
        days_left: { type: integer, description: Below 0 once it has lapsed }
        state: { type: string, enum: [open, lapsing, lapsed] }
        text: { type: string }
    DockCount:
      type: object
      required: [lots, units]
      properties:
        lots: { type: integer }
        units: { type: integer }
    Week:
      type: object
      required: [week, from, to, as_of, simulated, received, accepted, rejected, not_inspected, undecided, on_hold, week_before, waiting, suppliers, defects, claims, claims_lapsing, claims_lapsed]
      properties:
        week: { type: string }
        from: { type: string }
        to: { type: string }
        as_of: { type: string }
        simulated: { type: boolean }
        received: { $ref: "#/components/schemas/DockCount" }
        accepted: { $ref: "#/components/schemas/DockCount" }
        rejected: { $ref: "#/components/schemas/DockCount" }
        not_inspected: { $ref: "#/components/schemas/DockCount" }
        undecided: { $ref: "#/components/schemas/DockCount" }
        on_hold: { $ref: "#/components/schemas/DockCount" }
        week_before: { type: object, description: The same six counts }
        waiting: { type: object, description: "A count each for inspection, decision, certificate and sorting, of lots from any week" }
        suppliers: { type: array, items: { type: object }, description: "The worst five: supplier, lots, rejected, inspected, defective" }
        defects: { type: array, items: { type: object }, description: "The commonest five: defect, title, units, lots" }
        claims: { type: array, items: { type: object }, description: "The nearest five: lot, supplier, for, last_day" }
        claims_lapsing: { type: integer }
        claims_lapsed: { type: integer }
