paths:
  /lots/{lot}/units:
    get:
      summary: "A lot's units, without their attempts"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { name: only, in: query, schema: { type: string, enum: [all, failed, held] } }
        - { name: readings, in: query, schema: { type: boolean }, description: "Gives each unit `readings`: the id, result, value, unit, min and max of its last test's checks" }
        - { $ref: "#/components/parameters/page-search" }
        - { $ref: "#/components/parameters/page-offset" }
        - { $ref: "#/components/parameters/page-limit" }
      responses:
        '200': { $ref: "#/components/responses/Units" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}:
    get:
      summary: "A unit, with each run of its test under attempts"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/void:
    post:
      summary: "Void a unit that we damaged (engineer, if it failed or is held)"
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/write-off:
    post:
      summary: "Write off a voided unit when none is left to draw (engineer)"
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/hold:
    post:
      summary: Hold a unit for a second opinion
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: { type: string }
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/release:
    post:
      summary: End a hold
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/correct:
    post:
      summary: "Replace a unit's findings or serial, and judge it again"
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                findings: { type: array, items: { type: string }, description: "As `lcmqc judge` takes them" }
                finding_details: { type: array, items: { $ref: "#/components/schemas/Finding" }, description: In place of findings }
                serial: { type: string }
                reason: { type: string }
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/photos:
    post:
      summary: "Add photos to a unit, also in a closed lot"
      parameters:
        - { $ref: "#/components/parameters/key" }
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [photos]
              properties:
                photos: { type: array, items: { type: string }, description: "Their ids, from POST /photos" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/confirm:
    post:
      summary: Store as failed a unit that failed its test and was left on a bench
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody: { $ref: "#/components/requestBodies/Nothing" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /photos:
    post:
      summary: "Store a JPEG or PNG photo, for a saved unit or the bench's action photo"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/Photo" }
        default: { $ref: "#/components/responses/Refusal" }
  /attachments/{id}:
    get:
      summary: A photo or a certificate
      parameters: [{ $ref: "#/components/parameters/id" }]
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  parameters:
    number: { name: number, in: path, required: true, schema: { type: string }, description: "The unit's number" }
    id: { name: id, in: path, required: true, schema: { type: string }, description: "The attachment's id" }
  responses:
    Units:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Units" } } }
    Unit:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Unit" } } }
    Photo:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Photo" } } }
  schemas:
    Finding:
      type: object
      description: What was seen on a unit. A request needs only kind, and the values that the kind takes
      required: [kind]
      properties:
        kind: { type: [string, "null"], description: "One of the model's kinds, or clause, spacing or other. Null for a stored text that cannot be read" }
        clause: { type: [string, "null"], description: "Its number, when kind is clause" }
        values: { type: object, description: "Texts by their keys, such as d: '0.10..0.20'" }
        position: { type: [object, "null"], description: "x and y in mm, and rough when they are good to 2 mm only" }
        note: { type: [string, "null"] }
        source: { type: string, enum: [person, camera] }
        text: { type: string, description: As it was typed. In a request it is kept only if it says the same as the other members }
    Sightings:
      type: [object, "null"]
      description: What a camera saw on the unit; null when none looked
      required: [looks, findings]
      properties:
        looks:
          type: array
          items:
            type: object
            required: [blind, trouble, smallest_mark, misses_counted_marks, by_eye, eyes_too, notes, photo, width, height]
            properties:
              blind: { type: [string, "null"], description: "Why it could not see, so that the patterns were the operator's" }
              trouble: { type: [string, "null"], description: "The same in a word, such as out-of-focus" }
              smallest_mark: { type: [number, "null"], description: "That it could measure, in mm" }
              misses_counted_marks: { type: boolean, description: The criteria count smaller marks }
              by_eye: { type: array, items: { type: string }, description: The patterns that it left to the operator }
              eyes_too: { type: boolean, description: Those include all dots on and all dots off }
              notes: { type: array, items: { type: string } }
              photo: { type: [string, "null"], description: "An attachment's id, when it found something" }
              width: { type: [integer, "null"] }
              height: { type: [integer, "null"] }
        findings:
          type: array
          items:
            type: object
            required: [finding, what, mark, x, y, dots, look, photo, pixels, doubtful, sizes, fate, by, reason, size, twin]
            properties:
              finding: { type: string }
              what: { type: string }
              mark: { type: boolean, description: "A mark, and not faulty dots" }
              x: { type: number, description: In mm from the top left of the viewing area }
              y: { type: number }
              dots: { type: array, items: { type: integer }, description: "Left, top, right and bottom, from 0" }
              look: { type: integer, description: "The last that saw it, from 0" }
              photo: { type: [string, "null"] }
              pixels: { type: array, items: { type: integer }, description: The same box in the photograph }
              doubtful: { type: boolean, description: A person must measure it }
              sizes: { type: array, items: { type: string }, description: The bands that it may then be in }
              fate: { type: string, enum: [open, confirmed, dismissed, wiped], description: It counts while it is open or confirmed }
              by: { type: [string, "null"] }
              at: { type: [integer, "null"], description: In seconds since 1970 }
              reason: { type: [string, "null"], description: For dismissing it }
              size: { type: [string, "null"], description: As the operator measured it }
              twin: { type: [string, "null"], description: "The operator's finding of the same mark; only one of the two counts" }
              larger: { type: boolean, description: "The camera's counts, as it is the larger" }
              apart: { type: boolean, description: "The operator has said that it is none of their findings" }
    Violation:
      type: object
      required: [clause, class, reason]
      properties:
        clause: { type: string }
        class: { type: string }
        reason: { type: string }
    Unit:
      type: object
      description: >-
        A single unit also has `questions`, each with a `text` and, as `yes` and `no`, the finding
        that a correction adds to answer it; and `notices`, on what the step did to other units.
      required: [lot, number, serial, verdict, class, violations, not_tested, held, voided, findings, finding_details, photos, suspects, by, changes]
      properties:
        lot: { type: string }
        number: { type: integer }
        serial: { type: [string, "null"] }
        verdict: { type: string, enum: [pass, fail] }
        class: { type: [string, "null"] }
        violations: { type: array, items: { $ref: "#/components/schemas/Violation" } }
        not_tested: { type: array, items: { type: string } }
        held: { type: boolean }
        voided: { type: boolean }
        findings: { type: array, items: { type: string } }
        finding_details: { type: array, items: { $ref: "#/components/schemas/Finding" } }
        photos: { type: array, items: { type: string } }
        camera: { $ref: "#/components/schemas/Sightings" }
        camera_words: { type: [object, "null"], description: "Null where no camera looked; else `who_looked`, and `outcomes` with a sentence for each of the camera's findings" }
        suspects: { type: array, items: { type: string } }
        by: { type: object }
        changes: { type: array, items: { $ref: "#/components/schemas/LotChange" } }
    Units:
      type: object
      required: [lot, units, total]
      properties:
        lot: { type: string }
        units: { type: array, items: { $ref: "#/components/schemas/Unit" } }
        total: { type: integer, description: "How many there are, on all pages" }
    Photo:
      type: object
      required: [id]
      properties:
        id: { type: string }
