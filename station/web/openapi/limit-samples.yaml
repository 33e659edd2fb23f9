paths:
  /models/{model}/limit-samples:
    get:
      summary: "A model's limit samples, and those before them"
      parameters: [{ $ref: "#/components/parameters/model" }]
      responses:
        '200': { $ref: "#/components/responses/LimitSamples" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Attach a signed limit sample to a clause, in place of any that it has (engineer)"
      parameters: [{ $ref: "#/components/parameters/model" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [clause, photo, signer, signed_on]
              properties:
                clause: { type: string }
                photo: { type: string, description: "Its id, from POST /photos" }
                signer: { type: string, description: Who signed the sample }
                signed_on: { type: string, description: "As 2026-03-04" }
                note: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/LimitSamples" }
        default: { $ref: "#/components/responses/Refusal" }
  /models/{model}/limit-samples/withdraw:
    post:
      summary: "Withdraw a clause's limit sample (engineer)"
      parameters: [{ $ref: "#/components/parameters/model" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [clause, reason]
              properties:
                clause: { type: string }
                photo: { type: string, description: "Tells apart two samples with one number" }
                unplaced: { type: boolean, description: "Takes only a sample that has no clause" }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/LimitSamples" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/limit-samples:
    get:
      summary: "The limit samples of a lot's model, numbered as the lot's own spec has its clauses"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      responses:
        '200': { $ref: "#/components/responses/LimitSamples" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  responses:
    LimitSamples:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/LimitSamples" } } }
  schemas:
    LimitSamples:
      type: object
      required: [model, limit_samples, unplaced, earlier]
      properties:
        model: { type: string }
        limit_samples: { type: array, items: { $ref: "#/components/schemas/LimitSample" } }
        unplaced: { type: array, items: { $ref: "#/components/schemas/LimitSample" }, description: "In force, but the spec has no such clause" }
        earlier: { type: array, items: { $ref: "#/components/schemas/LimitSample" } }
    LimitSample:
      required: [clause, photo, signer, signed_on, note, by, at]
      type: object
      properties:
        clause: { type: string }
        title: { type: [string, "null"], description: Of the clause that it was attached to }
        photo: { type: string, description: "An attachment's id" }
        signer: { type: string }
        signed_on: { type: string }
        note: { type: [string, "null"] }
        by: { type: string, description: Who attached it }
        at: { type: string }
        ended: { type: string, enum: [replaced, withdrawn] }
        ended_by: { type: string }
        ended_at: { type: string }
        reason: { type: [string, "null"] }
