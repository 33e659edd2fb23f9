openapi: 3.1.0
info:
  title: lcmqc
  version: '1'
  license: { name: MIT, identifier: MIT }
  description: >
    The API of an lcmqc station, which its own page uses too. Within version 1 members may be added to
    replies, and none is removed or changed; the schemas name those that a program will want. A field
    that a route does not take is refused. A POST needs its Content-Type even with no body. With an
    Idempotency-Key header it is carried out once, and a repeat within a day gets the first reply;
    a different request under the same key is refused.
servers: [{ url: /api/v1 }]
security: [{ token: [] }, { session: [] }]
paths:
  /session:
    get:
      summary: "Who is signed in, and what the station is"
      security: [{}]
      responses:
        '200': { $ref: "#/components/responses/Session" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Sign in, and get the session cookie"
      security: [{}]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [who, secret]
              properties:
                who: { type: string, description: A badge or a name }
                secret: { type: string, description: "The badge's PIN or the name's password" }
      responses:
        '200': { $ref: "#/components/responses/Session" }
        default: { $ref: "#/components/responses/Refusal" }
    delete:
      summary: Sign out
      security: [{}]
      responses:
        '200': { $ref: "#/components/responses/Session" }
        default: { $ref: "#/components/responses/Refusal" }
  /session/secret:
    post:
      summary: "Change one's own PIN or password"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [who, secret, new_secret]
              properties:
                who: { type: string, description: A badge or a name }
                secret: { type: string, description: "The badge's PIN or the name's password" }
                new_secret: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Session" }
        default: { $ref: "#/components/responses/Refusal" }
  /setup:
    post:
      summary: "Make the first account, an admin; only on a station that serves its own machine alone"
      security: [{}]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, password]
              properties:
                name: { type: string }
                password: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Session" }
        default: { $ref: "#/components/responses/Refusal" }
  /languages/{code}:
    get:
      summary: "A language's translations, by their English keys"
      security: [{}]
      parameters: [{ $ref: "#/components/parameters/code" }]
      responses:
        '200': { $ref: "#/components/responses/Catalogue" }
        default: { $ref: "#/components/responses/Refusal" }
  /accounts:
    get:
      summary: "The accounts and tokens (admin)"
      responses:
        '200': { $ref: "#/components/responses/Accounts" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Add an account (admin)"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, role]
              properties:
                name: { type: string }
                role: { type: string, enum: [operator, engineer, admin] }
                badge: { type: string }
                password: { type: string }
                pin: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Account" }
        default: { $ref: "#/components/responses/Refusal" }
  /accounts/change:
    post:
      summary: "Change or disable an account (admin)"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                role: { type: string, enum: [operator, engineer, admin] }
                badge: { type: string }
                password: { type: string }
                pin: { type: string }
                disabled: { type: boolean }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Account" }
        default: { $ref: "#/components/responses/Refusal" }
  /tokens:
    post:
      summary: "Make a token (admin); the member token is given only now"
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
        '200': { $ref: "#/components/responses/Token" }
        default: { $ref: "#/components/responses/Refusal" }
  /tokens/{token}/revoke:
    post:
      summary: "Revoke a token (admin)"
      parameters: [{ $ref: "#/components/parameters/token" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Token" }
        default: { $ref: "#/components/responses/Refusal" }
  /models:
    get:
      summary: "The models; one whose file is broken has only id and problem"
      responses:
        '200': { $ref: "#/components/responses/Models" }
        default: { $ref: "#/components/responses/Refusal" }
  /models/{model}:
    get:
      summary: "A model's spec, as `spec show --json` gives it"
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
  /labels:
    post:
      summary: "Read carton labels, and store nothing"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [labels]
              properties:
                labels: { type: array, items: { type: string }, description: Scans of carton labels }
                model: { type: string }
                cartons: { type: integer }
                supplier: { type: string, description: Whose taught labels to use }
                code: { type: string, description: Which of a scan's several lots is meant }
      responses:
        '200': { $ref: "#/components/responses/Label" }
        default: { $ref: "#/components/responses/Refusal" }
  /deliveries:
    post:
      summary: "Say what POST /lots would open, and which lots may be that delivery already; store nothing"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [supplier]
              properties:
                model: { type: string }
                supplier: { type: string }
                code: { type: string }
                size: { type: integer }
                cartons: { type: integer }
                date: { type: string, description: "As 2026-03-04; today when absent" }
                receipt: { type: string, description: "Our receipt; its line never opens twice" }
                po: { type: string }
                our_part: { type: string }
                date_codes: { type: array, items: { type: string } }
                resubmits: { type: string, description: The rejected lot that comes back as this one }
                labels: { type: array, items: { type: string }, description: Scans of carton labels }
      responses:
        '200': { $ref: "#/components/responses/Label" }
        default: { $ref: "#/components/responses/Refusal" }
  /scans:
    post:
      summary: "Say what a scan holds: its labels, or else the fields that could be taught"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [scan]
              properties:
                scan: { type: string }
                supplier: { type: string }
                separator: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Scan" }
        default: { $ref: "#/components/responses/Refusal" }
  /label-layouts:
    get:
      summary: "Suppliers' own labels that were taught"
      responses:
        '200': { $ref: "#/components/responses/LabelLayouts" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Teach a supplier's own label from a scan of one (engineer)"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [supplier, scan, fields]
              properties:
                supplier: { type: string }
                scan: { type: string }
                fields: { type: array, items: { type: string }, description: "As quantity=3 or lot=batchNo. Also part, our-part, date-code, order, package and mark" }
                separator: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/LabelLayouts" }
        default: { $ref: "#/components/responses/Refusal" }
  /label-layouts/forget:
    post:
      summary: "Forget a supplier's labels (engineer)"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [supplier]
              properties:
                supplier: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/LabelLayouts" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots:
    post:
      summary: "Open a lot. Model, code and size come from the fields or from labels"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [supplier]
              properties:
                model: { type: string }
                supplier: { type: string }
                code: { type: string }
                size: { type: integer }
                cartons: { type: integer }
                date: { type: string, description: "As 2026-03-04; today when absent" }
                receipt: { type: string, description: "Our receipt; its line never opens twice" }
                po: { type: string }
                our_part: { type: string }
                date_codes: { type: array, items: { type: string } }
                resubmits: { type: string, description: The rejected lot that comes back as this one }
                labels: { type: array, items: { type: string }, description: Scans of carton labels }
                refuse_twins: { type: boolean, description: "Answer 409, in place of a warning, if the delivery may have a lot already" }
                other_than: { type: array, items: { type: string }, description: Lots that were looked at and are other goods }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
    get:
      summary: "The newest lots, oldest first"
      parameters:
        - { name: state, in: query, schema: { type: string, enum: [all, open, waiting] } }
        - { name: model, in: query, schema: { type: string } }
        - { name: supplier, in: query, schema: { type: string } }
        - { name: last, in: query, schema: { type: integer, description: "At most 2000; 200 when absent" } }
      responses:
        '200': { $ref: "#/components/responses/Lots" }
        default: { $ref: "#/components/responses/Refusal" }
  /receiving-lists:
    post:
      summary: "Open the lots of a receiving list (CSV, XLSX or XLS), all or none"
      parameters:
        - { name: name, in: query, schema: { type: string } }
        - { name: skip_unknown, in: query, schema: { type: boolean } }
        - { name: supplier, in: query, schema: { type: string } }
        - { name: date_order, in: query, schema: { type: string, enum: [dmy, mdy, ymd] } }
        - { name: decimal, in: query, schema: { type: string, enum: [point, comma] } }
        - { name: column, in: query, schema: { type: array, items: { type: string }, description: "As size=Menge, size=@7 or unit=" } }
        - { name: unit, in: query, schema: { type: array, items: { type: string }, description: "As box=100" } }
        - { name: skip_row, in: query, schema: { type: array, items: { type: string }, description: "As 7 or 7-9" } }
        - { name: equal_rows, in: query, schema: { type: string, enum: [add, once] } }
        - { name: sheet, in: query, schema: { type: string } }
        - { name: encoding, in: query, schema: { type: string } }
        - { name: dry_run, in: query, schema: { type: boolean } }
        - { name: once, in: query, schema: { type: boolean, description: "The choices are not remembered" } }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/Receiving" }
        default: { $ref: "#/components/responses/Refusal" }
  /receiving-lists/preview:
    post:
      summary: "A list's rows and columns, with what importing it would do or why it would be refused"
      parameters:
        - { name: name, in: query, schema: { type: string } }
        - { name: skip_unknown, in: query, schema: { type: boolean } }
        - { name: supplier, in: query, schema: { type: string } }
        - { name: date_order, in: query, schema: { type: string, enum: [dmy, mdy, ymd] } }
        - { name: decimal, in: query, schema: { type: string, enum: [point, comma] } }
        - { name: column, in: query, schema: { type: array, items: { type: string }, description: "As size=Menge, size=@7 or unit=" } }
        - { name: unit, in: query, schema: { type: array, items: { type: string }, description: "As box=100" } }
        - { name: skip_row, in: query, schema: { type: array, items: { type: string }, description: "As 7 or 7-9" } }
        - { name: equal_rows, in: query, schema: { type: string, enum: [add, once] } }
        - { name: sheet, in: query, schema: { type: string } }
        - { name: encoding, in: query, schema: { type: string } }
        - { name: from_row, in: query, schema: { type: integer } }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/ListPreview" }
        default: { $ref: "#/components/responses/Refusal" }
  /list-layouts:
    get:
      summary: The choices that are remembered for layouts of lists and logs
      responses:
        '200': { $ref: "#/components/responses/Layouts" }
        default: { $ref: "#/components/responses/Refusal" }
  /list-layouts/{layout}/forget:
    post:
      summary: Forget the choices for one layout
      parameters: [{ name: layout, in: path, required: true, schema: { type: string } }]
      requestBody: { $ref: "#/components/requestBodies/Nothing" }
      responses:
        '200': { $ref: "#/components/responses/Layouts" }
        default: { $ref: "#/components/responses/Refusal" }
  /parts:
    get:
      summary: Our own part numbers and their models
      responses:
        '200': { $ref: "#/components/responses/Parts" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: "Map one of our part numbers, or without a model forget it (engineer)"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [part]
              properties:
                part: { type: string }
                model: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Parts" }
        default: { $ref: "#/components/responses/Refusal" }
  /nonconformances:
    get:
      summary: The open nonconformances
      parameters:
        - { name: all, in: query, schema: { type: boolean } }
      responses:
        '200': { $ref: "#/components/responses/Nonconformances" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}:
    get:
      summary: "A lot with its plans and verdict, as `lot show --json` gives it"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/close:
    post:
      summary: "Decide a lot; refused while it is undecided"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody: { $ref: "#/components/requestBodies/Nothing" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/cancel:
    post:
      summary: "Withdraw a lot that was opened by mistake (engineer, once it has a defect)"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/reopen:
    post:
      summary: "Reopen a closed lot (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/countersign:
    post:
      summary: "Accept the corrections and late defects that hold a lot (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: { type: string }
                digest: { type: string, description: "The lot's digest as the engineer saw it; a lot that has changed since is refused" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/findings:
    post:
      summary: "Record a defect of the whole lot, which rejects it"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [clause]
              properties:
                clause: { type: string }
                note: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/findings/withdraw:
    post:
      summary: Withdraw a defect of the whole lot
      parameters: [{ $ref: "#/components/parameters/lot" }]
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
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/measurements:
    post:
      summary: "Add typed values to one of the lot's measurements"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [measurement]
              properties:
                measurement: { type: string }
                values: { type: array, items: { type: string } }
                replace: { type: string, description: "A reason; the values then replace those typed before" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/disposition:
    post:
      summary: "Say what happens to a rejected or held lot; the parts add up to its size (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                return: { type: integer }
                sort: { type: integer }
                rework: { type: integer }
                scrap: { type: integer }
                use-as-is: { type: integer }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/sorting:
    post:
      summary: Record the outcome of sorting. Raising the good count afterwards needs an engineer
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [good, bad]
              properties:
                good: { type: integer }
                bad: { type: integer }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/nonconformance:
    post:
      summary: "Raise a nonconformance, or change its owner and date (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [owner, due]
              properties:
                owner: { type: string }
                due: { type: string, description: As 2026-03-04 }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/nonconformance/reply:
    post:
      summary: "Record the supplier's reply"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reply]
              properties:
                reply: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/nonconformance/close:
    post:
      summary: "Close a nonconformance (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units:
    get:
      summary: "A lot's units, without their attempts"
      parameters: [{ $ref: "#/components/parameters/lot" }]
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
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/write-off:
    post:
      summary: "Write off a voided unit when none is left to draw (engineer)"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/hold:
    post:
      summary: Hold a unit for a second opinion
      parameters:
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
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/release:
    post:
      summary: End a hold
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/number" }
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/units/{number}/correct:
    post:
      summary: "Replace a unit's findings or serial, and judge it again"
      parameters:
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
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/confirm:
    post:
      summary: Store as failed a unit that failed its test and was left on a bench
      parameters: [{ $ref: "#/components/parameters/lot" }]
      requestBody: { $ref: "#/components/requestBodies/Nothing" }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /photos:
    post:
      summary: "Store a JPEG or PNG photo, for the bench's action photo"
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
  /lots/{lot}/report.pdf:
    get:
      summary: The lot report
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
        - { name: risk, in: query, schema: { type: boolean, description: Adds the operating characteristic curves } }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/nonconformance.pdf:
    get:
      summary: The nonconformance report
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/tag.pdf:
    get:
      summary: "The accepted, hold or rejected tag"
      parameters:
        - { $ref: "#/components/parameters/lot" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/results.xlsx:
    get:
      summary: "The lot's results as a workbook"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/feedback.pdf:
    get:
      summary: The sample feedback sheet
      parameters:
        - { $ref: "#/components/parameters/sample" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
        - { name: readings, in: query, schema: { type: boolean } }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/qualification.pdf:
    get:
      summary: The qualification report
      parameters:
        - { $ref: "#/components/parameters/sample" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /models/{model}/feedback.pdf:
    get:
      summary: "The blank feedback sheet, with the spec's values"
      parameters:
        - { $ref: "#/components/parameters/model" }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/events:
    post:
      summary: "One input of the operator. It is ignored when turn is not the bench's present one"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [action, turn]
              properties:
                action: { type: string, enum: [next, skip, undo, finding, answer, serial, photo, retest, hold, restart, deal, take-over, retest-saved] }
                text: { type: string, description: The finding or answer or serial or photo id or reason or faults }
                finding: { $ref: "#/components/schemas/Finding" }
                turn: { type: integer }
                number: { type: integer, description: "The saved unit that retest-saved is for; or the unit that a finding was seen on, which is kept as a late defect if the bench no longer has that unit" }
      responses:
        '200': { $ref: "#/components/responses/Bench" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/wait:
    post:
      summary: "Wait up to 10 s for the bench to change, and then give it as GET does; else only version. The nest and the pedal are watched during a wait from the machine that last acted on the bench"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [version]
              properties:
                version: { type: integer }
                pedal: { type: boolean, description: Whether the pedal may act }
      responses:
        '200': { $ref: "#/components/responses/Version" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}:
    get:
      summary: "What the bench shows. With a lot on it, it also has turn, step, prompt and the unit in hand"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      responses:
        '200': { $ref: "#/components/responses/Bench" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/lot:
    post:
      summary: "Put a lot on the bench, or without one clear it"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                lot: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Bench" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/check:
    post:
      summary: "Begin a check of the fixture, or take its next step"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                begin: { type: boolean }
                model: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Check" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/retest:
    post:
      summary: "Run only the automatic test again on a stored unit. No pattern is seen, so a lot that rests on it waits for a countersignature; the event retest-saved is the full retest"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [lot, number, reason]
              properties:
                lot: { type: string }
                number: { type: integer }
                reason: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Unit" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/piece:
    post:
      summary: "Run the automatic test on a piece of a first article, or with test after that reliability test"
      parameters: [{ $ref: "#/components/parameters/bench" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [sample]
              properties:
                sample: { type: string }
                piece: { type: integer }
                test: { type: string }
                reason: { type: string }
                dead: { type: boolean, description: The silent piece is seated well }
      responses:
        '200': { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Refusal" }
  /supplies:
    get:
      summary: "How strictly each supplier's models are inspected, and why"
      parameters:
        - { name: model, in: query, schema: { type: string } }
        - { name: supplier, in: query, schema: { type: string } }
      responses:
        '200': { $ref: "#/components/responses/Supplies" }
        default: { $ref: "#/components/responses/Refusal" }
  /supplies/steps:
    post:
      summary: "Change a supplier's severity (engineer)"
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
      summary: "Set our own level or AQLs for a supplier (engineer)"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [model, supplier, reason]
              properties:
                model: { type: string }
                supplier: { type: string }
                level: { type: string }
                sampling: { type: string, enum: [single, double] }
                aql: { type: object, description: A text for each class }
                clear: { type: boolean }
                reason: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Supplies" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples:
    get:
      summary: The first articles
      responses:
        '200': { $ref: "#/components/responses/Samples" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: Open a first article
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [model, supplier]
              properties:
                model: { type: string }
                supplier: { type: string }
                pieces: { type: integer }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}:
    get:
      summary: "A first article with every line, as `sample show --json` gives it"
      parameters: [{ $ref: "#/components/parameters/sample" }]
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/answers:
    post:
      summary: "Answer a line with one of value, answer and clear, or add a remark"
      parameters: [{ $ref: "#/components/parameters/sample" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [item]
              properties:
                item: { type: string }
                piece: { type: integer }
                value: { type: string }
                answer: { type: string, enum: [pass, ng, n/a] }
                clear: { type: boolean }
                remark: { type: string }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/assays:
    post:
      summary: "Add a laboratory's figures; the body is its certificate, and may be empty"
      parameters:
        - { $ref: "#/components/parameters/sample" }
        - { name: figure, in: query, schema: { type: array, items: { type: string }, description: "As Pb=12 or Cd=<2 or Hg=ND" } }
        - { name: lab, in: query, schema: { type: string } }
        - { name: material, in: query, schema: { type: string } }
        - { name: name, in: query, schema: { type: string } }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/close:
    post:
      summary: "Decide a first article (engineer)"
      parameters: [{ $ref: "#/components/parameters/sample" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [decision]
              properties:
                decision: { type: string, enum: [approved, conditional, rejected] }
                summary: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/reopen:
    post:
      summary: "Withdraw its decision (engineer)"
      parameters: [{ $ref: "#/components/parameters/sample" }]
      requestBody: { $ref: "#/components/requestBodies/SignedReason" }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /reliability:
    get:
      summary: "The running reliability tests, the soonest due first"
      responses:
        '200': { $ref: "#/components/responses/Trials" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/reliability/{test}/start:
    post:
      summary: "Put pieces into a reliability test (engineer)"
      parameters:
        - { $ref: "#/components/parameters/sample" }
        - { $ref: "#/components/parameters/test" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [pieces]
              properties:
                pieces: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/reliability/{test}/remove:
    post:
      summary: Say that the pieces are out of the chamber
      parameters:
        - { $ref: "#/components/parameters/sample" }
        - { $ref: "#/components/parameters/test" }
      requestBody: { $ref: "#/components/requestBodies/Nothing" }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /samples/{sample}/reliability/{test}/result:
    post:
      summary: "Record the result of a reliability test (engineer)"
      parameters:
        - { $ref: "#/components/parameters/sample" }
        - { $ref: "#/components/parameters/test" }
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [result]
              properties:
                result: { type: string, enum: [pass, fail] }
                remark: { type: string }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Sample" }
        default: { $ref: "#/components/responses/Refusal" }
  /history/{question}:
    get:
      summary: "A question about the past, with the filters of `lcmqc history`"
      parameters:
        - { $ref: "#/components/parameters/question" }
        - { $ref: "#/components/parameters/q-model" }
        - { $ref: "#/components/parameters/q-supplier" }
        - { $ref: "#/components/parameters/q-from" }
        - { $ref: "#/components/parameters/q-to" }
        - { $ref: "#/components/parameters/q-period" }
        - { $ref: "#/components/parameters/q-lot" }
        - { $ref: "#/components/parameters/q-code" }
        - { $ref: "#/components/parameters/q-date-code" }
        - { $ref: "#/components/parameters/q-serial" }
        - { $ref: "#/components/parameters/q-clause" }
        - { $ref: "#/components/parameters/q-kind" }
        - { $ref: "#/components/parameters/q-class" }
        - { $ref: "#/components/parameters/q-operator" }
        - { $ref: "#/components/parameters/q-station" }
        - { $ref: "#/components/parameters/q-fixture" }
        - { $ref: "#/components/parameters/q-verdict" }
        - { $ref: "#/components/parameters/q-source" }
        - { $ref: "#/components/parameters/q-resubmitted" }
        - { $ref: "#/components/parameters/q-by" }
        - { $ref: "#/components/parameters/q-measurement" }
        - { $ref: "#/components/parameters/q-subject" }
        - { $ref: "#/components/parameters/q-month" }
        - { $ref: "#/components/parameters/q-limit" }
      responses:
        '200': { $ref: "#/components/responses/Answer" }
        default: { $ref: "#/components/responses/Refusal" }
  /history/{question}/export:
    get:
      summary: The same as a file
      parameters:
        - { $ref: "#/components/parameters/question" }
        - { name: format, in: query, required: true, schema: { type: string, enum: [csv, xlsx, pdf] } }
        - { $ref: "#/components/parameters/q-paper" }
        - { $ref: "#/components/parameters/q-language" }
        - { $ref: "#/components/parameters/q-model" }
        - { $ref: "#/components/parameters/q-supplier" }
        - { $ref: "#/components/parameters/q-from" }
        - { $ref: "#/components/parameters/q-to" }
        - { $ref: "#/components/parameters/q-period" }
        - { $ref: "#/components/parameters/q-lot" }
        - { $ref: "#/components/parameters/q-code" }
        - { $ref: "#/components/parameters/q-date-code" }
        - { $ref: "#/components/parameters/q-serial" }
        - { $ref: "#/components/parameters/q-clause" }
        - { $ref: "#/components/parameters/q-kind" }
        - { $ref: "#/components/parameters/q-class" }
        - { $ref: "#/components/parameters/q-operator" }
        - { $ref: "#/components/parameters/q-station" }
        - { $ref: "#/components/parameters/q-fixture" }
        - { $ref: "#/components/parameters/q-verdict" }
        - { $ref: "#/components/parameters/q-source" }
        - { $ref: "#/components/parameters/q-resubmitted" }
        - { $ref: "#/components/parameters/q-by" }
        - { $ref: "#/components/parameters/q-measurement" }
        - { $ref: "#/components/parameters/q-subject" }
        - { $ref: "#/components/parameters/q-month" }
        - { $ref: "#/components/parameters/q-limit" }
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: From `lcmqc token add`. It has an operator's rights but cannot work a bench. }
    session: { type: apiKey, in: cookie, name: lcmqc-STATION, description: As POST /session sets it. }
  parameters:
    lot: { name: lot, in: path, required: true, schema: { type: string }, description: Our id of the lot }
    number: { name: number, in: path, required: true, schema: { type: string }, description: "The unit's number" }
    bench: { name: bench, in: path, required: true, schema: { type: string }, description: "1; up to 32 on sim or none" }
    sample: { name: sample, in: path, required: true, schema: { type: string }, description: The id of the first article }
    model: { name: model, in: path, required: true, schema: { type: string }, description: "The model's id" }
    code: { name: code, in: path, required: true, schema: { type: string }, description: As zh-Hans }
    token: { name: token, in: path, required: true, schema: { type: string }, description: "The token's id" }
    id: { name: id, in: path, required: true, schema: { type: string }, description: "The attachment's id" }
    test: { name: test, in: path, required: true, schema: { type: string }, description: The id of a reliability test of the spec }
    question: { name: question, in: path, required: true, schema: { type: string }, description: "pareto, lots, units, suppliers, trend, capability, yield, trace or supplier-report" }
    q-paper: { name: paper, in: query, schema: { type: string, enum: [A4, Letter] } }
    q-language: { name: language, in: query, schema: { type: string, description: A second language for the labels } }
    q-model: { name: model, in: query, schema: { type: string } }
    q-supplier: { name: supplier, in: query, schema: { type: string } }
    q-from: { name: from, in: query, schema: { type: string } }
    q-to: { name: to, in: query, schema: { type: string } }
    q-period: { name: period, in: query, schema: { type: string, description: As 2026-Q3 or 90d } }
    q-lot: { name: lot, in: query, schema: { type: string } }
    q-code: { name: code, in: query, schema: { type: string } }
    q-date-code: { name: date-code, in: query, schema: { type: string } }
    q-serial: { name: serial, in: query, schema: { type: string } }
    q-clause: { name: clause, in: query, schema: { type: string } }
    q-kind: { name: kind, in: query, schema: { type: string } }
    q-class: { name: class, in: query, schema: { type: string } }
    q-operator: { name: operator, in: query, schema: { type: string } }
    q-station: { name: station, in: query, schema: { type: string } }
    q-fixture: { name: fixture, in: query, schema: { type: string } }
    q-verdict: { name: verdict, in: query, schema: { type: string } }
    q-source: { name: source, in: query, schema: { type: string, enum: [inspected, imported] } }
    q-resubmitted: { name: resubmitted, in: query, schema: { type: string, enum: ["yes"] } }
    q-by: { name: by, in: query, schema: { type: string } }
    q-measurement: { name: measurement, in: query, schema: { type: string } }
    q-subject: { name: subject, in: query, schema: { type: string, description: The serial or lot to trace } }
    q-month: { name: month, in: query, schema: { type: string } }
    q-limit: { name: limit, in: query, schema: { type: integer, description: "Rows; for JSON at most 2000 and 200 when absent" } }
  requestBodies:
    Nothing: { content: { application/json: { schema: { type: object } } } }
    File: { content: { application/octet-stream: { schema: { type: string, format: binary } } } }
    SignedReason:
      content:
        application/json:
          schema:
            type: object
            required: [reason]
            properties:
              reason: { type: string }
              signed_by: { $ref: "#/components/schemas/Signature" }
  responses:
    File: { description: The file }
    Session:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Session" } } }
    Catalogue:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Catalogue" } } }
    Accounts:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Accounts" } } }
    Account:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Account" } } }
    Token:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Token" } } }
    Models:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Models" } } }
    Spec:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Spec" } } }
    Criteria:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Criteria" } } }
    Scan:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Scan" } } }
    LabelLayouts:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/LabelLayouts" } } }
    Label:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Label" } } }
    Lot:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Lot" } } }
    Receiving:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Receiving" } } }
    ListPreview:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/ListPreview" } } }
    Layouts:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Layouts" } } }
    Parts:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Parts" } } }
    Nonconformances:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Nonconformances" } } }
    Lots:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Lots" } } }
    Units:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Units" } } }
    Unit:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Unit" } } }
    Photo:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Photo" } } }
    Bench:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Bench" } } }
    Version:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Version" } } }
    Check:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Check" } } }
    Run:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Run" } } }
    Supplies:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Supplies" } } }
    Samples:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Samples" } } }
    Sample:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Sample" } } }
    Trials:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Trials" } } }
    Answer:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Answer" } } }
    Refusal:
      description: "400 bad input, 401 not signed in, 403 not allowed, 404 unknown, 409 a step out of order, 413 too large, 429 too many attempts: nothing was changed. 500 the station failed, 503 the database server is away."
      content: { application/json: { schema: { $ref: "#/components/schemas/Refusal" } } }
  schemas:
    Catalogue: { type: object, additionalProperties: { type: string } }
    Session:
      type: object
      properties:
        account: { type: [object, "null"] }
        setup: { type: boolean }
        station: { type: string }
        fixture: { type: string }
        language: { type: string }
        languages: { type: object, additionalProperties: { type: string } }
        benches:
          description: Each bench of this server, with its fixture's name and kind. Empty until signed in.
          type: array
          items:
            type: object
            properties:
              number: { type: integer }
              name: { type: string }
              fixture: { type: string }
        version: { type: string }
    Account:
      type: object
      properties:
        name: { type: string }
        role: { type: string }
        badge: { type: [string, "null"] }
        disabled: { type: boolean }
    Token:
      type: object
      properties:
        id: { type: string }
        name: { type: string }
        revoked: { type: boolean }
        by: { type: string }
        at: { type: string }
    Accounts:
      type: object
      properties:
        accounts: { type: array, items: { $ref: "#/components/schemas/Account" } }
        tokens: { type: array, items: { $ref: "#/components/schemas/Token" } }
    Model:
      type: object
      properties:
        id: { type: string }
    Models:
      type: object
      properties:
        models: { type: array, items: { $ref: "#/components/schemas/Model" } }
    Spec:
      type: object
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
    Criteria:
      type: object
      properties:
        glass: { type: object }
        clauses: { type: array, items: { type: object } }
        kinds: { type: array, items: { type: object } }
        patterns: { type: array, items: { type: object } }
        conditions: { type: array, items: { type: string } }
    Label:
      type: object
      properties:
        model: { type: string }
        code: { type: [string, "null"] }
        size: { type: [integer, "null"] }
        po: { type: [string, "null"] }
        our_part: { type: [string, "null"] }
        date_codes: { type: array, items: { type: string } }
        supplier: { type: [string, "null"], description: "As given, or for whom the label was taught" }
        notes: { type: array, items: { type: string }, description: What was scanned and not counted }
        twins:
          type: array
          description: Lots that may be this delivery already
          items:
            type: object
            properties:
              id: { type: string }
              kind: { type: string, enum: [rejected, held, open, released, other-code] }
              supplier: { type: string }
              code: { type: string }
              size: { type: integer }
              date: { type: string }
              receipt: { type: [string, "null"] }
              warning: { type: string }
    LabelField:
      type: object
      properties:
        identifier: { type: string }
        value: { type: string }
        role: { type: [string, "null"] }
    Scan:
      type: object
      properties:
        labels: { type: array, items: { type: object }, description: "Each as `lcmqc label --json` gives one" }
        suppliers: { type: array, items: { type: string }, description: Whose taught label it may be }
        fields: { type: array, items: { $ref: "#/components/schemas/LabelField" } }
    LabelLayouts:
      type: object
      properties:
        layouts:
          type: array
          items:
            type: object
            properties:
              supplier: { type: string }
              separator: { type: string, description: Or json }
              keyed: { type: boolean }
              fields: { type: array, items: { $ref: "#/components/schemas/LabelField" } }
              by: { type: string }
              at: { type: string }
    LotSummary:
      type: object
      properties:
        id: { type: string }
        model: { type: string }
        supplier: { type: string }
        code: { type: string }
        size: { type: integer }
        date: { type: string }
        units_needed: { type: integer }
        units_done: { type: integer }
        units_held: { type: integer }
        closed: { type: boolean }
        cancelled: { type: boolean }
        verdict: { type: [string, "null"] }
        verdict_text: { type: string }
        standing: { type: string }
        usable: { type: integer, description: How many of its goods may be used now }
        waits_for: { type: [string, "null"] }
        needs_decision: { type: boolean, description: It waits for more than routine inspection }
        not_tested: { type: array, items: { type: string } }
    Lots:
      type: object
      properties:
        lots: { type: array, items: { $ref: "#/components/schemas/LotSummary" } }
    Tally:
      type: object
      properties:
        aql: { type: [number, "null"] }
        severity: { type: string }
        sample_size: { type: integer }
        accept: { type: integer }
        reject: { type: integer }
        inspected: { type: integer }
        count: { type: integer }
        verdict: { type: [string, "null"] }
    Lot:
      type: object
      properties:
        id: { type: string }
        model: { type: string }
        supplier: { type: string }
        code: { type: string }
        size: { type: integer }
        date: { type: string }
        units_needed: { type: integer }
        units_done: { type: integer }
        units_held: { type: integer }
        closed: { type: boolean }
        cancelled: { type: boolean }
        verdict: { type: [string, "null"], description: "accepted or rejected; null until it is decided" }
        verdict_text: { type: string }
        standing: { type: string, description: hold or released or rejected or cancelled. A disposition may release only a part; see usable }
        not_tested: { type: array, items: { type: string }, description: Checks that were left out. Name them with the verdict }
        classes: { type: object, additionalProperties: { $ref: "#/components/schemas/Tally" } }
        plan: { type: array, items: { type: string } }
        receipt: { type: [string, "null"] }
        po: { type: [string, "null"] }
        our_part: { type: [string, "null"] }
        simulated: { type: boolean }
        revision: { type: integer }
        needs_disposition: { type: boolean }
        waits_for: { type: [string, "null"], description: "What must be done next: unit-in-hand, units, second-opinion, measurement, closing, late-defect, comparison (with what db copy brought), countersignature, disposition or sorting" }
        usable: { type: integer, description: "How many of its goods may be used now. Book this, not the size" }
        needs_countersignature: { type: boolean }
        doubts: { type: array, items: { type: object }, description: The corrections and late defects that a countersignature would accept }
        countersignature: { type: [object, "null"] }
        in_hand: { type: array, items: { type: object }, description: Units that benches have drawn and not saved }
        steps: { type: object, additionalProperties: { type: string, enum: [open, engineer] }, description: "The steps that are open now; `engineer` where one must sign for the caller. A single unit has its own" }
        delivery: { type: array, items: { type: object }, description: "The delivery's fields as field, title and text, for showing" }
        warnings: { type: array, items: { type: string } }
        alerts: { type: array, items: { type: string } }
        disposition: { type: [object, "null"] }
        nonconformance: { type: [object, "null"] }
        changes: { type: array, items: { type: object } }
        digest: { type: string }
    Receiving:
      type: object
      properties:
        dry_run: { type: boolean }
        lots: { type: array, items: { type: object } }
        repeated: { type: array, items: { type: object } }
        skipped: { type: array, items: { type: object } }
        remarks: { type: array, items: { type: object } }
        passed_over: { type: array, items: { type: object } }
        warnings: { type: array, items: { type: string } }
        reading: { type: object, description: "Which column gave which field, with the units, decimal mark and date order" }
    ListPreview:
      type: object
      properties:
        outcome: { $ref: "#/components/schemas/Receiving" }
        problem: { type: object, description: "In place of the outcome: its message and row" }
        view: { type: object, description: "The sheets, encodings, columns and 50 of the rows" }
    Layouts:
      type: object
      properties:
        layouts: { type: array, items: { type: object } }
    Part:
      type: object
      properties:
        part: { type: string }
        model: { type: string }
        by: { type: string }
        at: { type: string }
    Parts:
      type: object
      properties:
        parts: { type: array, items: { $ref: "#/components/schemas/Part" } }
    Nonconformance:
      type: object
      properties:
        number: { type: string }
        lot: { type: string }
        model: { type: string }
        supplier: { type: string }
        owner: { type: string }
        due: { type: string }
        state: { type: string }
        overdue: { type: boolean }
    Nonconformances:
      type: object
      properties:
        nonconformances: { type: array, items: { $ref: "#/components/schemas/Nonconformance" } }
    Finding:
      type: object
      description: What was seen on a unit. A request needs only kind, and the values that the kind takes
      properties:
        kind: { type: [string, "null"], description: "One of the model's kinds, or clause, spacing or other. Null for a stored text that cannot be read" }
        clause: { type: [string, "null"], description: "Its number, when kind is clause" }
        values: { type: object, description: "Texts by their keys, such as d: '0.10..0.20'" }
        position: { type: [object, "null"], description: "x and y in mm, and rough when they are good to 2 mm only" }
        note: { type: [string, "null"] }
        source: { type: string, enum: [person, camera] }
        text: { type: string, description: As it was typed. In a request it is kept only if it says the same as the other members }
    Violation:
      type: object
      properties:
        clause: { type: string }
        class: { type: string }
        reason: { type: string }
    Unit:
      type: object
      description: >-
        A single unit also has `questions`, each with a `text` and, as `yes` and `no`, the finding
        that a correction adds to answer it; and `notices`, on what the step did to other units.
      properties:
        lot: { type: string }
        number: { type: integer }
        serial: { type: [string, "null"] }
        verdict: { type: string, description: pass or fail }
        class: { type: [string, "null"] }
        violations: { type: array, items: { $ref: "#/components/schemas/Violation" } }
        not_tested: { type: array, items: { type: string } }
        held: { type: boolean }
        voided: { type: boolean }
        findings: { type: array, items: { type: string } }
        finding_details: { type: array, items: { $ref: "#/components/schemas/Finding" } }
        photos: { type: array, items: { type: string } }
        suspects: { type: array, items: { type: string } }
        by: { type: object }
        changes: { type: array, items: { type: object } }
    Units:
      type: object
      properties:
        lot: { type: string }
        units: { type: array, items: { $ref: "#/components/schemas/Unit" } }
    Photo:
      type: object
      properties:
        id: { type: string }
    Bench:
      type: object
      properties:
        version: { type: integer }
        fault: { type: [string, "null"] }
        bench: { type: integer, description: Its number. }
        fixture: { type: string, description: "Its fixture's kind, as in the session's benches." }
        senses: { type: boolean }
        settle_ms: { type: integer }
        clock: { type: [string, "null"], description: Why the clock seems wrong }
        lot: { type: [object, "null"] }
    Version:
      type: object
      properties:
        version: { type: integer }
    Check:
      type: object
      properties:
        step: { type: string }
        prompt: { type: string }
        verdict: { type: [string, "null"] }
        lots: { type: array, items: { type: string } }
    Run:
      type: object
      properties:
        verdict: { type: string }
        checks: { type: array, items: { type: object } }
        suspects: { type: array, items: { type: string } }
    Supply:
      type: object
      properties:
        model: { type: string }
        supplier: { type: string }
        severity: { type: string }
        classes: { type: object, additionalProperties: { type: object } }
    Supplies:
      type: object
      properties:
        supplies: { type: array, items: { $ref: "#/components/schemas/Supply" } }
    SampleSummary:
      type: object
      properties:
        id: { type: string }
        model: { type: string }
        supplier: { type: string }
        pieces: { type: integer }
        pieces_tested: { type: integer }
        date: { type: string }
        closed: { type: boolean }
        decision: { type: [string, "null"] }
    Samples:
      type: object
      properties:
        samples: { type: array, items: { $ref: "#/components/schemas/SampleSummary" } }
    Line:
      type: object
      properties:
        id: { type: string }
        title: { type: string }
        result: { type: string }
        requirement: { type: [string, "null"] }
        reading: { type: [string, "null"] }
        remark: { type: [string, "null"] }
    Trial:
      type: object
      properties:
        sample: { type: string }
        test: { type: string }
        state: { type: string }
        pieces: { type: array, items: { type: integer } }
        due: { type: [object, "null"] }
        flags: { type: array, items: { type: string } }
        drift: { type: array, items: { type: object } }
    Trials:
      type: object
      properties:
        tests: { type: array, items: { $ref: "#/components/schemas/Trial" } }
    Sample:
      type: object
      properties:
        id: { type: string }
        model: { type: string }
        supplier: { type: string }
        pieces: { type: integer }
        pieces_tested: { type: integer }
        date: { type: string }
        closed: { type: boolean }
        decision: { type: [string, "null"] }
        items: { type: array, items: { $ref: "#/components/schemas/Line" } }
        optical: { type: array, items: { $ref: "#/components/schemas/Line" } }
        substances: { type: array, items: { type: object } }
        reliability: { type: array, items: { $ref: "#/components/schemas/Trial" } }
    Answer:
      type: object
      properties:
        question: { type: string }
        title: { type: string }
        scope: { type: string }
        simulated: { type: boolean }
        empty: { type: [string, "null"] }
        notes: { type: array, items: { type: string } }
        columns: { type: array, items: { type: object } }
        chart: { type: [object, "null"] }
        rows: { type: array, items: { type: object } }
        details: { type: array, items: { type: object } }
    Signature:
      type: object
      properties:
        who: { type: string, description: Someone with the role who signs this one step }
        secret: { type: string }
    Problem:
      type: object
      properties:
        kind: { type: string, description: input or not-found or refused or forbidden or station or offline }
        message: { type: string }
    Refusal:
      type: object
      properties:
        error: { $ref: "#/components/schemas/Problem" }
