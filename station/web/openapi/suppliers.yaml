paths:
  /supplies:
    get:
      summary: "How strictly each supplier's models are inspected, and why"
      parameters:
        - { name: model, in: query, schema: { type: string } }
        - { name: supplier, in: query, schema: { type: string } }
        - { name: search, in: query, schema: { type: string } }
        - { name: offset, in: query, schema: { type: integer } }
        - { name: limit, in: query, schema: { type: integer, description: All when absent } }
      responses:
        '200': { $ref: "#/components/responses/Supplies" }
        default: { $ref: "#/components/responses/Refusal" }
  /supplies/detail:
    get:
      summary: "One supplier's severity and terms for one model, even before a delivery"
      parameters:
        - { name: model, in: query, required: true, schema: { type: string } }
        - { name: supplier, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SupplyDetail" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /supplies/steps:
    post:
      summary: "Change a supplier's severity (engineer)"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [model, supplier, step, reason]
              properties:
                model: { type: string }
                supplier: { type: string }
                step: { type: string, enum: [reduce, normal, tighten, resume] }
                class: { type: string }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Supplies" }
        default: { $ref: "#/components/responses/Refusal" }
  /supplies/terms:
    post:
      summary: "Set our own standard, level or AQLs for a supplier (engineer)"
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
                level: { type: string, enum: [I, II, III, S-1, S-2, S-3, S-4] }
                sampling: { type: string, enum: [single, double] }
                standard: { type: string, enum: [mil-std-105e, z1.4, iso-2859-1, c0], description: For the classes that name none }
                limit_numbers: { type: string, enum: ["yes", "no"], description: Z1.4 may do without }
                certificate: { type: string, enum: ["yes", "no"], description: No goods are released without the certificate of conformance }
                claim_days: { type: string, description: "Days from receipt within which a claim must be made, 1 to 3650" }
                functional_claim_days: { type: string, description: The same for units that failed the automatic test }
                aql: { type: object, description: "A text for each class; 0 demands zero defects" }
                class_standard: { type: object, description: A standard for each class }
                clear: { type: boolean, description: What is not given returns to the spec's }
                replacing: { type: string, description: "The terms_stamp that was read; refused if the terms have changed since" }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Supplies" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  responses:
    Supplies:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Supplies" } } }
  schemas:
    SupplySeverity: { type: string, enum: [reduced, normal, tightened, discontinued] }
    SupplySteps: { type: array, items: { type: string, enum: [reduce, normal, tighten, resume, terms] } }
    Supply:
      type: object
      required: [model, supplier, severity, switches, level, double, terms, terms_said, classes, steps]
      properties:
        model: { type: string }
        supplier: { type: string }
        severity: { $ref: "#/components/schemas/SupplySeverity" }
        switches: { type: boolean }
        level: { type: [string, "null"] }
        double: { type: boolean }
        terms: { type: [string, "null"], description: Ours in place of the spec's }
        skipping: { type: [string, "null"], enum: [skip-lot, dock-to-stock, null], description: Only in lists }
        terms_said: { type: [string, "null"], description: The same in the reader's language }
        steps: { $ref: "#/components/schemas/SupplySteps" }
        classes:
          type: object
          additionalProperties:
            type: object
            required: [aql, severity, why, next, may_reduce, steps]
            properties:
              aql: { type: string }
              standard: { type: [string, "null"], description: Null for zero defects }
              standard_title: { type: [string, "null"] }
              switches: { type: boolean }
              score: { type: [integer, "null"], description: "ISO 2859-1's switching score, on normal" }
              severity: { $ref: "#/components/schemas/SupplySeverity" }
              why: { type: string }
              next: { type: string }
              may_reduce: { type: boolean }
              steps: { $ref: "#/components/schemas/SupplySteps" }
    SupplyDetail:
      type: object
      description: Also has the members of a Supply
      required: [own_terms, spec_terms, aql_choices, terms_stamp, terms_set, changes, delivered, namesake]
      properties:
        own_terms: { type: object, description: "As they are set, with aql and class_standard by class" }
        standard_choices: { type: array, items: { type: object }, description: "id and title" }
        spec_terms: { type: [object, "null"] }
        aql_choices: { type: array, items: { type: string } }
        terms_stamp: { type: string }
        terms_set: { type: [object, "null"], description: The change that set the terms }
        changes: { type: array, items: { type: object }, description: "Oldest first: what, reason, by and at" }
        delivered: { type: boolean }
        namesake: { type: [string, "null"], description: A known supplier of nearly this name }
        certificate_shared: { type: [string, "null"], description: "Says which other model or spelling demands a certificate. That holds here too, unless own_terms has one" }
    Supplies:
      type: object
      required: [supplies, total]
      properties:
        supplies: { type: array, items: { $ref: "#/components/schemas/Supply" } }
        total: { type: integer }
