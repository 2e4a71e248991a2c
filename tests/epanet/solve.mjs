// Solves INP files with EPANET's own engine, under each file's own options, and prints a line of JSON for each.
// usage: node solve.mjs VERSION FILE.inp...
import fs from 'node:fs';

const [version, ...files] = process.argv.slice(2);
const location = import.meta.resolve(`epanet-js/engines/v${version}`);
const { EpanetEngine } = await import(location);
const engine = await EpanetEngine({ wasmBinary: fs.readFileSync(new URL('EpanetEngine.wasm', location)) });

// The toolkit's codes, from epanet2_enums.h.
const NODE_COUNT = 0, JUNCTION = 0, TANK = 2, FIRST_METRIC_UNIT = 5, DURATION = 0, ACCURACY = 1, RELATIVE_ERROR = 1;
const ELEVATION = 0, BASE_DEMAND = 1, HEAD = 10, MIN_LEVEL = 20, FRESH_FLOWS = 10, UNBALANCED = 1, LAST_WARNING = 100;

const answer = engine._malloc(512);

function cString(text) {
  const address = engine._malloc(text.length + 1);
  [...text + '\0'].forEach((letter, at) => engine.setValue(address + at, letter.charCodeAt(0), 'i8'));
  return address;
}

function answeredText() {
  const bytes = [];
  for (let byte; (byte = engine.getValue(answer + bytes.length, 'i8') & 255);) bytes.push(byte);
  return Buffer.from(bytes).toString('utf8');
}

function message(code) {
  engine._EN_geterror(code, answer, 255);
  return answeredText();
}

const names = ['network.inp', 'network.rpt', ''].map(cString);

function simulate(project, result) {
  const call = (name, ...values) => {
    const code = engine['_EN_' + name](project, ...values);
    if (code > LAST_WARNING) throw new Error(message(code));
    return code;
  };
  const integer = (name, ...values) => (call(name, ...values, answer), engine.getValue(answer, 'i32'));
  const number = (name, ...values) => (call(name, ...values, answer), engine.getValue(answer, 'double'));

  call('open', ...names);
  call('setstatusreport', 0);
  const metres = integer('getflowunits') < FIRST_METRIC_UNIT ? 0.3048 : 1;
  const level = (index, property) => number('getnodevalue', index, property) * metres;
  const nodes = Array.from({ length: integer('getcount', NODE_COUNT) }, (_, at) => {
    const index = at + 1, type = integer('getnodetype', index);
    call('getnodeid', index, answer);
    const id = answeredText();
    const datum = level(index, ELEVATION) + (type === TANK ? level(index, MIN_LEVEL) : 0);
    return { index, id, type, datum, lowest: Infinity, highest: -Infinity };
  });
  result.seconds = integer('gettimeparam', DURATION);
  const accuracy = number('getoption', ACCURACY);

  call('openH');
  call('initH', FRESH_FLOWS);
  do {
    const code = call('runH', answer), time = engine.getValue(answer, 'i32');
    if (code && !result.warnings.includes(message(code))) result.warnings.push(message(code));
    if (code === UNBALANCED || number('getstatistic', RELATIVE_ERROR) > accuracy) result.converged = false;
    for (const node of nodes) {
      const head = level(node.index, HEAD);
      if (time === 0) result.heads[node.id] = head;
      node.lowest = Math.min(node.lowest, head - node.datum);
      node.highest = Math.max(node.highest, head - node.datum);
    }
  } while (integer('nextH') > 0);
  call('closeH');

  for (const { index, id, type, lowest, highest } of nodes) {
    if (type === TANK) result.reserves[id] = lowest;
    if (type === JUNCTION) result.junctions[id] = { lowest, highest, consumes: number('getnodevalue', index, BASE_DEMAND) > 0 };
  }
}

for (const file of files) {
  const result = { converged: true, seconds: 0, heads: {}, reserves: {}, junctions: {}, warnings: [] };
  engine.FS.writeFile('network.inp', fs.readFileSync(file));
  engine._EN_createproject(answer);
  const project = engine.getValue(answer, 'i32');
  try {
    simulate(project, result);
  } catch (failure) {
    result.converged = false;
    result.warnings.push(failure.message);
  }
  engine._EN_close(project);
  engine._EN_deleteproject(project);
  console.log(JSON.stringify(result));
}
