paths:
  /specs:
    get:
      summary: "The models and shared criteria, each with its source and state"
      responses:
        '200': { $ref: "#/components/responses/SpecEntries" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/revisions:
    get:
      summary: "One of them with its revisions, the newest first"
      parameters:
        - { $ref: "#/components/parameters/specName" }
      responses:
        '200': { $ref: "#/components/responses/SpecRevisions" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/text:
    get:
      summary: "The YAML to edit: the draft, else the revision in force, else the file"
      parameters:
        - { $ref: "#/components/parameters/specName" }
        - { $ref: "#/components/parameters/specRevision" }
      responses:
        '200': { $ref: "#/components/responses/SpecText" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/yaml:
    get:
      summary: "The YAML as a file, byte for byte: the revision in force, else the file, else the draft"
      parameters:
        - { $ref: "#/components/parameters/specName" }
        - { $ref: "#/components/parameters/specRevision" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/review:
    get:
      summary: "What a revision changed, or what the draft would change and in which models"
      parameters:
        - { $ref: "#/components/parameters/specName" }
        - { $ref: "#/components/parameters/specRevision" }
      responses:
        '200': { $ref: "#/components/responses/SpecReview" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/datasheet:
    get:
      summary: "A revision's datasheet, by default the draft's; the page may show it in a frame"
      parameters:
        - { $ref: "#/components/parameters/specName" }
        - { $ref: "#/components/parameters/specRevision" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Attach a datasheet to the draft, which is begun if there is none (engineer)"
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/specName" }
        - { name: file, in: query, schema: { type: string }, description: "The name of the file" }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/SpecRevisions" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/draft:
    post:
      summary: "Save the body, a YAML file, as the draft (engineer)"
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { name: name, in: query, schema: { type: string }, description: "Needed for a shared file; a model goes by its id" }
        - { name: based_on, in: query, schema: { type: string }, description: "The stamp of what was edited, which is `none` for a file or a new model. Without it, only another person's draft is protected" }
        - { name: unfinished, in: query, schema: { type: boolean }, description: "Keep it although it has mistakes" }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/SpecRevisions" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/approve:
    post:
      summary: "Approve the draft (engineer)"
      parameters:
        - { $ref: "#/components/parameters/key" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, seen, reason]
              properties:
                name: { type: string }
                seen: { type: string, description: "From the review that was read" }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/SpecRevisions" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/withdraw:
    post:
      summary: "Withdraw the draft (engineer)"
      parameters:
        - { $ref: "#/components/parameters/key" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, reason]
              properties:
                name: { type: string }
                based_on: { type: string, description: "The draft's stamp" }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/SpecRevisions" }
        default: { $ref: "#/components/responses/Refusal" }
  /specs/restore:
    post:
      summary: "Begin a draft from an earlier revision (engineer)"
      parameters:
        - { $ref: "#/components/parameters/key" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, revision]
              properties:
                name: { type: string }
                revision: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/SpecRevisions" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  parameters:
    specName: { name: name, in: query, required: true, schema: { type: string }, description: "A model's id, or a shared file's name such as criteria/winstar" }
    specRevision: { name: revision, in: query, schema: { type: string }, description: "A revision's number or key, or draft" }
  responses:
    SpecEntries:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/SpecEntries" } } }
    SpecRevisions:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/SpecRevisions" } } }
    SpecText:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/SpecText" } } }
    SpecReview:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/SpecReview" } } }
  schemas:
    RevisionMark:
      type: [object, "null"]
      required: [name, key, revision, approved_by, approved_at]
      properties:
        name: { type: string }
        key: { type: string }
        revision: { type: string }
        approved_by: { type: string }
        approved_at: { type: string }
    SpecEntry:
      type: object
      required: [name, shared, source, file, revision, draft_by, stamp, notices]
      properties:
        name: { type: string }
        shared: { type: boolean }
        source: { type: string, enum: [database, file, none] }
        file: { type: [string, "null"], description: "In use, or outranked by the revision" }
        revision: { $ref: "#/components/schemas/RevisionMark" }
        draft_by: { type: [string, "null"] }
        stamp: { type: string, description: "For based_on" }
        notices: { type: array, items: { type: string } }
    SpecEntries:
      type: object
      required: [specs]
      properties:
        specs: { type: array, items: { $ref: "#/components/schemas/SpecEntry" } }
    SpecRevisions:
      type: object
      required: [name, shared, source, file, revision, draft_by, stamp, notices, revisions]
      properties:
        name: { type: string }
        shared: { type: boolean }
        source: { type: string, enum: [database, file, none] }
        file: { type: [string, "null"], description: "In use, or outranked by the revision" }
        revision: { $ref: "#/components/schemas/RevisionMark" }
        draft_by: { type: [string, "null"] }
        stamp: { type: string, description: "For based_on" }
        notices: { type: array, items: { type: string } }
        revisions: { type: array, items: { $ref: "#/components/schemas/SpecRevision" } }
    SpecRevision:
      type: object
      required: [revision, key, state, stamp, drafted_by, drafted_at, includes]
      properties:
        revision: { type: string, description: "Its number, or draft; the key of a withdrawn draft" }
        key: { type: string }
        state: { type: string, enum: [draft, approved, superseded, withdrawn] }
        stamp: { type: string }
        reason: { type: [string, "null"] }
        datasheet: { type: [string, "null"] }
        restores: { type: [string, "null"], description: "The revision that it goes back to" }
        follows: { type: [string, "null"], description: "The included file whose approval made it" }
        digest: { type: [string, "null"] }
        drafted_by: { type: string }
        drafted_at: { type: string }
        approved_by: { type: [string, "null"] }
        approved_at: { type: [string, "null"] }
        withdrawn_by: { type: [string, "null"] }
        withdrawn_at: { type: [string, "null"] }
        includes: { type: array, items: { $ref: "#/components/schemas/RevisionMark" } }
    SpecText:
      type: object
      required: [name, text, stamp, revision, datasheet]
      properties:
        name: { type: string }
        text: { type: string }
        stamp: { type: string, description: "For based_on" }
        revision: { type: [string, "null"], description: "Null for a file" }
        datasheet: { type: [string, "null"] }
    SpecChanges:
      type: array
      items:
        type: object
        required: [place, before, after]
        properties:
          place: { type: string }
          before: { type: [string, "null"] }
          after: { type: [string, "null"] }
    SpecReview:
      type: object
      description: It also has the members of a SpecRevision
      required: [name, revision, state, before, before_file, changes, new_first_article, problems, warnings, affects, refusal, seen]
      properties:
        name: { type: string }
        revision: { type: string }
        state: { type: string }
        before: { type: [string, "null"], description: "The revision that it is compared with" }
        before_file: { type: [string, "null"] }
        changes: { $ref: "#/components/schemas/SpecChanges" }
        new_first_article: { type: array, items: { type: string }, description: "Why one is needed" }
        spec: { type: object, description: "The whole of a draft that has nothing to be compared with" }
        problems: { type: array, items: { type: object } }
        warnings: { type: array, items: { type: string } }
        affects:
          type: array
          items:
            type: object
            required: [model, source, problem, changes, new_first_article]
            properties:
              model: { type: string }
              source: { type: string, enum: [database, file] }
              problem: { type: [string, "null"] }
              changes: { $ref: "#/components/schemas/SpecChanges" }
              new_first_article: { type: array, items: { type: string } }
        refusal: { type: [string, "null"], description: "Why the draft cannot be approved" }
        seen: { type: [string, "null"], description: "To be sent with the approval" }
