paths:
  /plan:
    get:
      summary: "A standard's sampling plan, and its risks"
      parameters:
        - { name: lot_size, in: query, required: true, schema: { type: string } }
        - { name: aql, in: query, required: true, schema: { type: string } }
        - { name: standard, in: query, schema: { type: string, enum: [mil-std-105e, z1.4, iso-2859-1, c0] } }
        - { name: level, in: query, schema: { type: string, enum: [I, II, III, S-1, S-2, S-3, S-4] } }
        - { name: severity, in: query, schema: { type: string, enum: [normal, tightened, reduced] } }
        - { name: sampling, in: query, schema: { type: string, enum: [single, double] } }
        - { name: at_percent, in: query, schema: { type: string, description: Adds the chances of acceptance } }
        - { name: found, in: query, schema: { type: string, description: "Defectives in the first sample; adds the interval" } }
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/LookedUpPlan" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /plan-choices:
    get:
      summary: "The standards, and the AQLs that count defective units"
      responses:
        '200':
          description: Done
          content: { application/json: { schema: { $ref: "#/components/schemas/PlanChoices" } } }
        default: { $ref: "#/components/responses/Refusal" }
components:
  schemas:
    LookedUpPlan:
      type: object
      required: [standard, standard_title, letter, sample_size, accept, reject, stages, arrow, risk, curve]
      properties:
        standard: { type: string }
        standard_title: { type: string }
        letter: { type: [string, "null"], description: Null in the c=0 table }
        sample_size: { type: integer }
        accept: { type: integer }
        reject: { type: integer }
        stages: { type: array, items: { type: object }, description: "sample_size, accept and reject" }
        arrow: { type: [string, "null"] }
        risk: { type: array, items: { type: string } }
        curve: { type: array, items: { type: object }, description: percent and acceptance }
        acceptance: { type: object, description: "binomial, hypergeometric and poisson" }
        interval: { type: object, description: "confidence, low_percent and high_percent" }
    PlanChoices:
      type: object
      required: [standards, aqls]
      properties:
        standards: { type: array, items: { type: object }, description: id and title }
        aqls: { type: array, items: { type: string } }
