openapi: 3.1.0
info: {description: 'The solvency test of Dutch pension funds (Financieel Toetsingskader).


    Rates and ratios are fractions, and amounts are in any one unit. A series over time is a list for years

    1, 2, 3, … or an object from years to values. Results are not rounded, and `warnings` names each default

    or estimate that moves them. An error is application/problem+json (RFC 9457) and lists all faults:

    400 cannot be parsed, 413 is past a limit, 422 is parsed but wrong, and 503 is too busy.

    ', title: ftk-solvency, version: 1.0.0}
servers:
- {url: ., description: 'Where this document came from, under any path prefix.'}
security:
- {}
- bearer: []
- apiKey: []
paths:
  /v1/solvency-test:
    post:
      operationId: solvency-test
      tags: [Solvency test]
      summary: The whole test of one balance sheet (solvabiliteitstoets)
      description: S1 to S10, the required and minimum own funds, the coverage ratios and the status. With `explain`,
        also what drives the requirement and what each assumption is worth.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, html, xlsx, csv]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BalanceSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/BalanceSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/SolvencyTest'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
            text/csv:
              schema: {type: string}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/required-own-funds:
    post:
      operationId: required-own-funds
      tags: [Solvency test]
      summary: Required own funds (vereist eigen vermogen)
      description: The iteration from today's assets to the point where own funds equal the model's total.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BalanceSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/BalanceSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/RequiredOwnFunds'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/coverage-ratios:
    post:
      operationId: coverage-ratios
      tags: [Solvency test]
      summary: Coverage ratios (dekkingsgraden)
      description: The nominal, real and policy ratios, which need no risk model.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ValuedSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/ValuedSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Ratios'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s1:
    post:
      operationId: components-s1
      tags: [Components]
      summary: S1, interest rate risk (renterisico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RateSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/RateSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/InterestRateRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s2:
    post:
      operationId: components-s2
      tags: [Components]
      summary: S2, equity and property risk (aandelen- en vastgoedrisico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AssetsSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/AssetsSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/EquityRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s3:
    post:
      operationId: components-s3
      tags: [Components]
      summary: S3, currency risk (valutarisico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CurrencySheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/CurrencySheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/CurrencyRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s4:
    post:
      operationId: components-s4
      tags: [Components]
      summary: S4, commodity risk (grondstoffenrisico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AssetsSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/AssetsSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/CommodityRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s5:
    post:
      operationId: components-s5
      tags: [Components]
      summary: S5, credit risk (kredietrisico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AssetsSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/AssetsSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/CreditRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s6:
    post:
      operationId: components-s6
      tags: [Components]
      summary: S6, insurance risk (verzekeringstechnisch risico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PartialBalanceSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/PartialBalanceSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/UnderwritingRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/s10:
    post:
      operationId: components-s10
      tags: [Components]
      summary: S10, active management risk (actief beheer risico)
      description: One component on today's positions. Only the parts of the balance sheet that it needs are required.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AssetsSheetInput'}
            examples:
              fund: {$ref: '#/components/examples/fund'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/AssetsSheetBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/ActiveRisk'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/components/aggregate:
    post:
      operationId: components-aggregate
      tags: [Components]
      summary: The square-root formula (wortelformule)
      description: Joins given components with the correlations of the rules.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AggregateInput'}
            examples:
              aggregate: {$ref: '#/components/examples/aggregate'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Aggregate'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/term-structure:
    post:
      operationId: term-structure
      tags: [Term structure]
      summary: DNB's term structure (rentetermijnstructuur)
      description: Zero rates, forward rates and discount factors by year, from swap quotes or zero rates.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, html, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TermStructureInput'}
            examples:
              term-structure: {$ref: '#/components/examples/term-structure'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/TermStructureBesideFilesInput'
                  examples:
                  - {}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/TermStructure'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/term-structure/fit:
    post:
      operationId: term-structure-fit
      tags: [Term structure]
      summary: A Nelson-Siegel or Svensson curve through zero rates
      description: The least-squares fit over all time constants from 0.1 to 30 years, or at the ones given. Two
        rates and `tau1` give the exact Nelson-Siegel curve without a hump.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CurveFitInput'}
            examples:
              curve-fit: {$ref: '#/components/examples/curve-fit'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/CurveFitBesideFilesInput'
                  examples:
                  - {}
                zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity. Dutch: zerorente.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/CurveFit'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/conversion:
    post:
      operationId: conversion
      tags: [Liabilities]
      summary: Conversion to personal capitals (invaren)
      description: 'The assets divided by the law''s standard rule: the adjustment, the gain by age and status,
        and each statutory limit as met or not. Only CSV gives a capital for each member.'
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, html, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ConversionInput'}
            examples:
              conversion: {$ref: '#/components/examples/conversion'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/ConversionBesideFilesInput'
                  examples:
                  - {}
                mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000` by
                    default, which is too old for today. Dutch: sterftegrondslagen.'}
                mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                mortality.women: {type: string, format: binary, description: 'The table for women. Dutch: vrouwen.'}
                mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx: a number,
                    a list from age 0, or an object by age, linear in between. For both sexes, or under `men` and
                    `women`. Dutch: ervaringssterfte.'}
                partner_share: {type: string, format: binary, description: 'The chance of having a partner; 1 by
                    default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Conversion'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/annuity-factors:
    post:
      operationId: annuity-factors
      tags: [Liabilities]
      summary: Annuity factors (actuariële factoren)
      description: The value of an old-age and a partner's pension of 1 a year, and the life expectancy.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AnnuityFactorsInput'}
            examples:
              annuity-factors: {$ref: '#/components/examples/annuity-factors'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/AnnuityFactorsBesideFilesInput'
                  examples:
                  - {}
                mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000` by
                    default, which is too old for today. Dutch: sterftegrondslagen.'}
                mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                mortality.women: {type: string, format: binary, description: 'The table for women. Dutch: vrouwen.'}
                mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx: a number,
                    a list from age 0, or an object by age, linear in between. For both sexes, or under `men` and
                    `women`. Dutch: ervaringssterfte.'}
                partner_share: {type: string, format: binary, description: 'The chance of having a partner; 1 by
                    default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                lives: {type: string, format: binary, description: 'The people. Dutch: verzekerden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/AnnuityFactors'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/liabilities:
    post:
      operationId: liabilities
      tags: [Liabilities]
      summary: Provisions from members (technische voorzieningen)
      description: The cash flows, the nominal and real provisions and the duration. One faulty row refuses the
        request.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ValuationInput'}
            examples:
              liabilities: {$ref: '#/components/examples/liabilities'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/ValuationBesideFilesInput'
                  examples:
                  - {}
                mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000` by
                    default, which is too old for today. Dutch: sterftegrondslagen.'}
                mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                mortality.women: {type: string, format: binary, description: 'The table for women. Dutch: vrouwen.'}
                mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx: a number,
                    a list from age 0, or an object by age, linear in between. For both sexes, or under `men` and
                    `women`. Dutch: ervaringssterfte.'}
                partner_share: {type: string, format: binary, description: 'The chance of having a partner; 1 by
                    default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Valuation'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/monte-carlo:
    post:
      operationId: monte-carlo
      tags: [Monte Carlo]
      summary: Many policies or funds over one set of scenarios (ALM-studie, haalbaarheidstoets)
      description: Projects each variant year by year, with required own funds from the standard model in every
        scenario and year. The same seed gives the same bytes. NDJSON streams the progress, and then the result.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, ndjson, html, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MonteCarloInput'}
            examples:
              monte-carlo-two-mixes: {$ref: '#/components/examples/monte-carlo-two-mixes'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/MonteCarloBesideFilesInput'
                  examples:
                  - {}
                economy.file: {type: string, format: binary, description: 'A table, or DNB''s workbook or CSV, zipped
                    or not, sent as the part `economy.file`. Dutch: scenarioset.'}
                fund.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                fund.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                fund.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch: vrouwen.'}
                fund.mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx: a
                    number, a list from age 0, or an object by age, linear in between. For both sexes, or under
                    `men` and `women`. Dutch: ervaringssterfte.'}
                fund.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                fund.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                fund.cash_flows: {type: string, format: binary, description: 'The expected benefits from today''s
                    rights, before indexation. Dutch: uitkeringskasstromen.'}
                fund.balance_sheet.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                fund.balance_sheet.currency_exposures: {type: string, format: binary, description: 'Net amounts
                    by ISO code, or as `other_developed` and `other_emerging`, added to those of the positions.
                    Dutch: valutaposities.'}
                fund.balance_sheet.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates
                    by maturity, used as given. Dutch: zerorente.'}
                fund.balance_sheet.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates
                    with annual coupons, at whole years. Dutch: swaprente.'}
                fund.balance_sheet.liabilities.mortality: {type: string, format: binary, description: 'A name, or
                    tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'}
                fund.balance_sheet.liabilities.mortality.men: {type: string, format: binary, description: 'The table
                    for men. Dutch: mannen.'}
                fund.balance_sheet.liabilities.mortality.women: {type: string, format: binary, description: 'The
                    table for women. Dutch: vrouwen.'}
                fund.balance_sheet.liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors
                    on qx: a number, a list from age 0, or an object by age, linear in between. For both sexes,
                    or under `men` and `women`. Dutch: ervaringssterfte.'}
                fund.balance_sheet.liabilities.partner_share: {type: string, format: binary, description: 'The chance
                    of having a partner; 1 by default. As a list from age 0 or an object by age, it selects the
                    unspecified-partner basis: until retirement it counts at the moment of death. Dutch: partnerfrequentie,
                    onbepaalde partner.'}
                fund.balance_sheet.liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                fund.balance_sheet.liabilities.cash_flows: {type: string, format: binary, description: 'The expected
                    benefits, before indexation. Dutch: uitkeringskasstromen.'}
                fund.balance_sheet.liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual
                    zero rates by maturity, used as given. Dutch: zerorente.'}
                fund.balance_sheet.liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par
                    swap rates with annual coupons, at whole years. Dutch: swaprente.'}
                fund.balance_sheet.strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                fund.balance_sheet.strategic.currency_exposures: {type: string, format: binary, description: 'Net
                    amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of the positions.
                    Dutch: valutaposities.'}
                fund.balance_sheet.coverage_ratio_history: {type: string, format: binary, description: 'The coverage
                    ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                fund.accrual.cash_flows: {type: string, format: binary, description: 'The expected benefits from
                    one year''s new rights, before indexation. Dutch: kasstromen van de jaaropbouw.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/MonteCarlo'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            application/x-ndjson:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/premium:
    post:
      operationId: premium
      tags: [Policy]
      summary: The cost-covering premium (kostendekkende premie)
      description: The premium for a year of accrual in its parts, damped if asked, and whether a discount is allowed.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PremiumInput'}
            examples:
              premium: {$ref: '#/components/examples/premium'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/PremiumBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                accrual.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                accrual.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                accrual.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                accrual.mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx:
                    a number, a list from age 0, or an object by age, linear in between. For both sexes, or under
                    `men` and `women`. Dutch: ervaringssterfte.'}
                accrual.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                accrual.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                accrual.cash_flows: {type: string, format: binary, description: 'The expected benefits from one
                    year''s new rights, before indexation. Dutch: kasstromen van de jaaropbouw.'}
                damping.bond_curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                damping.bond_curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with
                    annual coupons, at whole years. Dutch: swaprente.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Premium'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/indexation:
    post:
      operationId: indexation
      tags: [Policy]
      summary: How much indexation may be granted (toeslagverlening)
      description: The statutory rule with catch-up since 2015, eased in the transition; a ladder under the older
        rules.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/IndexationRequestInput'}
            examples:
              indexation: {$ref: '#/components/examples/indexation'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/IndexationRequestBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/IndexationDecision'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/recovery-plan:
    post:
      operationId: recovery-plan
      tags: [Policy]
      summary: The recovery plan (herstelplan), or the bridging plan (overbruggingsplan)
      description: The coverage ratio year by year, the critical ratio, and the cut or the premium that is needed.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, html, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RecoveryPlanInput'}
            examples:
              recovery-plan: {$ref: '#/components/examples/recovery-plan'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/RecoveryPlanBesideFilesInput'
                  examples:
                  - {}
                assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code, or as
                    `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by maturity, used
                    as given. Dutch: zerorente.'}
                curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual coupons,
                    at whole years. Dutch: swaprente.'}
                liabilities.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                liabilities.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch:
                    mannen.'}
                liabilities.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                liabilities.mortality.experience_factors: {type: string, format: binary, description: 'Factors on
                    qx: a number, a list from age 0, or an object by age, linear in between. For both sexes, or
                    under `men` and `women`. Dutch: ervaringssterfte.'}
                liabilities.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                liabilities.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                liabilities.cash_flows: {type: string, format: binary, description: 'The expected benefits, before
                    indexation. Dutch: uitkeringskasstromen.'}
                liabilities.curve.zero_rates: {type: string, format: binary, description: 'Annual zero rates by
                    maturity, used as given. Dutch: zerorente.'}
                liabilities.curve.swap_rates: {type: string, format: binary, description: 'Par swap rates with annual
                    coupons, at whole years. Dutch: swaprente.'}
                strategic.assets:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The positions. Dutch: beleggingen.'
                strategic.currency_exposures: {type: string, format: binary, description: 'Net amounts by ISO code,
                    or as `other_developed` and `other_emerging`, added to those of the positions. Dutch: valutaposities.'}
                coverage_ratio_history: {type: string, format: binary, description: 'The coverage ratios of the
                    11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'}
                accrual.mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000`
                    by default, which is too old for today. Dutch: sterftegrondslagen.'}
                accrual.mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                accrual.mortality.women: {type: string, format: binary, description: 'The table for women. Dutch:
                    vrouwen.'}
                accrual.mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx:
                    a number, a list from age 0, or an object by age, linear in between. For both sexes, or under
                    `men` and `women`. Dutch: ervaringssterfte.'}
                accrual.partner_share: {type: string, format: binary, description: 'The chance of having a partner;
                    1 by default. As a list from age 0 or an object by age, it selects the unspecified-partner basis:
                    until retirement it counts at the moment of death. Dutch: partnerfrequentie, onbepaalde partner.'}
                accrual.members:
                  type: array
                  items: {type: string, format: binary}
                  examples:
                  - []
                  description: 'The members, as a list or as files, which add up. Nothing about them is logged or
                    echoed. Dutch: deelnemersbestand.'
                accrual.cash_flows: {type: string, format: binary, description: 'The expected benefits from one
                    year''s new rights, before indexation. Dutch: kasstromen van de jaaropbouw.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The workbook of /v1/template.xlsx, filled in. It
                may also be the part `request` of a multipart.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/RecoveryPlan'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/scenarios:
    post:
      operationId: scenarios
      tags: [Monte Carlo]
      summary: An economy's percentiles by year, and its paths (scenarioset)
      description: Gives the scenarios that a simulation with the same economy and seed runs on. HTML has fan charts.
        CSV has every path, in the table that the economy `set` reads; `?table=by_year` gives the percentiles.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, ndjson, html, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScenariosInput'}
            examples:
              scenarios-cp2022: {$ref: '#/components/examples/scenarios-cp2022'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/ScenariosBesideFilesInput'
                  examples:
                  - {}
                economy.file: {type: string, format: binary, description: 'A table, or DNB''s workbook or CSV, zipped
                    or not, sent as the part `economy.file`. Dutch: scenarioset.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Scenarios'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            application/x-ndjson:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/batch/solvency-test:
    post:
      operationId: batch-solvency-test
      tags: [Batches]
      summary: Many funds, checked against what they reported (validatie van rapportages)
      description: Takes up to 1,000,000 rows, and says for each which reported figures differ, by how much and
        probably why. An invalid row has its own errors and stops no other. In NDJSON the last line is the summary.
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, ndjson, csv, xlsx, html]
        description: The form of the answer. It wins over the Accept header.
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: flat_rate
        in: query
        schema: {type: number, minimum: -0.2, maximum: 0.5}
        description: 'One annual rate, for rows without a curve. Dutch: vaste rekenrente.'
      - name: rules
        in: query
        schema:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
        description: 'The rule set of rows that give neither rules nor a date. Dutch: regelgeving.'
      - name: valuation_date
        in: query
        schema: {type: string, format: date}
        description: 'The date of rows that give none. Dutch: waarderingsdatum.'
      - name: tolerance
        in: query
        schema: {type: number, minimum: 0.0, exclusiveMaximum: 1}
        description: 'An amount agrees within this share of the total; 0.0001 by default. Dutch: tolerantie.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              properties:
                submissions:
                  type: array
                  items: {$ref: '#/components/schemas/SubmissionInput'}
                  minItems: 1
                  maxItems: 1000000
              allOf:
              - anyOf:
                - type: array
                  items: {$ref: '#/components/schemas/SubmissionInput'}
                  minItems: 1
                  maxItems: 1000000
                - type: object
                  properties:
                    submissions:
                      type: array
                      items: {$ref: '#/components/schemas/SubmissionInput'}
                      minItems: 1
                      maxItems: 1000000
                  required: [submissions]
                  additionalProperties: false
            examples:
              batch-submissions: {$ref: '#/components/examples/batch-submissions'}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary, description: 'The submissions: a JSON list, NDJSON, CSV or
                    a workbook.'}
                mapping: {type: string, format: binary, description: 'What the file''s own headers and labels mean,
                    as JSON or a table.'}
                curve.zero_rates: {type: string, format: binary, description: The curve of rows that give none.}
              required: [file]
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file itself: NDJSON, CSV or a workbook, whatever
                its Content-Type.'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/Validation'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                  required: [warnings]
            application/x-ndjson:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
            text/html:
              schema: {type: string}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/contracts/variable-annuity:
    post:
      operationId: contracts-variable-annuity
      tags: [Other contracts]
      summary: A variable annuity (variabele uitkering)
      description: The first payment, and by year the later ones with their percentiles, the equity share, the recovery
        capacity and the fixed decline, for one person or a pool. Netspar Design Paper 86 (2017).
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, html, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: decimal
        in: query
        schema:
          type: string
          enum: [comma, point]
        description: The decimal mark of files, where their cells leave it open.
      - name: rates
        in: query
        schema:
          type: string
          enum: [percent, fraction]
        description: The unit of rates in files that do not say so.
      - name: sheet
        in: query
        schema: {type: string, maxLength: 1000}
        description: The sheet to read, where a workbook has several.
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      - name: report
        in: query
        schema: {type: boolean}
        description: 'Adds `report` to a JSON result, or to NDJSON''s last line: the HTML report of that same run.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/VariableAnnuityInput'}
            examples:
              contracts-annuity-figure-3: {$ref: '#/components/examples/contracts-annuity-figure-3'}
          multipart/form-data:
            schema:
              type: object
              description: '`request` holds the JSON. Any other part fills the field that its dotted name points
                at.'
              properties:
                request:
                  $ref: '#/components/schemas/VariableAnnuityBesideFilesInput'
                  examples:
                  - {}
                mortality: {type: string, format: binary, description: 'A name, or tables. `gbm-gbv-1995-2000` by
                    default, which is too old for today. Dutch: sterftegrondslagen.'}
                mortality.men: {type: string, format: binary, description: 'The table for men. Dutch: mannen.'}
                mortality.women: {type: string, format: binary, description: 'The table for women. Dutch: vrouwen.'}
                mortality.experience_factors: {type: string, format: binary, description: 'Factors on qx: a number,
                    a list from age 0, or an object by age, linear in between. For both sexes, or under `men` and
                    `women`. Dutch: ervaringssterfte.'}
                mapping: {type: string, format: binary, description: 'What the files'' own headers and labels mean.
                    Dutch: vertaaltabel.'}
            encoding:
              request: {contentType: application/json}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/VariableAnnuity'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    reconciliation:
                      type: array
                      items: {$ref: '#/components/schemas/Reconciliation'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                    report: {type: string, description: 'With `report`: the HTML report.'}
                  required: [warnings]
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/contracts/value-based:
    post:
      operationId: contracts-value-based
      tags: [Other contracts]
      summary: A contract's balance sheet at market value (marktwaardebalans)
      description: The current, combi or soft real contract, with its options priced. It can solve for the equity
        share, the indexation or the cap. Broeders and Rijsbergen (2011).
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ValueBasedInput'}
            examples:
              contracts-value-table-1: {$ref: '#/components/examples/contracts-value-table-1'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/MarketValueSheet'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/contracts/linear-rule:
    post:
      operationId: contracts-linear-rule
      tags: [Other contracts]
      summary: A linear rule for equity, premium and benefit (lineaire aanpassingsregel)
      description: Today's decisions, their long-run distribution, the continuity test, and on request simulated
        paths. Van Ewijk and Teulings (2007).
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xlsx]
        description: The form of the answer. It wins over the Accept header.
      - name: explain
        in: query
        schema: {type: boolean}
        description: 'Adds `explanation`: each step with its formula, inputs, result and source.'
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: '`nl` gives Dutch terms and numbers, and CSV for Dutch Excel.'
      - name: table
        in: query
        schema: {type: string, maxLength: 1000}
        description: 'For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all.'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LinearRuleInput'}
            examples:
              contracts-linear-rule: {$ref: '#/components/examples/contracts-linear-rule'}
      responses:
        '200':
          description: The result, in the format that was asked for
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/RuleAssessment'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                    explanation:
                      type: array
                      items: {$ref: '#/components/schemas/Step'}
                  required: [warnings]
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Problem400'}
        '401': {$ref: '#/components/responses/Problem401'}
        '413': {$ref: '#/components/responses/Problem413'}
        '415': {$ref: '#/components/responses/Problem415'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
  /v1/template.xlsx:
    get:
      operationId: template
      tags: [Solvency test]
      summary: A workbook to fill in and send as the request (sjabloon)
      responses:
        '200':
          description: A workbook to fill in and send as the request (sjabloon)
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
            application/octet-stream:
              schema: {type: string, format: binary}
        '401': {$ref: '#/components/responses/Problem401'}
        '422': {$ref: '#/components/responses/Problem422'}
      parameters:
      - name: locale
        in: query
        schema:
          type: string
          enum: [en, nl]
        description: The language of its sheets, labels and notes; English by default.
  /v1/rules:
    get:
      operationId: rules
      tags: [Rules]
      summary: The rule sets and timelines
      responses:
        '200':
          description: The rule sets and timelines
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/RuleIndex'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                  required: [warnings]
        '401': {$ref: '#/components/responses/Problem401'}
        '422': {$ref: '#/components/responses/Problem422'}
  /v1/rules/{id}:
    get:
      operationId: rules-by-id
      tags: [Rules]
      summary: Every parameter with its source
      responses:
        '200':
          description: Every parameter with its source
          content:
            application/json:
              schema:
                allOf:
                - {$ref: '#/components/schemas/RuleSet'}
                - type: object
                  properties:
                    warnings:
                      type: array
                      items: {$ref: '#/components/schemas/Notice'}
                  required: [warnings]
        '401': {$ref: '#/components/responses/Problem401'}
        '404': {$ref: '#/components/responses/Problem404'}
        '422': {$ref: '#/components/responses/Problem422'}
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015, conversion-2023, dnb-2005, dnb-2012, dnb-2015, dnb-2021, dnb-2022,
            dnb-2023, developed-markets-2004, developed-markets-2010, developed-markets-2013, recovery-exceptions,
            parameters-2015, parameters-2020, parameters-2023, transition, smoothing-2016, smoothing-2019, wvp-2016]
  /health:
    get:
      operationId: health
      tags: [Service]
      summary: Whether the service is up
      responses:
        '200':
          description: Whether the service is up
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        '422': {$ref: '#/components/responses/Problem422'}
      security: []
  /ready:
    get:
      operationId: ready
      tags: [Service]
      summary: Whether it can do all its work
      responses:
        '200':
          description: Whether it can do all its work
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        '422': {$ref: '#/components/responses/Problem422'}
        '503': {$ref: '#/components/responses/Problem503'}
      security: []
  /metrics:
    get:
      operationId: metrics
      tags: [Service]
      summary: Prometheus metrics
      responses:
        '200':
          description: Prometheus metrics
          content:
            text/plain:
              schema: {type: string}
        '401': {$ref: '#/components/responses/Problem401'}
        '422': {$ref: '#/components/responses/Problem422'}
components:
  examples:
    fund:
      value:
        id: Example fund (made up; EUR million)
        valuation_date: '2026-09-30'
        curve:
          zero_rates: [0.03368, 0.03535, 0.03571, 0.03588, 0.03598, 0.03607, 0.03625, 0.03645, 0.03672, 0.03693,
            0.03715, 0.03733, 0.03745, 0.03756, 0.03765, 0.03752, 0.0374, 0.0373, 0.03721, 0.03713, 0.03685, 0.03659,
            0.03636, 0.03614, 0.03594, 0.03563, 0.03535, 0.03508, 0.03483, 0.0346, 0.03424, 0.03391, 0.0336, 0.03331,
            0.03303, 0.03277, 0.03252, 0.03229, 0.03207, 0.03186, 0.0315, 0.03116, 0.03083, 0.03052, 0.03022, 0.02994,
            0.02967, 0.02941, 0.02916, 0.02892, 0.02875, 0.02859, 0.02844, 0.02829, 0.02815, 0.02801, 0.02788, 0.02775,
            0.02763, 0.02751, 0.02739, 0.02728, 0.02717, 0.02706, 0.02696, 0.02686, 0.02677, 0.02667, 0.02658, 0.0265,
            0.02641, 0.02633, 0.02625, 0.02617, 0.02609, 0.02602, 0.02595, 0.02588, 0.02581, 0.02574, 0.02567, 0.02561,
            0.02555, 0.02549, 0.02543, 0.02537, 0.02531, 0.02526, 0.0252, 0.02515, 0.0251, 0.02505, 0.025, 0.02495,
            0.0249, 0.02486, 0.02481, 0.02477, 0.02472, 0.02468]
        liabilities:
          cash_flows: [123.1, 131.4, 139.7, 147.9, 155.8, 163.4, 170.6, 177.3, 183.4, 188.9, 193.7, 197.7, 200.9,
            203.1, 204.5, 205.0, 204.6, 203.6, 201.8, 199.4, 196.3, 192.6, 188.3, 183.4, 178.1, 172.3, 166.2, 159.7,
            152.9, 145.9, 138.7, 131.4, 124.1, 116.8, 109.5, 102.4, 95.3, 88.5, 81.8, 75.4, 69.3, 63.4, 57.8, 52.6,
            47.6, 43.0, 38.7, 34.6, 31.0, 27.6, 24.4, 21.6, 19.0, 16.7, 14.6, 12.7, 11.1, 9.6, 8.3, 7.1, 6.1, 5.2,
            4.4, 3.8, 3.2, 2.7, 2.2, 1.9, 1.6, 1.3, 1.1, 0.9, 0.7, 0.6, 0.5]
        assets:
        - {name: 'World equity, dollar', class: equity_developed, value: 720, currency: USD, currency_hedge: 0.5}
        - {name: European equity, class: equity_developed, value: 380, tracking_error: 0.015, expense_ratio: 0.003}
        - {name: Japanese equity, class: equity_developed, value: 85, currency: JPY}
        - {name: Emerging equity, class: equity_emerging, value: 190, currency: CNY}
        - {name: Private equity, class: private_equity, value: 135, currency: USD, currency_hedge: 0.5}
        - {name: Dutch housing funds, class: unlisted_property, value: 360, loan_to_value: 0.15}
        - {name: Commodity index, class: commodities, value: 70}
        - {name: Dutch and German state, class: government_bonds, value: 1150, duration: 15.5, rating: AAA}
        - {name: French and Belgian state, class: government_bonds, value: 280, duration: 12, rating: AA-}
        - {name: Investment-grade credit, class: credit, value: 520, duration: 5.8, rating: A}
        - {name: High yield, class: credit, value: 120, duration: 3.4, rating: BB}
        - {name: Dutch mortgages, class: mortgages, value: 390, duration: 7.5, rating: AA}
        - {name: Receiver swap, class: interest_rate_swap, notional: 750, maturity: 30, fixed_rate: 0.031}
        - {name: Cash and collateral, class: cash, value: 160}
        strategic:
          assets:
          - {class: equity_developed, value: 25}
          - {class: equity_emerging, value: 4}
          - {class: private_equity, value: 3}
          - {class: unlisted_property, value: 8, loan_to_value: 0.15}
          - {class: commodities, value: 2}
          - {class: government_bonds, value: 26, duration: 15}
          - {class: government_bonds, value: 6, duration: 12, rating: AA}
          - {class: credit, value: 12, duration: 5.8, rating: A}
          - {class: credit, value: 3, duration: 3.4, rating: BB}
          - {class: mortgages, value: 9, duration: 7.5, rating: AA}
          - {class: cash, value: 2}
          currency_exposures: {USD: 9.5, JPY: 2, CNY: 4}
          interest_rate_hedge: 0.7
        insurance_risk: {share: 0.032}
        indexation: {type: conditional, inflation: 0.02}
        minimum_own_funds: {capital_at_risk: 2400, disability: 1.5}
        coverage_ratio_history: [1.196, 1.203, 1.211, 1.224, 1.218, 1.207, 1.215, 1.229, 1.236, 1.231, 1.24]
    aggregate:
      value:
        rules: ftk-2015
        components: {s1: 140, s2: 520, s3: 135, s4: 30, s5: 85, s6: 115, s10: 12}
        rate_scenario: down
    term-structure:
      value:
        valuation_date: '2026-09-30'
        curve:
          swap_rates: {'1': 0.03368, '2': 0.03532, '3': 0.03568, '4': 0.03585, '5': 0.03595, '6': 0.03603, '7': 0.0362,
            '8': 0.03638, '9': 0.03662, '10': 0.0368, '12': 0.03715, '15': 0.03743, '20': 0.03709, '25': 0.03628,
            '30': 0.0354, '40': 0.03365, '50': 0.03186}
    curve-fit:
      value:
        model: nelson-siegel
        zero_rates: {'1': 0.03368, '2': 0.03535, '3': 0.03571, '5': 0.03598, '7': 0.03625, '10': 0.03693, '15': 0.03765,
          '20': 0.03713, '25': 0.03594, '30': 0.0346, '40': 0.03186, '50': 0.02892}
    conversion:
      value:
        valuation_date: '2027-01-01'
        curve: {flat_rate: 0.03}
        assets: 1200000000
        set_aside: {own_funds: 19000000, reserve: 50000000, compensation: 25000000}
        spreading_period: 10
        mortality:
          name: gbm-gbv-1995-2000
          age_setback: {men: 5, women: 3}
        timing: advance
        frequency: 12
        pension_age: 68
        partner_age_gap: 3
        partner_share: 0.85
        cost_loading: 0.02
        members:
        - {status: active, sex: female, age: 30, old_age_pension: 3000, partner_pension: 2100, count: 900}
        - {status: active, sex: male, age: 45, old_age_pension: 11000, partner_pension: 7700, count: 1200}
        - {status: deferred, sex: female, age: 55, old_age_pension: 4000, partner_pension: 2800, count: 2000}
        - {status: active, sex: male, age: 62, old_age_pension: 21000, partner_pension: 14700, count: 900}
        - {status: retired, sex: female, age: 70, old_age_pension: 14000, partner_pension: 9800, count: 1500}
        - {status: retired, sex: male, age: 80, old_age_pension: 18000, partner_pension: 12600, count: 1100}
        - {status: survivor, sex: female, age: 90, partner_pension: 9000, count: 600}
    annuity-factors:
      value:
        curve: {flat_rate: 0.04}
        mortality: gbm-gbv-1995-2000
        valuation_date: '2006-01-01'
        timing: continuous
        frequency: 1
        pension_age: 65
        partner_age_gap: 3
        partner_share: 1
        lives:
        - {sex: male, age: 65}
        - {sex: female, age: 65}
        - {sex: male, age: 35}
    liabilities:
      value:
        valuation_date: '2026-09-30'
        curve:
          zero_rates: {'1': 0.0337, '5': 0.036, '10': 0.0369, '20': 0.0371, '30': 0.0346, '50': 0.0289}
        inflation: 0.02
        mortality:
          name: gbm-gbv-1995-2000
          age_setback: {men: 5, women: 3}
        timing: continuous
        frequency: 1
        pension_age: 68
        partner_age_gap: 3
        partner_share: {'18': 0, '35': 0.85, '67': 0.85, '68': 1}
        cost_loading: 0.02
        members:
        - {status: active, sex: female, age: 30, count: 400, old_age_pension: 2000, partner_pension: 1400, salary: 42000}
        - {status: active, sex: male, age: 42, count: 500, old_age_pension: 7500, partner_pension: 5250, salary: 54000}
        - {status: active, sex: female, age: 55, count: 350, old_age_pension: 14000, partner_pension: 9800, salary: 58000}
        - {status: deferred, sex: male, age: 50, count: 900, old_age_pension: 3000, partner_pension: 2100}
        - {status: retired, sex: male, age: 72, count: 450, old_age_pension: 15000, partner_pension: 10500}
        - {status: retired, sex: female, age: 80, count: 200, old_age_pension: 9000, partner_pension: 6300}
        - {status: survivor, sex: female, age: 82, count: 150, partner_pension: 8400}
    monte-carlo-two-mixes:
      value:
        seed: 1
        scenarios: 1000
        years: 15
        rules: ftk-2015
        economy: {model: lognormal, rate: 0.03, inflation: 0.02, equity_return: 0.07, equity_volatility: 0.2}
        fund:
          cash_flows: [30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 40, 40, 40, 40, 40, 39, 38, 37, 36, 35, 34, 33,
            32, 31, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 3, 2, 2, 1, 1, 1]
          coverage_ratio: 1.2
          insurance_risk: {share: 0.03}
        policy:
          investment:
            mix: {equity_developed: 0.5, government_bonds: 0.5}
            bond_duration: 10
          indexation: {rule: ladder, lower: 1.1, upper: 1.3}
        variants:
        - {name: as is}
        - name: careful
          policy:
            investment:
              mix: {equity_developed: 0.2, government_bonds: 0.8}
    premium:
      value:
        id: Example fund (made up; EUR)
        valuation_date: '2026-09-30'
        curve:
          zero_rates: {'1': 0.0337, '5': 0.036, '10': 0.0369, '20': 0.0371, '30': 0.0346, '50': 0.0289}
        liabilities:
          mortality:
            name: gbm-gbv-1995-2000
            age_setback: {men: 5, women: 3}
          timing: continuous
          frequency: 1
          pension_age: 68
          partner_age_gap: 3
          partner_share: {'18': 0, '35': 0.85, '67': 0.85, '68': 1}
          cost_loading: 0.02
          members:
          - {status: active, sex: female, age: 30, count: 400, old_age_pension: 2000, partner_pension: 1400, salary: 42000}
          - {status: active, sex: male, age: 42, count: 500, old_age_pension: 7500, partner_pension: 5250, salary: 54000}
          - {status: active, sex: female, age: 55, count: 350, old_age_pension: 14000, partner_pension: 9800, salary: 58000}
          - {status: deferred, sex: male, age: 50, count: 900, old_age_pension: 3000, partner_pension: 2100}
          - {status: retired, sex: male, age: 72, count: 450, old_age_pension: 15000, partner_pension: 10500}
          - {status: retired, sex: female, age: 80, count: 200, old_age_pension: 9000, partner_pension: 6300}
          - {status: survivor, sex: female, age: 82, count: 150, partner_pension: 8400}
        assets:
        - {class: equity_developed, value: 91700000}
        - {class: government_bonds, value: 117900000, duration: 15}
        - {class: credit, value: 52400000, duration: 6, rating: A}
        insurance_risk: {share: 0.03}
        minimum_own_funds: {share: 0.042}
        indexation:
          type: conditional
          inflation: 0.02
          inflation_forecast: [0.024, 0.022]
        coverage_ratio_history: [1.24, 1.235, 1.24, 1.23, 1.225, 1.22, 1.215, 1.22, 1.21, 1.215, 1.22]
        accrual: {rate: 0.0175, franchise: 18000, partner_pension: 0.7}
        costs: {share_of_payroll: 0.005}
        ambition: 0.4
        damping: {method: expected_return}
        missed_indexation: 0.08
        unrestored_cuts: 0
    indexation:
      value:
        id: Example fund (made up; EUR million)
        valuation_date: '2026-09-30'
        curve:
          zero_rates: {'1': 0.0337, '5': 0.036, '10': 0.0369, '20': 0.0371, '30': 0.0346, '50': 0.0289}
        liabilities:
          cash_flows: [46.2, 48.3, 50.3, 52.1, 53.9, 55.5, 56.9, 58.2, 59.4, 60.3, 61.0, 61.6, 61.9, 62.0, 61.9,
            61.6, 61.0, 60.3, 59.4, 58.2, 56.9, 55.5, 53.9, 52.1, 50.3, 48.3, 46.2, 44.1, 42.0, 39.8, 37.5, 35.3,
            33.1, 31.0, 28.8, 26.8, 24.7, 22.8, 20.9, 19.2, 17.5, 15.9, 14.4, 13.0, 11.7, 10.5, 9.4, 8.3, 7.4, 6.5,
            5.8, 5.1, 4.4, 3.9, 3.3, 2.9, 2.5, 2.2, 1.8, 1.6]
        assets:
        - {class: equity_developed, value: 504}
        - {class: government_bonds, value: 648, duration: 15}
        - {class: credit, value: 288, duration: 6, rating: A}
        insurance_risk: {share: 0.03}
        minimum_own_funds: {share: 0.042}
        indexation:
          type: conditional
          inflation: 0.02
          inflation_forecast: [0.024, 0.022]
        coverage_ratio_history: [1.27, 1.265, 1.27, 1.26, 1.255, 1.25, 1.245, 1.25, 1.24, 1.245, 1.25]
        realised_inflation: 0.033
        missed_indexation: 0.08
    recovery-plan:
      value:
        id: Example fund in deficit (made up; EUR million)
        valuation_date: '2026-09-30'
        curve:
          zero_rates: {'1': 0.0337, '5': 0.036, '10': 0.0369, '20': 0.0371, '30': 0.0346, '50': 0.0289}
        liabilities:
          cash_flows: [46.2, 48.3, 50.3, 52.1, 53.9, 55.5, 56.9, 58.2, 59.4, 60.3, 61.0, 61.6, 61.9, 62.0, 61.9,
            61.6, 61.0, 60.3, 59.4, 58.2, 56.9, 55.5, 53.9, 52.1, 50.3, 48.3, 46.2, 44.1, 42.0, 39.8, 37.5, 35.3,
            33.1, 31.0, 28.8, 26.8, 24.7, 22.8, 20.9, 19.2, 17.5, 15.9, 14.4, 13.0, 11.7, 10.5, 9.4, 8.3, 7.4, 6.5,
            5.8, 5.1, 4.4, 3.9, 3.3, 2.9, 2.5, 2.2, 1.8, 1.6]
        assets:
        - {class: equity_developed, value: 371}
        - {class: government_bonds, value: 477, duration: 15}
        - {class: credit, value: 212, duration: 6, rating: A}
        insurance_risk: {share: 0.03}
        minimum_own_funds: {share: 0.042}
        indexation:
          type: conditional
          inflation: 0.02
          inflation_forecast: [0.024, 0.022]
        coverage_ratio_history: [0.99, 0.985, 0.99, 0.98, 0.975, 0.97, 0.965, 0.97, 0.96, 0.965, 0.97]
        premium: 27
        accrual:
          cash_flows: [0.04, 0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.18, 0.22, 0.26, 0.3, 0.36, 0.41, 0.48, 0.55, 0.63,
            0.71, 0.79, 0.88, 0.97, 1.06, 1.15, 1.24, 1.32, 1.4, 1.48, 1.54, 1.6, 1.64, 1.67, 1.69, 1.7, 1.69, 1.67,
            1.64, 1.6, 1.54, 1.48, 1.4, 1.32, 1.24, 1.15, 1.06, 0.97, 0.88, 0.79, 0.71, 0.63, 0.55, 0.48, 0.41,
            0.36, 0.3, 0.26, 0.22, 0.18, 0.15, 0.12, 0.1, 0.08]
        payroll_growth: 0.024
        years_below_minimum: 1
    scenarios-cp2022:
      value:
        seed: 1
        scenarios: 1000
        years: 20
        economy:
          model: cp2022
          quarter: 2024q1
          curve:
            zero_rates: {'1': 0.024, '5': 0.026, '10': 0.029, '20': 0.031, '30': 0.03, '50': 0.027}
          inflation_forecast: [0.027, 0.023]
          equity_costs: 0.002
          real_wage_growth: 0.004
    batch-submissions:
      value:
      - id: Den Butter's example
        rules: ftk-2004
        curve: {flat_rate: 0.04}
        liabilities: {value: 100000, duration: 16}
        assets:
        - {class: equity_developed, value: 26000}
        - {class: government_bonds, value: 91000, duration: 5}
        - {class: unlisted_property, value: 13000}
        currency_exposures: {USD: 26000}
        insurance_risk: {members: 8}
        reported: {required_own_funds: 19707.92, coverage_ratio: 1.3, status: sufficient}
      - id: The same, without iterating
        rules: ftk-2004
        curve: {flat_rate: 0.04}
        liabilities: {value: 100000, duration: 16}
        assets:
        - {class: equity_developed, value: 26000}
        - {class: government_bonds, value: 91000, duration: 5}
        - {class: unlisted_property, value: 13000}
        currency_exposures: {USD: 26000}
        insurance_risk: {members: 8}
        reported: {s1: 9350.91, s2: 8450, s3: 5200, s6: 10606.6, required_own_funds: 20027.52}
      - id: Components alone (made up)
        valuation_date: '2024-12-31'
        reported: {s1: 60, s2: 220, s3: 70, s5: 75, s6: 40, diversification: -157.1, total: 307.9}
      - id: A rate in percent (made up)
        valuation_date: '2024-12-31'
        curve: {flat_rate: 2.5}
        liabilities: {value: 800, duration: 19}
        assets:
        - {class: cash, value: 900}
    contracts-annuity-figure-3:
      value: {capital: 100000, payments: 20, rate: 0.01, equity_premium: 0.04, volatility: 0.2, compounding: continuous,
        exposure: 0.35, smoothing_years: 10, decline: maximum_by_horizon, valuation_date: '2026-09-30', smoothing: linear,
        investment_policy: sustainable}
    contracts-value-table-1:
      value: {contract: current, rate: 0.04, horizon: 15, equity_share: 0.5, equity_return: 0.08, volatility: 0.25,
        indexation: 0.03, confidence: 0.975}
    contracts-linear-rule:
      value: {surplus: 0.05, surplus_floor: 0, intrinsic_value: 0, equity_multiplier: 1, adjustment_rate: 3, base_premium: 0.15,
        catch_up_premium: 0.1, minimum_benefit: 0.6, premium_income_ratio: 0.05, equity_premium: 0.03, volatility: 0.18,
        real_rate: 0.02}
  schemas:
    BalanceSheetInput:
      type: object
      description: A fund on one date. Amounts are in any one unit; rates, shares and ratios are fractions.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [assets, liabilities]
    PositionInput:
      type: object
      description: One holding. Beyond `value`, `name` and the currency, each class takes its own fields.
      properties:
        class:
          type: string
          enum: [equity_developed, equity_emerging, listed_property, private_equity, hedge_funds, infrastructure,
            unlisted_property, commodities, government_bonds, inflation_linked_bonds, credit, mortgages, interest_rate_swap,
            inflation_swap, currency_forward, derivative, cash, other]
          description: 'The asset class. Dutch: beleggingscategorie.'
        value: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'The market value, with accrued
            interest. Optional for a swap, a forward, an exposure, and a bond with cash flows or a nominal. Debts
            are negative, as `other`. Dutch: marktwaarde.'}
        exposure: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'The amount that takes the class''s
            shock, where that is not the value: of a future, a total return swap or an option''s delta. Negative
            if short. Currency risk stays on the value. Dutch: blootstelling.'}
        name: {type: string, maxLength: 1000, description: 'Free text. Dutch: naam.'}
        currency: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$', description: 'The currency
            that it is exposed to; EUR by default. Dutch: valuta.'}
        currency_hedge: {type: number, minimum: 0.0, maximum: 2, description: 'The share of that exposure that is
            hedged; 0 by default. Dutch: valuta-afdekking.'}
        tracking_error: {type: number, minimum: 0.0, maximum: 0.5, description: 'Listed equity and property: the
            tracking error, for S10. Dutch: tracking error.'}
        expense_ratio: {type: number, minimum: 0.0, maximum: 0.1, description: 'With a tracking error: the yearly
            costs, for S10. Dutch: kostenratio.'}
        loan_to_value: {type: number, minimum: 0.0, exclusiveMaximum: 1, description: 'Unlisted property: the share
            that is borrowed. Dutch: vreemd vermogen.'}
        indirect: {type: boolean, description: 'Unlisted property: held through a fund, which counts under `ftk-2007`.
            Dutch: indirect vastgoed.'}
        duration: {type: number, minimum: 0, maximum: 150, description: 'Bonds: in years. The value counts as one
            payment then. Dutch: duratie.'}
        modified_duration: {type: number, minimum: 0, maximum: 100, description: 'Bonds: the modified or effective
            duration, instead. It is also the spread duration, unless that is given. Dutch: modified duration.'}
        coupon: {type: number, minimum: 0, maximum: 0.5, description: 'Bonds: the yearly coupon. With `maturity`
            or `end_date` it gives the cash flows. Dutch: coupon.'}
        nominal: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'With a coupon: what is redeemed, in
            the unit of the value. Without it, the cash flows are scaled to the value. Dutch: nominale waarde.'}
        frequency:
          type: integer
          enum: [1, 2, 4, 12]
          description: 'With a coupon: 1, 2, 4 or 12 payments a year; 1 by default. Dutch: couponfrequentie.'
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'Bonds: coupons and redemption, instead of a duration. Dutch: kasstromen.'
        rating:
          oneOf:
          - type: string
            examples: [AAA, AA+, Baa2, NR]
          - type: object
            propertyNames: {type: string, maxLength: 1000}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
          description: 'Bonds: a rating, or shares such as {"AAA": 0.3, "A": 0.7}. By default a government bond
            in euros is AAA, and all else unrated. Dutch: kredietwaardigheid.'
        european: {type: boolean, description: 'Government bonds: whether the issuer is European; by default, whether
            the currency is. European AAA bonds carry no credit risk. Dutch: Europees.'}
        spread: {type: number, minimum: -0.2, maximum: 0.5, description: 'Bonds: the spread over the zero curve.
            Dutch: creditspread.'}
        spread_duration: {type: number, minimum: 0, maximum: 150, description: 'Bonds without cash flows: the duration
            by default. Dutch: spreadduratie.'}
        notional: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'Positive for a swap that receives
            fixed, an inflation swap that receives inflation, and a forward that buys its currency. In the unit
            of the values. Dutch: hoofdsom.'}
        maturity: {type: number, exclusiveMinimum: 0, maximum: 150, description: 'Swaps, and bonds with a coupon:
            the years left. Dutch: looptijd.'}
        end_date: {type: string, format: date, description: 'Instead of `maturity`; it needs the valuation date.
            Dutch: einddatum.'}
        fixed_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'Swaps: the par rate by default. Inflation
            swaps: the agreed inflation. Dutch: vaste rente.'}
        changes:
          type: object
          propertyNames:
            type: string
            enum: [rate_up, rate_down, equity_developed, equity_emerging, listed_property, private_equity, unlisted_property,
              commodities]
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Derivatives: the change in value in each scenario, from the fund''s own pricer. Dutch: waardeverandering.'
      additionalProperties: false
      required: [class]
    CurveInput:
      type: object
      description: One of `flat_rate`, `zero_rates`, `swap_rates` and `name`.
      properties:
        flat_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'One annual rate for all maturities.
            Dutch: vaste rekenrente.'}
        zero_rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Annual zero rates by maturity, used as given. Dutch: zerorente.'
        swap_rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Par swap rates with annual coupons, at whole years. Dutch: swaprente.'
        name: {type: string, maxLength: 1000, description: 'Zero rates in the operator''s FTK_DATA_DIR; the valuation
            date picks its own. Dutch: naam.'}
        method:
          type: string
          enum: [dnb-2005, dnb-2015, dnb-2019, dnb-2021, dnb-2023]
          description: 'How the curve is extended. For swap rates the date selects it. Dutch: UFR-methode.'
        ufr: {type: number, minimum: -0.2, maximum: 0.5, description: 'The ultimate forward rate, annual, for `dnb-2015`
            and `dnb-2019`. Dutch: UFR.'}
        llfr: {type: number, minimum: -0.2, maximum: 0.5, description: 'The last liquid forward rate, continuous;
            it overrides the computed one. Dutch: LLFR.'}
        ufr_2015: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the UFR of its `dnb-2015`
            part. Dutch: UFR.'}
        llfr_2015: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the LLFR of its `dnb-2015`
            part. Dutch: LLFR.'}
        ufr_2019: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the UFR of its `dnb-2019`
            part. Dutch: UFR.'}
        llfr_2019: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the LLFR of its `dnb-2019`
            part. Dutch: LLFR.'}
      additionalProperties: false
      if: {type: object}
      then:
        oneOf:
        - required: [flat_rate]
        - required: [zero_rates]
        - required: [swap_rates]
        - required: [name]
    LiabilitiesInput:
      type: object
      description: A value with a duration; or cash flows, or members with their basis, which a value scales.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        value: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The provisions at the fund''s
            risk. Cash flows are scaled to it. Dutch: technische voorzieningen.'}
        duration: {type: number, minimum: 0, maximum: 150, description: 'In years. The value counts as one payment
            then. Dutch: duratie.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits, before indexation. Dutch: uitkeringskasstromen.'
        curve: {$ref: '#/components/schemas/CurveInput', description: 'With members: the balance sheet''s, repeated.
            Dutch: rentetermijnstructuur.'}
        valuation_date: {type: string, format: date, description: 'With members: the balance sheet''s, repeated.
            Dutch: waarderingsdatum.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'With members: the balance sheet''s
            `indexation.inflation`, repeated. Dutch: verwachte inflatie.'}
      additionalProperties: false
    MortalityInput:
      type: object
      description: A `name`, or `men` and `women`. The setback comes first; the experience factors go by actual
        age.
      properties:
        name: {type: string, maxLength: 1000, description: '`gbm-gbv-1995-2000`, or a table in the operator''s FTK_DATA_DIR.
            Dutch: overlevingstafel.'}
        men: {$ref: '#/components/schemas/LifeTableInput', description: 'The table for men. Dutch: mannen.'}
        women: {$ref: '#/components/schemas/LifeTableInput', description: 'The table for women. Dutch: vrouwen.'}
        age_setback:
          anyOf:
          - {type: integer, minimum: -15, maximum: 15}
          - type: object
            propertyNames:
              type: string
              enum: [men, women]
            additionalProperties: {type: integer, minimum: -15, maximum: 15}
            required: [men, women]
          description: 'People die as if this many years younger. One number, or one each for `men` and `women`.
            Dutch: leeftijdsterugstelling.'
        experience_factors:
          anyOf:
          - oneOf:
            - {type: number, minimum: 0, maximum: 10}
            - type: array
              items: {type: number, minimum: 0, maximum: 10}
              minItems: 1
              maxItems: 200
            - type: object
              propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
              additionalProperties: {type: number, minimum: 0, maximum: 10}
              minProperties: 1
          - type: object
            propertyNames:
              type: string
              enum: [men, women]
            additionalProperties:
              oneOf:
              - {type: number, minimum: 0, maximum: 10}
              - type: array
                items: {type: number, minimum: 0, maximum: 10}
                minItems: 1
                maxItems: 200
              - type: object
                propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
                additionalProperties: {type: number, minimum: 0, maximum: 10}
                minProperties: 1
            required: [men, women]
          description: 'Factors on qx: a number, a list from age 0, or an object by age, linear in between. For
            both sexes, or under `men` and `women`. Dutch: ervaringssterfte.'
      additionalProperties: false
      if: {type: object}
      then:
        oneOf:
        - required: [name]
        - required: [men, women]
    LifeTableInput:
      type: object
      description: One sex's table, as `lx` or as `qx`. Nobody outlives its last age.
      properties:
        lx:
          oneOf:
          - type: array
            items: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^((19|2[0-3])[0-9]{2})$'}
            additionalProperties:
              type: array
              items: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
              minItems: 1
              maxItems: 200
            minProperties: 1
          description: 'Survivors. From age 0: a list, or an object with one for each calendar year. Dutch: aantal
            levenden.'
        qx:
          oneOf:
          - type: array
            items: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^((19|2[0-3])[0-9]{2})$'}
            additionalProperties:
              type: array
              items: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
              minItems: 1
              maxItems: 200
            minProperties: 1
          description: 'Chances of death within a year. From age 0: a list, or an object with one for each calendar
            year. Dutch: sterftekansen.'
      additionalProperties: false
      if: {type: object}
      then:
        oneOf:
        - required: [lx]
        - required: [qx]
    MemberInput:
      type: object
      description: A member, or `count` alike; or with `kind` and `amount`, one right. Amounts are a year, per head.
      properties:
        status:
          type: string
          enum: [active, deferred, retired, survivor, disabled, orphan, ex_partner]
          description: 'A `survivor` or an `orphan` draws a pension after a member''s death; an `ex_partner` still
            waits for it. Dutch: actief, slaper, gepensioneerd, nabestaande, arbeidsongeschikt, wees, gewezen partner.'
        sex:
          type: string
          enum: [male, female, unknown]
          description: '`unknown` counts as half of each. Dutch: geslacht.'
        age: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The exact age on the valuation date, in
            years. Give this or `birth_date`. Dutch: leeftijd.'}
        birth_date: {type: string, format: date, description: 'It needs the valuation date. Dutch: geboortedatum.'}
        old_age_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Accrued, or in payment; 0
            by default. Dutch: ouderdomspensioen.'}
        partner_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Payable after the member''s
            death, or a survivor''s own; 0 by default. Dutch: partnerpensioen.'}
        ex_partner_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The same for a former partner.
            Dutch: bijzonder partnerpensioen.'}
        orphan_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An orphan''s own, or payable
            to a child after the member''s death. Dutch: wezenpensioen.'}
        disability_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'In payment, until `end_age`
            or the pension age. Dutch: arbeidsongeschiktheidspensioen.'}
        temporary_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'On the person''s own life,
            until `end_age`. Dutch: tijdelijk ouderdomspensioen.'}
        temporary_partner_pension: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'A partner''s pension
            until that partner''s `end_age`. Dutch: tijdelijk partnerpensioen.'}
        kind:
          type: string
          enum: [old_age, partner, ex_partner, orphan, disability, temporary, temporary_partner]
          description: 'The kind of `amount`, in a row for each right. Dutch: pensioensoort.'
        amount: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'A pension of that kind. Dutch: bedrag.'}
        member_number:
          type: [integer, string]
          minLength: 1
          maxLength: 40
          description: 'Rows with the same number are one person. Dutch: deelnemersnummer.'
        pension_age: {type: number, minimum: 0, maximum: 120.0, description: 'This row''s own; by default that of
            the request. Dutch: pensioenleeftijd.'}
        pension_date: {type: string, format: date, description: 'In place of `pension_age`. Dutch: pensioendatum.'}
        start_age: {type: number, minimum: 0, maximum: 120.0, description: 'Of a `temporary_pension` that has not
            begun; in a row without one, the pension age. Dutch: ingangsleeftijd.'}
        end_age: {type: number, minimum: 0, maximum: 120.0, description: 'Of the row''s temporary pensions. In a
            row without any, it makes its pension temporary. Dutch: eindleeftijd.'}
        end_date: {type: string, format: date, description: 'In place of `end_age`. Dutch: einddatum.'}
        partner_age: {type: number, minimum: 0, maximum: 1.0e+18, description: 'Of a known partner, in place of
            the age gap and the share. Dutch: leeftijd partner.'}
        partner_birth_date: {type: string, format: date, description: 'In place of `partner_age`. Dutch: geboortedatum
            partner.'}
        partner_sex:
          type: string
          enum: [male, female, unknown]
          description: 'By default the other sex. Dutch: geslacht partner.'
        count: {type: number, minimum: 0, maximum: 1000000000.0, description: 'How many such members there are;
            1 by default. Dutch: aantal.'}
        salary: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An active member''s, at full time,
            for the accrual. Dutch: pensioengevend voltijdsalaris.'}
        part_time: {type: number, minimum: 0, maximum: 1.5, description: 'The share of full time that an active
            member works; 1 by default. Dutch: deeltijdfactor.'}
      additionalProperties: false
      required: [status, sex]
    PortfolioInput:
      type: object
      description: Positions, with the currency exposures and the hedge that go with them.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
      additionalProperties: false
      required: [assets]
    OtherProvisionsInput:
      type: object
      description: The provisions that are not at the fund's risk, by the kinds of Besluit FTK art. 11.
      properties:
        reinsured: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Those that an insurer has taken
            over. Dutch: herverzekerde voorzieningen. Default: 0.0.'}
        members_risk: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Those at the members'' risk.
            Dutch: voorzieningen voor risico deelnemers. Default: 0.0.'}
      additionalProperties: false
    OwnComponentsInput:
      type: object
      description: The fund's own amounts. They replace the computed ones, and do not scale with the assets.
      properties:
        s1: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Interest rate risk. Dutch: renterisico.'}
        s2: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Equity and property risk. Dutch: aandelen-
            en vastgoedrisico.'}
        s3: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Currency risk. Dutch: valutarisico.'}
        s4: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Commodity risk. Dutch: grondstoffenrisico.'}
        s5: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Credit risk. Dutch: kredietrisico.'}
        s6: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Insurance risk. Dutch: verzekeringstechnisch
            risico.'}
        s7: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Liquidity risk. Dutch: liquiditeitsrisico.'}
        s8: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Concentration risk. Dutch: concentratierisico.'}
        s9: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Operational risk. Dutch: operationeel risico.'}
        s10: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Active management risk. Dutch: actief
            beheer risico.'}
        rate_scenario:
          type: string
          enum: [down, up]
          description: 'The scenario that S1 comes from; `down` by default. Dutch: rentescenario.'
      additionalProperties: false
    InsuranceRiskInput:
      type: object
      description: One of `amount`, `share` and `members`. With none, S6 is estimated from the members of the liabilities.
      properties:
        amount: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'S6 as the fund sets it. Dutch: bedrag.'}
        share: {type: number, minimum: 0.0, maximum: 1.0, description: 'S6 as a share of the provisions. Dutch:
            aandeel van de voorzieningen.'}
        members: {type: integer, minimum: 1, maximum: 9007199254740992, description: 'The number of members, to
            estimate S6 from. Dutch: aantal deelnemers.'}
        partner_pension: {type: boolean, description: 'Whether they have a partner''s pension; true by default.
            Dutch: partnerpensioen.'}
        average_age: {type: number, minimum: 0, maximum: 120, description: 'Their mean age, which adds the risk
            margin. Dutch: gemiddelde leeftijd.'}
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
      additionalProperties: false
    IndexationInput:
      type: object
      description: How pensions follow prices.
      properties:
        type:
          type: string
          enum: [none, conditional, unconditional]
          description: '`conditional` by default. Unconditional indexation is part of the provisions. Dutch: soort
            toeslagverlening. Default: conditional.'
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The expected yearly inflation, which
            gives the real ratio. Dutch: verwachte inflatie.'}
        inflation_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'The CPB''s forecast of prices for the first years. Dutch: CPB-raming.'
      additionalProperties: false
    MinimumOwnFundsInput:
      type: object
      description: An `amount`, a `share`, or the inputs of Besluit FTK art. 11.
      properties:
        amount: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The minimum as the fund sets it. Dutch:
            bedrag.'}
        share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The minimum as a share of the provisions.
            Dutch: aandeel van de voorzieningen.'}
        reinsured_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of the provisions that
            is reinsured. Dutch: herverzekerd deel.'}
        capital_at_risk: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The capital at risk on death.
            Dutch: risicokapitaal bij overlijden.'}
        capital_at_risk_reinsured_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of it
            that is reinsured. Dutch: herverzekerd risicokapitaal.'}
        administration_costs: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Last year''s net costs
            of the schemes at the members'' risk, if those are fixed for at most five years. Dutch: netto beheerslasten.'}
        disability:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/DisabilityInput'}
          description: 'The fund''s amount for disability, or what it is worked out from. Dutch: arbeidsongeschiktheidsrisico.'
      additionalProperties: false
    DisabilityInput:
      type: object
      description: The inputs of Besluit FTK art. 11 lid 6 and 7.
      properties:
        premiums: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Last year''s premiums for disability,
            with policy costs. Dutch: premies.'}
        claims: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The mean over three years of the gross
            claims and the additions to their provision. Dutch: schaden.'}
        reinsured_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of those claims that
            was reinsured. Dutch: herverzekerd deel.'}
        last_year: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Last year''s minimum for disability.
            Dutch: uitkomst van het afgelopen boekjaar.'}
        claims_provision_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'With `last_year`: the
            net claims provision at the year''s end over that at its start; 1 by default. Dutch: verhouding schadevoorziening.'}
        euros_per_unit: {type: number, minimum: 1, maximum: 1.0e+18, description: 'The unit of the amounts, such
            as 1000000, as the law''s thresholds are in euros; 1 by default. Dutch: eenheid.'}
      additionalProperties: false
      required: [premiums, claims]
    ConventionsInput:
      type: object
      description: The choices that the law leaves open.
      properties:
        infrastructure:
          type: string
          enum: [equity_developed, equity_emerging, listed_property, private_equity, unlisted_property]
          description: 'The class that it counts as; `private_equity` by default. Dutch: infrastructuur.'
        hedge_funds:
          type: string
          enum: [equity_developed, equity_emerging, listed_property, private_equity, unlisted_property]
          description: 'The class that they count as; `private_equity` by default. Dutch: hedgefondsen.'
        credit_loss:
          type: string
          enum: [linear, revalued]
          description: 'S5 of a bond without cash flows: spread duration times the rise, the default, or revalued
            as one payment. Dutch: kredietverlies.'
        indexed_liabilities:
          type: string
          enum: [real_factors, nominal_factors]
          description: 'The rate factors of unconditionally indexed liabilities; the real ones by default. Dutch:
            rentefactoren bij onvoorwaardelijke toeslag.'
        addon:
          type: string
          enum: [inside, after]
          description: 'Whether `partial_model_addon` counts in the iteration, the default, or after it. Dutch:
            opslag.'
        tracking_error_threshold: {type: number, minimum: 0.0, maximum: 0.5, description: 'A lower tracking error
            has no S10; 0 by default. Funds mostly take 0.01. Dutch: drempel tracking error.'}
      additionalProperties: false
    MappingInput:
      type: object
      description: What a fund's own headers and labels mean, for all files of the request. It wins over the vocabulary.
      properties:
        version: {type: integer, minimum: 1, maximum: 1, description: 'The form of this mapping. Dutch: versie.'}
        columns:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties:
            type: [string, 'null']
          description: 'The field for each header; null passes it over. Dutch: kolommen.'
        labels:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties:
            type: object
            propertyNames: {type: string, maxLength: 1000}
            additionalProperties:
              type: [string, number, boolean, object, 'null']
              additionalProperties:
                type: [string, number, boolean]
          description: 'By field, the meaning of each label: a known label, or an object that also fills the fields
            that its row leaves empty. With null the cell is empty; a row without its class or status is then left
            out. Dutch: labels.'
      additionalProperties: false
    BalanceSheetBesideFilesInput:
      type: object
      description: A fund on one date. Amounts are in any one unit; rates, shares and ratios are fractions.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    CurveBesideFilesInput:
      type: object
      description: One of `flat_rate`, `zero_rates`, `swap_rates` and `name`.
      properties:
        flat_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'One annual rate for all maturities.
            Dutch: vaste rekenrente.'}
        zero_rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Annual zero rates by maturity, used as given. Dutch: zerorente.'
        swap_rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Par swap rates with annual coupons, at whole years. Dutch: swaprente.'
        name: {type: string, maxLength: 1000, description: 'Zero rates in the operator''s FTK_DATA_DIR; the valuation
            date picks its own. Dutch: naam.'}
        method:
          type: string
          enum: [dnb-2005, dnb-2015, dnb-2019, dnb-2021, dnb-2023]
          description: 'How the curve is extended. For swap rates the date selects it. Dutch: UFR-methode.'
        ufr: {type: number, minimum: -0.2, maximum: 0.5, description: 'The ultimate forward rate, annual, for `dnb-2015`
            and `dnb-2019`. Dutch: UFR.'}
        llfr: {type: number, minimum: -0.2, maximum: 0.5, description: 'The last liquid forward rate, continuous;
            it overrides the computed one. Dutch: LLFR.'}
        ufr_2015: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the UFR of its `dnb-2015`
            part. Dutch: UFR.'}
        llfr_2015: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the LLFR of its `dnb-2015`
            part. Dutch: LLFR.'}
        ufr_2019: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the UFR of its `dnb-2019`
            part. Dutch: UFR.'}
        llfr_2019: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `dnb-2021`: the LLFR of its `dnb-2019`
            part. Dutch: LLFR.'}
      additionalProperties: false
    LiabilitiesBesideFilesInput:
      type: object
      description: A value with a duration; or cash flows, or members with their basis, which a value scales.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        value: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The provisions at the fund''s
            risk. Cash flows are scaled to it. Dutch: technische voorzieningen.'}
        duration: {type: number, minimum: 0, maximum: 150, description: 'In years. The value counts as one payment
            then. Dutch: duratie.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits, before indexation. Dutch: uitkeringskasstromen.'
        curve: {$ref: '#/components/schemas/CurveBesideFilesInput', description: 'With members: the balance sheet''s,
            repeated. Dutch: rentetermijnstructuur.'}
        valuation_date: {type: string, format: date, description: 'With members: the balance sheet''s, repeated.
            Dutch: waarderingsdatum.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'With members: the balance sheet''s
            `indexation.inflation`, repeated. Dutch: verwachte inflatie.'}
      additionalProperties: false
    MortalityBesideFilesInput:
      type: object
      description: A `name`, or `men` and `women`. The setback comes first; the experience factors go by actual
        age.
      properties:
        name: {type: string, maxLength: 1000, description: '`gbm-gbv-1995-2000`, or a table in the operator''s FTK_DATA_DIR.
            Dutch: overlevingstafel.'}
        men: {$ref: '#/components/schemas/LifeTableInput', description: 'The table for men. Dutch: mannen.'}
        women: {$ref: '#/components/schemas/LifeTableInput', description: 'The table for women. Dutch: vrouwen.'}
        age_setback:
          anyOf:
          - {type: integer, minimum: -15, maximum: 15}
          - type: object
            propertyNames:
              type: string
              enum: [men, women]
            additionalProperties: {type: integer, minimum: -15, maximum: 15}
            required: [men, women]
          description: 'People die as if this many years younger. One number, or one each for `men` and `women`.
            Dutch: leeftijdsterugstelling.'
        experience_factors:
          anyOf:
          - oneOf:
            - {type: number, minimum: 0, maximum: 10}
            - type: array
              items: {type: number, minimum: 0, maximum: 10}
              minItems: 1
              maxItems: 200
            - type: object
              propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
              additionalProperties: {type: number, minimum: 0, maximum: 10}
              minProperties: 1
          - type: object
            propertyNames:
              type: string
              enum: [men, women]
            additionalProperties:
              oneOf:
              - {type: number, minimum: 0, maximum: 10}
              - type: array
                items: {type: number, minimum: 0, maximum: 10}
                minItems: 1
                maxItems: 200
              - type: object
                propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
                additionalProperties: {type: number, minimum: 0, maximum: 10}
                minProperties: 1
            required: [men, women]
          description: 'Factors on qx: a number, a list from age 0, or an object by age, linear in between. For
            both sexes, or under `men` and `women`. Dutch: ervaringssterfte.'
      additionalProperties: false
    PortfolioBesideFilesInput:
      type: object
      description: Positions, with the currency exposures and the hedge that go with them.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
      additionalProperties: false
    ValuedSheetInput:
      type: object
      description: A balance sheet with at least its positions and its liabilities. Cash flows need a curve.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [assets, liabilities]
    ValuedSheetBesideFilesInput:
      type: object
      description: A balance sheet with at least its positions and its liabilities. Cash flows need a curve.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    RateSheetInput:
      type: object
      description: A balance sheet with at least its curve, its liabilities, and its positions or a hedge ratio.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [curve, liabilities]
    RateSheetBesideFilesInput:
      type: object
      description: A balance sheet with at least its curve, its liabilities, and its positions or a hedge ratio.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    AssetsSheetInput:
      type: object
      description: A balance sheet with at least its positions.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [assets]
    AssetsSheetBesideFilesInput:
      type: object
      description: A balance sheet with at least its positions.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    CurrencySheetInput:
      type: object
      description: A balance sheet with at least its positions or its currency exposures.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    CurrencySheetBesideFilesInput:
      type: object
      description: A balance sheet with at least its positions or its currency exposures.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    PartialBalanceSheetInput:
      type: object
      description: A balance sheet, of which only the parts that the calculation needs are required.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    PartialBalanceSheetBesideFilesInput:
      type: object
      description: A balance sheet, of which only the parts that the calculation needs are required.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    AggregateInput:
      type: object
      description: Components to join by the square-root formula.
      properties:
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        components: {$ref: '#/components/schemas/ComponentsInput', description: 'Those left out count as 0. Dutch:
            deelrisico''s.'}
        rate_scenario:
          type: string
          enum: [down, up]
          description: 'The scenario that S1 comes from; `down` by default. Dutch: rentescenario.'
      additionalProperties: false
      required: [components]
    ComponentsInput:
      type: object
      description: Amounts for any of the risk components.
      properties:
        s1: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Interest rate risk. Dutch: renterisico.'}
        s2: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Equity and property risk. Dutch: aandelen-
            en vastgoedrisico.'}
        s3: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Currency risk. Dutch: valutarisico.'}
        s4: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Commodity risk. Dutch: grondstoffenrisico.'}
        s5: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Credit risk. Dutch: kredietrisico.'}
        s6: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Insurance risk. Dutch: verzekeringstechnisch
            risico.'}
        s7: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Liquidity risk. Dutch: liquiditeitsrisico.'}
        s8: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Concentration risk. Dutch: concentratierisico.'}
        s9: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Operational risk. Dutch: operationeel risico.'}
        s10: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Active management risk. Dutch: actief
            beheer risico.'}
      additionalProperties: false
    TermStructureInput:
      type: object
      description: A curve to tabulate.
      properties:
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'The date of the quotes, which selects DNB''s
            method. Dutch: waarderingsdatum.'}
        max_maturity: {type: integer, minimum: 1, maximum: 150, description: 'The last year of the table. Dutch:
            langste looptijd. Default: 100.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [curve]
    TermStructureBesideFilesInput:
      type: object
      description: A curve to tabulate.
      properties:
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'The date of the quotes, which selects DNB''s
            method. Dutch: waarderingsdatum.'}
        max_maturity: {type: integer, minimum: 1, maximum: 150, description: 'The last year of the table. Dutch:
            langste looptijd. Default: 100.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    CurveFitInput:
      type: object
      description: Zero rates, and the model to fit to them.
      properties:
        zero_rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Annual zero rates by maturity. Dutch: zerorente.'
        model:
          type: string
          enum: [nelson-siegel, svensson]
          description: 'The form of the curve. Dutch: model.'
        tau1: {type: number, minimum: 0.01, maximum: 150, description: 'Fixes the time constant of the slope and
            the hump, in years; else it is searched from 0.1 to 30. Dutch: tijdconstante.'}
        tau2: {type: number, minimum: 0.01, maximum: 150, description: 'For `svensson`: fixes the time constant
            of the second hump. Dutch: tweede tijdconstante.'}
        max_maturity: {type: integer, minimum: 1, maximum: 150, description: 'Gives the fitted curve at whole years
            up to this one, instead of at the given maturities. Dutch: langste looptijd.'}
        valuation_date: {type: string, format: date, description: 'Picks the rates from a file that holds several
            dates. Dutch: waarderingsdatum.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [zero_rates, model]
    CurveFitBesideFilesInput:
      type: object
      description: Zero rates, and the model to fit to them.
      properties:
        zero_rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Annual zero rates by maturity. Dutch: zerorente.'
        model:
          type: string
          enum: [nelson-siegel, svensson]
          description: 'The form of the curve. Dutch: model.'
        tau1: {type: number, minimum: 0.01, maximum: 150, description: 'Fixes the time constant of the slope and
            the hump, in years; else it is searched from 0.1 to 30. Dutch: tijdconstante.'}
        tau2: {type: number, minimum: 0.01, maximum: 150, description: 'For `svensson`: fixes the time constant
            of the second hump. Dutch: tweede tijdconstante.'}
        max_maturity: {type: integer, minimum: 1, maximum: 150, description: 'Gives the fitted curve at whole years
            up to this one, instead of at the given maturities. Dutch: langste looptijd.'}
        valuation_date: {type: string, format: date, description: 'Picks the rates from a file that holds several
            dates. Dutch: waarderingsdatum.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [model]
    ConversionInput:
      type: object
      description: A fund on the day of its conversion, with `members` and their basis or with `groups`.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'The day of the conversion, or of a trial calculation.
            Dutch: invaardatum.'}
        assets: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'All the fund''s assets. Dutch: pensioenvermogen.'}
        groups:
          type: array
          items: {$ref: '#/components/schemas/ConversionGroupInput'}
          minItems: 1
          maxItems: 10000
          description: 'In place of members. Dutch: groepen.'
        spreading_period: {type: integer, minimum: 1, maximum: 100, description: 'N, in years; by default the law''s
            10. With 1, all gain in proportion to their provision. Dutch: spreidingstermijn.'}
        set_aside: {$ref: '#/components/schemas/SetAsideInput', description: 'What the rule does not divide. Dutch:
            afzonderingen.'}
        contribution_capital: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'P: the part of the assets
            that belongs to contribution schemes, with their guarantees, and stays outside the rule; 0 by default.
            Dutch: kapitaal uit premieovereenkomsten.'}
        shifts:
          type: array
          items: {$ref: '#/components/schemas/ShiftInput'}
          minItems: 0
          maxItems: 200
          description: 'Departures from the rule''s outcome. They add up to 0. Dutch: verschuivingen.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [curve, assets]
      if: {type: object}
      then:
        oneOf:
        - required: [members]
        - required: [groups]
    ConversionGroupInput:
      type: object
      description: One person or many, with payments on a basis that is the same for men and women.
      properties:
        id: {type: string, maxLength: 1000, description: 'A name of your own; unique. Dutch: groep.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected payments from today''s rights. Dutch: uitkeringskasstromen.'
        timing:
          type: string
          enum: [advance, arrears]
          description: 'Whether a payment at a whole year opens the next year, or closes the last. By default `arrears`
            for payments at year-ends only, if any group has those in a row; else `advance`. Dutch: prenumerando,
            postnumerando.'
        status:
          type: string
          enum: [active, deferred, retired, survivor, disabled, orphan, ex_partner]
          description: 'For `by_status`, and for shifts among pensioners. Dutch: status.'
        age: {type: integer, minimum: 0, maximum: 150, description: 'For `by_age`. Dutch: leeftijd.'}
      additionalProperties: false
      required: [id, cash_flows]
    SetAsideInput:
      type: object
      description: Amounts that are taken from the assets before the rule divides the rest; each 0 by default.
      properties:
        own_funds: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The new scheme''s minimum own funds,
            and any operational reserve. Dutch: minimaal vereist eigen vermogen.'}
        reserve: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The first filling of the reserve.
            Dutch: solidariteitsreserve, risicodelingsreserve.'}
        compensation: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'For the end of the uniform accrual.
            It is not divided here. Dutch: compensatiedepot.'}
      additionalProperties: false
    ShiftInput:
      type: object
      description: An amount for all who meet the conditions given, in proportion to the rule's outcome; without
        any, for everyone.
      properties:
        amount: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'Negative for what is taken. Dutch:
            verschuiving.'}
        group: {type: string, maxLength: 1000, description: 'The `id` of one of the request''s groups. Dutch: groep.'}
        status:
          type: string
          enum: [active, deferred, retired, survivor, disabled, orphan, ex_partner]
          description: 'Only those with this status. Dutch: status.'
        from_age: {type: integer, minimum: 0, maximum: 150, description: 'The lowest whole age. Dutch: vanaf leeftijd.'}
        to_age: {type: integer, minimum: 0, maximum: 150, description: 'The highest whole age. Dutch: tot en met
            leeftijd.'}
      additionalProperties: false
      required: [amount]
    ConversionBesideFilesInput:
      type: object
      description: A fund on the day of its conversion, with `members` and their basis or with `groups`.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'The day of the conversion, or of a trial calculation.
            Dutch: invaardatum.'}
        assets: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'All the fund''s assets. Dutch: pensioenvermogen.'}
        groups:
          type: array
          items: {$ref: '#/components/schemas/ConversionGroupInput'}
          minItems: 1
          maxItems: 10000
          description: 'In place of members. Dutch: groepen.'
        spreading_period: {type: integer, minimum: 1, maximum: 100, description: 'N, in years; by default the law''s
            10. With 1, all gain in proportion to their provision. Dutch: spreidingstermijn.'}
        set_aside: {$ref: '#/components/schemas/SetAsideInput', description: 'What the rule does not divide. Dutch:
            afzonderingen.'}
        contribution_capital: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'P: the part of the assets
            that belongs to contribution schemes, with their guarantees, and stays outside the rule; 0 by default.
            Dutch: kapitaal uit premieovereenkomsten.'}
        shifts:
          type: array
          items: {$ref: '#/components/schemas/ShiftInput'}
          minItems: 0
          maxItems: 200
          description: 'Departures from the rule''s outcome. They add up to 0. Dutch: verschuivingen.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [assets]
    AnnuityFactorsInput:
      type: object
      description: Lives, with the curve and the basis to value a pension of 1 a year on.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'It gives the ages from birth dates, the first
            year of a table by calendar year, and DNB''s curve method. Dutch: waarderingsdatum.'}
        lives:
          type: array
          items: {$ref: '#/components/schemas/LifeInput'}
          minItems: 1
          maxItems: 10000
          description: 'The people. Dutch: verzekerden.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [curve, lives]
    LifeInput:
      type: object
      description: A person to give the factors of.
      properties:
        sex:
          type: string
          enum: [male, female]
          description: 'The partner is of the other sex. Dutch: geslacht.'
        age: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The exact age in years, which may be fractional.
            Dutch: leeftijd.'}
      additionalProperties: false
      required: [sex, age]
    AnnuityFactorsBesideFilesInput:
      type: object
      description: Lives, with the curve and the basis to value a pension of 1 a year on.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'It gives the ages from birth dates, the first
            year of a table by calendar year, and DNB''s curve method. Dutch: waarderingsdatum.'}
        lives:
          type: array
          items: {$ref: '#/components/schemas/LifeInput'}
          minItems: 1
          maxItems: 10000
          description: 'The people. Dutch: verzekerden.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    ValuationInput:
      type: object
      description: Members to value. The same object serves as a balance sheet's `liabilities`.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'It gives the ages from birth dates, the first
            year of a table by calendar year, and DNB''s curve method. Dutch: waarderingsdatum.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The expected yearly inflation, which
            gives the real provisions. Dutch: verwachte inflatie.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [members, curve]
    ValuationBesideFilesInput:
      type: object
      description: Members to value. The same object serves as a balance sheet's `liabilities`.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        valuation_date: {type: string, format: date, description: 'It gives the ages from birth dates, the first
            year of a table by calendar year, and DNB''s curve method. Dutch: waarderingsdatum.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The expected yearly inflation, which
            gives the real provisions. Dutch: verwachte inflatie.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    MonteCarloInput:
      type: object
      description: Policies or funds to project over the same scenarios.
      properties:
        seed: {type: integer, minimum: 0, maximum: 9007199254740991, description: 'Selects the scenarios; drawn
            if left out. Dutch: startwaarde.'}
        scenarios: {type: integer, minimum: 1, maximum: 9007199254740992, description: '10,000 by default, or all
            of a set or a history. Dutch: aantal scenario''s.'}
        years: {type: integer, minimum: 1, maximum: 100, description: 'The horizon. Dutch: horizon.'}
        summary_from: {type: integer, minimum: 1, maximum: 100, description: 'The first year that counts in the
            summaries; 1. Dutch: eerste meetjaar.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        valuation_date: {type: string, format: date, description: 'Today. It selects the rules and the statutory
            parameters. Dutch: waarderingsdatum.'}
        economy:
          oneOf:
          - {$ref: '#/components/schemas/LognormalEconomyInput'}
          - {$ref: '#/components/schemas/WilkieEconomyInput'}
          - {$ref: '#/components/schemas/PalmnetEconomyInput'}
          - {$ref: '#/components/schemas/HistoryEconomyInput'}
          - {$ref: '#/components/schemas/SetEconomyInput'}
          - {$ref: '#/components/schemas/Cp2022EconomyInput'}
          description: 'The source of the scenarios; `wilkie` by default. Dutch: economie.'
        fund: {$ref: '#/components/schemas/SimulationFundInput', description: 'The fund, unless every variant gives
            its own. Dutch: fonds.'}
        policy: {$ref: '#/components/schemas/SimulationPolicyInput', description: 'The policy. Dutch: beleid.'}
        variants:
          type: array
          items: {$ref: '#/components/schemas/VariantInput'}
          minItems: 0
          maxItems: 200
          description: 'With none there is one. Dutch: varianten.'
        selection: {$ref: '#/components/schemas/SelectionCriteriaInput', description: 'Picks the best variants.
            Dutch: selectie.'}
        feasibility: {$ref: '#/components/schemas/FeasibilityInput', description: 'Adds the pension result. Dutch:
            haalbaarheidstoets.'}
        paths:
          oneOf:
          - {type: boolean}
          - {type: integer, minimum: 0, maximum: 200000}
          description: 'Adds each scenario''s own figures, which CSV then gives: true for all, or how many of the
            first. Dutch: paden per scenario.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [years]
    LognormalEconomyInput:
      type: object
      description: A flat, constant curve, which bonds and cash earn, and one lognormal return for every other class.
      properties:
        model:
          type: string
          enum: [lognormal]
          description: 'The kind of economy. Dutch: economisch model.'
        rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The rate at every maturity and in every
            year. Dutch: rente.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'Price inflation. Dutch: prijsinflatie.'}
        wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'As inflation by default. Dutch: looninflatie.'}
        equity_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The arithmetic mean. Dutch: aandelenrendement.'}
        equity_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'Of the logarithm of 1 + the
            return. Dutch: volatiliteit.'}
      additionalProperties: false
      required: [model, rate, inflation, equity_return, equity_volatility]
    WilkieEconomyInput:
      type: object
      description: The cascade of den Butter (2007), section 12.1. The default coefficients are this project's.
      properties:
        long_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The 10-year rate, today and in the
            median; 0.03 by default. Dutch: lange rente.'}
        short_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The 3-month rate, today and in the
            median; 0.02 by default. Dutch: korte rente.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The mean price inflation; 0.02 by default.
            Dutch: prijsinflatie.'}
        world_inflation_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The
            world inflation persistence: the weight of the earlier gap to the expected path; 0.6 by default. Dutch:
            persistentie.'}
        world_inflation_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The world inflation
            volatility: the standard deviation of the yearly shock; 0.008 by default. Dutch: volatiliteit.'}
        inflation_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The inflation
            persistence: the weight of the earlier gap to the expected path; 0.3 by default. Dutch: persistentie.'}
        inflation_on_world: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of inflation on world; 0.7 by default. Dutch: gevoeligheid.'}
        inflation_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The inflation volatility:
            the standard deviation of the yearly shock; 0.006 by default. Dutch: volatiliteit.'}
        wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'The mean wage growth; 0.024 by default.
            Dutch: looninflatie.'}
        wages_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of wages on inflation; 0.6 by default. Dutch: gevoeligheid.'}
        wages_on_last_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of wages on last inflation; 0.3 by default. Dutch: gevoeligheid.'}
        wage_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The wage persistence:
            the weight of the earlier gap to the expected path; 0.5 by default. Dutch: persistentie.'}
        wage_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The wage volatility: the standard
            deviation of the yearly shock; 0.006 by default. Dutch: volatiliteit.'}
        rate_shift: {type: number, minimum: 0, maximum: 0.5, description: 'How far below 0 the 10-year rate can
            fall; 0.03 by default. Dutch: verschuiving.'}
        world_rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The world
            rate persistence: the weight of the earlier gap to the expected path; 0.95 by default. Dutch: persistentie.'}
        world_rate_second_lag: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The world
            rate second lag: the weight of the earlier gap to the expected path; -0.05 by default. Dutch: persistentie.'}
        world_rate_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of world rate on inflation; 1.5 by default. Dutch: gevoeligheid.'}
        world_rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The world rate volatility:
            the standard deviation of the yearly shock; 0.1 by default. Dutch: volatiliteit.'}
        rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The rate persistence:
            the weight of the earlier gap to the expected path; 0.2 by default. Dutch: persistentie.'}
        rate_on_world: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient of rate
            on world; 0.8 by default. Dutch: gevoeligheid.'}
        rate_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of rate on inflation; 1 by default. Dutch: gevoeligheid.'}
        rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The rate volatility: the standard
            deviation of the yearly shock; 0.05 by default. Dutch: volatiliteit.'}
        short_rate_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of short rate on inflation; 0.3 by default. Dutch: gevoeligheid.'}
        short_rate_on_long_rate: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of short rate on long rate; 1 by default. Dutch: gevoeligheid.'}
        short_rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The short rate volatility:
            the standard deviation of the yearly shock; 0.004 by default. Dutch: volatiliteit.'}
        curve_decay: {type: number, minimum: 0.1, maximum: 30, description: 'Nelson-Siegel''s τ, in years; 2 by
            default. Dutch: tau.'}
        real_rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The real
            rate persistence: the weight of the earlier gap to the expected path; 0.85 by default. Dutch: persistentie.'}
        real_rate_on_rate_shock: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of real rate on rate shock; 0.8 by default. Dutch: gevoeligheid.'}
        real_rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The real rate volatility:
            the standard deviation of the yearly shock; 0.08 by default. Dutch: volatiliteit.'}
        equity_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The equity return: the geometric
            mean, after costs; 0.052 by default. Dutch: rendement.'}
        equity_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The equity volatility: the standard
            deviation of the yearly shock; 0.2 by default. Dutch: volatiliteit.'}
        equity_on_short_rate: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of equity on short rate; 1 by default. Dutch: gevoeligheid.'}
        equity_on_short_rate_change: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of equity on short rate change; -1 by default. Dutch: gevoeligheid.'}
        other_equity_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The other equity return:
            the geometric mean, after costs; 0.052 by default. Dutch: rendement.'}
        other_equity_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The other equity volatility:
            the standard deviation of the yearly shock; 0.25 by default. Dutch: volatiliteit.'}
        property_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The property return: the geometric
            mean, after costs; 0.038 by default. Dutch: rendement.'}
        property_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The property volatility: the
            standard deviation of the yearly shock; 0.15 by default. Dutch: volatiliteit.'}
        property_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of property on inflation; 0.5 by default. Dutch: gevoeligheid.'}
        commodities_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The commodities return: the
            geometric mean, after costs; 0.033 by default. Dutch: rendement.'}
        commodities_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The commodities volatility:
            the standard deviation of the yearly shock; 0.2 by default. Dutch: volatiliteit.'}
        commodities_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of commodities on inflation; 1 by default. Dutch: gevoeligheid.'}
        spread: {type: number, minimum: 0, maximum: 0.5, description: 'The median spread of a bond rated A; 0.01
            by default. Dutch: kredietopslag.'}
        earnings_yield_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The
            earnings yield persistence: the weight of the earlier gap to the expected path; 0.7 by default. Dutch:
            persistentie.'}
        earnings_yield_on_equity: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of earnings yield on equity; -0.04 by default. Dutch: gevoeligheid.'}
        earnings_yield_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of earnings yield on inflation; 0.2 by default. Dutch: gevoeligheid.'}
        earnings_yield_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The earnings yield volatility:
            the standard deviation of the yearly shock; 0.005 by default. Dutch: volatiliteit.'}
        spread_on_earnings_yield: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of spread on earnings yield; 20 by default. Dutch: gevoeligheid.'}
        spread_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The spread volatility: the standard
            deviation of the yearly shock; 0.15 by default. Dutch: volatiliteit.'}
        default_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of the spread that defaults
            cost; 0.3 by default. Dutch: kredietverlies.'}
        model:
          type: string
          enum: [wilkie]
          description: 'The default. Dutch: economisch model.'
        curve: {$ref: '#/components/schemas/CurveInput', description: 'Today''s curve; that of the fund''s balance
            sheet by default. Dutch: rentetermijnstructuur.'}
      additionalProperties: false
    PalmnetEconomyInput:
      type: object
      description: The economy of van Rooij, Siegmann and Vlaar (2004). The defaults are the paper's.
      properties:
        model:
          type: string
          enum: [palmnet]
          description: 'The kind of economy. Dutch: economisch model.'
        rate: {type: number, exclusiveMinimum: 0, maximum: 0.5, description: 'The rate that the flat curve returns
            to; 0.0475. Dutch: evenwichtsrente.'}
        initial_rate: {type: number, exclusiveMinimum: 0, maximum: 0.5, description: 'Today''s rate; `rate` by default.
            Dutch: beginrente.'}
        rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'Of the logarithm
            of the rate; 0.75. Dutch: persistentie.'}
        rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'Of the logarithm of the rate;
            0.15. Dutch: rentevolatiliteit.'}
        equity_premium: {type: number, minimum: -0.2, maximum: 0.5, description: 'Over the expected rate; 0.03.
            Dutch: aandelenrisicopremie.'}
        equity_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'Of the logarithmic shock; 0.18.
            Dutch: aandelenvolatiliteit.'}
        correlation: {type: number, minimum: -1, maximum: 1, description: 'Between the two shocks; 0. Dutch: correlatie.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: '0.0175. Dutch: prijsinflatie.'}
        wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: '0.03. Dutch: looninflatie.'}
      additionalProperties: false
      required: [model]
    HistoryEconomyInput:
      type: object
      description: Nominal yearly series over the same years, replayed from every starting year.
      properties:
        model:
          type: string
          enum: [history]
          description: 'The kind of economy. Dutch: economisch model.'
        equity_returns:
          oneOf:
          - type: array
            items: {type: number, minimum: -1.0, maximum: 5.0}
            minItems: 1
            maxItems: 1000
          - type: object
            propertyNames: {type: string, pattern: '^[1-9][0-9]{0,3}$'}
            additionalProperties: {type: number, minimum: -1.0, maximum: 5.0}
            minProperties: 1
          description: 'Each year''s. Dutch: aandelenrendement.'
        rates:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 1000
          - type: object
            propertyNames: {type: string, pattern: '^[1-9][0-9]{0,3}$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'The flat curve at each year''s end. Dutch: rente.'
        inflation:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 1000
          - type: object
            propertyNames: {type: string, pattern: '^[1-9][0-9]{0,3}$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'Each year''s. Dutch: prijsinflatie.'
        wage_growth:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 1000
          - type: object
            propertyNames: {type: string, pattern: '^[1-9][0-9]{0,3}$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'As inflation by default. Dutch: looninflatie.'
        initial_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'Today''s rate; the last of `rates`
            by default. Dutch: beginrente.'}
        wrap: {type: boolean, description: 'Whether the first year follows the last (the default); else late starts
            are dropped. Dutch: rondlopend.'}
      additionalProperties: false
      required: [model, equity_returns, rates, inflation]
    SetEconomyInput:
      type: object
      description: 'Scenarios that the caller brings: one of `paths`, `file` and `name`.'
      properties:
        model:
          type: string
          enum: [set]
          description: 'The kind of economy. Dutch: economisch model.'
        paths: {$ref: '#/components/schemas/ScenarioPathsInput', description: 'The scenarios themselves. Dutch:
            scenario''s.'}
        file:
          not: {}
          description: 'A table, or DNB''s workbook or CSV, zipped or not, sent as the part `economy.file`. Dutch:
            scenarioset.'
        name: {type: string, maxLength: 1000, description: 'The name of such a file in the operator''s FTK_DATA_DIR.
            Dutch: naam van de scenarioset.'}
        equity_costs: {type: number, minimum: 0, maximum: 0.5, description: 'Taken off the equity returns: the statutory
            costs for DNB''s set, whose returns are gross, and else 0. Dutch: beleggingskosten.'}
        real_wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'Wage growth over inflation,
            for a set without wages; the statutory gap by default. Dutch: reële loongroei.'}
      additionalProperties: false
      required: [model]
      if: {type: object}
      then:
        oneOf:
        - required: [paths]
        - required: [file]
        - required: [name]
    ScenarioPathsInput:
      type: object
      description: 'Each is a list of scenarios, and each scenario a list of years: from year 1, but for rates from
        today.'
      properties:
        zero_rates:
          type: object
          propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
          additionalProperties:
            type: array
            items:
              type: array
              items: {type: number, minimum: -0.2, maximum: 0.5}
              minItems: 1
              maxItems: 151
            minItems: 1
            maxItems: 200000
          description: 'Annual zero rates by maturity. One maturity gives flat curves. Dutch: zerorente.'
        inflation:
          type: array
          items:
            type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 151
          minItems: 1
          maxItems: 200000
          description: 'Price inflation. Dutch: prijsinflatie.'
        wage_growth:
          type: array
          items:
            type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 151
          minItems: 1
          maxItems: 200000
          description: 'Wage growth. Dutch: looninflatie.'
        equity_returns:
          type: array
          items:
            type: array
            items: {type: number, minimum: -1.0, maximum: 5.0}
            minItems: 1
            maxItems: 151
          minItems: 1
          maxItems: 200000
          description: 'Of listed equity and listed property. Dutch: aandelenrendement.'
        other_equity_returns:
          type: array
          items:
            type: array
            items: {type: number, minimum: -1.0, maximum: 5.0}
            minItems: 1
            maxItems: 151
          minItems: 1
          maxItems: 200000
          description: 'Of private equity, hedge funds and infrastructure. Dutch: overige zakelijke waarden.'
        property_returns:
          type: array
          items:
            type: array
            items: {type: number, minimum: -1.0, maximum: 5.0}
            minItems: 1
            maxItems: 151
          minItems: 1
          maxItems: 200000
          description: 'Of unlisted property. Dutch: vastgoedrendement.'
        commodities_returns:
          type: array
          items:
            type: array
            items: {type: number, minimum: -1.0, maximum: 5.0}
            minItems: 1
            maxItems: 151
          minItems: 1
          maxItems: 200000
          description: 'Of commodities. Dutch: grondstoffenrendement.'
      additionalProperties: false
      required: [zero_rates, inflation, equity_returns]
    Cp2022EconomyInput:
      type: object
      description: 'DNB''s model, generated from a quarter''s parameters: a built-in `quarter`, or a workbook as
        `file` or `name`.'
      properties:
        model:
          type: string
          enum: [cp2022]
          description: 'The kind of economy. Dutch: economisch model.'
        quarter: {type: string, pattern: '^(20[0-9]{2})[ _-]?[qQkK]([1-4])$', description: 'Built in: 2024q1. Beside
            a workbook it says that workbook''s quarter. Dutch: kwartaal.'}
        file:
          not: {}
          description: 'A quarter''s workbook, of which the paths are not needed, sent as the part `economy.file`.
            Dutch: scenarioset.'
        name: {type: string, maxLength: 1000, description: 'The name of such a workbook in the operator''s FTK_DATA_DIR.
            Dutch: naam van de scenarioset.'}
        curve: {$ref: '#/components/schemas/CurveInput', description: 'Today''s curve; that of the fund''s balance
            sheet by default. Dutch: rentetermijnstructuur.'}
        dnb_curve: {type: boolean, description: 'Keeps the quarter''s own curves, also where the fund''s balance
            sheet has a curve. Dutch: curve van DNB.'}
        inflation_forecast:
          type: array
          items: {type: number, minimum: -0.2, maximum: 0.5}
          minItems: 0
          maxItems: 101
          description: 'The CPB''s forecast of prices, by calendar year from this one; 0.02 after it and by default.
            Dutch: CPB-raming prijzen.'
        equity_costs: {type: number, minimum: 0, maximum: 0.5, description: 'Taken off the equity returns; the statutory
            costs by default. Dutch: beleggingskosten.'}
        real_wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'Wage growth over inflation;
            the statutory gap by default. Dutch: reële loongroei.'}
      additionalProperties: false
      required: [model]
      if: {type: object}
      then:
        anyOf:
        - required: [quarter]
        - required: [file]
        - required: [name]
    SimulationFundInput:
      type: object
      description: One of `cash_flows`, `members`, `population` and `balance_sheet`; and `assets` or `coverage_ratio`
        to start from.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits from today''s rights, before indexation. Dutch: uitkeringskasstromen.'
        population:
          type: string
          enum: [stationary, young, average, old]
          description: 'PALMNET''s stationary fund, or one of den Butter''s three. Dutch: modelfonds.'
        balance_sheet: {$ref: '#/components/schemas/BalanceSheetInput', description: 'As in the solvency test. It
            gives the assets and the portfolio too. Dutch: balans.'}
        age_setback: {type: integer, minimum: -15, maximum: 15, description: 'Members die as if this many years
            younger, on top of their table. Dutch: leeftijdsterugstelling.'}
        accrual: {$ref: '#/components/schemas/SimulationAccrualInput', description: 'None by default; a population
            has its own. Dutch: jaaropbouw.'}
        costs: {type: number, minimum: 0.0, maximum: 1.0, description: 'Each year''s costs, as a share of payroll;
            0. Dutch: uitvoeringskosten.'}
        assets: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Today''s assets. Dutch: pensioenvermogen.'}
        coverage_ratio:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 10.0}
          - type: string
            enum: [required]
          description: 'Today''s nominal ratio, or `required` for the required ratio. Dutch: begindekkingsgraad.'
        coverage_ratio_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'A fixed rate at which that
            ratio values the rights, in place of the curve. Dutch: rekenrente.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'S6, which stays today''s
            share of the provisions. Dutch: verzekeringstechnisch risico.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'It stays today''s share
            of the provisions. Dutch: minimaal vereist eigen vermogen.'}
        missed_indexation: {type: number, minimum: 0.0, maximum: 0.9, description: 'How far today''s rights lie
            below fully indexed ones, as a share; for the feasibility test, since 2015. Dutch: indexatieachterstand.'}
        past_cuts: {type: number, minimum: 0.0, maximum: 0.9, description: 'The share by which rights have been
            cut, likewise. Dutch: doorgevoerde kortingen.'}
      additionalProperties: false
    SimulationAccrualInput:
      type: object
      description: 'Each year''s new rights: a career-average scheme where there are members, or else `cash_flows`.'
      properties:
        rate: {type: number, exclusiveMinimum: 0, maximum: 0.1, description: 'The old-age pension earned in a year,
            as a share of salary less franchise, times `part_time`. Dutch: opbouwpercentage.'}
        franchise: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The part of the salary that earns
            no pension; 0 by default. Dutch: franchise.'}
        partner_pension: {type: number, minimum: 0.0, maximum: 1.0, description: 'The partner''s pension as a share
            of the old-age pension; 0 by default. Dutch: partnerpensioen.'}
        franchise_follows:
          type: string
          enum: [wages, prices]
          description: 'Wages by default. Dutch: indexering van de franchise.'
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits from one year''s new rights, before indexation. Dutch: kasstromen
            van de jaaropbouw.'
        payroll: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The salaries that go with those
            cash flows. Dutch: salarissom.'}
      additionalProperties: false
    SimulationPolicyInput:
      type: object
      description: A part that is left out does nothing.
      properties:
        steering: {$ref: '#/components/schemas/SteeringInput', description: 'The nominal ratio, with the required
            ratio as its target, by default. Dutch: sturing.'}
        investment: {$ref: '#/components/schemas/InvestmentPolicyInput', description: 'The portfolio. Dutch: beleggingsbeleid.'}
        premium: {$ref: '#/components/schemas/PremiumPolicyInput', description: 'The premium. Dutch: premiebeleid.'}
        indexation: {$ref: '#/components/schemas/IndexationPolicyInput', description: 'Indexation. Dutch: toeslagbeleid.'}
        recovery: {$ref: '#/components/schemas/RecoveryPolicyInput', description: 'Top-ups, plans or cuts. Dutch:
            herstelbeleid.'}
      additionalProperties: false
    SteeringInput:
      type: object
      description: The ratio that ladders, plans and a mix follow, and its target.
      properties:
        ratio:
          type: string
          enum: [nominal, real_fixed, real_market]
          description: 'Nominal at market rates, or real at a fixed rate or at market rates. Dutch: stuurdekkingsgraad.
            Default: nominal.'
        rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `real_fixed`: the real rate. Dutch:
            vaste rekenrente.'}
        risk_premium: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `real_market`: added to the
            market rate less the expected indexation; 0. Dutch: risico-opslag.'}
        target:
          oneOf:
          - {type: number, exclusiveMinimum: 0, maximum: 10.0}
          - type: string
            enum: [required, palmnet]
          description: 'A ratio; `required` (the default), at least the minimum; or that of PALMNET''s appendix
            1. Dutch: doeldekkingsgraad.'
      additionalProperties: false
    InvestmentPolicyInput:
      type: object
      description: The portfolio, which is restored at every year's end.
      properties:
        mix:
          type: object
          propertyNames:
            type: string
            enum: [equity_developed, equity_emerging, listed_property, private_equity, hedge_funds, infrastructure,
              unlisted_property, commodities, government_bonds, inflation_linked_bonds, credit, mortgages, cash]
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
          description: 'Shares by asset class. By default the balance sheet''s portfolio, or else cash. Dutch: beleggingsmix.'
        bond_duration: {type: number, minimum: 0, maximum: 150, description: 'Of all bonds in a mix, in years; 5.
            Dutch: duratie.'}
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the provisions''
            change with rates that the assets offset. It replaces the bonds'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: 'What that is a share of, as in a balance sheet. Dutch: basis van de renteafdekking.'
        credit_rating:
          type: string
          examples: [AAA, AA+, Baa2, NR]
          description: 'Of the credit and mortgages in a mix; unrated by default. Dutch: kredietwaardigheid.'
        credit_spread: {type: number, minimum: 0, maximum: 0.5, description: 'Their spread, which sets S5 under
            the older rules. Dutch: kredietopslag.'}
        extra_returns:
          type: object
          propertyNames:
            type: string
            enum: [equity_developed, equity_emerging, listed_property, private_equity, hedge_funds, infrastructure,
              unlisted_property, commodities, government_bonds, inflation_linked_bonds, credit, mortgages, cash]
          additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
          description: 'Added to a class''s yearly return; negative for costs. Dutch: extra rendement.'
        defensive: {$ref: '#/components/schemas/DefensiveMixInput', description: 'Lets the mix follow the steering
            ratio. Dutch: dynamische mix.'}
      additionalProperties: false
    DefensiveMixInput:
      type: object
      description: A mix for low steering ratios. Between the two bounds it turns linearly into the main mix.
      properties:
        mix:
          type: object
          propertyNames:
            type: string
            enum: [equity_developed, equity_emerging, listed_property, private_equity, hedge_funds, infrastructure,
              unlisted_property, commodities, government_bonds, inflation_linked_bonds, credit, mortgages, cash]
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
          description: 'Shares by asset class. Dutch: beleggingsmix.'
        lower: {type: number, minimum: 0.0, maximum: 10.0, description: 'Up to this ratio the fund holds this mix.
            Dutch: ondergrens.'}
        upper: {type: number, minimum: 0.0, maximum: 10.0, description: 'From this ratio it holds the main mix.
            Dutch: bovengrens.'}
      additionalProperties: false
      required: [mix, lower, upper]
    PremiumPolicyInput:
      type: object
      description: The premium. All rates are shares of payroll.
      properties:
        rule:
          type: string
          enum: [none, fixed, cost_covering, ladder]
          description: 'How the premium is set. Dutch: premiebeleid.'
        rate: {type: number, minimum: 0.0, maximum: 1.0, description: 'For `fixed`. Dutch: vaste premie.'}
        ambition: {type: number, minimum: 0.0, maximum: 1.0, description: 'For `cost_covering`: the share of the
            expected indexation that is priced in; 0. Dutch: ambitie.'}
        initial_rate: {type: number, minimum: 0.0, maximum: 1.0, description: 'For `ladder`: today''s premium. Dutch:
            beginpremie.'}
        largest_step: {type: number, exclusiveMinimum: 0, maximum: 1.0, description: 'The most that it moves in
            a year. Dutch: maximale premiestap.'}
        ceiling: {type: number, minimum: 0.0, maximum: 1.0, description: 'What it climbs to while the steering ratio
            is below its target. Dutch: maximale premie.'}
        discount_from: {type: number, minimum: 0.0, maximum: 10.0, description: 'From the target to this ratio it
            is cost-covering. Dutch: kortingsgrens.'}
        free_from: {type: number, minimum: 0.0, maximum: 10.0, description: 'It falls linearly to nothing at this
            ratio. Dutch: premievrije grens.'}
        refund_from: {type: number, exclusiveMinimum: 0, maximum: 10.0, description: 'All assets above this ratio
            are refunded. Dutch: restitutiegrens.'}
        discount_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'A fixed rate to price the accrual
            at, in place of the steering basis. Dutch: premierekenrente.'}
      additionalProperties: false
      required: [rule]
    IndexationPolicyInput:
      type: object
      description: Indexation. Rights are never lowered because prices or wages fall.
      properties:
        rule:
          type: string
          enum: [none, full, ladder, statutory]
          description: '`statutory` is Pensioenwet art. 137. Dutch: toeslagbeleid.'
        yardstick:
          type: string
          enum: [prices, wages]
          description: 'What rights follow, and are held against; prices by default. Dutch: maatstaf.'
        lower: {type: number, minimum: 0.0, maximum: 10.0, description: 'For `ladder`: nothing up to this steering
            ratio; the minimum ratio by default. Dutch: ondergrens.'}
        upper: {type: number, minimum: 0.0, maximum: 10.0, description: 'All from this one; the target by default.
            Dutch: bovengrens.'}
        catch_up_from: {type: number, exclusiveMinimum: 0, maximum: 10.0, description: 'What was missed is made
            up from the assets above this ratio. Dutch: inhaalgrens.'}
      additionalProperties: false
      required: [rule]
    RecoveryPolicyInput:
      type: object
      description: What mends a deficit.
      properties:
        rule:
          type: string
          enum: [none, top_up, plan, statutory]
          description: '`top_up`: the sponsor pays up to the minimum at once, and the reserve deficit in instalments.
            `plan`: PALMNET''s level extra premium. `statutory`: the cuts of Pensioenwet art. 138 to 140. Dutch:
            herstelbeleid.'
        years: {type: integer, minimum: 1, maximum: 50, description: 'The term; that of the rules by default, and
            15 for `plan`. Dutch: hersteltermijn.'}
        real_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'For `plan`: the expected return above
            wage growth; the steering rate by default. Dutch: reëel rendement.'}
        years_below_minimum: {type: integer, minimum: 0, maximum: 50, description: 'For `statutory`: the yearly
            measurements in a row below the minimum, today''s included, as in a recovery plan. Dutch: jaren in dekkingstekort.'}
      additionalProperties: false
      required: [rule]
    VariantInput:
      type: object
      description: Changes to the request's fund and policy. Objects merge; a mix, cash flows or another rule replace.
      properties:
        name: {type: string, maxLength: 1000, description: 'Unique; `variant 1`, `variant 2`, … by default. Dutch:
            naam.'}
        group: {type: string, maxLength: 1000, description: '`selection` compares the variants of one group. Dutch:
            groep.'}
        fund:
          type: object
          propertyNames:
            enum: [mortality, timing, frequency, pension_age, partner_age_gap, partner_share, members, cost_loading,
              orphan_end_age, cash_flows, population, balance_sheet, age_setback, accrual, costs, assets, coverage_ratio,
              coverage_ratio_rate, insurance_risk, minimum_own_funds, missed_indexation, past_cuts]
          description: 'Keys of `fund`. Dutch: fonds.'
          additionalProperties: true
        policy:
          type: object
          propertyNames:
            enum: [steering, investment, premium, indexation, recovery]
          description: 'Keys of `policy`. Dutch: beleid.'
          additionalProperties: true
      additionalProperties: false
    SelectionCriteriaInput:
      type: object
      description: 'How to pick the best variants: den Butter (2007), section 15.2.'
      properties:
        measures:
          type: array
          items:
            type: string
            enum: [underfunding_probability, underfunded_ratio_mean, underfunded_ratio_spread, reserve_deficit_probability,
              below_target_probability, insolvency_probability, real_insolvency_probability, ruin_probability, coverage_ratio_mean,
              coverage_ratio_spread, real_coverage_ratio_mean, final_coverage_ratio, indexation_share_mean, indexation_share_spread,
              missed_indexation_mean, cut_probability, premium_mean, premium_spread, premium_volatility, premium_ceiling_probability,
              top_up_probability, top_up_mean, top_up_spread]
          minItems: 1
          maxItems: 23
          description: 'The figures to compare; by default underfunding_probability, indexation_share_mean, premium_mean,
            premium_spread. Dutch: maatstaven.'
        bandwidth: {type: number, minimum: 0.0, maximum: 1.0, description: 'The loss allowed on each, as a share
            of the best figure; 0.1. Dutch: bandbreedte.'}
        constraints:
          type: array
          items: {$ref: '#/components/schemas/SelectionConstraintInput'}
          minItems: 0
          maxItems: 1000
          description: 'Bounds that a variant must meet. Dutch: beperkingen.'
      additionalProperties: false
    SelectionConstraintInput:
      type: object
      description: Bounds on one figure of the summary. A figure whose condition never arose meets them.
      properties:
        measure:
          type: string
          enum: [underfunding_probability, underfunded_ratio_mean, underfunded_ratio_spread, reserve_deficit_probability,
            below_target_probability, insolvency_probability, real_insolvency_probability, ruin_probability, coverage_ratio_mean,
            coverage_ratio_spread, real_coverage_ratio_mean, final_coverage_ratio, indexation_share_mean, indexation_share_spread,
            missed_indexation_mean, cut_probability, premium_mean, premium_spread, premium_volatility, premium_ceiling_probability,
            top_up_probability, top_up_mean, top_up_spread]
          description: 'The figure. Dutch: maatstaf.'
        minimum: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'Its least value. Dutch: ondergrens.'}
        maximum: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'Its greatest value. Dutch: bovengrens.'}
        groups:
          type: array
          items: {type: string, maxLength: 1000}
          minItems: 1
          maxItems: 200
          description: 'The groups that it holds for; all by default. Dutch: groepen.'
      additionalProperties: false
      required: [measure]
    FeasibilityInput:
      type: object
      description: Asks for the pension result of the feasibility test, against the fund's own limits.
      properties:
        lower_limit: {type: number, minimum: 0.0, maximum: 2, description: 'The least median pension result. Dutch:
            ondergrens.'}
        maximum_deviation: {type: number, minimum: 0.0, maximum: 1.0, description: 'The most that the 5th percentile
            may lie below it, as a share. Dutch: maximale afwijking.'}
        initial: {type: boolean, description: 'The initial test: it also runs from the required and the minimum
            ratio, and looks at the premium. Dutch: aanvangshaalbaarheidstoets.'}
        lower_limit_from_required: {type: number, minimum: 0.0, maximum: 2, description: 'With `initial`: the least
            median from the required ratio. Dutch: ondergrens vanuit het VEV.'}
        maximum_premium: {type: number, minimum: 0.0, maximum: 1.0, description: 'With `initial`: the highest median
            premium that is realistic, as a share of payroll. Dutch: maximale premie.'}
        minimum_premium_coverage_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'With `initial`:
            the lowest median premium coverage ratio that is. Dutch: minimale premiedekkingsgraad.'}
      additionalProperties: false
    MonteCarloBesideFilesInput:
      type: object
      description: Policies or funds to project over the same scenarios.
      properties:
        seed: {type: integer, minimum: 0, maximum: 9007199254740991, description: 'Selects the scenarios; drawn
            if left out. Dutch: startwaarde.'}
        scenarios: {type: integer, minimum: 1, maximum: 9007199254740992, description: '10,000 by default, or all
            of a set or a history. Dutch: aantal scenario''s.'}
        years: {type: integer, minimum: 1, maximum: 100, description: 'The horizon. Dutch: horizon.'}
        summary_from: {type: integer, minimum: 1, maximum: 100, description: 'The first year that counts in the
            summaries; 1. Dutch: eerste meetjaar.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        valuation_date: {type: string, format: date, description: 'Today. It selects the rules and the statutory
            parameters. Dutch: waarderingsdatum.'}
        economy:
          oneOf:
          - {$ref: '#/components/schemas/LognormalEconomyInput'}
          - {$ref: '#/components/schemas/WilkieEconomyBesideFilesInput'}
          - {$ref: '#/components/schemas/PalmnetEconomyInput'}
          - {$ref: '#/components/schemas/HistoryEconomyInput'}
          - {$ref: '#/components/schemas/SetEconomyBesideFilesInput'}
          - {$ref: '#/components/schemas/Cp2022EconomyBesideFilesInput'}
          description: 'The source of the scenarios; `wilkie` by default. Dutch: economie.'
        fund: {$ref: '#/components/schemas/SimulationFundBesideFilesInput', description: 'The fund, unless every
            variant gives its own. Dutch: fonds.'}
        policy: {$ref: '#/components/schemas/SimulationPolicyInput', description: 'The policy. Dutch: beleid.'}
        variants:
          type: array
          items: {$ref: '#/components/schemas/VariantInput'}
          minItems: 0
          maxItems: 200
          description: 'With none there is one. Dutch: varianten.'
        selection: {$ref: '#/components/schemas/SelectionCriteriaInput', description: 'Picks the best variants.
            Dutch: selectie.'}
        feasibility: {$ref: '#/components/schemas/FeasibilityInput', description: 'Adds the pension result. Dutch:
            haalbaarheidstoets.'}
        paths:
          oneOf:
          - {type: boolean}
          - {type: integer, minimum: 0, maximum: 200000}
          description: 'Adds each scenario''s own figures, which CSV then gives: true for all, or how many of the
            first. Dutch: paden per scenario.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [years]
    WilkieEconomyBesideFilesInput:
      type: object
      description: The cascade of den Butter (2007), section 12.1. The default coefficients are this project's.
      properties:
        long_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The 10-year rate, today and in the
            median; 0.03 by default. Dutch: lange rente.'}
        short_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The 3-month rate, today and in the
            median; 0.02 by default. Dutch: korte rente.'}
        inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The mean price inflation; 0.02 by default.
            Dutch: prijsinflatie.'}
        world_inflation_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The
            world inflation persistence: the weight of the earlier gap to the expected path; 0.6 by default. Dutch:
            persistentie.'}
        world_inflation_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The world inflation
            volatility: the standard deviation of the yearly shock; 0.008 by default. Dutch: volatiliteit.'}
        inflation_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The inflation
            persistence: the weight of the earlier gap to the expected path; 0.3 by default. Dutch: persistentie.'}
        inflation_on_world: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of inflation on world; 0.7 by default. Dutch: gevoeligheid.'}
        inflation_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The inflation volatility:
            the standard deviation of the yearly shock; 0.006 by default. Dutch: volatiliteit.'}
        wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'The mean wage growth; 0.024 by default.
            Dutch: looninflatie.'}
        wages_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of wages on inflation; 0.6 by default. Dutch: gevoeligheid.'}
        wages_on_last_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of wages on last inflation; 0.3 by default. Dutch: gevoeligheid.'}
        wage_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The wage persistence:
            the weight of the earlier gap to the expected path; 0.5 by default. Dutch: persistentie.'}
        wage_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The wage volatility: the standard
            deviation of the yearly shock; 0.006 by default. Dutch: volatiliteit.'}
        rate_shift: {type: number, minimum: 0, maximum: 0.5, description: 'How far below 0 the 10-year rate can
            fall; 0.03 by default. Dutch: verschuiving.'}
        world_rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The world
            rate persistence: the weight of the earlier gap to the expected path; 0.95 by default. Dutch: persistentie.'}
        world_rate_second_lag: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The world
            rate second lag: the weight of the earlier gap to the expected path; -0.05 by default. Dutch: persistentie.'}
        world_rate_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of world rate on inflation; 1.5 by default. Dutch: gevoeligheid.'}
        world_rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The world rate volatility:
            the standard deviation of the yearly shock; 0.1 by default. Dutch: volatiliteit.'}
        rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The rate persistence:
            the weight of the earlier gap to the expected path; 0.2 by default. Dutch: persistentie.'}
        rate_on_world: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient of rate
            on world; 0.8 by default. Dutch: gevoeligheid.'}
        rate_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of rate on inflation; 1 by default. Dutch: gevoeligheid.'}
        rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The rate volatility: the standard
            deviation of the yearly shock; 0.05 by default. Dutch: volatiliteit.'}
        short_rate_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of short rate on inflation; 0.3 by default. Dutch: gevoeligheid.'}
        short_rate_on_long_rate: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of short rate on long rate; 1 by default. Dutch: gevoeligheid.'}
        short_rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The short rate volatility:
            the standard deviation of the yearly shock; 0.004 by default. Dutch: volatiliteit.'}
        curve_decay: {type: number, minimum: 0.1, maximum: 30, description: 'Nelson-Siegel''s τ, in years; 2 by
            default. Dutch: tau.'}
        real_rate_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The real
            rate persistence: the weight of the earlier gap to the expected path; 0.85 by default. Dutch: persistentie.'}
        real_rate_on_rate_shock: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of real rate on rate shock; 0.8 by default. Dutch: gevoeligheid.'}
        real_rate_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The real rate volatility:
            the standard deviation of the yearly shock; 0.08 by default. Dutch: volatiliteit.'}
        equity_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The equity return: the geometric
            mean, after costs; 0.052 by default. Dutch: rendement.'}
        equity_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The equity volatility: the standard
            deviation of the yearly shock; 0.2 by default. Dutch: volatiliteit.'}
        equity_on_short_rate: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of equity on short rate; 1 by default. Dutch: gevoeligheid.'}
        equity_on_short_rate_change: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of equity on short rate change; -1 by default. Dutch: gevoeligheid.'}
        other_equity_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The other equity return:
            the geometric mean, after costs; 0.052 by default. Dutch: rendement.'}
        other_equity_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The other equity volatility:
            the standard deviation of the yearly shock; 0.25 by default. Dutch: volatiliteit.'}
        property_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The property return: the geometric
            mean, after costs; 0.038 by default. Dutch: rendement.'}
        property_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The property volatility: the
            standard deviation of the yearly shock; 0.15 by default. Dutch: volatiliteit.'}
        property_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of property on inflation; 0.5 by default. Dutch: gevoeligheid.'}
        commodities_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'The commodities return: the
            geometric mean, after costs; 0.033 by default. Dutch: rendement.'}
        commodities_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The commodities volatility:
            the standard deviation of the yearly shock; 0.2 by default. Dutch: volatiliteit.'}
        commodities_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of commodities on inflation; 1 by default. Dutch: gevoeligheid.'}
        spread: {type: number, minimum: 0, maximum: 0.5, description: 'The median spread of a bond rated A; 0.01
            by default. Dutch: kredietopslag.'}
        earnings_yield_persistence: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1, description: 'The
            earnings yield persistence: the weight of the earlier gap to the expected path; 0.7 by default. Dutch:
            persistentie.'}
        earnings_yield_on_equity: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of earnings yield on equity; -0.04 by default. Dutch: gevoeligheid.'}
        earnings_yield_on_inflation: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of earnings yield on inflation; 0.2 by default. Dutch: gevoeligheid.'}
        earnings_yield_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The earnings yield volatility:
            the standard deviation of the yearly shock; 0.005 by default. Dutch: volatiliteit.'}
        spread_on_earnings_yield: {type: number, minimum: -100, maximum: 100, description: 'The regression coefficient
            of spread on earnings yield; 20 by default. Dutch: gevoeligheid.'}
        spread_volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The spread volatility: the standard
            deviation of the yearly shock; 0.15 by default. Dutch: volatiliteit.'}
        default_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of the spread that defaults
            cost; 0.3 by default. Dutch: kredietverlies.'}
        model:
          type: string
          enum: [wilkie]
          description: 'The default. Dutch: economisch model.'
        curve: {$ref: '#/components/schemas/CurveBesideFilesInput', description: 'Today''s curve; that of the fund''s
            balance sheet by default. Dutch: rentetermijnstructuur.'}
      additionalProperties: false
    SetEconomyBesideFilesInput:
      type: object
      description: 'Scenarios that the caller brings: one of `paths`, `file` and `name`.'
      properties:
        model:
          type: string
          enum: [set]
          description: 'The kind of economy. Dutch: economisch model.'
        paths: {$ref: '#/components/schemas/ScenarioPathsInput', description: 'The scenarios themselves. Dutch:
            scenario''s.'}
        file:
          not: {}
          description: 'A table, or DNB''s workbook or CSV, zipped or not, sent as the part `economy.file`. Dutch:
            scenarioset.'
        name: {type: string, maxLength: 1000, description: 'The name of such a file in the operator''s FTK_DATA_DIR.
            Dutch: naam van de scenarioset.'}
        equity_costs: {type: number, minimum: 0, maximum: 0.5, description: 'Taken off the equity returns: the statutory
            costs for DNB''s set, whose returns are gross, and else 0. Dutch: beleggingskosten.'}
        real_wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'Wage growth over inflation,
            for a set without wages; the statutory gap by default. Dutch: reële loongroei.'}
      additionalProperties: false
      required: [model]
    Cp2022EconomyBesideFilesInput:
      type: object
      description: 'DNB''s model, generated from a quarter''s parameters: a built-in `quarter`, or a workbook as
        `file` or `name`.'
      properties:
        model:
          type: string
          enum: [cp2022]
          description: 'The kind of economy. Dutch: economisch model.'
        quarter: {type: string, pattern: '^(20[0-9]{2})[ _-]?[qQkK]([1-4])$', description: 'Built in: 2024q1. Beside
            a workbook it says that workbook''s quarter. Dutch: kwartaal.'}
        file:
          not: {}
          description: 'A quarter''s workbook, of which the paths are not needed, sent as the part `economy.file`.
            Dutch: scenarioset.'
        name: {type: string, maxLength: 1000, description: 'The name of such a workbook in the operator''s FTK_DATA_DIR.
            Dutch: naam van de scenarioset.'}
        curve: {$ref: '#/components/schemas/CurveBesideFilesInput', description: 'Today''s curve; that of the fund''s
            balance sheet by default. Dutch: rentetermijnstructuur.'}
        dnb_curve: {type: boolean, description: 'Keeps the quarter''s own curves, also where the fund''s balance
            sheet has a curve. Dutch: curve van DNB.'}
        inflation_forecast:
          type: array
          items: {type: number, minimum: -0.2, maximum: 0.5}
          minItems: 0
          maxItems: 101
          description: 'The CPB''s forecast of prices, by calendar year from this one; 0.02 after it and by default.
            Dutch: CPB-raming prijzen.'
        equity_costs: {type: number, minimum: 0, maximum: 0.5, description: 'Taken off the equity returns; the statutory
            costs by default. Dutch: beleggingskosten.'}
        real_wage_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'Wage growth over inflation;
            the statutory gap by default. Dutch: reële loongroei.'}
      additionalProperties: false
      required: [model]
    SimulationFundBesideFilesInput:
      type: object
      description: One of `cash_flows`, `members`, `population` and `balance_sheet`; and `assets` or `coverage_ratio`
        to start from.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits from today''s rights, before indexation. Dutch: uitkeringskasstromen.'
        population:
          type: string
          enum: [stationary, young, average, old]
          description: 'PALMNET''s stationary fund, or one of den Butter''s three. Dutch: modelfonds.'
        balance_sheet: {$ref: '#/components/schemas/BalanceSheetBesideFilesInput', description: 'As in the solvency
            test. It gives the assets and the portfolio too. Dutch: balans.'}
        age_setback: {type: integer, minimum: -15, maximum: 15, description: 'Members die as if this many years
            younger, on top of their table. Dutch: leeftijdsterugstelling.'}
        accrual: {$ref: '#/components/schemas/SimulationAccrualInput', description: 'None by default; a population
            has its own. Dutch: jaaropbouw.'}
        costs: {type: number, minimum: 0.0, maximum: 1.0, description: 'Each year''s costs, as a share of payroll;
            0. Dutch: uitvoeringskosten.'}
        assets: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Today''s assets. Dutch: pensioenvermogen.'}
        coverage_ratio:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 10.0}
          - type: string
            enum: [required]
          description: 'Today''s nominal ratio, or `required` for the required ratio. Dutch: begindekkingsgraad.'
        coverage_ratio_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'A fixed rate at which that
            ratio values the rights, in place of the curve. Dutch: rekenrente.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'S6, which stays today''s
            share of the provisions. Dutch: verzekeringstechnisch risico.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'It stays today''s share
            of the provisions. Dutch: minimaal vereist eigen vermogen.'}
        missed_indexation: {type: number, minimum: 0.0, maximum: 0.9, description: 'How far today''s rights lie
            below fully indexed ones, as a share; for the feasibility test, since 2015. Dutch: indexatieachterstand.'}
        past_cuts: {type: number, minimum: 0.0, maximum: 0.9, description: 'The share by which rights have been
            cut, likewise. Dutch: doorgevoerde kortingen.'}
      additionalProperties: false
    PremiumInput:
      type: object
      description: A balance sheet with a year's accrual. Given `required_ratio`, it needs no assets or liabilities.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        yardstick:
          type: string
          enum: [prices, wages, fixed]
          description: 'What the fund''s indexation follows; `prices` by default. Dutch: maatstaf.'
        wage_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'With `wages`: the CPB''s forecast for the first years. Dutch: CPB-raming lonen.'
        yardstick_rate: {type: number, minimum: 0, maximum: 0.15, description: 'With `fixed`: the yearly rate. Dutch:
            vast toeslagpercentage.'}
        discount_rate: {type: number, minimum: 0, maximum: 0.5, description: 'For the cost of future indexation;
            by default the highest allowed, the net return on listed equity. Dutch: disconteringsvoet.'}
        accrual: {$ref: '#/components/schemas/AccrualInput', description: 'The rights earned in the year. Dutch:
            pensioenopbouw.'}
        costs: {$ref: '#/components/schemas/PremiumCostsInput', description: 'None by default. Dutch: uitvoeringskosten.'}
        category:
          type: string
          enum: [A, B, C, D, E, F]
          description: 'A and B fund no indexation, C and D a conditional one, F an unconditional one, and E both.
            By default it follows `indexation.type`; without `indexation`, an `ambition` makes it D. Dutch: categorie
            in de indexatiematrix.'
        ambition: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of the conditional indexation
            that the premium pays for; 0 by default. Dutch: ambitie.'}
        unconditional_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'For category E: the share
            of the inflation that is granted in any case. Dutch: onvoorwaardelijk deel.'}
        real_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'For C, D and F: one real rate, in place
            of the curve less `indexation.inflation`. Dutch: reële rente.'}
        required_ratio: {type: number, minimum: 1, maximum: 10.0, description: 'The fund''s own, in place of the
            solvency test. Dutch: vereiste dekkingsgraad.'}
        premium: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The premium paid, costs included,
            for the rights at the fund''s risk. It gives the premium coverage ratio. Dutch: feitelijke premie.'}
        damping: {$ref: '#/components/schemas/DampingInput', description: 'Under the rules of 2015. Dutch: premiedemping.'}
        missed_indexation: {type: number, minimum: 0.0, maximum: 1.0, description: 'What the last ten years still
            lack; a discount needs 0. Dutch: indexatieachterstand.'}
        unrestored_cuts: {type: number, minimum: 0.0, maximum: 1.0, description: 'The last ten years'' cuts that
            still stand; a discount needs 0. Dutch: niet herstelde kortingen.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [curve, accrual]
    AccrualInput:
      type: object
      description: A career-average scheme for the active `members`, here or under `liabilities`; or else `cash_flows`.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        rate: {type: number, exclusiveMinimum: 0, maximum: 0.1, description: 'The old-age pension earned in a year,
            as a share of salary less franchise, times `part_time`. Dutch: opbouwpercentage.'}
        franchise: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The part of the salary that earns
            no pension; 0 by default. Dutch: franchise.'}
        partner_pension: {type: number, minimum: 0.0, maximum: 1.0, description: 'The partner''s pension as a share
            of the old-age pension; 0 by default. Dutch: partnerpensioen.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits from one year''s new rights, before indexation. Dutch: kasstromen
            van de jaaropbouw.'
        payroll: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The salaries that go with those
            cash flows. Dutch: salarissom.'}
      additionalProperties: false
      if: {type: object}
      then:
        oneOf:
        - required: [rate]
        - required: [cash_flows]
    PremiumCostsInput:
      type: object
      description: 'A year''s costs of administration: the sum of those given.'
      properties:
        amount: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'A fixed amount. Dutch: vaste uitvoeringskosten.'}
        share_of_single_premium: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share of the new rights''
            value. Dutch: opslag op de koopsom.'}
        share_of_payroll: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share of the payroll. Dutch:
            opslag op de salarissom.'}
      additionalProperties: false
    DampingInput:
      type: object
      description: How the premium is damped (Pensioenwet art. 128 lid 2).
      properties:
        method:
          type: string
          enum: [moving_average, expected_return]
          description: 'Of rates, or on the assets. Dutch: dempingsmethode.'
        past_curves:
          type: array
          items: {$ref: '#/components/schemas/CurveInput'}
          minItems: 1
          maxItems: 240
          description: 'The earlier curves, whose zero rates are averaged with today''s. Swap rates need their `method`.
            Dutch: voortschrijdend gemiddelde van de rente.'
        interval:
          type: string
          enum: [year, month]
          description: 'The time between those curves; `year` by default. Dutch: meetfrequentie.'
        expected_return:
          oneOf:
          - {type: number, minimum: -0.2, maximum: 0.5}
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'The net return on the assets: one rate, or a series whose last continues. It is held to
            the statutory ceiling, which is also the default; under the older rules it must be given. Dutch: verwacht
            rendement.'
        bond_curve: {$ref: '#/components/schemas/CurveInput', description: 'The curve at the start of the five years
            for which the bonds'' return is fixed; today''s by default. Dutch: vastgezette rentetermijnstructuur.'}
        final_pay: {type: boolean, description: 'Whether it is a final-pay scheme with unconditional rises, which
            needs no loading for prices. Dutch: eindloonregeling.'}
      additionalProperties: false
      required: [method]
    PremiumBesideFilesInput:
      type: object
      description: A balance sheet with a year's accrual. Given `required_ratio`, it needs no assets or liabilities.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        yardstick:
          type: string
          enum: [prices, wages, fixed]
          description: 'What the fund''s indexation follows; `prices` by default. Dutch: maatstaf.'
        wage_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'With `wages`: the CPB''s forecast for the first years. Dutch: CPB-raming lonen.'
        yardstick_rate: {type: number, minimum: 0, maximum: 0.15, description: 'With `fixed`: the yearly rate. Dutch:
            vast toeslagpercentage.'}
        discount_rate: {type: number, minimum: 0, maximum: 0.5, description: 'For the cost of future indexation;
            by default the highest allowed, the net return on listed equity. Dutch: disconteringsvoet.'}
        accrual: {$ref: '#/components/schemas/AccrualBesideFilesInput', description: 'The rights earned in the year.
            Dutch: pensioenopbouw.'}
        costs: {$ref: '#/components/schemas/PremiumCostsInput', description: 'None by default. Dutch: uitvoeringskosten.'}
        category:
          type: string
          enum: [A, B, C, D, E, F]
          description: 'A and B fund no indexation, C and D a conditional one, F an unconditional one, and E both.
            By default it follows `indexation.type`; without `indexation`, an `ambition` makes it D. Dutch: categorie
            in de indexatiematrix.'
        ambition: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of the conditional indexation
            that the premium pays for; 0 by default. Dutch: ambitie.'}
        unconditional_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'For category E: the share
            of the inflation that is granted in any case. Dutch: onvoorwaardelijk deel.'}
        real_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'For C, D and F: one real rate, in place
            of the curve less `indexation.inflation`. Dutch: reële rente.'}
        required_ratio: {type: number, minimum: 1, maximum: 10.0, description: 'The fund''s own, in place of the
            solvency test. Dutch: vereiste dekkingsgraad.'}
        premium: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The premium paid, costs included,
            for the rights at the fund''s risk. It gives the premium coverage ratio. Dutch: feitelijke premie.'}
        damping: {$ref: '#/components/schemas/DampingBesideFilesInput', description: 'Under the rules of 2015. Dutch:
            premiedemping.'}
        missed_indexation: {type: number, minimum: 0.0, maximum: 1.0, description: 'What the last ten years still
            lack; a discount needs 0. Dutch: indexatieachterstand.'}
        unrestored_cuts: {type: number, minimum: 0.0, maximum: 1.0, description: 'The last ten years'' cuts that
            still stand; a discount needs 0. Dutch: niet herstelde kortingen.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    AccrualBesideFilesInput:
      type: object
      description: A career-average scheme for the active `members`, here or under `liabilities`; or else `cash_flows`.
      properties:
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        timing:
          type: string
          enum: [advance, arrears, continuous]
          description: '`continuous`, the default, is the mean of the other two. Dutch: prenumerando, postnumerando,
            continu.'
        frequency:
          type: integer
          enum: [1, 4, 12]
          description: 'Instalments a year; 1 by default. Dutch: uitkeringsfrequentie.'
        pension_age: {type: number, minimum: 0, maximum: 120, description: '65 by default. Dutch: pensioenleeftijd.'}
        partner_age_gap: {type: number, minimum: -30, maximum: 30, description: 'The years by which the man is older;
            3 by default. Dutch: leeftijdsverschil.'}
        partner_share:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0}
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0}
            minItems: 1
            maxItems: 200
          - type: object
            propertyNames: {type: string, pattern: '^(1[0-4][0-9]|[0-9]{1,2})$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0}
            minProperties: 1
          description: 'The chance of having a partner; 1 by default. As a list from age 0 or an object by age,
            it selects the unspecified-partner basis: until retirement it counts at the moment of death. Dutch:
            partnerfrequentie, onbepaalde partner.'
        members:
          type: array
          items: {$ref: '#/components/schemas/MemberInput'}
          minItems: 1
          maxItems: 1000000
          description: 'The members, as a list or as files, which add up. Nothing about them is logged or echoed.
            Dutch: deelnemersbestand.'
        cost_loading: {type: number, minimum: 0.0, maximum: 1.0, description: 'A share on top of every payment,
            for its costs; 0 by default. Dutch: excassokostenopslag.'}
        orphan_end_age: {type: number, minimum: 0, maximum: 30, description: 'Of orphans'' pensions without their
            own; 21 by default. An orphan who is past it is paid until 27. Dutch: eindleeftijd wezenpensioen.'}
        rate: {type: number, exclusiveMinimum: 0, maximum: 0.1, description: 'The old-age pension earned in a year,
            as a share of salary less franchise, times `part_time`. Dutch: opbouwpercentage.'}
        franchise: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The part of the salary that earns
            no pension; 0 by default. Dutch: franchise.'}
        partner_pension: {type: number, minimum: 0.0, maximum: 1.0, description: 'The partner''s pension as a share
            of the old-age pension; 0 by default. Dutch: partnerpensioen.'}
        cash_flows:
          oneOf:
          - type: array
            items: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
            minProperties: 1
          description: 'The expected benefits from one year''s new rights, before indexation. Dutch: kasstromen
            van de jaaropbouw.'
        payroll: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The salaries that go with those
            cash flows. Dutch: salarissom.'}
      additionalProperties: false
    DampingBesideFilesInput:
      type: object
      description: How the premium is damped (Pensioenwet art. 128 lid 2).
      properties:
        method:
          type: string
          enum: [moving_average, expected_return]
          description: 'Of rates, or on the assets. Dutch: dempingsmethode.'
        past_curves:
          type: array
          items: {$ref: '#/components/schemas/CurveInput'}
          minItems: 1
          maxItems: 240
          description: 'The earlier curves, whose zero rates are averaged with today''s. Swap rates need their `method`.
            Dutch: voortschrijdend gemiddelde van de rente.'
        interval:
          type: string
          enum: [year, month]
          description: 'The time between those curves; `year` by default. Dutch: meetfrequentie.'
        expected_return:
          oneOf:
          - {type: number, minimum: -0.2, maximum: 0.5}
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'The net return on the assets: one rate, or a series whose last continues. It is held to
            the statutory ceiling, which is also the default; under the older rules it must be given. Dutch: verwacht
            rendement.'
        bond_curve: {$ref: '#/components/schemas/CurveBesideFilesInput', description: 'The curve at the start of
            the five years for which the bonds'' return is fixed; today''s by default. Dutch: vastgezette rentetermijnstructuur.'}
        final_pay: {type: boolean, description: 'Whether it is a final-pay scheme with unconditional rises, which
            needs no loading for prices. Dutch: eindloonregeling.'}
      additionalProperties: false
      required: [method]
    IndexationRequestInput:
      type: object
      description: A balance sheet, with the yardstick that the fund follows.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        yardstick:
          type: string
          enum: [prices, wages, fixed]
          description: 'What the fund''s indexation follows; `prices` by default. Dutch: maatstaf.'
        wage_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'With `wages`: the CPB''s forecast for the first years. Dutch: CPB-raming lonen.'
        yardstick_rate: {type: number, minimum: 0, maximum: 0.15, description: 'With `fixed`: the yearly rate. Dutch:
            vast toeslagpercentage.'}
        discount_rate: {type: number, minimum: 0, maximum: 0.5, description: 'For the cost of future indexation;
            by default the highest allowed, the net return on listed equity. Dutch: disconteringsvoet.'}
        realised_inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The yardstick''s growth in
            the past year; the expected one by default. Dutch: gerealiseerde maatstaf.'}
        missed_indexation: {type: number, minimum: 0.0, maximum: 1.0, description: 'The rise that would make up
            for missed indexation, and for any cuts that are not given apart. Dutch: indexatieachterstand.'}
        unrestored_cuts: {type: number, minimum: 0.0, exclusiveMaximum: 1, description: 'The share by which past
            cuts still lower the rights. Catch-up undoes them first. Dutch: niet herstelde kortingen.'}
        arrears_provisions: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The provisions of
            those who have the arrears, who then get all of the catch-up; by default everyone''s. Dutch: voorziening
            van de groep met achterstand.'}
        exempt_as:
          type: string
          enum: [fully_insured, sponsor_guarantee]
          description: 'Why the limits on indexation do not apply: the fund is fully insured, or its sponsor must
            always restore the minimum and active members'' rights follow at least prices unconditionally. Dutch:
            uitzondering van artikel 137 lid 3.'
        indexation_deposit: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'A deposit that may still
            pay; it is no part of `assets`. Dutch: toeslagendepot.'}
        transition: {$ref: '#/components/schemas/TransitionInput', description: 'Indexation by the easier rule of
            the transition. Dutch: transitie-ftk.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [assets, liabilities]
    TransitionInput:
      type: object
      description: The fund files a bridging plan, and not a recovery plan (Pensioenwet art. 150p and 150q).
      properties:
        conversion_date: {type: string, format: date, description: 'When the fund expects to convert; at most 2028-01-01.
            Dutch: invaardatum.'}
        conversion_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The coverage ratio that it needs
            then: at least 0.90, and without an implementation plan at least 0.95, which is then the default. Dutch:
            invaardekkingsgraad.'}
        implementation_plan_filed: {type: boolean, description: 'Whether DNB has the implementation plan; false
            by default. Dutch: implementatieplan ingediend.'}
      additionalProperties: false
      required: [conversion_date]
    IndexationRequestBesideFilesInput:
      type: object
      description: A balance sheet, with the yardstick that the fund follows.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        yardstick:
          type: string
          enum: [prices, wages, fixed]
          description: 'What the fund''s indexation follows; `prices` by default. Dutch: maatstaf.'
        wage_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'With `wages`: the CPB''s forecast for the first years. Dutch: CPB-raming lonen.'
        yardstick_rate: {type: number, minimum: 0, maximum: 0.15, description: 'With `fixed`: the yearly rate. Dutch:
            vast toeslagpercentage.'}
        discount_rate: {type: number, minimum: 0, maximum: 0.5, description: 'For the cost of future indexation;
            by default the highest allowed, the net return on listed equity. Dutch: disconteringsvoet.'}
        realised_inflation: {type: number, minimum: -0.2, maximum: 0.5, description: 'The yardstick''s growth in
            the past year; the expected one by default. Dutch: gerealiseerde maatstaf.'}
        missed_indexation: {type: number, minimum: 0.0, maximum: 1.0, description: 'The rise that would make up
            for missed indexation, and for any cuts that are not given apart. Dutch: indexatieachterstand.'}
        unrestored_cuts: {type: number, minimum: 0.0, exclusiveMaximum: 1, description: 'The share by which past
            cuts still lower the rights. Catch-up undoes them first. Dutch: niet herstelde kortingen.'}
        arrears_provisions: {type: number, exclusiveMinimum: 0, maximum: 1.0e+18, description: 'The provisions of
            those who have the arrears, who then get all of the catch-up; by default everyone''s. Dutch: voorziening
            van de groep met achterstand.'}
        exempt_as:
          type: string
          enum: [fully_insured, sponsor_guarantee]
          description: 'Why the limits on indexation do not apply: the fund is fully insured, or its sponsor must
            always restore the minimum and active members'' rights follow at least prices unconditionally. Dutch:
            uitzondering van artikel 137 lid 3.'
        indexation_deposit: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'A deposit that may still
            pay; it is no part of `assets`. Dutch: toeslagendepot.'}
        transition: {$ref: '#/components/schemas/TransitionInput', description: 'Indexation by the easier rule of
            the transition. Dutch: transitie-ftk.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    RecoveryPlanInput:
      type: object
      description: A balance sheet, with what the fund expects.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        yardstick:
          type: string
          enum: [prices, wages, fixed]
          description: 'What the fund''s indexation follows; `prices` by default. Dutch: maatstaf.'
        wage_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'With `wages`: the CPB''s forecast for the first years. Dutch: CPB-raming lonen.'
        yardstick_rate: {type: number, minimum: 0, maximum: 0.15, description: 'With `fixed`: the yearly rate. Dutch:
            vast toeslagpercentage.'}
        discount_rate: {type: number, minimum: 0, maximum: 0.5, description: 'For the cost of future indexation;
            by default the highest allowed, the net return on listed equity. Dutch: disconteringsvoet.'}
        term: {type: integer, minimum: 1, maximum: 100, description: 'Years to recover; by default the longest ordinary
            term. From the year-ends 2019 to 2022 it may be 12. Dutch: hersteltermijn.'}
        expected_return:
          oneOf:
          - {type: number, minimum: -0.2, maximum: 0.5}
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'The net return on the assets: one rate, or a series whose last continues. It is held to
            the statutory ceiling, which is also the default; under the older rules it must be given. Dutch: verwacht
            rendement.'
        premium: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The first year''s premium, net of
            costs; none by default. Dutch: feitelijke premie.'}
        accrual: {$ref: '#/components/schemas/AccrualInput', description: 'The first year''s new rights; without
            it the fund is closed. Dutch: pensioenopbouw.'}
        payroll_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'The yearly growth of premium and
            accrual; by default the statutory wage inflation, and 0 under the older rules. Dutch: groei van de salarissom.'}
        years_below_minimum: {type: integer, minimum: 0, maximum: 100, description: 'The yearly measurements in
            a row, today''s included, at which the policy ratio was below the minimum. Dutch: aantal meetmomenten
            onder het MVEV.'}
        exemption: {type: boolean, description: 'Whether the fund used the exemption of the year-ends 2019 to 2022:
            no cut to the minimum, but a floor of 90%. A term of more than 10 years implies it. Dutch: vrijstellingsregeling.'}
        cross_border: {type: boolean, description: 'Whether a sponsor is in another member state, so that the second
            measurement below the minimum cuts. Dutch: bijdragende onderneming in een andere lidstaat.'}
        spread_years: {type: integer, minimum: 1, maximum: 100, description: 'The years over which `spread_cut`
            lets the benefits fall; by default the term. Dutch: spreidingstermijn.'}
        transition: {$ref: '#/components/schemas/TransitionInput', description: 'Gives the bridging plan, with the
            ordinary plan beside it. Dutch: overbruggingsplan.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [assets, curve, liabilities]
    RecoveryPlanBesideFilesInput:
      type: object
      description: A balance sheet, with what the fund expects.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveBesideFilesInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesBesideFilesInput', description: 'What the fund owes.
            Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioBesideFilesInput', description: 'The strategic portfolio,
            in any unit. The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        yardstick:
          type: string
          enum: [prices, wages, fixed]
          description: 'What the fund''s indexation follows; `prices` by default. Dutch: maatstaf.'
        wage_forecast:
          oneOf:
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'With `wages`: the CPB''s forecast for the first years. Dutch: CPB-raming lonen.'
        yardstick_rate: {type: number, minimum: 0, maximum: 0.15, description: 'With `fixed`: the yearly rate. Dutch:
            vast toeslagpercentage.'}
        discount_rate: {type: number, minimum: 0, maximum: 0.5, description: 'For the cost of future indexation;
            by default the highest allowed, the net return on listed equity. Dutch: disconteringsvoet.'}
        term: {type: integer, minimum: 1, maximum: 100, description: 'Years to recover; by default the longest ordinary
            term. From the year-ends 2019 to 2022 it may be 12. Dutch: hersteltermijn.'}
        expected_return:
          oneOf:
          - {type: number, minimum: -0.2, maximum: 0.5}
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.5}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.5}
            minProperties: 1
          description: 'The net return on the assets: one rate, or a series whose last continues. It is held to
            the statutory ceiling, which is also the default; under the older rules it must be given. Dutch: verwacht
            rendement.'
        premium: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The first year''s premium, net of
            costs; none by default. Dutch: feitelijke premie.'}
        accrual: {$ref: '#/components/schemas/AccrualBesideFilesInput', description: 'The first year''s new rights;
            without it the fund is closed. Dutch: pensioenopbouw.'}
        payroll_growth: {type: number, minimum: -0.2, maximum: 0.5, description: 'The yearly growth of premium and
            accrual; by default the statutory wage inflation, and 0 under the older rules. Dutch: groei van de salarissom.'}
        years_below_minimum: {type: integer, minimum: 0, maximum: 100, description: 'The yearly measurements in
            a row, today''s included, at which the policy ratio was below the minimum. Dutch: aantal meetmomenten
            onder het MVEV.'}
        exemption: {type: boolean, description: 'Whether the fund used the exemption of the year-ends 2019 to 2022:
            no cut to the minimum, but a floor of 90%. A term of more than 10 years implies it. Dutch: vrijstellingsregeling.'}
        cross_border: {type: boolean, description: 'Whether a sponsor is in another member state, so that the second
            measurement below the minimum cuts. Dutch: bijdragende onderneming in een andere lidstaat.'}
        spread_years: {type: integer, minimum: 1, maximum: 100, description: 'The years over which `spread_cut`
            lets the benefits fall; by default the term. Dutch: spreidingstermijn.'}
        transition: {$ref: '#/components/schemas/TransitionInput', description: 'Gives the bridging plan, with the
            ordinary plan beside it. Dutch: overbruggingsplan.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
    ScenariosInput:
      type: object
      description: An economy to see or to export.
      properties:
        seed: {type: integer, minimum: 0, maximum: 9007199254740991, description: 'Selects the scenarios; drawn
            if left out. Dutch: startwaarde.'}
        scenarios: {type: integer, minimum: 1, maximum: 9007199254740992, description: '10,000 by default, or all
            of a set or a history. Dutch: aantal scenario''s.'}
        years: {type: integer, minimum: 1, maximum: 100, description: 'The horizon. Dutch: horizon.'}
        valuation_date: {type: string, format: date, description: 'Today. It selects DNB''s method for swap rates,
            and says how much of the first forecast''s year is left. Dutch: waarderingsdatum.'}
        economy:
          oneOf:
          - {$ref: '#/components/schemas/LognormalEconomyInput'}
          - {$ref: '#/components/schemas/WilkieEconomyInput'}
          - {$ref: '#/components/schemas/PalmnetEconomyInput'}
          - {$ref: '#/components/schemas/HistoryEconomyInput'}
          - {$ref: '#/components/schemas/SetEconomyInput'}
          - {$ref: '#/components/schemas/Cp2022EconomyInput'}
          description: 'The source of the scenarios; `wilkie` by default. Dutch: economie.'
        maturities:
          type: array
          items: {type: integer, minimum: 1, maximum: 100}
          minItems: 0
          maxItems: 39
          description: 'The rates in the CSV, which always has 1, 10 and 30 years; by default 1, 2, 5, 10, 15, 20,
            25, 30, 40, 50, 70, 100. Dutch: looptijden.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [years]
    ScenariosBesideFilesInput:
      type: object
      description: An economy to see or to export.
      properties:
        seed: {type: integer, minimum: 0, maximum: 9007199254740991, description: 'Selects the scenarios; drawn
            if left out. Dutch: startwaarde.'}
        scenarios: {type: integer, minimum: 1, maximum: 9007199254740992, description: '10,000 by default, or all
            of a set or a history. Dutch: aantal scenario''s.'}
        years: {type: integer, minimum: 1, maximum: 100, description: 'The horizon. Dutch: horizon.'}
        valuation_date: {type: string, format: date, description: 'Today. It selects DNB''s method for swap rates,
            and says how much of the first forecast''s year is left. Dutch: waarderingsdatum.'}
        economy:
          oneOf:
          - {$ref: '#/components/schemas/LognormalEconomyInput'}
          - {$ref: '#/components/schemas/WilkieEconomyBesideFilesInput'}
          - {$ref: '#/components/schemas/PalmnetEconomyInput'}
          - {$ref: '#/components/schemas/HistoryEconomyInput'}
          - {$ref: '#/components/schemas/SetEconomyBesideFilesInput'}
          - {$ref: '#/components/schemas/Cp2022EconomyBesideFilesInput'}
          description: 'The source of the scenarios; `wilkie` by default. Dutch: economie.'
        maturities:
          type: array
          items: {type: integer, minimum: 1, maximum: 100}
          minItems: 0
          maxItems: 39
          description: 'The rates in the CSV, which always has 1, 10 and 30 years; by default 1, 2, 5, 10, 15, 20,
            25, 30, 40, 50, 70, 100. Dutch: looptijden.'
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [years]
    SubmissionInput:
      type: object
      description: A whole balance sheet with what the fund reported, or its reported components or ratios alone.
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/PositionInput'}
          minItems: 0
          maxItems: 500000
          description: 'The positions. Dutch: beleggingen.'
        currency_exposures:
          type: object
          propertyNames: {type: string, pattern: '^([A-Za-z]{3}|other_developed|other_emerging)$'}
          additionalProperties: {type: number, minimum: -1.0e+18, maximum: 1.0e+18}
          description: 'Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of
            the positions. Dutch: valutaposities.'
        interest_rate_hedge: {type: number, minimum: 0.0, maximum: 3, description: 'The share of the liabilities''
            change that the assets offset. It replaces the positions'' own rate risk. Dutch: renteafdekking.'}
        interest_rate_hedge_basis:
          type: string
          enum: [liabilities, assets]
          description: '`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities`
            by default; in `strategic`, that of the balance sheet. Dutch: grondslag van de renteafdekking.'
        id: {type: string, maxLength: 1000, description: 'Free text, echoed in the answer. Dutch: kenmerk.'}
        valuation_date: {type: string, format: date, description: 'The date, which selects the rules and DNB''s
            curve method. Dutch: waarderingsdatum.'}
        rules:
          type: string
          enum: [ftk-2004, ftk-2007, ftk-2015]
          description: 'The rule set. It wins over the date. Dutch: regelgeving.'
        curve:
          oneOf:
          - {$ref: '#/components/schemas/CurveInput'}
          - {type: string, maxLength: 1000}
          description: 'The term structure to discount with. Dutch: rentetermijnstructuur.'
        liabilities: {$ref: '#/components/schemas/LiabilitiesInput', description: 'What the fund owes. Dutch: pensioenverplichtingen.'}
        strategic: {$ref: '#/components/schemas/PortfolioInput', description: 'The strategic portfolio, in any unit.
            The requirement is set on it. Dutch: strategisch beleggingsbeleid.'}
        other_provisions:
          oneOf:
          - {type: number, minimum: 0.0, maximum: 1.0e+18}
          - {$ref: '#/components/schemas/OtherProvisionsInput'}
          description: 'Provisions that are reinsured or at the members'' risk; matched one for one. The minimum
            needs them by kind. Dutch: voorzieningen voor risico deelnemers.'
        own_components: {$ref: '#/components/schemas/OwnComponentsInput', description: 'The fund''s own amounts
            for any component. Dutch: eigen opgave.'}
        insurance_risk: {$ref: '#/components/schemas/InsuranceRiskInput', description: 'What S6 is, or is estimated
            from. Dutch: verzekeringstechnisch risico.'}
        indexation: {$ref: '#/components/schemas/IndexationInput', description: 'None by default. Dutch: toeslagverlening.'}
        minimum_own_funds: {$ref: '#/components/schemas/MinimumOwnFundsInput', description: 'What the minimum is,
            or is worked out from. Dutch: minimaal vereist eigen vermogen.'}
        coverage_ratio_history:
          type: array
          items: {type: number, minimum: 0.0, maximum: 10.0}
          minItems: 0
          maxItems: 100000
          description: 'The coverage ratios of the 11 month-ends before this one, oldest first. Dutch: maanddekkingsgraden.'
        policy_ratio: {type: number, minimum: 0.0, maximum: 10.0, description: 'The policy ratio as the fund has
            it, instead of the history. Dutch: beleidsdekkingsgraad.'}
        conventions: {$ref: '#/components/schemas/ConventionsInput', description: 'The choices that the law leaves
            open. Dutch: conventies.'}
        model:
          type: string
          enum: [standard, simplified]
          description: '`simplified` is for the older rules. Dutch: standaardmodel, vereenvoudigd model.'
        partial_model_addon: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'An amount added after
            the square root, unscaled. Dutch: opslag partieel intern model.'}
        developed_currencies:
          type: array
          items: {type: string, pattern: '^([A-Za-z]{3})$'}
          minItems: 0
          maxItems: 100000
          description: 'Overrides which currencies count as developed. Dutch: valuta van ontwikkelde markten.'
        developed_markets:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
          minItems: 0
          maxItems: 100000
          description: 'With files of holdings: overrides the countries whose plain equity counts as developed.
            Dutch: ontwikkelde markten.'
        stakes:
          type: object
          propertyNames: {type: string, maxLength: 1000}
          additionalProperties: {type: number, minimum: 0.0, maximum: 1.0e+18}
          description: 'With Tripartite Templates: the value of the stake in each pooled fund, by its code in field
            1. Dutch: participaties.'
        reported: {$ref: '#/components/schemas/ReportedInput', description: 'The figures to check. Dutch: gerapporteerde
            cijfers.'}
      additionalProperties: false
    ReportedInput:
      type: object
      description: What the fund reported. A ratio in percent is taken here, as that is one of the mistakes to find.
      properties:
        s1: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Interest rate risk. Dutch: renterisico.'}
        s2: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Equity and property risk. Dutch: aandelen-
            en vastgoedrisico.'}
        s3: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Currency risk. Dutch: valutarisico.'}
        s4: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Commodity risk. Dutch: grondstoffenrisico.'}
        s5: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Credit risk. Dutch: kredietrisico.'}
        s6: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Insurance risk. Dutch: verzekeringstechnisch
            risico.'}
        s7: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Liquidity risk. Dutch: liquiditeitsrisico.'}
        s8: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Concentration risk. Dutch: concentratierisico.'}
        s9: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Operational risk. Dutch: operationeel risico.'}
        s10: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Active management risk. Dutch: actief
            beheer risico.'}
        diversification: {type: number, minimum: -1.0e+18, maximum: 1.0e+18, description: 'The total less the plain
            sum. Dutch: diversificatie-effect.'}
        total: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The components joined. Dutch: totaal.'}
        required_own_funds: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Required own funds. Dutch:
            vereist eigen vermogen.'}
        technical_provisions: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'The provisions at the
            fund''s risk. Dutch: technische voorzieningen.'}
        minimum_own_funds: {type: number, minimum: 0.0, maximum: 1.0e+18, description: 'Minimum own funds. Dutch:
            minimaal vereist eigen vermogen.'}
        coverage_ratio: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The nominal ratio. Dutch: dekkingsgraad.'}
        policy_ratio: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The mean of 12 month-ends. Dutch:
            beleidsdekkingsgraad.'}
        real_ratio: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The real ratio, plain or statutory.
            Dutch: reële dekkingsgraad.'}
        required_ratio: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The ratio at the required own
            funds. Dutch: vereiste dekkingsgraad.'}
        minimum_ratio: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The ratio at the minimum own funds.
            Dutch: minimaal vereiste dekkingsgraad.'}
        status:
          type: string
          enum: [sufficient, reserve_deficit, funding_deficit]
          description: 'The status. Dutch: vermogenspositie.'
      additionalProperties: false
    VariableAnnuityInput:
      type: object
      description: A variable annuity that starts today.
      properties:
        capital: {type: number, minimum: 1.0e-06, maximum: 1.0e+18, description: 'The capital of one person, or
            of a whole cohort. Dutch: pensioenkapitaal.'}
        payments: {type: integer, minimum: 1, maximum: 150, description: 'A fixed number of yearly payments, the
            first on entry. Dutch: aantal jaaruitkeringen.'}
        life: {$ref: '#/components/schemas/AnnuitantLifeInput', description: 'Yearly payments for life, the first
            on entry. Dutch: levenslange uitkering.'}
        rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The risk-free rate. Dutch: projectierente.'}
        equity_premium: {type: number, minimum: 0.0, maximum: 0.2, description: 'Equity''s expected return above
            the risk-free rate. Dutch: risicopremie.'}
        volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The yearly volatility of equity. Dutch:
            volatiliteit.'}
        exposure: {type: number, minimum: 0.0, maximum: 1.0, description: 'ω, the equity exposure of distant payments.
            Under a constant or life-cycle policy: today''s equity share. Dutch: risico-exposure.'}
        smoothing_years: {type: integer, minimum: 1, maximum: 30, description: 'N: the years over which a shock
            is spread; 1, the default, for none. Dutch: spreidingsperiode.'}
        smoothing:
          type: string
          enum: [linear, geometric]
          description: 'The share of a shock that reaches the payment h years off: `linear`, the default, min(h,
            N) / N; or 1 − (1 − 1/N)^h. Dutch: spreidingsmethode.'
        compounding:
          type: string
          enum: [annual, continuous]
          description: 'How the rate, the premium and the decline compound, and how often the mix is rebalanced;
            `annual` by default. Dutch: oprenting.'
        decline:
          oneOf:
          - type: string
            enum: [level, maximum_flat, maximum_by_horizon]
          - {type: number, minimum: -0.2, maximum: 0.2}
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.2}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.2}
            minProperties: 1
          description: '`level`, the default, keeps the expected payment level. `maximum_flat` and `maximum_by_horizon`
            are the two readings of the legal maximum. Or give one rate, or rates for years 1, 2, 3, …, of which
            the last continues. A negative rate is a fixed rise. Dutch: vaste daling.'
        investment_policy:
          type: string
          enum: [sustainable, constant, life_cycle]
          description: '`sustainable`, the default, holds the recovery capacity times ω in equity. The other two
            are simulated. Dutch: beleggingsbeleid.'
        final_exposure: {type: number, minimum: 0.0, maximum: 1.0, description: 'The equity share at which a life
            cycle ends. Dutch: aandelenpercentage aan het eind.'}
        life_cycle_years: {type: integer, minimum: 1, maximum: 150, description: 'The years in which a life cycle
            gets there, in equal steps; by default one less than until the last payment. Dutch: afbouwperiode.'}
        pool:
          type: array
          items: {$ref: '#/components/schemas/PoolMemberInput'}
          minItems: 0
          maxItems: 200
          description: 'Others who share the results, from today or later. Dutch: toedelingskring.'
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        valuation_date: {type: string, format: date, description: 'Selects the law, by default today''s, and the
            year of a mortality table by calendar year. Dutch: ingangsdatum.'}
        percentiles:
          type: array
          items: {type: number, minimum: 0.0001, maximum: 0.9999}
          minItems: 1
          maxItems: 25
          description: 'The percentiles to give, as fractions; by default 0.05, 0.25, 0.5, 0.75, 0.95. Dutch: percentielen.'
        paths: {type: integer, minimum: 1, maximum: 9007199254740992, description: 'Simulate this many paths, under
            any policy; 10,000 by default where there is no closed form. At most 10,000,000 paths × years. Dutch:
            aantal scenario''s.'}
        seed: {type: integer, minimum: 0, maximum: 9007199254740992, description: 'Fixes the random draws. Without
            it, one is drawn and returned. Dutch: startwaarde.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [capital, rate, equity_premium, volatility, exposure]
      if: {type: object}
      then:
        oneOf:
        - required: [payments]
        - required: [life]
    AnnuitantLifeInput:
      type: object
      description: The person on whose life the payments depend.
      properties:
        sex:
          type: string
          enum: [male, female]
          description: 'Selects the mortality table. Dutch: geslacht.'
        age: {type: number, minimum: 0, maximum: 1.0e+18, description: 'The exact age on entry, which may be fractional.
            Dutch: leeftijd.'}
      additionalProperties: false
      required: [sex, age]
    PoolMemberInput:
      type: object
      description: Somebody who shares the investment results.
      properties:
        capital: {type: number, minimum: 1.0e-06, maximum: 1.0e+18, description: 'The capital of one person, or
            of a whole cohort. Dutch: pensioenkapitaal.'}
        payments: {type: integer, minimum: 1, maximum: 150, description: 'A fixed number of yearly payments, the
            first on entry. Dutch: aantal jaaruitkeringen.'}
        life: {$ref: '#/components/schemas/AnnuitantLifeInput', description: 'Yearly payments for life, the first
            on entry. Dutch: levenslange uitkering.'}
        entry_year: {type: integer, minimum: 0, maximum: 100, description: 'Years until this member buys in at the
            fair price; by default 0. Dutch: toetredingsjaar.'}
      additionalProperties: false
      required: [capital]
      if: {type: object}
      then:
        oneOf:
        - required: [payments]
        - required: [life]
    VariableAnnuityBesideFilesInput:
      type: object
      description: A variable annuity that starts today.
      properties:
        capital: {type: number, minimum: 1.0e-06, maximum: 1.0e+18, description: 'The capital of one person, or
            of a whole cohort. Dutch: pensioenkapitaal.'}
        payments: {type: integer, minimum: 1, maximum: 150, description: 'A fixed number of yearly payments, the
            first on entry. Dutch: aantal jaaruitkeringen.'}
        life: {$ref: '#/components/schemas/AnnuitantLifeInput', description: 'Yearly payments for life, the first
            on entry. Dutch: levenslange uitkering.'}
        rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The risk-free rate. Dutch: projectierente.'}
        equity_premium: {type: number, minimum: 0.0, maximum: 0.2, description: 'Equity''s expected return above
            the risk-free rate. Dutch: risicopremie.'}
        volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The yearly volatility of equity. Dutch:
            volatiliteit.'}
        exposure: {type: number, minimum: 0.0, maximum: 1.0, description: 'ω, the equity exposure of distant payments.
            Under a constant or life-cycle policy: today''s equity share. Dutch: risico-exposure.'}
        smoothing_years: {type: integer, minimum: 1, maximum: 30, description: 'N: the years over which a shock
            is spread; 1, the default, for none. Dutch: spreidingsperiode.'}
        smoothing:
          type: string
          enum: [linear, geometric]
          description: 'The share of a shock that reaches the payment h years off: `linear`, the default, min(h,
            N) / N; or 1 − (1 − 1/N)^h. Dutch: spreidingsmethode.'
        compounding:
          type: string
          enum: [annual, continuous]
          description: 'How the rate, the premium and the decline compound, and how often the mix is rebalanced;
            `annual` by default. Dutch: oprenting.'
        decline:
          oneOf:
          - type: string
            enum: [level, maximum_flat, maximum_by_horizon]
          - {type: number, minimum: -0.2, maximum: 0.2}
          - type: array
            items: {type: number, minimum: -0.2, maximum: 0.2}
            minItems: 1
            maxItems: 150
          - type: object
            propertyNames: {type: string, pattern: '^[0-9]{1,3}(\.[0-9]{1,20})?$'}
            additionalProperties: {type: number, minimum: -0.2, maximum: 0.2}
            minProperties: 1
          description: '`level`, the default, keeps the expected payment level. `maximum_flat` and `maximum_by_horizon`
            are the two readings of the legal maximum. Or give one rate, or rates for years 1, 2, 3, …, of which
            the last continues. A negative rate is a fixed rise. Dutch: vaste daling.'
        investment_policy:
          type: string
          enum: [sustainable, constant, life_cycle]
          description: '`sustainable`, the default, holds the recovery capacity times ω in equity. The other two
            are simulated. Dutch: beleggingsbeleid.'
        final_exposure: {type: number, minimum: 0.0, maximum: 1.0, description: 'The equity share at which a life
            cycle ends. Dutch: aandelenpercentage aan het eind.'}
        life_cycle_years: {type: integer, minimum: 1, maximum: 150, description: 'The years in which a life cycle
            gets there, in equal steps; by default one less than until the last payment. Dutch: afbouwperiode.'}
        pool:
          type: array
          items: {$ref: '#/components/schemas/PoolMemberInput'}
          minItems: 0
          maxItems: 200
          description: 'Others who share the results, from today or later. Dutch: toedelingskring.'
        mortality:
          oneOf:
          - {type: string, maxLength: 1000}
          - {$ref: '#/components/schemas/MortalityBesideFilesInput'}
          description: 'A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today. Dutch: sterftegrondslagen.'
        valuation_date: {type: string, format: date, description: 'Selects the law, by default today''s, and the
            year of a mortality table by calendar year. Dutch: ingangsdatum.'}
        percentiles:
          type: array
          items: {type: number, minimum: 0.0001, maximum: 0.9999}
          minItems: 1
          maxItems: 25
          description: 'The percentiles to give, as fractions; by default 0.05, 0.25, 0.5, 0.75, 0.95. Dutch: percentielen.'
        paths: {type: integer, minimum: 1, maximum: 9007199254740992, description: 'Simulate this many paths, under
            any policy; 10,000 by default where there is no closed form. At most 10,000,000 paths × years. Dutch:
            aantal scenario''s.'}
        seed: {type: integer, minimum: 0, maximum: 9007199254740992, description: 'Fixes the random draws. Without
            it, one is drawn and returned. Dutch: startwaarde.'}
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'What the files'' own headers and labels
            mean. Dutch: vertaaltabel.'}
      additionalProperties: false
      required: [capital, rate, equity_premium, volatility, exposure]
    ValueBasedInput:
      type: object
      description: A stylised fund with one payment, worth 100 today. Rates compound continuously.
      properties:
        contract:
          type: string
          enum: [current, combi, soft_real]
          description: '`current`: a nominal guarantee, steered by the premium. `combi`: the guarantee matched,
            the rest in equity. `soft_real`: no guarantee, and a fixed premium. Dutch: huidig contract, combicontract,
            zacht reëel contract.'
        rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'The risk-free rate, compounded continuously.
            Dutch: risicovrije rente.'}
        horizon: {type: number, minimum: 0.01, maximum: 150, description: 'Years until the payment. Dutch: looptijd.'}
        volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'The yearly volatility of equity. Dutch:
            volatiliteit.'}
        equity_share: {type: number, minimum: 0.0, maximum: 1.0, description: 'The share of the assets in equity.
            For `combi` it only sets the required level. Dutch: aandeel zakelijke waarden.'}
        equity_return: {type: number, minimum: -0.2, maximum: 0.5, description: 'Equity''s expected arithmetic return,
            for the required level. Dutch: verwacht rendement zakelijke waarden.'}
        indexation: {type: number, minimum: 0.0, maximum: 0.5, description: '`current`: the yearly ambition, compounded
            continuously. Dutch: indexatieambitie.'}
        confidence: {type: number, minimum: 0.5, exclusiveMaximum: 1.0, description: 'The chance that the required
            level still covers the liability after a year; by default 0.975. Dutch: zekerheidsmaat.'}
        assets: {type: number, minimum: 10.0, maximum: 1000.0, description: 'The investments for a liability of
            100: 126.2 for a coverage ratio of 126.2%. By default the required level. Dutch: beleggingen.'}
        floor: {type: number, minimum: 0.0, maximum: 1.0, description: '`soft_real`: members bear what lies below
            this coverage ratio; by default 0.8. Dutch: ondergrens.'}
        cap: {type: number, minimum: 1.0, maximum: 10.0, description: '`soft_real`: members get what lies above
            this ratio; by default 1.35. Dutch: bovengrens.'}
        solve_for:
          type: string
          enum: [equity_share, indexation, cap]
          description: 'The field to work out, which is then left out: the `equity_share` at which `assets` is the
            required level, the `indexation` at which increases and discounts cancel, or the `cap` that makes the
            floor fair. Dutch: op te lossen grootheid.'
      additionalProperties: false
      required: [contract, rate, horizon, volatility]
    LinearRuleInput:
      type: object
      description: A fund and its rule. The surplus is a share of the real liabilities; rates compound continuously.
      properties:
        surplus: {type: number, minimum: -1.0, maximum: 4.0, description: 'S: today''s real coverage ratio less
            1, so 0.05 for 105%. Dutch: overschotreserve.'}
        surplus_floor: {type: number, minimum: -1.0, maximum: 1.0, description: 'Smin: the surplus at which the
            fund holds no equity. Dutch: ondergrens.'}
        equity_multiplier: {type: number, minimum: 0.0, maximum: 10.0, description: 'g: the holding in equity per
            unit of surplus above the floor. Dutch: beleggingsparameter.'}
        adjustment_rate: {type: number, minimum: 0.0, maximum: 100.0, description: 'b: by how much a unit of surplus
            lowers the premium, and raises the benefit as a share of its minimum. Dutch: aanpassingsparameter.'}
        base_premium: {type: number, minimum: 0.0, maximum: 1.0, description: 'P*: as a share of wages. Dutch: basispremie.'}
        catch_up_premium: {type: number, minimum: 0.0, maximum: 1.0, description: 'I: the extra premium at the floor,
            as a share of wages. Dutch: maximale inhaalpremie.'}
        minimum_benefit: {type: number, minimum: 0.0, maximum: 1.0, description: 'U*: the benefit at the floor,
            as a share of the average wage. Dutch: minimale uitkering.'}
        premium_income_ratio: {type: number, minimum: 0.0, maximum: 1.0, description: 'Q: premium income over assets.
            Dutch: premie-inkomen gedeeld door vermogen.'}
        equity_premium: {type: number, minimum: 0.0, maximum: 0.2, description: 'π: equity''s expected return above
            the risk-free rate. Dutch: risicopremie.'}
        volatility: {type: number, minimum: 0.0, maximum: 1.0, description: 'σ: the yearly volatility of equity.
            Dutch: volatiliteit.'}
        real_rate: {type: number, minimum: -0.2, maximum: 0.5, description: 'ρ: the real risk-free rate. Dutch:
            reële rente.'}
        intrinsic_value: {type: number, minimum: -1.0, maximum: 1.0, description: 'X: the fund''s own worth to newcomers,
            as a share of the real liabilities; by default −Smin. Dutch: intrinsiek voordeel.'}
        percentiles:
          type: array
          items: {type: number, minimum: 0.0001, maximum: 0.9999}
          minItems: 1
          maxItems: 25
          description: 'The percentiles to give, as fractions; by default 0.05, 0.25, 0.5, 0.75, 0.95. Dutch: percentielen.'
        years: {type: integer, minimum: 1, maximum: 150, description: 'Simulate this many years; 50 if only paths
            is given. Dutch: horizon.'}
        paths: {type: integer, minimum: 1, maximum: 9007199254740992, description: 'Simulate this many paths; 10,000
            if only years is given. At most 10,000,000 paths × years. Dutch: aantal scenario''s.'}
        seed: {type: integer, minimum: 0, maximum: 9007199254740992, description: 'Fixes the random draws. Without
            it, one is drawn and returned. Dutch: startwaarde.'}
      additionalProperties: false
      required: [surplus, surplus_floor, equity_multiplier, adjustment_rate, base_premium, catch_up_premium, minimum_benefit,
        premium_income_ratio, equity_premium, volatility, real_rate]
    Notice:
      type: object
      description: A default or an estimate that moves the result.
      properties:
        code: {type: string, description: A stable name for the kind of warning.}
        detail: {type: string, description: 'What was assumed, and what to send to settle it.'}
      required: [code, detail]
    LeftOut:
      type: object
      description: Rows of a file that do not count, for one reason.
      properties:
        reason: {type: string, description: What the rows were taken for.}
        rows: {type: integer, description: How many there are.}
        first_rows:
          type: array
          items: {type: integer}
          description: The numbers of the first twenty, as a spreadsheet shows them.
      required: [reason, rows, first_rows]
    Total:
      type: object
      description: The rows of one class or status.
      properties:
        group: {type: string, description: The class or status; `all` for the whole file.}
        rows: {type: integer, description: How many rows count.}
        amounts:
          type: object
          additionalProperties: {type: number}
          description: The sum of each amount over those rows.
      required: [group, rows, amounts]
    Reconciliation:
      type: object
      description: One file's rows and totals. It holds no single member's data.
      properties:
        part: {type: string, description: 'The field that the file fills, as a dotted path.'}
        file: {type: string, description: The name of the file.}
        rows_read: {type: integer, description: 'The rows below the header that hold anything: those used and those
            left out.'}
        rows_used: {type: integer, description: The rows that count.}
        left_out:
          type: array
          items: {$ref: '#/components/schemas/LeftOut'}
          description: The other rows, by reason.
        totals:
          type: array
          items: {$ref: '#/components/schemas/Total'}
          description: By class or status, and last for the whole file.
        columns:
          type: object
          additionalProperties: {type: string}
          description: The field that each header was read as.
        columns_passed_over:
          type: array
          items: {type: string}
          description: The headers that were not read.
        sheet: {type: string, description: The sheet of a workbook.}
      required: [part, file, rows_read, rows_used, left_out, totals, columns, columns_passed_over]
    Step:
      type: object
      description: One step of a calculation, which can be redone from its formula and inputs.
      properties:
        name: {type: string, description: Unique within the explanation.}
        description: {type: string, description: What the step works out.}
        formula: {type: string, description: 'An expression in the inputs, in Python''s notation; lists count by
            element.'}
        inputs:
          type: object
          additionalProperties: {}
          description: The value of each name in the formula.
        from_steps:
          type: object
          additionalProperties: {}
          description: 'For inputs that are earlier results: the names of those steps.'
        result: {description: A number or a list of numbers.}
        source: {type: string, description: 'The article, paper or convention.'}
      required: [name, description, formula, inputs, from_steps, result, source]
    CoverageRatios:
      type: object
      description: Coverage ratios (dekkingsgraden). Other provisions count above and below the line in each.
      properties:
        nominal: {type: number, description: Assets over provisions (nominale dekkingsgraad).}
        real: {type: number, description: Assets over fully indexed provisions; given inflation.}
        policy: {type: number, description: 'The mean of 12 month-ends (beleidsdekkingsgraad); from a history, or
            as given.'}
        required: {type: number, description: The ratio at the required own funds (vereiste dekkingsgraad).}
        minimum: {type: number, description: The ratio at the minimum own funds (minimaal vereiste dekkingsgraad).}
        statutory_real: {type: number, description: 'The policy ratio over the ratio that allows full indexation
            (reële dekkingsgraad); given a policy ratio and a date, since 2015, unless indexation is unconditional.'}
      required: [nominal]
    Breakdown:
      type: object
      description: The standard model, applied once.
      properties:
        components:
          type: object
          additionalProperties: {type: number}
          description: The amounts `s1` to `s10`.
        rate_scenario: {type: string, description: '`down` or `up`: the one with the larger loss; `down` on a tie.'}
        diversification: {type: number, description: 'The square root less the plain sum, so at most 0 (diversificatie-effect).'}
        total: {type: number, description: 'The square-root formula, plus any add-on.'}
      required: [components, rate_scenario, diversification, total]
    IterationStep:
      type: object
      description: One application of the standard model.
      properties:
        assets: {type: number, description: The assets held in this step.}
        total: {type: number, description: The model's total on them.}
      required: [assets, total]
    Contribution:
      type: object
      description: One position's share, or that of another part of the balance sheet.
      properties:
        pointer: {type: string, description: 'Where it stands in the request, such as `/assets/0` or `/liabilities`;
            for a sum, its first line.'}
        name: {type: string, description: 'The position''s name or class, or what else it is.'}
        amount: {type: number, description: Its share of the total; negative where it offsets other risks.}
      required: [pointer, name, amount]
    Shares:
      type: object
      description: One total, split in two ways that each add up to it.
      properties:
        total: {type: number, description: The model's total.}
        components:
          type: object
          additionalProperties: {type: number}
          description: The shares of `s1` to `s10`, and of any `partial_model_addon`.
        positions:
          type: array
          items: {$ref: '#/components/schemas/Contribution'}
          description: Every position, then the liabilities and what else counts.
      required: [total, components, positions]
    Sensitivity:
      type: object
      description: The ratios after one move, worked out in full.
      properties:
        factor: {type: string, description: '`rates`: all zero rates; `equity`: its value; `hedge`: the share of
            rate risk hedged.'}
        move: {type: number, description: 'The move, as a fraction.'}
        coverage_ratio: {type: number, description: The nominal ratio after it.}
        coverage_ratio_change: {type: number, description: Less today's.}
        required_ratio: {type: number, description: The required ratio after it; absent if there is then no fixed
            point.}
        required_ratio_change: {type: number, description: Less today's.}
      required: [factor, move, coverage_ratio, coverage_ratio_change]
    Drivers:
      type: object
      description: What drives the requirement.
      properties:
        actual: {$ref: '#/components/schemas/Shares', description: The Euler shares of the total on today's positions.}
        equilibrium: {$ref: '#/components/schemas/Shares', description: 'Those at the fixed point, on the strategic
            portfolio where given.'}
        sensitivities:
          type: array
          items: {$ref: '#/components/schemas/Sensitivity'}
          description: Each factor down and up. With the fund's own S1, equity alone.
      required: [actual, equilibrium, sensitivities]
    Assumption:
      type: object
      description: A default or an open convention that the answer rests on.
      properties:
        code: {type: string, description: 'A stable name; that of its warning, where it has one.'}
        detail: {type: string, description: 'What was assumed, and what to send to settle it.'}
        alternative: {type: string, description: What may well be so instead.}
        amount: {type: number, description: 'What it concerns of the positions held, or of the provisions.'}
        required_ratio: {type: number, description: The required ratio under that alternative; absent if the test
            then has no answer.}
        required_ratio_change: {type: number, description: Less that of this answer.}
        minimum_ratio: {type: number, description: The minimum ratio under that alternative.}
        status: {type: string, description: The status under that alternative.}
        changes_status: {type: boolean, description: Whether the status hangs on it.}
      required: [code, detail, alternative, changes_status]
    SolvencyTest:
      type: object
      description: The solvency test (solvabiliteitstoets). The simplified model has no components or iterations.
      properties:
        id: {type: string, description: The request's `id`.}
        rules: {type: string, description: The rule set used.}
        valuation_date: {type: string, format: date, description: The request's date.}
        status: {type: string, description: '`sufficient` (vrij vermogen), `reserve_deficit` (reservetekort) or
            `funding_deficit` (dekkingstekort).'}
        assets: {type: number, description: The value of the positions (pensioenvermogen).}
        technical_provisions: {type: number, description: 'L, at the fund''s risk (technische voorzieningen).'}
        own_funds: {type: number, description: Assets less provisions (eigen vermogen).}
        required_own_funds: {type: number, description: 'Required own funds (vereist eigen vermogen, VEV).'}
        required_own_funds_actual_mix: {type: number, description: Required own funds on the positions held; given
            `strategic`.}
        minimum_own_funds: {type: number, description: 'Minimum own funds (minimaal vereist eigen vermogen, MVEV).'}
        surplus: {type: number, description: Own funds less the required.}
        coverage_ratios: {$ref: '#/components/schemas/CoverageRatios'}
        actual: {$ref: '#/components/schemas/Breakdown', description: The model on today's positions.}
        equilibrium: {$ref: '#/components/schemas/Breakdown', description: The model at the fixed point (evenwichtssituatie).}
        iterations:
          type: array
          items: {$ref: '#/components/schemas/IterationStep'}
          description: From today's assets to the fixed point.
        drivers: {$ref: '#/components/schemas/Drivers', description: 'With `explain`: the Euler shares and the sensitivities.'}
        assumptions:
          type: array
          items: {$ref: '#/components/schemas/Assumption'}
          description: 'With `explain`: what each default and open convention is worth, the largest first.'
      required: [rules, status, assets, technical_provisions, own_funds, required_own_funds, minimum_own_funds,
        surplus, coverage_ratios]
    RequiredOwnFunds:
      type: object
      description: The iteration to required own funds.
      properties:
        id: {type: string, description: The request's `id`.}
        rules: {type: string, description: The rule set used.}
        technical_provisions: {type: number, description: 'L, at the fund''s risk (technische voorzieningen).'}
        required_own_funds: {type: number, description: 'Required own funds (vereist eigen vermogen, VEV).'}
        required_own_funds_actual_mix: {type: number, description: Required own funds on the positions held; given
            `strategic`.}
        equilibrium: {$ref: '#/components/schemas/Breakdown', description: The model at the fixed point (evenwichtssituatie).}
        iterations:
          type: array
          items: {$ref: '#/components/schemas/IterationStep'}
          description: From today's assets to the fixed point.
        drivers: {$ref: '#/components/schemas/Drivers', description: 'With `explain`: the Euler shares and the sensitivities.'}
        assumptions:
          type: array
          items: {$ref: '#/components/schemas/Assumption'}
          description: 'With `explain`: what each default and open convention is worth, the largest first.'
      required: [rules, technical_provisions, required_own_funds]
    Ratios:
      type: object
      description: The coverage ratios that need no risk model.
      properties:
        id: {type: string, description: The request's `id`.}
        rules: {type: string, description: The rule set used.}
        assets: {type: number, description: The value of the positions (pensioenvermogen).}
        technical_provisions: {type: number, description: 'L, at the fund''s risk (technische voorzieningen).'}
        coverage_ratios: {$ref: '#/components/schemas/CoverageRatios'}
      required: [rules, assets, technical_provisions, coverage_ratios]
    RateScenario:
      type: object
      description: What one rate scenario does.
      properties:
        liabilities: {type: number, description: The change in the provisions.}
        assets: {type: number, description: The change in the assets.}
        loss: {type: number, description: 'Their difference, times any inflation factor; negative for a gain.'}
      required: [liabilities, assets, loss]
    InterestRateRisk:
      type: object
      description: S1 (renterisico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S1.}
        rate_scenario: {type: string, description: '`down` or `up`: the one with the larger loss; `down` on a tie.'}
        up: {$ref: '#/components/schemas/RateScenario'}
        down: {$ref: '#/components/schemas/RateScenario'}
      required: [rules, value, rate_scenario, up, down]
    EquityRisk:
      type: object
      description: S2 (aandelen- en vastgoedrisico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S2.}
        groups:
          type: object
          additionalProperties: {type: number}
          description: The loss of `a` developed, `b` emerging, `c` private equity and `d` property.
      required: [rules, value, groups]
    CurrencyRisk:
      type: object
      description: S3 (valutarisico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S3.}
        exposures:
          type: object
          additionalProperties: {type: number}
          description: The net exposure to each currency, after hedges.
        developed: {type: number, description: 'The joined loss on developed currencies, where the rules set them
            apart.'}
        emerging: {type: number, description: The joined loss on emerging currencies.}
      required: [rules, value, exposures]
    CommodityRisk:
      type: object
      description: S4 (grondstoffenrisico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S4.}
        shock: {type: number, description: The fall in value.}
      required: [rules, value, shock]
    CreditRisk:
      type: object
      description: S5 (kredietrisico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S5.}
        ratings:
          type: object
          additionalProperties: {type: number}
          description: The loss by rating class; `BB` stands for BB and lower.
      required: [rules, value, ratings]
    UnderwritingRisk:
      type: object
      description: S6 (verzekeringstechnisch risico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S6.}
        process_risk: {type: number, description: 'Chance variation in deaths, as a share of the provisions (procesrisico).'}
        risk_margin: {type: number, description: 'The risk margin within S6, as a share of the provisions (TSO en
            NSA).'}
      required: [rules, value]
    ActiveRisk:
      type: object
      description: S10 (actief beheer risico).
      properties:
        rules: {type: string, description: The rule set used.}
        value: {type: number, description: S10.}
        actively_managed: {type: number, description: The value of the positions whose tracking error counts.}
      required: [rules, value, actively_managed]
    Aggregate:
      type: object
      description: The components joined.
      properties:
        rules: {type: string, description: The rule set used.}
        rate_scenario: {type: string, description: The rate scenario whose correlations were used.}
        total: {type: number, description: The square-root formula (wortelformule).}
        diversification: {type: number, description: 'The total less the plain sum, so at most 0 (diversificatie-effect).'}
      required: [rules, rate_scenario, total, diversification]
    TermStructure:
      type: object
      description: The term structure (rentetermijnstructuur) at whole years.
      properties:
        method: {type: string, description: The method used; `as-given` for rates that no method touched.}
        maturities:
          type: array
          items: {type: integer}
          description: Years (looptijden).
        zero_rates:
          type: array
          items: {type: number}
          description: Annual zero rates (zerorente).
        forward_rates:
          type: array
          items: {type: number}
          description: The annual forward rate of the year that ends at each maturity.
        discount_factors:
          type: array
          items: {type: number}
          description: Today's value of 1 at each maturity (disconteringsfactor).
        repricing_error: {type: number, description: 'The largest gap between a swap quote and its par rate, before
            extension.'}
        ufr: {type: number, description: 'The ultimate forward rate, annual.'}
        llfr: {type: number, description: 'The last liquid forward rate, continuous.'}
        ufr_2015: {type: number, description: The blend's UFR for `dnb-2015`.}
        llfr_2015: {type: number, description: The blend's LLFR for `dnb-2015`.}
        ufr_2019: {type: number, description: The blend's UFR for `dnb-2019`.}
        llfr_2019: {type: number, description: The blend's LLFR for `dnb-2019`.}
      required: [method, maturities, zero_rates, forward_rates, discount_factors, repricing_error]
    FitParameters:
      type: object
      description: The parameters of a fitted curve.
      properties:
        beta0: {type: number, description: 'The level: the rate at an endless maturity.'}
        beta1: {type: number, description: 'The slope: the rate at maturity 0, less beta0.'}
        beta2: {type: number, description: The size of the hump; 0 in the two-point form.}
        beta3: {type: number, description: The size of Svensson's second hump.}
        tau1: {type: number, description: 'The time constant (tijdconstante) of the slope and the hump, in years.'}
        tau2: {type: number, description: 'The time constant of the second hump, in years.'}
      required: [beta0, beta1, beta2, tau1]
    CurveFit:
      type: object
      description: A parametric curve, and how well it fits.
      properties:
        model: {type: string, description: The model that was fitted.}
        parameters: {$ref: '#/components/schemas/FitParameters', description: Its parameters.}
        maturities:
          type: array
          items: {type: number}
          description: The given maturities, or whole years up to `max_maturity` (looptijden).
        zero_rates:
          type: array
          items: {type: number}
          description: The fitted annual zero rates at those maturities (zerorente).
        residuals:
          type: array
          items: {type: number}
          description: Fitted less given rate at each given maturity, in ascending order.
        rmse: {type: number, description: The root of the mean squared residual.}
      required: [model, parameters, maturities, zero_rates, residuals, rmse]
    Limit:
      type: object
      description: One statutory limit.
      properties:
        code: {type: string, description: '`entry_ratio`, `spreading_period`, `reserves`, `reserve_ceiling`, `shifts`,
            `floor` or `no_gain_beside_loss`.'}
        met: {type: boolean, description: Whether the conversion keeps to it.}
        value: {type: number, description: What the detail names.}
        limit: {type: number, description: The bound on that value; absent where the case has none.}
        case: {type: string, description: 'For `reserves` and `shifts`: which of the law''s cases holds.'}
        detail: {type: string, description: What is tested.}
        source: {type: string, description: The article.}
      required: [code, met, value, detail, source]
    Outcome:
      type: object
      description: What some people bring and get.
      properties:
        id: {type: string, description: 'In `groups`: the request''s; for members, their status and age.'}
        status: {type: string, description: Where they share one.}
        age: {type: integer, description: 'In whole years, where they share one.'}
        member_count: {type: number, description: Their number; absent for groups.}
        provision: {type: number, description: 'V, the value of their rights, alike for men and women (voorziening).'}
        adjustment_value: {type: number, description: 'A, the value of their adjustment flows (aanpassingskasstromen).'}
        shift: {type: number, description: 'What the shifts add to the rule''s outcome, V + x·A.'}
        capital: {type: number, description: 'What they get, before compensation (persoonlijk pensioenvermogen).'}
        gain: {type: number, description: 'The capital over the provision, less 1 (invaarbonus); 0 without a provision.'}
      required: [provision, adjustment_value, shift, capital, gain]
    OtherRatio:
      type: object
      description: The rule at another coverage ratio, with the same amounts set aside.
      properties:
        coverage_ratio: {type: number, description: Before anything is set aside.}
        adjustment: {type: number, description: x. A gain is this times adjustment_value / provision.}
      required: [coverage_ratio, adjustment]
    Conversion:
      type: object
      description: A fund's assets divided over its members (invaren).
      properties:
        valuation_date: {type: string, format: date, description: The request's date.}
        rules: {type: string, description: The period of the law that gave the limits.}
        technical_provisions: {type: number, description: 'ΣV, without the contribution capital (technische voorzieningen).'}
        coverage_ratio: {type: number, description: The assets over those provisions and that capital (dekkingsgraad).}
        ratio_after_reserves: {type: number, description: The same without the reserve and compensation; it sets
            the band with limited shifts.}
        divided: {type: number, description: 'M − P: the assets less all that is set aside. The capitals add up
            to it.'}
        spreading_period: {type: integer, description: 'N, in years (spreidingstermijn).'}
        adjustment: {type: number, description: 'x: payments change by x/N a year, until all of x is reached (schalingsfactor).'}
        limits_met: {type: boolean, description: Whether all the limits are met.}
        limits:
          type: array
          items: {$ref: '#/components/schemas/Limit'}
          description: The statutory limits.
        groups:
          type: array
          items: {$ref: '#/components/schemas/Outcome'}
          description: The request's groups, in their order; or the members by status and age.
        by_age:
          type: array
          items: {$ref: '#/components/schemas/Outcome'}
          description: Youngest first; without groups that give no age.
        by_status:
          type: object
          additionalProperties: {$ref: '#/components/schemas/Outcome'}
          description: For each status that occurs; without groups that give none.
        by_coverage_ratio:
          type: array
          items: {$ref: '#/components/schemas/OtherRatio'}
          description: At 90%, 100%, … 140%, as far as the rule has an answer.
      required: [rules, technical_provisions, coverage_ratio, ratio_after_reserves, divided, spreading_period, adjustment,
        limits_met, limits, groups, by_age, by_status, by_coverage_ratio]
    Factors:
      type: object
      description: The factors of one life.
      properties:
        old_age: {type: number, description: The value of 1 a year from the pension age on (ouderdomspensioen).}
        partner: {type: number, description: The value of 1 a year to the partner after death (latent partnerpensioen).}
        life_expectancy: {type: number, description: 'The complete expectation of life, in years (levensverwachting).'}
      required: [old_age, partner, life_expectancy]
    AnnuityFactors:
      type: object
      description: Annuity factors (actuariële factoren).
      properties:
        factors:
          type: array
          items: {$ref: '#/components/schemas/Factors'}
          description: One for each life, in the request's order.
      required: [factors]
    Value:
      type: object
      description: A part of the provisions, with its cost loading.
      properties:
        nominal: {type: number, description: Without indexation.}
        real: {type: number, description: With full indexation; given inflation.}
      required: [nominal]
    Valuation:
      type: object
      description: The provisions of a membership (voorziening pensioenverplichtingen).
      properties:
        valuation_date: {type: string, format: date, description: The request's date.}
        technical_provisions: {type: number, description: The value of the cash flows (technische voorzieningen).}
        real_technical_provisions: {type: number, description: The same with full indexation; given inflation.}
        costs: {type: number, description: The part of the nominal provisions that is the cost loading (kostenvoorziening).}
        duration: {type: number, description: 'The mean time of the payments, weighted by their value (Macaulay),
            in years.'}
        member_count: {type: number, description: 'The number of people valued, to reconcile with the administration.'}
        by_status:
          type: object
          additionalProperties: {$ref: '#/components/schemas/Value'}
          description: For `active`, `deferred`, `retired` and `survivor`; and `disabled`, `orphan` and `ex_partner`,
            if any.
        by_kind:
          type: object
          additionalProperties: {$ref: '#/components/schemas/Value'}
          description: For `old_age` and `partner`, which includes the survivors; and `ex_partner`, `orphan`, `disability`,
            `temporary` and `temporary_partner`, if any.
        cash_flows:
          type: object
          additionalProperties: {type: number}
          description: Expected payments by their time in years, as a balance sheet takes them.
      required: [technical_provisions, costs, duration, member_count, by_status, by_kind, cash_flows]
    Estimate:
      type: object
      description: A figure with its sampling error. Scenarios, not scenario-years, are the independent units.
      properties:
        value: {type: number, description: The figure.}
        standard_error: {type: number, description: 'Absent where it cannot be known: with one observation, or with
            replays of one history.'}
      required: [value]
    ResultsSummary:
      type: object
      description: 'Chances are shares of scenario-years, and a spread is a standard deviation over scenario-years.


        A figure is absent where it does not apply, or where its condition never arose.'
      properties:
        underfunding_probability: {$ref: '#/components/schemas/Estimate', description: 'The nominal ratio is below
            the minimum, before any top-up (kans op onderdekking).'}
        underfunded_ratio_mean: {$ref: '#/components/schemas/Estimate', description: The mean nominal ratio when
            underfunded.}
        underfunded_ratio_spread: {$ref: '#/components/schemas/Estimate', description: Its spread.}
        reserve_deficit_probability: {$ref: '#/components/schemas/Estimate', description: The nominal ratio is below
            the required ratio.}
        below_target_probability: {$ref: '#/components/schemas/Estimate', description: The steering ratio is below
            its target.}
        insolvency_probability: {$ref: '#/components/schemas/Estimate', description: The nominal ratio is below
            100%.}
        real_insolvency_probability: {$ref: '#/components/schemas/Estimate', description: The real ratio is below
            100%.}
        ruin_probability: {$ref: '#/components/schemas/Estimate', description: The share of scenarios in which the
            assets ever run out.}
        coverage_ratio_mean: {$ref: '#/components/schemas/Estimate', description: The mean nominal ratio.}
        coverage_ratio_spread: {$ref: '#/components/schemas/Estimate', description: Its spread.}
        real_coverage_ratio_mean: {$ref: '#/components/schemas/Estimate', description: The mean real ratio.}
        final_coverage_ratio: {$ref: '#/components/schemas/Estimate', description: The mean nominal ratio at the
            horizon.}
        indexation_share_mean: {$ref: '#/components/schemas/Estimate', description: 'The mean share of the yardstick
            that is granted, without catch-up (toegekende indexatie).'}
        indexation_share_spread: {$ref: '#/components/schemas/Estimate', description: Its spread.}
        missed_indexation_mean: {$ref: '#/components/schemas/Estimate', description: The mean of `missed_indexation`.}
        cut_probability: {$ref: '#/components/schemas/Estimate', description: Rights are cut (kans op korting).}
        premium_mean: {$ref: '#/components/schemas/Estimate', description: The mean of `premium` (doorsneepremie).}
        premium_spread: {$ref: '#/components/schemas/Estimate', description: Its spread.}
        premium_volatility: {$ref: '#/components/schemas/Estimate', description: 'With a premium ladder: the mean
            standard deviation within ten running years, with refunds as 0.'}
        premium_ceiling_probability: {$ref: '#/components/schemas/Estimate', description: 'With a premium ladder:
            the premium is at its ceiling, or under a plan above it.'}
        top_up_probability: {$ref: '#/components/schemas/Estimate', description: The sponsor tops up (kans op bijstorting).}
        top_up_mean: {$ref: '#/components/schemas/Estimate', description: 'The mean top-up, when there is one, as
            a share of `premium_base`.'}
        top_up_spread: {$ref: '#/components/schemas/Estimate', description: Its spread.}
      required: [underfunding_probability, reserve_deficit_probability, below_target_probability, insolvency_probability,
        real_insolvency_probability, ruin_probability, coverage_ratio_mean, coverage_ratio_spread, real_coverage_ratio_mean,
        final_coverage_ratio, indexation_share_mean, indexation_share_spread, missed_indexation_mean, cut_probability,
        premium_mean, premium_spread, top_up_probability]
    Fan:
      type: object
      description: One quantity over the scenarios, by year. Index 0 is today.
      properties:
        mean:
          type: array
          items: {type: number}
          description: The mean.
        p2_5:
          type: array
          items: {type: number}
          description: The 2.5th percentile.
        p5:
          type: array
          items: {type: number}
          description: The 5th percentile.
        p10:
          type: array
          items: {type: number}
          description: The 10th percentile.
        p20:
          type: array
          items: {type: number}
          description: The 20th percentile.
        p50:
          type: array
          items: {type: number}
          description: The median.
        p80:
          type: array
          items: {type: number}
          description: The 80th percentile.
        p90:
          type: array
          items: {type: number}
          description: The 90th percentile.
        p95:
          type: array
          items: {type: number}
          description: The 95th percentile.
        p97_5:
          type: array
          items: {type: number}
          description: The 97.5th percentile.
      required: [mean, p2_5, p5, p10, p20, p50, p80, p90, p95, p97_5]
    ByYear:
      type: object
      description: Ratios are those at the year's end, before any top-up or cut that they lead to.
      properties:
        coverage_ratio: {$ref: '#/components/schemas/Fan', description: Assets over provisions (nominale dekkingsgraad).}
        real_coverage_ratio: {$ref: '#/components/schemas/Fan', description: 'Assets over indexed provisions (reële
            dekkingsgraad), on the steering basis if that is real.'}
        required_ratio: {$ref: '#/components/schemas/Fan', description: The ratio at the required own funds (vereiste
            dekkingsgraad).}
        premium: {$ref: '#/components/schemas/Fan', description: 'With top-ups and net of refunds, as a share of
            `premium_base` (premie).'}
        indexation: {$ref: '#/components/schemas/Fan', description: 'The year''s change in the rights, with catch-up
            and net of cuts (toeslag).'}
        missed_indexation: {$ref: '#/components/schemas/Fan', description: 'How far the rights lie below fully indexed,
            uncut ones, as a share (indexatieachterstand).'}
      required: [coverage_ratio, real_coverage_ratio, required_ratio, premium, indexation, missed_indexation]
    CohortResult:
      type: object
      description: The pension result of those who have one age today (geboortejaargroep).
      properties:
        age: {type: integer, description: The age today.}
        members: {type: number, description: 'The number of heads, which is the cohort''s weight.'}
        mean: {type: number, description: The mean over the scenarios.}
        median: {type: number, description: The median.}
        p5: {type: number, description: The 5th percentile.}
      required: [age, members, mean, median, p5]
    PremiumTest:
      type: object
      description: Whether the premium policy is realistic over the whole horizon, by each year's median.
      properties:
        highest_premium: {type: number, description: 'The highest premium, with top-ups, as a share of `premium_base`.'}
        highest_premium_year: {type: integer, description: Its year.}
        lowest_coverage_ratio: {type: number, description: 'The lowest premium less costs, over the value of the
            new rights (premiedekkingsgraad).'}
        lowest_coverage_ratio_year: {type: integer, description: Its year.}
        meets_maximum_premium: {type: boolean, description: That premium is at most `maximum_premium`.}
        meets_minimum_coverage_ratio: {type: boolean, description: That ratio is at least `minimum_premium_coverage_ratio`.}
      required: [highest_premium, highest_premium_year, lowest_coverage_ratio, lowest_coverage_ratio_year]
    FromRequired:
      type: object
      description: The same fund and policy, starting at the required ratio.
      properties:
        coverage_ratio: {type: number, description: 'That start: the required ratio, and at least the minimum.'}
        median: {$ref: '#/components/schemas/Estimate', description: The fund's pension result in the median scenario
            (verwacht pensioenresultaat).}
        p5: {$ref: '#/components/schemas/Estimate', description: Its 5th percentile (slechtweerscenario).}
        meets_lower_limit: {type: boolean, description: The median is at least `lower_limit_from_required`.}
        highest_lower_limit: {type: number, description: The limit that leaves the same margin under this median
            as `lower_limit` does under today's.}
        meets_margin: {type: boolean, description: '`lower_limit_from_required` is no higher than that.'}
        premium: {$ref: '#/components/schemas/PremiumTest', description: For a fund with accrual.}
      required: [coverage_ratio, median, p5]
    RecoveryTest:
      type: object
      description: The same fund, starting at the minimum ratio and making no cuts (herstelcapaciteit). Index 0
        is today.
      properties:
        term: {type: integer, description: The years in which to recover.}
        recovers: {type: boolean, description: Whether half of the scenarios are at the required ratio in some year
            of the term.}
        recovery_year: {type: integer, description: The first such year.}
        share_recovered:
          type: array
          items: {type: number}
          description: The share of the scenarios whose policy ratio is at the required ratio.
        coverage_ratio:
          type: array
          items: {type: number}
          description: The median nominal ratio.
        required_ratio:
          type: array
          items: {type: number}
          description: The median required ratio.
      required: [term, recovers, share_recovered, coverage_ratio, required_ratio]
    InitialTest:
      type: object
      description: What a new scheme or a significant change must show besides (aanvangshaalbaarheidstoets).
      properties:
        premium: {$ref: '#/components/schemas/PremiumTest', description: From today's ratio; for a fund with accrual.}
        from_required: {$ref: '#/components/schemas/FromRequired'}
        from_minimum: {$ref: '#/components/schemas/RecoveryTest'}
      required: [from_required, from_minimum]
    PensionResult:
      type: object
      description: 'The feasibility test (haalbaarheidstoets): benefits over fully price-indexed, uncut benefits.'
      properties:
        statutory: {type: boolean, description: 'Whether this ran on 10,000 of DNB''s scenarios, over 60 years from
            1 January, with a lawful policy.'}
        why_not_statutory:
          type: array
          items: {$ref: '#/components/schemas/Notice'}
          description: Each way in which the run departs from that.
        passes: {type: boolean, description: Whether all limits are met; absent if none fails but one was not given.}
        median: {$ref: '#/components/schemas/Estimate', description: The fund's pension result in the median scenario
            (verwacht pensioenresultaat).}
        p5: {$ref: '#/components/schemas/Estimate', description: Its 5th percentile (slechtweerscenario).}
        relative_deviation: {type: number, description: (median - p5) / median.}
        meets_lower_limit: {type: boolean, description: The median is at least the fund's `lower_limit`.}
        meets_maximum_deviation: {type: boolean, description: The deviation is at most the fund's `maximum_deviation`.}
        cohorts:
          type: array
          items: {$ref: '#/components/schemas/CohortResult'}
          description: The birth cohorts that draw a benefit within the horizon.
        initial: {$ref: '#/components/schemas/InitialTest', description: Given `initial`.}
      required: [statutory, why_not_statutory, median, p5, relative_deviation, cohorts]
    Paths:
      type: object
      description: Columns with a row for each scenario and year. Year 0 is today, and has no flows but its premium
        rate.
      properties:
        scenario:
          type: array
          items: {type: integer}
          description: From 1, as in `/v1/scenarios` with the same economy and seed.
        year:
          type: array
          items: {type: integer}
          description: From 0.
        coverage_ratio:
          type: array
          items: {type: number}
          description: As in `by_year`.
        real_coverage_ratio:
          type: array
          items: {type: number}
          description: As in `by_year`.
        required_ratio:
          type: array
          items: {type: number}
          description: As in `by_year`.
        premium:
          type: array
          items: {type: number}
          description: As in `by_year`.
        indexation:
          type: array
          items: {type: number}
          description: As in `by_year`.
        missed_indexation:
          type: array
          items: {type: number}
          description: As in `by_year`.
        assets:
          type: array
          items: {type: number}
          description: At the year's end.
        technical_provisions:
          type: array
          items: {type: number}
          description: At the year's end.
        benefits:
          type: array
          items: {type: number}
          description: The benefits due in the year.
        investment_return:
          type: array
          items: {type: number}
          description: The year's return on the assets, with the interest rate hedge.
        inflation:
          type: array
          items: {type: number}
          description: The year's price inflation.
        pension_result:
          type: array
          items: {type: number}
          description: 'Given `feasibility`: the scenario''s, the same in each of its rows.'
      required: [scenario, year, coverage_ratio, real_coverage_ratio, required_ratio, premium, indexation, missed_indexation,
        assets, technical_provisions, benefits, investment_return, inflation]
    VariantResult:
      type: object
      description: One fund under one policy.
      properties:
        name: {type: string, description: The variant's name.}
        group: {type: string, description: The variant's group.}
        assets: {type: number, description: Today's assets (pensioenvermogen).}
        technical_provisions: {type: number, description: 'Today''s provisions, on the economy''s curve (technische
            voorzieningen).'}
        payroll: {type: number, description: 'The first year''s payroll, at today''s wages (loonsom).'}
        premium_base: {type: string, description: 'What premiums and top-ups are a share of: `payroll`, or `provisions`
            for a fund with none.'}
        minimum_ratio: {type: number, description: The ratio at the minimum own funds (minimaal vereiste dekkingsgraad).}
        target_ratio: {type: number, description: 'The target of the steering ratio, where it is one number.'}
        summary: {$ref: '#/components/schemas/ResultsSummary'}
        by_year: {$ref: '#/components/schemas/ByYear'}
        pension_result: {$ref: '#/components/schemas/PensionResult', description: Given `feasibility`.}
        paths: {$ref: '#/components/schemas/Paths', description: Given `paths`.}
      required: [name, assets, technical_provisions, premium_base, minimum_ratio, summary, by_year]
    Selection:
      type: object
      description: The best variants of one group, by the two methods of den Butter (2007), section 15.2.
      properties:
        group: {type: string, description: The group; absent for the variants that name none.}
        best:
          type: object
          additionalProperties: {type: string}
          description: For each measure, the variant that does best.
        undominated:
          type: array
          items: {type: string}
          description: The variants that no other beats on one measure and equals on the rest.
        within_bandwidth:
          type: array
          items: {type: string}
          description: The variants within the bandwidth of the best on every measure.
        within_bandwidth_by_measure:
          type: object
          additionalProperties:
            type: array
            items: {type: string}
          description: The same for each measure alone.
        compromise: {type: string, description: The variant that is the first to enter as the bandwidth widens.}
        within_constraints:
          type: array
          items: {type: string}
          description: The variants that meet all constraints, if any were given.
      required: [best, undominated, within_bandwidth, within_bandwidth_by_measure, compromise]
    MonteCarlo:
      type: object
      description: All variants, over the same scenarios.
      properties:
        seed: {type: integer, description: The seed given or drawn. The same request with this seed gives the same
            bytes.}
        rules: {type: string, description: The rule set used.}
        economy: {type: string, description: The model of the economy.}
        scenarios: {type: integer, description: The number of scenarios.}
        years: {type: integer, description: The horizon.}
        summary_from: {type: integer, description: The first year that counts in the summaries.}
        variants:
          type: array
          items: {$ref: '#/components/schemas/VariantResult'}
          description: In the order of the request.
        selection:
          type: array
          items: {$ref: '#/components/schemas/Selection'}
          description: 'Given `selection`: one for each group.'
        quarter: {type: string, description: 'The quarter of DNB''s parameters, for the economy `cp2022`.'}
      required: [seed, rules, economy, scenarios, years, summary_from, variants]
    PremiumParts:
      type: object
      description: A year's premium in the parts of Pensioenwet art. 128 lid 1.
      properties:
        single_premium: {type: number, description: The value of the new unconditional rights (actuarieel benodigde
            premie).}
        costs: {type: number, description: The loading for costs (opslag voor uitvoeringskosten).}
        solvency_loading: {type: number, description: The loading for required own funds (solvabiliteitsopslag).}
        indexation_loading: {type: number, description: The loading for conditional indexation (opslag voor toeslagverlening).}
        total: {type: number, description: The sum of the four.}
      required: [single_premium, costs, solvency_loading, indexation_loading, total]
    Discount:
      type: object
      description: Whether a discount on the premium is allowed (premiekorting).
      properties:
        allowed: {type: boolean, description: Whether all the conditions are met.}
        threshold: {type: number, description: The assets at which the conditions on the ratio are met (premiekortingsgrens).}
        threshold_ratio: {type: number, description: The same as a coverage ratio.}
        coverage_ratio: {type: number, description: 'The ratio that is held against it: since 2015 the policy ratio.'}
        conditions:
          type: object
          additionalProperties: {type: boolean}
          description: 'Whether each is met: `required_own_funds`; with conditional indexation `future_indexation`;
            since 2015 also `past_indexation` and `cuts_restored`.'
        largest_refund: {type: number, description: What could be paid back before either ratio is at the threshold
            (terugstorting); 0 unless allowed.}
      required: [allowed, threshold, threshold_ratio, coverage_ratio, conditions, largest_refund]
    Premium:
      type: object
      description: The premium for one year of accrual.
      properties:
        id: {type: string, description: The request's `id`.}
        rules: {type: string, description: The rule set used.}
        valuation_date: {type: string, format: date, description: The request's date.}
        category: {type: string, description: '`A` to `F` in the indexation matrix (indexatiematrix).'}
        required_ratio: {type: number, description: '1 + required own funds / L, which sets the solvency loading.'}
        ambition_rate: {type: number, description: 'Its mean over the maturities, weighted by the new rights'' value;
            with conditional indexation.'}
        cost_covering_premium: {$ref: '#/components/schemas/PremiumParts', description: At market rates (kostendekkende
            premie).}
        uniform_premium: {type: number, description: Its total as a share of the payroll (doorsneepremie).}
        damped_premium: {$ref: '#/components/schemas/PremiumParts', description: Given `damping` (gedempte kostendekkende
            premie).}
        damped_uniform_premium: {type: number, description: Its total as a share of the payroll.}
        payroll: {type: number, description: The salaries of the active members (salarissom).}
        discount: {$ref: '#/components/schemas/Discount', description: Absent when the request gives `required_ratio`
            for a balance sheet.}
        premium_coverage_ratio: {type: number, description: 'Given `premium`: that less the costs, over the single
            premium at market rates (premiedekkingsgraad).'}
        damped_premium_coverage_ratio: {type: number, description: The same for the damped premium.}
        premium_effect: {type: number, description: By how much `premium` and the new rights move the coverage ratio;
            given a balance sheet.}
        assumptions:
          type: array
          items: {$ref: '#/components/schemas/Assumption'}
          description: 'With `explain`: what each default and open convention is worth, the largest first.'
      required: [rules, category, required_ratio, cost_covering_premium]
    IndexationDecision:
      type: object
      description: The most that may be granted (toeslagverlening).
      properties:
        id: {type: string, description: The request's `id`.}
        rules: {type: string, description: The rule set used.}
        valuation_date: {type: string, format: date, description: The request's date.}
        method: {type: string, description: '`statutory` (toekomstbestendig indexeren), `ladder` (staffel), `unconditional`
            or `exempt`; given a transition `bridging_plan`, or the `easing` of 2022, 2023 and 2025.'}
        coverage_ratios: {$ref: '#/components/schemas/CoverageRatios'}
        threshold: {type: number, description: The ratio below which nothing is granted (indexatiedrempel).}
        full_indexation_ratio: {type: number, description: 'The ratio that allows full indexation; by the statutory
            rule, on prices (TBI-grens).'}
        sustainable_rate: {type: number, description: The yearly rate that could be paid for ever; statutory rule
            only.}
        share: {type: number, description: 'The share of the yardstick that may be granted, from 0 to 1.'}
        realised_inflation: {type: number, description: The yardstick's growth that the share is applied to.}
        indexation: {type: number, description: This year's indexation (toeslag); given a yardstick.}
        catch_up_threshold: {type: number, description: The ratio above which missed indexation may be made up.}
        catch_up: {type: number, description: The further rise that makes up for the past (inhaalindexatie).}
        missed_indexation: {type: number, description: The rise that would then still restore full rights (achterstand).}
        coverage_ratio_after: {type: number, description: The nominal ratio once all rises are in the provisions.}
        room: {type: number, description: 'Given a transition: the rise that takes the coverage ratio to `threshold`
            (toeslagruimte).'}
        catch_up_budget: {type: number, description: The amount that catch-up may use this year.}
        cuts_restored: {type: number, description: 'Given `unrestored_cuts`: the part of `catch_up` that undoes
            them, which goes first.'}
        unrestored_cuts: {type: number, description: The share of the rights that then still stands cut.}
        deposit_indexation: {type: number, description: 'Given a deposit: the further rise that it pays for, up
            to the yardstick (toeslagendepot).'}
        deposit_left: {type: number, description: What then remains in the deposit.}
        assumptions:
          type: array
          items: {$ref: '#/components/schemas/Assumption'}
          description: 'With `explain`: what each default and open convention is worth, the largest first.'
      required: [rules, method, coverage_ratios, share, catch_up]
    Change:
      type: object
      description: What moved the coverage ratio in each year. The parts add up to its change.
      properties:
        premium:
          type: array
          items: {type: number}
          description: All that was paid in, less the new rights that it bought (premie).
        benefits:
          type: array
          items: {type: number}
          description: Paying benefits at 100% raises a ratio above 1, and lowers one below (uitkeringen).
        indexation:
          type: array
          items: {type: number}
          description: Conditional indexation (toeslagverlening).
        cuts:
          type: array
          items: {type: number}
          description: Cuts in the rights (kortingen).
        interest:
          type: array
          items: {type: number}
          description: The interest added to the provisions, at the forward rate (rente).
        investment_return:
          type: array
          items: {type: number}
          description: The return on the assets (rendement); with `interest`, the excess return.
      required: [premium, benefits, indexation, cuts, interest, investment_return]
    Projection:
      type: object
      description: Lists by year. Index 0 is today, before any measure, so its flows and rates are 0.
      properties:
        recovery_year: {type: integer, description: 'The first year-end at the target, 0 without a deficit; in a
            bridging plan the last, if that is.'}
        minimum_cut_year: {type: integer, description: 'The first year at whose end art. 140 calls for a cut to
            the minimum, if any.'}
        year:
          type: array
          items: {type: integer}
          description: 0 to the term.
        time:
          type: array
          items: {type: number}
          description: 'In a bridging plan: the years since the valuation date; the last may be broken.'
        coverage_ratio:
          type: array
          items: {type: number}
          description: The nominal ratio at the year's end (dekkingsgraad).
        policy_ratio:
          type: array
          items: {type: number}
          description: The mean of the year's opening and closing ratio; since 2015.
        assets:
          type: array
          items: {type: number}
          description: At the year's end.
        technical_provisions:
          type: array
          items: {type: number}
          description: At the year's end.
        premium:
          type: array
          items: {type: number}
          description: The regular premium.
        extra_premium:
          type: array
          items: {type: number}
          description: The extra premium, top-ups and instalments (herstelpremie, bijstorting).
        benefits:
          type: array
          items: {type: number}
          description: The benefits paid for the year.
        investment_income:
          type: array
          items: {type: number}
          description: What the assets earned.
        accrual:
          type: array
          items: {type: number}
          description: The value of the new rights.
        interest:
          type: array
          items: {type: number}
          description: The interest added to the provisions.
        indexation_cost:
          type: array
          items: {type: number}
          description: What indexation added to the provisions.
        released_by_cuts:
          type: array
          items: {type: number}
          description: What cuts took from the provisions.
        forward_rate:
          type: array
          items: {type: number}
          description: The year's risk-free rate.
        expected_return:
          type: array
          items: {type: number}
          description: The year's net return on the assets.
        indexation:
          type: array
          items: {type: number}
          description: The rise in the rights.
        cut:
          type: array
          items: {type: number}
          description: The share by which the rights were cut.
        change: {$ref: '#/components/schemas/Change', description: 'The year''s change in the coverage ratio, in
            parts.'}
        years_below_minimum:
          type: array
          items: {type: integer}
          description: The count of art. 140, which starts anew where a cut falls due; since 2015.
        proportional_path:
          type: array
          items: {type: number}
          description: The straight line from today's policy ratio to the target (art. 138 lid 5); with a deficit.
        on_proportional_path:
          type: array
          items: {type: boolean}
          description: Whether the policy ratio is on or above that line.
      required: [year, coverage_ratio, assets, technical_provisions, premium, extra_premium, benefits, investment_income,
        accrual, interest, indexation_cost, released_by_cuts, forward_rate, expected_return, indexation, cut, change]
    SpreadCut:
      type: object
      description: A cut that enters the provisions at once, and the benefits in equal, unconditional steps (spreiding).
      properties:
        years: {type: integer, description: 'The number of yearly steps, the first one today.'}
        step: {type: number, description: The step that compounds to the cut.}
        restoring_step: {type: number, description: 'The step that takes the whole cut off the provisions. It is
            larger, as the benefits of those years are spared part of it.'}
      required: [years, step, restoring_step]
    Bridge:
      type: object
      description: The dates and limits of a bridging plan (overbruggingsplan).
      properties:
        conversion_date: {type: string, format: date, description: Where the projections end (invaardatum).}
        conversion_ratio: {type: number, description: What they must reach (invaardekkingsgraad).}
        implementation_plan_filed: {type: boolean, description: 'If so, a cut is made at once; if not, in equal
            steps.'}
        years: {type: number, description: The time until then. A last part-year has its share of a year's flows
            and rates.}
        coverage_ratio_at_conversion: {type: number, description: The last of `by_year`.}
        floor: {type: number, description: The coverage ratio that must be restored at once.}
        indexation_threshold: {type: number, description: The coverage ratio below which indexation may not take
            the fund.}
        implementation_plan_due: {type: string, format: date, description: The last day to file the implementation
            plan.}
        plan_year: {type: integer, description: 'The plan that starts from the valuation date, or from the next
            year-end.'}
        file_by: {type: string, format: date, description: The last day to file that plan.}
        floor_measures_by: {type: string, format: date, description: 'The last day to restore the floor, or to file
            a recovery plan instead.'}
      required: [conversion_date, conversion_ratio, implementation_plan_filed, years, coverage_ratio_at_conversion,
        floor, indexation_threshold, implementation_plan_due]
    RecoveryPlan:
      type: object
      description: Whether the fund reaches its target in time, and what it takes if not. Given a transition, the
        bridging plan.
      properties:
        id: {type: string, description: The request's `id`.}
        rules: {type: string, description: The rule set used.}
        valuation_date: {type: string, format: date, description: The request's date.}
        status: {type: string, description: 'Today''s: `sufficient`, `reserve_deficit` or `funding_deficit`.'}
        coverage_ratios: {$ref: '#/components/schemas/CoverageRatios'}
        term: {type: integer, description: The years in which to recover (hersteltermijn); a last part-year counts
            as one.}
        judged_on: {type: string, description: '`policy_ratio` or `coverage_ratio`: the list that must reach the
            target.'}
        target_ratio: {type: number, description: The larger of the required and the minimum ratio; or the conversion
            ratio.}
        recovers: {type: boolean, description: 'Whether `by_year` reaches the target within the term; a bridging
            plan, at its end.'}
        recovery_year: {type: integer, description: The year in which it does; 0 without a deficit.}
        critical_coverage_ratio: {type: number, description: Today's lowest nominal ratio that recovers in time
            without measures or indexation (kritische dekkingsgraad).}
        immediate_cut: {type: number, description: The cut that restores the minimum at once (art. 140); since 2015.}
        minimum_cut_year: {type: integer, description: 'The year at whose end `by_year` would call for such a cut,
            if any.'}
        top_up: {type: number, description: The payment that restores the minimum at once (bijstorting); older rules.}
        yearly_cut: {type: number, description: The level cut in each year of the term that recovers without indexation;
            0 if none is needed.}
        extra_premium: {type: number, description: Or else the level extra premium a year that does (herstelpremie).}
        by_year: {$ref: '#/components/schemas/Projection', description: 'With no measure but the immediate cut,
            the floor cut or the top-up.'}
        with_cuts: {$ref: '#/components/schemas/Projection', description: 'With no indexation, and the yearly cut
            or the conversion cut, if one is needed.'}
        with_extra_premium: {$ref: '#/components/schemas/Projection', description: With the extra premium instead.}
        with_minimum_cuts: {$ref: '#/components/schemas/Projection', description: 'With no measure but the cuts
            that art. 140 calls for later, if it does (MVEV-korting).'}
        with_instalments: {$ref: '#/components/schemas/Projection', description: 'Older rules: the reserve deficit
            paid as 1/15, 1/14, …'}
        floor_cut: {type: number, description: 'The cut that restores 90% at once; under a bridging plan, or the
            exemption of 2019 to 2022.'}
        floor_top_up: {type: number, description: Or else the payment that does.}
        spread_cut: {$ref: '#/components/schemas/SpreadCut', description: 'The immediate cut or the floor cut in
            steps, if there is one.'}
        years_below_minimum: {type: integer, description: 'The count of art. 140 that stands after today, and after
            any cut to the minimum; since 2015.'}
        recovers_in_proportion: {type: boolean, description: Whether `by_year` keeps to its `proportional_path`
            in every year (tijdsevenredig herstel).}
        premium_coverage_ratio: {type: number, description: The first year's premium over the value of its new rights
            (premiedekkingsgraad).}
        conversion_cut: {type: number, description: 'In a bridging plan, once the implementation plan is filed:
            the one cut today, after the floor cut, that reaches the conversion ratio. It takes the place of `yearly_cut`.'}
        transition: {$ref: '#/components/schemas/Bridge', description: Given a transition.}
        ordinary_plan: {$ref: '#/components/schemas/RecoveryPlan', description: 'Given a transition: the recovery
            plan without it.'}
        assumptions:
          type: array
          items: {$ref: '#/components/schemas/Assumption'}
          description: 'With `explain`: what each default and open convention is worth, the largest first.'
        recovers_without_indexation: {type: boolean, description: 'Whether the fund reaches the target if it grants
            no conditional indexation. If so, it needs no cut.'}
        without_indexation: {$ref: '#/components/schemas/Projection', description: 'As `by_year` with no conditional
            indexation, if that has any (zonder toeslagen).'}
      required: [rules, status, coverage_ratios, term, judged_on, target_ratio, recovers, by_year]
    EconomyByYear:
      type: object
      description: Rates are annual zero rates at the year's end. The other series are those of the year, and 0
        at index 0.
      properties:
        rate_1: {$ref: '#/components/schemas/Fan', description: The 1-year rate (eenjaarsrente).}
        rate_10: {$ref: '#/components/schemas/Fan', description: The 10-year rate (tienjaarsrente).}
        rate_30: {$ref: '#/components/schemas/Fan', description: The 30-year rate (dertigjaarsrente).}
        inflation: {$ref: '#/components/schemas/Fan', description: Price inflation (prijsinflatie).}
        wage_growth: {$ref: '#/components/schemas/Fan', description: Wage growth (looninflatie).}
        equity_return: {$ref: '#/components/schemas/Fan', description: 'The return on listed equity, net of costs
            (aandelenrendement).'}
        other_equity_return: {$ref: '#/components/schemas/Fan', description: 'Of other equity, if the economy has
            its own.'}
        property_return: {$ref: '#/components/schemas/Fan', description: 'Of unlisted property, if the economy has
            its own.'}
        commodities_return: {$ref: '#/components/schemas/Fan', description: 'Of commodities, if the economy has
            its own.'}
      required: [rate_1, rate_10, rate_30, inflation, wage_growth, equity_return]
    Scenarios:
      type: object
      description: What an economy's scenarios look like.
      properties:
        seed: {type: integer, description: 'Send it again for the same scenarios, here or in a simulation.'}
        economy: {type: string, description: The model of the economy.}
        quarter: {type: string, description: 'The quarter of DNB''s parameters, for cp2022.'}
        scenarios: {type: integer, description: How many there are.}
        years: {type: integer, description: The horizon.}
        by_year: {$ref: '#/components/schemas/EconomyByYear'}
      required: [seed, economy, scenarios, years, by_year]
    Summary:
      type: object
      description: How many rows got each verdict.
      properties:
        rows: {type: integer, description: All rows.}
        agrees: {type: integer, description: Each figure that was checked is within the tolerance.}
        differs: {type: integer, description: At least one figure is not.}
        computed: {type: integer, description: Nothing was reported that can be checked.}
        invalid: {type: integer, description: The row has errors.}
      required: [rows, agrees, differs, computed, invalid]
    GivenRatios:
      type: object
      description: The ratios that a row reported, as fractions.
      properties:
        nominal: {type: number, description: The nominal ratio (actuele dekkingsgraad).}
        policy: {type: number, description: The policy ratio (beleidsdekkingsgraad).}
        required: {type: number, description: The required ratio (vereiste dekkingsgraad).}
        minimum: {type: number, description: 'The minimum ratio; that of the rules, if the row reported none.'}
      required: []
    StatusFromRatios:
      type: object
      description: The status of a row that has only ratios.
      properties:
        id: {type: string, description: The row's `id`.}
        rules: {type: string, description: The rule set used.}
        valuation_date: {type: string, format: date, description: The row's date.}
        status: {type: string, description: As in the solvency test; absent if the ratios do not settle it.}
        coverage_ratios: {$ref: '#/components/schemas/GivenRatios'}
      required: [rules, coverage_ratios]
    Finding:
      type: object
      description: A reported figure that is further from the computed one than the tolerance allows.
      properties:
        field: {type: string, description: Its name in `reported`.}
        reported:
          anyOf:
          - {type: number}
          - {type: string}
          description: What the fund reported.
        computed:
          anyOf:
          - {type: number}
          - {type: string}
          description: What it should be.
        difference: {type: number, description: Reported less computed; absent for `status`.}
        cause: {type: string, description: A stable name for the kind of mistake; `unknown` if none of the usual
            ones fits.}
        likely_cause: {type: string, description: 'The mistake that gives the reported figure, in words.'}
      required: [field, reported, computed, cause, likely_cause]
    Unknown:
      type: object
      description: A header or a label of a file, which a `mapping` can settle.
      properties:
        text: {type: string, description: 'The header or the label, as the file has it.'}
        field: {type: string, description: The field that a label stands in; absent for a header.}
        rows: {type: integer, description: 'How many rows have the label, or a value under the header.'}
        choices:
          type: array
          items: {type: string}
          description: What the mapping may give for it, the likeliest first.
      required: [text, choices]
    Fault:
      type: object
      description: One thing that is wrong with the input.
      properties:
        code: {type: string, description: A stable name for the kind of fault.}
        pointer: {type: string, description: 'Where in the request, as a JSON Pointer (RFC 6901); empty for the
            whole.'}
        detail: {type: string, description: What is wrong and what to change.}
        parameter: {type: string, description: The query parameter at fault.}
        sheet: {type: string, description: The sheet of a workbook.}
        row: {type: integer, description: 'The row of a file, counted from 1 as a spreadsheet shows it.'}
        column: {type: string, description: 'The column of a file: its header, or else its letter.'}
        text: {type: string, description: The text of the cell.}
        file: {type: string, description: 'The name of the file, where a part has several.'}
        unknown: {$ref: '#/components/schemas/Unknown', description: The blank in the draft `mapping` that settles
            this fault.}
      required: [code, pointer, detail]
    CheckedRow:
      type: object
      description: The verdict on one submission.
      properties:
        row: {type: integer, description: 'Its place among the submissions, from 1. Titles and headers do not count.'}
        id: {type: string, description: The row's `id`.}
        same_id_as_row: {type: integer, description: 'The first row with this `id` and date, if that is an earlier
            one.'}
        verdict: {type: string, description: '`agrees`, `differs`, `computed` where nothing was reported that can
            be checked, or `invalid`.'}
        result:
          anyOf:
          - {$ref: '#/components/schemas/SolvencyTest'}
          - {$ref: '#/components/schemas/Aggregate'}
          - {$ref: '#/components/schemas/StatusFromRatios'}
          description: As from /v1/solvency-test, for a table row without `iterations`; for reported components
            alone, as from /v1/components/aggregate; for ratios alone, their status. Absent if invalid.
        findings:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
          description: Each figure that differs.
        errors:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
          description: Why the row is invalid. Pointers start at the row.
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Notice'}
          description: The row's defaults and estimates, and figures that were not checked.
      required: [row, verdict, findings, warnings]
    Validation:
      type: object
      description: The verdicts on a file of submissions.
      properties:
        summary: {$ref: '#/components/schemas/Summary'}
        results:
          type: array
          items: {$ref: '#/components/schemas/CheckedRow'}
          description: One for each row, in the order of the file.
      required: [summary, results]
    Percentile:
      type: object
      description: One line of a fan chart.
      properties:
        level: {type: number, description: 'The chance of a value below this line: 0.05 for the 5th percentile.'}
        values:
          type: array
          items: {type: number}
          description: One for each of `years`.
      required: [level, values]
    MaximumDecline:
      type: object
      description: The largest fixed decline under one reading of Pensioenwet art. 63a.
      properties:
        values:
          type: array
          items: {type: number}
          description: At the request's equity premium; by horizon, from 0 years after entry.
        exceeded: {type: boolean, description: Whether the decline lies above it at any horizon.}
        statutory_values:
          type: array
          items: {type: number}
          description: The same at `statutory_equity_premium`, as the law means it.
        statutory_exceeded: {type: boolean, description: Whether the decline lies above that at any horizon.}
      required: [values, exceeded, statutory_exceeded]
    Payments:
      type: object
      description: One member's payments, given that the member is alive.
      properties:
        first_payment: {type: number, description: 'A year''s payment, made on entry (eerste uitkering).'}
        fixed_payment: {type: number, description: What the capital buys without risk or decline (vastgestelde uitkering).}
        years:
          type: array
          items: {type: integer}
          description: When each payment is made, in years from today.
        survival:
          type: array
          items: {type: number}
          description: The chance to be alive for each payment; 1 for a fixed term.
        expected_payment:
          type: array
          items: {type: number}
          description: The mean of each year's payment (verwachte uitkering).
        standard_deviation:
          type: array
          items: {type: number}
          description: The standard deviation of each year's payment.
        percentiles:
          type: array
          items: {$ref: '#/components/schemas/Percentile'}
          description: Percentiles of each year's payment, lowest first.
        equity_share:
          type: array
          items: {type: number}
          description: The pool's expected share in equity after each year's payments; 0 once nothing is left.
        recovery_capacity:
          type: array
          items: {type: number}
          description: The pool's expected Λ after each year's payments (herstelcapaciteit); 0 once nothing is left.
        shock_share:
          type: array
          items: {type: number}
          description: 'q: the share of a shock that reaches the payment 0, 1, 2, … years off.'
        exposure_by_horizon:
          type: array
          items: {type: number}
          description: 'On entry, the equity share of the capital for the payment 0, 1, 2, … years off: q·w/Λ.'
        decline:
          type: array
          items: {type: number}
          description: The fixed decline into each payment from the one before (vaste daling).
        maximum_flat: {$ref: '#/components/schemas/MaximumDecline', description: 'The legal maximum read as min(w,
            35%)·premium.'}
        maximum_by_horizon: {$ref: '#/components/schemas/MaximumDecline', description: 'The legal maximum read as
            q·min(w/Λ, 35%)·premium.'}
      required: [first_payment, fixed_payment, years, survival, expected_payment, standard_deviation, percentiles,
        equity_share, recovery_capacity, shock_share, exposure_by_horizon, decline, maximum_flat, maximum_by_horizon]
    VariableAnnuity:
      type: object
      description: The payments of the request's own member, and those of the others in the pool.
      properties:
        first_payment: {type: number, description: 'A year''s payment, made on entry (eerste uitkering).'}
        fixed_payment: {type: number, description: What the capital buys without risk or decline (vastgestelde uitkering).}
        years:
          type: array
          items: {type: integer}
          description: When each payment is made, in years from today.
        survival:
          type: array
          items: {type: number}
          description: The chance to be alive for each payment; 1 for a fixed term.
        expected_payment:
          type: array
          items: {type: number}
          description: The mean of each year's payment (verwachte uitkering).
        standard_deviation:
          type: array
          items: {type: number}
          description: The standard deviation of each year's payment.
        percentiles:
          type: array
          items: {$ref: '#/components/schemas/Percentile'}
          description: Percentiles of each year's payment, lowest first.
        equity_share:
          type: array
          items: {type: number}
          description: The pool's expected share in equity after each year's payments; 0 once nothing is left.
        recovery_capacity:
          type: array
          items: {type: number}
          description: The pool's expected Λ after each year's payments (herstelcapaciteit); 0 once nothing is left.
        shock_share:
          type: array
          items: {type: number}
          description: 'q: the share of a shock that reaches the payment 0, 1, 2, … years off.'
        exposure_by_horizon:
          type: array
          items: {type: number}
          description: 'On entry, the equity share of the capital for the payment 0, 1, 2, … years off: q·w/Λ.'
        decline:
          type: array
          items: {type: number}
          description: The fixed decline into each payment from the one before (vaste daling).
        maximum_flat: {$ref: '#/components/schemas/MaximumDecline', description: 'The legal maximum read as min(w,
            35%)·premium.'}
        maximum_by_horizon: {$ref: '#/components/schemas/MaximumDecline', description: 'The legal maximum read as
            q·min(w/Λ, 35%)·premium.'}
        equivalent_exposure: {type: number, description: 'The equity share that gives the same first payment without
            smoothing, at a level expected payment. Absent if none from 0 to 1 does, or if all do.'}
        rules: {type: string, description: The period of the law that gave the maximum decline.}
        method: {type: string, description: '`closed_form` or `simulation`.'}
        paths: {type: integer, description: The number of simulated paths.}
        seed: {type: integer, description: The seed that gives this simulation again.}
        pool:
          type: array
          items: {$ref: '#/components/schemas/Payments'}
          description: The other members, in the request's order.
        statutory_equity_premium: {type: number, description: 'The statutory parameter for equity returns, after
            costs, less the risk-free rate.'}
        statutory_maximum_decline: {type: number, description: '35% of that: the most that the law allows under
            any investment policy.'}
      required: [first_payment, fixed_payment, years, survival, expected_payment, standard_deviation, percentiles,
        equity_share, recovery_capacity, shock_share, exposure_by_horizon, decline, maximum_flat, maximum_by_horizon,
        rules, method]
    MarketValueSheet:
      type: object
      description: Assets, increases and the levy on the left; liabilities, discounts, the reward and own funds
        on the right.
      properties:
        contract: {type: string, description: The contract that was valued.}
        assets: {type: number, description: 'The investments (beleggingen), for a nominal liability of 100.'}
        premium_increases: {type: number, description: A put struck at the nominal payment (premieverhoging).}
        solidarity_levy: {type: number, description: '`soft_real`: the put spread that the young bear (solidariteitsheffing).'}
        liabilities: {type: number, description: '100; for `soft_real`, assets + levy − reward.'}
        premium_discounts: {type: number, description: A call struck at the indexed payment (premiekorting).}
        solidarity_reward: {type: number, description: '`soft_real`: the call spread that the young receive (solidariteitsvergoeding).'}
        own_funds: {type: number, description: The market value of the conditional rights (eigen vermogen).}
        total: {type: number, description: The sum of either side.}
        required_assets: {type: number, description: The assets that cover the liability in a year at the confidence;
            needs `equity_return`.}
        equity_share: {type: number, description: 'Of all assets: as given or solved, and for `combi` the surplus''s
            share.'}
        portfolio_volatility: {type: number, description: The equity share times equity's volatility.}
        matching_portfolio: {type: number, description: '`combi`: the bonds that match the guarantee.'}
        return_portfolio: {type: number, description: '`combi`: the rest, in equity.'}
        nominal_payment: {type: number, description: The payment at the horizon that is worth 100 today.}
        indexation: {type: number, description: 'The yearly indexation ambition, as given or solved.'}
        indexed_payment: {type: number, description: The payment at the horizon with that indexation.}
        indexed_liability: {type: number, description: Its value today.}
        floor: {type: number, description: '`soft_real`: the coverage ratio below which members are cut.'}
        cap: {type: number, description: '`soft_real`: the ratio above which they get more, as given or solved.'}
      required: [contract, assets, premium_increases, liabilities, premium_discounts, own_funds, total, equity_share,
        portfolio_volatility, nominal_payment]
    Decisions:
      type: object
      description: What the rule prescribes at today's surplus.
      properties:
        surplus: {type: number, description: 'S, as a share of the real liabilities (overschotreserve).'}
        equity: {type: number, description: 'The holding in equity, g·(S − Smin), as a share of the real liabilities.'}
        premium: {type: number, description: 'P* + I − b·(S − Smin), as a share of wages (premie).'}
        benefit: {type: number, description: '(1 + b·(S − Smin))·U*, as a share of the average wage (uitkering).'}
      required: [surplus, equity, premium, benefit]
    Quantile:
      type: object
      description: One percentile.
      properties:
        level: {type: number, description: 'The chance of a lower value: 0.05 for the 5th percentile.'}
        value: {type: number, description: The percentile.}
      required: [level, value]
    Distribution:
      type: object
      description: One quantity in the long run.
      properties:
        mean: {type: number, description: Absent where the verdict says that there is none.}
        standard_deviation: {type: number, description: Absent where the verdict says that there is none.}
        percentiles:
          type: array
          items: {$ref: '#/components/schemas/Quantile'}
          description: Lowest first.
      required: [percentiles]
    LongRun:
      type: object
      description: The stationary distribution, as far as there is one.
      properties:
        verdict: {type: string, description: 'One of `stable`, `no_variance`, `no_mean`, `unbounded`, `rests_on_floor`,
            `floor_not_held`, `never_recovers`.'}
        detail: {type: string, description: 'What the verdict means, and what would change it.'}
        inflow: {type: number, description: 'a = ρ·Smin + I·Q: the surplus''s growth per year at the floor.'}
        reversion: {type: number, description: 'k = b·(1 − P*)·Q − ρ − g·π: the speed at which it is pulled back.'}
        shape: {type: number, description: Of the inverse gamma distribution of S − Smin; absent without risk.}
        scale: {type: number, description: Of that distribution.}
        surplus: {$ref: '#/components/schemas/Distribution', description: 'S, as a share of the real liabilities.'}
        equity: {$ref: '#/components/schemas/Distribution', description: 'The holding in equity, as a share of the
            real liabilities.'}
        premium: {$ref: '#/components/schemas/Distribution', description: 'The premium, as a share of wages.'}
        benefit: {$ref: '#/components/schemas/Distribution', description: 'The benefit, as a share of the average
            wage.'}
      required: [verdict, detail, inflow, reversion]
    Continuity:
      type: object
      description: Newcomers join while X + S ≥ 0.
      properties:
        newcomers_join: {type: boolean, description: Whether X + S ≥ 0 today.}
        margin: {type: number, description: X + S today.}
        assured: {type: boolean, description: 'Whether the rule keeps X + S ≥ 0 from today on, whatever equity does.'}
        long_run_failure_probability: {type: number, description: The long-run chance of X + S < 0; absent where
            there is no long-run distribution.}
      required: [newcomers_join, margin, assured]
    Course:
      type: object
      description: One quantity over the simulated years.
      properties:
        mean:
          type: array
          items: {type: number}
          description: The mean over the paths, for each of `years`.
        percentiles:
          type: array
          items: {$ref: '#/components/schemas/Percentile'}
          description: Lowest first.
        sample_paths:
          type: array
          items:
            type: array
            items: {type: number}
          description: The first five paths, each with a value for each of `years`.
      required: [mean, percentiles, sample_paths]
    Simulation:
      type: object
      description: The fund from today's surplus on.
      properties:
        paths: {type: integer, description: The number of paths.}
        seed: {type: integer, description: The seed that gives this simulation again.}
        steps_per_year: {type: integer, description: 'Four, or more where the surplus moves fast.'}
        years:
          type: array
          items: {type: integer}
          description: 0 for today, 1, 2, …
        surplus: {$ref: '#/components/schemas/Course', description: 'S, as a share of the real liabilities.'}
        equity: {$ref: '#/components/schemas/Course', description: 'The holding in equity, as a share of the real
            liabilities.'}
        premium: {$ref: '#/components/schemas/Course', description: 'The premium, as a share of wages.'}
        benefit: {$ref: '#/components/schemas/Course', description: 'The benefit, as a share of the average wage.'}
        failure_probability:
          type: array
          items: {type: number}
          description: By year, the share of paths with X + S < 0.
        cumulative_failure_probability:
          type: array
          items: {type: number}
          description: By year, the share with X + S < 0 in any year so far.
      required: [paths, seed, steps_per_year, years, surplus, equity, premium, benefit, failure_probability, cumulative_failure_probability]
    RuleAssessment:
      type: object
      description: A fund under the linear rule.
      properties:
        today: {$ref: '#/components/schemas/Decisions', description: 'Today''s equity, premium and benefit.'}
        long_run: {$ref: '#/components/schemas/LongRun', description: 'The distribution of each in the long run,
            or why there is none.'}
        continuity: {$ref: '#/components/schemas/Continuity', description: Whether new generations want to join
            (continuïteit).}
        simulation: {$ref: '#/components/schemas/Simulation', description: Present when `paths` or `years` is given.}
      required: [today, long_run, continuity]
    Health:
      type: object
      description: The service is up.
      properties:
        status: {type: string, description: Always `ok`.}
        version: {type: string, description: The version of the software.}
      required: [status, version]
    Period:
      type: object
      description: A set of parameters, which /v1/rules/{id} gives in full.
      properties:
        id: {type: string, description: Its name.}
        title: {type: string, description: What it is.}
        valid_from: {type: string, format: date, description: The first day; absent for the oldest.}
        valid_until: {type: string, format: date, description: The last day; absent for today's.}
      required: [id, title]
    RuleIndex:
      type: object
      description: The law that the service knows.
      properties:
        rules:
          type: array
          items: {$ref: '#/components/schemas/Period'}
          description: The rule sets, oldest first.
        timelines:
          type: object
          additionalProperties:
            type: array
            items: {$ref: '#/components/schemas/Period'}
          description: Parameters that change on dates of their own, by subject.
      required: [rules, timelines]
    Parameter:
      type: object
      description: One figure or table of the law.
      properties:
        value: {description: 'A number, a name, a list or a table.'}
        unit: {type: string, description: What the value measures.}
        source: {type: string, description: The article or publication; `Convention` where the law is silent.}
      required: [value, unit, source]
    RuleSet:
      type: object
      description: The parameters in force during one period, as they are published.
      properties:
        id: {type: string, description: The name to use in requests.}
        title: {type: string, description: What it is.}
        valid_from: {type: string, format: date, description: The first day; absent for the oldest.}
        valid_until: {type: string, format: date, description: The last day; absent for today's.}
        parameters:
          type: object
          additionalProperties: {$ref: '#/components/schemas/Parameter'}
          description: Each with its unit and source.
      required: [id, title, parameters]
    Problem:
      type: object
      description: An error, with all its faults.
      properties:
        type: {type: string, description: Where the kinds of error are described.}
        title: {type: string, description: The kind of error.}
        status: {type: integer, description: The HTTP status.}
        errors:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
          description: Each fault, with its place and what to change.
        mapping: {$ref: '#/components/schemas/MappingInput', description: 'Where a file has unknown headers or labels:
            a draft of the request''s `mapping`, with blanks to fill in.'}
      required: [type, title, status, errors]
  responses:
    Problem400:
      description: The request cannot be parsed
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem401:
      description: The request needs an API key
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem413:
      description: The request is past a limit
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem415:
      description: The request's encoding is not known
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem422:
      description: The request is not valid
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem503:
      description: The service is too busy
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem404:
      description: There is no such thing
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: Needed where the operator has set FTK_API_KEYS.}
    apiKey: {type: apiKey, in: header, name: X-API-Key, description: Needed where the operator has set FTK_API_KEYS.}
