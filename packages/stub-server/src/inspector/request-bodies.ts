import * as v from 'valibot';

// What the control routes take.

const milliseconds = (name: string) => {
  const message = `${name} takes milliseconds from 0 to 600000`;
  return v.pipe(v.number(message), v.minValue(0, message), v.maxValue(600_000, message));
};

const FAILURE = 'failure takes a status from 400 to 599, "reset", "hang", "cut" or null';
const Failure = v.union(
  [
    v.pipe(
      v.number(),
      v.check((status) => /^[45]\d\d$/.test(`${status}`), FAILURE),
    ),
    v.picklist(['reset', 'hang', 'cut']),
  ],
  FAILURE,
);

const EditedResponse = v.strictObject(
  {
    status: v.optional(v.number('status takes a number'), 200),
    headers: v.optional(
      v.array(v.tuple([v.string(), v.string()]), 'headers takes a list of names and values'),
      [],
    ),
    text: v.optional(v.string('text takes the body as a string')),
  },
  'a response has status, headers and text',
);

export const SwitchesChange = v.strictObject(
  {
    scenario: v.optional(v.string('scenario takes a name')),
    latency: v.optional(milliseconds('latency')),
    failure: v.nullish(Failure),
  },
  'the body is a JSON object with scenario, latency or failure',
);

export const OverrideChange = v.strictObject(
  {
    delay: v.nullish(milliseconds('delay')),
    failure: v.nullish(Failure),
    response: v.nullish(v.string('response takes a name')),
    edited: v.nullish(EditedResponse),
  },
  'the body is a JSON object with delay, failure, response or edited',
);

export const NewStubBody = v.strictObject(
  {
    route: v.string('route takes a method and a path, as in "GET /users/:id"'),
    operationName: v.optional(v.string('operationName takes a name')),
    response: EditedResponse,
    save: v.optional(v.boolean('save takes true or false')),
  },
  'the body is a JSON object with route and response',
);
