$schema: https://json-schema.org/draft/2020-12/schema
description: A study. docs/guide/studies.md explains each key.
type: object
additionalProperties: false
required: [instances, algorithms]
properties:
  format: {type: integer, const: 1}
  note: {type: [string, "null"], maxLength: 10000, pattern: "^[^\\x00]*$"}
  instances:
    type: array
    minItems: 1
    items:
      type: [string, object]
      additionalProperties: false
      properties:
        name: {type: string, minLength: 1}
        file: {type: string, minLength: 1}
        matrices: {$ref: "#/$defs/paths"}
        capacity: {type: number, exclusiveMinimum: 0}
        max_duration: {type: number, exclusiveMinimum: 0}
        rounding: {enum: [nearest, dimacs]}
        columns: {type: object, additionalProperties: {type: string, minLength: 1}}
        best_known: {type: number, exclusiveMinimum: 0, maximum: 1.0e+100}
        generate:
          type: object
          additionalProperties: false
          required: [customers]
          properties:
            customers: {type: integer, minimum: 1, maximum: 4999}
            seed: {$ref: "#/$defs/seeds"}
        draw:
          type: object
          additionalProperties: false
          properties:
            like: {type: string, minLength: 1}
            town:
              $ref: "#/properties/instances/items"
              propertyNames: {enum: [file, generate, capacity, max_duration, columns, rounding]}
              properties: {generate: {properties: {seed: {type: integer}}}}
            orders: {type: object, minProperties: 1, additionalProperties: {$ref: "#/$defs/whole"}}
            seed: {$ref: "#/$defs/seeds"}
  frequencies: {$ref: "#/$defs/frequencies"}
  magnitudes: {$ref: "#/$defs/shares"}
  cycles: {$ref: "#/$defs/list", items: {$ref: "#/$defs/whole"}}
  traffic:
    type: object
    additionalProperties: false
    properties:
      low: {type: number, minimum: 0}
      high: {type: number, minimum: 0}
      symmetric: {type: boolean}
      persistence: {type: number, minimum: 0, maximum: 1}
      seed: {$ref: "#/$defs/whole"}
  changes: {type: [string, array], items: {type: string}}
  present: {type: number, exclusiveMinimum: 0, maximum: 1}
  iterations: {$ref: "#/$defs/count"}
  seeds: {$ref: "#/$defs/count", maximum: 10000}
  seeds_per_job: {$ref: "#/$defs/count"}
  significance: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
  compare_with_print: {type: boolean}
  schedules: {$ref: "#/$defs/count", maximum: 1000}
  seconds: {type: number, exclusiveMinimum: 0, maximum: 86400}
  evaluations: {$ref: "#/$defs/count", maximum: 1000000000}
  correction: {enum: [none, holm]}
  figures:
    type: object
    additionalProperties: false
    properties:
      width: {type: number, minimum: 3, maximum: 20}
      captions: {type: boolean}
  depends_on:
    type: object
    propertyNames: {type: string}
    additionalProperties: {$ref: "#/$defs/paths"}
  before_tuning:
    type: object
    propertyNames: {type: string}
    additionalProperties: {type: [object, "null"], propertyNames: {type: string}}
  working_day:
    type: [object, "null"]
    additionalProperties: false
    properties:
      slices: {$ref: "#/$defs/count", maximum: 10000}
      slice_length: {type: number, exclusiveMinimum: 0}
      deliveries: {type: boolean}
      cutoff: {type: number, minimum: 0, maximum: 1}
  unit: {enum: [run, day]}
  ranks: {type: boolean}
  measures:
    type: [boolean, object]
    additionalProperties: false
    properties:
      attributes: {$ref: "#/$defs/list", maxItems: 12, items: {type: string, pattern: "^[^\\W\\d]\\w*$"}}
  run_times: {type: [boolean, array], minItems: 1, items: {type: string}}
  reference: {type: string}
  algorithms:
    type: [object, array]
    minProperties: 1
    propertyNames: {type: string, minLength: 1}
    additionalProperties:
      type: [object, "null"]
      propertyNames: {type: string}
      properties:
        class: {type: string, minLength: 1}
    minItems: 1
    uniqueItems: true
    items: {type: string}
  figure1:
    type: object
    additionalProperties: false
    properties:
      instance: {type: string}
      frequencies: {$ref: "#/$defs/frequencies"}
      magnitudes: {$ref: "#/$defs/shares"}
      cycle: {$ref: "#/$defs/whole"}
      algorithms: {$ref: "#/$defs/list", items: {type: string}}
      iterations: {$ref: "#/$defs/count"}
  figure2:
    type: object
    additionalProperties: false
    properties:
      instance: {type: string}
      frequency: {$ref: "#/$defs/count"}
      magnitudes: {$ref: "#/$defs/shares"}
      rates: {$ref: "#/$defs/shares"}
  sweeps:
    type: array
    maxItems: 100
    items:
      type: object
      additionalProperties: false
      required: [values]
      if: {not: {required: [traffic]}}
      then: {required: [algorithm, parameter]}
      properties:
        traffic: {enum: [persistence, low, high]}
        algorithm: {type: string}
        parameter: {type: string, minLength: 1}
        values: {$ref: "#/$defs/values"}
        instances: {$ref: "#/$defs/list", items: {type: string}}
        frequencies: {$ref: "#/$defs/frequencies"}
        magnitudes: {$ref: "#/$defs/shares"}
        cycles: {$ref: "#/$defs/list", items: {$ref: "#/$defs/whole"}}
  yardstick:
    type: object
    additionalProperties: false
    properties:
      frequencies: {$ref: "#/$defs/frequencies"}
      steps: {$ref: "#/$defs/count"}
      history: {$ref: "#/$defs/count"}
  tuning:
    type: object
    additionalProperties: false
    required: [parameters]
    properties:
      trials: {$ref: "#/$defs/count", maximum: 10000}
      seeds: {$ref: "#/$defs/count", maximum: 100}
      iterations: {$ref: "#/$defs/count"}
      instances: {$ref: "#/properties/instances"}
      frequencies: {$ref: "#/$defs/frequencies"}
      magnitudes: {$ref: "#/$defs/shares"}
      parameters:
        $ref: "#/$defs/mapping"
        additionalProperties:
          $ref: "#/$defs/mapping"
          additionalProperties:
            if: {type: array}
            then: {$ref: "#/$defs/choices"}
            else: {$ref: "#/$defs/range"}
$defs:
  mapping: {type: object, minProperties: 1, propertyNames: {type: string}}
  values:
    $ref: "#/$defs/list"
    maxItems: 100
    items: {type: [number, string, boolean], minLength: 1}
  choices:
    $ref: "#/$defs/list"
    maxItems: 100
    items: {type: [number, string, boolean, "null"], minLength: 1}
  paths: {type: [string, array], minLength: 1, minItems: 1, items: {type: string, minLength: 1}}
  range:
    type: object
    additionalProperties: false
    required: [low, high]
    properties:
      low: {type: number}
      high: {type: number}
      step: {type: number, exclusiveMinimum: 0}
      log: {type: boolean}
  whole: {type: integer, minimum: 0}
  seeds: {type: [integer, array], minimum: 0, minItems: 1, uniqueItems: true, items: {$ref: "#/$defs/whole"}}
  count: {type: integer, minimum: 1}
  list: {type: array, minItems: 1, uniqueItems: true}
  frequencies: {$ref: "#/$defs/list", items: {$ref: "#/$defs/count"}}
  shares: {$ref: "#/$defs/list", items: {type: number, minimum: 0, maximum: 1}}
