paths:
  /spec-editor/choices:
    get:
      summary: "What the editor's forms offer. Every route of the editor needs an engineer, and stores nothing"
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecChoices" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/start:
    post:
      summary: "The first text of a new spec or of new criteria"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [from, name]
              properties:
                from: { type: string, enum: [template, part, copy, variant, criteria] }
                name: { type: string }
                like: { type: string, description: "The template, model or criteria" }
                supply: { type: string, description: "Of a variant, such as 3.3 V" }
                backlight: { type: string, description: "Of a variant, its colour" }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecStart" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/read:
    post:
      summary: "A text's values, what it inherits, and its problems"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                yaml: { type: string }
                shared: { type: string, description: "The name of a shared file; none for a model" }
                values: { type: object, description: "The text is first changed in place to have these. A map is {entries: [[key, value], ...]}" }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecReading" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/users:
    post:
      summary: "The models in force that include a shared file"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [yaml, shared]
              properties:
                yaml: { type: string }
                shared: { type: string, description: "The name of a shared file; none for a model" }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecUsers" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/preview:
    post:
      summary: "What the bench would show of a text; also its `classes`, and in `pictures` the dots of each pattern"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [yaml]
              properties:
                yaml: { type: string }
                shared: { type: string, description: "The name of a shared file; none for a model" }
                model: { type: string, description: "The model to try a shared file with" }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/Criteria" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/judge:
    post:
      summary: "Judge findings by a text, as `judge` does"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [yaml]
              properties:
                yaml: { type: string }
                shared: { type: string, description: "The name of a shared file; none for a model" }
                model: { type: string, description: "The model to try a shared file with" }
                findings: { type: array, items: { type: object } }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecJudgment" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/simulate:
    post:
      summary: "Test a simulated module by a text"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [yaml]
              properties:
                yaml: { type: string }
                shared: { type: string, description: "The name of a shared file; none for a model" }
                model: { type: string, description: "The model to try a shared file with" }
                faults: { type: array, items: { type: string } }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecSimulation" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /spec-editor/impact:
    post:
      summary: "The past units that a text would have judged differently, as `spec impact` gives them"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [yaml]
              properties:
                yaml: { type: string }
                shared: { type: string, description: "The name of a shared file; none for a model" }
                model: { type: string, description: "The model to try a shared file with" }
                of: { type: string, description: "Another model, whose units to take" }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/SpecImpact" } } }
        default: { $ref: "#/components/responses/Refusal" }
components:
  schemas:
    SpecChoices:
      type: object
      required: [templates, includes, forms, signals, terms, families]
      properties:
        templates: { type: array, items: { type: string } }
        includes: { type: array, items: { type: string } }
        forms: { type: array, items: { type: string } }
        signals: { type: array, items: { type: string } }
        terms: { type: array, items: { type: object } }
        families: { type: array, items: { type: object } }
    SpecStart:
      type: object
      required: [name, yaml]
      properties: { name: { type: string }, yaml: { type: string } }
    SpecReading:
      type: object
      required: [yaml, values, inherited, sources, template, problems, usable, ranking]
      properties:
        yaml: { type: string }
        values: { type: [object, "null"], description: "Null when the text is not YAML" }
        inherited: { type: object }
        sources: { type: object, description: "By section and key, the file that an inherited value is from" }
        template: { type: [object, "null"], description: "The values of its template, while it has placeholders" }
        usable: { type: boolean }
        ranking: { type: array, items: { type: string } }
        problems:
          type: array
          items:
            type: object
            required: [path, file, line, warning, message, text]
            properties:
              path: { type: array, items: { type: string }, description: "Keys, and positions in lists from 0" }
              file: { type: [string, "null"], description: "Null for the text itself" }
              line: { type: integer }
              warning: { type: boolean }
              message: { type: string }
              text: { type: string, description: "The message after its key" }
              suggested: { description: "Of a blank, the nearest model's value or null" }
    SpecUsers:
      type: object
      required: [models]
      properties:
        models: { type: array, items: { type: string } }
    SpecJudgment:
      type: object
      required: [verdict, class, violations, observations, questions, findings]
      properties:
        verdict: { type: string, enum: [pass, fail] }
        class: { type: [string, "null"] }
        findings: { type: array, items: { type: object } }
    SpecSimulation:
      type: object
      required: [class, diagnosis, checks]
      properties:
        class: { type: [string, "null"], description: "Null on a pass" }
        diagnosis: { type: [string, "null"] }
        checks: { type: array, items: { type: object } }
    SpecImpactGroup:
      type: object
      required: [count, rows]
      properties:
        count: { type: integer }
        rows:
          type: array
          description: The first 200
          items:
            type: object
            required: [lot, date, unit, piece, serial, was, would, reason]
            properties:
              unit: { type: [integer, "null"] }
              piece: { type: [integer, "null"], description: "Of a measurement, in place of a unit" }
              was: { type: [string, "null"], description: "The worst class; null for a pass" }
              would: { type: [string, "null"] }
    SpecImpact:
      type: object
      required: [model, lots, lots_in_all, units, pieces, since, different, unjudged]
      properties:
        lots: { type: integer, description: "Looked at, the newest first" }
        lots_in_all: { type: integer }
        different: { $ref: "#/components/schemas/SpecImpactGroup" }
        unjudged: { $ref: "#/components/schemas/SpecImpactGroup" }
