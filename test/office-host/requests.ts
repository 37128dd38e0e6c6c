// Answers one request of office.js: a list of actions on a set of object paths.
import { ExcelError, fail } from './excel-error';

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5 };
/** Excel on the web's limit, each way. */
const MOST_BYTES = 5_000_000;

const unknown = (name) => {
  throw new Error(`The stand-in for Excel does not know ${name}.`);
};
const member = (object, name) => (name in object ? object[name] : unknown(name));

function isSettable(object, name) {
  if (!object) return false;
  const own = Object.getOwnPropertyDescriptor(object, name);
  return own ? own.set !== undefined : isSettable(Object.getPrototypeOf(object), name);
}

function query(object, names) {
  if (object === null) return null;
  if (object.items) return { _Items: object.items().map((item) => query(item, names)) };
  const asked = names ?? unknown('a load of every property');
  const capitalized = asked.map((name) => name[0].toUpperCase() + name.slice(1));
  return Object.fromEntries(capitalized.map((name) => [name, member(object, name)]));
}

function perform({ Actions, ObjectPaths }, root, services, answer) {
  const objects = new Map();
  const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds = [] } = {} }) =>
    Arguments.map((value, at) => (ReferencedObjectPathIds[at] > 0 ? objectAt(value) : value));
  const call = (object, name, step) => member(object, name).apply(object, argumentsOf(step));

  function follow(path) {
    if (path.ObjectPathType === PATH.root) return root;
    if (path.ObjectPathType === PATH.newObject) return member(services, path.Name);
    const parent = objectAt(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
    if (path.ObjectPathType === PATH.method) return call(parent, path.Name, path);
    return path.ObjectPathType === PATH.indexer
      ? call(parent, 'GetItem', path)
      : unknown(JSON.stringify(path));
  }

  function objectAt(id) {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id);
  }

  function act(action) {
    if (action.ActionType === ACTION.trace) return void answer.TraceIds.push(action.Id);
    const object = objectAt(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return object && { Id: object.Id };
      case ACTION.query:
        return query(object, action.QueryInfo.Select);
      case ACTION.method:
        // The stand-in keeps no range between requests, so using one in a later request fails.
        if (action.Name === '_KeepReference') return null;
        return object && call(object, action.Name, action);
      case ACTION.set:
        if (!isSettable(object, action.Name)) unknown(`how to set ${action.Name}`);
        return void (object[action.Name] = argumentsOf(action)[0]);
      default:
        return unknown(`action ${action.ActionType}`);
    }
  }

  // As in Excel, what was done before a failing action stays done.
  for (const action of Actions) answer.Results.push({ ActionId: action.Id, Value: act(action) ?? null });
}

export const refusal = (Code, Message) => JSON.stringify({ Error: { Code, Message } });

/** `onFault` hears of anything that the stand-in does not know, or itself gets wrong. */
export function answerRequest(body, root, services, onFault) {
  const answer = { Results: [], TraceIds: [] };
  try {
    if (Buffer.byteLength(body) > MOST_BYTES)
      fail('RequestPayloadSizeLimitExceeded', 'The request is too large.');
    perform(JSON.parse(body), root, services, answer);
    const text = JSON.stringify(answer);
    if (Buffer.byteLength(text) > MOST_BYTES)
      fail('ResponsePayloadSizeLimitExceeded', 'The answer is too large.');
    return text;
  } catch (error) {
    if (!(error instanceof ExcelError)) onFault(error.stack.split('\n', 3).join('\n'));
    return refusal(error.code ?? 'GeneralException', error.message);
  }
}
