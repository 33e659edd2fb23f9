paths:
  /webhooks:
    get:
      summary: "The receivers of the feed (admin)"
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/Webhooks" } } } }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Add a webhook (admin); the member secret is given only now"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, address]
              properties:
                name: { type: string }
                address: { type: string, description: "http or https" }
                after: { type: string, description: "It is sent what follows this cursor, `start` or `now`" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/Webhook" } } } }
        default: { $ref: "#/components/responses/Refusal" }
  /webhooks/troubles:
    get:
      summary: "A sentence for each webhook that needs an admin"
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/WebhookTroubles" } } } }
        default: { $ref: "#/components/responses/Refusal" }
  /webhooks/change:
    post:
      summary: "Change, pause or resume a webhook (admin)"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                address: { type: string, description: "http or https" }
                after: { type: string, description: "It is sent what follows this cursor, `start` or `now`" }
                new_secret: { type: boolean }
                pause: { type: boolean }
                resume: { type: boolean }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/Webhook" } } } }
        default: { $ref: "#/components/responses/Refusal" }
  /webhooks/remove:
    post:
      summary: "Remove a webhook (admin)"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/WebhookRemoved" } } } }
        default: { $ref: "#/components/responses/Refusal" }
  /webhooks/test:
    post:
      summary: "Send a test message, and wait for the answer (admin)"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: "#/components/schemas/WebhookTest" } } } }
        default: { $ref: "#/components/responses/Refusal" }
components:
  schemas:
    Webhook:
      type: object
      required: [name, address, state, backlog, failures, last_error, last_error_at, trouble]
      properties:
        name: { type: string }
        address: { type: string }
        state: { type: string, enum: [up-to-date, sending, stuck, paused, foreign], description: "`foreign` was set up in another copy of this database" }
        backlog: { type: integer, description: The changes that it has not taken }
        failures: { type: integer, description: In a row }
        last_error: { type: [string, "null"] }
        last_error_at: { type: [string, "null"] }
        trouble: { type: [string, "null"], description: Why it needs an admin }
        secret: { type: string, description: Only when it has just been made }
    Webhooks:
      type: object
      required: [webhooks]
      properties:
        webhooks: { type: array, items: { $ref: "#/components/schemas/Webhook" } }
    WebhookTroubles:
      type: object
      required: [troubles]
      properties:
        troubles: { type: array, items: { type: string } }
    WebhookRemoved:
      type: object
      required: [removed]
      properties:
        removed: { type: string }
    WebhookTest:
      type: object
      required: [delivered, error]
      properties:
        delivered: { type: boolean }
        error: { type: [string, "null"] }
