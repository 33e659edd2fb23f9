paths:
  /skip-lot:
    get:
      summary: "Whether a supplier's lots of a model are skipped, and what a plan saves and costs"
      parameters:
        - { name: model, in: query, required: true, schema: { type: string } }
        - { name: supplier, in: query, required: true, schema: { type: string } }
        - { name: after, in: query, schema: { type: integer } }
        - { name: one_in, in: query, schema: { type: integer } }
        - { name: dock_to_stock, in: query, schema: { type: boolean } }
        - { name: gap_lots, in: query, schema: { type: integer } }
        - { name: gap_days, in: query, schema: { type: integer } }
        - { name: allow_untested, in: query, schema: { type: boolean } }
      responses:
        '200': { $ref: "#/components/responses/SkipLot" }
        default: { $ref: "#/components/responses/Refusal" }
  /skip-lot/approve:
    post:
      summary: "Inspect only some of a supplier's lots, or change that plan (engineer)"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [model, supplier, reason]
              properties:
                model: { type: string }
                supplier: { type: string }
                after: { type: integer, description: The accepted lots in a row that earn it }
                one_in: { type: integer, description: One lot in so many is drawn }
                dock_to_stock: { type: boolean, description: One lot in each gap is drawn }
                gap_lots: { type: integer, description: The most that are skipped in a row }
                gap_days: { type: integer, description: The most days since an accepted lot }
                allow_untested: { type: boolean, description: Lots with tests left out count }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/SkipLot" }
        default: { $ref: "#/components/responses/Refusal" }
  /skip-lot/end:
    post:
      summary: "Inspect every lot of a supplier again (engineer)"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [model, supplier, reason]
              properties:
                model: { type: string }
                supplier: { type: string }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/SkipLot" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  responses:
    SkipLot:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/SkipLot" } } }
  schemas:
    SkipDraw:
      type: [object, "null"]
      description: What was decided when the lot was opened; null unless skip-lot was in force
      required: [outcome, number, one_in, approved_by]
      properties:
        outcome: { type: string, enum: [skipped, drawn, gap-lots, gap-days, waiting, owed, seen-before] }
        number: { type: integer, description: "From 1, which is inspected, to one_in; 0 when chance had no part" }
        one_in: { type: integer, description: The highest number that it could draw }
        approved_by: { type: string }
    SkipLot:
      type: object
      required: [model, supplier, in_force, plan, plan_said, accepted_in_a_row, may_approve, refusal, words, saving, cost, changes]
      properties:
        model: { type: string }
        supplier: { type: string }
        in_force: { type: [string, "null"], enum: [skip-lot, dock-to-stock, null] }
        plan: { type: object, description: "The plan asked for, which the figures are for: after, one_in, dock_to_stock, gap_lots and gap_days" }
        plan_said: { type: string }
        accepted_in_a_row: { type: integer }
        may_approve: { type: boolean }
        refusal: { type: [string, "null"], description: Why that plan cannot be approved now }
        words: { type: array, items: { type: string } }
        saving: { type: object, description: "lots, units and hours so far; lots_per_100 and hours_per_100; seconds_per_unit; words. What is unknown is null" }
        cost: { type: object, description: "For each of classes, outgoing and worst as every_lot_ppm and skipping_ppm; mean_gap; words" }
        changes: { type: array, items: { type: object }, description: "Approvals and endings, oldest first" }
