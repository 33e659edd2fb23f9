paths:
  /lots/{lot}/tag.pdf:
    get:
      summary: "The accepted, hold or rejected tag, on a sheet or on labels"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/q-tag-paper" }
        - { $ref: "#/components/parameters/q-language" }
        - { $ref: "#/components/parameters/q-tag-cartons" }
        - { $ref: "#/components/parameters/q-tag-only" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/tag.zpl:
    get:
      summary: "The tag in ZPL, one for each carton or each part of a split lot"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/q-tag-paper" }
        - { $ref: "#/components/parameters/q-language" }
        - { $ref: "#/components/parameters/q-tag-cartons" }
        - { $ref: "#/components/parameters/q-tag-only" }
        - { name: dpi, in: query, schema: { type: string, enum: ["203", "300", "600"] } }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  parameters:
    q-tag-paper: { name: paper, in: query, schema: { type: string }, description: "A4, Letter, or a label's size such as 100x50 or 4x2in" }
    q-tag-cartons: { name: cartons, in: query, schema: { type: integer }, description: "Labels for so many cartons, in place of the lot's own number" }
    q-tag-only: { name: only, in: query, schema: { type: integer }, description: "Only that label, from 1" }
