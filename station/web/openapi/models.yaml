paths:
  /models:
    get:
      summary: "The models; one whose file is broken has only id and problem"
      responses:
        '200': { $ref: "#/components/responses/Models" }
        default: { $ref: "#/components/responses/Refusal" }
  /models/{model}:
    get:
      summary: "A model's spec, as `spec show --json` gives it; with Accept-Language, its limits and rules are said in that language"
      parameters: [{ $ref: "#/components/parameters/model" }]
      responses:
        '200': { $ref: "#/components/responses/Spec" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/criteria:
    get:
      summary: What the bench shows of the spec that a lot was opened with
      parameters: [{ $ref: "#/components/parameters/lot" }]
      responses:
        '200': { $ref: "#/components/responses/Criteria" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  responses:
    Models:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Models" } } }
    Spec:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Spec" } } }
    Criteria:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Criteria" } } }
  schemas:
    Model:
      type: object
      required: [id]
      properties:
        id: { type: string }
        vendor: { type: string }
        description: { type: string }
        version: { type: string }
        digest: { type: string }
        problem: { type: string }
    Models:
      type: object
      required: [models]
      properties:
        models: { type: array, items: { $ref: "#/components/schemas/Model" } }
    Spec:
      type: object
      required: [id, vendor, description, version, digest, module, limits, clauses, assumptions]
      properties:
        id: { type: string }
        vendor: { type: string }
        description: { type: string }
        version: { type: string }
        digest: { type: string }
        module: { type: object }
        limits: { type: array, items: { type: object } }
        clauses: { type: array, items: { type: object } }
        assumptions: { type: array, items: { type: object } }
        model_words: { type: object, description: "The spec's own translations, in any language but English" }
    Criteria:
      type: object
      required: [glass, clauses, kinds, patterns, conditions]
      properties:
        glass: { type: object }
        clauses: { type: array, items: { type: object } }
        kinds: { type: array, items: { type: object } }
        patterns: { type: array, items: { type: object } }
        conditions: { type: array, items: { type: string } }
        precautions:
          type: array
          items:
            type: object
            required: [id, for, text, short]
            properties:
              id: { type: string }
              for: { type: string, enum: [handling, soldering] }
              text: { type: string }
              short: { type: string }
