import { Fault } from '../fault.ts';
import { choose, join, joinAll, partOf } from '../graph/edges.ts';
import { isNumberKind } from '../graph/vertex.ts';
import { add, divide, floorDivide, modulo, multiply, negate, power, subtract } from '../values/arithmetic.ts';
import { capture, captured, makeClosure } from '../values/closures.ts';
import { equality, membership, ordering } from '../values/comparison.ts';
import { argumentOf, construct, storeArguments, tagOf } from '../values/constructors.ts';
import { dictionary, record, valueAt } from '../values/dictionaries.ts';
import { cons, hasNext, headOf, listFromQueue, listFromStack, nil, queueItem, range, tailOf } from '../values/lists.ts';
import { lookUp, slice } from '../values/lookups.ts';
import { beginMatrix, coordinate, endMatrix, matrixLookup, matrixLookupPair, setCell } from '../values/matrices.ts';
import { derivedBoolean, isTrue, numberOf, stringOf } from '../values/scalars.ts';
import { concatenation, formatText } from '../values/text.ts';
import { noMatch } from './call-faults.ts';

/** All that compiled code can name, besides the graph `g`, the machine `m`, the `recording` and the `globals`. */
export const operations = {
  ...{ choose, join, joinAll, partOf },
  ...{ add, subtract, multiply, divide, floorDivide, modulo, power, negate },
  ...{ equality, ordering, membership, concatenation, formatText },
  ...{ derivedBoolean, isTrue, isNumberKind, numberOf, stringOf },
  ...{ makeClosure, capture, captured },
  ...{ construct, storeArguments, argumentOf, tagOf },
  ...{ record, dictionary, valueAt, lookUp, slice },
  ...{ nil, cons, headOf, tailOf, listFromStack, hasNext, queueItem, listFromQueue, range },
  ...{ beginMatrix, setCell, endMatrix, coordinate, matrixLookup, matrixLookupPair },
  ...{ Fault, noMatch },
};
