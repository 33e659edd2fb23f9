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
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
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
      required: [model, limit_samples, earlier]
      properties:
        model: { type: string }
        limit_samples: { type: array, items: { $ref: "#/components/schemas/LimitSample" } }
        earlier: { type: array, items: { $ref: "#/components/schemas/LimitSample" } }
    LimitSample:
      required: [clause, photo, signer, signed_on, note, by, at]
      type: object
      properties:
        clause: { type: string }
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
