paths:
  /lots:
    post:
      summary: "Open a lot. Model, code and size come from the fields or from labels"
      parameters: [{ $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [supplier]
              anyOf:
                - required: [model, code, size]
                - required: [our_part, code, size]
                - required: [labels]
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
      summary: "The newest lots, oldest first; or, with `order`, a page of all of them"
      parameters:
        - name: state
          in: query
          description: "Each lot is at one of inspection, closing, decision, sorting and settled; `waiting` is the first four, and `open` those that are not closed"
          schema: { type: string, enum: [all, open, waiting, decision, sorting, closing, inspection, settled] }
        - { name: model, in: query, schema: { type: string } }
        - { name: supplier, in: query, schema: { type: string } }
        - { name: receipt, in: query, schema: { type: string }, description: "The whole of it, in any letter case" }
        - { name: standing, in: query, schema: { type: string }, description: "As a lot has it. `cancelled` finds the cancelled lots, which are otherwise left out" }
        - { name: last, in: query, schema: { type: integer, description: "The same as limit: at most 2000, and 200 when absent" } }
        - { name: order, in: query, schema: { type: string, enum: [oldest, newest] }, description: Which come first }
        - { $ref: "#/components/parameters/page-search" }
        - { $ref: "#/components/parameters/page-offset" }
        - { $ref: "#/components/parameters/page-limit" }
      responses:
        '200': { $ref: "#/components/responses/Lots" }
        default: { $ref: "#/components/responses/Refusal" }
  /nonconformances:
    get:
      summary: "The open nonconformances, oldest first"
      parameters:
        - { name: all, in: query, schema: { type: boolean }, description: The closed ones too }
        - { name: needs_action, in: query, schema: { type: boolean }, description: "Only those that are overdue, or whose reply has come" }
        - { $ref: "#/components/parameters/page-search" }
        - { $ref: "#/components/parameters/page-offset" }
        - { $ref: "#/components/parameters/page-limit" }
      responses:
        '200': { $ref: "#/components/responses/Nonconformances" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}:
    get:
      summary: "A lot with its plans and verdict, as `lot show --json` gives it"
      description: >-
        Here it also has `resubmitted_as`, the ids of the lots that it came back as; `units_to_resubmit`,
        how many more can; and `readings`, the id, unit, min and max of each check that has given a value.
      parameters: [{ $ref: "#/components/parameters/lot" }]
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/close:
    post:
      summary: "Decide a lot; refused while it is undecided"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/cancel:
    post:
      summary: "Withdraw a lot that was opened by mistake (engineer, once it has a defect)"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/reopen:
    post:
      summary: "Reopen a closed lot (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/unskip:
    post:
      summary: "Take a skipped lot back for inspection"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/countersign:
    post:
      summary: "Accept the corrections and late defects that hold a lot (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: { type: string }
                digest: { type: string, description: "The lot's digest as the engineer saw it; a lot that has changed since is refused" }
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/findings:
    post:
      summary: "Record a defect of the whole lot, which rejects it"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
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
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [clause, reason]
              properties:
                clause: { type: string }
                reason: { type: string }
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/measurements:
    post:
      summary: "Add typed values to one of the lot's measurements"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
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
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/disposition:
    post:
      summary: "Say what happens to a rejected or held lot; the parts add up to its size. A recorded sorting is kept if `sort` stays the same (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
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
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/sorting:
    post:
      summary: Record the outcome of sorting. Raising the good count afterwards needs an engineer
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [good, bad]
              properties:
                good: { type: integer }
                bad: { type: integer }
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/nonconformance:
    post:
      summary: "Raise a nonconformance, or change its owner and date (engineer)"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [owner, due]
              properties:
                owner: { type: string }
                due: { type: string, description: As 2026-03-04 }
                changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
                signed_by: { $ref: "#/components/schemas/Signature" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
        default: { $ref: "#/components/responses/Refusal" }
  /lots/{lot}/nonconformance/reply:
    post:
      summary: "Add a reply of the supplier's"
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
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
      parameters: [{ $ref: "#/components/parameters/lot" }, { $ref: "#/components/parameters/key" }]
      requestBody: { $ref: "#/components/requestBodies/SeenReason" }
      responses:
        '200': { $ref: "#/components/responses/Lot" }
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
  /lots/{lot}/results.xlsx:
    get:
      summary: "The lot's results as a workbook"
      parameters: [{ $ref: "#/components/parameters/lot" }]
      responses:
        '200': { $ref: "#/components/responses/File" }
        default: { $ref: "#/components/responses/Refusal" }
components:
  requestBodies:
    SeenReason:
      content:
        application/json:
          schema:
            type: object
            required: [reason]
            properties:
              reason: { type: string }
              changes_seen: { $ref: "#/components/schemas/ChangesSeen" }
              signed_by: { $ref: "#/components/schemas/Signature" }
  responses:
    Lot:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Lot" } } }
    Nonconformances:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Nonconformances" } } }
    Lots:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Lots" } } }
  schemas:
    ChangesSeen:
      type: integer
      description: "How many `changes` the lot, or the unit, had when the caller read it. If it has more by now, the step is refused with 409"
    LotSigner:
      type: [object, "null"]
      required: [name, station, at]
      properties:
        name: { type: string }
        station: { type: string }
        at: { type: string }
    LotChange:
      type: object
      required: [kind, what, text, reason, by]
      properties:
        kind: { type: string, description: "The record's kind" }
        what: { type: string, description: In English }
        text: { type: string, description: "The same for people, in the caller's language" }
        reason: { type: [string, "null"] }
        by: { $ref: "#/components/schemas/LotSigner" }
    Disposition:
      type: [object, "null"]
      required: [return, sort, rework, scrap, use-as-is, text, reason, by, sorted, sorted_by]
      properties:
        return: { type: integer }
        sort: { type: integer }
        rework: { type: integer }
        scrap: { type: integer }
        use-as-is: { type: integer }
        text: { type: string }
        reason: { type: string }
        by: { $ref: "#/components/schemas/LotSigner" }
        sorted: { type: [object, "null"], description: "good and bad, once they are recorded" }
        sorted_by: { $ref: "#/components/schemas/LotSigner" }
    LotNonconformance:
      type: [object, "null"]
      required: [number, state, owner, due, awaits_reply, overdue, reply, replies, closure]
      properties:
        number: { type: string }
        state: { type: string, enum: [open, answered, closed] }
        owner: { type: string }
        due: { type: string }
        awaits_reply: { type: boolean }
        overdue: { type: boolean }
        reply: { type: [string, "null"], description: The last of them }
        replies: { type: array, items: { type: object }, description: "Each with text and by, oldest first" }
        closure: { type: [string, "null"] }
    LotSummary:
      type: object
      required: [id, model, supplier, code, size, date, units_needed, units_done, units_beyond, units_held, closed, cancelled, verdict, verdict_text, standing, usable, waits_for, needs_decision, not_tested]
      properties:
        id: { type: string }
        model: { type: string }
        supplier: { type: string }
        code: { type: string }
        size: { type: integer }
        date: { type: string }
        receipt: { type: [string, "null"] }
        units_needed: { type: integer }
        units_done: { type: integer }
        units_beyond: { type: integer, description: "Of units_done, those beyond the sample that is needed now" }
        units_held: { type: integer }
        closed: { type: boolean }
        cancelled: { type: boolean }
        verdict: { type: [string, "null"], enum: [accepted, rejected, null] }
        verdict_text: { type: string }
        standing: { type: string, enum: [hold, released, rejected, not-inspected, cancelled] }
        skipped: { type: boolean, description: "It went unseen under skip-lot: it is closed, and has no verdict" }
        usable: { type: integer, description: How many of its goods may be used now }
        waits_for: { type: [string, "null"], enum: [unit-in-hand, units, second-opinion, measurement, closing, late-defect, comparison, countersignature, disposition, sorting, certificate, null] }
        needs_decision: { type: boolean, description: It waits for more than routine inspection }
        not_tested: { type: array, items: { type: string } }
    Lots:
      type: object
      required: [lots, total]
      properties:
        lots: { type: array, items: { $ref: "#/components/schemas/LotSummary" } }
        total: { type: integer, description: "How many there are, on all pages" }
    Tally:
      type: object
      required: [aql, severity, sample_size, accept, reject, inspected, count, verdict]
      properties:
        aql: { type: [number, "null"] }
        standard: { type: [string, "null"], enum: [mil-std-105e, z1.4, iso-2859-1, c0, null] }
        standard_title: { type: [string, "null"] }
        severity: { type: string, enum: [normal, tightened, reduced] }
        sample_size: { type: integer }
        accept: { type: integer }
        reject: { type: integer }
        inspected: { type: integer }
        count: { type: integer }
        verdict: { type: [string, "null"], enum: [accepted, rejected, null] }
    Lot:
      type: object
      required: [id, model, supplier, code, size, date, units_needed, units_done, units_beyond, units_held, closed, cancelled, verdict, verdict_text, standing, not_tested, classes, plan, receipt, po, our_part, simulated, revision, needs_disposition, waits_for, usable, needs_countersignature, doubts, countersignature, in_hand, steps, delivery, warnings, alerts, disposition, earlier_dispositions, nonconformance, attachments, certificate, claims, claim, changes, digest]
      properties:
        id: { type: string }
        model: { type: string }
        supplier: { type: string }
        code: { type: string }
        size: { type: integer }
        date: { type: string }
        units_needed: { type: integer }
        units_done: { type: integer }
        units_beyond: { type: integer, description: "Of units_done, those beyond the sample that is needed now" }
        units_held: { type: integer }
        closed: { type: boolean }
        cancelled: { type: boolean }
        verdict: { type: [string, "null"], enum: [accepted, rejected, null], description: "accepted or rejected; null until it is decided" }
        verdict_text: { type: string }
        standing: { type: string, enum: [hold, released, rejected, not-inspected, cancelled], description: A disposition may release only a part; see usable }
        skipped: { type: boolean, description: "It went unseen under skip-lot: it is closed, and has no verdict" }
        skip_lot: { $ref: "#/components/schemas/SkipDraw" }
        not_tested: { type: array, items: { type: string }, description: Checks that were left out. Name them with the verdict }
        classes: { type: object, additionalProperties: { $ref: "#/components/schemas/Tally" } }
        plan: { type: array, items: { type: string } }
        receipt: { type: [string, "null"] }
        po: { type: [string, "null"] }
        our_part: { type: [string, "null"] }
        simulated: { type: boolean }
        revision: { type: integer }
        needs_disposition: { type: boolean }
        waits_for: { type: [string, "null"], enum: [unit-in-hand, units, second-opinion, measurement, closing, late-defect, comparison, countersignature, disposition, sorting, certificate, null], description: "What must be done next. A comparison is with what db copy brought" }
        usable: { type: integer, description: "How many of its goods may be used now. Book this, not the size" }
        units_unfit: { type: integer, description: "The defective and damaged units of the sample" }
        attachments: { type: array, items: { $ref: "#/components/schemas/LotAttachment" } }
        certificate: { type: string, enum: [not-required, missing, attached] }
        claims: { type: array, items: { $ref: "#/components/schemas/Claim" }, description: Those still to be made }
        claim: { type: [object, "null"], description: "Once it is made or waived: waived, reason and by" }
        needs_countersignature: { type: boolean }
        doubts: { type: array, items: { $ref: "#/components/schemas/LotChange" }, description: The corrections and late defects that a countersignature would accept }
        countersignature: { type: [object, "null"] }
        in_hand: { type: array, items: { type: object }, description: Units that benches have drawn and not saved }
        steps: { type: object, additionalProperties: { type: string, enum: [open, engineer] }, description: "The steps that are open now; `engineer` where one must sign for the caller. A single unit has its own" }
        delivery: { type: array, items: { type: object }, description: "The delivery's fields as field, title and text, for showing" }
        warnings: { type: array, items: { type: string } }
        alerts: { type: array, items: { type: string } }
        disposition: { $ref: "#/components/schemas/Disposition" }
        earlier_dispositions: { type: array, items: { $ref: "#/components/schemas/Disposition" } }
        nonconformance: { $ref: "#/components/schemas/LotNonconformance" }
        changes: { type: array, items: { $ref: "#/components/schemas/LotChange" } }
        spec_revision: { $ref: "#/components/schemas/RevisionMark" }
        spec_includes: { type: array, items: { $ref: "#/components/schemas/RevisionMark" }, description: "The revisions of the shared files that its spec included" }
        digest: { type: string }
    Nonconformance:
      type: object
      required: [number, lot, model, supplier, owner, due, state, awaits_reply, overdue]
      properties:
        number: { type: string }
        lot: { type: string }
        model: { type: string }
        supplier: { type: string }
        owner: { type: string }
        due: { type: string }
        state: { type: string, enum: [open, answered, closed] }
        awaits_reply: { type: boolean, description: No reply has come since its due date was set }
        overdue: { type: boolean }
    Nonconformances:
      type: object
      required: [nonconformances, total]
      properties:
        nonconformances: { type: array, items: { $ref: "#/components/schemas/Nonconformance" } }
        total: { type: integer, description: "How many there are, on all pages" }
