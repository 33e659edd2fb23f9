paths:
  /benches/{bench}/events:
    post:
      summary: "One input of the operator. It is ignored when turn is not the bench's present one, or the one that a cycle of patterns has just left"
      parameters: [{ $ref: "#/components/parameters/bench" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [action, turn]
              properties:
                action: { type: string, enum: [next, skip, undo, finding, answer, serial, photo, retest, hold, restart, deal, take-over, retest-saved, withdraw, cycle, stop, skip-rest, power-on, readings, confirm, dismiss, apart, look-again] }
                text: { type: string, description: "The finding, answer, serial, photo id, reason or faults. For withdraw: finding, photo, serial or hold. For cycle: on or off. For confirm: one of the finding's sizes, when it needs one" }
                finding: { $ref: "#/components/schemas/Finding" }
                turn: { type: integer }
                number: { type: integer, description: "The saved unit that retest-saved is for; or the unit that a finding was seen on, which is kept as a late defect if the bench no longer has that unit; or which finding or photo to withdraw, from 1; or which of the camera's findings to confirm, dismiss or set apart from its twin, from 1. Without it, confirm takes all that ask nothing, and dismiss all that are open" }
      responses:
        '200': { $ref: "#/components/responses/Bench" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/wait:
    post:
      summary: "Wait up to 10 s for the bench to change, and then give it as GET does; else only version. The nest and the pedal are watched during a wait from the machine that last acted on the bench"
      parameters: [{ $ref: "#/components/parameters/bench" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [version]
              properties:
                version: { type: integer }
                pedal: { type: boolean, description: "Whether nothing covers the screen, so that the pedal may act and patterns may cycle" }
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
      parameters: [{ $ref: "#/components/parameters/bench" }, { $ref: "#/components/parameters/key" }]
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
      parameters: [{ $ref: "#/components/parameters/bench" }, { $ref: "#/components/parameters/key" }]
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
  /benches/{bench}/camera:
    post:
      summary: "Power the module in the nest and take a picture, to set the camera up. Nothing is stored. One that fails its test is refused"
      parameters: [{ $ref: "#/components/parameters/bench" }, { $ref: "#/components/parameters/key" }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                measure: { type: boolean, description: "Take a whole look, which takes seconds, and give measures" }
                model: { type: string, description: "Of the module in the nest; else the golden unit's" }
      responses:
        '200': { $ref: "#/components/responses/CameraView" }
        default: { $ref: "#/components/responses/Refusal" }
  /benches/{bench}/retest:
    post:
      summary: "Run the automatic test again on a stored unit, and let the bench's camera look at it. No person sees a pattern, so a lot that rests on it waits for a countersignature unless the camera saw them all; the event retest-saved is the full retest"
      parameters: [{ $ref: "#/components/parameters/bench" }, { $ref: "#/components/parameters/key" }]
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
components:
  parameters:
    bench: { name: bench, in: path, required: true, schema: { type: string }, description: "1; up to 32 on sim or none" }
  responses:
    Bench:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Bench" } } }
    Version:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Version" } } }
    Check:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/Check" } } }
    CameraView:
      description: Done
      content: { application/json: { schema: { $ref: "#/components/schemas/CameraView" } } }
  schemas:
    CameraView:
      type: object
      required: [picture, blind, unlocked, measures]
      properties:
        picture: { type: string, description: "A JPEG, in base64" }
        blind: { type: [string, "null"], description: Why it cannot see }
        unlocked: { type: array, items: { type: string }, description: The settings that this camera cannot lock }
        measures:
          type: [object, "null"]
          description: When the grid of dots was found
          required: [grid, pixels_per_dot, pixels_needed, blur, blur_max, smallest_mark, misses_counted_marks]
          properties:
            grid: { type: array, items: { type: array }, description: "Lines, each a list of x and y in the picture" }
            pixels_per_dot: { type: number }
            pixels_needed: { type: integer }
            blur: { type: number, description: In dot pitches }
            blur_max: { type: number }
            smallest_mark: { type: [number, "null"], description: "That it can measure, in mm" }
            misses_counted_marks: { type: boolean, description: The criteria count smaller marks }
    Bench:
      type: object
      required: [version, fault, bench, fixture, senses, settle_ms, clock, lot]
      properties:
        version: { type: integer }
        fault: { type: [string, "null"] }
        bench: { type: integer, description: Its number. }
        fixture: { type: string, enum: [none, simulated, real], description: "Its fixture's kind, as in the session's benches." }
        has_camera: { type: boolean }
        senses: { type: boolean }
        settle_ms: { type: integer }
        clock: { type: [string, "null"], description: Why the clock seems wrong }
        lot: { type: [object, "null"] }
      if: { required: [lot], properties: { lot: { type: object } } }
      then:
        required: [turn, step, prompt, number, open, undo, pause_ms, pattern, cycles, cycling, patterns_shown, unseen, unseen_class, rejected_for, golden, last]
        properties:
          turn: { type: integer }
          step: { type: string, enum: [look, remove, seat, reading, failed, pattern, question, review, done, golden, camera] }
          prompt: { type: string }
          number: { type: integer, description: Of the unit in hand; 0 when there is none }
          open: { type: array, items: { type: string }, description: The actions that an event can take now }
          undo:
            type: [object, "null"]
            description: What the action undo would take back
            required: [what, step, index]
            properties:
              what: { type: string, enum: [finding, photo, serial, hold, decision, step] }
              step: { type: string, description: That the bench is at afterwards }
              index: { type: integer, description: "Of that step's pattern or reading, from 0" }
          pause_ms: { type: integer, description: How long after this step began a screen should ignore the key that goes on }
          pattern: { type: [integer, "null"], description: From 0 }
          cycles: { type: boolean, description: Patterns follow each other by themselves at this bench }
          cycling: { type: boolean, description: They are doing so now }
          patterns_shown: { type: integer }
          unseen: { type: array, items: { type: string }, description: The patterns that were skipped }
          unseen_class: { type: [string, "null"], description: "A class more serious than the unit's, which a pattern not seen could show" }
          rejected_for: { type: array, items: { type: string }, description: Why the lot is rejected }
          golden:
            type: [object, "null"]
            description: At the step golden, which follows two units that failed alike. Before its test, skip says that the golden unit is not at hand
            required: [stage, notes]
            properties:
              stage: { type: string, enum: [empty, seat, reading, storing, passed, failed] }
              notes: { type: array, items: { type: string }, description: "Why it is asked for, or what follows from its result" }
          camera:
            type: [object, "null"]
            description: Null at a bench with no camera. Its findings count beside the operator's own, which are in findings
            required: [seen, settled, in_turn, needs_size, plain, notes, yours]
            properties:
              seen: { $ref: "#/components/schemas/Sightings" }
              settled: { type: integer, description: So many of its findings are from before this retest }
              in_turn: { type: integer, description: "At the step camera, the finding to settle, from 1" }
              needs_size: { type: boolean, description: Confirming that one takes one of its sizes }
              plain: { type: integer, description: How many can be confirmed together }
              notes: { type: array, items: { type: string }, description: Why the operator's eyes are needed }
              yours: { type: [string, "null"], description: "At the unpowered look, what the camera cannot see" }
          last: { type: [object, "null"], description: "The unit saved here last, with pulled when it fails outside its class's sample" }
    Version:
      type: object
      required: [version]
      properties:
        version: { type: integer }
    Check:
      type: object
      required: [step, prompt, verdict]
      properties:
        step: { type: string }
        prompt: { type: string }
        verdict: { type: [string, "null"], enum: [pass, fail, null] }
        lots: { type: array, items: { type: string } }
        retest: { type: [string, "null"], description: Names the units that the check has held for a retest }
