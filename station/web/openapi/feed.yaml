paths:
  /changes:
    get:
      summary: "Each change of a lot's standing or quantities after a cursor, oldest first"
      parameters:
        - { name: after, in: query, schema: { type: string }, description: "A cursor, `start` (the default) or `now`. One from another or a restored database gets 409" }
        - { name: limit, in: query, schema: { type: integer }, description: "The most changes to give: 200 unless given, up to 2000" }
        - { name: newest, in: query, schema: { type: boolean }, description: "Without `after`: the last changes, and not the first" }
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/Feed" } } } }
        default: { $ref: "#/components/responses/Refusal" }
components:
  schemas:
    Quantities:
      type: object
      description: They add up to the lot's size
      required: [released, held, returned, scrapped, defective, resubmitted, cancelled]
      properties:
        released: { type: integer, description: May be used }
        held: { type: integer, description: "Wait for inspection, a decision, sorting or rework" }
        returned: { type: integer }
        scrapped: { type: integer }
        defective: { type: integer, description: "Taken out of the sample, or sorted out" }
        resubmitted: { type: integer, description: "Went on as another lot, without having been returned" }
        cancelled: { type: integer }
    LotState:
      type: object
      description: A lot's whole state after a change. A webhook's `data` is the same.
      required: [cursor, at, lot, model, supplier, code, date, receipt, po, our_part, resubmits, size, revision, closed, standing, verdict, verdict_text, waits_for, needs_decision, not_tested, quantities]
      properties:
        cursor: { type: string }
        at: { type: string, description: When this database took the change }
        lot: { type: string }
        model: { type: string }
        supplier: { type: string }
        code: { type: string }
        date: { type: string }
        receipt: { type: [string, "null"] }
        po: { type: [string, "null"] }
        our_part: { type: [string, "null"] }
        resubmits: { type: [string, "null"] }
        size: { type: integer }
        revision: { type: integer, description: Times reopened }
        closed: { type: boolean }
        standing: { type: string }
        verdict: { type: [string, "null"] }
        verdict_text: { type: [string, "null"] }
        waits_for: { type: [string, "null"], description: "As a lot has it, but `inspection` while the lot is open" }
        needs_decision: { type: boolean }
        not_tested: { type: array, items: { type: string } }
        quantities: { $ref: "#/components/schemas/Quantities" }
    Feed:
      type: object
      required: [changes, cursor, more]
      properties:
        changes: { type: array, items: { $ref: "#/components/schemas/LotState" } }
        cursor: { type: string, description: To ask with next }
        more: { type: boolean }
